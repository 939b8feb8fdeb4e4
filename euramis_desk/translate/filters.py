"""Which segments a translator wants to see."""

from bisect import bisect_left
from enum import Enum, auto

import numpy as np
from numpy.typing import NDArray

from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Origin, Status
from euramis_desk.project.project import Project
from euramis_desk.text.folding import fold
from euramis_desk.text.tags import plain
from euramis_desk.translate.job import Sides
from euramis_desk.words import tr

_ROWS_AT_ONCE = 1000


class Show(Enum):
    ALL = auto()
    UNCONFIRMED = auto()
    EMPTY = auto()
    DRAFT = auto()
    EXACT = auto()
    FUZZY = auto()
    ASSEMBLED = auto()
    CONFIRMED = auto()
    REPEATED = auto()
    FIRST = auto()
    NOTED = auto()


def passing(
    project: Project, sides: Sides, show: Show, words: str = "", monitor: Monitor = SILENT
) -> NDArray[np.bool_]:
    """The rows of that kind with `words` in source, target or note. Case and accents do not count."""
    passed, wanted = _of_kind(project, sides, show), fold(words)
    for start in range(0, len(project), _ROWS_AT_ONCE) if words else ():
        monitor.progress(tr("Filtering"), start / len(project))
        passed[start : start + _ROWS_AT_ONCE] &= [
            any(wanted in fold(plain(text)) for text in (source.text, target.text, target.note))
            for source, target in sides.of(project.rows(start, start + _ROWS_AT_ONCE))
        ]
    return passed


class Sieve:
    """The rows that passed a filter. None vanishes while it is worked on, and new ones are let through."""

    def __init__(self, project: Project, passed: NDArray[np.bool_]) -> None:
        self._project = project
        self._hidden = project.overview.links(0)[~passed]
        self._rows: list[int] = np.flatnonzero(passed).tolist()
        self._size = len(project)

    def rows(self, current: int) -> list[int]:
        """With the `current` row, wherever a search or an undo has led."""
        if self._size != len(self._project):
            self._size = len(self._project)
            self._rows = np.flatnonzero(~np.isin(self._project.overview.links(0), self._hidden)).tolist()
        current = min(current, self._size - 1)
        at = bisect_left(self._rows, current)
        if self._rows[at : at + 1] != [current]:
            self._rows.insert(at, current)
            self._hidden = self._hidden[self._hidden != self._project.cell(current, 0).link]
        return self._rows


def _of_kind(project: Project, sides: Sides, show: Show) -> NDArray[np.bool_]:
    overview = project.overview
    confirmed = overview.status_of(sides.target) == Status.CONFIRMED.value
    empty, origins = overview.empty(sides.target), overview.origins(sides.target)
    _, firsts, kinds, times = np.unique(
        overview.wordings(sides.source), return_index=True, return_inverse=True, return_counts=True
    )
    rows = {
        Show.ALL: np.ones(len(project)),
        Show.UNCONFIRMED: ~confirmed,
        Show.EMPTY: empty,
        Show.DRAFT: ~(confirmed | empty) & (origins == 0),
        Show.EXACT: np.isin(origins, (Origin.CONTEXT.value, Origin.EXACT.value)),
        Show.FUZZY: origins == Origin.FUZZY.value,
        Show.ASSEMBLED: origins == Origin.ASSEMBLED.value,
        Show.CONFIRMED: confirmed,
        Show.REPEATED: times[kinds] > 1,
        Show.FIRST: firsts[kinds] == np.arange(len(project)),
        Show.NOTED: overview.noted(sides.target),
    }
    return np.array(rows[show], np.bool_)
