"""Status and marks of all rows at once."""

from collections.abc import Sequence
from enum import IntFlag
from functools import cached_property, reduce

import numpy as np
from numpy.typing import NDArray

from euramis_desk.project.cells import Status
from euramis_desk.project.records import Summary

DOUBTFUL_BELOW = 0.9


class Mark(IntFlag):
    """Why a row needs attention."""

    DOUBTFUL = 1
    SHIFTED = 2  # its cells came together through an edit above
    NUMBERS = 4
    EMPTY = 8


class Overview:
    def __init__(self, columns: Sequence[Summary]) -> None:
        self._columns = columns

    @cached_property
    def _shifted(self) -> NDArray[np.bool_]:
        return self._differ("link")

    @cached_property
    def status(self) -> NDArray[np.uint8]:
        """That of the row's least advanced cell. A shifted row is open, until its cells meet again."""
        statuses = [column["status"] for column in self._columns[1:]]
        return np.asarray(reduce(np.minimum, statuses) * ~self._shifted, np.uint8)

    def status_of(self, column: int) -> NDArray[np.uint8]:
        return np.asarray(self._columns[column]["status"] * ~self._shifted, np.uint8)

    def empty(self, column: int) -> NDArray[np.bool_]:
        return np.asarray(self._columns[column]["empty"], np.bool_)

    def noted(self, column: int) -> NDArray[np.bool_]:
        return np.asarray(self._columns[column]["noted"], np.bool_)

    def is_vacant(self, row: int, column: int) -> bool:
        """Whether a cell has neither text nor a note, so that an edit may drop it unasked."""
        return bool(self._columns[column]["empty"][row] and not self._columns[column]["noted"][row])

    def origins(self, column: int) -> NDArray[np.uint8]:
        """Each cell's `Origin`, or 0."""
        return np.asarray(self._columns[column]["origin"], np.uint8)

    def links(self, column: int) -> NDArray[np.uint32]:
        return np.asarray(self._columns[column]["link"], np.uint32)

    def wordings(self, column: int) -> NDArray[np.uint32]:
        """Checksums, equal for cells whose text is the same but for tags."""
        return np.asarray(self._columns[column]["wording"], np.uint32)

    @cached_property
    def pinned(self) -> NDArray[np.bool_]:
        """Rows with a confirmed cell, which no shift or realignment may take apart."""
        statuses = [column["status"] for column in self._columns[1:]]
        return np.asarray((reduce(np.maximum, statuses) == Status.CONFIRMED.value) & ~self._shifted)

    @cached_property
    def marks(self) -> NDArray[np.uint8]:
        empty = reduce(np.logical_or, [column["empty"] for column in self._columns])
        unsure = reduce(np.logical_or, [column["confidence"] < DOUBTFUL_BELOW for column in self._columns])
        found = {
            Mark.DOUBTFUL: unsure & ~self._shifted,
            Mark.SHIFTED: self._shifted,
            Mark.NUMBERS: self._differ("numbers") & ~empty,
            Mark.EMPTY: empty,
        }
        return np.asarray(
            reduce(np.bitwise_or, [rows.view(np.uint8) * np.uint8(mark) for mark, rows in found.items()])
        )

    @cached_property
    def unused_link(self) -> int:
        return max(int(column["link"].max(initial=0)) for column in self._columns) + 1

    def next_marked(self, row: int, backwards: bool = False) -> int | None:
        """The next marked row that is open or, when none is left, that was only paged past."""
        for status in (Status.OPEN, Status.REVIEWED):
            found = following((self.marks > 0) & (self.status == status.value), row, backwards)
            if found is not None:
                return found
        return None

    def _differ(self, field: str) -> NDArray[np.bool_]:
        first, *others = (column[field] for column in self._columns)
        return np.asarray(reduce(np.logical_or, [other != first for other in others]))


def following(wanted: NDArray[np.bool_], row: int, backwards: bool = False) -> int | None:
    """The nearest wanted row after `row`, going round at the end."""
    rows = np.flatnonzero(wanted)
    if not len(rows):
        return None
    index = np.searchsorted(rows, row) - 1 if backwards else np.searchsorted(rows, row, side="right")
    return int(rows[index % len(rows)])
