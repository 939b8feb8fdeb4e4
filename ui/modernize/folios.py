"""The project's rows as pages, with what is left to check on each."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from euramis_desk.modernize.bands import SURE
from euramis_desk.project.cells import Cell, Status
from euramis_desk.project.edit import Edit

_MOST_ROWS = 40  # on one page, where a text has no folio marks or few


class Tally(NamedTuple):
    folio: str
    words: int
    doubtful: int


class Folio(NamedTuple):
    name: str
    rows: range
    doubtful: int


def doubtful_in(cell: Cell) -> list[int]:
    """The numbers of the words that are still to be checked."""
    words = () if cell.status is Status.CONFIRMED else cell.words
    return [number for number, word in enumerate(words) if word.precision < SURE]


def _tally(cell: Cell) -> Tally:
    return Tally(cell.folio, len(cell.words), len(doubtful_in(cell)))


class Folios:
    """Follows edits, so that a correction does not cost a reading of the whole book."""

    def __init__(self, column: int, cells: Sequence[Cell]) -> None:
        self._column = column
        self.tallies = list(map(_tally, cells))
        self.pages = list(self._paged())

    def follow(self, edit: Edit) -> None:
        for column, start, size, cells in edit.splices:
            if column == self._column:
                self.tallies[start : start + size] = map(_tally, cells)
        self.pages = list(self._paged())

    def page_of(self, row: int) -> int:
        return bisect_right(self.pages, row, key=lambda page: page.rows.start) - 1

    def _paged(self) -> Iterator[Folio]:
        start = 0
        for folio, run in groupby(self.tallies, lambda tally: tally.folio):
            tallies = list(run)
            for part, first in enumerate(range(0, len(tallies), _MOST_ROWS), 1):
                shown = tallies[first : first + _MOST_ROWS]
                rows = range(start + first, start + first + len(shown))
                name = (
                    (folio if part == 1 else f"{folio} ({part})")
                    if folio
                    else f"Rows {rows.start + 1}–{rows.stop}"
                )
                yield Folio(name, rows, sum(tally.doubtful for tally in shown))
            start += len(tallies)
