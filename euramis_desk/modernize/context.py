"""Describing a word's best candidates among their neighbours, for the second and final ranking."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from euramis_desk.modernize.candidates import Candidate
from euramis_desk.modernize.experience import Experience
from euramis_desk.modernize.knowledge import Knowledge
from euramis_desk.modernize.ranker import Option, Ranker
from euramis_desk.modernize.word_sources import Case

LEARNED = "="  # begins the label of a word that only training made known
_FREQUENT = 25
REACH = 15  # tokens on either side that tell what a passage is about
_TECHNICAL = 0.2  # the share of terms from which a passage counts as technical

CONTEXT_RANKER = Ranker.starting(
    {
        "log chance": 4,
        "chance": 0,
        "none of these": 0,
        "best chance": 0,
        "trained": 0,
        "terms around": 0,
        "term among terms": 0,
        "after the word before": 0.8,
        "before the word after": 0.8,
        "announced by the word before": 0,
        "announces the word after": 0,
    }
)


class _Labels(NamedTuple):
    word: str  # the word itself if the profile lists it or it is frequent, else its kind and ending
    kind: str
    ending: str
    is_term: bool = False


class _Setting(NamedTuple):
    """Where a token stands."""

    old: str
    before: str  # the likeliest readings of its neighbours
    after: str
    later: str
    terms: float  # their share in the passage
    pause: str  # whether a sign stands before it and after it, if the passage has any


class Context:
    def __init__(self, knowledge: Knowledge, experience: Experience) -> None:
        self._knowledge, self._experience = knowledge, experience
        self._listed = {reading.modern for readings in knowledge.readings.values() for reading in readings}
        self._labels: dict[str, _Labels] = {}

    def options(
        self, olds: Sequence[str], contenders: Sequence[Sequence[Candidate]]
    ) -> Iterator[list[Option]]:
        """For each token of a text, an option for each contender and a last one for none of them."""
        # Many manuscripts have no punctuation, so signs do not count as neighbours.
        is_sign = [bool(old) and not any(map(str.isalpha, old)) for old in olds]
        guesses = [
            "",
            *(best.text for (best, *_), sign in zip(contenders, is_sign, strict=True) if not sign),
            "",
            "",
            "",
        ]
        terms = list(accumulate((self._label(best.text).is_term for best, *_ in contenders), initial=0))
        signs = list(accumulate(is_sign, initial=0))
        for at, (old, candidates) in enumerate(zip(olds, contenders, strict=True)):
            start, end, place = max(at - REACH, 0), min(at + REACH + 1, len(olds)), at - signs[at]
            before, after = guesses[place].rpartition(" ")[2], guesses[place + 2].partition(" ")[0]
            share = (terms[end] - terms[start]) / max(end - start, REACH)
            pauses = [any(is_sign[max(at - 1, 0) : at]), any(is_sign[at + 1 : at + 2])]
            pause = f"{pauses[0]:d}{pauses[1]:d}" if signs[end] > signs[start] else "none"
            yield self._options(candidates, _Setting(old, before, after, guesses[place + 3], share, pause))

    def _options(self, candidates: Sequence[Candidate], setting: _Setting) -> list[Option]:
        shared = (candidates[0].precision, math.log1p(self._experience.size) / 10, 3 * setting.terms)
        options = []
        for text, chance, _ in candidates:
            follows, announced = self._experience.attraction(setting.before, text.partition(" ")[0])
            announces, precedes = self._experience.attraction(text.rpartition(" ")[2], setting.after)
            fit = 3 * setting.terms * self._label(text).is_term
            pulls = (fit, follows / 2, precedes / 2, announced / 2, announces / 2)
            measures = (math.log(chance + 1e-6) / 4, chance, 0, *shared, *pulls)
            options.append(Option(measures, self._marks(text, setting)))
        rest = max(0.0, 1 - sum(candidate.precision for candidate in candidates))
        return [*options, Option((math.log(rest + 1e-4) / 4, rest, 1, *shared, 0, 0, 0, 0, 0), ())]

    def _marks(self, text: str, setting: _Setting) -> tuple[str, ...]:
        own, left, right, far = map(self._label, (text, setting.before, setting.after, setting.later))
        subject = "technical" if setting.terms >= _TECHNICAL else "general"
        capital = (
            "capital" if setting.old[:1].isupper() and setting.before and setting.pause[0] != "1" else "small"
        )
        return (
            f"{left.kind} [{own.word}]",
            f"[{own.word}] {right.kind}",
            f"{left.word} <{own.word}>",
            f"<{own.word}> {right.word}",
            f"[{own.word}] {right.kind} {far.kind}",
            f"{left.kind} [{own.kind}] {right.kind}",
            f"-{left.ending} [-{own.ending}]",
            f"[-{own.ending}] -{right.ending}",
            f"{subject} {own.word}",
            f"pause {setting.pause} {own.word}",
            f"{subject} {capital} {own.kind} {text == setting.old.lower()}",
        )

    def _label(self, word: str) -> _Labels:
        if word not in self._labels:
            self._labels[word] = self._describe(word)
        return self._labels[word]

    def _describe(self, word: str) -> _Labels:
        if not any(map(str.isalpha, word)):
            return _Labels(".", ".", ".")
        # A model may follow an older spelling of a function word, such as daß.
        word = word.casefold() if word.casefold() in self._knowledge.function_words else word
        if word in self._knowledge.function_words:
            classes = self._knowledge.profile.classes
            return _Labels(word, next(name for name in classes if word in classes[name]), word[-2:])
        entry = self._knowledge.words[word]
        kind = Case(entry.case).name.lower() if word in self._knowledge.words else "unknown"
        name = LEARNED + word if self._experience.frequency[word] >= _FREQUENT else f"{kind}-{word[-2:]}"
        return _Labels(word if word in self._listed else name, kind, word[-2:], bool(entry.term))
