"""One column's cells, in chunks.

Columns are stored apart because they shift against each other. With chunks, an edit rewrites about a
hundred cells however long the project is, and opening reads no text.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np
from numpy.typing import NDArray

from euramis_desk.project.cells import Cell
from euramis_desk.project.records import SUMMARY, dump_cell, summary_of

CHUNK_CELLS = 128


@dataclass(slots=True)
class Chunk:
    summary: bytes
    lines: list[str] | None = None  # one record a cell; None until read from the file
    id: int | None = None  # None until written to the file


class ChunkedColumn:
    def __init__(self, chunks: list[Chunk], lines_of: Callable[[Chunk], list[str]]) -> None:
        self.chunks = chunks
        self._lines_of = lines_of
        self._sizes = [len(chunk.summary) // SUMMARY.itemsize for chunk in chunks]
        self._starts = list(accumulate(self._sizes, initial=0))
        self._summary = bytearray().join(chunk.summary for chunk in chunks)

    def __len__(self) -> int:
        return self._starts[-1]

    @property
    def summary(self) -> NDArray[np.void]:
        return np.frombuffer(bytes(self._summary), SUMMARY)

    def lines(self, start: int, stop: int) -> Iterator[str]:
        for index in range(bisect_right(self._starts, start) - 1, len(self.chunks)):
            offset = self._starts[index]
            if offset >= stop:
                break
            yield from self._lines_of(self.chunks[index])[max(start - offset, 0) : stop - offset]

    def splice(self, start: int, count: int, cells: Sequence[Cell]) -> None:
        """Put `cells` in the place of `count` cells from `start`."""
        first = max(min(bisect_right(self._starts, start), len(self.chunks)) - 1, 0)
        after = min(bisect_right(self._starts, max(start + count - 1, start)), len(self.chunks))
        offset, size = self._starts[first], SUMMARY.itemsize

        lines = list(self.lines(offset, self._starts[after]))
        lines[start - offset : start - offset + count] = map(dump_cell, cells)
        summary = np.array([summary_of(cell) for cell in cells], SUMMARY)
        self._summary[start * size : (start + count) * size] = summary.tobytes()

        parts = -(-len(lines) // CHUNK_CELLS)
        cuts = list(pairwise(len(lines) * part // max(parts, 1) for part in range(parts + 1)))
        self.chunks[first:after] = (
            Chunk(bytes(self._summary[(offset + begin) * size : (offset + end) * size]), lines[begin:end])
            for begin, end in cuts
        )
        self._sizes[first:after] = (end - begin for begin, end in cuts)
        self._starts = list(accumulate(self._sizes, initial=0))
