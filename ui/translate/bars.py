"""The filter above the grid, and the line about the current segment below it."""

from html import escape

from PySide6.QtCore import QSignalBlocker, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QLabel, QLineEdit, QSizePolicy, QWidget

from euramis_desk.translate.filters import Show

from ..widgets import across, button, choice_box, label, named

_TYPING_MILLISECONDS = 300


class FilterBar(QWidget):
    changed = Signal()
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.kind = choice_box("Segments to show", [(show.value, show.value) for show in Show])
        self.kind.setMaxVisibleItems(len(Show))
        self.words = named("Words to filter by", QLineEdit(placeholderText="with these words"))
        self.count = label(muted=True)
        self.setLayout(
            across(
                label("Show"),
                self.kind,
                self.words,
                self.count,
                button("Show All", self.close_filter),
                margin=6,
            )
        )
        self._pause = QTimer(self, interval=_TYPING_MILLISECONDS, singleShot=True)
        self._pause.timeout.connect(self.changed)
        self.words.textEdited.connect(lambda: self._pause.start())
        self.kind.currentIndexChanged.connect(self.changed)
        self.hide()

    @property
    def choice(self) -> tuple[Show, str]:
        return Show(self.kind.currentData()), self.words.text().strip()

    def begin(self) -> None:
        self.show()
        self.kind.setFocus()

    def reset(self) -> None:
        self._pause.stop()
        with QSignalBlocker(self.kind):
            self.kind.setCurrentIndex(0)
        self.words.clear()
        self.count.clear()
        self.hide()

    def close_filter(self) -> None:
        self.reset()
        self.changed.emit()
        self.left.emit()

    def focusNextPrevChild(self, forwards: bool) -> bool:
        (self.words if self.kind.hasFocus() else self.kind).setFocus()
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """No key goes on to the grid."""
        if event.key() == Qt.Key.Key_Escape:
            self.close_filter()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._pause.stop()
            self.changed.emit()
            self.left.emit()


class SegmentLine(QLabel):
    """Always one line high, so that the rows above it stay still."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.news = ""
        self.setAccessibleName("About this segment")
        self.setContentsMargins(8, 3, 8, 3)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def say(self, news: str) -> None:
        self.news = " ".join(news.split())
        shown = self.fontMetrics().elidedText(
            self.news, Qt.TextElideMode.ElideRight, self.contentsRect().width()
        )
        self.setText(shown)
        self.setToolTip("" if shown == self.news else f"<qt>{escape(self.news)}</qt>")

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.say(self.news)
