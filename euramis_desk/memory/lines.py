"""Many texts in one block of UTF-8, which may be mapped from a file."""

from array import array
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from mmap import mmap


class Lines:
    def __init__(self, block: bytearray | mmap, starts: Sequence[int], offset: int = 0) -> None:
        self._block, self._starts, self._offset = block, starts, offset

    def take(self, lines: Iterable[int]) -> list[str]:
        block, starts, first, last = self._block, self._starts, self._offset, self._offset - 1
        return [block[first + starts[line] : last + starts[line + 1]].decode() for line in lines]

    def holding(self, text: str, lines: range) -> Iterator[int]:
        """Those of `lines` in which `text` occurs."""
        needle = text.encode(errors="replace")
        at, end = (self._offset + self._starts[line] for line in (lines.start, lines.stop))
        while 0 <= (at := self._block.find(needle, at, end)) < end:
            line = bisect_right(self._starts, at - self._offset) - 1
            yield line
            at = self._offset + self._starts[line + 1]


class GrowingLines(Lines):
    def __init__(self) -> None:
        self.block, self.starts = bytearray(), array("Q", [0])
        super().__init__(self.block, self.starts)

    def append(self, text: str) -> None:
        self.block += text.encode(errors="replace") + b"\n"
        self.starts.append(len(self.block))
