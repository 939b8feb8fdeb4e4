"""Translating segment by segment, with the memory's matches beside it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent

from euramis_desk.formats.inline import tags_of
from euramis_desk.formats.table import units_of
from euramis_desk.memory.lookup import Match
from euramis_desk.memory.records import checksum
from euramis_desk.project.cells import Basis, Cell, Role, Row, Status
from euramis_desk.project.edit import Edit, Place, Splice
from euramis_desk.project.overview import Mark, following
from euramis_desk.translate import completion, segments
from euramis_desk.translate.checks import Check
from euramis_desk.translate.filters import Show, Sieve, passing
from euramis_desk.translate.job import Sides
from euramis_desk.translate.pretranslation import assembled
from euramis_desk.translate.proofreading import Word

from .. import settings, theme
from ..grid.cell_editor import Stroke, Underline
from ..grid.page import Line
from ..grid.view import GridView
from ..jobs import wait_for
from ..memory.shelf import Shelf
from ..messages import reported, tell
from ..model import ProjectModel
from ..view import Progress
from ..widgets import counted
from . import looks
from .bars import FilterBar, SegmentLine
from .correcting import correct_at
from .findings import FindingsPanel
from .hint import Hint
from .offers import Offers, Question
from .proofing import Proofing

PROPAGATE = settings.Setting("translate/propagate", True)


class TranslateView(GridView):
    takes_rows = False
    matches_changed = Signal()

    def __init__(self, model: ProjectModel, shelf: Shelf) -> None:
        super().__init__(model, shelf)
        self.offers, self.hint, self.proofing = Offers(shelf, self), Hint(self), Proofing(self)
        self.filter_bar, self.segment_line, self.findings = FilterBar(), SegmentLine(), FindingsPanel()
        self._sieve: Sieve | None = None
        self._wanted: tuple[int, int | None] | None = None  # a row, and an offer that has not come yet
        self._typed_to: Place | None = None  # where a word may be unfinished
        self._reviewed = lru_cache(128)(looks.review)
        self.page.current_grows = True
        self.parts.insertWidget(0, self.filter_bar)
        self.parts.addWidget(self.segment_line)
        self.parts.addWidget(self.findings)

        self.changed.connect(self._on_change)
        self.offers.changed.connect(self._on_offers)
        self.page.typed.connect(self._offer_completion)
        self.filter_bar.changed.connect(self._filter)
        self.findings.chosen.connect(self._go_to_link)
        for part in (self.filter_bar, self.findings):
            part.left.connect(self.take_keyboard)
        shelf.changed.connect(self.look_up_again)
        shelf.terminology.changed.connect(self._on_underlines)
        self.proofing.changed.connect(self._on_underlines)

    # What there is

    @property
    def target(self) -> int:
        return self.shelf.target_column(min(self.place.column, self.project.width - 1)) or 1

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
        return self._sieve.rows(self.place.row) if self._sieve else super().listed

    @property
    def progress(self) -> Progress:
        done, total = int(np.count_nonzero(~self._pending())), len(self.project)
        return Progress(done, total, f"{done:,} of {total:,} segments confirmed")

    def is_editable(self, column: int) -> bool:
        return self.project.header.columns[column].role is Role.TRANSLATION

    def marks(self) -> NDArray[np.uint8]:
        return self.project.overview.marks & np.uint8(Mark.NUMBERS)

    def status(self) -> NDArray[np.uint8]:
        return self.project.overview.status_of(self.target)

    def line(self, number: int, row: Row, marks: int, status: int) -> Line:
        source, target = self.sides
        terms, faults = self._review(row)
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

    def _review(self, row: Row) -> looks.Review:
        finder = self.shelf.terminology.finder(self.target)
        return self._reviewed(finder, *(row[column].text for column in self.sides))

    def misspelt(self, row: Row) -> list[Word]:
        source, target = self.sides
        return self.proofing.misspelt(self.language, row[target].text, row[source].text)

    def _pending(self) -> NDArray[np.bool_]:
        has_source = ~self.project.overview.empty(self.shelf.source_column)
        return np.asarray(has_source & (self.status() != Status.CONFIRMED.value))

    # Moving

    def enter(self, place: Place) -> None:
        self._sieve = None  # another view may have moved the rows
        self.filter_bar.reset()
        self.offers.forget()
        target = self.shelf.target_column(min(place.column, self.project.width - 1)) or 1
        super().enter(place if place.column == target else Place(place.row, target))

    def finish(self) -> None:
        self.offers.assembling.close()
        self.proofing.close()

    def go_to_attention(self, backwards: bool = False) -> None:
        listed = np.zeros(len(self.project), np.bool_)
        listed[self.listed if self._sieve else slice(None)] = True
        row = following(self._pending() & listed, self.place.row, backwards)
        if row is None:
            tell(self, f"All segments {'that are shown ' if self._sieve else ''}are confirmed.")
        else:
            self.jump_to(row)
            self.go_to(Place(row, self.target))

    def _go_to_link(self, link: int, focus: bool) -> None:
        for row in np.flatnonzero(self.project.overview.links(0) == link)[:1].tolist():
            self.jump_to(row, focus=False)
            self.go_to(Place(row, self.target), focus=focus)

    def _filter(self) -> None:
        show, words = self.filter_bar.choice
        project, sides, row = self.project, self.sides, self.place.row
        with reported(self):
            passed = wait_for(
                self, "Filtering", lambda monitor: passing(project, sides, show, words, monitor)
            )
            self._sieve = None if (show, words) == (Show.ALL, "") else Sieve(project, passed)
            self.filter_bar.count.setText(f"{np.count_nonzero(passed):,} of {len(project):,}")
            if not passed[row] and passed.any():
                self._sieve, row = None, int(passed.argmax())
                self.go_to(Place(row, self.target), focus=False)
                self._sieve = Sieve(project, passed)
            self.top = self.row_after(row, -(self.slots // 3))
            self.go_to(self.place, focus=False)

    # Editing

    def typing(self, text: str, offset: int, run: object) -> Edit:
        cell = replace(self.project.cell(*self.place[:2]).with_text(text), status=Status.OPEN)
        splices = [Splice(self.place.column, self.place.row, 1, [cell])]
        self._typed_to = self.place._replace(offset=offset)
        return Edit("typing", splices, before=self.place, after=self._typed_to, run=run)

    def fill(self, label: str, text: str, offset: int | None = None, basis: Basis | None = None) -> None:
        """Give the current segment another translation."""
        row, column = self.place.row, self.target
        splices = [Splice(column, row, 1, [segments.filled(self.target_cell, text, basis)])]
        after = Place(row, column, len(text) if offset is None else offset)
        self.model.apply(Edit(label, splices, before=self.place, after=after))

    def insert(self, text: str, replacing: int = 0) -> None:
        """Put text at the translation's cursor, in the place of so many characters before it."""
        (start, end), old = self.target_span, self.target_cell.text
        self.fill("inserting", old[: start - replacing] + text + old[end:], start - replacing + len(text))

    def take(self, number: int | None = None) -> None:
        """Put a match into the translation. Without a number, or after the last, the assembled suggestion."""
        matches, suggestion = self.offers.matches, self.offers.suggestion
        if matches and number is not None and number < len(matches):
            self.model.apply(segments.take(self.project, self.place, self.sides, matches[number]))
        elif matches is None or self.offers.is_assembling:
            self._wanted = (self.place.row, number)
        elif suggestion and number in (None, len(matches)):
            self.fill("taking the assembled suggestion", suggestion.target, basis=assembled(suggestion))
        else:
            tell(self, f"There is no {'assembled suggestion' if number is None else f'match {number + 1}'}.")

    def delete_block(self) -> None:
        """The document's segments stay."""
        self.model.apply(segments.clear(self.project, self.place, self.chosen_rows, self.target))

    def confirm(self) -> None:
        chosen, empty = self.chosen_rows, self.project.overview.empty(self.target)
        rows = [row for row in chosen if not empty[row]]
        if not rows:
            tell(self, "An empty translation cannot be confirmed.")
            return
        news = [
            f"Segment {rows[-1] + 1}: {message}"
            for _, message in self._review(self.project.row(rows[-1])).faults
        ]
        for row in rows:
            self._store(row)
        splices, repeated = segments.confirm(self.project, rows, self.sides, propagate=PROPAGATE.get())
        after = Place(self.row_after(chosen[-1]), self.target)
        self.model.apply(Edit("confirm", splices, before=self.place, after=after))
        if after.row == self.shown_rows[-1] < self.listed[-1]:
            self.scroll_to(self.row_after(self.top))  # the next sentence helps to translate this one
        self.look_up_again()
        if repeated:
            news.append(f"The translation was put into {counted(repeated, 'repetition')}.")
        tell(self, " ".join(news))

    def reopen(self) -> None:
        cells = {
            row: replace(self.project.cell(row, self.target), status=Status.OPEN) for row in self.chosen_rows
        }
        self.model.apply(Edit("reopen", segments.splices_of(self.target, cells)))

    def _store(self, row: int) -> None:
        header, pair = self.project.header, self.sides
        attributes = {"translator": settings.USER_NAME.get(), **header.attributes}
        source, target = (self.project.cell(row, number) for number in pair)
        header = replace(header, columns=tuple(header.columns[n] for n in pair), attributes=attributes)
        for unit in units_of(header, [(source, target)]):
            key = f"{pair.target}/{source.link}/{checksum(source.text)}"
            self.shelf.store(unit, self._source_at(row - 1).text, key=key)

    def _offer_completion(self) -> None:
        text, offset = self.editor.text, self.editor.offset
        offered = completion.candidates(
            self.source_text, self._review(self.project.row(self.place.row)).terms
        )
        if found := completion.complete(text[:offset], text[offset:], offered):
            self.hint.offer(found, self.editor)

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

    # Following the cursor

    def look_up_again(self) -> None:
        self.offers.forget()
        self._look_up()

    def _source_at(self, row: int) -> Cell:
        cells = self.project.cells(self.shelf.source_column, row, row + 1) if row >= 0 else []
        return next(iter(cells), Cell())

    def _look_up(self) -> None:
        row = self.place.row
        previous, source, after = map(self._source_at, (row - 1, row, row + 1))
        ahead = after.text if segments.can_join(self.project.header, source, after) else ""
        self.offers.ask(
            Question(row, self.target, self.shelf.pair(self.target), source.text, previous.text, ahead)
        )

    def _on_change(self) -> None:
        self.hint.withdraw()
        self._look_up()
        row = self.project.row(self.place.row)
        target, faults = row[self.target], self._review(row).faults
        names = [look.name for look in looks.looks_of(target, int(self.status()[self.place.row]), faults)]
        if target.is_empty and tags_of(self.source_text):
            names.append("F9 places the next tag, or a pair around the selected words.")
        self.segment_line.say(" · ".join(names))
        self.findings.strike_off(
            row[0].link, [Check.EMPTY] if target.is_empty else [check for check, _ in faults]
        )

    def _on_underlines(self) -> None:
        if self.isVisible():
            self.redraw()

    def _on_offers(self) -> None:
        self.matches_changed.emit()
        wanted, self._wanted = self._wanted, None
        if wanted and wanted[0] == self.place.row:
            self.take(wanted[1])
