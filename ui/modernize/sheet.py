"""One folio: each row of the transcription level with its modernization."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QResizeEvent, QTextCursor
from PySide6.QtWidgets import QFrame, QLabel, QTextEdit

from euramis_desk.words import tr

from ..kit import theme
from .typesetting import MODERN, OLD, Pair, Spot, Table

_HEADER = 28
_SAME_LINE = 3  # pixels


class Sheet(QTextEdit):
    pointed = Signal(object)  # with the Spot under the pointer, or None
    clicked = Signal(object)

    def __init__(self) -> None:
        super().__init__(readOnly=True)
        self.setAccessibleName(tr("Transcription and modern spelling"))
        self._table: Table | None = None
        self._start = 0  # the first row, which keeps its scroll position when the page is written again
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
        self._headings = [QLabel(title, self) for title in (tr("Transcription"), tr("Modern spelling"))]
        self.document().documentLayout().documentSizeChanged.connect(
            lambda: QTimer.singleShot(0, self, self._place_headings)
        )

    @property
    def rows(self) -> range:
        return self._table.rows if self._table else range(0)

    @property
    def is_right_to_left(self) -> bool:
        return self.textCursor().block().textDirection() is Qt.LayoutDirection.RightToLeft

    def restyle(self) -> None:
        """The rows must be shown again afterwards."""
        self._table = None
        self.setFont(theme.text_font())
        for heading in self._headings:
            heading.setFont(theme.scaled(self.window().font(), 1, bold=True))

    def show_rows(self, rows: range, pairs: Sequence[Pair]) -> None:
        self._current = self._pointed = None
        self.setExtraSelections([])
        if self._table and rows == self.rows:
            self._table.update(pairs)
            return
        bar = self.verticalScrollBar()
        position, self._start = bar.value() * (rows.start == self._start), rows.start
        self.clear()
        self._table = Table(self.document(), rows, pairs, theme.scaled(self.window().font(), 1))
        if position:
            self.document().size()  # lays the text out, so that the bar has its range
            bar.setValue(position)

    def spots_in(self, row: int) -> list[Spot]:
        return self._table.spots_in(row) if self._table else []

    def set_current(self, spot: Spot | None, row: int) -> None:
        self._current = spot
        cursor = self.textCursor()
        cursor.setPosition(spot.modern.start if spot else self._start_of(row, MODERN))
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
        spots = self.spots_in(row)
        before = [spot for spot in spots if (spot.word.old_start if in_old else spot.word.start) <= offset]
        return before[-1] if before else next(iter(spots), None)

    def spot_beside(self, spot: Spot, step: int) -> Spot | None:
        return next(self._spots_from(spot, step), None)

    def spot_on_next_line(self, spot: Spot, step: int) -> Spot | None:
        here = self.area_of(spot.modern).center()
        aways = (
            (self.area_of(other.modern).center() - here, other) for other in self._spots_from(spot, step)
        )
        for down, line in groupby(aways, lambda entry: entry[0].y()):
            if abs(down) > _SAME_LINE:
                return min(line, key=lambda entry: abs(entry[0].x()))[1]
        return None

    def _spots_from(self, spot: Spot, step: int) -> Iterator[Spot]:
        """The page's words after `spot`, or before it, the nearest first. Deleted ones are passed over."""
        for row in range(spot.row, self.rows.stop if step > 0 else self.rows.start - 1, step):
            for other in self.spots_in(row)[::step]:
                if other.text and (row != spot.row or (other.number - spot.number) * step > 0):
                    yield other

    def _start_of(self, row: int, column: int) -> int:
        return self._table.start_of(row, column) if self._table else 0

    def _place_headings(self) -> None:
        for heading, column in zip(self._headings, (OLD, MODERN), strict=True):
            start = self._start_of(self.rows.start, column)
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
        return self._table.spot_at(position) if self._table and position >= 0 else None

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
