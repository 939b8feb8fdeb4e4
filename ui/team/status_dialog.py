"""Each shared memory's connection, and the translations that wait for it."""

from collections.abc import Sequence

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from euramis_desk.memory.server import keychain
from euramis_desk.memory.server.status import State
from euramis_desk.memory.server.store import SharedStore
from euramis_desk.text.tags import plain
from euramis_desk.words import tr

from ..jobs import wait_for
from ..memory.table import Line, Table
from ..messages import reported, tell
from ..widgets import STRETCH, Dialog, across, button, flat_tree, label
from .conflicts import settle_all
from .entry import wait_for_server
from .indicator import summary

_MILLISECONDS = 500
_CONNECTED = tr("Your translations are sent as you confirm them, and your colleagues' arrive within seconds.")
_PASSWORD = tr("The server wants your password. Connect Now asks for it.")
_MEANWHILE = tr(
    "You can go on: look-up uses the copy on this computer, and your translations are sent later."
)


class StatusDialog(Dialog):
    def __init__(self, parent: QWidget, stores: Sequence[SharedStore]) -> None:
        super().__init__(parent, tr("Shared Memory Status"))
        self._stores, self._shown = stores, object()
        self.list = flat_tree(tr("Shared memories"), (tr("Memory"), tr("State")))
        self.list.setMaximumHeight(130)
        for store in stores:
            QTreeWidgetItem(self.list, [store.address.title])
        self.note = label(wrap=True)
        self.waiting = Table[int](tr("Translations waiting to be sent"))
        self.connect_button = button(tr("Connect &Now"), self._connect)
        self.settle_button = button(tr("&Settle Conflicts…"), self._settle)
        self.forget_button = button(tr("&Forget the Password"), self._forget)
        buttons = across(self.settle_button, self.connect_button, STRETCH, self.forget_button)
        self.fill(self.list, self.note, self.waiting, buttons)
        self.resize(720, 500)
        statuses = [store.status() for store in stores]
        worst = max(statuses, key=lambda one: (one.clashes, one.waiting, one.state is not State.CONNECTED))
        self.list.setCurrentIndex(self.list.model().index(statuses.index(worst), 0))
        self.list.currentItemChanged.connect(self._follow)
        timer = QTimer(self, interval=_MILLISECONDS)
        timer.timeout.connect(self._follow)
        self.finished.connect(timer.stop)
        timer.start()
        self._follow()

    @property
    def _store(self) -> SharedStore:
        return self._stores[self.list.currentIndex().row()]

    def _follow(self) -> None:
        for number, store in enumerate(self._stores):
            if item := self.list.topLevelItem(number):
                item.setText(1, summary(store.status()))
        store = self._store
        status = store.status()
        if self._shown == (shown := (store, status)):
            return
        self._shown, is_connected = shown, status.state is State.CONNECTED
        trouble = _PASSWORD if status.state is State.PASSWORD else f"{store.address}: {status.cause}."
        self.note.setText(_CONNECTED if is_connected else f"{trouble}\n{_MEANWHILE}")
        self.connect_button.setEnabled(not is_connected)
        self.settle_button.setEnabled(status.clashes > 0)
        lines = (
            Line(record.id, tuple(plain(one.text) for one in record.unit.variants.values())[:2])
            for record in store.copy.waiting()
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

    def _forget(self) -> None:
        address = self._store.address
        with reported(self):
            wait_for(
                self, tr("Forgetting the password"), lambda _: keychain.forget(address), cancellable=False
            )
            tell(self, tr("The password of {account} is forgotten.", account=address.account))
