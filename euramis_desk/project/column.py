"""One column's cells, in chunks.

Columns are stored apart because they shift against each other. With chunks, an edit rewrites about a
hundred cells however long the project is, and opening reads no text.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Self

import numpy as np

from euramis_desk.project.cells import Cell
from euramis_desk.project.records import SUMMARY, Records, Summary, records_of

CHUNK_CELLS = 128


@dataclass(slots=True)
class Chunk:
    summary: bytes
    lines: list[str] | None = None  # one record a cell; None until read from the file
    id: int | None = None  # None until written to the file


class ChunkedColumn:
    def __init__(self, chunks: list[Chunk], lines_of: Callable[[Chunk], list[str]]) -> None:
        self.chunks = chunks
        self.summary = _fields(b"".join(chunk.summary for chunk in chunks))
        self._lines_of = lines_of
        self._sizes = [len(chunk.summary) // SUMMARY.itemsize for chunk in chunks]
        self._starts = list(accumulate(self._sizes, initial=0))
        self._shared: set[str] = set()  # fields of the summary that another column has too

    def __len__(self) -> int:
        return self._starts[-1]

    def lines(self, start: int, stop: int) -> Iterator[str]:
        for index in range(bisect_right(self._starts, start) - 1, len(self.chunks)):
            offset = self._starts[index]
            if offset >= stop:
                break
            yield from self._lines_of(self.chunks[index])[max(start - offset, 0) : stop - offset]

    def draft(self) -> Self:
        """A copy to splice. A column that others may be reading is never changed."""
        twin = copy(self)
        twin.chunks, twin._sizes = self.chunks.copy(), self._sizes.copy()
        twin.summary, twin._shared = self.summary.copy(), set(self.summary)
        return twin

    def splice(self, start: int, count: int, cells: Sequence[Cell]) -> Records:
        """Put `cells` in the place of `count` cells from `start`, and return those."""
        first = max(min(bisect_right(self._starts, start), len(self.chunks)) - 1, 0)
        after = min(bisect_right(self._starts, max(start + count - 1, start)), len(self.chunks))
        lines = list(self.lines(self._starts[first], self._starts[after]))
        summary = bytearray().join(chunk.summary for chunk in self.chunks[first:after])

        at, size = start - self._starts[first], SUMMARY.itemsize
        in_lines, in_summary = slice(at, at + count), slice(at * size, (at + count) * size)
        removed, added = Records(lines[in_lines], bytes(summary[in_summary])), records_of(cells)
        lines[in_lines], summary[in_summary] = added.lines, added.summary
        self._splice_summary(slice(start, start + count), _fields(added.summary))

        parts = -(-len(lines) // CHUNK_CELLS)
        cuts = list(pairwise(len(lines) * part // max(parts, 1) for part in range(parts + 1)))
        self.chunks[first:after] = (
            Chunk(bytes(summary[begin * size : end * size]), lines[begin:end]) for begin, end in cuts
        )
        if (sizes := [end - begin for begin, end in cuts]) != self._sizes[first:after]:
            self._sizes[first:after] = sizes
            self._starts = list(accumulate(self._sizes, initial=0))
        return removed

    def _splice_summary(self, rows: slice, added: Summary) -> None:
        """Typing changes one field of one cell, and so copies no other."""
        for name, new in added.items():
            old = self.summary[name]
            if old[rows].tobytes() == new.tobytes():
                continue
            if name in self._shared or len(old[rows]) != len(new):
                self.summary[name] = np.concatenate((old[: rows.start], new, old[rows.stop :]))
                self._shared.discard(name)
            else:
                old[rows] = new


def _fields(summary: bytes) -> Summary:
    records = np.frombuffer(summary, SUMMARY)
    return {name: records[name].copy() for name in SUMMARY.names or ()}
