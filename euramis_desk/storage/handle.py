"""The connections to one file, which notice what others do to it."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from enum import Enum, auto
from pathlib import Path
from typing import BinaryIO

from euramis_desk.errors import DamagedFile, StorageError
from euramis_desk.held_files import holding
from euramis_desk.storage import recovery, stamps, wal
from euramis_desk.storage.connections import connect, use_log
from euramis_desk.storage.schema import Schema
from euramis_desk.storage.whereabouts import Signature, identity, moved_to, signature, size_of

_WAIT_FOR_READERS = 100  # milliseconds


class Fate(Enum):
    """What has happened to an open file."""

    UNCHANGED = auto()
    TOUCHED = auto()  # it is still this file, though another program may have added to it
    MOVED = auto()  # it or its log
    GONE = auto()
    REPLACED = auto()  # another file has its name
    OVERWRITTEN = auto()  # another file's content was written into it


class Overwritten(StorageError):
    """Another file was copied over this one during a transaction, which was therefore given up."""


class Handle:
    """An open file. Most errors are SQLite's own, and the caller sees to it that threads take turns."""

    def __init__(self, path: Path, schema: Schema, title: Path, *, exclusive: bool) -> None:
        """Open `path`, which has no symbolic link in it, at the newest format. Errors call it `title`."""
        self.path, self._title, self._exclusive = path, title, exclusive
        self._log_path = wal.log_of(path)
        recovery.recover(path)
        with ExitStack() as stack:
            self.reader = self.writer = stack.enter_context(closing(connect(path, exclusive=exclusive)))
            version = schema.version_of(self.reader, title)
            stack.enter_context(holding(path, schema.application_id))
            ((page_size,),) = self.reader.execute("PRAGMA page_size")
            if path.stat().st_size % page_size and not wal.read_file(self._log_path).offsets:
                raise DamagedFile(title)  # SQLite would read the missing end of a page as zeros
            use_log(self.reader)
            if not exclusive:  # so that no read waits for a write
                self.writer = stack.enter_context(closing(connect(path)))
                use_log(self.writer)
            self._latest = stamps.read(self.reader)[0]  # of all that was seen or written here
            # By its descriptor, the log stays within reach whatever happens to its name.
            self._log = os.open(self._log_path, os.O_RDWR | getattr(os, "O_BINARY", 0))
            stack.callback(os.close, self._log)
            self._note_state()
            self.needs_flush = bool(size_of(self._log))  # after a crash
            if version < len(schema.steps):
                if version and title.resolve() == path:
                    self.copy_to(wal.log_of(path, f".v{version}.bak"))
                with self.transaction(always=True):
                    schema.migrate(self.writer, title)
                self.flush()
            self._resources = stack.pop_all()

    def close(self, fate: Fate) -> None:
        """A file that is no longer where or what it was leaves no log for its successor."""
        if fate is Fate.OVERWRITTEN:
            os.ftruncate(self._log, wal.VOID_SIZE)  # closing would flush it into the other's content
        is_stray = fate not in (Fate.UNCHANGED, Fate.TOUCHED) and self._has_its_log
        self._resources.close()
        if is_stray:
            with suppress(OSError):
                recovery.remove_log(self.path)

    @contextmanager
    def transaction(self, *, always: bool = False) -> Iterator[None]:
        """A transaction that is stamped if it changes a row, or `always`."""
        self.writer.execute("BEGIN IMMEDIATE")
        try:
            if self.fate()[0] is Fate.TOUCHED:  # by the program that was waited for
                self._note_state()
            changes = self.writer.total_changes
            yield
            stamp = stamps.add(self.writer) if always or self.writer.total_changes > changes else None
            self._log_seen = signature(self._log)  # a long transaction has begun to fill it
            if self.fate()[0] is Fate.OVERWRITTEN:
                raise Overwritten(self._title, "was replaced just now, so this change was not written")
            self.writer.commit()
        except BaseException:
            self.writer.rollback()
            raise
        finally:
            self._log_seen = signature(self._log)
        if stamp:
            self._latest, self.needs_flush = stamp, True
        if self.writer is not self.reader:
            self.writer.execute("PRAGMA shrink_memory")  # an import may have filled a large cache

    def copy_to(self, target: Path) -> None:
        with closing(sqlite3.connect(target)) as copy:
            self.reader.backup(copy)

    def log(self) -> BinaryIO:
        return os.fdopen(os.dup(self._log), "rb")

    def sync_log(self) -> None:
        """Do the longer part of a flush. Other threads may write meanwhile."""
        with suppress(OSError):
            os.fsync(self._log)

    def flush(self) -> None:
        """Move the log into the file and sync it. If a reader is in the way, `needs_flush` stays true."""
        self.writer.execute(f"PRAGMA busy_timeout = {_WAIT_FOR_READERS}")
        _, logged, flushed = self.writer.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()
        self.needs_flush = not logged == flushed >= 0
        self._log_seen, now = signature(self._log), signature(self.path)
        if self.fate()[0] is Fate.TOUCHED:
            self._note_state(now)

    @property
    def is_unchanged(self) -> bool:
        return signature(self.path) == self._seen and self._has_its_log

    def fate(self) -> tuple[Fate, Path]:
        """What has happened to the file since it was last seen, and where it is."""
        if self.is_unchanged:
            return Fate.UNCHANGED, self.path
        if (there := identity(self.path)) not in (None, self.identity):
            return Fate.REPLACED, self.path
        place = self.path if there else self.identity and moved_to(self.identity, self.path)
        if not place:
            return Fate.GONE, self.path
        if self._is_continued(place):
            return (Fate.TOUCHED if place == self.path and self._has_its_log else Fate.MOVED), place
        return (Fate.OVERWRITTEN, place) if identity(place) == self.identity else self.fate()

    def is_held_by(self, path: Path) -> bool:
        """Whether the file at `path` has all that was seen or written here, and if exclusive, no more."""
        found = stamps.of_file(path)
        return self._latest != stamps.UNSTAMPED and self._latest in (found[:1] if self._exclusive else found)

    def leads_on_from(self, path: Path) -> bool:
        """Whether the log may be flushed into the file at `path`."""
        newest = stamps.of_file(path)[:1]
        return bool(newest) and (newest == self.flushed or newest[0] in self._logged())

    def _is_continued(self, path: Path) -> bool:
        """Whether the content at `path` is what was last seen, or was reached from that through the log."""
        while True:
            before = signature(path)
            if self.is_held_by(path) or self.leads_on_from(path):
                return True
            # Another program may have flushed more transactions than a file has stamps.
            was_used = not self._exclusive and self._has_its_log and signature(self._log) != self._log_seen
            if (
                was_used
                and size_of(self._log) != wal.VOID_SIZE
                and not self._logged()
                and stamps.of_file(path)
            ):
                return True
            if signature(path) == before:
                return False

    @property
    def _has_its_log(self) -> bool:
        return identity(self._log_path) == self._log_identity

    def _logged(self) -> list[bytes]:
        with self.log() as file:
            return wal.read(file).stamps

    def _note_state(self, seen: Signature | None = None) -> None:
        self._seen = seen or signature(self.path)
        self.identity = self._seen and self._seen.identity
        self.flushed = stamps.of_file(self.path)[:1]  # the stamp of the file alone
        self._log_seen, self._log_identity = signature(self._log), identity(self._log)
