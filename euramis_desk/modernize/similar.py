"""Carrying a correction over to other spellings and other forms of the corrected word."""

from collections.abc import Mapping, Sequence

from rapidfuzz.distance import Indel, Prefix

from euramis_desk.modernize.bands import SURE
from euramis_desk.modernize.candidates import Candidate, Source
from euramis_desk.modernize.capitals import capitalized
from euramis_desk.modernize.features import letter_changes
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.tokens import correction_key
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell

_PRECISION = 0.85  # below the band of sure words: an analogy is worth a glance
_SHORTEST_STEM = 4
_LONGEST_ENDING = 3
_RESPELLING = 0.5  # a correction that is less like its old word says nothing about letters
_HABIT_ODDS = 6.0  # how much likelier a change of letters is once the user has made it


class Analogies:
    """What a text's corrections suggest for its other words. `words` are those that they may concern."""

    def __init__(
        self, modernizer: Modernizer, corrections: Mapping[str, str], cells: Sequence[Cell], monitor: Monitor
    ) -> None:
        self._modernizer = modernizer
        self._corrections = {old: modern for old, modern in corrections.items() if modern.strip()}
        spellings = {(word.old, word.precision < SURE) for cell in cells for word in cell.words}
        words = {correction_key(old) for old, _ in spellings}
        self._forms = modernizer.simplified([*words, *self._corrections])
        self._by_key = {self._forms[old].key: old for old in self._corrections}
        self._stems: dict[str, list[str]] = {}
        self._habits: dict[str, str] = {}
        self._known: dict[tuple[str, str, bool], Candidate | None] = {}
        modernizer.prepare(self._corrections, monitor)
        for old, modern in self._corrections.items():
            self._stems.setdefault(self._stem(old), []).append(old)
            self._habits.update(dict.fromkeys(self._new_changes(old, modern), old))
        doubtful = {correction_key(old) for old, is_doubtful in spellings if is_doubtful}
        self._habitual = set(filter(self._has_habit, doubtful))
        modernizer.prepare(sorted(self._habitual), monitor)
        self.words = self._habitual | {old for old in words if self._stem(old) in self._stems}

    def _stem(self, old: str) -> str:
        return self._forms[old].key[:_SHORTEST_STEM]

    def _has_habit(self, old: str) -> bool:
        return any(habit.partition(">")[0] in self._forms[old].plain for habit in self._habits)

    def _changes(self, old: str, modern: str) -> set[str]:
        return {change for _, change, _ in letter_changes(self._forms[old].plain, modern.lower())}

    def _new_changes(self, old: str, modern: str) -> set[str]:
        """Those that the modernizer would not have made in this word without being told."""
        if Indel.normalized_similarity(self._forms[old].plain, modern.lower()) < _RESPELLING:
            return set()
        return self._changes(old, modern) - self._changes(old, self._modernizer.alone(old)[0].text)

    def improve(self, old: str, found: Candidate) -> Candidate | None:
        """What the corrections make likelier than `found`, or surer, for a word in small letters."""
        if found.origin in (Source.OWN_DICTIONARY, Source.EVERYWHERE):
            return None
        case = (old, found.text, found.precision < SURE)
        if case not in self._known:
            self._known[case] = self._analogy(old, found)
        better = self._known[case]
        if better and better.text.lower() == found.text.lower():
            return better._replace(text=found.text) if better.precision > found.precision else None
        return better

    def _analogy(self, old: str, found: Candidate) -> Candidate | None:
        key = self._forms[old].key
        if (model := self._by_key.get(key)) and (found.precision < SURE or self._misread_alike(model, found)):
            return Candidate(self._corrections[model], _PRECISION, Source.ANALOGY.of(model))
        if found.precision >= SURE:
            return None
        for model in self._stems.get(self._stem(old), ()):
            if text := self._inflected(key, model, found):
                return Candidate(text, _PRECISION - 0.1, Source.ANALOGY.of(model))
        return self._by_habit(old, found)

    def _misread_alike(self, model: str, found: Candidate) -> bool:
        return self._modernizer.alone(model)[0].text.lower() == found.text.lower()

    def _inflected(self, key: str, model: str, found: Candidate) -> str | None:
        """The corrected word with the ending of `key`, if the two differ in no more than their endings."""
        model_key, modern = self._forms[model].key, self._corrections[model]
        stem = Prefix.similarity(key, model_key)
        dropped, added = model_key[stem:], key[stem:]
        if max(len(dropped), len(added)) > _LONGEST_ENDING or not modern.endswith(dropped):
            return None
        text = modern.removesuffix(dropped) + added
        words = self._modernizer.knowledge.words
        is_plausible = text.lower() in words or (found.text.lower() not in words and not dropped)
        return text if is_plausible and text != modern else None

    def _by_habit(self, old: str, found: Candidate) -> Candidate | None:
        """A runner-up that needs the same change of letters as a correction did."""
        made = self._changes(old, found.text)
        for text, precision, _ in self._modernizer.alone(old) if old in self._habitual else ():
            habits = (self._changes(old, text) - made) & self._habits.keys()
            if habits and precision * _HABIT_ODDS > found.precision:
                chance = precision * _HABIT_ODDS / (1 + precision * (_HABIT_ODDS - 1))
                written = capitalized(text) if self._modernizer.is_noun(text) else text
                return Candidate(
                    written, min(chance, _PRECISION), Source.ANALOGY.of(self._habits[min(habits)])
                )
        return None
