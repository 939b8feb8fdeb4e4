"""Deciding whether the log beside a file is its own. SQLite would apply any log that has the right name."""

import shutil
import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from euramis_desk.errors import DamagedFile, StorageError, cause_of
from euramis_desk.storage import stamps, wal
from euramis_desk.storage.connections import IN_USE, alone, is_sound
from euramis_desk.storage.evidence import gather
from euramis_desk.storage.stamps import UNSTAMPED
from euramis_desk.storage.whereabouts import signature, size_of

_FIRST_PAGE = 4096
_PATIENCE = 30  # seconds for which a copy is tried again while the file keeps changing
_SHARING_VIOLATION = 32  # Windows' error for a file that another program has open


def recover(path: Path) -> None:
    """Before a file is opened, leave its own log beside it and no other."""
    try:
        if wal.log_of(path).exists() and not owns_log(path):
            remove_log(path)
        # Only a file's first page is written with a rollback journal, so any other is not its own.
        journal = wal.log_of(path, "-journal")
        if journal.exists() and size_of(path) > _FIRST_PAGE and is_sound(alone(path)):
            journal.unlink(missing_ok=True)
        if not wal.log_of(path).exists():
            _fetch_log(path)
    except OSError as error:
        is_held = getattr(error, "winerror", None) == _SHARING_VIOLATION
        raise StorageError(path, IN_USE if is_held else f"cannot be opened: {cause_of(error)}") from error


def owns_log(path: Path) -> bool:
    """Whether the log beside a file, if it has one, goes on from that file."""
    if not size_of(path) or size_of(wal.log_of(path)) == wal.VOID_SIZE:
        return False
    try:
        with wal.log_of(path).open("rb", buffering=0) as log:
            found = gather(path, log)
    except FileNotFoundError:  # its program has just closed the file
        return True
    if not found.log.offsets:
        return True
    if found.stamps and found.log.stamps and not found.log_fits:
        return False
    # Version 0.1 leaves stamps as they are, so a file that has outgrown the log may be a copy that it edited.
    has_grown = size_of(path) > found.log.page_count * found.log.page_size
    if found.newest != UNSTAMPED and found.log_fits and not has_grown:
        return True
    # Where the stamps cannot tell, the log is taken unless it would spoil the file.
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        copy_with_log(path, trial := Path(folder, "trial"))
        if is_sound(closing(sqlite3.connect(trial))):
            return True
    if is_sound(alone(path)):
        return False
    raise DamagedFile(path)


def remove_log(path: Path) -> None:
    for ending in ("-wal", "-shm"):
        wal.log_of(path, ending).unlink(missing_ok=True)


def copy_with_log(path: Path, target: Path) -> None:
    """Copy a file and its log as they are at one moment, though another program may be writing them.

    The file must not be open in this process, which would lose its locks.
    """

    def state() -> object:
        with suppress(OSError), wal.log_of(path).open("rb") as log:
            return signature(path), wal.header(log)
        return signature(path), b""

    deadline = time.monotonic() + _PATIENCE
    while time.monotonic() < deadline:
        before = state()
        remove_log(target)
        shutil.copyfile(path, target)
        with suppress(FileNotFoundError):
            shutil.copyfile(wal.log_of(path), wal.log_of(target))
        if state() == before:
            return
    raise StorageError(path, IN_USE)


def _fetch_log(path: Path) -> None:
    """Find the log of a file that was renamed around a crash. It still lies there under the former name."""
    for stray in path.parent.glob(f"*{path.suffix}-wal"):
        former = stray.with_name(stray.name.removesuffix("-wal"))
        if not former.exists() and {*stamps.of_file(path)[:1]} & {*wal.read_file(stray).stamps} - {UNSTAMPED}:
            shutil.copyfile(stray, wal.log_of(path))  # not moved, in case its program is still writing it
            remove_log(former)
            return
