"""A read-only table of plain values, which draws and measures only the rows in sight."""

from collections.abc import Iterable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView

T = TypeVar("T")
_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_DISPLAY, _ALIGNMENT = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.TextAlignmentRole
_TEXT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_NUMBER = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_GAP = "\N{EM SPACE}"  # keeps a number apart from the text in the next column
_WIDEST, _PADDING, _MEASURED_ROWS = 200, 8, 60


class Line(NamedTuple, Generic[T]):
    item: T  # what the row stands for
    cells: Sequence[str | int]


class _Lines(QAbstractTableModel):
    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.titles: Sequence[str] = ()
        self.lines: list[Line[Any]] = []

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> object:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.titles):
            return None
        if role == _ALIGNMENT:
            return self.data(self.index(0, section), role)
        return self.titles[section] + _GAP if role == _DISPLAY else None

    def data(self, index: _Index, role: int = _DISPLAY) -> object:
        if role not in (_DISPLAY, _ALIGNMENT) or not index.isValid():
            return None
        value = self.lines[index.row()].cells[index.column()]
        if isinstance(value, int):
            return f"{value:,}{_GAP}" if role == _DISPLAY else _NUMBER
        return value if role == _DISPLAY else _TEXT

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < len(self.titles):
            self.beginResetModel()
            self.lines.sort(
                key=lambda line: cell.casefold() if isinstance(cell := line.cells[column], str) else cell,
                reverse=order == Qt.SortOrder.DescendingOrder,
            )
            self.endResetModel()


class Table(QTableView, Generic[T]):
    def __init__(self, name: str, *, sortable: bool = True) -> None:
        super().__init__()
        self.hint = ""  # shown while there are no rows
        self._lines = _Lines(self)
        self._wide: Sequence[int] = ()
        self._fitting = QTimer(self, singleShot=True)
        self._fitting.timeout.connect(self._fit_rows)
        self.setAccessibleName(name)
        self.setModel(self._lines)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.verticalHeader().hide()
        self.verticalHeader().setResizeContentsPrecision(_MEASURED_ROWS)
        header = self.horizontalHeader()
        header.setResizeContentsPrecision(_MEASURED_ROWS)
        header.setDefaultAlignment(_TEXT)
        header.setHighlightSections(False)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(sortable)
        for signal in (header.sectionResized, self.verticalScrollBar().valueChanged, self._lines.modelReset):
            signal.connect(lambda *_: self._fitting.start())

    @property
    def lines(self) -> Sequence[Line[T]]:
        return self._lines.lines

    @property
    def chosen(self) -> list[T]:
        return [self.lines[row].item for row in self.chosen_rows]

    @property
    def chosen_rows(self) -> list[int]:
        ranges = self.selectionModel().selection()
        return sorted({row for part in ranges.toList() for row in range(part.top(), part.bottom() + 1)})

    def show_lines(self, titles: Sequence[str], lines: Iterable[Line[T]], wide: Sequence[int] = (0,)) -> None:
        """The `wide` columns share the room that the others leave."""
        header = self.horizontalHeader()
        self._lines.beginResetModel()
        self._lines.titles, self._lines.lines, self._wide = titles, list(lines), wide
        self._lines.endResetModel()
        self._lines.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
        self._fit_columns()

    def put(self, rows: range, lines: Sequence[Line[T]]) -> None:
        """Put `lines` in the place of `rows`."""
        model, was_empty = self._lines, not self.lines
        if rows:
            model.beginRemoveRows(_ROOT, rows.start, rows.stop - 1)
            del model.lines[rows.start : rows.stop]
            model.endRemoveRows()
        if lines:
            model.beginInsertRows(_ROOT, rows.start, rows.start + len(lines) - 1)
            model.lines[rows.start : rows.start] = lines
            model.endInsertRows()
        if was_empty:
            self._fit_columns()
        self._fitting.start()

    def go_to(self, row: int) -> None:
        if self.lines:
            self.setCurrentIndex(self._lines.index(max(0, min(row, len(self.lines) - 1)), 0))

    def say(self, hint: str) -> None:
        self.hint = hint
        self.setAccessibleDescription("" if self.lines else hint)
        self.viewport().update()

    def _fit_columns(self) -> None:
        header, modes = self.horizontalHeader(), QHeaderView.ResizeMode
        for column in range(header.count()):
            header.setSectionResizeMode(column, modes.Stretch if column in self._wide else modes.Interactive)
            if column not in self._wide:
                width = max(self.sizeHintForColumn(column), header.sectionSizeHint(column))
                header.resizeSection(column, min(width + 2 * _PADDING, _WIDEST))

    def _fit_rows(self) -> None:
        row = max(self.rowAt(0), 0)
        while row < len(self.lines) and self.rowViewportPosition(row) < self.viewport().height():
            self.setRowHeight(row, self.sizeHintForRow(row) + _PADDING)
            row += 1

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fitting.start()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.lines:
            with QPainter(self.viewport()) as painter:
                painter.setPen(self.palette().color(QPalette.ColorRole.PlaceholderText))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect().adjusted(24, 0, -24, 0), flags, self.hint)
