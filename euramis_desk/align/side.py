"""One document's sentences, with what can be seen of them without the other."""

from collections.abc import Sequence
from operator import ne

import numpy as np

from euramis_desk.lexical.arrays import Floats, Ints, sums
from euramis_desk.lexical.words import Words
from euramis_desk.project.cells import Cell

_MARKS = {".": 1, "?": 2, "!": 3, ";": 4, ":": 5, ",": 6, "-": 7, "..": 7, "...": 7}
_CLOSERS = ('"', "'", ")")
_OPENINGS = _CAPITAL, _SMALL, _NUMBER, _SPEECH, _BRACKET, _OTHER = range(6)
_OPENERS = {'"': _SPEECH, "'": _SPEECH, "-": _SPEECH, "(": _BRACKET}


class Side:
    def __init__(self, cells: Sequence[Cell]) -> None:
        self.words = words = Words([cell.text for cell in cells])
        self.styles = [cell.style for cell in cells]
        self.begins_paragraph = (np.diff([cell.paragraph for cell in cells], prepend=-1) != 0).astype(np.intp)
        spellings, forms = [*words.spellings, ""], [*words.forms, ""]
        self.opening = np.array(
            [_opening(spellings[s], forms[s]) for s in self._spellings_at(words.starts[:-1])]
        )
        closed = np.array([forms[s] in _CLOSERS for s in self._spellings_at(words.starts[1:] - 1)])
        mark = np.array([_MARKS.get(forms[s], 0) for s in self._spellings_at(words.starts[1:] - 1 - closed)])
        self.ending = 2 * mark + closed
        following = np.append(self.opening[1:], _CAPITAL)
        self.ends_paragraph = np.append(self.begins_paragraph[1:], 1)
        self.ends_style = np.array([*map(ne, self.styles, self.styles[1:]), False])
        self.break_kind = (
            (self.ending * len(_OPENINGS) + following) * 2 + self.ends_paragraph
        ) * 2 + self.ends_style
        shortness = np.log((words.mean_length + 1) / (np.diff(words.bounds) + 1))
        # What speaks for joining each sentence to the next one, and for leaving it unpaired.
        self.joins: dict[str, Floats] = {
            "join before lower case": 1.0 * (following == _SMALL),
            "join in brackets": 1.0 * (self._count("(") > self._count(")")),
        }
        self.gaps: dict[str, Floats] = {
            "short gap": np.maximum(shortness, 0),
            "long gap": np.maximum(-shortness, 0),
        }

    def _spellings_at(self, tokens: Ints) -> list[int]:
        """That of one token for each sentence, or -1 where the sentence has no such token."""
        starts = self.words.starts
        inside = (starts[:-1] <= tokens) & (tokens < starts[1:])
        return list(np.append(self.words.spelling, -1)[np.where(inside, tokens, -1)].tolist())

    def _count(self, stem: str) -> Floats:
        words = self.words
        return sums(words.sentence, 1.0 * (words.word == words.number_of.get(stem, -1)), len(words))


def _opening(spelling: str, form: str) -> int:
    if spelling[:1].isalpha():
        return _SMALL if spelling[0].islower() else _CAPITAL
    return _NUMBER if form.isdecimal() else _OPENERS.get(form, _OTHER)
