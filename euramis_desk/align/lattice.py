"""All the ways through a set of candidate links."""

from itertools import pairwise
from math import inf

import numpy as np

from euramis_desk.align.links import Links
from euramis_desk.lexical.arrays import Floats, Ints, offsets, stable_order

# A link with an empty side stands alone, or opens, continues or closes a run of such links.
ALONE, OPENS, CONTINUES, CLOSES = range(4)
_LANES = 3


class Lattice:
    """A graph with one edge for each paired link, and one for each role of an unpaired link.

    A vertex is a place between sentences, in one of three lanes: outside any run of unpaired sentences,
    inside a run of the source's, or inside a run of the target's.
    """

    def __init__(self, links: Links) -> None:
        gaps = np.flatnonzero(~links.paired)
        self.link = np.concatenate((np.arange(len(links)), gaps, gaps, gaps))
        self.role = np.repeat([ALONE, OPENS, CONTINUES, CLOSES], [len(links), *[len(gaps)] * 3])
        source, target = links.sides
        diagonals = np.array([source.first + target.first, source.stop + target.stop])
        diagonals -= diagonals.min()
        tails, heads = _LANES * _places(diagonals, np.array([source.first, source.stop]))
        lane = 1 + (source.size[gaps] == 0)
        self._tail = np.concatenate((tails, tails[gaps], tails[gaps] + lane, tails[gaps] + lane))
        self._head = np.concatenate((heads, heads[gaps] + lane, heads[gaps] + lane, heads[gaps]))
        self._size = int(heads.max()) + _LANES
        # One loop sweeps forwards and, over a second copy of the vertices, backwards: a diagonal at a time.
        step = np.concatenate((diagonals[0][self.link], diagonals.max() - diagonals[1][self.link]))
        self._order = stable_order(step)
        sizes = np.bincount(step)
        self._steps = offsets(sizes[sizes > 0]).tolist()
        self._from = np.concatenate((self._tail, self._head + self._size))[self._order]
        self._to = np.concatenate((self._head, self._tail + self._size))[self._order]

    def regrets(self, scores: Floats) -> Floats:
        """For each edge, how far the best path through it falls behind the best of all."""
        through, best = self._sweep(scores, np.maximum)
        return best - through

    def posteriors(self, scores: Floats) -> tuple[Floats, float]:
        """Each edge's probability, and the logarithm of the weight of all paths."""
        through, total = self._sweep(scores, np.logaddexp)
        return np.exp(through - total), total

    def best_path(self, scores: Floats) -> Ints:
        """Its edges, in order."""
        # Few edges are left by now, so a plain loop beats a sweep.
        order = self._order[self._order < len(scores)]
        totals, arrivals = [0.0] + [-inf] * (self._size - 1), {}
        edges = (values.tolist() for values in (order, self._tail[order], self._head[order], scores[order]))
        for edge, tail, head, score in zip(*edges, strict=True):
            if totals[tail] + score > totals[head]:
                totals[head], arrivals[head] = totals[tail] + score, (edge, tail)
        path, vertex = [], self._size - _LANES
        while vertex:
            edge, vertex = arrivals[vertex]
            path.append(edge)
        return np.array(path[::-1], np.intp)

    def _sweep(self, scores: Floats, combine: np.ufunc) -> tuple[Floats, float]:
        """The combined score of the paths through each edge, and of all paths."""
        totals = np.full(2 * self._size, -np.inf)
        totals[[0, -_LANES]] = 0
        weights = np.concatenate((scores, scores), dtype=np.float64)[self._order]
        origins, ends, combine_at = self._from, self._to, combine.at
        for start, stop in pairwise(self._steps):
            combine_at(totals, ends[start:stop], totals[origins[start:stop]] + weights[start:stop])
        return totals[self._tail] + scores + totals[self._head + self._size], float(totals[self._size])


def _places(diagonals: Ints, rows: Ints) -> Ints:
    """Numbers from 0 for these places, which rise from one diagonal to the next."""
    lowest, highest = np.full(diagonals.max() + 1, rows.max() + 1), np.zeros(diagonals.max() + 1, np.intp)
    np.minimum.at(lowest, diagonals.ravel(), rows.ravel())
    np.maximum.at(highest, diagonals.ravel(), rows.ravel())
    starts = offsets(np.maximum(highest - lowest + 1, 0))
    return (starts[:-1] - lowest)[diagonals] + rows
