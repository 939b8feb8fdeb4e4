"""One screen of rows, of equal height whatever their text, unless the current one may grow."""

from bisect import bisect_right
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from euramis_desk.words import tr

from ..kit import icons, theme
from .cell_editor import CellEditor
from .marks import Look
from .underlines import Underline

_GUTTER, _HEADER, _ICON, _PADDING = 62, 28, 16, 6
_LEAST_HEIGHT = 36


class Heading(NamedTuple):
    title: str
    detail: str
    editable: bool
    right_to_left: bool


class Line(NamedTuple):
    """A row as it is shown."""

    number: int
    texts: Sequence[str]
    looks: Sequence[Look]
    note: str  # for the tooltip
    wash: str  # the colour behind its number, if it needs attention
    selected: bool
    badge: str = ""  # a few characters below its marks
    underlines: Sequence[Sequence[Underline]] = ()  # for each column


class Page(QWidget):
    typed = Signal(int, int)  # with the slot and the column on the screen
    entered = Signal(int, int)
    number_pressed = Signal(int, bool)  # with the slot, and whether to extend the selection

    def __init__(self) -> None:
        super().__init__()
        self.editors: list[list[CellEditor]] = []
        self.lines: Sequence[Line] = ()
        self._headings: Sequence[Heading] = ()
        self._current: tuple[int, int] | None = None
        self.current_grows = False
        self._growth = (0, 0)  # a slot, and the height that it has beyond an equal share of the rest
        self._xs, self._ys = [_GUTTER], [_HEADER]  # the edges of columns and slots
        self.setMinimumSize(320, 160)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def arrange(self, slots: int, headings: Sequence[Heading]) -> None:
        for editor in (editor for row in self.editors for editor in row):
            editor.hide()
            editor.deleteLater()
        self._headings, self.lines, self._growth, self._current = headings, (), (0, 0), None
        self.editors = [
            [self._editor(slot, column) for column in range(len(headings))] for slot in range(slots)
        ]
        self._place_editors()

    def show_lines(self, lines: Sequence[Line], current: tuple[int, int] | None) -> None:
        for slot, editors in enumerate(self.editors):
            line = lines[slot] if slot < len(lines) else None
            if slot >= len(self.lines) or line != self.lines[slot]:
                self._show_line(editors, line)
                self.update(self._row_area(slot))
        if current != self._current:
            for slot, _ in filter(None, (current, self._current)):
                self.update(self._row_area(slot))
        self.lines, self._current = lines, current
        self._fit_current()

    def number_area(self, slot: int) -> QRect:
        area = self._row_area(slot)
        area.setWidth(_GUTTER)
        return area

    def _editor(self, slot: int, column: int) -> CellEditor:
        editor = CellEditor(self)
        editor.setFont(theme.text_font())
        editor.set_editable(self._headings[column].editable)
        if self._headings[column].right_to_left:
            editor.write_right_to_left()
        editor.typed.connect(lambda: self.typed.emit(slot, column))
        editor.entered.connect(lambda: self.entered.emit(slot, column))
        editor.released.connect(self._fit_current)
        return editor

    def _show_line(self, editors: Sequence[CellEditor], line: Line | None) -> None:
        for column, editor in enumerate(editors):
            editor.setVisible(line is not None)
            if line:
                editor.show_text(line.texts[column])
                editor.underline(line.underlines[column] if line.underlines else ())
                editor.setAccessibleName(
                    tr("Row {row}, {column}", row=line.number, column=self._headings[column].title)
                )
                editor.setAccessibleDescription(". ".join(look.name for look in line.looks))

    def _fit_current(self) -> None:
        """Not while a button is down, when the text would slide under the pointer and be selected."""
        if not self.current_grows or QApplication.mouseButtons() != Qt.MouseButton.NoButton:
            return
        growth, slots, room = (0, 0), len(self.editors), self.height() - _HEADER
        if self._current and 1 < slots > self._current[0]:
            needed = max(editor.document().size().height() for editor in self.editors[self._current[0]]) + 4
            more = min(int(needed * slots - room) // (slots - 1), room - slots * _LEAST_HEIGHT)
            growth = (self._current[0], more) if more > 0 else growth
        if growth != self._growth:
            self._growth = growth
            self._place_editors()
            self.update()

    def _row_area(self, slot: int) -> QRect:
        return QRect(0, self._ys[slot], self.width(), self._ys[slot + 1] - self._ys[slot])

    def _cell_area(self, slot: int, column: int) -> QRect:
        return QRect(
            QPoint(self._xs[column], self._ys[slot]), QPoint(self._xs[column + 1] - 1, self._ys[slot + 1] - 1)
        )

    def _slot_at(self, y: float) -> int:
        return bisect_right(self._ys, y) - 1

    def _place_editors(self) -> None:
        (grown, more), slots, columns = self._growth, max(len(self.editors), 1), max(len(self._headings), 1)
        width, height = self.width() - _GUTTER, self.height() - _HEADER - more
        self._xs = [_GUTTER + width * column // columns for column in range(columns + 1)]
        self._ys = [_HEADER + height * slot // slots + more * (slot > grown) for slot in range(slots + 1)]
        for slot, editors in enumerate(self.editors):
            for column, editor in enumerate(editors):
                editor.setGeometry(self._cell_area(slot, column).adjusted(4, 1, -1, -2))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place_editors()
        self._fit_current()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        slot = self._slot_at(event.position().y())
        if event.button() == Qt.MouseButton.LeftButton and 0 <= slot < len(self.lines):
            self.number_pressed.emit(slot, bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton and any(line.selected for line in self.lines):
            self.number_pressed.emit(
                max(-1, min(self._slot_at(event.position().y()), len(self.editors))), True
            )

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.x() < _GUTTER:
            slot = self._slot_at(event.y())
            if 0 <= slot < len(self.lines):
                notes = [*(look.name for look in self.lines[slot].looks), self.lines[slot].note]
                text = "<br>".join(escape(note) for note in notes if note)
                QToolTip.showText(
                    event.globalPos(), text and f"<nobr>{text}</nobr>", self, self.number_area(slot)
                )
            return True
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), QColor(theme.colours().window))
            if event.rect().top() < _HEADER:
                self._paint_headings(painter)
            for slot, line in enumerate(self.lines):
                if event.rect().intersects(self._row_area(slot)):
                    self._paint_cells(painter, slot, line)
                if event.rect().intersects(self.number_area(slot)):
                    self._paint_number(painter, slot, line)

    def _paint_headings(self, painter: QPainter) -> None:
        colours = theme.colours()
        for column, heading in enumerate(self._headings):
            area = QRect(QPoint(self._xs[column] + 8, 0), QPoint(self._xs[column + 1] - 8, _HEADER - 1))
            for text, colour, bold in (
                (heading.title, colours.text, True),
                (heading.detail, colours.muted, False),
            ):
                painter.setFont(theme.scaled(self.font(), 1, bold=bold))
                painter.setPen(QColor(colour))
                shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, area.width())
                taken = painter.fontMetrics().horizontalAdvance(shown) + 10
                side = Qt.AlignmentFlag.AlignRight if heading.right_to_left else Qt.AlignmentFlag.AlignLeft
                painter.drawText(area, side | Qt.AlignmentFlag.AlignVCenter, shown)
                area.adjust(*((0, 0, -taken, 0) if heading.right_to_left else (taken, 0, 0, 0)))
        painter.fillRect(0, _HEADER - 1, self.width(), 1, QColor(colours.line))

    def _paint_cells(self, painter: QPainter, slot: int, line: Line) -> None:
        colours, row = theme.colours(), self._row_area(slot)
        is_current = self._current is not None and self._current[0] == slot
        paper = colours.selected if line.selected else colours.current if is_current else colours.paper
        painter.fillRect(row.adjusted(_GUTTER, 0, 0, 0), QColor(paper))
        painter.fillRect(0, row.bottom(), row.width(), 1, QColor(colours.line))
        for column in range(len(self._headings) + 1):
            painter.fillRect(
                min(self._xs[column], row.right()), row.top(), 1, row.height(), QColor(colours.line)
            )
        if self._current and is_current and not line.selected:
            painter.setPen(QPen(QColor(colours.accent), 1))
            painter.drawRect(self._cell_area(*self._current).adjusted(0, 0, -1, -1))

    def _paint_number(self, painter: QPainter, slot: int, line: Line) -> None:
        colours, area = theme.colours(), self.number_area(slot).adjusted(0, 0, 0, -1)
        if line.selected or line.wash:
            painter.fillRect(area, QColor(colours.selected if line.selected else line.wash))
        painter.setFont(self.font())
        painter.setPen(QColor(colours.text if line.wash else colours.muted))
        inner = area.adjusted(0, _PADDING, -_PADDING, 0)
        painter.drawText(inner, Qt.AlignmentFlag.AlignRight, str(line.number))
        top = min(inner.top() + painter.fontMetrics().height() + 3, area.bottom() - _ICON)
        for index, look in enumerate(line.looks, 1):
            corner = QPoint(inner.right() + 2 - index * (_ICON + 1), top)
            painter.drawPixmap(corner, icons.pixmap(look.icon, look.colour, _ICON, self.devicePixelRatio()))
        inner.setTop(top + _ICON + 1)
        painter.setFont(theme.scaled(self.font(), 0.85))
        if inner.height() >= painter.fontMetrics().height():
            painter.drawText(inner, Qt.AlignmentFlag.AlignRight, line.badge)
