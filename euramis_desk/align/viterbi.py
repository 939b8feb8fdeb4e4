"""The best path through a wide band, a strip of rows at a time, in one byte for each place."""

from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from euramis_desk.align.links import Box
from euramis_desk.lexical.arrays import Floats

SHAPES = {(1, 1): 0.74, (1, 2): 0.08, (2, 1): 0.08, (1, 3): 0.015, (3, 1): 0.015}  # with their usual shares
REACH = 3  # the longest side of a shape
STRIP = 64  # rows

# A choice holds a shape's number, or says that a gap ends here; and whether a gap passes through.
_SKIP_SOURCE, _SKIP_TARGET, _SOURCE_RUN, _TARGET_RUN = 8, 16, 32, 64


def cross(
    strip: Box, scores: Floats, above: Floats, first: bool, gap_opening: float
) -> tuple[NDArray[np.uint8], float]:
    """Viterbi's step for each row. `above` holds the last rows, and the open source gaps, and is updated.

    Going on with a gap costs nothing.
    """
    height, _, width = scores.shape
    best = np.full((REACH + height, REACH + width), -np.inf, np.float32)
    best[:REACH] = above[:REACH, strip.left : strip.right + REACH]
    gaps = np.empty((height + 1, width), np.float32)
    gaps[0] = above[REACH, strip.left : strip.right]
    arrivals, runs = np.empty((2, height, width), np.float32)
    windows = sliding_window_view(best.ravel(), width)
    starts = np.array([(REACH - down) * best.shape[1] + REACH - across for down, across in SHAPES])
    starts = starts + np.arange(height)[:, None] * best.shape[1]
    inner = best[REACH - 1 :, REACH:]
    opening = np.float32(gap_opening)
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
    for number in range(1, len(SHAPES)):
        np.maximum(choices, (scores[:, number] == arrivals) * np.uint8(number), out=choices)
    choices |= (gaps[1:] == arrivals) * np.uint8(_SKIP_SOURCE)
    choices |= (inner[1:] > arrivals) * np.uint8(_SKIP_TARGET)
    choices |= (gaps[1:] == gaps[:-1]) * np.uint8(_SOURCE_RUN)
    choices |= (runs > arrivals) * np.uint8(_TARGET_RUN)
    gain = inner[-1].max()  # taken out, to keep single precision exact enough
    above[:, strip.left : strip.left + REACH] = -np.inf
    above[:REACH, strip.left : strip.right + REACH] = best[-REACH:] - gain
    above[REACH, strip.left : strip.right] = gaps[-1] - gain
    return choices, float(gain)


def trace(box: Box, strips: list[tuple[Box, NDArray[np.uint8]]]) -> list[tuple[int, int]]:
    """The shapes of the best path's links, from the choices that `cross` made in each strip."""
    shapes, path = list(SHAPES), []
    row, column = box.bottom, box.right

    def choice() -> int:
        strip, choices = strips[(row - box.top) // STRIP]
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
