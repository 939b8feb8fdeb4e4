"""A first, rough path through a wide band, which finds annexes and omissions of any size."""

from itertools import pairwise
from math import log

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from euramis_desk.align.evidence import Evidence
from euramis_desk.align.lengths import Lengths
from euramis_desk.align.lexicon import Lexicon
from euramis_desk.align.links import Box, Links
from euramis_desk.lexical.arrays import Floats, Ints, sums
from euramis_desk.monitor import Monitor

_SHAPES = {(1, 1): 0.74, (1, 2): 0.08, (2, 1): 0.08, (1, 3): 0.015, (3, 1): 0.015}
_REACH = 3  # the longest side of a shape
_GAP_OPENING = -6.0
_GAP_STEP = -1.2
_WORD_WEIGHT = 0.3
_COMMON = 0.1  # times a sentence: commoner words say too little for their cost
_MARGIN = 14  # sentences around the anchors
_STRIP = 64  # rows that are scored at once
_CELLS = 40_000_000  # searched where there are no anchors, or more if the band would be under `_NARROWEST`
_NARROWEST = 600
# A choice holds a shape's number, or says that a gap ends here, and whether a gap passes through.
_SKIP_SOURCE, _SKIP_TARGET, _SOURCE_RUN, _TARGET_RUN = 8, 16, 32, 64


def scout(
    box: Box, anchors: tuple[Ints, Ints], lengths: Lengths, lexicon: Lexicon, monitor: Monitor
) -> tuple[Links, float]:
    """The best path through `box` near the anchors, and its score."""
    low, high = _band(box, *anchors)
    strips = []
    above = np.full((_REACH + 1, box.right + 1 + _REACH), -np.inf, np.float32)
    score = 0.0
    for top in range(box.top, box.bottom + 1, _STRIP):
        monitor.progress("Finding the way", (top - box.top) / (box.bottom + 1 - box.top))
        bottom = min(top + _STRIP, box.bottom + 1)
        strip = Box(top, bottom, int(low[top - box.top]), int(high[bottom - 1 - box.top]) + 1)
        choices, gain = _cross(strip, _scores(strip, lengths, lexicon), above, top == box.top)
        strips.append((strip, choices))
        score += gain
    return Links.path(box, _trace(box, strips)), score + float(above[_REACH - 1, -1])


