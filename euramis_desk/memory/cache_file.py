"""A file of arrays that is mapped into memory, and that shows when it has been damaged.

Summing a large file would make opening slow. So the file is dated a little in the past, and that date is
in its header. Any later write gives it another date, and only then is the checksum verified.
"""

import json
import mmap
import os
import struct
import time
import zlib
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from euramis_desk.atomic import replacing

_PREFIX = struct.Struct("<IQ")  # the checksum of all that follows, and the length of the header
_ALIGNMENT = 64
_SECOND = 10**9


class Damaged(Exception):
    """A cache file is missing or cannot be trusted."""


def write(path: Path, facts: Mapping[str, Any], arrays: Mapping[str, NDArray[Any]]) -> None:
    date = int(time.time()) // 2 * 2 - 10  # even, since some file systems count in steps of two seconds
    sections, size = {}, 0
    for name, array in arrays.items():
        sections[name] = (array.dtype.str, array.size, size)
        size += array.nbytes + -array.nbytes % _ALIGNMENT
    header = json.dumps({"facts": facts, "sections": sections, "size": size, "date": date}).encode()
    header += b" " * (-(_PREFIX.size + len(header)) % _ALIGNMENT)
    with replacing(path) as draft:
        with draft.open("wb") as file:
            file.seek(_PREFIX.size)
            file.write(header)
            total = zlib.crc32(header)
            for array in arrays.values():
                for data in (array.reshape(-1).data, bytes(-array.nbytes % _ALIGNMENT)):
                    file.write(data)
                    total = zlib.crc32(data, total)
            file.seek(0)
            file.write(_PREFIX.pack(total, len(header)))
        os.utime(draft, (date, date))


class CacheFile:
    def __init__(self, path: Path) -> None:
        self._path = str(path)
        try:
            with path.open("rb") as file:
                self.data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
            total, length = _PREFIX.unpack_from(self.data)
            self._start: int = _PREFIX.size + length
            header = json.loads(self.data[_PREFIX.size : self._start])
            self.facts: dict[str, Any] = header["facts"]
            self._sections: dict[str, tuple[str, int, int]] = header["sections"]
            self._state = (self._start + header["size"], header["date"] * _SECOND)
            if self.is_touched():
                self._verify(total, header["date"])
        except (OSError, ValueError, KeyError, TypeError, OverflowError, struct.error) as error:
            raise Damaged from error

    def is_touched(self) -> bool:
        try:
            return self._found_state() != self._state
        except OSError:
            return False  # what is mapped outlives the file's name

    def offset(self, name: str) -> int:
        return self._start + self._sections[name][2]

    def array(self, name: str) -> NDArray[Any]:
        kind, count, _ = self._sections[name]
        return np.frombuffer(self.data, kind, count, self.offset(name))

    def _found_state(self) -> tuple[int, int]:
        found = os.stat(self._path)  # noqa: PTH116 - on every look-up, where pathlib is slow
        return found.st_size, found.st_mtime_ns

    def _verify(self, total: int, date: int) -> None:
        if zlib.crc32(memoryview(self.data)[_PREFIX.size :]) != total:
            raise Damaged
        with suppress(OSError):
            os.utime(self._path, (date, date))
        self._state = self._found_state()
