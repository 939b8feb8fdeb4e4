"""The connections to one file, which notice what others do to it."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from enum import Enum, auto
from pathlib import Path
from typing import BinaryIO

from euramis_desk.errors import DamagedFile, StorageError
from euramis_desk.held_files import holding, is_free, lock
from euramis_desk.storage import recovery, rescue, stamps, wal
from euramis_desk.storage.connections import IN_USE, connect, use_log
from euramis_desk.storage.evidence import Evidence, gather
from euramis_desk.storage.schema import Schema
from euramis_desk.storage.whereabouts import Signature, identity, moved_to, signature, size_of

_WAIT_FOR_READERS = 100  # milliseconds
_SETTLING_SECONDS = 0.2


class Fate(Enum):
    """What has happened to an open file."""

    UNCHANGED = auto()
    TOUCHED = auto()  # it is still this file, though another program may have added to it
    MOVED = auto()  # it or its log
    GONE = auto()
    REPLACED = auto()  # another file has its name
    OVERWRITTEN = auto()  # another file's content was written into it


class Overwritten(StorageError):
    """Another version took the file's place during a transaction, which was therefore given up."""


class Handle:
    """An open file. Most errors are SQLite's own, and the caller sees to it that threads take turns."""

    def __init__(self, path: Path, schema: Schema, title: Path, *, exclusive: bool) -> None:
        """Open `path`, which has no symbolic link in it, at the newest format. Errors call it `title`."""
        self.path, self._title, self._exclusive = path, title, exclusive
        self._log_path, self._writer_name = wal.log_of(path), stamps.new_writer()
        with ExitStack() as stack:
            if exclusive and not is_free(self._log_path):
                raise StorageError(title, IN_USE)
            self.reader = self.writer = stack.enter_context(closing(connect(path, exclusive=exclusive)))
            version = schema.version_of(self.reader, title)
            stack.enter_context(holding(path, schema.application_id))
            ((page_size,),) = self.reader.execute("PRAGMA page_size")
            if size_of(path) % page_size and not wal.read_file(self._log_path).offsets:
                raise DamagedFile(title)  # SQLite would read the missing end of a page as zeros
            use_log(self.reader)
            if not exclusive:  # so that no read waits for a write
                self.writer = stack.enter_context(closing(connect(path)))
                use_log(self.writer)
            self._latest = stamps.read(self.reader)[0]  # of all that was seen or written here
            # By its descriptor, the log stays within reach whatever happens to its name.
            self._log = os.open(self._log_path, os.O_RDWR | getattr(os, "O_BINARY", 0))
            stack.callback(os.close, self._log)
            if exclusive:  # SQLite's own lock is lost if a file dialog of this process looks into the file
                lock(self._log)
            self._log_identity = identity(self._log)
            self.note_state()
            self.needs_flush = bool(self.log_size)  # after a crash
            if version < len(schema.steps):
                if version and title.resolve() == path:
                    rescue.back_up(path, version, self.copy_to)
                with self.transaction(moves_tables=True):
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
    def transaction(self, *, moves_tables: bool = False) -> Iterator[None]:
        """A transaction, which is stamped if it changes anything."""
        self.writer.execute("BEGIN IMMEDIATE")
        try:
            if self.fate()[0] is Fate.TOUCHED:  # by the program that was waited for
                self.note_state()
            self._refuse_if_overtaken(is_beginning=True)
            changes, tables = self.writer.total_changes, self._schema_version()
            yield
            moves_tables |= self._schema_version() != tables
            if is_changed := moves_tables or self.writer.total_changes > changes:
                stamp = stamps.add(self.writer, self._writer_name, moves_tables=moves_tables)
            self._refuse_if_overtaken(is_beginning=False)
            self.writer.commit()
        except BaseException:
            self.writer.rollback()
            raise
        if is_changed:
            self._latest, self.needs_flush = stamp, True
        if self.writer is not self.reader:
            self.writer.execute("PRAGMA shrink_memory")  # an import may have filled a large cache

    def copy_to(self, target: Path) -> None:
        with closing(sqlite3.connect(target)) as copy:
            self.reader.backup(copy)

    def log(self) -> BinaryIO:
        return os.fdopen(os.dup(self._log), "rb", buffering=0)

    @property
    def log_size(self) -> int:
        return size_of(self._log)

    def sync_log(self) -> None:
        """Do the longer part of a flush. Other threads may write meanwhile."""
        with suppress(OSError):
            os.fsync(self._log)

    def flush(self) -> bool:
        """Move the log into the file and sync it. Return whether nobody else was using the log.

        If a reader is in the way, `needs_flush` stays true.
        """
        self.writer.execute(f"PRAGMA busy_timeout = {_WAIT_FOR_READERS}")
        try:
            is_busy, logged, flushed = self.writer.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()
        finally:
            now = signature(self.path)
            if self.fate()[0] is Fate.TOUCHED:
                self.note_state(now)
        self.needs_flush = not logged == flushed >= 0
        return not is_busy

    def note_state(self, seen: Signature | None = None) -> None:
        """Accept the file as it is now."""
        self._seen = seen or signature(self.path)
        self.identity = self._seen and self._seen.identity
        self.flushed = stamps.of_file(self.path)[:1]  # the stamp of the file alone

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
        return found[:1] == [self._latest] if self._exclusive else stamps.includes(found, self._latest)

    def leads_on_from(self, path: Path) -> bool:
        """Whether the log may be flushed into the file at `path`."""
        found = self._evidence(path)
        return found.log_fits or (bool(found.stamps) and found.stamps[:1] == self.flushed)

    def _is_continued(self, path: Path) -> bool:
        """Whether the content at `path` is what was last seen, or was reached from that through the log."""
        found = self._evidence(path)
        while not (found.stamps or found.log_fits or self._exclusive):  # it may be half written
            before = signature(path)
            time.sleep(_SETTLING_SECONDS)
            found = self._evidence(path)
            if signature(path) == before:
                break
        if found.log_fits:
            return True
        if (found.log.stamps and self._has_its_log) or self.log_size == wal.VOID_SIZE:
            return False
        if self._exclusive:
            return found.stamps[:1] == [self._latest]
        return stamps.may_include(found.stamps, self._latest)

    def _refuse_if_overtaken(self, *, is_beginning: bool) -> None:
        """What a transaction has read must be this file's, and nobody may write it through another log."""
        fate, place = self.fate()
        has_other_log = fate is Fate.MOVED and (is_beginning or not self.leads_on_from(place))
        if fate is Fate.OVERWRITTEN or has_other_log:
            raise Overwritten(self._title, "was moved or replaced just now, so this change was not written")

    def _evidence(self, path: Path) -> Evidence:
        with self.log() as log:
            return gather(path, log)

    def _schema_version(self) -> int:
        return int(self.writer.execute("PRAGMA schema_version").fetchone()[0])

    @property
    def _has_its_log(self) -> bool:
        return identity(self._log_path) == self._log_identity
