"""The modernizer: modern candidates for old words, each with the chance that it is right."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from euramis_desk.modernize.candidates import Candidate, Source
from euramis_desk.modernize.capitals import Capitals, like
from euramis_desk.modernize.context import REACH
from euramis_desk.modernize.engine import Engine
from euramis_desk.modernize.experience import Counts, Experience
from euramis_desk.modernize.knowledge import Knowledge
from euramis_desk.modernize.model import Model, load_model, profile_weights
from euramis_desk.modernize.profiles import DEFAULT_PROFILE, load_profile
from euramis_desk.modernize.rules import Side
from euramis_desk.modernize.tokens import is_word, letters, tokens
from euramis_desk.modernize.word_sources import Case
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr

_OWN_PRECISION = 0.99
_JOINED_PRECISION = 0.8


class Simplified(NamedTuple):
    plain: str  # in small, present-day letters
    key: str  # shared with its other spellings


class Modernizer:
    def __init__(
        self,
        profile: str = DEFAULT_PROFILE,
        model: Path | Model | None = None,
        *,
        replace_words: bool = False,
        monitor: Monitor = SILENT,
    ) -> None:
        """A model brings its own profile. `replace_words` also puts today's words for obsolete ones."""
        trained = load_model(model) if isinstance(model, Path) else model
        self.profile = load_profile(trained.profile if trained else profile)
        self.model_path = str(model.absolute()) if isinstance(model, Path) else ""
        self.replace_words = replace_words
        self.knowledge = Knowledge(self.profile, monitor)
        self._experience = Experience(
            self.profile, trained.counts if trained else Counts(), replace_words, monitor
        )
        if trained and not trained.weights:
            monitor.warn(
                tr(
                    "The model comes from another version of Euramis Desk. What it has learned is used, "
                    "but training it again will make its precisions more accurate."
                )
            )
        weights = (trained and trained.weights) or profile_weights(self.profile)
        self._engine = Engine(self.knowledge, self._experience, weights)
        self._capitals = Capitals(self.knowledge, self._experience)
        self._simplified: dict[str, Simplified] = {}

    def alternatives(self, old: str, before: str = "", after: str = "") -> list[Candidate]:
        """The candidates for `old`, best first. `before` and `after` are the transcription around it."""
        left = [token.text for token in tokens(before)][-REACH:]
        right = [token.text for token in tokens(after)][:REACH]
        olds = [*left, letters(old), *right]
        ranked = self._rank(olds, SILENT)
        moderns = [candidates[0].text for candidates in ranked]
        written = (self._written(candidate, len(left), olds, moderns) for candidate in ranked[len(left)])
        unique: dict[str, Candidate] = {}
        for candidate in written:
            unique.setdefault(candidate.text, candidate)
        return list(unique.values())

    def modernize(self, olds: Sequence[str], *, monitor: Monitor = SILENT) -> list[Candidate]:
        """The best candidate for each token of a text. A token that is a line end begins a new sentence."""
        best = [candidates[0] for candidates in self._rank(olds, monitor)]
        moderns = [candidate.text for candidate in best]
        return [self._written(candidate, at, olds, moderns) for at, candidate in enumerate(best)]

    def groups(self, olds: Sequence[str], *, monitor: Monitor = SILENT) -> set[int]:
        """The places of the tokens that make one word, or one entry, with the token after them."""
        small = [old.lower() for old in olds]
        self._engine.prepare(small, monitor)
        forms = self.simplified(small)
        found: set[int] = set()
        for at in range(len(small) - 1):
            first, second = small[at : at + 2]
            if at - 1 not in found and is_word(first) and is_word(second):
                own = f"{forms[first].plain} {forms[second].plain}" in self.knowledge.own
                if own or self._learned_together(first, second) or self._joined(first, second):
                    found.add(at)
        return found

    def prepare(self, olds: Iterable[str], monitor: Monitor = SILENT) -> None:
        """Look up many words at once, which is much faster than one by one."""
        self._engine.prepare(olds, monitor)

    def alone(self, old: str) -> list[Candidate]:
        """The candidates for a word whose neighbours are unknown, in small letters."""
        self.prepare([old])
        return self._engine.alone(old.lower())

    def is_noun(self, modern: str) -> bool:
        """Whether a modern word has a capital wherever it stands."""
        return self._capitals.case_of(modern.lower()) == Case.CAPITAL

    def simplified(self, olds: Iterable[str]) -> Mapping[str, Simplified]:
        """Of these old words, and of all that were asked about before."""
        if new := [old for old in dict.fromkeys(olds) if old not in self._simplified]:
            forms = map(Simplified, self.profile.plain(new), self.profile.keys(new, Side.OLD))
            self._simplified.update(zip(new, forms, strict=True))
        return self._simplified

    def _learned_together(self, first: str, second: str) -> bool:
        seen = self._experience.seen.get(f"{first} {second}")
        return seen is not None and seen.total() > self._experience.counts.apart[first, second]

    def _joined(self, first: str, second: str) -> Candidate | None:
        """The one word that two prepared words make, by the dictionaries or the vocabulary."""
        head, tail = self._engine.alone(first)[0], self._engine.alone(second)[0]
        if self._experience.counts.apart[first, second]:
            return None
        for pair in (f"{first} {second}", f"{head.text} {tail.text}"):
            for reading in self.knowledge.readings.get(pair, ()):
                return Candidate(reading.modern, _JOINED_PRECISION, Source.PROFILE.of(reading.title))
        for start in (head.text, first):
            if self.profile.is_in("prefix", start) and tail.text not in self.knowledge.function_words:
                entry = self.knowledge.words[start + tail.text]
                if entry.term:
                    return Candidate(start + tail.text, _JOINED_PRECISION * tail.precision, Source.JOINED)
        return None

    def _rank(self, olds: Sequence[str], monitor: Monitor) -> list[list[Candidate]]:
        olds = [old.strip("\n") for old in olds]
        small = [old.lower() for old in olds]
        self._engine.prepare([part for old in small if " " in old for part in old.split()])
        forms = self.simplified(small)
        ranked = self._engine.rank(olds, monitor)
        return [
            self._overruled(old, forms[old].plain, found) for old, found in zip(small, ranked, strict=True)
        ]

    def _overruled(self, old: str, plain: str, candidates: list[Candidate]) -> list[Candidate]:
        """Put first what needs no ranking: the user's own entry, a joined word, a word's replacement."""
        first: list[Candidate] = []
        if own := self.knowledge.own.get(plain):
            first = [Candidate(text, _OWN_PRECISION / len(own), Source.OWN_DICTIONARY) for text in own]
        elif (bound := self._bound(old, plain)) and bound[0] != candidates[0].text:
            first = [Candidate(*bound, Source.TRAINING)]
        elif len(parts := old.split()) == 2 and old not in self._experience.seen:
            first = [joined] if (joined := self._joined(*parts)) else []
        elif self.replace_words and (reading := self.knowledge.replacements.get(candidates[0].text)):
            first = [
                Candidate(
                    reading.modern,
                    candidates[0].precision * _JOINED_PRECISION,
                    Source.PROFILE.of(reading.title),
                )
            ]
        if not first:
            return candidates
        rest = min(1 - sum(candidate.precision for candidate in first), first[-1].precision)
        return first + [candidate._replace(precision=candidate.precision * rest) for candidate in candidates]

    def _bound(self, old: str, plain: str) -> tuple[str, float] | None:
        """Examples leave it to the neighbours to choose among a dictionary's readings: `das` or `dass`."""
        bound = self._experience.binding.get(old)
        readings = {reading.modern for reading in self.knowledge.readings.get(plain, ())}
        is_open = bound and bound[0] in readings and len(readings) > 1
        return self._experience.decided.get(old) or (None if is_open else bound)

    def _written(
        self, candidate: Candidate, at: int, olds: Sequence[str], moderns: Sequence[str]
    ) -> Candidate:
        text, precision, origin = candidate
        if not is_word(olds[at]) and text == olds[at].lower().strip():
            return Candidate(olds[at], precision, origin)
        written = self._capitals.write(text.lower(), at, olds, moderns)
        return Candidate(written if text.islower() else like(written[:1], text), precision, origin)
