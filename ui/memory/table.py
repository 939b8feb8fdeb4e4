"""A read-only table of plain values, which draws and measures only the rows in sight."""

from collections.abc import Iterable, Sequence
from typing import Any, Generic, TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHeaderView, QWidget

from euramis_desk.words import grouped

from ..kit.table import LEFT, ROOT, FlatModel, Index, PlainTable, Role

T = TypeVar("T")
_DISPLAY, _ALIGNMENT = Role.DisplayRole, Role.TextAlignmentRole
_NUMBER = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_GAP = "\N{EM SPACE}"  # keeps a number apart from the text in the next column
_WIDEST, _PADDING, _MEASURED_ROWS = 200, 8, 60


class Line(Generic[T]):
    __slots__ = ("cells", "folded", "item", "keys")

    def __init__(self, item: T, cells: Sequence[str | int]) -> None:
        """`item` is what the row stands for. What searching and sorting need is made here, within a job."""
        self.item, self.cells = item, cells
        self.keys = [cell.casefold() if isinstance(cell, str) else cell for cell in cells]
        self.folded = "\n".join(map(str, self.keys))


class _Lines(FlatModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.held: list[Line[Any]] = []
        self.lines = self.held  # those that show what is sought
        self._sought = ""

    def row_count(self) -> int:
        return len(self.lines)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> object:
        if role == _ALIGNMENT and orientation == Qt.Orientation.Horizontal:
            return self.data(self.index(0, section), role)
        title = super().headerData(section, orientation, role)
        return title and f"{title}{_GAP}"

    def data(self, index: Index, role: int = _DISPLAY) -> object:
        if role not in (_DISPLAY, _ALIGNMENT) or not index.isValid():
            return None
        value = self.lines[index.row()].cells[index.column()]
        if isinstance(value, int):
            return f"{grouped(value)}{_GAP}" if role == _DISPLAY else _NUMBER
        return value if role == _DISPLAY else LEFT

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < len(self.titles):
            self.held.sort(key=lambda line: line.keys[column], reverse=order == Qt.SortOrder.DescendingOrder)
            self.hold(self.titles, self.held)

    def hold(self, titles: Sequence[str], lines: list[Line[Any]]) -> None:
        self.beginResetModel()
        self.titles, self.held, sought = titles, lines, self._sought
        self.lines = [line for line in lines if sought in line.folded] if sought else lines
        self.endResetModel()

    def narrow(self, sought: str) -> None:
        self._sought = sought.casefold()
        self.hold(self.titles, self.held)


class Table(PlainTable, Generic[T]):
    def __init__(self, name: str, *, sortable: bool = True) -> None:
        super().__init__(name)
        self._lines = _Lines(self)
        self._wide: Sequence[int] = ()
        self._fitting = QTimer(self, singleShot=True)
        self._fitting.timeout.connect(self._fit_rows)
        self.setModel(self._lines)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setResizeContentsPrecision(_MEASURED_ROWS)
        header = self.horizontalHeader()
        header.setResizeContentsPrecision(_MEASURED_ROWS)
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

    def show_lines(self, titles: Sequence[str], lines: Iterable[Line[T]], wide: Sequence[int] = (0,)) -> None:
        """The `wide` columns share the room that the others leave."""
        header = self.horizontalHeader()
        self._wide = wide
        self._lines.hold(titles, list(lines))
        self._lines.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
        self._fit_columns()

    def narrow(self, sought: str) -> None:
        """Hide the lines that do not show `sought`, now and from now on."""
        self._lines.narrow(sought)

    def put(self, rows: range, lines: Sequence[Line[T]]) -> None:
        """Put `lines` in the place of `rows`, in a table that is not narrowed."""
        model, was_empty = self._lines, not self.lines
        if rows:
            model.beginRemoveRows(ROOT, rows.start, rows.stop - 1)
            del model.lines[rows.start : rows.stop]
            model.endRemoveRows()
        if lines:
            model.beginInsertRows(ROOT, rows.start, rows.start + len(lines) - 1)
            model.lines[rows.start : rows.start] = lines
            model.endInsertRows()
        if was_empty:
            self._fit_columns()
        self._fitting.start()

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
