"""Each shared memory's connection, and the translations that wait for it."""

from collections.abc import Sequence

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from euramis_desk.memory.server import keychain
from euramis_desk.memory.server.status import State, Status
from euramis_desk.memory.server.store import SharedStore
from euramis_desk.text.tags import labelled
from euramis_desk.words import tr

from ..kit.jobs import wait_for
from ..kit.messages import reported, tell
from ..kit.widgets import STRETCH, Dialog, across, button, label
from ..manager.passages import Passages
from ..memory.table import Line, Table
from .conflicts import settle_all
from .entry import wait_for_server
from .indicator import summary
from .set_aside import review_set_aside

_MILLISECONDS = 500
_LISTED = 1000
_CONNECTED = tr("Your translations are sent as you confirm them, and your colleagues' arrive within seconds.")
_PASSWORD = tr("The server wants your password. Connect Now asks for it.")
_MEANWHILE = tr(
    "You can go on: look-up uses the copy on this computer, and your translations are sent later."
)


class StatusDialog(Dialog):
    def __init__(self, parent: QWidget, stores: Sequence[SharedStore]) -> None:
        super().__init__(parent, tr("Shared Memory Status"))
        self._stores, self._shown = stores, list[Status]()
        self.table = Table[int](tr("Shared memories"), sortable=False)
        self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.table.setMaximumHeight(130)
        self.note = label(wrap=True)
        self.waiting = Table[int](tr("Translations waiting to be sent"))
        self.connect_button = button(tr("Connect &Now"), self._connect)
        self.settle_button = button(tr("&Settle Conflicts…"), self._settle)
        self.set_aside_button = button(tr("Translations Set &Aside…"), self._review)
        self.forget_button = button(tr("&Forget the Password"), self._forget)
        buttons = across(
            self.settle_button, self.set_aside_button, self.connect_button, STRETCH, self.forget_button
        )
        self.fill(self.table, self.note, self.waiting, buttons)
        self.resize(720, 500)
        self.table.selectionModel().currentRowChanged.connect(lambda: self._describe())
        Passages(self.waiting, 0, 1)
        timer = QTimer(self, interval=_MILLISECONDS)
        timer.timeout.connect(self._follow)
        self.finished.connect(timer.stop)
        timer.start()
        self._follow()

    @property
    def _store(self) -> SharedStore:
        return self._stores[self.table.currentIndex().row()]

    def _follow(self) -> None:
        statuses = [store.status() for store in self._stores]
        if statuses != self._shown:
            worst = max(
                statuses,
                key=lambda one: (one.clashes, one.set_aside, one.waiting, one.state is not State.CONNECTED),
            )
            row = self.table.currentIndex().row() if self._shown else statuses.index(worst)
            self._shown = statuses
            lines = (Line(n, (one.address.title, summary(statuses[n]))) for n, one in enumerate(self._stores))
            self.table.show_lines((tr("Memory"), tr("State")), lines, wide=(0, 1))
            self.table.go_to(row)

    def _describe(self) -> None:
        store, status = self._store, self._shown[self.table.currentIndex().row()]
        is_connected = status.state is State.CONNECTED
        trouble = _PASSWORD if status.state is State.PASSWORD else f"{store.address}: {status.cause}."
        self.note.setText(_CONNECTED if is_connected else f"{trouble}\n{_MEANWHILE}")
        self.connect_button.setEnabled(not is_connected)
        self.settle_button.setEnabled(status.clashes > 0)
        self.set_aside_button.setEnabled(status.set_aside > 0)
        lines = (
            Line(record.id, [labelled(one.text) for one in record.unit.variants.values()][:2])
            for record in store.copy.waiting(_LISTED)
        )
        self.waiting.show_lines((tr("Waiting to be sent"), tr("Translation")), lines, wide=(0, 1))
        self.waiting.say(tr("No translation is waiting to be sent."))

    def _connect(self) -> None:
        with reported(self):
            wait_for_server(self, tr("Connecting"), self._store.line.synchronize)
            for store in self._stores:
                store.line.wake()
        self._follow()

    def _settle(self) -> None:
        with reported(self):
            settle_all(self, self._store)
        self._follow()

    def _review(self) -> None:
        with reported(self):
            review_set_aside(self, self._store)
        self._follow()

    def _forget(self) -> None:
        address = self._store.address
        with reported(self):
            wait_for(
                self, tr("Forgetting the password"), lambda _: keychain.forget(address), cancellable=False
            )
            tell(self, tr("The password of {account} is forgotten.", account=address.account))
