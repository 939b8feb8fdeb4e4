"""SQLite files with a kind and a format version: projects and memories."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from euramis_desk.errors import DamagedFile, InputError, StorageError, cause_of

_SURROUNDINGS = {
    sqlite3.SQLITE_BUSY: "is in use in another window or program",
    sqlite3.SQLITE_CANTOPEN: "cannot be opened: its folder is missing or read-only",
    sqlite3.SQLITE_FULL: "cannot be written: the disk is full",
    sqlite3.SQLITE_IOERR: "cannot be read or written: the disk is full, faulty or gone",
    sqlite3.SQLITE_PERM: "cannot be opened: permission denied",
    sqlite3.SQLITE_READONLY: "cannot be written: it or its folder is read-only",
}


@dataclass(frozen=True)
class Schema:
    """A kind of file. Each step is an SQL script, and their number is the format version."""

    noun: str
    application_id: int
    steps: tuple[str, ...]


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Put trouble in the surroundings into the user's words. Mistakes in SQL pass through."""
    try:
        yield
    except sqlite3.DatabaseError as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code in _SURROUNDINGS:
            raise StorageError(path, _SURROUNDINGS[code]) from error
        if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            raise DamagedFile(path) from error
        raise


@contextmanager
def transaction(connection: sqlite3.Connection, path: Path) -> Iterator[None]:
    if not path.exists():  # SQLite would go on writing to a file that no longer has a name
        raise StorageError(path, "has been moved or deleted")
    with explained(path):
        connection.execute("BEGIN IMMEDIATE")
        try:
            yield
            connection.commit()
        except BaseException:
            connection.rollback()
            raise


def connect(
    path: Path, schema: Schema, *, create: bool = False, exclusive: bool = False
) -> sqlite3.Connection:
    """Open `path` at the newest format version, in autocommit mode and usable from any thread.

    An `exclusive` file stays locked against all other connections until it is closed.
    """
    if not create or (path.exists() and path.stat().st_size):
        _check_present(path, schema)
    with explained(path):
        if _is_frozen(path):
            # With a log, SQLite could not even read here: it would have to make files beside this one.
            target = f"{path.absolute().as_uri()}?immutable=1"
            connection = sqlite3.connect(target, isolation_level=None, check_same_thread=False, uri=True)
        else:
            wait = 0.2 if exclusive else 30
            connection = sqlite3.connect(path, timeout=wait, isolation_level=None, check_same_thread=False)
        try:
            connection.execute("PRAGMA trusted_schema = OFF")
            if exclusive:
                connection.execute("PRAGMA locking_mode = EXCLUSIVE")
            _upgrade(connection, path, schema)
            # A commit then costs no wait for the disk, yet survives the death of the process.
            _use_log(connection)
            connection.execute("PRAGMA synchronous = NORMAL")
        except BaseException:
            connection.close()
            raise
    return connection


def _use_log(connection: sqlite3.Connection) -> None:
    """SQLite does not wait here for another program that is opening the same new file."""
    for _ in range(20):
        with suppress(sqlite3.OperationalError):
            connection.execute("PRAGMA journal_mode = WAL")
            return
        time.sleep(0.02)
    connection.execute("PRAGMA journal_mode = WAL")


def _is_frozen(path: Path) -> bool:
    """Whether the file is read-only for this user, and nobody else is writing it."""
    is_writable = os.access(path, os.W_OK) and os.access(path.absolute().parent, os.W_OK)
    return path.exists() and not is_writable and not _log_of(path).exists()


def _log_of(path: Path) -> Path:
    return path.with_name(f"{path.name}-wal")


def make_way(path: Path) -> None:
    """Before `path` is replaced: refuse if it is in use, and leave no log to corrupt its successor."""
    if path.is_file():
        with suppress(InputError), explained(path), closing(sqlite3.connect(path, timeout=0.2)) as connection:
            connection.execute("PRAGMA journal_mode = DELETE")
    with suppress(OSError):
        _log_of(path).unlink()


def _check_present(path: Path, schema: Schema) -> None:
    try:
        size = path.stat().st_size
    except OSError as error:
        raise InputError(path, f"cannot be read: {cause_of(error)}") from error
    if path.is_dir() or not size:
        raise InputError(path, f"is {'a folder' if path.is_dir() else 'empty'}, not a {schema.noun}")


def _version(connection: sqlite3.Connection, path: Path, schema: Schema) -> int:
    foreign = InputError(path, f"is not a Euramis Desk {schema.noun}")
    try:
        kind, version, tables = connection.execute(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
        ).fetchone()
    except sqlite3.DatabaseError as error:
        if error.sqlite_errorcode == sqlite3.SQLITE_NOTADB:
            raise foreign from error
        raise
    if kind != schema.application_id and (kind or version or tables):
        raise foreign
    if version > len(schema.steps):
        raise InputError(path, f"was saved by a newer Euramis Desk (format {version}); update to open it")
    return int(version)


def _upgrade(connection: sqlite3.Connection, path: Path, schema: Schema) -> None:
    version = _version(connection, path, schema)
    if version == len(schema.steps):
        return
    if version:
        with closing(sqlite3.connect(path.with_name(f"{path.name}.v{version}.bak"))) as backup:
            connection.backup(backup)
    with transaction(connection, path):
        # Another process may have done the work while this one waited for the lock.
        for step in schema.steps[_version(connection, path, schema) :]:
            for statement in _statements(step):
                connection.execute(statement)
        connection.execute(f"PRAGMA application_id = {schema.application_id}")
        connection.execute(f"PRAGMA user_version = {len(schema.steps)}")


def _statements(script: str) -> Iterator[str]:
    """Split a script, because `executescript` would commit the open transaction."""
    statement = ""
    for piece in script.split(";"):
        statement += piece + ";"
        if sqlite3.complete_statement(statement):
            yield statement
            statement = ""
