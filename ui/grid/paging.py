"""The table as screens of rows: the cursor, the selection and the page."""

from bisect import bisect_left
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QScrollBar

from euramis_desk.project.cells import Row, Status
from euramis_desk.project.edit import Edit, Place
from euramis_desk.project.overview import Mark
from euramis_desk.text.languages import is_right_to_left
from euramis_desk.text.tags import TAG, plain
from euramis_desk.words import tr

from ..kit import settings, theme
from ..kit.widgets import across, down
from ..memory.shelf import Shelf
from ..project.model import ProjectModel
from ..project.view import View, column_title
from .cell_editor import CellEditor
from .marks import looks
from .page import Heading, Line, Page
from .strip import Strip


class PagedView(View):
    def __init__(self, model: ProjectModel, shelf: Shelf) -> None:
        super().__init__(model, shelf)
        self.page, self.strip, self.bar = Page(), Strip(), QScrollBar()
        self.top = 0
        self._place = Place(0, 0)
        self._anchor: int | None = None  # the far end of the selected block of rows
        self._arrangement: object = None
        self._rows: dict[int, Row] = {}  # those on the screen

        self.parts = down(across(self.page, self.strip, self.bar))
        self.parts.setSpacing(0)
        self.parts.setStretch(0, 1)
        self.setLayout(self.parts)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.bar.setAccessibleName(tr("Rows"))
        self.bar.valueChanged.connect(lambda index: self.scroll_to(self._row_at(index)))
        self.strip.chosen.connect(self.jump_to)
        self.page.entered.connect(self._on_entered)

    # What a subclass decides

    @property
    def listed(self) -> Sequence[int]:
        """The rows that can be paged through, in order. The cursor's is among them."""
        return range(len(self.project))

    def marks(self) -> NDArray[np.uint8]:
        return self.project.overview.marks

    def status(self) -> NDArray[np.uint8]:
        return self.project.overview.status

    # Where the user is

    @property
    def place(self) -> Place:
        return self._place

    @property
    def slots(self) -> int:
        return len(self.page.editors)

    @property
    def shown_rows(self) -> range:
        return range(self.top, self.row_after(self.top, self.slots - 1) + 1)

    def row_after(self, row: int, steps: int = 1) -> int:
        """Among the listed rows, as far as they go."""
        return self._row_at(self._index(row) + steps)

    @property
    def has_block(self) -> bool:
        return self._anchor is not None

    @property
    def block(self) -> range:
        """The selected rows, or else the cursor's."""
        ends = (self._place.row, self._place.row if self._anchor is None else self._anchor)
        return range(min(ends), max(ends) + 1)

    @property
    def chosen_rows(self) -> Sequence[int]:
        """The listed rows of the block."""
        return self.listed[self._index(self.block.start) : self._index(self.block.stop)]

    @property
    def editor(self) -> CellEditor:
        """The cursor's cell, which is brought back if it was scrolled away."""
        if self._place.row not in self.shown_rows:
            self.go_to(self._place)
        return self._editor_at(self._place)

    def selected_text(self) -> str:
        return plain(self.editor.selected_text)

    def take_keyboard(self) -> None:
        self.editor.setFocus()

    # Moving

    def enter(self, place: Place) -> None:
        self.top, self._place = self.model.recall("top", 0), self._nearest(place)
        self.restyle()
        self.go_to(place)

    def follow(self, edit: Edit) -> None:
        self._reload(edit.after)

    def _reload(self, place: Place | None) -> None:
        self._rows = {}
        self._arrange()
        if place is None:
            self._place = self._nearest(self._place)
            self._anchor = None
            self.scroll_to(self.top)
        else:
            self.go_to(place)

    def redraw(self) -> None:
        """Show what has changed beside the text. The cursor and the selection stay."""
        self._show(self.top)

    def restyle(self) -> None:
        self._arrangement = None
        self._reload(None)

    def go_to(self, place: Place, *, extend: bool = False, focus: bool = True) -> None:
        """Move the cursor, scrolling no further than needed. `extend` selects the rows on the way."""
        former, place = self._place, self._nearest(place)
        self._anchor = (
            (former.row if self._anchor is None else min(self._anchor, len(self.project) - 1))
            if extend
            else None
        )
        self._place = place
        self._show(min(max(self.top, self.row_after(place.row, 1 - self.slots)), place.row))
        editor = self._editor_at(place)
        if place.offset != editor.offset or place[:2] != former[:2] or extend:
            editor.select(place.offset, place.offset)
        if focus:
            (self if extend else editor).setFocus()
        self._moved(former)

    def select(self, place: Place, end: int) -> None:
        self.jump_to(place.row, focus=False)
        self.go_to(place, focus=False)
        if self._place[:2] == place[:2]:
            self.editor.select(end, place.offset)

    def move_by(self, rows: int, *, extend: bool = False) -> None:
        self.go_to(Place(self.row_after(self._place.row, rows), self._place.column), extend=extend)

    def jump_to(self, row: int, *, focus: bool = True) -> None:
        """Go to a row that may be far away. A mistake often begins above its mark, so show those rows too."""
        if row not in self.shown_rows:
            self.top = self.row_after(row, -(self.slots // 3))
        self.go_to(Place(row, self._place.column), focus=focus)

    def turn_page(self, step: int) -> None:
        self.go_to(self.page_ahead(step))

    def page_ahead(self, step: int) -> Place:
        """Make the next or previous screen the one to show, and return the cursor's spot on it."""
        slot = self._slot(self._place.row) if self._place.row in self.shown_rows else 0
        first = self._index(self.top) + step * self.slots
        if first < len(self.listed):
            self.top = self._row_at(first)
        return Place(self._row_at(first + slot), self._place.column)

    def scroll_to(self, top: int) -> None:
        """Move the page, and leave the cursor in its row even if that goes out of sight."""
        had_focus = self._has_keyboard()
        self._show(top)
        visible = self._place.row in self.shown_rows and not self.has_block
        if visible and self._editor_at(self._place).offset != self._place.offset:
            self._editor_at(self._place).select(self._place.offset, self._place.offset)
        if had_focus:
            (self._editor_at(self._place) if visible else self).setFocus()
        self.changed.emit()

    # Drawing

    def _has_keyboard(self) -> bool:
        focused = self.window().focusWidget()
        return focused is not None and (focused is self or self.page.isAncestorOf(focused))

    def _nearest(self, place: Place) -> Place:
        """An edit may have taken the place's row away, or moved a tag under its offset."""
        row = max(0, min(place.row, len(self.project) - 1))
        column = place.column if place.column in self.columns else self.columns[-1]
        tags = TAG.finditer(self.project.cell(row, column).text)
        starts = (tag.start() for tag in tags if tag.start() < place.offset < tag.end())
        return Place(row, column, next(starts, place.offset))

    def _index(self, row: int) -> int:
        return bisect_left(self.listed, row)

    def _row_at(self, index: int) -> int:
        listed = self.listed
        return listed[max(0, min(index, len(listed) - 1))]

    def _slot(self, row: int) -> int:
        return self._index(row) - self._index(self.top)

    def _editor_at(self, place: Place) -> CellEditor:
        return self.page.editors[self._slot(place.row)][self.columns.index(place.column)]

    def _arrange(self) -> None:
        columns = {number: self.project.header.columns[number] for number in self.columns}
        if self._arrangement != columns:
            self._arrangement = columns
            if self._has_keyboard():
                self.setFocus()  # before the cell that has it goes
            headings = [
                Heading(column_title(c), c.file, self.is_editable(n), is_right_to_left(c.language))
                for n, c in columns.items()
            ]
            self.page.arrange(settings.ROWS.get(), headings)

    def _show(self, top: int) -> None:
        self.top = self.row_after(top, 0)
        first = self._index(self.top)
        shown = self.listed[first : first + self.slots]
        self._rows = {row: self._rows.get(row) or self.project.row(row) for row in shown}
        marks, status = self.marks(), self.status()
        lines = [self.line(n, row, int(marks[n]), int(status[n])) for n, row in self._rows.items()]
        current = (self._slot(self._place.row), self.columns.index(self._place.column))
        self.page.show_lines(lines, current if self._place.row in self._rows else None)
        self.strip.show_rows(marks, status, self.shown_rows)
        with QSignalBlocker(self.bar):
            self.bar.setRange(0, max(len(self.listed) - self.slots, first))
            self.bar.setPageStep(self.slots)
            self.bar.setValue(first)
        self.model.remember(top=self.top)

    def line(self, number: int, row: Row, marks: int, status: int) -> Line:
        colours = theme.colours()
        grave = colours.trouble_wash if marks & Mark.EMPTY else colours.caution_wash
        confidence = min(cell.confidence for cell in row)
        notes = [tr("Folio {folio}", folio=row[0].folio)] if row[0].folio else []
        notes += (
            [tr("The aligner is {share:.0%} sure", share=confidence)]
            if confidence < 1 and not marks & Mark.SHIFTED
            else []
        )
        return Line(
            number=number + 1,
            texts=[row[column].text for column in self.columns],
            looks=looks(marks, status),
            note=". ".join(notes),
            wash=grave if marks & ~Mark.SHIFTED and status == Status.OPEN else "",
            selected=self.has_block and number in self.block,
        )

    # Following the cursor

    def _moved(self, former: Place) -> None:
        self.model.remember(place=list(self._place))
        if former[:2] != self._place[:2] and former.row in self._rows and former.column in self.columns:
            self._editor_at(former).rest()
        self.changed.emit()

    def _on_entered(self, slot: int, column: int) -> None:
        place = Place(
            self.row_after(self.top, slot), self.columns[column], self.page.editors[slot][column].offset
        )
        if place != self._place or self.has_block:
            former, self._place, self._anchor = self._place, place, None
            self._show(self.top)
            self._moved(former)
