"""Whether a file and a log belong together, judged at one moment while others may be writing both."""

from pathlib import Path
from typing import BinaryIO, NamedTuple

from euramis_desk.storage import stamps, wal
from euramis_desk.storage.stamps import UNSTAMPED, Stamp
from euramis_desk.storage.whereabouts import signature


class Evidence(NamedTuple):
    stamps: list[Stamp]  # of the file alone; none if it cannot be read
    log: wal.Log

    @property
    def newest(self) -> Stamp:
        return self.stamps[0] if self.stamps else UNSTAMPED

    @property
    def log_fits(self) -> bool:
        """Whether the log passes through the file's state. For an unstamped file, that proves little."""
        return self.newest in self.log.stamps


def gather(path: Path, log: BinaryIO) -> Evidence:
    """Read the file's stamps and the log, again if a flush came in between. `log` must be unbuffered."""

    def state() -> tuple[list[Stamp], object]:
        before = signature(path), wal.header(log)
        return stamps.of_file(path), before

    while True:
        before, found = state(), wal.read(log)
        if state() == before:
            return Evidence(before[0], found)
