"""Making SQLite connections, and putting their errors into the user's words."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path, PurePath
from urllib.parse import quote

from euramis_desk.errors import DamagedFile, StorageError

IN_USE = "is in use in another window or program"
READ_ONLY = "cannot be written: it or its folder is read-only"

_SURROUNDINGS = {
    sqlite3.SQLITE_BUSY: IN_USE,
    sqlite3.SQLITE_CANTOPEN: "cannot be opened: its folder is missing or read-only",
    sqlite3.SQLITE_FULL: "cannot be written: the disk is full",
    sqlite3.SQLITE_IOERR: "cannot be read or written: the disk is full, faulty or gone",
    sqlite3.SQLITE_PERM: "cannot be opened: permission denied",
    sqlite3.SQLITE_READONLY: READ_ONLY,
}


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Put trouble in the surroundings into the user's words. Mistakes in SQL pass through."""
    try:
        yield
    except sqlite3.DatabaseError as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code in _SURROUNDINGS:
            raise StorageError(path, _SURROUNDINGS[code]) from error
        is_garbled = str(error).startswith("Could not decode to UTF-8")  # which has no code
        if is_garbled or code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            raise DamagedFile(path) from error
        raise


def connect(path: Path, *, exclusive: bool = False) -> sqlite3.Connection:
    """Open a file in autocommit mode, for any thread. An `exclusive` one stays locked until it is closed."""
    wait = 0.2 if exclusive else 30
    connection = sqlite3.connect(path, timeout=wait, isolation_level=None, check_same_thread=False)
    connection.execute("PRAGMA trusted_schema = OFF")
    connection.execute("PRAGMA wal_autocheckpoint = 0")  # nothing is flushed without a look at the file
    if exclusive:
        connection.execute("PRAGMA locking_mode = EXCLUSIVE")
    return connection


def use_log(connection: sqlite3.Connection) -> None:
    """Write through the log, so that a commit does not wait for the disk, yet outlives the process."""
    for _ in range(20):  # SQLite does not wait here for another program that is opening the same new file
        with suppress(sqlite3.OperationalError):
            connection.execute("PRAGMA journal_mode = WAL")
            break
        time.sleep(0.02)
    else:
        connection.execute("PRAGMA journal_mode = WAL")
    connection.execute("PRAGMA synchronous = NORMAL")
    connection.execute("PRAGMA checkpoint_fullfsync = ON")  # on macOS, a plain sync stops at the disk's cache


def alone(path: Path) -> closing[sqlite3.Connection]:
    """A connection that reads the file as a copy of it would be: without its log, and without locks.

    Unlike a plain `open`, it does not release the locks that this process holds on the file when it closes.
    """
    return closing(sqlite3.connect(f"{uri(path.absolute())}?immutable=1&mode=ro", uri=True))


def uri(path: PurePath) -> str:
    r"""SQLite's name for an absolute path. It takes no host, so `\\server\share` goes into the path."""
    name = path.as_posix()
    return "file://" + quote(os.fsencode(name if name.startswith("/") else f"/{name}"), safe="/:")


def is_sound(opened: closing[sqlite3.Connection]) -> bool:
    """Whether SQLite finds nothing wrong with a database. It reads all of it."""
    with opened as connection, suppress(sqlite3.DatabaseError, UnicodeDecodeError):
        return bool(connection.execute("PRAGMA integrity_check(1)").fetchone()[0] == "ok")
    return False
