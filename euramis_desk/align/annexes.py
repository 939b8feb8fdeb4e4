"""A large annex distorts what is usual for a text, so the rest is aligned once more without it."""

from collections.abc import Sequence

import numpy as np

from euramis_desk.align.links import Links
from euramis_desk.lexical.arrays import offsets
from euramis_desk.project.cells import Cell

_EDGE = 20  # sentences at each end of an annex, which stay because they may yet find a partner
_LARGE = 0.15  # of a text
_FOUND = 0.7  # the share of the other text that is paired, if the annex truly has no counterpart


class Abridgement:
    """Two texts in which the middle of each long gap of `path` is one empty stand-in."""

    def __init__(self, source: Sequence[Cell], target: Sequence[Cell], path: Links) -> None:
        self._whole = source, target
        cores = [gap[_EDGE:-_EDGE] for side in (0, 1) for gap in path.gaps(side) if len(gap) > 3 * _EDGE]
        weight = np.ones(len(path), np.intp)  # how many links each stands for
        for core in cores:
            weight[core.start : core.stop] = 0
            weight[core.start] = len(core)
        kept, weight = path[weight > 0].renumbered(), weight[weight > 0]
        self._sizes = [np.repeat(weight, runs.size) for runs in kept.sides]
        self.stand_ins = kept[weight > 1]
        left = min(len(sizes) / len(text) for sizes, text in zip(self._sizes, self._whole, strict=True))
        self.is_worthwhile = left < 1 - _LARGE and path.paired_share() > _FOUND

    @property
    def texts(self) -> tuple[list[Cell], list[Cell]]:
        source, target = (
            [
                text[first] if size == 1 else Cell()
                for first, size in zip(offsets(sizes).tolist(), sizes, strict=False)
            ]
            for text, sizes in zip(self._whole, self._sizes, strict=True)
        )
        return source, target

    def restored(self, path: Links) -> Links:
        """A path through the abridged texts as one through the whole."""
        wholes = [runs.total(offsets(sizes)) for runs, sizes in zip(path.sides, self._sizes, strict=True)]
        times = np.where(path.paired, 1, wholes[0] + wholes[1]).astype(np.intp)
        return path[np.arange(len(path)).repeat(times)].renumbered()
