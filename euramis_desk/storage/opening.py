"""Opening a project, memory or glossary file: the file itself, or a private copy where it is only read."""

import threading
import weakref
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from euramis_desk.errors import FileError, InputError, StorageError, cause_of
from euramis_desk.storage import recovery
from euramis_desk.storage.connections import IN_USE, READ_ONLY, explained
from euramis_desk.storage.database import Database
from euramis_desk.storage.following import FollowedFile
from euramis_desk.storage.schema import Schema
from euramis_desk.storage.whereabouts import identity, may_write

# A process opens a file once, since SQLite cannot hold it under its former name and its new one together.
_open: weakref.WeakSet[Database] = weakref.WeakSet()
_listing = threading.Lock()


def open_database(
    path: Path, schema: Schema, *, create: bool = False, exclusive: bool = False, read_only: bool = False
) -> Database:
    """Open `path` at the newest format version.

    An `exclusive` file stays locked against other programs. With `read_only`, and for a file that this user
    may not write, a copy is opened, which no writer can disturb.
    """
    already = open_here(path)
    is_new = create and not (path.exists() and path.stat().st_size)
    if not is_new:
        _check_present(path, schema)
        if read_only or not may_write(path.resolve()):
            return _open_copy(path, schema, READ_ONLY)
    if already and already.file.schema is schema and not exclusive and already.share():
        return already
    try:
        database = Database(_opened(path, path.resolve(), schema, exclusive))
    except StorageError as error:
        if is_new or error.cause == IN_USE:
            raise
        return _open_copy(path, schema, error.cause)  # such as on a full disk
    with _listing:
        _open.add(database)
    return database


def open_here(path: Path) -> Database | None:
    """The database as which this process has the file open, if it has."""
    with _listing:
        databases = [database for database in _open if database.file.opened]
    wanted = identity(path)
    if wanted and not wanted[1]:  # some drives on Windows give every file the inode 0
        databases = [database for database in databases if database.file.real == path.resolve()]
    for database in databases:
        handle = database.file.opened
        if (
            handle
            and (handle.identity == wanted or handle.path == path.resolve())
            and not handle.is_unchanged
        ):
            with suppress(FileError):
                database.check()
        if wanted and (handle := database.file.opened) and handle.identity == wanted:
            return database
    return None


def _opened(path: Path, real: Path, schema: Schema, exclusive: bool) -> FollowedFile:
    try:
        with explained(path):
            return FollowedFile(path, real, schema, exclusive=exclusive)
    except FileError as error:
        error.path = path  # and not that of its copy
        raise


def _open_copy(path: Path, schema: Schema, refusal: str) -> Database:
    with ExitStack() as stack:
        try:
            folder = stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True))
            copy = Path(folder, "copy").resolve()
            if database := open_here(path):
                database.copy_to(copy)
            else:
                recovery.copy_with_log(path.resolve(), copy)
        except OSError as error:
            raise InputError(path, f"cannot be read: {cause_of(error)}") from error
        database = Database(_opened(path, copy, schema, exclusive=False), refusal)
        database.resources.push(stack.pop_all())
    return database


def _check_present(path: Path, schema: Schema) -> None:
    try:
        size = path.stat().st_size
    except OSError as error:
        raise InputError(path, f"cannot be read: {cause_of(error)}") from error
    if path.is_dir() or not size:
        raise InputError(path, f"is {'a folder' if path.is_dir() else 'empty'}, not a {schema.noun}")
