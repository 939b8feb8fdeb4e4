"""Describing a word's best candidates among their neighbours, for the second and final ranking."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from euramis_desk.modernize.experience import Experience
from euramis_desk.modernize.knowledge import Knowledge
from euramis_desk.modernize.ranker import Option, Ranker

LEARNED = "="  # begins the label of a word that only training made known
_FREQUENT = 25

CONTEXT_RANKER = Ranker.starting(
    {
        "log chance": 4,
        "chance": 0,
        "none of these": 0,
        "best chance": 0,
        "trained": 0,
        "after the word before": 0.8,
        "before the word after": 0.8,
        "announced by the word before": 0,
        "announces the word after": 0,
    }
)


class Candidate(NamedTuple):
    text: str
    precision: float  # the chance that it is right
    origin: str  # where it came from, in the user's words


class _Labels(NamedTuple):
    word: str  # the word itself if it is frequent, else its kind and ending
    kind: str
    ending: str


class Context:
    def __init__(self, knowledge: Knowledge, experience: Experience) -> None:
        self._knowledge, self._experience = knowledge, experience
        self._labels: dict[str, _Labels] = {}

    def _label(self, word: str) -> _Labels:
        if word not in self._labels:
            self._labels[word] = self._describe(word)
        return self._labels[word]

    def _describe(self, word: str) -> _Labels:
        if not any(map(str.isalpha, word)):
            return _Labels(".", ".", ".")
        if word in self._knowledge.function_words:
            classes = self._knowledge.profile.classes
            return _Labels(word, next(name for name in classes if word in classes[name]), word[-2:])
        kind = f"case{self._knowledge.words[word].case:.0f}"
        frequent = self._experience.frequency[word] >= _FREQUENT
        return _Labels(LEARNED + word if frequent else f"{kind}-{word[-2:]}", kind, word[-2:])

    def options(self, candidates: Sequence[Candidate], around: Sequence[str]) -> list[Option]:
        """`around` holds the likeliest readings of the word before and of the two after."""
        before, after, later = around[0].rpartition(" ")[2], around[1].partition(" ")[0], around[2]
        left, right, far = self._label(before), self._label(after), self._label(later)
        shared = (candidates[0].precision, math.log1p(self._experience.size) / 10)
        options = []
        for text, chance, _ in candidates:
            own = self._label(text)
            follows, announced = self._experience.attraction(before, text.partition(" ")[0])
            announces, precedes = self._experience.attraction(text.rpartition(" ")[2], after)
            pulls = (follows / 2, precedes / 2, announced / 2, announces / 2)
            marks = (
                f"{left.kind} [{own.word}]",
                f"[{own.word}] {right.kind}",
                f"{left.word} <{own.word}>",
                f"<{own.word}> {right.word}",
                f"[{own.word}] {right.kind} {far.kind}",
                f"{left.kind} [{own.kind}] {right.kind}",
                f"-{left.ending} [-{own.ending}]",
                f"[-{own.ending}] -{right.ending}",
            )
            options.append(Option((math.log(chance + 1e-6) / 4, chance, 0, *shared, *pulls), marks))
        rest = max(0.0, 1 - sum(candidate.precision for candidate in candidates))
        return [*options, Option((math.log(rest + 1e-4) / 4, rest, 1, *shared, 0, 0, 0, 0), ())]
