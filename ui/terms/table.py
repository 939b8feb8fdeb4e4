"""A long table of terms that are edited in place, with a field that filters it."""

from collections.abc import Callable, Sequence
from html import escape
from typing import Any

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QHeaderView

from euramis_desk.text.folding import fold
from euramis_desk.words import tr

from ..kit import theme
from ..kit.jobs import wait_for
from ..kit.table import FlatModel, Index, PlainTable, Role
from ..kit.widgets import search_field
from .translation_field import term_font

Editor = Callable[[int, int, str], bool]  # given row, column and text, it says whether it took the text


class _Terms(FlatModel):
    def __init__(self, titles: Sequence[str], edit: Editor, parent: QObject) -> None:
        super().__init__(parent)
        self.titles, self._edit = titles, edit
        self.rows: Sequence[Sequence[str]] = ()
        self.searched: list[str] = []  # of each row
        self.shown: list[int] = []
        self.ticked: set[int] | None = None
        self.editable_columns = len(titles)

    def row_count(self) -> int:
        return len(self.shown)

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        if 0 <= index.column() < self.editable_columns:
            flags |= Qt.ItemFlag.ItemIsEditable
        return flags | Qt.ItemFlag.ItemIsUserCheckable if self._has_box(index) else flags

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        row = self.shown[index.row()]
        text = self.rows[row][index.column()]
        if role == Role.CheckStateRole and self._has_box(index):
            return Qt.CheckState.Checked if row in (self.ticked or ()) else Qt.CheckState.Unchecked
        if role == Role.ToolTipRole:
            return f"<qt>{escape(text)}" if text else None
        return text if role in (Role.DisplayRole, Role.EditRole) else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        row = self.shown[index.row()]
        if role == Role.CheckStateRole and self.ticked is not None:
            self.ticked ^= {row}
        elif not self._edit(row, index.column(), value):
            return False
        self.searched[row] = self.searched_in(self.rows[row])
        self.dataChanged.emit(index, index)
        return True

    def searched_in(self, row: Sequence[str]) -> str:
        return fold("\n".join(row[: self.editable_columns]))

    def _has_box(self, index: Index) -> bool:
        return self.ticked is not None and index.column() == 0


class TermTable(PlainTable):
    """Rows are known by their numbers among all rows, whatever the filter shows."""

    def __init__(self, name: str, titles: Sequence[str], edit: Editor) -> None:
        super().__init__(name)
        self.filter = search_field(tr("Find a term"))
        self.content = _Terms(titles, edit, self)
        self.admits: Callable[[int], bool] = lambda _: True
        self.hint_without_rows = ""
        self.setModel(self.content)
        self.setWordWrap(False)
        self.horizontalHeader().setFont(theme.scaled(self.font(), 1))
        self.setFont(term_font())
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.filter.textChanged.connect(self.sift)

    @property
    def chosen(self) -> list[int]:
        return [self.content.shown[row] for row in self.chosen_rows]

    def show_rows(self, rows: Sequence[Sequence[str]]) -> None:
        content = self.content
        searched = wait_for(self, tr("Listing the terms"), lambda _: list(map(content.searched_in, rows)))
        content.rows, content.searched = rows, searched
        self.sift()

    def sift(self) -> None:
        wanted, content, current = fold(self.filter.text().strip()), self.content, self.currentIndex().row()
        content.beginResetModel()
        content.shown = [at for at, text in enumerate(content.searched) if wanted in text and self.admits(at)]
        content.endResetModel()
        self.go_to(current)
        self.say(tr("No term fits.") if content.rows else self.hint_without_rows)
