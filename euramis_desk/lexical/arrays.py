"""Array types, and the few idioms that stand in for loops."""

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.intp]
Floats = NDArray[np.floating]
Flags = NDArray[np.bool_]


def offsets(sizes: Ints) -> Ints:
    """Where each of these sizes begins when they are laid end to end, and then their sum."""
    return np.concatenate(([0], np.cumsum(sizes)))


def running(values: Floats) -> Floats:
    """Sums of the first 0, 1, 2… values, so that any stretch's sum is one subtraction."""
    return np.concatenate(([0.0], np.cumsum(values, dtype=np.float64)))


def spread(starts: Ints, sizes: Ints) -> tuple[Ints, Ints]:
    """All members of these ranges: for each, the number of its range and its value."""
    owner = np.repeat(np.arange(len(sizes)), sizes)
    return owner, np.arange(len(owner)) + (starts - offsets(sizes)[:-1])[owner]


def tally(values: Ints) -> tuple[Ints, Ints]:
    """The distinct values in order, and how often each occurs."""
    ordered = np.sort(values)
    firsts = np.flatnonzero(np.concatenate(([True], ordered[1:] != ordered[:-1]))[: len(ordered)])
    return ordered[firsts].astype(np.intp), np.diff(firsts, append=len(ordered))


def sums(groups: Ints, values: Floats, size: int) -> Floats:
    return np.bincount(groups, values, size).astype(np.float64, copy=False)


def is_best(groups: Ints, scores: Floats, within: float = 1.0) -> Flags:
    """Whether each positive score reaches the share `within` of the highest in its group."""
    best = np.zeros(groups.max(initial=0) + 1, scores.dtype)
    np.maximum.at(best, groups, scores)
    return scores >= within * best[groups]
