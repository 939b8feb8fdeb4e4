"""The pop-up that offers a word's alternatives and takes a correction."""

from PySide6.QtCore import QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QWidget

from euramis_desk.text.tags import plain
from euramis_desk.words import tr

from ..kit import theme
from ..kit.keyboard import is_enter
from ..kit.widgets import across, button, down, label
from .alternatives import Alternatives
from .pieces import SpellingField


class Choices(QFrame):
    chosen = Signal(str, bool)  # with the text, and whether it is for all places

    def __init__(self, parent: QWidget, old: str, text: str, places: int) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.field, self.list = SpellingField(tr("Modern spelling of {word}", word=old)), Alternatives()
        self.field.propose(text)
        self.list.picked.connect(self.field.propose)
        self.list.itemDoubleClicked.connect(lambda: self._choose(False))
        here = tr("This Place (Enter)")
        everywhere = (
            tr("All {number} Places and Similar Words (Shift+Enter)", number=places)
            if places > 1
            else tr("Here and Similar Words (Shift+Enter)")
        )
        self.here_button = button(here, lambda: self._choose(False))
        self.everywhere_button = button(everywhere, lambda: self._choose(True))
        title = label(f"{' '.join(plain(old).split())}  →")
        title.setFont(theme.text_font())
        buttons = across(self.here_button, self.everywhere_button)
        self.setLayout(down(across(title, self.field), self.list, buttons, margin=8))
        self.list.show_lines(8)
        self.resize(self.sizeHint().expandedTo(QSize(480, 0)))

    def pop_up(self, word: QRect) -> None:
        """Below the word, or above it where the screen ends."""
        screen = self.screen().availableGeometry()
        fits_below = word.bottom() + self.height() < screen.bottom()
        top = word.bottom() + 4 if fits_below else word.top() - self.height() - 4
        self.move(QPoint(max(screen.left(), min(word.left() - 12, screen.right() - self.width())), top))
        self.show()
        self.field.setFocus()

    def _choose(self, everywhere: bool) -> None:
        if text := self.field.spelling:
            self.close()
            self.chosen.emit(text, everywhere)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        with_shift = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if is_enter(event):
            self._choose(with_shift)
        elif event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.list.step(self.field.text(), -1 if event.key() == Qt.Key.Key_Up else 1)
        elif self.list.take_key(event):
            self._choose(False)
        else:
            super().keyPressEvent(event)
