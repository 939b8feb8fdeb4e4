"""A transcription beside its modernization, folio by folio and word by word."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent
from PySide6.QtWidgets import QSplitter

from euramis_desk.modernize import corrections
from euramis_desk.project import row_edits
from euramis_desk.project.cells import Status
from euramis_desk.project.edit import Edit, Place

from .. import theme
from ..memory.shelf import Shelf
from ..messages import tell
from ..model import ProjectModel
from ..view import Progress, View
from ..widgets import across, counted, down
from .alternatives import is_enter
from .choices import Choices
from .correcting import Corrector
from .engine import Engine
from .facsimile import Facsimile
from .folio_list import FolioList
from .folios import Folios
from .footer import Footer
from .sheet import Sheet, Spot


class ModernizeView(View):
    def __init__(self, model: ProjectModel, shelf: Shelf) -> None:
        super().__init__(model, shelf)
        self.old_column, self.modern_column = corrections.columns(self.project)
        self.engine = Engine(model, self)
        self.corrector = Corrector(self, self.engine)
        self.sheet, self.folio_list, self.footer = Sheet(), FolioList(), Footer()
        self.facsimile = Facsimile(model, self)
        self.folios = Folios(self.modern_column, [])
        self.spot: Spot | None = None
        self._row = 0
        self._found: Place | None = None  # what Find selected, which need not be the start of a word
        self._rows = range(0)  # on the sheet
        self._lay_out()
        self.sheet.pointed.connect(lambda spot: self.footer.describe(spot or self.spot))
        self.sheet.clicked.connect(self._on_click)
        self.facsimile.left.connect(self.take_keyboard)
        self.folio_list.chosen.connect(self.go_to_page)
        self.engine.ask(self, self.engine.job(lambda *_: None), lambda _: None)  # loads it ahead of need

    def _lay_out(self) -> None:
        splitter = QSplitter(childrenCollapsible=False)
        for number, (pane, share) in enumerate(((self.facsimile, 2), (self.sheet, 3))):
            splitter.addWidget(pane)
            splitter.setStretchFactor(number, share)
        splitter.setSizes([2000, 3000])
        main = down(splitter, self.footer)
        main.setStretch(0, 1)
        layout = across(self.folio_list, main)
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
        words, doubtful = self.folios.words, self.folios.doubtful
        return Progress(words - doubtful, words, f"{doubtful:,} of {counted(words, 'word')} to check")

    def selected_text(self) -> str:
        return self.sheet.textCursor().selectedText() or (self.spot.text if self.spot else "")

    def take_keyboard(self) -> None:
        self.sheet.setFocus()

    # Following the project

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
        self.engine.worker.close()
        self.facsimile.worker.close()

    # Moving

    def go_to(self, place: Place) -> None:
        """Put the cursor on the word at `place`, or on the nearest in that row."""
        self._row, self._found = self._show_row(place.row), None
        self.spot = self.sheet.spot_near(self._row, place.offset, in_old=place.column == self.old_column)
        self.sheet.set_current(self.spot, self._row)
        self.footer.describe(self.spot)
        self.sheet.setAccessibleDescription(self.footer.about.text())
        self.model.remember(place=list(self.place))
        self.changed.emit()

    def go_to_word(self, row: int, number: int) -> None:
        start = self.project.cell(row, self.modern_column).words[number].start
        self.go_to(Place(row, self.modern_column, start))

    def go_to_page(self, page: int) -> None:
        if 0 <= page < len(self.folios.pages):
            self.jump_to(self.folios.pages[page].rows.start)

    def select(self, place: Place, end: int) -> None:
        self.go_to(place)
        self._found = place

    def jump_to(self, row: int) -> None:
        self.go_to(Place(row, self.modern_column))
        self.take_keyboard()

    def turn_page(self, step: int) -> None:
        self.go_to_page(self.folios.page_of(self._row) + step)

    def go_to_attention(self, backwards: bool = False) -> None:
        if found := self.folios.next_doubtful(self._row, self.spot.number if self.spot else 0, backwards):
            self.go_to_word(*found)
        else:
            tell(self, "No word is left to check.")

    def _step(self, step: int, *, by_line: bool = False) -> None:
        neighbour = self.sheet.spot_on_next_line if by_line else self.sheet.spot_beside
        if other := self.spot and neighbour(self.spot, step):
            self.go_to_word(*other.at)
        elif 0 <= self._row + step < len(self.project):
            cell = self.project.cell(self._row + step, self.modern_column)
            self.go_to(Place(self._row + step, self.modern_column, len(cell.text) if step < 0 else 0))

    # Deciding

    def offer_choices(self, typed: str = "") -> None:
        if spot := self.spot:
            choices = Choices(self, spot.word.old, spot.text, self.folios.open_places(spot.word.old))
            self.corrector.offer(choices, spot.at, self.sheet.screen_area_of(spot))
            if typed:
                choices.field.setText(typed)

    def confirm(self) -> None:
        after = Place(self._row + 1, self.modern_column)
        self.model.apply(replace(self._with_status(Status.CONFIRMED), before=self.place, after=after))
        self.go_to(after)

    def reopen(self) -> None:
        self.model.apply(self._with_status(Status.OPEN))

    def _with_status(self, status: Status) -> Edit:
        return row_edits.set_status(self.project, range(self._row, self._row + 1), status, self.modern_column)

    # Drawing

    def _restyle(self) -> None:
        self._rows = range(0)
        self.sheet.setFont(theme.text_font())
        self.footer.legend.restyle()
        self.facsimile.restyle()

    def _redraw(self, place: Place) -> None:
        bar, shown = self.sheet.verticalScrollBar(), self._rows
        position, self._rows = bar.value(), range(0)
        self._show_row(place.row)
        if self._rows.start == shown.start:
            self.sheet.document().size()  # lays the text out, so that the bar has its range
            bar.setValue(position)
        self.go_to(place)

    def _show_row(self, row: int) -> int:
        """Show the page with this row, or with the nearest that there is, and return that row."""
        row = max(0, min(row, len(self.project) - 1))
        page = self.folios.page_of(row)
        if (rows := self.folios.pages[page].rows) != self._rows:
            self._rows = rows
            olds, moderns = (self.project.cells(column, rows.start, rows.stop) for column in self.columns)
            self.sheet.show_rows(rows.start, olds, moderns)
            self.folio_list.show_pages(self.folios.pages, page)
            self.facsimile.show_folio(self.folios.tallies[row].folio)
        return row

    # Input

    def _on_click(self, spot: Spot) -> None:
        self.go_to_word(*spot.at)
        self.offer_choices()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, keys = event.key(), Qt.Key
        if key in (keys.Key_Left, keys.Key_Backtab, keys.Key_Right, keys.Key_Tab):
            self._step(1 if key in (keys.Key_Right, keys.Key_Tab) else -1)
        elif key in (keys.Key_Up, keys.Key_Down):
            self._step(1 if key == keys.Key_Down else -1, by_line=True)
        elif is_enter(event) or key == keys.Key_Space or event.text().isalpha():
            self.offer_choices(event.text().strip())
        else:
            event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if spot := self.sheet.pointed_spot:
            self.go_to_word(*spot.at)
        self.menu_requested.emit(event.globalPos())
