"""The pages of an SQLite file, read without SQLite, which gives up at the first flaw.

The layout is that of https://www.sqlite.org/fileformat2.html. Any byte may be wrong, and the file may end
anywhere: what makes no sense is left out, and never raises.
"""

import os
import re
import struct
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, BinaryIO, NamedTuple

from euramis_desk.storage import wal

_MAGIC = b"SQLite format 3\0"

_USUAL_PAGE_SIZE = 4096
_PAGE_SIZES = {2**power: 2**power for power in range(9, 16)} | {1: 2**16}
_INDEX_INTERIOR, _TABLE_INTERIOR, _INDEX_LEAF, _TABLE_LEAF = 2, 5, 10, 13
_NUMBER_SIZES = (0, 1, 2, 3, 4, 6, 8, 8, 0, 0)  # by serial type
_UNDECODED = re.compile("[\udc80-\udcff]")


class FileHeader(NamedTuple):
    page_size: int
    reserved: int  # bytes at the end of each page
    first_trunk: int  # of the freelist
    free_pages: int
    version: int
    application_id: int


class Payload(NamedTuple):
    """A cell of a b-tree page that holds a record."""

    rowid: int  # 0 in an index
    size: int
    local: bytes  # the part that is on the page itself
    overflow: int  # the page on which it goes on, or 0


class Node(NamedTuple):
    """A b-tree page."""

    is_index: bool
    children: list[int]
    keys: list[int]  # in a table, the highest rowid under each child but the last
    payloads: list[Payload]
    is_whole: bool


