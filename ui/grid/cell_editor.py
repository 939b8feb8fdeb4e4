"""One unlocked cell."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QMimeData, QPoint, QRect, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QKeyEvent,
    QLinearGradient,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QTextCursor,
    QWheelEvent,
)
from PySide6.QtWidgets import QFrame, QScrollBar, QTextEdit, QWidget

from euramis_desk.text.decoding import clean
from euramis_desk.text.tags import plain

from ..kit import theme
from ..kit.keyboard import is_enter
from . import tagged_text
from .underlines import Underline

TAGGED_TEXT = "application/x-euramis-text"
_FADE = 14


class CellEditor(QTextEdit):
    """Keys that lead out of the cell are ignored here, and so reach the grid."""

    typed = Signal()
    entered = Signal()  # the user put the cursor somewhere in this cell
    released = Signal()  # the mouse button

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.text = ""
        self._filling = False
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setUndoRedoEnabled(False)  # the project has one history for everything
        self.setAcceptDrops(False)
        self.setTabChangesFocus(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        # A bar that came and went would rewrap the text from one page to the next.
        self.setVerticalScrollBar(_SlimBar())
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setAutoFillBackground(False)
        self.textChanged.connect(self._on_text)
        self.cursorPositionChanged.connect(self._on_cursor)

    def show_text(self, text: str) -> None:
        if text != self.text:
            self._filling, self.text = True, text
            self.setPlainText(text if text == plain(text) else "")
            if text != plain(text):
                tagged_text.insert(QTextCursor(self.document()), text)
                self.moveCursor(QTextCursor.MoveOperation.Start)
            self._filling = False

    def underline(self, stretches: Sequence[Underline]) -> None:
        selections = []
        for start, end, stroke in sorted(stretches, key=lambda stretch: stretch.stroke):
            selection = QTextEdit.ExtraSelection()
            selection.cursor, selection.format = self._cursor_over(start, end), stroke.look()
            selections.append(selection)
        if selections or self.extraSelections():
            self.setExtraSelections(selections)

    def write_right_to_left(self) -> None:
        """Else the first letter would decide, and a cell may be empty or begin with a Latin name."""
        option = self.document().defaultTextOption()
        option.setTextDirection(Qt.LayoutDirection.RightToLeft)
        self.document().setDefaultTextOption(option)

    def set_editable(self, editable: bool) -> None:
        flags = Qt.TextInteractionFlag
        selectable = flags.TextSelectableByMouse | flags.TextSelectableByKeyboard
        self.setTextInteractionFlags(flags.TextEditorInteraction if editable else selectable)

    @property
    def offset(self) -> int:
        return tagged_text.offset_of(self.text, self.textCursor().position())

    @property
    def span(self) -> tuple[int, int]:
        cursor = self.textCursor()
        start, end = cursor.selectionStart(), cursor.selectionEnd()
        return tagged_text.offset_of(self.text, start), tagged_text.offset_of(self.text, end)

    def offset_at(self, point: QPoint) -> int:
        """For a point on the screen."""
        cursor = self.cursorForPosition(self.viewport().mapFromGlobal(point))
        return tagged_text.offset_of(self.text, cursor.position())

    @property
    def selected_text(self) -> str:
        return self.text[slice(*self.span)]

    @property
    def overflows(self) -> bool:
        return self.verticalScrollBar().maximum() > self.document().documentMargin()

    def _cursor_over(self, start: int, end: int) -> QTextCursor:
        cursor = self.textCursor()
        cursor.setPosition(tagged_text.position_of(self.text, start))
        cursor.setPosition(tagged_text.position_of(self.text, end), QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def select(self, start: int, end: int) -> None:
        self._filling = True
        self.setTextCursor(self._cursor_over(start, end))
        self._filling = False

    def rest(self) -> None:
        """Drop the selection and show the text's beginning, as the cursor has left."""
        self.select(0, 0)
        self.verticalScrollBar().setValue(0)

    def _on_text(self) -> None:
        if not self._filling and (text := tagged_text.text_of(self.document())) != self.text:
            self.text = text
            self.typed.emit()

    def _on_cursor(self) -> None:
        # While typing, Qt reports the cursor before the text.
        self._on_text()
        if not self._filling and self.hasFocus():
            self.entered.emit()

    def _leads_out(self, event: QKeyEvent) -> bool:
        key, modifiers = event.key(), event.modifiers()
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            moves = QTextCursor.MoveOperation
            return not self.textCursor().movePosition(moves.Up if key == Qt.Key.Key_Up else moves.Down)
        if is_enter(event):
            return not modifiers & Qt.KeyboardModifier.ShiftModifier
        return key in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab, Qt.Key.Key_Escape)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride:
            event.ignore()  # the program's shortcuts come first: Qt would take Ctrl+Z, Ctrl+K and Ctrl+U
            return False
        return super().event(event)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._leads_out(event):
            event.ignore()
        elif is_enter(event) and not self.isReadOnly():
            self.insertPlainText("\n")
        else:
            super().keyPressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        self.released.emit()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() == Qt.FocusReason.MouseFocusReason:
            self.entered.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        bar = self.verticalScrollBar()
        end = bar.minimum() if event.angleDelta().y() > 0 else bar.maximum()
        if self.overflows and bar.value() != end:
            super().wheelEvent(event)
        else:
            event.ignore()

    def createMimeDataFromSelection(self) -> QMimeData:
        data = QMimeData()
        data.setText(plain(self.selected_text))
        data.setData(TAGGED_TEXT, self.selected_text.encode())
        return data

    def insertFromMimeData(self, source: QMimeData) -> None:
        if self.isReadOnly():  # Qt leaves this check to the method that is overridden here
            return
        tagged = source.hasFormat(TAGGED_TEXT)
        cursor = self.textCursor()
        cursor.beginEditBlock()
        tagged_text.insert(
            cursor, bytes(source.data(TAGGED_TEXT).data()).decode() if tagged else clean(source.text())
        )
        cursor.endEditBlock()
        self.ensureCursorVisible()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        bar, area = self.verticalScrollBar(), self.viewport().rect()
        if bar.maximum() - bar.value() > self.document().documentMargin():
            edge = QRect(0, area.height() - _FADE, area.width(), _FADE)
            shade = QColor(theme.colours().accent)
            fade = QLinearGradient(edge.topLeft(), edge.bottomLeft())
            for stop, alpha in ((0, 0), (1, 70)):
                shade.setAlpha(alpha)
                fade.setColorAt(stop, shade)
            with QPainter(self.viewport()) as painter:
                painter.fillRect(edge, fade)

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.viewport().update()  # scrolling the pixels would drag the shade along


def text_editor(parent: QWidget, name: str, text: str) -> CellEditor:
    """A cell on its own, with a history of its own."""
    editor = CellEditor(parent)
    editor.setAccessibleName(name)
    editor.setFont(theme.text_font())
    editor.setFrameShape(QFrame.Shape.StyledPanel)
    editor.viewport().setAutoFillBackground(True)
    editor.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)  # no neighbour to line up with
    editor.show_text(text)
    editor.setUndoRedoEnabled(True)
    return editor


class _SlimBar(QScrollBar):
    """Always takes its room, and shows a handle only when there is something to scroll to."""

    def __init__(self) -> None:
        super().__init__()
        self.setStyleSheet(
            "QScrollBar { width: 9px; background: transparent; margin: 3px 2px; }"
            "QScrollBar::handle { background: palette(link); border-radius: 2px; min-height: 12px; }"
            "QScrollBar::add-line, QScrollBar::sub-line { height: 0; }"
            "QScrollBar::add-page, QScrollBar::sub-page { background: palette(mid); }"
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.maximum() > 4:  # more than the margin below the last line
            super().paintEvent(event)
