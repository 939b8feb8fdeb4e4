"""An open file, which is flushed soon after each write and followed when it moves."""

import sqlite3
import threading
import time
import weakref
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from euramis_desk.errors import FileError, StorageError
from euramis_desk.storage import rescue
from euramis_desk.storage.connections import IN_USE, explained
from euramis_desk.storage.following import FollowedFile
from euramis_desk.storage.handle import Fate, Handle, Overwritten
from euramis_desk.storage.notices import announce
from euramis_desk.storage.spare import Spare
from euramis_desk.storage.whereabouts import signature, size_of

PATIENCE = 30  # seconds for which a write waits for another program's
FLUSH_SECONDS = 1.0
MOST_SPARE_BYTES = 256 * 2**20  # for a file that is not exclusive; copying more would delay its flushes
_SMALL_BYTES = 16 * 2**20  # a larger memory has a spare only once it is written
_LONG_LOG_BYTES = 4 * 2**20


class Database:
    """A file that several threads and users can share. Get one from `opening.open_database`."""

    def __init__(self, file: FollowedFile, refusal: str = "") -> None:
        self.file = file
        self.refusal = refusal  # why it cannot be written, where only a copy of it is open
        self.resources = ExitStack()  # released on closing
        self._users, self._counting = 1, threading.Lock()
        self._turn = threading.Lock()  # among transactions, whose wait is limited
        self._writing = threading.RLock()
        self._reading = self._writing if file.exclusive else threading.RLock()
        self._wake = threading.Event()  # for the flusher
        self._flusher: threading.Thread | None = None
        self._is_closed = self._is_watched = self._has_warned = False
        self._was_written = self._has_news = False  # ever, and since the flusher last ran
        if file.handle.needs_flush:
            self._wake.set()
            self._start_flusher()

    @property
    def path(self) -> Path:
        return self.file.path

    def share(self) -> bool:
        """Count one more user, who must call `close`. Return False if it is too late for that."""
        with self._counting:
            self._users += bool(self._users)
            return bool(self._users)

    def close(self) -> None:
        with self._counting:
            self._users -= 1
            if self._users:
                return
        with self._writing:
            self._flush_or_warn()
            with self._reading:
                self._is_closed = True
                self.file.close()
        self._wake.set()
        if flusher := self._flusher:
            flusher.join()  # it may be making the spare, and on Windows nobody could move the file meanwhile
        self.resources.close()

    def read(self, query: str, *values: object) -> list[Any]:
        with self._reading, suppress(FileError):
            rows = self._query(query, values)
            if self.file.is_unchanged:
                return rows
        self.check()  # the rows or the error may have come from another file's content
        with self._reading:
            return self._query(query, values)

    @contextmanager
    def transaction(self, patience: float = PATIENCE) -> Iterator[sqlite3.Connection]:
        with self._in_turn(patience), ExitStack() as stack:
            try:
                stack.enter_context(self._handle().transaction())
            except Overwritten:  # while it waited for another program
                self._prepare(patience)
                stack.enter_context(self._handle().transaction())
            yield self._handle().writer

    def vacuum(self, patience: float = PATIENCE) -> None:
        with self._in_turn(patience):
            self._handle().writer.execute("VACUUM")
            with self._handle().transaction(moves_tables=True):
                pass

    def copy_to(self, target: Path) -> None:
        self.check()
        with self._reading, explained(self.path):
            self._handle().copy_to(target)

    def watch(self) -> None:
        """Follow the file also while it is not used, and keep a spare of it."""
        if not self.refusal:
            self._is_watched = True
            if size_of(self.file.real) <= _SMALL_BYTES:  # copying a large one now would slow its first page
                self._wake.set()
            self._start_flusher()

    def check(self) -> None:
        """Follow the file if something has happened to it, unless it is being written just now."""
        if not self._writing.acquire(blocking=self.file.exclusive):
            return
        try:
            if not (self._is_closed or self._is_in_transaction):
                self._follow()
        except StorageError:
            if not self.file.opened or self.file.handle.fate()[0] is Fate.OVERWRITTEN:
                raise  # otherwise it can still be read, and the next write reports the trouble
        finally:
            self._writing.release()

    @property
    def is_in_place(self) -> bool:
        """False for a file that was deleted or replaced, and could not be saved again."""
        with suppress(FileError):
            self.check()
        with self._writing:
            return self.file.is_unchanged

    def flush(self) -> None:
        """Make the file alone current, and sync it to the disk."""
        if (handle := self.file.opened) and handle.needs_flush:
            handle.sync_log()
        with self._writing, explained(self.path):
            if not self._is_closed and self._follow() and self._handle().needs_flush:
                self.file.flush()

    @property
    def _needs_flush(self) -> bool:
        return bool((handle := self.file.opened) and handle.needs_flush)

    @property
    def _is_in_transaction(self) -> bool:
        return bool(self.file.opened and self.file.handle.writer.in_transaction)

    def _handle(self) -> Handle:
        if self._is_closed:
            raise StorageError(self.path, "has been closed")
        return self.file.handle

    def _query(self, query: str, values: tuple[object, ...]) -> list[Any]:
        with explained(self.path):
            return self._handle().reader.execute(query, values).fetchall()

    def _follow(self) -> bool:
        """Return whether the file is there. The caller holds `_writing`."""
        if self.file.is_unchanged:
            return True
        with self._reading, explained(self.path):
            self._handle()
            self.file.follow()
            return self._handle().fate()[0] in (Fate.UNCHANGED, Fate.TOUCHED)

    @contextmanager
    def _in_turn(self, patience: float) -> Iterator[None]:
        if self.refusal:
            raise StorageError(self.path, self.refusal)
        if not self._turn.acquire(timeout=patience):
            raise StorageError(self.path, IN_USE)
        try:
            with self._writing, explained(self.path):
                self._prepare(patience)
                yield
                if self._handle().log_size > _LONG_LOG_BYTES:  # now, or the next keystroke would wait for it
                    self._flush_or_warn()
                if not self._was_written:
                    self._wake.set()  # at once, so that no earlier copy passes for the file of this log
                self._was_written = self._has_news = True
                self._start_flusher()
        finally:
            self._turn.release()

    def _prepare(self, patience: float) -> None:
        """Get ready for a write, which waits so long for another program's."""
        deadline = time.monotonic() + patience
        while True:
            try:
                if self._follow() or self._follow():  # a second thing may have happened meanwhile
                    break
                raise StorageError(self.path, "cannot be written: it has been moved or deleted")
            except StorageError as error:
                if error.cause != IN_USE or time.monotonic() > deadline:
                    raise
        self._handle().writer.execute(f"PRAGMA busy_timeout = {patience * 1000:.0f}")
        if not self.file.exclusive:  # a project has had its spare since it was opened
            self._renew_spare()

    def _start_flusher(self) -> None:
        with self._writing:
            if not (self._flusher and self._flusher.is_alive()):
                arguments = (weakref.ref(self), self._wake)
                self._flusher = threading.Thread(target=_tend, args=arguments, name="flusher", daemon=True)
                self._flusher.start()

    def _tend(self) -> bool:
        """Flush, and renew the spare. Return whether there may be more to do."""
        has_news, self._has_news = self._has_news, False
        self._flush_or_warn()
        if self.file.exclusive or has_news or size_of(self.file.real) <= _SMALL_BYTES:
            self._renew_spare()
        with self._writing:
            if self._is_closed or not (self._is_watched or has_news or self._needs_flush):
                self._flusher = None
            return self._flusher is not None

    def _flush_or_warn(self) -> None:
        try:
            self.flush()
            self._has_warned = False
        except FileError as error:
            if self._has_warned or error.cause == IN_USE or not self.file.opened:
                return
            self._has_warned = True
            announce((rescue.unflushed if self.file.is_unchanged else rescue.unsaved)(self.path, error))

    def _renew_spare(self) -> None:
        file, handle, spare = self.file, self.file.opened, self.file.spare
        if not (self._is_watched and handle) or (spare and [spare.stamp] == handle.flushed):
            return
        before = signature(file.real)
        if before and handle.is_unchanged and (file.exclusive or before.size <= MOST_SPARE_BYTES):
            with suppress(sqlite3.DatabaseError):  # the file is changing, or there is no room for a copy
                spare = Spare(file.real)  # without the lock, so that typing goes on
                with self._writing:
                    if signature(file.real) == before and not self._is_closed:
                        file.use_spare(spare)
                    else:
                        spare.close()


def _tend(reference: "weakref.ref[Database]", wake: threading.Event) -> None:
    """The flusher's loop. Its reference is weak, so that a database that nobody closes is still freed."""
    while True:
        wake.wait(FLUSH_SECONDS)
        wake.clear()
        if not ((database := reference()) and database._tend()):
            return
        del database
