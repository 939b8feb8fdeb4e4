"""The filter above the grid."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from euramis_desk.project.edit import Place
from euramis_desk.translate.filters import Show, Sieve, passing
from euramis_desk.words import tr

from ..kit.jobs import wait_for
from ..kit.keyboard import is_enter
from ..kit.messages import reported
from ..kit.widgets import across, button, choice_box, label, named

if TYPE_CHECKING:
    from .view import TranslateView

_TYPING_MILLISECONDS = 300
_KINDS = {
    Show.ALL: tr("All segments"),
    Show.UNCONFIRMED: tr("Not confirmed"),
    Show.EMPTY: tr("Not translated"),
    Show.DRAFT: tr("Drafts"),
    Show.EXACT: tr("Filled from exact matches"),
    Show.FUZZY: tr("Filled from fuzzy matches"),
    Show.ASSEMBLED: tr("Filled with assembled suggestions"),
    Show.CONFIRMED: tr("Confirmed"),
    Show.REPEATED: tr("Repeated"),
    Show.FIRST: tr("Without repetitions"),
    Show.NOTED: tr("With a note"),
}


class FilterBar(QWidget):
    def __init__(self, view: "TranslateView") -> None:
        super().__init__()
        self.sieve: Sieve | None = None
        self._view = view
        self.kind = choice_box(tr("Segments to show"), [(show.name, title) for show, title in _KINDS.items()])
        self.kind.setMaxVisibleItems(len(_KINDS))
        self.words = named(tr("Words to filter by"), QLineEdit(placeholderText=tr("Words to filter by")))
        self.count = label(muted=True)
        self.setLayout(across(self.kind, self.words, self.count, button(tr("Show All"), self._end), margin=6))
        self._pause = QTimer(self, interval=_TYPING_MILLISECONDS, singleShot=True)
        self._pause.timeout.connect(self._apply)
        self.words.textEdited.connect(lambda: self._pause.start())
        self.kind.currentIndexChanged.connect(self._apply)
        self.hide()

    def begin(self) -> None:
        self.show()
        self.kind.setFocus()

    def reset(self) -> None:
        self.sieve = None
        self._pause.stop()
        with QSignalBlocker(self.kind):
            self.kind.setCurrentIndex(0)
        self.words.clear()
        self.count.clear()
        self.hide()

    def _end(self) -> None:
        self.reset()
        self._show_around(self._view.place)
        self._view.take_keyboard()

    def _apply(self) -> None:
        self._pause.stop()
        view, show, words = self._view, Show[self.kind.currentData()], self.words.text().strip()
        with reported(view):
            passed = wait_for(view, tr("Filtering"), partial(passing, view.project, view.sides, show, words))
            self.count.setText(tr("{shown} of {all}", shown=int(passed.sum()), all=len(passed)))
            self.sieve = None  # it would let through the row that is left
            if not passed[view.place.row] and passed.any():
                view.go_to(Place(int(passed.argmax()), view.target), focus=False)
            if words or show is not Show.ALL:
                self.sieve = Sieve(view.project, passed)
            self._show_around(view.place)

    def _show_around(self, place: Place) -> None:
        view = self._view
        view.top = view.row_after(place.row, -(view.slots // 3))
        view.go_to(place, focus=False)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        (self.words if self.kind.hasFocus() else self.kind).setFocus()
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """No key goes on to the grid."""
        if event.key() == Qt.Key.Key_Escape:
            self._end()
        elif is_enter(event):
            if self._pause.isActive():
                self._apply()
            self._view.take_keyboard()
