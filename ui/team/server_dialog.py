"""Choosing among the memories of a server."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QAbstractItemView, QDialogButtonBox, QLineEdit, QTreeWidgetItem, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.memory.server import passwords
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.catalog import Catalog, open_catalog
from euramis_desk.memory.server.levels import Description, Level
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

from ..messages import reported
from ..settings import Setting
from ..widgets import STRETCH, Dialog, across, button, flat_tree, label, named
from .entry import wait_for_server
from .managing import LEVELS, NewMemoryDialog, PeopleDialog

T = TypeVar("T")

SERVER = Setting("team/server", "")
_HINT = tr("Enter the address that your administrator gave you.")


class ServerDialog(Dialog):
    def __init__(self, parent: QWidget, verb: str, *, several: bool, writing: bool) -> None:
        super().__init__(parent, tr("Shared Memories"), verb)
        self._writing, self._server = writing, Address("", "", "")
        self._memories: list[Description] = []
        self.address = named(tr("Server address"), QLineEdit(SERVER.get()))
        self.address.setPlaceholderText("postgresql://user@host/database")
        self.list = flat_tree(
            tr("Memories on the server"), (tr("Memory"), tr("Level"), tr("Manager"), tr("Your rights"))
        )
        if several:
            self.list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.note = label(_HINT, muted=True, wrap=True)
        self.new_button, self.people_button = (
            button(tr("&New…"), self._create),
            button(tr("&People…"), self._manage),
        )
        self.people_button.setToolTip(
            tr("Who may write to a memory that you manage, or who is a member of it")
        )
        title = label(tr("&Server"))
        title.setBuddy(self.address)
        top = across(title, self.address, button(tr("C&onnect"), self._connect))
        top.setStretch(1, 1)
        self.fill(top, self.list, self.note, across(self.new_button, self.people_button, STRETCH))
        self.resize(660, 440)
        self.address.textEdited.connect(lambda: self._show([]))
        self.list.itemSelectionChanged.connect(self._follow)
        self.list.itemDoubleClicked.connect(self.accept)
        self._show([])
        if self.address.text():
            QTimer.singleShot(0, self, self._connect)

    @property
    def locations(self) -> list[str]:
        chosen = sorted(self._chosen, key=lambda memory: (bool(memory.refusal), self._memories.index(memory)))
        return [str(self._server.named(memory.name)) for memory in chosen]

    def accept(self) -> None:
        """Enter connects first, and then takes what is selected."""
        if not self._memories:
            self._connect()
            return
        with reported(self):
            if not self._chosen:
                raise DeskError(tr("Select a memory from the list."))
            if self._writing and (memory := self._chosen[0]).refusal:
                raise DeskError(f"{memory.name}: {memory.refusal}.")
            super().accept()

    @property
    def _chosen(self) -> list[Description]:
        return [self._memories[self.list.indexOfTopLevelItem(item)] for item in self.list.selectedItems()]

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
        self._show(sorted(memories, key=_rank), current)
        self.note.setText("" if memories else tr("This database has no memories yet."))
        self.new_button.setEnabled(True)
        self.list.setFocus()

    def _show(self, memories: list[Description], current: str = "") -> None:
        self.list.clear()
        self._memories = memories
        for memory in memories:
            manager = "" if memory.level is Level.PERSONAL else memory.manager
            right = tr("Search only") if memory.refusal else tr("Search and write")
            item = QTreeWidgetItem(self.list, [memory.name, LEVELS[memory.level], manager, right])
            item.setData(1, Qt.ItemDataRole.ToolTipRole, ", ".join(memory.members))
            if memory.name == current:
                self.list.setCurrentItem(item)
        self.note.setText(_HINT)
        self.new_button.setEnabled(False)
        self._follow()

    def _follow(self) -> None:
        chosen = self._chosen
        is_managed = len(chosen) == 1 and chosen[0].may_manage and chosen[0].level is not Level.PERSONAL
        self.people_button.setEnabled(is_managed)
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(bool(chosen) or not self._memories)

    def _create(self) -> None:
        dialog = NewMemoryDialog(self, self._server, self._ask)
        with reported(self):
            if dialog.ask():
                self._list(dialog.name.text().strip())

    def _manage(self) -> None:
        (memory,) = self._chosen
        with reported(self):
            if PeopleDialog(self, memory, self._memories, self._ask).ask():
                self._list(memory.name)


def _rank(memory: Description) -> tuple[bool, bool]:
    """One's own memory, then the groups', then the colleagues'."""
    return memory.name != memory.user, memory.level is Level.PERSONAL
