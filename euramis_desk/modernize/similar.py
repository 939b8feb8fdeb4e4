"""Carrying a correction over to other spellings and other forms of the corrected word."""

from collections.abc import Mapping, Sequence

from rapidfuzz.distance import Postfix, Prefix

from euramis_desk.modernize.bands import SURE
from euramis_desk.modernize.capitals import capitalized
from euramis_desk.modernize.features import edits
from euramis_desk.modernize.modernizer import OWN_DICTIONARY, Candidate, Modernizer
from euramis_desk.modernize.rules import Side
from euramis_desk.modernize.tokens import letters
from euramis_desk.project.cells import Cell

_PRECISION = 0.85  # below the band of sure words: an analogy is worth a glance
_SHORTEST_STEM = 4
_LONGEST_ENDING = 3
_HABIT_ODDS = 6.0  # how much likelier a change of letters is once the user has made it


class Analogies:
    """What a text's corrections suggest for its other words."""

    def __init__(self, modernizer: Modernizer, corrections: Mapping[str, str], cells: Sequence[Cell]) -> None:
        self._modernizer = modernizer
        self._corrections = {old: modern for old, modern in corrections.items() if modern.strip()}
        precisions = {letters(word.old).lower(): word.precision for cell in cells for word in cell.words}
        words = list({*precisions, *self._corrections})
        self._keys = dict(zip(words, modernizer.profile.keys(words, Side.OLD), strict=True))
        self._plain = dict(zip(words, modernizer.profile.plain(words), strict=True))
        self._by_key = {self._keys[old]: old for old in self._corrections}
        self._stems: dict[str, list[str]] = {}
        self._habits: dict[str, str] = {}
        modernizer.prepare(self._corrections)
        for old, modern in self._corrections.items():
            self._stems.setdefault(self._keys[old][:_SHORTEST_STEM], []).append(old)
            self._habits.update(dict.fromkeys(self._changes(old, modern) - self._usual_changes(old), old))
        modernizer.prepare(
            old for old, chance in precisions.items() if chance < SURE and self._has_habit(old)
        )
        self._known: dict[tuple[str, str, bool], Candidate | None] = {}

    def _has_habit(self, old: str) -> bool:
        return any(habit.partition(">")[0] in self._plain[old] for habit in self._habits)

    def _changes(self, old: str, modern: str) -> set[str]:
        return set(edits(self._plain[old], modern.lower())[::4])

    def _usual_changes(self, old: str) -> set[str]:
        """Those that the modernizer makes in this word without being told."""
        return self._changes(old, self._modernizer.alone(old)[0].text)

    def improve(self, old: str, found: Candidate) -> Candidate | None:
        """What the corrections make likelier than `found`, or surer, for a word in small letters."""
        if found.origin == OWN_DICTIONARY:
            return None
        case = (old, found.text, found.precision < SURE)
        if case not in self._known:
            self._known[case] = self._analogy(old, found)
        better = self._known[case]
        if better and better.text.lower() == found.text.lower():
            return better._replace(text=found.text) if better.precision > found.precision else None
        return better

    def _analogy(self, old: str, found: Candidate) -> Candidate | None:
        key = self._keys[old]
        if (model := self._by_key.get(key)) and (found.precision < SURE or self._misread_alike(model, found)):
            return Candidate(self._corrections[model], _PRECISION, _origin(model))
        if found.precision >= SURE:
            return None
        for model in self._stems.get(key[:_SHORTEST_STEM], ()):
            if text := self._inflected(key, model, found):
                return Candidate(text, _PRECISION - 0.1, _origin(model))
        return self._by_habit(old, found)

    def _misread_alike(self, model: str, found: Candidate) -> bool:
        return self._modernizer.alone(model)[0].text.lower() == found.text.lower()

    def _inflected(self, key: str, model: str, found: Candidate) -> str | None:
        """The corrected word with the ending of `key`, if the two differ in no more than their endings."""
        model_key, modern = self._keys[model], self._corrections[model]
        stem = Prefix.similarity(key, model_key)
        dropped, added = model_key[stem:], key[stem:]
        if max(len(dropped), len(added)) > _LONGEST_ENDING or Postfix.similarity(modern, dropped) < len(
            dropped
        ):
            return None
        text = modern.removesuffix(dropped) + added
        words = self._modernizer.knowledge.words
        is_plausible = text.lower() in words or (found.text.lower() not in words and not dropped)
        return text if is_plausible and text != modern else None

    def _by_habit(self, old: str, found: Candidate) -> Candidate | None:
        """A runner-up that needs the same change of letters as a correction did."""
        made = self._changes(old, found.text)
        for text, precision, _ in self._modernizer.alone(old) if self._has_habit(old) else ():
            habits = (self._changes(old, text) - made) & self._habits.keys()
            if habits and precision * _HABIT_ODDS > found.precision:
                chance = precision * _HABIT_ODDS / (1 + precision * (_HABIT_ODDS - 1))
                written = capitalized(text) if self._modernizer.is_noun(text) else text
                return Candidate(written, min(chance, _PRECISION), _origin(self._habits[min(habits)]))
        return None


def _origin(model: str) -> str:
    return f"like your correction of “{model}”"
