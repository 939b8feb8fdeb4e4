"""Typing in a row: a slip in the transcription, or the modern text's punctuation."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from euramis_desk.errors import DeskError
from euramis_desk.modernize.reruns import mend_transcription
from euramis_desk.project.edit import Edit, Place, Splice
from euramis_desk.words import tr

from ..grid.cell_editor import text_editor
from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.widgets import Dialog, label
from .engine import Engine


class RowDialog(Dialog):
    def __init__(self, parent: QWidget, engine: Engine, place: Place) -> None:
        super().__init__(parent, tr("Edit Row {row}", row=place.row + 1), tr("Save"))
        self._engine, self._place = engine, place
        self._old, self._modern = engine.book.old(place.row), engine.book.modern(place.row)
        self.old = text_editor(self, tr("Transcription"), self._old.text)
        self.modern = text_editor(self, tr("Modern spelling"), self._modern.text)
        self.modern.typed.connect(self._on_typing)
        hint = tr("A changed transcription is modernized again. What you have corrected or typed is kept.")
        self.fill(
            label(tr("Transcription")),
            self.old,
            label(tr("Modern spelling")),
            self.modern,
            label(hint, muted=True, wrap=True),
        )
        # Over `parent`, not in the window's middle, where it would hide the facsimile.
        self.resize(min(parent.width() - 24, 860), 480)
        self.move(parent.mapToGlobal(parent.rect().center()) - self.rect().center())
        self.old.setFocus()
        for word in self._modern.words:
            if word.start == place.offset and self._old.text.startswith(word.old, word.old_start):
                self.old.select(word.old_start, word.old_start + len(word.old))
                self.modern.select(word.end, word.end)

    def _on_typing(self) -> None:
        """Key by key, so that the words between two changes keep their links to the transcription."""
        self._modern = self._modern.with_text(self.modern.text)

    def accept(self) -> None:
        with reported(self):
            self._engine.model.apply(replace(self._edit(), before=self._place, after=self._place))
            super().accept()

    def _edit(self) -> Edit:
        book, row, text, modern = self._engine.book, self._place.row, self.old.text, self._modern
        if text == self._old.text:
            splices = [Splice(book.column, row, 1, [modern])] if modern != book.modern(row) else []
            return Edit(tr("typing"), splices, rewrites=[book.column])
        if not text.strip():
            raise DeskError(tr("The transcription is empty. To remove a row, delete it in the Align view."))
        job = self._engine.job(lambda modernizer, _: mend_transcription(book, row, text, modern, modernizer))
        return wait_for(self, tr("Modernizing"), job)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab):  # a cell leaves these to what is around it
            self.focusNextPrevChild(event.key() == Qt.Key.Key_Tab)
        else:
            super().keyPressEvent(event)
