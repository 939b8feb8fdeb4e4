"""A transcription beside its modernization, folio by folio and word by word."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent
from shiboken6 import isValid

from euramis_desk.modernize import corrections
from euramis_desk.modernize.modernizer import Candidate
from euramis_desk.monitor import Monitor
from euramis_desk.project import row_edits
from euramis_desk.project.cells import Status
from euramis_desk.project.edit import Edit, Place
from euramis_desk.project.overview import following

from .. import theme
from ..jobs import Worker, wait_for
from ..memory.shelf import Shelf
from ..messages import reported, tell
from ..model import ProjectModel
from ..view import Progress, View
from ..widgets import across, counted, down, label
from .choices import Choices
from .engine import Engine
from .folio_list import FolioList
from .folios import Folios, doubtful_in
from .looks import Legend, percent
from .sheet import Sheet, Spot

_HINT = "Point at a word to see where its proposal came from. Click it, or press Enter, to correct it."


class ModernizeView(View):
    def __init__(self, model: ProjectModel, shelf: Shelf) -> None:
        super().__init__(model, shelf)
        self.old_column, self.modern_column = corrections.columns(self.project)
        self.engine, self.worker = Engine(self.project), Worker(self)
        self.sheet, self.folio_list, self.legend, self.about = Sheet(), FolioList(), Legend(), label()
        self.folios = Folios(self.modern_column, [])
        self.spot: Spot | None = None
        self._row = 0
        self._found: Place | None = None  # what Find selected, which need not be the start of a word
        self._rows = range(0)  # on the sheet
        self._lay_out()
        self.sheet.pointed.connect(lambda spot: self._describe(spot or self.spot))
        self.sheet.clicked.connect(self._on_click)
        self.folio_list.chosen.connect(lambda page: self.jump_to(self.folios.pages[page].rows.start))
        self.worker.submit(self.engine.job(lambda *_: None), lambda _: None, "load")

    def _lay_out(self) -> None:
        footer = across(self.about, self.legend)
        footer.setContentsMargins(8, 0, 8, 2)
        footer.setStretch(0, 1)
        self.about.setMinimumWidth(1)
        layout = across(self.folio_list, down(self.sheet, footer))
        layout.setSpacing(4)
        self.setLayout(layout)

    # Where the user is

    @property
    def columns(self) -> list[int]:
        return [self.old_column, self.modern_column]

    def is_editable(self, column: int) -> bool:
        return column == self.modern_column

    @property
    def place(self) -> Place:
        return self._found or Place(self._row, self.modern_column, self.spot.word.start if self.spot else 0)

    @property
    def progress(self) -> Progress:
        words, doubtful = (
            sum(getattr(tally, name) for tally in self.folios.tallies) for name in ("words", "doubtful")
        )
        return Progress(words - doubtful, words, f"{doubtful:,} of {counted(words, 'word')} to check")

    def selected_text(self) -> str:
        return self.sheet.textCursor().selectedText() or (self.spot.text if self.spot else "")

    def take_keyboard(self) -> None:
        self.sheet.setFocus()

    # Moving

    def enter(self, place: Place) -> None:
        self.folios = Folios(self.modern_column, self.project.cells(self.modern_column))
        self._restyle()
        self.go_to(place)
        self.take_keyboard()

    def follow(self, edit: Edit) -> None:
        self.folios.follow(edit)
        self._redraw(edit.after or self.place)

    def restyle(self) -> None:
        self._restyle()
        self._redraw(self.place)

    def finish(self) -> None:
        self.worker.close()

    def go_to(self, place: Place) -> None:
        """Put the cursor on the word at `place`, or on the nearest in that row."""
        row = max(0, min(place.row, len(self.project) - 1))
        page = self.folios.page_of(row)
        self._show_page(page)
        spots = [spot for spot in self.sheet.spots if spot.row == row]
        in_old = place.column == self.old_column
        before = [
            spot for spot in spots if (spot.word.old_start if in_old else spot.word.start) <= place.offset
        ]
        self._row, self._found = row, None
        self.spot = before[-1] if before else next(iter(spots), None)
        self.sheet.set_current(self.spot, row)
        self._describe(self.spot)
        self.model.remember(place=list(self.place))
        self.changed.emit()

    def select(self, place: Place, end: int) -> None:
        self.go_to(place)
        self._found = place

    def jump_to(self, row: int) -> None:
        self.go_to(Place(row, self.modern_column))
        self.take_keyboard()

    def turn_page(self, step: int) -> None:
        page = self.folios.page_of(self._row) + step
        if 0 <= page < len(self.folios.pages):
            self.jump_to(self.folios.pages[page].rows.start)

    def go_to_attention(self, backwards: bool = False) -> None:
        row, number = self._row, self.spot.number if self.spot else 0
        cell = self.project.cell(row, self.modern_column)
        numbers = [other for other in doubtful_in(cell) if (other < number if backwards else other > number)]
        if not numbers:
            found = following(np.array([tally.doubtful > 0 for tally in self.folios.tallies]), row, backwards)
            if found is None:
                tell(self, "No word is left to check.")
                return
            row, cell = found, self.project.cell(found, self.modern_column)
            numbers = doubtful_in(cell)
        self.go_to(Place(row, self.modern_column, cell.words[numbers[-1 if backwards else 0]].start))

    def _go_to_spot(self, spot: Spot) -> None:
        self.go_to(Place(spot.row, self.modern_column, spot.word.start))

    def _step(self, step: int, *, by_line: bool = False) -> None:
        spots, spot = self.sheet.spots, self.spot
        at = spots.index(spot) + step if spot else -1
        other = (
            self.sheet.spot_on_next_line(spot, step)
            if spot and by_line
            else spots[at]
            if 0 <= at < len(spots)
            else None
        )
        if other:
            self._go_to_spot(other)
        elif 0 <= self._row + step < len(self.project):
            cell = self.project.cell(self._row + step, self.modern_column)
            self.go_to(Place(self._row + step, self.modern_column, len(cell.text) if step < 0 else 0))

    # Correcting

    def offer_choices(self, typed: str = "") -> None:
        if spot := self.spot:
            choices = Choices(self, spot.word.old, spot.text)
            choices.chosen.connect(lambda text, everywhere: self._correct(spot, text, everywhere))
            area = self.sheet.area_of(spot.modern)
            choices.pop_up(QRect(self.sheet.viewport().mapToGlobal(area.topLeft()), area.size()))
            if typed:
                choices.field.setText(typed)
            self.worker.submit(
                self._alternatives(spot),
                lambda found: choices.offer(found) if isValid(choices) else None,
                "choices",
            )

    def take(self, number: int) -> None:
        if spot := self.spot:
            candidates = wait_for(self, "Looking for alternatives", self._alternatives(spot))
            if number < len(candidates):
                self._correct(spot, candidates[number].text, everywhere=False)
            else:
                tell(self, f"There is no alternative {number + 1}.")

    def confirm(self) -> None:
        edit = row_edits.set_status(
            self.project, range(self._row, self._row + 1), Status.CONFIRMED, self.modern_column
        )
        after = Place(self._row + 1, self.modern_column)
        self.model.apply(replace(edit, before=self.place, after=after))
        self.go_to(after)

    def reopen(self) -> None:
        rows = range(self._row, self._row + 1)
        self.model.apply(row_edits.set_status(self.project, rows, Status.OPEN, self.modern_column))

    def _alternatives(self, spot: Spot) -> Callable[[Monitor], list[Candidate]]:
        text, word = self.project.cell(spot.row, self.old_column).text, spot.word
        before, after = text[: word.old_start], text[word.old_start + len(word.old) :]
        return self.engine.job(lambda modernizer, _: modernizer.alternatives(word.old, before, after))

    def _correct(self, spot: Spot, text: str, everywhere: bool) -> None:
        with reported(self):
            if everywhere:
                job = self.engine.job(
                    lambda modernizer, _: corrections.correct_everywhere(
                        self.project, spot.word.old, text, modernizer=modernizer, at=(spot.row, spot.number)
                    )
                )
                edit = wait_for(self, "Correcting", job)
                tell(self, f"“{spot.word.old}” is now “{text}” wherever you had not decided otherwise.")
            else:
                edit = corrections.correct_here(self.project, spot.row, spot.number, text)
            self.model.apply(replace(edit, before=self.place, after=self.place))
        self.take_keyboard()

    # Drawing

    def _restyle(self) -> None:
        self._rows = range(0)
        self.sheet.setFont(theme.text_font())
        self.legend.restyle()

    def _redraw(self, place: Place) -> None:
        bar, shown = self.sheet.verticalScrollBar(), self._rows
        position, self._rows = bar.value(), range(0)
        self._show_page(self.folios.page_of(max(0, min(place.row, len(self.project) - 1))))
        if self._rows.start == shown.start:
            self.sheet.document().size()  # lays the text out, so that the bar has its range
            bar.setValue(position)
        self.go_to(place)

    def _show_page(self, page: int) -> None:
        rows = self.folios.pages[page].rows
        if rows != self._rows:
            self._rows = rows
            olds, moderns = (self.project.cells(column, rows.start, rows.stop) for column in self.columns)
            self.sheet.show_rows(rows.start, olds, moderns)
            self.folio_list.show_pages(self.folios.pages, page)

    def _describe(self, spot: Spot | None) -> None:
        if spot is None:
            self.about.setText(_HINT)
        elif not spot.old:
            self.about.setText(
                "The transcription has changed. Spelling ▸ Modernize Again brings this row up to date."
            )
        else:
            self.about.setText(
                f"{spot.word.old} → {spot.text}  ·  {percent(spot.word.precision)}  ·  {spot.word.origin}"
            )
        self.sheet.setAccessibleDescription(self.about.text())

    # Input

    def _on_click(self, spot: Spot) -> None:
        self._go_to_spot(spot)
        self.offer_choices()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, keys = event.key(), Qt.Key
        if key in (keys.Key_Left, keys.Key_Backtab, keys.Key_Right, keys.Key_Tab):
            self._step(1 if key in (keys.Key_Right, keys.Key_Tab) else -1)
        elif key in (keys.Key_Up, keys.Key_Down):
            self._step(1 if key == keys.Key_Down else -1, by_line=True)
        elif key in (keys.Key_Return, keys.Key_Enter, keys.Key_Space) or event.text().isalpha():
            self.offer_choices(event.text().strip())
        else:
            event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if spot := self.sheet.pointed_spot:
            self._go_to_spot(spot)
        self.menu_requested.emit(event.globalPos())
