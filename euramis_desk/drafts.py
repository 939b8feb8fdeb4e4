"""Drafts: the hidden files in which outputs are written, and the clearing of those that a crash left.

A writer holds a lock file beside its draft, and the system releases the lock when the writer dies. The draft
itself cannot carry the lock, because on some systems that would shut out SQLite.
"""

import os
import platform
import re
import secrets
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

_LOCK = "-lock"
_ENDINGS = ("", "-wal", "-shm", "-journal", _LOCK)
_NAME = re.compile(rf"(\.[0-9a-f]{{12}}\.part)(?:{'|'.join(_ENDINGS)})")
_IDLE_SECONDS = 600  # after which a draft counts as abandoned, where no lock tells
_MANY_FILES = 500
_LISTING_INTERVAL = 60  # seconds, for a folder of many files

_next_listing: dict[Path, float] = {}


@contextmanager
def new_draft(folder: Path) -> Iterator[Path]:
    """Yield an empty draft in `folder`, and delete what remains of it afterwards."""
    clear_abandoned(folder)
    draft = folder / f".{secrets.token_hex(6)}.part"
    try:
        with Path(f"{draft}{_LOCK}").open("xb", buffering=0) as lock:
            with suppress(OSError):  # some file systems have no locks
                _take(lock)
                lock.write(_computer())
            draft.touch()
            yield draft
    finally:
        _delete(draft)


def clear_abandoned(folder: Path) -> None:
    """Delete the drafts in `folder` that nobody is writing any more."""
    if time.monotonic() < _next_listing.get(folder, 0):
        return
    with suppress(OSError):
        names = os.listdir(folder)  # noqa: PTH208 (making a Path of each name takes longer than listing)
        if len(names) > _MANY_FILES:  # or a job that writes thousands of files would list them for each
            _next_listing[folder] = time.monotonic() + _LISTING_INTERVAL
        for draft in {folder / found[1] for found in map(_NAME.fullmatch, names) if found}:
            with suppress(OSError):
                if _is_abandoned(draft):
                    _delete(draft)


def _is_abandoned(draft: Path) -> bool:
    """Raises OSError while the lock is held.

    Version 0.1 took no lock, and that of another computer may not reach this one. Then the age decides.
    """
    path = Path(f"{draft}{_LOCK}")
    if path.is_file():
        with path.open("r+b", buffering=0) as lock:  # Windows locks from the unbuffered position
            if lock.read(1000) == _computer():
                _take(lock)
                return True
    changed = (file.stat().st_mtime for file in _files_of(draft) if file.exists())
    return time.time() - max(changed, default=0) > _IDLE_SECONDS


def _take(lock: BinaryIO) -> None:
    if sys.platform == "win32":
        import msvcrt

        lock.seek(0)
        msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)


def _computer() -> bytes:
    return f"Euramis Desk on {platform.node()!a}".encode()


def _files_of(draft: Path) -> list[Path]:
    return [Path(f"{draft}{ending}") for ending in _ENDINGS]


def _delete(draft: Path) -> None:
    for file in _files_of(draft):
        with suppress(OSError):
            file.unlink()
