"""What the manager's tabs have in common."""

from typing import Any

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from euramis_desk.words import tr

from ..memory.table import Table
from .parts import Part
from .session import Session

EMPTY = tr("This memory is empty. Import a TMX or another bilingual file, or drop one here.")
NOT_COUNTED = tr("Not counted yet. View ▸ Refresh counts the units.")


class Page(QWidget):
    """Only the page in front follows changes; `catch_up` does that."""

    changed = Signal()  # which commands are possible
    menu_requested = Signal(QPoint)
    units_wanted = Signal(object, str)  # with a Scope, and the title of its document or import

    table: Table[Any]
    search: QLineEdit

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.shown_state: object = None

    def watch(self, table: Table[Any]) -> None:
        table.selectionModel().selectionChanged.connect(self.changed)
        table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        table.customContextMenuRequested.connect(
            lambda point: self.menu_requested.emit(table.viewport().mapToGlobal(point))
        )

    def narrow(self, sought: str) -> None:
        self.table.narrow(sought)
        self.changed.emit()

    def catch_up(self) -> None:
        if self.shown_state != (state := self.session.state):
            self.shown_state = state
            self.refresh()

    def refresh(self) -> None:
        raise NotImplementedError

    @property
    def part(self) -> Part | None:
        """What the user has picked out here."""
        raise NotImplementedError

    def show_units(self) -> None:
        if part := self.part:
            (scope,) = part.scopes
            self.units_wanted.emit(scope, "" if scope.filter else part.title)
