"""The project's rows as pages, with what is left to check on each."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

import numpy as np

from euramis_desk.modernize.book import At, Tally
from euramis_desk.modernize.tokens import correction_key
from euramis_desk.project.overview import following
from euramis_desk.words import tr

_MOST_ROWS, _MOST_WORDS = 40, 600  # on one page, where a text has no folio marks or few


class Folio(NamedTuple):
    folio: str
    part: int
    rows: range
    doubtful: int

    @property
    def name(self) -> str:
        if self.folio:
            return self.folio if self.part == 1 else f"{self.folio} ({self.part})"
        if len(self.rows) == 1:
            return tr("Row {row}", row=self.rows.stop)
        return tr("Rows {first}–{last}", first=self.rows.start + 1, last=self.rows.stop)


class Folios:
    def __init__(self, tallies: Sequence[Tally]) -> None:
        self.tallies = tallies
        sizes = [len(tally.cell.words) for tally in tallies]
        self._doubts = [len(tally.doubtful) for tally in tallies]
        self.words, self.doubtful = sum(sizes), sum(self._doubts)
        self.pages = list(self._paged(sizes))

    def open_places(self, old: str) -> int:
        key = correction_key(old)
        return sum(tally.keys.count(key) for tally in self.tallies)

    def next_doubtful(self, row: int, number: int, backwards: bool) -> At | None:
        """The next word to check, going round at the end."""
        numbers: Sequence[int] = [
            n for n in self.tallies[row].doubtful if (n < number if backwards else n > number)
        ]
        if not numbers:
            if (found := following(np.array(self._doubts, np.bool_), row, backwards)) is None:
                return None
            row, numbers = found, self.tallies[found].doubtful
        return row, numbers[-1 if backwards else 0]

    def page_of(self, row: int) -> int:
        return bisect_right(self.pages, row, key=lambda page: page.rows.start) - 1

    def _paged(self, sizes: Sequence[int]) -> Iterator[Folio]:
        start = 0
        for folio, run in groupby([tally.cell.folio for tally in self.tallies]):
            end, part = start + len(list(run)), 1
            while start < end:
                stop = start + _fitting(sizes[start : min(start + _MOST_ROWS, end)])
                yield Folio(folio, part, range(start, stop), sum(self._doubts[start:stop]))
                start, part = stop, part + 1


def _fitting(sizes: Sequence[int]) -> int:
    """How many rows with these numbers of words go on a page."""
    return max(1, bisect_right(list(accumulate(sizes)), _MOST_WORDS))
