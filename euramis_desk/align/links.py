"""Links between runs of sentences, as arrays.

The source's sentences are pictured as rows and the target's as columns. So a link goes so many sentences
down and so many across, and a path is links that follow each other through a box.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from euramis_desk.lexical.arrays import Flags, Floats, Ints, offsets


class Box(NamedTuple):
    """Source sentences `top` to `bottom` and target sentences `left` to `right`, ends excluded."""

    top: int
    bottom: int
    left: int
    right: int

    @property
    def is_flat(self) -> bool:
        return self.top == self.bottom or self.left == self.right


class Runs(NamedTuple):
    """One side of some links: each begins at sentence `first` and holds `size` sentences."""

    first: Ints
    size: Ints

    @property
    def stop(self) -> Ints:
        return self.first + self.size

    @property
    def last(self) -> "Runs":
        return Runs(self.stop - 1, np.ones_like(self.size))

    @property
    def inner(self) -> "Runs":
        """The breaks inside each run, each numbered like the sentence before it."""
        return Runs(self.first, self.size - 1)

    def total(self, running: Floats | Ints) -> Floats:
        """Each run's share of a quantity whose `running` sum is given for each sentence."""
        return np.asarray(running[self.stop] - running[self.first], np.float64)


@dataclass(frozen=True, slots=True)
class Links:
    source: Runs
    target: Runs
    confidence: Floats

    @classmethod
    def of(cls, first: Ints, size: Ints, target_first: Ints, target_size: Ints) -> Self:
        return cls(Runs(first, size), Runs(target_first, target_size), np.ones(len(first)))

    @classmethod
    def path(cls, box: Box, shapes: Sequence[tuple[int, int]]) -> Self:
        """Links of these shapes, one after the other from the box's corner."""
        down, across = np.array(shapes, np.intp).reshape(-1, 2).T
        return cls.of(box.top + offsets(down)[:-1], down, box.left + offsets(across)[:-1], across)

    @classmethod
    def sized(cls, down: Ints, across: Ints, confidence: Floats) -> Self:
        """Links of these sizes, one after the other from the first sentences."""
        return cls(Runs(offsets(down)[:-1], down), Runs(offsets(across)[:-1], across), confidence)

    @classmethod
    def unpaired(cls, box: Box) -> Self:
        return cls.path(box, [(1, 0)] * (box.bottom - box.top) + [(0, 1)] * (box.right - box.left))

    @classmethod
    def chained(cls, parts: Iterable[Self]) -> Self:
        columns = zip(*((*part.source, *part.target, part.confidence) for part in parts), strict=True)
        first, size, target_first, target_size, confidence = map(np.concatenate, columns)
        return cls(Runs(first, size), Runs(target_first, target_size), confidence)

    def __len__(self) -> int:
        return len(self.confidence)

    def __getitem__(self, chosen: Ints | Flags | slice) -> "Links":
        source, target = (Runs(runs.first[chosen], runs.size[chosen]) for runs in self.sides)
        return Links(source, target, self.confidence[chosen])

    @property
    def sides(self) -> tuple[Runs, Runs]:
        return self.source, self.target

    @property
    def paired(self) -> Flags:
        return (self.source.size > 0) & (self.target.size > 0)

    @property
    def box(self) -> Box:
        """What a path covers."""
        source, target = self.sides
        return Box(int(source.first[0]), int(source.stop[-1]), int(target.first[0]), int(target.stop[-1]))

    def gaps(self, side: int) -> list[range]:
        """The runs of a path's unpaired sentences on one side, as numbers of links."""
        alone = np.concatenate(([False], self.sides[1 - side].size == 0, [False]))
        return [range(*ends) for ends in np.flatnonzero(np.diff(alone)).reshape(-1, 2).tolist()]

    def paired_share(self) -> float:
        """How much of the text that is more fully paired a path pairs with confidence."""
        sure = self.confidence * self.paired
        return max(float((sure * runs.size).sum() / max(runs.size.sum(), 1)) for runs in self.sides)

    def renumbered(self) -> "Links":
        return Links.sized(self.source.size, self.target.size, self.confidence)

    def ordered(self) -> "Links":
        return self[np.argsort(self.source.first + self.target.first)]

    def distinct(self) -> "Links":
        columns = np.array([*self.source, *self.target])
        order = np.lexsort(columns)
        return self[order[np.diff(columns[:, order], prepend=-1).any(axis=0)]]

    def boxes_between(self, whole: Box) -> list[Box]:
        """What these ordered links leave of `whole`."""
        edges = np.array(
            [
                np.append(whole.top, self.source.stop),
                np.append(self.source.first, whole.bottom),
                np.append(whole.left, self.target.stop),
                np.append(self.target.first, whole.right),
            ]
        )
        return [Box(*box) for box in edges.T.tolist() if box[0] < box[1] or box[2] < box[3]]

    def within(self, boxes: Sequence[Box]) -> list["Links"]:
        """The part of a path in each box, whose corners it passes through."""
        corners = [(box.top + box.left, box.bottom + box.right) for box in boxes]
        ends = np.searchsorted(self.source.first + self.target.first, np.array(corners, np.intp))
        return [self[start:stop] for start, stop in ends.tolist()]


NO_LINKS = Links.path(Box(0, 0, 0, 0), [])
