"""Array types, and the few idioms that stand in for loops."""

from collections.abc import Iterable, Sized

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.intp]
Floats = NDArray[np.floating]
Flags = NDArray[np.bool_]


def lengths_of(items: Iterable[Sized]) -> Ints:
    return np.fromiter(map(len, items), np.intp)


def offsets(sizes: Ints) -> Ints:
    """Where each of these sizes begins when they are laid end to end, and then their sum."""
    starts = np.zeros(len(sizes) + 1, np.intp)
    sizes.cumsum(out=starts[1:])
    return starts


def running(values: Floats) -> Floats:
    """Sums of the first 0, 1, 2… values, so that any stretch's sum is one subtraction."""
    return np.concatenate(([0.0], np.cumsum(values, dtype=np.float64)))


def moving_mean(values: Floats, width: int) -> Floats:
    """The mean of the `width` values around each one. Those beyond the ends count as 0."""
    totals, middle = running(values), np.arange(len(values))
    return (
        totals.take(middle + width // 2 + 1, mode="clip") - totals.take(middle - width // 2, mode="clip")
    ) / width


def members(starts: Ints, sizes: Ints) -> Ints:
    """All the values in these ranges, one range after the other."""
    places = offsets(sizes)
    values = (starts - places[:-1]).repeat(sizes)
    values += np.arange(places[-1])
    return values


def spread(starts: Ints, sizes: Ints) -> tuple[Ints, Ints]:
    """For each value in these ranges, the number of its range and the value."""
    return np.arange(len(sizes)).repeat(sizes), members(starts, sizes)


def tally(values: Ints) -> tuple[Ints, Ints]:
    """The distinct values in order, and how often each occurs."""
    ordered = np.sort(values)
    changes = np.ones(len(ordered) + 1, np.bool_)
    np.not_equal(ordered[1:], ordered[:-1], out=changes[1:-1])
    edges = np.flatnonzero(changes)
    return ordered[edges[:-1]].astype(np.intp), edges[1:] - edges[:-1]


def stable_order(values: Ints) -> Ints:
    """`argsort` for values from 0, which is several times faster on the smallest type that holds them."""
    return np.argsort(values.astype(np.min_scalar_type(values.max(initial=0))), kind="stable")


def sums(groups: Ints, values: Floats, size: int) -> Floats:
    return np.bincount(groups, values, size).astype(np.float64, copy=False)


def is_best(groups: Ints, scores: Floats, within: float = 1.0) -> Flags:
    """Whether each positive score reaches the share `within` of the highest in its group."""
    best = np.zeros(groups.max(initial=0) + 1, scores.dtype)
    np.maximum.at(best, groups, scores)
    return scores >= within * best[groups]