def _band(box: Box, rows: Ints, columns: Ints) -> tuple[Ints, Ints]:
    """For each row, the columns between the anchors around it."""
    inside = (box.top < rows) & (rows < box.bottom) & (box.left < columns) & (columns < box.right)
    rows = np.concatenate(([box.top], rows[inside], [box.bottom]))
    columns = np.concatenate(([box.left], columns[inside], [box.right]))
    row = np.arange(box.top, box.bottom + 1)
    low = columns[np.maximum(np.searchsorted(rows, row - _MARGIN // 2) - 1, 0)] - _MARGIN
    high = columns[np.minimum(np.searchsorted(rows, row + _MARGIN // 2), len(rows) - 1)] + _MARGIN
    reach = max(_CELLS // max(np.count_nonzero(high - low > _NARROWEST), 1), _NARROWEST) // 2
    low = np.maximum(low, np.interp(row - 1, rows, columns).astype(np.intp) - reach)
    high = np.minimum(high, np.interp(row + 1, rows, columns).astype(np.intp) + reach)
    return np.maximum(low, box.left), np.minimum(high, box.right)


def _scores(strip: Box, lengths: Lengths, lexicon: Lexicon) -> Floats:
    """By row, shape and column: the score of the link that ends there."""
    rows, columns = np.arange(strip.top, strip.bottom), np.arange(strip.left, strip.right)
    cells = _cells(strip, lexicon)
    scores = np.empty((len(rows), len(_SHAPES), len(columns)), np.float32)
    for number, ((down, across), prior) in enumerate(_priors(lengths.density).items()):
        first, target_first = np.maximum(rows - down, 0), np.maximum(columns - across, 0)
        score = lengths.fit(lengths.source.root[down, first, None], lengths.target.root[across, target_first])
        # Crediting each paired sentence with a step makes the steps of a gap free.
        score += lengths.source.surprise[down, first, None] + (prior - _GAP_STEP * (down + across))
        score += lengths.target.surprise[across, target_first]
        for up in range(_REACH - down, _REACH):
            for back in range(_REACH - across, _REACH):
                score += cells[up : up + len(rows), back : back + len(columns)]
        scores[:, number] = score
    return scores


def _priors(density: float) -> dict[tuple[int, int], float]:
    """Where one text has shorter sentences, links with more of them are likelier."""
    chances = {shape: chance * density ** (2 * (shape[1] - shape[0])) for shape, chance in _SHAPES.items()}
    return {shape: log(chance / sum(chances.values())) for shape, chance in chances.items()}


def _cells(strip: Box, lexicon: Lexicon) -> Floats:
    """The worth of the rarer words that each two sentences share, from `_REACH` before the strip."""
    top, left = strip.top - _REACH, strip.left - _REACH
    height, width = strip.bottom - top, strip.right - left
    rows = strip.bottom - 1 - max(top, 0)
    evidence = Evidence(
        lexicon, max(top, 0), np.full(rows, max(left, 0)), np.full(rows, strip.right - 1), _COMMON
    )
    cell = (evidence.row - top) * width + evidence.column - left
    cells = (
        sums(cell, _WORD_WEIGHT * evidence.rough_gains(), height * width)
        .astype(np.float32)
        .reshape(height, width)
    )
    return cells - cells.sum(axis=1, keepdims=True) / (width + 20)


def _cross(strip: Box, scores: Floats, above: Floats, first: bool) -> tuple[NDArray[np.uint8], float]:
    """Viterbi's step for each row. `above` holds the last rows, and the open source gaps, and is updated."""
    height, _, width = scores.shape
    best = np.full((_REACH + height, _REACH + width), -np.inf, np.float32)
    best[:_REACH] = above[:_REACH, strip.left : strip.right + _REACH]
    gaps = np.empty((height + 1, width), np.float32)
    gaps[0] = above[_REACH, strip.left : strip.right]
    arrivals, runs = np.empty((2, height, width), np.float32)
    windows = sliding_window_view(best.ravel(), width)
    starts = np.array([(_REACH - down) * best.shape[1] + _REACH - across for down, across in _SHAPES])
    starts = starts + np.arange(height)[:, None] * best.shape[1]
    inner = best[_REACH - 1 :, _REACH:]
    opening = np.float32(_GAP_OPENING)
    if first:
        inner[0, 0] = -opening
    for score, start, (gap_before, gap), (before, row), arrival, run in zip(
        scores, starts, pairwise(gaps), pairwise(inner), arrivals, runs, strict=True
    ):
        score += windows[start]
        np.maximum(gap_before, before + opening, out=gap)
        np.maximum(np.maximum.reduce(score), gap, out=arrival)
        np.maximum.accumulate(arrival, out=run)
        np.maximum(arrival, run + opening, out=row)
        if first:
            inner[0, 0] = -np.inf
    choices = np.zeros((height, width), np.uint8)
    for number in range(1, len(_SHAPES)):
        np.maximum(choices, (scores[:, number] == arrivals) * np.uint8(number), out=choices)
    choices |= (gaps[1:] == arrivals) * np.uint8(_SKIP_SOURCE) | (inner[1:] > arrivals) * np.uint8(
        _SKIP_TARGET
    )
    choices |= (gaps[1:] == gaps[:-1]) * np.uint8(_SOURCE_RUN) | (runs > arrivals) * np.uint8(_TARGET_RUN)
    gain = inner[-1].max()  # taken out, to keep single precision exact enough
    above[:, strip.left : strip.left + _REACH] = -np.inf
    above[:_REACH, strip.left : strip.right + _REACH] = best[-_REACH:] - gain
    above[_REACH, strip.left : strip.right] = gaps[-1] - gain
    return choices, float(gain)


def _trace(box: Box, strips: list[tuple[Box, NDArray[np.uint8]]]) -> list[tuple[int, int]]:
    shapes, path = list(_SHAPES), []
    row, column = box.bottom, box.right

    def choice() -> int:
        strip, choices = strips[(row - box.top) // _STRIP]
        return int(choices[row - strip.top, column - strip.left])

    while row > box.top:
        if choice() & _SKIP_TARGET:
            while choice() & _TARGET_RUN:
                path.append((0, 1))
                column -= 1
        if choice() & _SKIP_SOURCE:
            goes_on = True
            while goes_on and row > box.top:
                goes_on = bool(choice() & _SOURCE_RUN)
                path.append((1, 0))
                row -= 1
        else:
            path.append(shapes[choice() % _SKIP_SOURCE])
            row, column = row - path[-1][0], column - path[-1][1]
    return [(0, 1)] * (column - box.left) + path[::-1]
