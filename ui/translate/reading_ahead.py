"""Finding the terms and misspelt words of the next screen beforehand, so that a page turns within a frame."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer

if TYPE_CHECKING:
    from .view import TranslateView

_PAUSE_MILLISECONDS = 20


class ReadingAhead(QTimer):
    """One segment at a time, between events. The view remembers what it is asked about."""

    def __init__(self, view: "TranslateView") -> None:
        super().__init__(view, singleShot=True)
        self._view, self._steps = view, 0
        self.timeout.connect(self._read)
        view.changed.connect(self._begin)

    def _begin(self) -> None:
        self._steps = 0
        self.start(_PAUSE_MILLISECONDS)

    def _read(self) -> None:
        view = self._view
        if view.isVisible() and self._steps < view.slots:
            row = view.project.row(view.row_after(view.top, view.slots + self._steps))
            view.review(row)
            view.misspelt(row)
            self._steps += 1
            self.start(0)
