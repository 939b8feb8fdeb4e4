"""Screens of unlocked cells: what keys, typing and the mouse do there."""

import time
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QWheelEvent

from euramis_desk.project import cell_edits, row_edits
from euramis_desk.project.cells import Status
from euramis_desk.project.edit import Edit, Place

from ..kit.keyboard import is_enter
from ..memory.shelf import Shelf
from ..project.model import ProjectModel
from .paging import PagedView

_PAUSE_SECONDS = 2
_WHEEL_NOTCH = 120


class GridView(PagedView):
    takes_rows = True  # whether whole rows can be pasted

    def __init__(self, model: ProjectModel, shelf: Shelf) -> None:
        super().__init__(model, shelf)
        self._run, self._typed_at = object(), 0.0
        self._wheel = 0
        self.page.typed.connect(self._on_typed)
        self.page.number_pressed.connect(self._on_number)

    # Edits, which a subclass may do otherwise

    def typing(self, text: str, offset: int, run: object) -> Edit:
        return cell_edits.retype(self.project, self._place, text, offset, run)

    def press_enter(self) -> None:
        self.move_by(1)

    def delete_block(self) -> None:
        self.model.apply(row_edits.delete_rows(self.project, self._place, self.block))

    def reopen(self) -> None:
        self.model.make(partial(row_edits.set_status, self.project, self.block, Status.OPEN))

    # Input

    def _moved(self, former: Place) -> None:
        if former[:2] != self._place[:2]:
            self._run = object()
        super()._moved(former)

    def _on_entered(self, slot: int, column: int) -> None:
        former = self._place
        super()._on_entered(slot, column)
        if self._place != former:
            self._run = object()

    def _on_typed(self, slot: int, column: int) -> None:
        editor = self.page.editors[slot][column]
        if self._place[:2] != (self.row_after(self.top, slot), self.columns[column]):
            self._on_entered(slot, column)
        # Undo takes back a word, a burst of typing or a paste.
        growth = len(editor.text) - len(self._rows[self._place.row][self._place.column].text)
        word_ends = growth > 0 and editor.text[editor.offset - 1 : editor.offset].isspace()
        if word_ends or abs(growth) > 1 or time.monotonic() - self._typed_at > _PAUSE_SECONDS:
            self._run = object()
        self._typed_at = time.monotonic()
        self.model.apply(self.typing(editor.text, editor.offset, self._run))

    def _on_number(self, slot: int, extend: bool) -> None:
        place = Place(self.row_after(self.top, slot), self._place.column)
        if not extend:
            self.go_to(place)
        self.go_to(place, extend=True)

    def _step_across(self, step: int) -> None:
        rows, index = divmod(self.columns.index(self._place.column) + step, len(self.columns))
        if 0 <= self._index(self._place.row) + rows < len(self.listed):
            self.go_to(Place(self.row_after(self._place.row, rows), self.columns[index]))

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, shift = event.key(), bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.move_by(-1 if key == Qt.Key.Key_Up else 1, extend=shift)
        elif key in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab):
            self._step_across(-1 if shift or key == Qt.Key.Key_Backtab else 1)
        elif key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace) and self.has_block:
            self.delete_block()
        elif key == Qt.Key.Key_Escape and self.has_block:
            self.go_to(self._place)
        elif is_enter(event) and not self.has_block:
            self.press_enter()
        elif (
            self.hasFocus()
            and not self.has_block
            and (event.text() or key in (Qt.Key.Key_Left, Qt.Key.Key_Right))
        ):
            self.editor.keyPressEvent(event)
        else:
            event.ignore()

    def wheelEvent(self, event: QWheelEvent) -> None:
        rows, self._wheel = divmod(self._wheel - event.angleDelta().y() + _WHEEL_NOTCH // 2, _WHEEL_NOTCH)
        self._wheel -= _WHEEL_NOTCH // 2
        self.bar.setValue(self.bar.value() + rows)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.menu_requested.emit(event.globalPos())
