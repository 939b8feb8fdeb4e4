"""A first, rough path through a wide band, which finds annexes and omissions of any size."""

from itertools import product
from math import log

import numpy as np

from euramis_desk.align.anchors import ENOUGH_ANCHORS
from euramis_desk.align.cues import Agreement
from euramis_desk.align.evidence import Evidence
from euramis_desk.align.lengths import FEW, Lengths
from euramis_desk.align.lexicon import Lexicon
from euramis_desk.align.links import NO_LINKS, Box, Links
from euramis_desk.align.side import Side
from euramis_desk.align.viterbi import REACH, SHAPES, STRIP, cross, trace
from euramis_desk.lexical.arrays import Floats, Ints, sums
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

_GAP_OPENING = -6.0
_BLIND_OPENING = -18.0  # with no anchors, or a text would scatter over whatever fits by chance in an annex
_GAP_STEP = -1.2
_UNEVEN_STEPS = (-0.2, -2.2)  # for the side with text to spare, and for the other
_WORD_WEIGHT = 0.3
_ENDING_WEIGHT = 0.6
_COMMON = 0.1  # times a sentence
_OMISSION = 1.3  # mean sentences
_ALIKE = 1.6  # a larger ratio of lengths comes from the scripts
_PROBE = 300  # sentences
_MARGIN = 14  # sentences around the anchors
_CELLS = 40_000_000  # searched where there are no anchors, or more if the band would be under `_NARROWEST`
_NARROWEST = 600


