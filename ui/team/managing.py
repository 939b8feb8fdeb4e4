"""What a manager does on the server: creating a memory, and choosing its writers or members."""

from collections.abc import Callable, Sequence
from typing import Protocol, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.catalog import Catalog
from euramis_desk.memory.server.levels import Description, Level
from euramis_desk.words import tr

from ..kit.messages import reported
from ..kit.widgets import Dialog, choice_box, form, label, named

T = TypeVar("T")

LEVELS = {
    Level.GROUP: tr("Group"),
    Level.REFERENCE: tr("Reference"),
    Level.VIRTUAL: tr("Virtual"),
    Level.PERSONAL: tr("Personal"),
}


class Ask(Protocol):
    def __call__(self, question: Callable[[Catalog], T]) -> T: ...


class NewMemoryDialog(Dialog):
    def __init__(self, parent: QWidget, server: Address, ask: Ask) -> None:
        super().__init__(parent, tr("New Shared Memory"), tr("Create"))
        self._server, self._ask = server, ask
        self.name = named(tr("Name"), QLineEdit())
        self.level = choice_box(tr("Level"), [one for one in LEVELS.items() if one[0] is not Level.PERSONAL])
        note = tr(
            "You will be its manager, and all colleagues can search it. A group or reference memory is "
            "filled by harvesting. A virtual memory shows its members' memories as one."
        )
        self.fill(
            form((tr("&Name"), self.name), (tr("&Level"), self.level)), label(note, muted=True, wrap=True)
        )
        self.setMinimumWidth(440)

    def accept(self) -> None:
        name, level = self.name.text().strip(), Level(self.level.currentData())
        with reported(self):
            if not self._server.named(name).fragment:
                raise DeskError(tr("Give the memory a name."))
            self._ask(lambda catalog: catalog.create(name, level))
            super().accept()


class PeopleDialog(Dialog):
    def __init__(self, parent: QWidget, memory: Description, known: Sequence[Description], ask: Ask) -> None:
        self._memory, self._ask, self._is_virtual = memory, ask, memory.level is Level.VIRTUAL
        if self._is_virtual:
            title, note = tr("Members of {name}", name=memory.name), tr("Tick the memories that it shows.")
            self._before = memory.members
            offered = [one.name for one in known if one.level is not Level.VIRTUAL]
        else:
            title, note = tr("Writers of {name}", name=memory.name), tr("Tick who may write, besides you.")
            self._before = ask(lambda catalog: catalog.writers(memory.name))
            offered = [
                one.name for one in known if one.level is Level.PERSONAL and one.name != memory.manager
            ]
        super().__init__(parent, title, tr("Save"))
        self.list = named(title, QListWidget())
        for name in sorted({*offered, *self._before}):
            item = QListWidgetItem(name, self.list)
            item.setCheckState(Qt.CheckState.Checked if name in self._before else Qt.CheckState.Unchecked)
        self.fill(label(note), self.list)
        self.resize(400, 360)

    def accept(self) -> None:
        items = map(self.list.item, range(self.list.count()))
        ticked = {one.text() for one in items if one.checkState() is Qt.CheckState.Checked}
        name = self._memory.name

        def save(catalog: Catalog) -> None:
            if self._is_virtual:
                catalog.set_members(name, list(ticked))
            else:
                catalog.allow(name, *ticked.difference(self._before), writing=True)
                catalog.allow(name, *set(self._before) - ticked, writing=False)

        with reported(self):
            self._ask(save)
            super().accept()
