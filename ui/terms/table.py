"""A long table of short texts, with a field that filters it."""

from collections.abc import Callable, Sequence
from html import escape
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QHeaderView, QLineEdit, QTableView

from euramis_desk.text.folding import fold

from ..widgets import named

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
Editor = Callable[[int, int, str], bool]  # given row, column and text, it says whether it took the text

_ROOT = QModelIndex()


class _Model(QAbstractTableModel):
    def __init__(self, titles: Sequence[str], edit: Editor, parent: QTableView) -> None:
        super().__init__(parent)
        self.rows: Sequence[Sequence[str]] = ()
        self.shown: list[int] = []
        self.ticked: set[int] | None = None
        self.editable_columns = len(titles)
        self._titles, self._edit = titles, edit

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.shown)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        return (
            self._titles[section]
            if (orientation, role) == (Qt.Orientation.Horizontal, Role.DisplayRole)
            else None
        )

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        if 0 <= index.column() < self.editable_columns:
            flags |= Qt.ItemFlag.ItemIsEditable
        return flags | Qt.ItemFlag.ItemIsUserCheckable if self._has_box(index) else flags

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row = self.shown[index.row()]
        if role == Role.CheckStateRole and self._has_box(index):
            return Qt.CheckState.Checked if row in (self.ticked or ()) else Qt.CheckState.Unchecked
        if role == Role.ToolTipRole:
            return f"<qt>{escape(text)}" if (text := self.rows[row][index.column()]) else None
        return self.rows[row][index.column()] if role in (Role.DisplayRole, Role.EditRole) else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        row = self.shown[index.row()]
        if role == Role.CheckStateRole and self.ticked is not None:
            self.ticked ^= {row}
        elif not self._edit(row, index.column(), value):
            return False
        self.dataChanged.emit(index, index)
        return True

    def _has_box(self, index: Index) -> bool:
        return self.ticked is not None and index.column() == 0


class Table(QTableView):
    """Rows are known by their numbers among all rows, whatever the filter shows."""

    def __init__(self, name: str, titles: Sequence[str], edit: Editor) -> None:
        super().__init__()
        self.filter = named("Find", QLineEdit(placeholderText="Find", clearButtonEnabled=True))
        self.content = _Model(titles, edit, self)
        self.admits: Callable[[int], bool] = lambda _: True
        self.setAccessibleName(name)
        self.setModel(self.content)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.horizontalHeader().setHighlightSections(False)
        self.filter.textChanged.connect(lambda: self.show_rows(self.content.rows))

    @property
    def selected_rows(self) -> list[int]:
        ranges = self.selectionModel().selection().toList()
        return [row for each in ranges for row in self.content.shown[each.top() : each.bottom() + 1]]

    def show_rows(self, rows: Sequence[Sequence[str]]) -> None:
        wanted, content, current = fold(self.filter.text().strip()), self.content, self.currentIndex().row()
        content.beginResetModel()
        content.rows = rows
        content.shown = [
            at
            for at, row in enumerate(rows)
            if self.admits(at) and (not wanted or wanted in fold("\n".join(row)))
        ]
        content.endResetModel()
        self.setCurrentIndex(content.index(min(max(current, 0), len(content.shown) - 1), 0))
