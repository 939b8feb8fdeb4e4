"""An edit is a value. Applying one yields the edit that reverses it."""

from collections.abc import Container, Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from euramis_desk.limits import COLUMNS
from euramis_desk.project.cells import Cell, Header, Row


class Place(NamedTuple):
    row: int
    column: int
    offset: int = 0


class Splice(NamedTuple):
    """`cells` take the place of `size` cells of a column, from row `start`."""

    column: int
    start: int
    size: int
    cells: Sequence[Cell]


@dataclass(frozen=True, slots=True)
class Edit:
    """A change to a project. Unless it says otherwise, it may only move text, and `gate` holds it to that."""

    label: str  # what the user did, as in "Undone: …"
    splices: Sequence[Splice] = ()  # applied in order
    header: Header | None = None
    before: Place | None = None  # where the cursor was
    after: Place | None = None  # where it belongs afterwards
    run: Hashable = None  # successive edits of one run, which all rewrite one cell, are undone together
    rewrites: Container[int] = ()  # the columns in which it adds, changes or deletes text
    reorders: bool = False  # whether whole cells change places
    is_bulk: bool = False  # the state before it is kept in the history, however few cells it changes

    @property
    def effort(self) -> int:
        """In cells that go or come. Each splice also has its neighbours written again."""
        return sum(splice.size + len(splice.cells) + 30 for splice in self.splices)


NO_EDIT = Edit("")
EVERY_COLUMN = range(COLUMNS)


def row_splices(width: int, start: int, size: int, rows: Sequence[Row]) -> list[Splice]:
    """Put whole `rows` in the place of `size` rows from `start`."""
    return [Splice(column, start, size, [row[column] for row in rows]) for column in range(width)]


def cell_splices(column: int, cells: Mapping[int, Cell]) -> list[Splice]:
    """Put `cells`, which are given by row, into a column: one splice for each unbroken stretch."""
    stretches = groupby(enumerate(sorted(cells)), lambda pair: pair[1] - pair[0])
    return [
        Splice(column, rows[0], len(rows), [cells[row] for row in rows])
        for rows in ([row for _, row in stretch] for _, stretch in stretches)
    ]
