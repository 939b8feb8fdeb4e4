"""The line to the server, over which a local copy is kept in step."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import psycopg

from euramis_desk.errors import DeskError
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.catalog import Catalog
from euramis_desk.memory.server.connection import connect, explained
from euramis_desk.memory.server.copy import Copy
from euramis_desk.memory.server.levels import Level
from euramis_desk.memory.server.remote import Mark, Remote, Rewound
from euramis_desk.memory.server.status import State
from euramis_desk.memory.server.trouble import Busy, PasswordNeeded, Refused, Silent, Unreachable
from euramis_desk.memory.server.watchful import Connection
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr

POLL_SECONDS = 1.0
RETRY_SECONDS = 3.0
_CLOSING_SECONDS = 3.0


class Line:
    """A thread of its own fetches the colleagues' changes and sends the user's."""

    def __init__(self, address: Address, copy: Copy) -> None:
        self._address, self._copy = address, copy
        self._connection: Connection | None = None
        self.trouble: DeskError | None = None  # in the latest exchange
        self._talking, self._hanging_up = threading.Lock(), threading.Lock()
        self._wanted, self._closing = threading.Event(), False
        self._thread = threading.Thread(target=self._follow, name=f"follow {address}", daemon=True)

    @property
    def state(self) -> State:
        if self.trouble is None:
            return State.CONNECTED
        if isinstance(self.trouble, PasswordNeeded):
            return State.PASSWORD
        return State.AWAY if isinstance(self.trouble, Unreachable) else State.REFUSED

    def start(self) -> None:
        self._thread.start()

    def wake(self) -> None:
        self._wanted.set()

    def close(self) -> None:
        """Give what waits a last chance, but do not hang on a server that is away or silent."""
        self._closing = True
        self.wake()
        if not self._thread.is_alive():
            self._hang_up()
        elif self.trouble is None:
            self._thread.join(_CLOSING_SECONDS)
            with self._hanging_up:
                if self._connection:
                    self._connection.cut()

    def provide(self) -> None:
        """Create the database and the memory, as far as they are missing."""
        with self._talking, self._noting_trouble():
            self._connection = connect(self._address, create=True)
            Catalog(self._connection, self._address).provide(self._address.name)

    def synchronize(self, monitor: Monitor = SILENT) -> None:
        with self._talking, self._noting_trouble():
            connection = self._connected()
            self._fetch(connection, monitor)
            with suppress(Busy), explained(self._address):  # it will do later
                self._send(Remote(connection, self._address.name))

    @contextmanager
    def writing(self) -> Iterator[Remote]:
        """A transaction on the server, during which the copy is up to date."""
        self.synchronize()
        with self._talking, explained(self._address):
            if refusal := self._copy.refusal():
                raise Refused(str(self._address), refusal)
            remote = Remote(self._connected(), self._address.name)
            with remote.turn(brief=False):
                self._pull(remote)
                yield remote

    def _follow(self) -> None:
        while not self._closing:
            # Trying a wrong password again and again can lock an account.
            pauses = {State.CONNECTED: POLL_SECONDS, State.PASSWORD: None}
            self._wanted.wait(pauses.get(self.state, RETRY_SECONDS))
            self._wanted.clear()
            with suppress(DeskError):
                if not self._closing:
                    self.synchronize()
        with suppress(DeskError):
            if self.trouble is None and self._copy.counts()[0]:
                self.synchronize()
        with self._talking:
            self._hang_up()

    @contextmanager
    def _noting_trouble(self) -> Iterator[None]:
        try:
            with explained(self._address):
                yield
        except DeskError as error:
            self.trouble = error
            raise
        self.trouble = None

    def _connected(self) -> Connection:
        if (former := self._connection) and not former.closed:
            with suppress(psycopg.OperationalError):  # the server may have been restarted since
                former.execute("")
                return former
            if former.is_cut:
                raise Silent(str(self._address), "the server has stopped answering")
        self._hang_up()
        self._connection = connect(self._address)
        return self._connection

    def _hang_up(self) -> None:
        with self._hanging_up:
            if self._connection:
                self._connection.close()
            self._connection = None

    def _fetch(self, connection: Connection, monitor: Monitor) -> None:
        catalog = Catalog(connection, self._address)
        memory = catalog.describe(self._address.name)
        self._copy.describe(memory)
        members = [memory.name]
        if memory.level is Level.VIRTUAL:
            members = sorted({*memory.members} & {*catalog.names()})
        for member, mark in self._copy.marks().items():
            if member not in members:
                self._copy.forget(member, mark)
        for member in members:
            self._pull(Remote(connection, member), monitor)

    def _pull(self, remote: Remote, monitor: Monitor = SILENT) -> None:
        done = total = 0
        while True:
            mark = self._copy.marks().get(remote.name, Mark())
            try:
                page = remote.page(mark)
            except Rewound:
                self._copy.forget(remote.name, mark)
                continue
            if page is None:
                self._copy.note_complete(remote.name, mark)
                return
            if done:
                total = total or done + remote.count_changed(mark)
                stage = tr("Copying {name} from the server", name=remote.name)
                monitor.progress(stage, min(1, done / max(total, 1)))
            self._copy.take(remote.name, mark, page)
            done += len(page.units)

    def _send(self, remote: Remote) -> None:
        if not self._copy.counts()[0]:
            return
        if refusal := self._copy.refusal():
            raise Refused(str(self._address), refusal)
        with remote.turn(brief=True):
            self._pull(remote)
            rejections = remote.offer(*self._copy.dispatch())
        self._copy.reject(rejections)
        self._pull(remote)
