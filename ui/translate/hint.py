"""The completion that is on offer, under the word that is being typed. It never takes the keyboard."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QLabel

from euramis_desk.text.languages import is_right_to_left
from euramis_desk.translate.completion import Completion, candidates, complete
from euramis_desk.words import tr

from ..kit import theme

if TYPE_CHECKING:
    from .view import TranslateView


class CompletionHint(QLabel):
    def __init__(self, view: "TranslateView") -> None:
        super().__init__(view, textFormat=Qt.TextFormat.PlainText)
        self.completion: Completion | None = None
        self._view = view
        self.setAccessibleName(tr("Completion"))
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setBackgroundRole(QPalette.ColorRole.Highlight)
        self.setAutoFillBackground(True)
        self.setMargin(3)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()
        view.changed.connect(self.withdraw)
        view.page.typed.connect(self._offer)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut:  # to a menu, a dialog or a pane
            watched.removeEventFilter(self)
            self.withdraw()
        return False

    def withdraw(self) -> None:
        self.completion = None
        self.hide()

    def _offer(self) -> None:
        view = self._view
        text, offset = view.editor.text, view.editor.offset
        offered = candidates(view.source_text, view.review(view.project.row(view.place.row)).terms)
        self.completion = complete(text[:offset], text[offset:], offered)
        if self.completion:
            self._show_at_cursor(self.completion)

    def _show_at_cursor(self, completion: Completion) -> None:
        view, editor = self._view, self._view.editor
        self.setFont(theme.scaled(editor.font(), 0.92))
        self.setText(tr("{completion}   [Tab]", completion=completion.text))
        self.adjustSize()
        cursor = editor.textCursor()
        cursor.movePosition(cursor.MoveOperation.PreviousCharacter, n=completion.typed)
        corner = editor.viewport().mapTo(view, editor.cursorRect(cursor).bottomLeft())
        left = corner.x() - self.width() + 4 if is_right_to_left(view.language) else corner.x() - 4
        self.move(max(0, min(left, view.width() - self.width())), corner.y() + 2)
        editor.installEventFilter(self)
        self.show()
        self.raise_()
