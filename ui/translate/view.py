"""Translating segment by segment, with the memory's matches beside it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent

from euramis_desk.memory.lookup import Match
from euramis_desk.project.cells import Basis, Cell, Role, Row, Status
from euramis_desk.project.edit import Edit, Place, Splice
from euramis_desk.project.overview import Mark, following
from euramis_desk.translate import segments
from euramis_desk.translate.job import Sides
from euramis_desk.translate.proofreading import Word
from euramis_desk.words import counted, tr

from ..grid.page import Line
from ..grid.underlines import Stroke, Underline
from ..grid.view import GridView
from ..kit import theme
from ..kit.messages import tell
from ..memory.shelf import Shelf
from ..project.model import ProjectModel
from ..project.view import Progress
from . import looks
from .confirming import confirm_chosen
from .correcting import correct_at
from .filter_bar import FilterBar
from .findings import FindingsPanel
from .hint import CompletionHint
from .offers import Offers
from .proofing import Proofing
from .reading_ahead import ReadingAhead
from .segment_line import SegmentLine


class TranslateView(GridView):
    takes_rows = False
    matches_changed = Signal()

    def __init__(self, model: ProjectModel, shelf: Shelf) -> None:
        super().__init__(model, shelf)
        self.offers, self.hint, self.proofing = Offers(self), CompletionHint(self), Proofing(self)
        self.filter_bar, self.findings = FilterBar(self), FindingsPanel(self)
        self.segment_line = SegmentLine(self)
        self._typed_to: Place | None = None  # where a word may be unfinished
        self._reading_ahead = ReadingAhead(self)
        self._reviewed = lru_cache(128)(looks.review)
        self.page.current_grows = True
        self.parts.insertWidget(0, self.filter_bar)
        self.parts.addWidget(self.segment_line)
        self.parts.addWidget(self.findings)
        self.offers.changed.connect(self.matches_changed)
        shelf.terminology.changed.connect(self._on_underlines)
        self.proofing.changed.connect(self._on_underlines)

    # What there is

    @property
    def target(self) -> int:
        return self._target_beside(self.place)

    @property
    def sides(self) -> Sides:
        return Sides(self.shelf.source_column, self.target)

    @property
    def language(self) -> str:
        return self.project.header.columns[self.target].language

    @property
    def source_text(self) -> str:
        return self.project.cell(self.place.row, self.shelf.source_column).text

    @property
    def target_cell(self) -> Cell:
        return self.project.cell(self.place.row, self.target)

    @property
    def target_span(self) -> tuple[int, int]:
        """The selection in the translation, or its end while the cursor is elsewhere."""
        end = len(self.target_cell.text)
        return self.editor.span if self.place.column == self.target else (end, end)

    @property
    def matches(self) -> Sequence[Match] | None:
        return self.offers.matches

    @property
    def listed(self) -> Sequence[int]:
        sieve = self.filter_bar.sieve
        return sieve.rows(self.place.row) if sieve else super().listed

    @property
    def progress(self) -> Progress:
        done, total = int(np.count_nonzero(~self._pending())), len(self.project)
        text = counted(
            total, "{done} of {n} segment confirmed", "{done} of {n} segments confirmed", done=done
        )
        return Progress(done, total, text)

    def is_editable(self, column: int) -> bool:
        return self.project.header.columns[column].role is Role.TRANSLATION

    def marks(self) -> NDArray[np.uint8]:
        return self.project.overview.marks & np.uint8(Mark.NUMBERS)

    def status(self) -> NDArray[np.uint8]:
        return self.project.overview.status_of(self.target)

    def line(self, number: int, row: Row, marks: int, status: int) -> Line:
        source, target = self.sides
        terms, faults = self.review(row)
        underlines = {
            source: [
                Underline(*term[:2], Stroke.SOLID if term.in_glossary else Stroke.DASHED) for term in terms
            ],
            target: [
                Underline(word.start, word.end, Stroke.WAVY)
                for word in self.misspelt(row)
                if not self._typed_to == self.place == (number, target, word.end)
            ],
        }
        is_being_typed = number == self.place.row and status != Status.CONFIRMED
        return (
            super()
            .line(number, row, 0, status)
            ._replace(
                looks=looks.looks_of(row[target], status, faults),
                wash=theme.colours().caution_wash if faults and not is_being_typed else "",
                badge=looks.badge_of(row[target], status),
                underlines=[underlines.get(column, []) for column in self.columns],
            )
        )

    def review(self, row: Row) -> looks.Review:
        finder = self.shelf.terminology.finder(self.target)
        return self._reviewed(finder, *(row[column].text for column in self.sides))

    def misspelt(self, row: Row) -> list[Word]:
        source, target = self.sides
        return self.proofing.misspelt(self.language, row[target].text, row[source].text)

    def text_before(self, row: int) -> str:
        """The source that precedes a row's, which makes a match one in context."""
        return self.project.cell(row - 1, self.shelf.source_column).text if row else ""

    def _target_beside(self, place: Place) -> int:
        return self.shelf.target_column(min(place.column, self.project.width - 1)) or 1

    def _pending(self) -> NDArray[np.bool_]:
        has_source = ~self.project.overview.empty(self.shelf.source_column)
        return np.asarray(has_source & (self.status() != Status.CONFIRMED.value))

    def _on_underlines(self) -> None:
        if self.isVisible():
            self.redraw()

    # Moving

    def enter(self, place: Place) -> None:
        target = self._target_beside(place)
        super().enter(place if place.column == target else Place(place.row, target))

    def leave(self) -> None:
        self.filter_bar.reset()
        self.offers.forget()

    def finish(self) -> None:
        self._reading_ahead.stop()
        self.offers.close()
        self.proofing.close()

    def go_to_attention(self, backwards: bool = False) -> None:
        is_filtered, listed = bool(self.filter_bar.sieve), np.zeros(len(self.project), np.bool_)
        listed[self.listed if is_filtered else slice(None)] = True
        if (row := following(self._pending() & listed, self.place.row, backwards)) is not None:
            self.jump_to(row)
            self.go_to(Place(row, self.target))
        elif is_filtered:
            tell(self, tr("All segments that are shown are confirmed."))
        else:
            tell(self, tr("All segments are confirmed."))

    # Editing

    def typing(self, text: str, offset: int, run: object) -> Edit:
        cell = replace(self.project.cell(*self.place[:2]).with_text(text), status=Status.OPEN)
        splices = [Splice(self.place.column, self.place.row, 1, [cell])]
        self._typed_to = self.place._replace(offset=offset)
        return Edit(
            tr("typing"),
            splices,
            before=self.place,
            after=self._typed_to,
            run=run,
            rewrites=[self.place.column],
        )

    def fill(self, label: str, text: str, offset: int | None = None, basis: Basis | None = None) -> None:
        """Give the current segment another translation."""
        row, column = self.place.row, self.target
        splices = [Splice(column, row, 1, [segments.filled(self.target_cell, text, basis)])]
        after = Place(row, column, len(text) if offset is None else offset)
        self.model.apply(Edit(label, splices, before=self.place, after=after, rewrites=[column]))

    def insert(self, text: str, replacing: int = 0) -> None:
        """Put text at the translation's cursor, in the place of so many characters before it."""
        (start, end), old = self.target_span, self.target_cell.text
        self.fill(
            tr("inserting text"), old[: start - replacing] + text + old[end:], start - replacing + len(text)
        )

    def take(self, number: int | None = None) -> None:
        self.offers.take(number)

    def delete_block(self) -> None:
        """The document's segments stay."""
        self.model.make(partial(segments.clear, self.project, self.place, self.chosen_rows, self.target))

    def confirm(self) -> None:
        confirm_chosen(self)

    def reopen(self) -> None:
        self.model.make(partial(segments.reopen, self.project, self.chosen_rows, self.target))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Tab and (found := self.hint.completion):
            self.insert(found.text, found.typed)
        elif event.key() == Qt.Key.Key_Escape and self.hint.completion:
            self.hint.withdraw()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if not correct_at(self, event):
            super().contextMenuEvent(event)
