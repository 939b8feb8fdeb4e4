"""What a manager does on the server: creating a memory, and choosing its writers or members."""

from collections.abc import Callable, Sequence
from typing import Protocol, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QLineEdit, QListWidget, QListWidgetItem, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.catalog import Catalog
from euramis_desk.memory.server.levels import Description, Level

from ..messages import reported
from ..widgets import Dialog, choice_box, label, named

T = TypeVar("T")

LEVELS = {
    Level.GROUP: "Group",
    Level.REFERENCE: "Reference",
    Level.VIRTUAL: "Virtual group",
    Level.PERSONAL: "Personal",
}


class Ask(Protocol):
    def __call__(self, question: Callable[[Catalog], T]) -> T: ...


class NewMemoryDialog(Dialog):
    def __init__(self, parent: QWidget, server: Address, ask: Ask) -> None:
        super().__init__(parent, "New Shared Memory", "Create")
        self._server, self._ask = server, ask
        self.name = named("Name", QLineEdit())
        self.level = choice_box("Level", [one for one in LEVELS.items() if one[0] is not Level.PERSONAL])
        form = QFormLayout()
        form.addRow("&Name", self.name)
        form.addRow("&Level", self.level)
        note = (
            "You will be its manager, and all colleagues can search it. A group or reference memory is "
            "filled by harvesting. A virtual group shows its members' memories as one."
        )
        self.fill(form, label(note, muted=True, wrap=True))
        self.setMinimumWidth(440)

    def accept(self) -> None:
        name, level = self.name.text().strip(), Level(self.level.currentData())
        with reported(self):
            if not self._server.named(name).fragment:
                raise DeskError("Give the memory a name.")
            self._ask(lambda catalog: catalog.create(name, level))
            super().accept()


class PeopleDialog(Dialog):
    def __init__(self, parent: QWidget, memory: Description, known: Sequence[Description], ask: Ask) -> None:
        self._memory, self._ask, self._is_virtual = memory, ask, memory.level is Level.VIRTUAL
        if self._is_virtual:
            title, self._before = f"Members of {memory.name}", memory.members
            offered = [one.name for one in known if one.level is not Level.VIRTUAL]
        else:
            title = f"Who May Write to {memory.name}"
            self._before = ask(lambda catalog: catalog.writers(memory.name))
            offered = [
                one.name for one in known if one.level is Level.PERSONAL and one.name != memory.manager
            ]
        super().__init__(parent, title, "Save")
        self.list = named(title, QListWidget())
        for name in sorted({*offered, *self._before}):
            item = QListWidgetItem(name, self.list)
            item.setCheckState(Qt.CheckState.Checked if name in self._before else Qt.CheckState.Unchecked)
        note = "Tick the memories that it shows." if self._is_virtual else "Tick who may write, besides you."
        self.fill(label(note), self.list)
        self.resize(400, 360)

    def accept(self) -> None:
        items = map(self.list.item, range(self.list.count()))
        name, ticked = (
            self._memory.name,
            {one.text() for one in items if one.checkState() is Qt.CheckState.Checked},
        )

        def save(catalog: Catalog) -> None:
            if self._is_virtual:
                catalog.set_members(name, list(ticked))
            else:
                catalog.allow(name, *ticked.difference(self._before), writing=True)
                catalog.allow(name, *set(self._before) - ticked, writing=False)

        with reported(self):
            self._ask(save)
            super().accept()
