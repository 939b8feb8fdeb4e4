"""EURAMIS's weighted Levenshtein distance: 1 for case, 2 for an accent, 4 for anything else."""

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein, Postfix, Prefix

from euramis_desk.text.folding import fold, fold_case

EDIT = 4
_MOST_CELLS = 10_000**2  # longer texts get the cost of a good alignment, which may not be the best

# A text as it is, without case, and without accents too. A difference costs 1, 1 and 2 in these layers,
# and one that shows in a later layer shows in the earlier ones.
_Layers = tuple[str, str, str]


def score(query: str, source: str, least: int = 0) -> int:
    """The match in percent, rounded down. A score under `least` may be given as 0."""
    if query == source:
        return 100
    whole = EDIT * max(len(query), len(source))
    return max(0, 100 * (whole - distance(query, source, whole * (100 - least) // 100, whole)) // whole)


def distance(one: str, other: str, most: float = float("inf"), beyond: int = 0) -> int:
    """The weighted distance. Where it is sure to exceed `most`, `beyond` is returned instead."""
    start = Prefix.similarity(one, other)
    end = Postfix.similarity(one[start:], other[start:])
    left, right = _layers(one[start : len(one) - end]), _layers(other[start : len(other) - end])
    raw, uncased, basic = map(Levenshtein.distance, left, right)
    # Each layer alone is aligned at least as cheaply as all three together, which gives a floor.
    floor = raw + uncased + 2 * basic
    if floor > most:
        return beyond
    ceiling = floor if raw == basic else _cost_of_folded_alignment(left, right, basic)
    if ceiling == floor or len(left[0]) * len(right[0]) > _MOST_CELLS:
        return ceiling
    return _full_distance(*sorted((left, right), key=lambda layers: len(layers[0])))


def _layers(text: str) -> _Layers:
    return text, fold_case(text), fold(text)


def _cost_of_folded_alignment(left: _Layers, right: _Layers, edits: int) -> int:
    cost = EDIT * edits
    for start, other_start, size in Levenshtein.editops(left[2], right[2]).as_matching_blocks():
        for one, other in zip(left[:2], right[:2], strict=True):
            ours, theirs = one[start : start + size], other[other_start : other_start + size]
            if ours != theirs:
                cost += sum(map(str.__ne__, ours, theirs))
    return cost


def _codes(layers: _Layers) -> NDArray[np.uint32]:
    return np.frombuffer("".join(layers).encode("utf-32-le", "surrogatepass"), np.uint32).reshape(3, -1)


def _full_distance(short: _Layers, long: _Layers) -> int:
    """The classic matrix, a row at a time.

    A cell holds what its path saves over deleting and inserting everything, so gaps cost nothing and a
    row's insertions are a running maximum.
    """
    letters = "".join(set(short[0]))
    differences = _codes(_layers(letters))[:, :, None] != _codes(long)[:, None, :]
    costs = differences.sum(axis=0) + differences[2]
    savings = dict(zip(letters, 2 * EDIT - costs, strict=True))
    row = np.zeros(len(long[0]) + 1, np.int64)
    head, tail = row[:-1], row[1:]
    for letter in short[0]:
        np.maximum.accumulate(np.maximum(head + savings[letter], tail), out=tail)
    return EDIT * (len(short[0]) + len(long[0])) - int(row[-1])
