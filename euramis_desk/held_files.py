"""The databases that this process has open, which nothing else in it may open.

On POSIX, closing any descriptor of a file releases all of the process's locks on it, SQLite's among them.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_held: list[tuple[tuple[int, int], bytes]] = []  # each file's device and inode, and its first bytes


@contextmanager
def holding(path: Path, application_id: int) -> Iterator[None]:
    facts = path.stat()
    entry = ((facts.st_dev, facts.st_ino), b"SQLite format 3\0".ljust(68, b"\0") + application_id.to_bytes(4))
    _held.append(entry)
    try:
        yield
    finally:
        _held.remove(entry)


def held_head(path: Path) -> bytes | None:
    """Enough of a held file's first bytes to tell its kind. None if it is not held."""
    try:
        facts = path.stat()
    except OSError:
        return None
    # Some drives on Windows give every file the inode 0. Reading a held file does no harm there.
    return dict(_held).get((facts.st_dev, facts.st_ino)) if facts.st_ino else None


def lock(descriptor: int) -> bool:
    """Take a lock that lasts until this very descriptor is closed. Return False if another has it."""
    if sys.platform != "win32":  # where SQLite's locks are of that kind already
        import fcntl

        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:  # some file systems have no locks
            return not isinstance(error, BlockingIOError)
    return True


def is_free(path: Path) -> bool:
    """Whether nobody has such a lock on a file."""
    with suppress(OSError), path.open("rb") as file:
        return lock(file.fileno())
    return True
