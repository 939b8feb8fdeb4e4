"""Choosing among the memories of a server."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialogButtonBox, QLineEdit, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.memory.server import passwords
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.catalog import Catalog, open_catalog
from euramis_desk.memory.server.levels import Description, Level
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

from ..kit.messages import reported
from ..kit.settings import Setting
from ..kit.widgets import STRETCH, Dialog, across, button, label, named
from ..memory.table import Line, Table
from .entry import wait_for_server
from .managing import LEVELS, NewMemoryDialog, PeopleDialog

T = TypeVar("T")

SERVER = Setting("team/server", "")
_HINT = tr("Enter the address that your administrator gave you.")
_PEOPLE_TIP = tr("Who may write to a memory that you manage, or who is a member of it")
_TITLES = (tr("Memory"), tr("Level"), tr("Manager"), tr("Your rights"))


class ServerDialog(Dialog):
    def __init__(self, parent: QWidget, verb: str, *, several: bool, writing: bool) -> None:
        super().__init__(parent, tr("Shared Memories"), verb)
        self._writing, self._server = writing, Address("", "", "")
        self.locations: list[str] = []
        self.address = named(tr("Server address"), QLineEdit(SERVER.get()))
        self.address.setPlaceholderText("postgresql://user@host/database")
        self.table = Table[Description](tr("Memories on the server"), sortable=False)
        if not several:
            self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.new_button = button(tr("&New…"), self._create)
        self.people_button = button(tr("&People…"), self._manage)
        self.people_button.setToolTip(_PEOPLE_TIP)
        title = label(tr("&Server"))
        title.setBuddy(self.address)
        top = across(title, self.address, button(tr("C&onnect"), self._connect))
        top.setStretch(1, 1)
        self.fill(top, self.table, across(self.new_button, self.people_button, STRETCH))
        self.resize(720, 440)
        self.address.textEdited.connect(lambda: self._show(None))
        self.table.selectionModel().selectionChanged.connect(lambda: self._follow())
        self.table.doubleClicked.connect(self.accept)
        self._show(None)
        if self.address.text():
            QTimer.singleShot(0, self, self._connect)

    def accept(self) -> None:
        """Enter connects first, and then takes what is selected."""
        if not self.table.lines:
            self._connect()
            return
        with reported(self):
            chosen = sorted(self.table.chosen, key=lambda memory: bool(memory.refusal))
            if not chosen:
                raise DeskError(tr("Select a memory from the list."))
            if self._writing and chosen[0].refusal:
                raise DeskError(f"{chosen[0].name}: {chosen[0].refusal}.")
            self.locations = [str(self._server.named(memory.name)) for memory in chosen]
            super().accept()

    def _ask(self, question: Callable[[Catalog], T]) -> T:
        def work(_: Monitor) -> T:
            with open_catalog(self._server) as catalog:
                return question(catalog)

        return wait_for_server(self, tr("Asking the server"), work)

    def _connect(self) -> None:
        with reported(self):
            typed = self.address.text().strip()
            if not typed:
                raise DeskError(_HINT)
            address = passwords.take_address(typed if "://" in typed else f"postgresql://{typed}")
            self._server = address.named("")
            self.address.setText(address.server)
            self._list(address.name)
            SERVER.set(address.server)

    def _list(self, current: str) -> None:
        def work(monitor: Monitor) -> list[Description]:
            with open_catalog(self._server) as catalog:
                return list(catalog.memories(monitor))

        memories = wait_for_server(self, tr("Asking the server"), work)
        memories.sort(key=_rank)
        self._show(memories)
        self.table.go_to(next((row for row, one in enumerate(memories) if one.name == current), 0))
        self.table.setFocus()

    def _show(self, memories: list[Description] | None) -> None:
        """None until a server has answered."""
        self.table.show_lines(_TITLES, map(_line, memories or ()), wide=(0, 1))
        self.table.say(_HINT if memories is None else tr("This database has no memories yet."))
        self.new_button.setEnabled(memories is not None)
        self._follow()

    def _follow(self) -> None:
        chosen = self.table.chosen
        is_managed = len(chosen) == 1 and chosen[0].may_manage and chosen[0].level is not Level.PERSONAL
        self.people_button.setEnabled(is_managed)
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(
            bool(chosen) or not self.table.lines
        )

    def _create(self) -> None:
        dialog = NewMemoryDialog(self, self._server, self._ask)
        with reported(self):
            if dialog.ask():
                self._list(dialog.name.text().strip())

    def _manage(self) -> None:
        (memory,) = self.table.chosen
        with reported(self):
            if PeopleDialog(self, memory, [line.item for line in self.table.lines], self._ask).ask():
                self._list(memory.name)


def _line(memory: Description) -> Line[Description]:
    level = LEVELS[memory.level] + (f" ({', '.join(memory.members)})" if memory.members else "")
    manager = "" if memory.level is Level.PERSONAL else memory.manager
    rights = tr("Search only") if memory.refusal else tr("Search and write")
    return Line(memory, (memory.name, level, manager, rights))


def _rank(memory: Description) -> tuple[bool, bool]:
    """One's own memory, then the groups', then the colleagues'."""
    return memory.name != memory.user, memory.level is Level.PERSONAL
