"""Translating segment by segment, with the memory's matches beside it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QTimer, Signal

from euramis_desk.formats.table import units_of
from euramis_desk.memory.lookup import Match
from euramis_desk.memory.records import checksum
from euramis_desk.project import row_edits
from euramis_desk.project.cells import Cell, Role, Status
from euramis_desk.project.edit import Edit, Place, Splice
from euramis_desk.project.overview import Mark, following

from .. import settings
from ..grid.view import GridView
from ..memory.shelf import Shelf
from ..messages import tell
from ..model import ProjectModel
from ..view import Progress

_PATIENCE_MILLISECONDS = 250


class TranslateView(GridView):
    matches_changed = Signal()

    def __init__(self, model: ProjectModel, shelf: Shelf) -> None:
        super().__init__(model, shelf)
        self.matches: Sequence[Match] | None = None  # None while they are looked up
        self._asked: object = None
        self._wanted: int | None = None  # a match that was asked for before it had come
        # The pane keeps its text through a quick look-up, so that it does not flicker.
        self._patience = QTimer(self, interval=_PATIENCE_MILLISECONDS)
        self._patience.timeout.connect(self.matches_changed)
        self.changed.connect(self._look_up)
        shelf.changed.connect(self._look_up_again)

    @property
    def target(self) -> int:
        return self.shelf.target_column(min(self.place.column, self.project.width - 1)) or 1

    @property
    def source_text(self) -> str:
        return self.project.cell(self.place.row, self.shelf.source_column).text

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

    def enter(self, place: Place) -> None:
        self._asked = None
        target = self.shelf.target_column(min(place.column, self.project.width - 1)) or 1
        super().enter(place if place.column == target else Place(place.row, target))

    def typing(self, text: str, offset: int, run: object) -> Edit:
        cell = replace(self.project.cell(*self.place[:2]).with_text(text), status=Status.OPEN)
        splices = [Splice(self.place.column, self.place.row, 1, [cell])]
        return Edit("typing", splices, before=self.place, after=self.place._replace(offset=offset), run=run)

    def take(self, number: int) -> None:
        """Put a match into the translation. One that covers the next segment too joins their rows."""
        if self.matches is None:
            self._wanted = number
        elif number >= len(self.matches):
            tell(self, f"There is no match {number + 1}.")
        else:
            match, row = self.matches[number], self.place.row
            rows = range(row, row + match.segments)
            self._fill(
                "taking a match", match.target, row_edits.merge_rows(self.project, self.place, rows).splices
            )

    def copy_source(self) -> None:
        self._fill("copying the source", self.source_text)

    def confirm(self) -> None:
        rows, column = self.block, self.target
        filled = [row for row in rows if not self.project.overview.empty(column)[row]]
        if len(filled) < len(rows):
            tell(self, "An empty translation cannot be confirmed.")
            return
        for row in rows:
            self._store(row, column)
        edit = row_edits.set_status(self.project, rows, Status.CONFIRMED, column)
        after = Place(rows.stop, column)
        self.model.apply(replace(edit, before=self.place, after=after))
        self.go_to(after)
        if rows.stop < len(self.project) - 1 and rows.stop == self.shown_rows[-1]:
            self.scroll_to(self.top + 1)  # the next sentence helps to translate this one
        self._look_up_again()

    def reopen(self) -> None:
        self.model.apply(row_edits.set_status(self.project, self.block, Status.OPEN, self.target))

    def go_to_attention(self, backwards: bool = False) -> None:
        row = following(self._pending(), self.place.row, backwards)
        if row is None:
            tell(self, "All segments are confirmed.")
        else:
            self.jump_to(row)
            self.go_to(Place(row, self.target))

    def _pending(self) -> NDArray[np.bool_]:
        has_source = ~self.project.overview.empty(self.shelf.source_column)
        return np.asarray(has_source & (self.status() != Status.CONFIRMED.value))

    def _fill(self, label: str, text: str, first: Sequence[Splice] = ()) -> None:
        row, column = self.place.row, self.target
        cell = first[column].cells[0] if first else self.project.cell(row, column)
        splices = [*first, Splice(column, row, 1, [replace(cell, text=text, breaks=(), status=Status.OPEN)])]
        self.model.apply(Edit(label, splices, before=self.place, after=Place(row, column, len(text))))

    def _neighbour(self, row: int) -> str:
        cells = self.project.cells(self.shelf.source_column, row, row + 1) if row >= 0 else []
        return next(iter(cells), Cell()).text

    def _store(self, row: int, column: int) -> None:
        header, shelf = self.project.header, self.shelf
        attributes = {"translator": settings.USER_NAME.get(), **header.attributes}
        pair = (shelf.source_column, column)
        source, target = (self.project.cell(row, number) for number in pair)
        header = replace(header, columns=tuple(header.columns[n] for n in pair), attributes=attributes)
        for unit in units_of(header, [(source, target)]):
            shelf.store(unit, self._neighbour(row - 1), key=f"{column}/{source.link}/{checksum(source.text)}")

    def _look_up_again(self) -> None:
        self._asked = None
        self._look_up()

    def _look_up(self) -> None:
        row, text = self.place.row, self.source_text
        question = (row, text, self.target, self.project.header.languages)
        if question != self._asked:
            self._asked, self.matches, self._wanted = question, None, None
            previous, after = self._neighbour(row - 1), self._neighbour(row + 1)
            self._patience.start()
            self.shelf.ask(
                self.target,
                lambda lookup, _: lookup.matches(text, previous=previous, following=after),
                self._on_matches,
                "matches",
            )

    def _on_matches(self, matches: Sequence[Match]) -> None:
        self._patience.stop()
        self.matches, wanted, self._wanted = matches, self._wanted, None
        self.matches_changed.emit()
        if wanted is not None:
            self.take(wanted)
