"""Units' texts in a table: each in its own direction, and with what was sought standing out."""

from math import ceil
from unicodedata import bidirectional

from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QTextLayout, QTextOption
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from euramis_desk.project.search import Query

from ..kit import theme
from ..kit.table import Index

_MARGIN = 4


class Passages(QStyledItemDelegate):
    def __init__(self, table: QTableView, *columns: int) -> None:
        super().__init__(table)
        self.sought: Query | None = None
        self._table = table
        for column in columns:
            table.setItemDelegateForColumn(column, self)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, ceil(self._laid_out(index).boundingRect().height()))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        self._table.style().drawPrimitive(
            QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, self._table
        )
        layout, room = self._laid_out(index), option.rect
        top = room.top() + max(0.0, room.height() - layout.boundingRect().height()) / 2
        painter.save()
        painter.setClipRect(room)
        painter.setPen(QColor(theme.colours().text))
        layout.draw(painter, QPointF(room.left() + _MARGIN, top))
        painter.restore()

    def _laid_out(self, index: Index) -> QTextLayout:
        text = index.data().replace("\n", "\N{LINE SEPARATOR}")
        layout, option, height = QTextLayout(text, self._table.font()), QTextOption(), 0.0
        if _is_right_to_left(text):
            option.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignAbsolute)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        if self.sought:
            layout.setFormats([_mark(text, *found.span()) for found in self.sought.matches(text)])
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(self._table.columnWidth(index.column()) - 3 * _MARGIN)
            line.setPosition(QPointF(0, height))
            height += line.height()
        layout.endLayout()
        return layout


def _is_right_to_left(text: str) -> bool:
    """By its first letter, as Qt decides the order of its words."""
    return next((kind for kind in map(bidirectional, text) if kind in ("L", "R", "AL")), "L") != "L"


def _mark(text: str, start: int, end: int) -> QTextLayout.FormatRange:
    mark = QTextLayout.FormatRange()
    mark.start, mark.length = (len(part.encode("utf-16-le")) // 2 for part in (text[:start], text[start:end]))
    mark.format.setBackground(QColor(theme.colours().caution_wash))
    mark.format.setFontUnderline(True)
    return mark
