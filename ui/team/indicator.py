"""The state of the shared memories, in a window's status bar."""

from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication, QMainWindow, QToolButton, QWidget

from euramis_desk.errors import Cancelled, DeskError
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.server.address import is_url
from euramis_desk.memory.server.status import State, Status
from euramis_desk.words import counted, tr

from ..kit import theme
from ..kit.messages import reported, warn
from .entry import wait_for_server

if TYPE_CHECKING:
    from euramis_desk.memory.server.store import SharedStore

_MILLISECONDS = 500
_STATES = {  # worst last
    State.CONNECTED: (tr("Connected"), "lan-connect"),
    State.AWAY: (tr("Server away"), "lan-disconnect"),
    State.REFUSED: (tr("Refused by the server"), "cancel"),
    State.PASSWORD: (tr("Password needed"), "key-outline"),
}
_CLASH = tr(
    "A colleague has changed a unit that you changed too. Your version is held back: "
    "decide under Memory ▸ Shared Memory Status."
)
_SET_ASIDE = tr(
    "The server has rejected or lost some translations. They are set aside on this computer, and all others "
    "are sent as usual: decide under Memory ▸ Shared Memory Status."
)


class Indicator(QToolButton):
    """Hidden while no shared memory is open."""

    changed = Signal()  # what the memories hold, through something that the user did here

    def __init__(self, owner: QWidget, memories: Callable[[], Iterable[Memory]]) -> None:
        super().__init__(autoRaise=True, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._memories, self._asked = memories, set[str]()
        self._clashes = self._set_aside = 0
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the keyboard stays in the text; the menu has a command
        self.setToolTip(tr("The state of your shared memories"))
        self.clicked.connect(self.show_details)
        cast(QMainWindow, owner.window()).statusBar().insertPermanentWidget(0, self)
        self.hide()
        self._timer = QTimer(self, interval=_MILLISECONDS)
        self._timer.timeout.connect(self._follow)
        self._timer.start()

    @property
    def stores(self) -> list["SharedStore"]:
        return [cast("SharedStore", memory.store) for memory in self._memories() if is_url(memory.location)]

    def show_details(self) -> None:
        from .status_dialog import StatusDialog

        StatusDialog(self.window(), self.stores).ask()
        self.changed.emit()

    def retire(self) -> None:
        self._timer.stop()
        self.hide()
        self.deleteLater()

    def _follow(self) -> None:
        stores = self.stores
        self.setVisible(bool(stores))
        if stores:
            with suppress(DeskError):  # whoever uses the memory is told
                statuses = {store: store.status() for store in stores}
                self._show(statuses.values())
                self._ask_for_passwords(store for store in stores if statuses[store].state is State.PASSWORD)

    def _show(self, statuses: Collection[Status]) -> None:
        state = max((status.state for status in statuses), key=list(_STATES).index)
        waiting, clashes = sum(one.waiting for one in statuses), sum(one.clashes for one in statuses)
        set_aside = sum(one.set_aside for one in statuses)
        text = summary(Status(state, "", waiting, clashes, set_aside))
        self.setText(text)
        self.setAccessibleName(tr("Shared memories: {state}", state=text))
        self.setIcon(theme.icon("alert-outline" if clashes or set_aside else _STATES[state][1]))
        if clashes > self._clashes:
            warn(self, _CLASH)
        if set_aside > self._set_aside:
            warn(self, _SET_ASIDE)
        self._clashes, self._set_aside = clashes, set_aside

    def _ask_for_passwords(self, stores: Iterable["SharedStore"]) -> None:
        """Once for each memory, and not across another dialog."""
        for store in stores:
            if store.address.identity not in self._asked and not QApplication.activeModalWidget():
                self._asked.add(store.address.identity)
                with reported(self):
                    try:
                        wait_for_server(self.window(), tr("Connecting"), store.line.synchronize)
                    except Cancelled:
                        self._asked.update(one.address.identity for one in self.stores)
                        return
                    self.changed.emit()


def summary(status: Status) -> str:
    waiting = status.waiting and counted(
        status.waiting, "{n} translation waiting", "{n} translations waiting"
    )
    clashes = status.clashes and counted(status.clashes, "{n} conflict", "{n} conflicts")
    set_aside = status.set_aside and counted(
        status.set_aside, "{n} translation set aside", "{n} translations set aside"
    )
    return " · ".join(part for part in (_STATES[status.state][0], waiting, clashes, set_aside) if part)
