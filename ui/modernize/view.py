"""A transcription beside its modernization, folio by folio and word by word."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent
from PySide6.QtWidgets import QSplitter

from euramis_desk.project import row_edits
from euramis_desk.project.cells import Status
from euramis_desk.project.edit import Edit, Place
from euramis_desk.words import counted, tr

from ..kit.jobs import wait_for
from ..kit.keyboard import is_enter
from ..kit.messages import tell
from ..kit.widgets import across, down
from ..memory.shelf import Shelf
from ..project.model import ProjectModel
from ..project.view import Progress, View
from .choices import Choices
from .correcting import Corrector
from .engine import Engine
from .facsimile import Facsimile
from .folio_list import FolioList
from .folios import Folios
from .footer import Footer
from .sheet import Sheet
from .typesetting import Spot


class ModernizeView(View):
    def __init__(self, model: ProjectModel, shelf: Shelf) -> None:
        super().__init__(model, shelf)
        self.engine = Engine(model, self)
        self.book = self.engine.book
        self.corrector = Corrector(self, self.engine)
        self.sheet, self.folio_list, self.footer = Sheet(), FolioList(), Footer()
        self.facsimile = Facsimile(model, self)
        self.folios = Folios([])
        self.spot: Spot | None = None
        self._row = 0
        self._found: Place | None = None  # what Find selected, which need not be the start of a word
        self._lay_out()
        self.sheet.pointed.connect(lambda spot: self.footer.describe(spot or self.spot))
        self.sheet.clicked.connect(self._on_click)
        self.facsimile.left.connect(self.take_keyboard)
        self.folio_list.chosen.connect(self.go_to_page)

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
        return [self.book.old_column, self.book.column]

    def is_editable(self, column: int) -> bool:
        return column == self.book.column

    @property
    def place(self) -> Place:
        return self._found or Place(self._row, self.book.column, self.spot.word.start if self.spot else 0)

    @property
    def progress(self) -> Progress:
        words, doubtful = self.folios.words, self.folios.doubtful
        text = counted(words, "{open} of {n} word to check", "{open} of {n} words to check", open=doubtful)
        return Progress(words - doubtful, words, text)

    def selected_text(self) -> str:
        return self.sheet.textCursor().selectedText() or (self.spot.text if self.spot else "")

    def take_keyboard(self) -> None:
        self.sheet.setFocus()

    # Following the project

    def enter(self, place: Place) -> None:
        self._restyle()
        self._catch_up(place)
        self.take_keyboard()
        self.engine.ask(self, self.engine.job(lambda *_: None), lambda _: None)  # loads it ahead of need

    def follow(self, edit: Edit) -> None:
        self._catch_up(edit.after or self.place)

    def restyle(self) -> None:
        self._restyle()
        self.go_to(self.place)

    def finish(self) -> None:
        self.engine.worker.close()
        self.facsimile.worker.close()

    # Moving

    def go_to(self, place: Place) -> None:
        """Put the cursor on the word at `place`, or on the nearest in that row."""
        self._row, self._found = max(0, min(place.row, len(self.project) - 1)), None
        if self._row not in self.sheet.rows:
            self._show_page(self.folios.page_of(self._row))
        self.spot = self.sheet.spot_near(self._row, place.offset, in_old=place.column == self.book.old_column)
        self.sheet.set_current(self.spot, self._row)
        self.footer.describe(self.spot)
        self.sheet.setAccessibleDescription(self.footer.about.text())
        self.model.remember(place=list(self.place))
        self.changed.emit()

    def go_to_word(self, row: int, number: int) -> None:
        start = self.folios.tallies[row].cell.words[number].start
        self.go_to(Place(row, self.book.column, start))

    def go_to_page(self, page: int) -> None:
        if 0 <= page < len(self.folios.pages):
            self.jump_to(self.folios.pages[page].rows.start)

    def select(self, place: Place, end: int) -> None:
        self.go_to(place)
        self._found = place

    def jump_to(self, row: int) -> None:
        self.go_to(Place(row, self.book.column))
        self.take_keyboard()

    def turn_page(self, step: int) -> None:
        self.go_to_page(self.folios.page_of(self._row) + step)

    def go_to_attention(self, backwards: bool = False) -> None:
        if found := self.folios.next_doubtful(self._row, self.spot.number if self.spot else 0, backwards):
            self.go_to_word(*found)
        else:
            tell(self, tr("No word is left to check."))

    def _step(self, step: int, *, by_line: bool = False) -> None:
        neighbour = self.sheet.spot_on_next_line if by_line else self.sheet.spot_beside
        if other := self.spot and neighbour(self.spot, step):
            self.go_to_word(*other.at)
        elif 0 <= self._row + step < len(self.project):
            cell = self.book.modern(self._row + step)
            self.go_to(Place(self._row + step, self.book.column, len(cell.text) if step < 0 else 0))

    # Deciding

    def offer_choices(self, typed: str = "") -> None:
        if spot := self.spot:
            choices = Choices(self, spot.word.old, spot.text, self.folios.open_places(spot.word.old))
            self.corrector.offer(choices, spot.at, self.sheet.screen_area_of(spot))
            if typed:
                choices.field.setText(typed)

    def confirm(self) -> None:
        after = Place(self._row + 1, self.book.column)
        self.model.apply(replace(self._with_status(Status.CONFIRMED), before=self.place, after=after))
        self.go_to(after)

    def reopen(self) -> None:
        self.model.apply(self._with_status(Status.OPEN))

    def _with_status(self, status: Status) -> Edit:
        return row_edits.set_status(self.project, range(self._row, self._row + 1), status, self.book.column)

    # Drawing

    def _restyle(self) -> None:
        self.sheet.restyle()
        self.footer.legend.restyle()
        self.facsimile.restyle()

    def _catch_up(self, place: Place) -> None:
        self.folios = wait_for(
            self, tr("Reading the text"), lambda _: Folios(self.book.tallies()), cancellable=False
        )
        self.folio_list.show_pages(self.folios.pages)
        self._show_page(self.folios.page_of(place.row))
        self.go_to(place)

    def _show_page(self, page: int) -> None:
        folio, _, rows, _ = self.folios.pages[page]
        olds = self.project.cells(self.book.old_column, rows.start, rows.stop)
        self.sheet.show_rows(
            rows, [(old, self.folios.tallies[row].cell) for row, old in zip(rows, olds, strict=True)]
        )
        self.folio_list.mark(page)
        self.facsimile.show_folio(folio)

    # Input

    def _on_click(self, spot: Spot) -> None:
        self.go_to_word(*spot.at)
        self.offer_choices()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, keys = event.key(), Qt.Key
        onwards = keys.Key_Left if self.sheet.is_right_to_left else keys.Key_Right
        if key in (keys.Key_Left, keys.Key_Backtab, keys.Key_Right, keys.Key_Tab):
            self._step(1 if key in (onwards, keys.Key_Tab) else -1)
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
