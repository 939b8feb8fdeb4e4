"""Find and replace, in a bar below the view."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLineEdit, QWidget

from euramis_desk.errors import Cancelled, DeskError
from euramis_desk.project import search
from euramis_desk.project.search import Found, Query
from euramis_desk.words import counted, tr

from ..kit.jobs import wait_for
from ..kit.keyboard import is_enter
from ..kit.widgets import STRETCH, across, button, label, named
from .view import View, column_title


class FindBar(QWidget):
    def __init__(self, view: Callable[[], View]) -> None:
        super().__init__()
        self._view = view
        self._found: Found | None = None
        self.text = named(tr("Find"), QLineEdit(placeholderText=tr("Find")))
        self.replacement = named(tr("Replace with"), QLineEdit(placeholderText=tr("Replace with")))
        self.column = named(tr("Column to search"), QComboBox())
        self.match_case = QCheckBox(tr("Match case"))
        self.whole_words = QCheckBox(tr("Whole words"))
        self.is_pattern = QCheckBox(tr("Regular expression"))
        self.is_pattern.setToolTip(tr(r"In the replacement, \1 stands for the first group."))
        self.result = label(muted=True)
        self.column.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.replace_button = button(tr("Replace"), lambda: self._attempt(self._replace))
        self.replace_all_button = button(tr("Replace All"), lambda: self._attempt(self._replace_all))
        self._lay_out()
        self.hide()

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(8, 6, 8, 2)
        finding = (
            self.text,
            button(tr("Next"), self.find_next),
            button(tr("Previous"), lambda: self.find_next(True)),
        )
        for row, widgets in enumerate(
            (finding, (self.replacement, self.replace_button, self.replace_all_button))
        ):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, row, column)
        options = (self.column, self.match_case, self.whole_words, self.is_pattern)
        grid.addLayout(across(*options, STRETCH, button(tr("Close"), self.dismiss)), 0, 3)
        grid.addWidget(self.result, 1, 3)
        grid.setColumnStretch(0, 1)

    def begin(self, *, replacing: bool) -> None:
        view, chosen = self._view(), self.column.currentData()
        self.column.clear()
        self.column.addItem(tr("All columns"), view.columns)
        for number in view.columns:
            self.column.addItem(column_title(view.project.header.columns[number]), [number])
        self.column.setCurrentIndex(max(self.column.findData(chosen), 0))
        if not self.isVisible() and (selected := view.selected_text()):
            self.text.setText(selected)
        self.result.clear()
        self.show()
        field = self.replacement if replacing and self.text.text() else self.text
        field.setFocus()
        field.selectAll()

    def dismiss(self) -> None:
        self._view().take_keyboard()
        self.hide()

    def find_next(self, backwards: bool = False) -> None:
        if not self.text.text() or not self.column.count():
            self.begin(replacing=False)
        else:
            self._attempt(lambda: self._find(backwards))

    def _query(self, *, changing: bool = False) -> Query:
        view = self._view()
        columns = view.columns if self.column.currentIndex() == 0 else self.column.currentData()
        allowed = tuple(n for n in columns if n in view.columns and (view.is_editable(n) or not changing))
        options = (self.match_case, self.whole_words, self.is_pattern)
        match_case, whole_words, is_pattern = (option.isChecked() for option in options)
        return Query(self.text.text(), match_case, whole_words, is_pattern, allowed)

    def _attempt(self, action: Callable[[], None]) -> None:
        """A mistyped pattern is everyday trouble, so it is reported in the bar."""
        try:
            action()
        except DeskError as error:
            self.result.setText(str(error))
            self.show()
        except Cancelled:
            self.result.setText(tr("Cancelled."))

    def _find(self, backwards: bool = False) -> None:
        view, query = self._view(), self._query()
        start = view.place
        if self._found and self._found.place == start and not backwards:
            start = start._replace(offset=max(self._found.end, start.offset + 1))
        self._found = wait_for(
            self,
            tr("Searching"),
            lambda job: search.find(view.project, query, start, backwards=backwards, monitor=job),
        )
        if self._found:
            view.select(*self._found)
        self.result.setText(
            tr("Found in row {row}.", row=self._found.place.row + 1) if self._found else tr("Not found.")
        )

    def _replace(self) -> None:
        view, focused = self._view(), self.focusWidget()
        if self._found and self._found.place == view.place:
            query = self._query(changing=True)
            edit = search.replace_one(view.project, query, self._found, self.replacement.text())
            self._found = None if edit.splices else self._found
            view.model.apply(edit)
        (focused or self.replacement).setFocus()
        self._find()

    def _replace_all(self) -> None:
        view, query, new = self._view(), self._query(changing=True), self.replacement.text()
        edit, count = wait_for(
            self, tr("Replacing"), lambda job: search.replace_all(view.project, query, new, job)
        )
        view.model.apply(edit)
        self.result.setText(counted(count, "{n} replacement.", "{n} replacements."))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif is_enter(event):
            if self.replacement.hasFocus():
                self._attempt(self._replace)
            else:
                self.find_next(bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
        else:
            super().keyPressEvent(event)
