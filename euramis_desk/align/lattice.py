"""All the ways through a set of candidate links."""

from itertools import pairwise

import numpy as np

from euramis_desk.align.links import Links
from euramis_desk.lexical.arrays import Floats, Ints

# A link with an empty side stands alone, or opens, continues or closes a run of such links.
ALONE, OPENS, CONTINUES, CLOSES = range(4)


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
        tail, head = source.first + target.first, source.stop + target.stop
        # Places are numbered by diagonal, so that every edge leads to a higher number.
        tail, head = tail - tail.min(), head - tail.min()
        diagonals, rows = np.concatenate((tail, head)), np.concatenate((source.first, source.stop))
        lowest, highest = np.full(head.max() + 1, rows.max() + 1), np.zeros(head.max() + 1, np.intp)
        np.minimum.at(lowest, diagonals, rows)
        np.maximum.at(highest, diagonals, rows)
        widths = np.maximum(highest - lowest + 1, 0)
        base = np.cumsum(widths) - widths - lowest
        self._size = 3 * int(widths.sum())
        lane = 1 + (source.size[gaps] == 0)
        tails, heads = 3 * (base[tail] + source.first), 3 * (base[head] + source.stop)
        self._tail = np.concatenate((tails, tails[gaps], tails[gaps] + lane, tails[gaps] + lane))
        self._head = np.concatenate((heads, heads[gaps] + lane, heads[gaps] + lane, heads[gaps]))
        # Both directions are swept in one loop, a diagonal at a time.
        step = np.concatenate((tail[self.link], head.max() - head[self.link]))
        self._order = np.argsort(step.astype(np.min_scalar_type(head.max())), kind="stable")
        self._steps = [0, *np.cumsum(np.bincount(step)[np.bincount(step) > 0]).tolist()]
        self._from = np.concatenate((self._tail, self._head + self._size))[self._order]
        self._to = np.concatenate((self._head, self._tail + self._size))[self._order]

    def regrets(self, scores: Floats) -> Floats:
        """For each edge, how far the best path through it falls behind the best of all."""
        return -self._through(scores, np.maximum)

    def posteriors(self, scores: Floats) -> Floats:
        return np.exp(self._through(scores, np.logaddexp))

    def best_path(self, scores: Floats) -> Ints:
        """Its edges, in order."""
        best = np.flatnonzero(self.regrets(scores) < 1e-6)
        leaving = dict(
            zip(
                self._tail[best].tolist(),
                zip(best.tolist(), self._head[best].tolist(), strict=True),
                strict=True,
            )
        )
        path, vertex = [], 0
        while vertex in leaving:
            edge, vertex = leaving[vertex]
            path.append(edge)
        return np.array(path, np.intp)

    def _through(self, scores: Floats, combine: np.ufunc) -> Floats:
        totals = np.full(2 * self._size, -np.inf)
        totals[[0, 2 * self._size - 3]] = 0
        weights = np.concatenate((scores, scores), dtype=np.float64)[self._order]
        origins, ends = self._from, self._to
        for start, stop in pairwise(self._steps):
            combine.at(totals, ends[start:stop], totals[origins[start:stop]] + weights[start:stop])
        self.total = totals[self._size]
        return np.asarray(totals[self._tail] + scores + totals[self._head + self._size] - totals[self._size])
