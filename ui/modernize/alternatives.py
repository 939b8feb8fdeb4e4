"""A list of a word's alternatives, each with its precision and origin."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QFontMetrics, QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from euramis_desk.modernize.candidates import Candidate, explained
from euramis_desk.words import tr

from ..kit import theme
from ..kit.keyboard import native
from .looks import show_precision

_SHOWN = 9  # one for each digit key


class Alternatives(QTreeWidget):
    """The keyboard stays in a field beside it."""

    picked = Signal(str)

    def __init__(self) -> None:
        super().__init__(columnCount=4)
        self.setRootIsDecorated(False)
        self.setHeaderHidden(True)
        self.setAccessibleName(tr("Alternatives"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self._line = QFontMetrics(theme.text_font()).height() + 4
        self.texts: list[str] = []
        self.itemPressed.connect(lambda item: self.picked.emit(item.text(1)))

    def show_lines(self, lines: int) -> None:
        self.setFixedHeight(lines * self._line + 2 * self.frameWidth())

    def offer(self, candidates: Sequence[Candidate]) -> None:
        self.clear()
        font = theme.text_font()
        self.texts = [candidate.text for candidate in candidates[:_SHOWN]]
        for number, (text, precision, origin) in enumerate(candidates[:_SHOWN], 1):
            item = QTreeWidgetItem(self, [f"{number} ", text, "", f"  {explained(origin)}"])
            item.setFont(1, font)
            item.setSizeHint(1, QSize(QFontMetrics(font).horizontalAdvance(text) + 24, self._line))
            item.setToolTip(0, native(f"Ctrl+{number}"))
            show_precision(item, 2, precision)
            for column in (0, 3):
                item.setForeground(column, self.palette().placeholderText())

    def step(self, text: str, step: int) -> None:
        """Pick the alternative below or above `text`."""
        self._pick(self.texts.index(text) + step if text in self.texts else 0)

    def take_key(self, event: QKeyEvent) -> bool:
        """Whether Ctrl and a digit picked one."""
        with_control = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        return with_control and self._pick(event.key() - Qt.Key.Key_1)

    def _pick(self, number: int) -> bool:
        if is_there := 0 <= number < len(self.texts):
            self.setCurrentIndex(self.model().index(number, 0))
            self.picked.emit(self.texts[number])
        return is_there
