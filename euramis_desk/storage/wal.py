"""Reading SQLite's write-ahead log, whose format is at https://www.sqlite.org/fileformat.html#walformat."""

import struct
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from euramis_desk.storage.stamps import Stamp, in_page

HEADER = struct.Struct(">8xI4x8s8x")  # page size and salt
_FRAME = struct.Struct(">II8s8x")  # page number, the file's pages if this is a commit, and salt
VOID_SIZE = 1  # that of a log whose file was overwritten; Windows deletes none while another program has it


@dataclass
class Log:
    """The transactions that a log holds."""

    page_size: int = 0
    page_count: int = 0  # of the file after the last of them
    offsets: dict[int, int] = field(default_factory=dict)  # of each page's last version, by its number from 1
    stamps: list[Stamp] = field(default_factory=list)  # of the states that it leads through, oldest first

    def pages(self, file: BinaryIO) -> dict[int, bytes]:
        pages = {}
        for number, offset in self.offsets.items():
            file.seek(offset)
            pages[number] = file.read(self.page_size)
        return pages


def log_of(path: Path, ending: str = "-wal") -> Path:
    return path.with_name(path.name + ending)


def header(file: BinaryIO) -> bytes:
    """It changes whenever the log begins anew."""
    file.seek(0)
    return file.read(HEADER.size)


def read(file: BinaryIO) -> Log:
    """Read up to the last commit. Frames with another salt are left over from before a flush."""
    if len(start := header(file)) < HEADER.size:
        return Log()
    page_size, salt = HEADER.unpack(start)
    log, pending, size = Log(page_size), Log(), _FRAME.size + min(page_size, 2**16)
    while len(frame := file.read(size)) == size:
        number, page_count, own_salt = _FRAME.unpack_from(frame)
        if own_salt != salt:
            break
        pending.offsets[number] = file.tell() - page_size
        pending.stamps += reversed(in_page(frame))
        if page_count:
            log.page_count = page_count
            log.offsets |= pending.offsets
            log.stamps += pending.stamps
            pending = Log()
    return log


def read_file(path: Path) -> Log:
    """The same for a file by its name. One that cannot be read holds nothing."""
    try:
        with path.open("rb") as file:
            return read(file)
    except OSError:
        return Log()
