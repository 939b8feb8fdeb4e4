"""The project's rows as pages, with what is left to check on each."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from euramis_desk.modernize.bands import SURE
from euramis_desk.modernize.rewording import correction_key
from euramis_desk.project.cells import Cell, Status
from euramis_desk.project.edit import Edit
from euramis_desk.project.overview import following

_MOST_ROWS = 40  # on one page, where a text has no folio marks or few


class Tally(NamedTuple):
    folio: str
    words: int
    unconfirmed: list[str]  # the old words, as corrections name them
    doubtful: list[int]  # the numbers of the words that are still to be checked


class Folio(NamedTuple):
    name: str
    rows: range
    doubtful: int


def _tally(cell: Cell) -> Tally:
    words = () if cell.status is Status.CONFIRMED else cell.words
    doubtful = [number for number, word in enumerate(words) if word.precision < SURE]
    return Tally(cell.folio, len(cell.words), [correction_key(word.old) for word in words], doubtful)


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

    @property
    def words(self) -> int:
        return sum(tally.words for tally in self.tallies)

    @property
    def doubtful(self) -> int:
        return sum(page.doubtful for page in self.pages)

    def open_places(self, old: str) -> int:
        key = correction_key(old)
        return sum(tally.unconfirmed.count(key) for tally in self.tallies)

    def next_doubtful(self, row: int, number: int, backwards: bool) -> tuple[int, int] | None:
        """The row and number of the next word to check, going round at the end."""
        numbers = [n for n in self.tallies[row].doubtful if (n < number if backwards else n > number)]
        if not numbers:
            found = following(np.array([bool(tally.doubtful) for tally in self.tallies]), row, backwards)
            if found is None:
                return None
            row, numbers = found, self.tallies[found].doubtful
        return row, numbers[-1 if backwards else 0]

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
                yield Folio(name, rows, sum(len(tally.doubtful) for tally in shown))
            start += len(tallies)
