"""One folio: each row of the transcription level with its modernization."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QResizeEvent,
    QTextCharFormat,
    QTextCursor,
    QTextLength,
    QTextTable,
    QTextTableCellFormat,
    QTextTableFormat,
)
from PySide6.QtWidgets import QFrame, QLabel, QTextEdit

from euramis_desk.project.cells import Cell, Status, Word

from .. import theme
from ..grid import tagged_text
from .looks import look_of

_NUMBER_WIDTH, _PADDING, _HEADER = 60, 8, 28


class Spot(NamedTuple):
    """A word on the sheet, with the positions of its two forms in the document."""

    row: int
    number: int
    word: Word
    text: str
    old: range  # empty where the transcription has changed since
    modern: range

    @property
    def at(self) -> tuple[int, int]:
        return self.row, self.number


class Sheet(QTextEdit):
    pointed = Signal(object)  # with the Spot under the pointer, or None
    clicked = Signal(object)

    def __init__(self) -> None:
        super().__init__(readOnly=True)
        self.setAccessibleName("Transcription and modern spelling")
        self.spots: list[Spot] = []
        self._cell_starts: dict[int, int] = {}
        self._column_starts: list[int] = []
        self._current: Spot | None = None
        self._pointed: Spot | None = None
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setUndoRedoEnabled(False)
        self.setAcceptDrops(False)
        self.viewport().setMouseTracking(True)
        self.document().setDocumentMargin(0)
        self.setViewportMargins(0, _HEADER, 0, 0)
        self._headings = [QLabel(title, self) for title in ("Transcription", "Modern spelling")]
        self.document().documentLayout().documentSizeChanged.connect(
            lambda: QTimer.singleShot(0, self, self._place_headings)
        )

    def show_rows(self, start: int, olds: Sequence[Cell], moderns: Sequence[Cell]) -> None:
        self.spots, self._cell_starts, self._current, self._pointed = [], {}, None, None
        self.setExtraSelections([])
        self.clear()
        cursor = QTextCursor(self.document())
        cursor.beginEditBlock()
        table = cursor.insertTable(len(olds), 3, _table_format())
        for line, (old, modern) in enumerate(zip(olds, moderns, strict=True)):
            self._write_row(table, line, start + line, old, modern)
        self._column_starts = [table.cellAt(0, column).firstPosition() for column in (1, 2)]
        # Qt keeps an empty paragraph before a table.
        hairline = QTextCharFormat()
        hairline.setFontPointSize(1)
        QTextCursor(self.document()).setBlockCharFormat(hairline)
        cursor.endEditBlock()

    def set_current(self, spot: Spot | None, row: int) -> None:
        self._current = spot
        cursor = self.textCursor()
        cursor.setPosition(spot.modern.start if spot else self._cell_starts[row])
        self.setTextCursor(cursor)
        self._light()

    def area_of(self, positions: range) -> QRect:
        """Where a word begins, in the viewport."""
        start, end = (
            self.cursorRect(self._selecting(range(at, at))) for at in (positions.start, positions.stop)
        )
        return start.united(end) if start.top() == end.top() else start

    def screen_area_of(self, spot: Spot) -> QRect:
        return self.area_of(spot.modern).translated(self.viewport().mapToGlobal(QPoint()))

    def spot_near(self, row: int, offset: int, *, in_old: bool) -> Spot | None:
        """The row's last word that begins by `offset`, or else its first."""
        spots = [spot for spot in self.spots if spot.row == row]
        before = [spot for spot in spots if (spot.word.old_start if in_old else spot.word.start) <= offset]
        return before[-1] if before else next(iter(spots), None)

    def spot_beside(self, spot: Spot, step: int) -> Spot | None:
        at = self.spots.index(spot) + step
        return self.spots[at] if 0 <= at < len(self.spots) else None

    def spot_on_next_line(self, spot: Spot, step: int) -> Spot | None:
        here = self.area_of(spot.modern).center()
        centres = ((self.area_of(other.modern).center() - here, other) for other in self.spots)
        beyond = [(away.y() * step, abs(away.x()), other) for away, other in centres if away.y() * step > 3]
        return min(beyond, key=lambda entry: entry[:2])[2] if beyond else None

    def _write_row(self, table: QTextTable, line: int, row: int, old: Cell, modern: Cell) -> None:
        colours, confirmed = theme.colours(), modern.status is Status.CONFIRMED
        for column in range(table.columns()):
            table.cellAt(line, column).setFormat(_cell_format())
        number = QTextCharFormat()
        number.setFont(theme.scaled(self.window().font(), 1))
        number.setForeground(QColor(colours.good if confirmed else colours.muted))
        table.cellAt(line, 0).firstCursorPosition().insertText(
            f"{row + 1}{' ✓' if confirmed else ''}", number
        )

        cursor = table.cellAt(line, 1).firstCursorPosition()
        old_start = cursor.position()
        tagged_text.insert(cursor, old.text)

        cursor, done = table.cellAt(line, 2).firstCursorPosition(), 0
        self._cell_starts[row] = cursor.position()
        for index, word in enumerate(modern.words):
            tagged_text.insert(cursor, modern.text[done : word.start])
            start, text, done = cursor.position(), modern.text[word.start : word.end], word.end
            tagged_text.insert(cursor, text, None if confirmed else look_of(word.precision))
            ends = (word.old_start, word.old_start + len(word.old))
            partner = range(*(old_start + tagged_text.position_of(old.text, end) for end in ends))
            is_there = old.text[slice(*ends)] == word.old
            self.spots.append(
                Spot(
                    row, index, word, text, partner if is_there else range(0), range(start, cursor.position())
                )
            )
        tagged_text.insert(cursor, modern.text[done:])

    def _place_headings(self) -> None:
        for heading, start in zip(self._headings, self._column_starts, strict=False):
            heading.setFont(theme.scaled(self.window().font(), 1, bold=True))
            left = self.cursorRect(self._selecting(range(start, start))).left()
            heading.setGeometry(left, 0, heading.sizeHint().width(), _HEADER)

    def _selecting(self, positions: range) -> QTextCursor:
        cursor = QTextCursor(self.document())
        cursor.setPosition(positions.start)
        cursor.setPosition(positions.stop, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _light(self) -> None:
        colours, lights = theme.colours(), []
        for spot, colour in ((self._pointed, colours.muted), (self._current, colours.accent)):
            for positions in (spot.old, spot.modern) if spot else ():
                light = QTextEdit.ExtraSelection()
                light.cursor = self._selecting(positions)
                light.format.setBackground(QColor(colour))
                light.format.setForeground(QColor(colours.paper))
                lights.append(light)
        self.setExtraSelections(lights)

    def _spot_at(self, point: QPoint) -> Spot | None:
        inside = QPointF(point.x(), point.y() + self.verticalScrollBar().value())
        position = self.document().documentLayout().hitTest(inside, Qt.HitTestAccuracy.ExactHit)
        return next((spot for spot in self.spots if position in spot.old or position in spot.modern), None)

    def _point_at(self, spot: Spot | None) -> None:
        if spot != self._pointed:
            self._pointed = spot
            self.viewport().setCursor(
                Qt.CursorShape.PointingHandCursor if spot else Qt.CursorShape.IBeamCursor
            )
            self._light()
            self.pointed.emit(spot)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        self._point_at(self._spot_at(event.position().toPoint()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        spot = self._spot_at(event.position().toPoint())
        if spot and event.button() == Qt.MouseButton.LeftButton and not self.textCursor().hasSelection():
            self.clicked.emit(spot)

    @property
    def pointed_spot(self) -> Spot | None:
        return self._pointed

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The text wraps anew when the facsimile opens, which must not push the current word out of sight."""
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.ensureCursorVisible()

    def leaveEvent(self, event: QEvent) -> None:
        self._point_at(None)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Copying stays here. The view moves from word to word."""
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier and not event.text().isalpha():
            super().keyPressEvent(event)
        else:
            event.ignore()


def _table_format() -> QTextTableFormat:
    table = QTextTableFormat()
    table.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
    half = QTextLength(QTextLength.Type.PercentageLength, 50)
    table.setColumnWidthConstraints([QTextLength(QTextLength.Type.FixedLength, _NUMBER_WIDTH), half, half])
    table.setBorderCollapse(True)
    table.setBorder(0)
    table.setCellSpacing(0)
    table.setCellPadding(_PADDING)
    return table


def _cell_format() -> QTextTableCellFormat:
    cell = QTextTableCellFormat()
    cell.setBottomBorder(1)
    cell.setBottomBorderStyle(QTextTableFormat.BorderStyle.BorderStyle_Solid)
    cell.setBottomBorderBrush(QColor(theme.colours().line))
    return cell
