"""A private copy of an open file, for when another file is copied over it and leaves nothing of it."""

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import BinaryIO

from euramis_desk.storage import stamps, wal
from euramis_desk.storage.connections import alone

_MOST_PAGES = 8000  # held in memory; beyond that, a new copy costs less


class Spare:
    """The file as it was copied, in a temporary database without a name, and the pages written since."""

    def __init__(self, path: Path) -> None:
        self._copy = sqlite3.connect("", check_same_thread=False)
        self._pages: dict[int, bytes] = {}
        self._log = wal.Log()  # the latest that was followed
        try:
            with alone(path) as file:
                file.backup(self._copy)
            self.stamp: stamps.Stamp | None = stamps.read(self._copy)[0]
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._copy.close()

    def freeze(self) -> None:
        """Keep this state, and follow no further log."""
        self.stamp = None

    def follow(self, file: BinaryIO, *, however_long: bool) -> None:
        """Take in the transactions of a log, if it goes on from this copy."""
        start, log = wal.header(file), wal.read(file)
        if self.stamp in log.stamps and (however_long or len({*self._pages, *log.offsets}) <= _MOST_PAGES):
            pages = log.pages(file)
            if wal.header(file) == start:  # or another program has flushed it meanwhile
                self._pages |= pages
                self._log, self.stamp = log, log.stamps[-1]

    def write(self, path: Path) -> None:
        with closing(sqlite3.connect(path)) as copy:
            self._copy.backup(copy)
        if self._pages:
            with path.open("r+b") as file:
                for number, page in self._pages.items():
                    file.seek((number - 1) * self._log.page_size)
                    file.write(page)
                file.truncate(self._log.page_count * self._log.page_size)