class Pages:
    """A file's pages by number, from 1. Only those that are asked for are read."""

    def __init__(self, file: BinaryIO, log_file: BinaryIO | None = None) -> None:
        """The committed pages of `log_file` take the place of the file's."""
        log = wal.read(log_file) if log_file else wal.Log()
        self._file, self._log_file, self._logged = file, log_file or file, log.offsets
        self.header = _header(self._read(1, 0, 100))
        self._size, reserved = self.header[:2] if self.header else (_USUAL_PAGE_SIZE, 0)
        self._usable = self._size - reserved
        count = -(-file.seek(0, os.SEEK_END) // self._size)
        self.numbers = sorted(n for n in {*range(1, count + 1), *self._logged} if n <= (log.page_count or n))

    def page(self, number: int) -> bytes:
        """It is short or empty where the file ends."""
        return self._read(number, (number - 1) * self._size, self._usable) if number else b""

    def node(self, number: int) -> Node | None:
        page, start = self.page(number), 100 if number == 1 else 0
        try:
            kind, count, content = struct.unpack_from(">B2xHH", page, start)
            is_interior = kind in (_INDEX_INTERIOR, _TABLE_INTERIOR)
            if not is_interior and kind not in (_INDEX_LEAF, _TABLE_LEAF):
                return None
            offsets = struct.unpack_from(f">{count}H", page, start + (12 if is_interior else 8))
        except struct.error:
            return None
        node = Node(kind in (_INDEX_INTERIOR, _INDEX_LEAF), [], [], [], is_whole=True)
        for offset in offsets:
            try:
                if offset < content:
                    raise ValueError("a cell lies outside the content area")
                self._add_cell(node, page, offset, is_interior)
            except (ValueError, IndexError, struct.error):
                node = node._replace(is_whole=False)
        if is_interior:
            node.children.append(_page_number(page, start + 8))
        return node

    def chain(self, number: int) -> Iterator[tuple[int, bytes]]:
        """The number and the content of each page of an overflow chain, as far as it can be followed."""
        seen = set()
        while number not in seen and _is_overflow(page := self.page(number)):
            seen.add(number)
            yield number, page[4:]
            number = _page_number(page, 0) if len(page) == self._usable else 0

    def following(self, number: int) -> int | None:
        """The page that comes after an overflow page, or 0. None for a page of another kind."""
        return _page_number(page, 0) if _is_overflow(page := self.page(number)) else None

    def listed_as_free(self, number: int) -> tuple[int, ...]:
        """If a page looks like a trunk of the freelist: the next trunk or 0, and the free pages it lists."""
        page = self.page(number)
        with suppress(struct.error):
            following, count = struct.unpack_from(">II", page)
            leaves = struct.unpack_from(f">{count}I", page, 8)
            if _is_overflow(page) and len(set(leaves) - {0, 1}) == count and max((0, *leaves)) < 2**24:
                return following, *leaves
        return ()

    def _add_cell(self, node: Node, page: bytes, at: int, is_interior: bool) -> None:
        if is_interior:
            node.children.append(_page_number(page, at))
            at += 4
            if not node.is_index:
                node.keys.append(_varint(page, at)[0])
                return
        size, at = _varint(page, at)
        rowid, at = (0, at) if node.is_index else _varint(page, at)
        end = at + self._local_size(size, node.is_index)
        if end > self._usable:
            raise ValueError("a cell ends outside its page")
        goes_on = end - at < size and end + 4 <= len(page)
        node.payloads.append(Payload(rowid, size, page[at:end], _page_number(page, end) if goes_on else 0))

    def _local_size(self, size: int, is_index: bool) -> int:
        most = (self._usable - 12) * 64 // 255 - 23 if is_index else self._usable - 35
        least = (self._usable - 12) * 32 // 255 - 23
        filling = least + (size - least) % (self._usable - 4)
        return size if size <= most else filling if filling <= most else least

    def _read(self, number: int, offset: int, size: int) -> bytes:
        file = self._log_file if number in self._logged else self._file
        try:
            file.seek(self._logged.get(number, offset))
            return file.read(size)
        except OSError:  # a bad sector
            return b""


def _is_overflow(page: bytes) -> bool:
    """Such a page begins with a page number, whose first byte is 0 in any file below 64 GB."""
    return len(page) > 4 and page[0] == 0 and any(page)


def values_of(record: bytes, size: int) -> list[Any]:
    """The values of a record of `size` bytes, of which `record` may be only the start.

    Values that the start does not hold in full are cut short. In text, NUL stands for what is not UTF-8.
    A record whose header does not fit its size has no values.
    """
    values = []
    with suppress(ValueError, IndexError):
        header_size, at = _varint(record, 0)
        start = header_size
        while at < header_size and start <= size:
            serial, at = _varint(record, at)
            end = start + (_NUMBER_SIZES[serial] if serial < 12 else (serial - 12) // 2)
            values.append(_value(serial, record[start:end]))
            start = end
        if (at, start) == (header_size, size):
            return values
    return []


def text_of(data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError:
        return _UNDECODED.sub("\0", data.decode(errors="surrogateescape"))


def _value(serial: int, data: bytes) -> object:
    if serial >= 12:
        return text_of(data) if serial % 2 else data
    if serial == 7:
        raise ValueError("no file of ours holds a real number")
    return {0: None, 8: 0, 9: 1}.get(serial, int.from_bytes(data, signed=True))


def _header(head: bytes) -> FileHeader | None:
    if len(head) < 100 or not head.startswith(_MAGIC):
        return None
    size, reserved, fractions, trunk, free, version, kind = struct.unpack_from(">16xH2xB3s8xII20xI4xI", head)
    if size not in _PAGE_SIZES or fractions != bytes((64, 32, 32)) or _PAGE_SIZES[size] - reserved < 480:
        return None
    return FileHeader(_PAGE_SIZES[size], reserved, trunk, free, version, kind)


def _page_number(page: bytes, at: int) -> int:
    return int(struct.unpack_from(">I", page, at)[0])


def _varint(data: bytes, at: int) -> tuple[int, int]:
    """A number of one to eight bytes, and the offset after it. No size or rowid of ours takes the ninth."""
    value = 0
    for end in range(at, at + 8):
        value = value << 7 | data[end] & 0x7F
        if data[end] < 0x80:
            return value, end + 1
    raise ValueError("a number is too large")
