"""Cut an old text that lacks punctuation where the sentences of its modern version end."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
from rapidfuzz.distance import Levenshtein

from euramis_desk.align.anchors import same_in_step
from euramis_desk.lexical.arrays import Ints, offsets, running, spread
from euramis_desk.lexical.words import folded, numbered, stem
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.text.tags import TAG, plain
from euramis_desk.words import tr

_CHUNK = re.compile(rf"(?:{TAG.pattern}|\S)+")
_NO_LETTER = re.compile(r"[\W_]+")
_STOPS = ".!?。"
_STRETCH = 200  # words that are compared at once, at least
_AROUND = 30  # letters on each side of a cut that show whether the texts agree there
_SAME_LANGUAGE = 0.5  # the share of letters that agree


def cut_like(old: list[Cell], others: Sequence[list[Cell]], monitor: Monitor) -> list[Cell]:
    """`old` cut like the first of `others` that is the same text with far more sentences, if one is."""
    for modern in others:
        if len(modern) > len(old) and _stops(modern) > 2 * _stops(old):
            spelled = _Spelled(old)
            cuts = _cuts(spelled, _Spelled(modern), monitor)
            if len(cuts):
                return list(spelled.cut(cuts))
    return old


def _stops(cells: Sequence[Cell]) -> int:
    return sum(any(stop in cell.text[-3:] for stop in _STOPS) for cell in cells)


class _Spelled:
    """A text's words, spelled alike and laid end to end with a space before each."""

    def __init__(self, cells: Sequence[Cell]) -> None:
        self._cells = cells
        found = [
            (number, chunk.start(), letters)
            for number, cell in enumerate(cells)
            for chunk in _CHUNK.finditer(cell.text)
            if (letters := _NO_LETTER.sub("", plain(chunk[0])))
        ]
        self.cell, self._offset = np.array([word[:2] for word in found], np.intp).reshape(-1, 2).T
        self.words = folded([word[2] for word in found])
        self.text = "".join(f" {word}" for word in self.words)
        self.starts = offsets(np.array([len(word) + 1 for word in self.words], np.intp))

    def cut(self, words: Ints) -> Iterator[Cell]:
        """The cells, cut before these words."""
        inner = words[self.cell[words] == self.cell[words - 1]]
        places = np.split(self._offset[inner], np.searchsorted(self.cell[inner], range(1, len(self._cells))))
        for cell, cuts in zip(self._cells, places, strict=True):
            yield from (cell.part(*ends) for ends in pairwise((0, *cuts.tolist(), len(cell.text))))


def _cuts(old: _Spelled, modern: _Spelled, monitor: Monitor) -> Ints:
    """The old words with which modern sentences begin."""
    here, there = _agreeing_letters(old, modern, monitor)
    if len(here) <= _SAME_LANGUAGE * min(len(old.text), len(modern.text)):
        return np.zeros(0, np.intp)
    starts = modern.starts[np.flatnonzero(np.diff(modern.cell)) + 1]
    agreed = running(np.bincount(there, minlength=len(modern.text)).astype(np.float64))
    nearby = agreed.take(starts + _AROUND, mode="clip") - agreed.take(starts - _AROUND, mode="clip")
    places = np.interp(starts[nearby > 0.6 * _AROUND], there, here)
    words = np.unique(np.rint(np.interp(places, old.starts, np.arange(len(old.starts)))).astype(np.intp))
    return words[(words > 0) & (words < len(old.words))]


def _agreeing_letters(old: _Spelled, modern: _Spelled, monitor: Monitor) -> tuple[Ints, Ints]:
    """Where letters agree, two or more in a row. Comparing between anchors keeps the work linear."""
    blocks = []
    for (start, modern_start), (stop, modern_stop) in pairwise(_fences(old, modern)):
        monitor.progress(tr("Cutting the old text"), start / max(len(old.text), 1))
        edits = Levenshtein.editops(old.text[start:stop], modern.text[modern_start:modern_stop])
        blocks += [
            (start + a, modern_start + b, size) for a, b, size in edits.as_matching_blocks() if size > 1
        ]
    here, there, sizes = np.array(blocks, np.intp).reshape(-1, 3).T
    return spread(here, sizes)[1], spread(there, sizes)[1]


def _fences(old: _Spelled, modern: _Spelled) -> Iterator[tuple[int, int]]:
    """Places in the two texts that surely correspond, some hundred words apart."""
    left, right = same_in_step(numbered(map(stem, old.words + modern.words))[1], len(old.words))
    even = np.abs(np.diff(left) - np.diff(right)) <= 2 + 0.1 * np.diff(left)
    sure = np.flatnonzero(even[:-1] & even[1:]) + 1
    # Fences on both sides of an omission keep its letters from matching here and there.
    edge = np.flatnonzero(np.abs(np.diff(left[sure] - right[sure])) > _STRETCH // 10)
    _, regular = np.unique(left[sure] // _STRETCH, return_index=True)
    chosen = sure[np.unique(np.concatenate((regular, edge, edge + 1)))]
    yield 0, 0
    yield from zip(old.starts[left[chosen]].tolist(), modern.starts[right[chosen]].tolist(), strict=True)
    yield len(old.text), len(modern.text)
