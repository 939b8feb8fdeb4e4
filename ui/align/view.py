"""Correcting an alignment screen by screen."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from euramis_desk.monitor import Monitor
from euramis_desk.project import cell_edits, row_edits
from euramis_desk.project.cells import Role, Status
from euramis_desk.project.edit import NO_EDIT, Edit, Place
from euramis_desk.translate.job import is_translation
from euramis_desk.words import counted, tr

from ..grid.view import GridView
from ..kit import settings
from ..kit.messages import tell, warn
from ..project.view import Progress
from .knowledge import read_knowledge

if TYPE_CHECKING:
    from euramis_desk.align.knowledge import Knowledge

_TIED_ROWS = tr(
    "These rows belong to the paragraphs of a document. Moving or deleting them here can put a translation "
    "in the wrong place, or leave it out. Undo that, and merge and split segments in the Translate view."
)


class AlignView(GridView):
    _learned: "tuple[object, Knowledge] | None" = None

    def knowledge(self, locations: Sequence[str], monitor: Monitor) -> "Knowledge":
        """The memories are read for the first realignment only, which keeps the later ones quick."""
        wanted = locations, self.project.header.languages
        if self._learned is None or self._learned[0] != wanted:
            self._learned = wanted, read_knowledge(*wanted, monitor)
        return self._learned[1]

    @property
    def progress(self) -> Progress:
        checked, total = self.status() > 0, len(self.project)
        done, marked = int(np.count_nonzero(checked)), np.count_nonzero(self.marks() * ~checked)
        parts = (
            counted(total, "{done} of {n} row reviewed", "{done} of {n} rows reviewed", done=done),
            counted(int(marked), "{n} marked row to check", "{n} marked rows to check"),
        )
        return Progress(done, total, " · ".join(parts))

    def follow(self, edit: Edit) -> None:
        super().follow(edit)
        header = self.project.header
        moves_rows = edit.reorders or any(splice.size != len(splice.cells) for splice in edit.splices)
        if moves_rows and is_translation(header) and header.columns[0].role is Role.SOURCE:
            warn(self, _TIED_ROWS)

    def turn_page(self, step: int) -> None:
        passed, after = self.shown_rows, self.page_ahead(step)
        reviews = step > 0 and settings.REVIEW_WHEN_PAGING.get()
        edit = row_edits.set_status(self.project, passed, Status.REVIEWED) if reviews else NO_EDIT
        if edit.splices:
            self.model.apply(replace(edit, before=Place(passed.start, after.column), after=after))
        else:
            self.go_to(after)

    def confirm(self) -> None:
        edit = partial(row_edits.set_status, self.project, self.block, Status.CONFIRMED)
        before, after = self.place, Place(self.block.stop, self.place.column)
        self.model.make(lambda: replace(edit(), before=before, after=after))
        self.go_to(after)

    def press_enter(self) -> None:
        self.model.apply(cell_edits.split(self.project, self.place))

    def go_to_attention(self, backwards: bool = False) -> None:
        row = self.project.overview.next_marked(self.place.row, backwards)
        if row is None:
            tell(self, tr("No row needs attention."))
        else:
            self.jump_to(row)
