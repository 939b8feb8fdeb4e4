"""The whole document at a glance, beside the scroll bar."""

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QImage, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from euramis_desk.project.cells import Status
from euramis_desk.words import tr

from ..kit import theme
from .marks import mark_looks

_WIDTH, _DONE_WIDTH, _TICK = 16, 3, 3


class Strip(QWidget):
    """Reviewed stretches run down its left edge, and the marks of rows that are not confirmed are ticks."""

    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._marks = self._status = np.zeros(1, np.uint8)
        self._page = range(0)
        self.setFixedWidth(_WIDTH)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(tr("Marks in the whole document"))
        self.setToolTip(tr("Where the marks lie in the document. Click one to go there."))

    def show_rows(self, marks: NDArray[np.uint8], status: NDArray[np.uint8], page: range) -> None:
        self._marks, self._status, self._page = marks * (status != Status.CONFIRMED.value), status, page
        self.update()

    def y_of(self, row: int) -> int:
        return row * self.height() // len(self._marks)

    def _picture(self) -> NDArray[np.uint32]:
        """Drawn by ticks, which costs the same for a document of any length."""
        colours, height, rows = theme.colours(), self.height(), len(self._marks)
        ticks = min(rows, max(height // _TICK, 1))
        starts = np.arange(ticks) * rows // ticks
        tops, ys = starts * height // rows, np.arange(height)
        tick_at = np.searchsorted(tops, ys, side="right") - 1
        marks = np.bitwise_or.reduceat(self._marks, starts)[tick_at] * (ys - tops[tick_at] < _TICK)
        done = np.minimum.reduceat(self._status, starts)[tick_at] > 0

        picture, top = np.zeros((height, _WIDTH), np.uint32), self.y_of(self._page.start)
        picture[top : max(self.y_of(self._page.stop), top + _TICK)] = QColor(colours.selected).rgba()
        picture[done, :_DONE_WIDTH] = QColor(colours.good).rgba()
        # Lengths differ, so that the kinds can be told apart without their colours.
        for length, (mark, look) in zip((12, 9, 6, 3), mark_looks().items(), strict=True):
            picture[marks & np.uint8(mark) > 0, -length:] = QColor(look.colour).rgba()
        return picture

    def paintEvent(self, event: QPaintEvent) -> None:
        pixels = self._picture().tobytes()
        with QPainter(self) as painter:
            painter.drawImage(0, 0, QImage(pixels, _WIDTH, self.height(), QImage.Format.Format_ARGB32))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Go to the marked row under the pointer, or else to that part of the document."""
        y, rows = event.position().y(), len(self._marks)
        distances = np.abs(np.flatnonzero(self._marks) * self.height() / rows + _TICK / 2 - y)
        if len(distances) and distances.min() <= 2 * _TICK:
            self.chosen.emit(int(np.flatnonzero(self._marks)[distances.argmin()]))
        else:
            self.chosen.emit(min(int(y * rows / self.height()), rows - 1))
