"""The whole document at a glance, beside the scroll bar."""

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from euramis_desk.project.cells import Status
from euramis_desk.words import tr

from .. import theme
from .marks import mark_looks

_WIDTH, _DONE_WIDTH, _TICK = 16, 4, 3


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

    def _slot_starts(self) -> NDArray[np.int64]:
        """The first row of each tick. Drawing by ticks costs the same for a document of any length."""
        slots = min(len(self._marks), max(self.height() // _TICK, 1))
        return np.arange(slots) * len(self._marks) // slots

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, starts = theme.colours(), self._slot_starts()
        edges = [self.y_of(row) for row in (*starts.tolist(), len(self._marks))]
        marks = np.bitwise_or.reduceat(self._marks, starts)
        done = np.minimum.reduceat(self._status, starts)
        with QPainter(self) as painter:
            top = self.y_of(self._page.start)
            painter.fillRect(
                0, top, _WIDTH, max(self.y_of(self._page.stop) - top, _TICK), QColor(colours.selected)
            )
            for slot in np.flatnonzero(done).tolist():
                painter.fillRect(
                    0, edges[slot], _DONE_WIDTH - 1, edges[slot + 1] - edges[slot], QColor(colours.good)
                )
            # Lengths differ, so that the kinds can be told apart without their colours.
            for length, (mark, look) in zip((12, 9, 6, 3), mark_looks().items(), strict=True):
                colour = QColor(look.colour)
                for slot in np.flatnonzero(marks & np.uint8(mark)).tolist():
                    painter.fillRect(QRect(_WIDTH - length, edges[slot], length, _TICK), colour)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Go to the marked row under the pointer, or else to that part of the document."""
        y, rows = event.position().y(), len(self._marks)
        distances = np.abs(np.flatnonzero(self._marks) * self.height() / rows + _TICK / 2 - y)
        if len(distances) and distances.min() <= 2 * _TICK:
            self.chosen.emit(int(np.flatnonzero(self._marks)[distances.argmin()]))
        else:
            self.chosen.emit(min(int(y * rows / self.height()), rows - 1))
