"""A memory on a server, seen through its local copy."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import chain, islice
from pathlib import Path

from euramis_desk.errors import Advised, FileError, InputError
from euramis_desk.memory.records import Change, Record
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.copy import Copy
from euramis_desk.memory.server.ledger import Ledger
from euramis_desk.memory.server.line import Line
from euramis_desk.memory.server.status import Choice, Clash, State, Status
from euramis_desk.memory.server.trouble import Refused, Unreachable
from euramis_desk.memory.sqlite_store import SqliteStore
from euramis_desk.memory.sqlite_writer import Writer
from euramis_desk.memory.store import Conflict
from euramis_desk.monitor import Monitor

# The server has not seen the present state of a unit in the queue, so a change to it goes the same way.
_NOT_QUEUED = "(SELECT * FROM touched WHERE unit NOT IN (SELECT unit FROM queue))"


class SharedStore(SqliteStore):
    """Implements `Store`. Reading never asks the server, and neither does confirming, which joins a queue.

    A larger write is worked out on the copy, by the rules of a memory file, and is kept there only if
    the server takes all of it.
    """

    def __init__(self, address: Address, path: Path, monitor: Monitor) -> None:
        """On closing, `monitor` is warned of translations that are set aside."""
        self.address, self.copy, self._monitor = address, Copy(path, address), monitor
        super().__init__(path, title=str(address))
        self.line = Line(address, self.copy)

    def close(self) -> None:
        self.line.close()
        with suppress(FileError):
            if count := self.status().set_aside:
                warning = f"{self.address}: translations that are set aside, and not on the server: {count}"
                self._monitor.warn(Advised(warning, "`euramis team status` lists them"))
        self.copy.close()
        super().close()

    def refusal(self) -> str:
        return self.copy.refusal()

    def status(self) -> Status:
        trouble = self.line.trouble
        cause = trouble.cause if isinstance(trouble, FileError) else str(trouble or "")
        return Status(self.line.state, cause, *self.copy.counts())

    def put(self, record: Record, origin: str, key: str | None) -> int:
        with self._queueing():
            return self.copy.put(record, origin, key)

    def revise(self, changes: Iterable[Change], label: str) -> int:
        """A change to one unit can wait for the server, as a confirmed translation does."""
        rest = iter(changes)
        first = list(islice(rest, 2))
        if len(first) > 1:
            return super().revise(chain(first, rest), label)
        self._try_exchange()  # so that a colleague's edit is a `Conflict` now, and not a clash later
        with self._queueing():
            count = self.copy.revise(first, label)
        self._try_exchange()
        return count

    def settle(self, clash: Clash, choice: Choice) -> None:
        if choice is Choice.THEIRS:
            return self.copy.settle(clash, choice)
        with self._queueing():
            return self.copy.settle(clash, choice)

    def retry(self, numbers: Iterable[int]) -> None:
        """Send translations that are set aside again: now, or when the server is back."""
        with self._queueing():
            self.copy.retry(numbers)
        self._try_exchange()

    def compact(self) -> None:
        self.copy.compact()

    def _try_exchange(self) -> None:
        if self.line.state is State.CONNECTED:
            with suppress(Unreachable, Refused):
                self.line.synchronize()

    @contextmanager
    def _queueing(self) -> Iterator[None]:
        if refusal := self.refusal():
            raise Refused(str(self.address), refusal)
        try:
            yield
        except UnicodeEncodeError as error:  # not even the copy can hold a lone surrogate
            cause = f"cannot hold U+{ord(error.object[error.start]):04X}, which is half of a character"
            raise InputError(str(self.address), cause) from error
        if self.line.state is State.CONNECTED:
            self.line.wake()

    @contextmanager
    def _transaction(self) -> Iterator[Writer]:
        with ExitStack() as server:
            remote = server.enter_context(self.line.writing())
            with super()._transaction() as writer:
                ledger, directional = Ledger(writer, remote.name), writer.directional
                ledger.watch()
                yield writer
                ledger.link_touched()
                ledger.release_touched()
                origins, units = ledger.outgoing(_NOT_QUEUED)
                remote.add_origins(origins)
                if not remote.write(units):
                    raise Conflict(f"{self.address}: a unit was changed meanwhile, so nothing was written")
                if writer.directional != directional:
                    remote.set_directional(writer.directional)
                ledger.advance(remote.end_of_own(ledger.mark))
                server.close()  # commits. Should the copy then fail to, it will fetch these changes.
