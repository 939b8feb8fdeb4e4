"""The completion that is on offer, under the word that is being typed. It never takes the keyboard."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QLabel, QTextEdit, QWidget

from euramis_desk.translate.completion import Completion

from .. import theme


class Hint(QLabel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, textFormat=Qt.TextFormat.PlainText)
        self.completion: Completion | None = None
        self.setAccessibleName("Completion")
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setBackgroundRole(QPalette.ColorRole.Highlight)
        self.setAutoFillBackground(True)
        self.setMargin(3)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    def offer(self, completion: Completion, editor: QTextEdit) -> None:
        self.completion, holder = completion, self.parentWidget()
        assert holder
        self.setFont(theme.scaled(editor.font(), 0.92))
        self.setText(f"{completion.text}   [Tab]")
        self.adjustSize()
        cursor = editor.textCursor()
        cursor.movePosition(cursor.MoveOperation.PreviousCharacter, n=completion.typed)
        corner = editor.viewport().mapTo(holder, editor.cursorRect(cursor).bottomLeft())
        self.move(max(0, min(corner.x() - 4, holder.width() - self.width())), corner.y() + 2)
        self.show()
        self.raise_()

    def withdraw(self) -> None:
        self.completion = None
        self.hide()