class Scout:
    def __init__(
        self, source: Side, target: Side, lexicon: Lexicon, anchors: tuple[Ints, Ints], monitor: Monitor
    ) -> None:
        self._words, self._lexicon, self._monitor = (source.words, target.words), lexicon, monitor
        self._anchors = anchors
        self._endings = Agreement((source.ending, target.ending), NO_LINKS)

    def ratio(self) -> float:
        """Target characters for each source character. An annex must not distort it."""
        source, target = self._words
        rows, columns = self._anchors
        if len(rows) > ENOUGH_ANCHORS:
            left, right = np.diff(source.bounds[rows[::4]]), np.diff(target.bounds[columns[::4]])
            return float(np.sort((right + 1) / (left + 1))[len(left) // 2])
        means = target.mean_length / source.mean_length
        wholes = means * len(target) / len(source)
        shorter, longer = sorted((len(source), len(target)))
        if longer < FEW:
            return _evened(wholes, shorter)
        if 0.9 < means / wholes < 1.1:
            return wholes
        # Try ratios on a part of the shorter text, against all of the other in which it may lie.
        spare = int(len(target) > len(source))
        part = min(shorter, _PROBE)
        ends = (0, part), (0, min(longer, 2 * part + longer - shorter, _PROBE * 20))
        box = Box(*ends[1 - spare], *ends[spare])
        ratios = [wholes, *(means * 1.17**step for step in range(-2, 3))]
        return max(ratios, key=lambda ratio: self._search(box, Lengths.of(source, target, ratio), spare)[1])

    def path(self, box: Box, lengths: Lengths) -> Links:
        """The best path through `box` near the anchors."""
        surplus = (
            lengths.target.mean * (box.right - box.left) / (lengths.source.mean * (box.bottom - box.top))
        )
        return self._search(box, lengths, 1 if surplus > 1.15 else 0 if surplus < 1 / 1.15 else None)[0]

    def _search(self, box: Box, lengths: Lengths, spare: int | None) -> tuple[Links, float]:
        """The side that has text to `spare` leaves it unpaired cheaply."""
        steps = (_GAP_STEP, _GAP_STEP) if spare is None else _UNEVEN_STEPS[:: 1 - 2 * spare]
        excess = abs((box.bottom - box.top) - (box.right - box.left))
        blind = spare is not None and excess > _PROBE and len(self._anchors[0]) <= ENOUGH_ANCHORS
        opening = _BLIND_OPENING if blind else _GAP_OPENING
        low, high = _band(box, *self._anchors)
        above = np.full((REACH + 1, box.right + 1 + REACH), -np.inf, np.float32)
        strips, score = [], 0.0
        for top in range(box.top, box.bottom + 1, STRIP):
            self._monitor.progress(tr("Matching passages"), (top - box.top) / (box.bottom + 1 - box.top))
            bottom = min(top + STRIP, box.bottom + 1)
            strip = Box(top, bottom, int(low[top - box.top]), int(high[bottom - 1 - box.top]) + 1)
            choices, gain = cross(strip, self._scores(strip, lengths, steps), above, top == box.top, opening)
            strips.append((strip, choices))
            score += gain
        return Links.path(box, trace(box, strips)), score + float(above[REACH - 1, -1])

    def _scores(self, strip: Box, lengths: Lengths, steps: tuple[float, ...]) -> Floats:
        """By row, shape and column: the score of the link that ends there."""
        rows, columns = np.arange(strip.top, strip.bottom), np.arange(strip.left, strip.right)
        cells = self._cells(strip)
        endings = (_ENDING_WEIGHT * self._endings.at(rows[:, None] - 1, columns - 1)).astype(np.float32)
        scores = np.empty((len(rows), len(SHAPES), len(columns)), np.float32)
        for number, ((down, across), prior) in enumerate(_priors(lengths.density).items()):
            first, target_first = np.maximum(rows - down, 0), np.maximum(columns - across, 0)
            score = lengths.fit(
                lengths.source.root[down, first, None], lengths.target.root[across, target_first]
            )
            # Crediting each paired sentence with a step makes the steps of a gap free.
            score += lengths.source.surprise[down, first, None] + (
                prior - steps[0] * down - steps[1] * across
            )
            score += lengths.target.surprise[across, target_first]
            for up, back in product(range(REACH - down, REACH), range(REACH - across, REACH)):
                score += cells[up : up + len(rows), back : back + len(columns)]
            np.add(score, endings, out=scores[:, number])
        return scores

    def _cells(self, strip: Box) -> Floats:
        """What each two sentences share beyond the usual, from `REACH` before the strip."""
        top, left = strip.top - REACH, strip.left - REACH
        height, width = strip.bottom - top, strip.right - left
        rows = strip.bottom - 1 - max(top, 0)
        low, high = np.full(rows, max(left, 0)), np.full(rows, strip.right - 1)
        # Common words say too little for their cost, where anchors show the way.
        commonest = _COMMON if len(self._anchors[0]) > ENOUGH_ANCHORS else 6 * _COMMON
        evidence = Evidence(self._lexicon, max(top, 0), low, high, commonest)
        cell = (evidence.row - top) * width + evidence.column - left
        cells = sums(cell, _WORD_WEIGHT * evidence.rough_gains(), height * width).reshape(height, width)
        return np.asarray(cells - cells.sum(axis=1, keepdims=True) / (width + 20), np.float32)


def _evened(ratio: float, sentences: int) -> float:
    """Most scripts take about the same room, so `ratio` goes as near to 1 as one omission can explain."""
    slack = 1 + _OMISSION / sentences
    return float(np.clip(1, ratio / slack, ratio * slack)) if 1 / _ALIKE < ratio < _ALIKE else ratio


def _band(box: Box, rows: Ints, columns: Ints) -> tuple[Ints, Ints]:
    """For each row, the columns between the anchors around it."""
    inside = (box.top < rows) & (rows < box.bottom) & (box.left < columns) & (columns < box.right)
    rows = np.concatenate(([box.top], rows[inside], [box.bottom]))
    columns = np.concatenate(([box.left], columns[inside], [box.right]))
    row = np.arange(box.top, box.bottom + 1)
    low = columns[np.maximum(np.searchsorted(rows, row - _MARGIN // 2) - 1, 0)] - _MARGIN
    high = columns[np.minimum(np.searchsorted(rows, row + _MARGIN // 2), len(rows) - 1)] + _MARGIN
    reach = max(_CELLS // max(int((high - low > _NARROWEST).sum()), 1), _NARROWEST) // 2
    low = np.maximum(low, np.interp(row - 1, rows, columns).astype(np.intp) - reach)
    high = np.minimum(high, np.interp(row + 1, rows, columns).astype(np.intp) + reach)
    return np.maximum(low, box.left), np.minimum(high, box.right)


def _priors(density: float) -> dict[tuple[int, int], float]:
    """Where one text has shorter sentences, links with more of them are likelier."""
    chances = {shape: chance * density ** (2 * (shape[1] - shape[0])) for shape, chance in SHAPES.items()}
    return {shape: log(chance / sum(chances.values())) for shape, chance in chances.items()}
