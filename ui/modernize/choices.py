"""The pop-up that offers a word's alternatives and takes a correction."""

from collections.abc import Sequence

from PySide6.QtCore import QPoint, QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QTreeWidgetItem, QWidget

from euramis_desk.modernize.modernizer import Candidate
from euramis_desk.text.decoding import clean

from .. import theme
from ..widgets import across, button, down, flat_tree, label, named
from .looks import look_of, percent

_SHOWN = 9


class Choices(QFrame):
    chosen = Signal(str, bool)  # with the text, and whether it is for all places

    def __init__(self, parent: QWidget, old: str, text: str) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.field = named(f"Modern spelling of {old}", QLineEdit(text))
        self.field.selectAll()
        self.list = flat_tree("Alternatives", ["Key", "Word", "Precision", "Origin"])
        self.list.setHeaderHidden(True)
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.currentItemChanged.connect(self._on_item)
        self.list.itemDoubleClicked.connect(lambda: self._choose(False))
        self.here_button = button("This Place (Enter)", lambda: self._choose(False))
        self.everywhere_button = button("All Places (Shift+Enter)", lambda: self._choose(True))
        title = label(f"{old}  →")
        for widget in (title, self.field):
            widget.setFont(theme.text_font())
        self.setLayout(
            down(
                across(title, self.field),
                self.list,
                across(self.here_button, self.everywhere_button),
                margin=8,
            )
        )
        self.resize(440, 270)

    def pop_up(self, word: QRect) -> None:
        """Below the word, or above it where the screen ends."""
        screen = self.screen().availableGeometry()
        top = (
            word.bottom() + 4
            if word.bottom() + self.height() < screen.bottom()
            else word.top() - self.height() - 4
        )
        self.move(QPoint(max(screen.left(), min(word.left() - 12, screen.right() - self.width())), top))
        self.show()
        self.field.setFocus()

    def offer(self, candidates: Sequence[Candidate]) -> None:
        for number, candidate in enumerate(candidates[:_SHOWN], 1):
            item = QTreeWidgetItem(
                self.list, [str(number), candidate.text, percent(candidate.precision), candidate.origin]
            )
            item.setFont(1, theme.text_font())
            item.setBackground(2, look_of(candidate.precision).background())
            item.setTextAlignment(2, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            item.setToolTip(0, f"Ctrl+{number}")
            for column in (0, 3):
                item.setForeground(column, self.palette().placeholderText())

    def _on_item(self, item: QTreeWidgetItem | None) -> None:
        if item:
            self.field.setText(item.text(1))
            self.field.selectAll()

    def _choose(self, everywhere: bool) -> None:
        if text := clean(self.field.text()).strip():
            self.close()
            self.chosen.emit(text, everywhere)

    def _step(self, step: int) -> None:
        texts = [item.text(1) for item in self._items()]
        at = texts.index(self.field.text()) + step if self.field.text() in texts else 0
        if 0 <= at < len(texts):
            self.list.setCurrentItem(self._items()[at])
            self._on_item(self._items()[at])

    def _items(self) -> list[QTreeWidgetItem]:
        return self.list.findItems("", Qt.MatchFlag.MatchContains)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, modifiers = event.key(), event.modifiers()
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose(bool(modifiers & Qt.KeyboardModifier.ShiftModifier))
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._step(-1 if key == Qt.Key.Key_Up else 1)
        elif modifiers & Qt.KeyboardModifier.ControlModifier and 0 <= key - Qt.Key.Key_1 < len(self._items()):
            self._on_item(self._items()[key - Qt.Key.Key_1])
            self._choose(False)
        else:
            super().keyPressEvent(event)
