"""What the tables in dialogs and in the manager have in common: their look, and a hint while empty."""

from collections.abc import Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QTableView

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
ROOT = QModelIndex()
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter

_HINT_MARGIN = 24


class FlatModel(QAbstractTableModel):
    """Titled columns. A subclass adds `row_count` and `data`."""

    titles: Sequence[str] = ()

    def row_count(self) -> int:
        raise NotImplementedError

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self.row_count()

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        is_title = orientation == Qt.Orientation.Horizontal and role == Role.DisplayRole
        return self.titles[section] if is_title and section < len(self.titles) else None


class PlainTable(QTableView):
    """Whole rows are chosen, and Tab leaves the table."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.hint = ""
        self.setAccessibleName(name)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setDefaultAlignment(LEFT)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setAutoFillBackground(True)

    @property
    def chosen_rows(self) -> list[int]:
        ranges = self.selectionModel().selection().toList()
        return sorted({row for part in ranges for row in range(part.top(), part.bottom() + 1)})

    def go_to(self, row: int) -> None:
        """Or to the nearest that there is."""
        if count := self.model().rowCount():
            self.setCurrentIndex(self.model().index(max(0, min(row, count - 1)), 0))

    def say(self, hint: str) -> None:
        """What to show while there are no rows."""
        self.hint = hint
        self.setAccessibleDescription("" if self.model().rowCount() else hint)
        self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.model().rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setFont(self.horizontalHeader().font())  # the rows may have that of the texts
                painter.setPen(self.palette().color(QPalette.ColorRole.PlaceholderText))
                room = self.viewport().rect().adjusted(_HINT_MARGIN, 0, -_HINT_MARGIN, 0)
                painter.drawText(room, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.hint)
