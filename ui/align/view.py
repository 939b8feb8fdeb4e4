"""Correcting an alignment screen by screen."""

from dataclasses import replace

import numpy as np

from euramis_desk.project import cell_edits, row_edits
from euramis_desk.project.cells import Status
from euramis_desk.project.edit import Place

from .. import settings
from ..grid.view import GridView
from ..messages import tell
from ..view import Progress


class AlignView(GridView):
    @property
    def progress(self) -> Progress:
        checked, total = self.status() > 0, len(self.project)
        done, marked = int(np.count_nonzero(checked)), np.count_nonzero(self.marks() * ~checked)
        return Progress(done, total, f"{done:,} of {total:,} rows reviewed · {marked:,} marked to check")

    def turn_page(self, step: int) -> None:
        passed = self.shown_rows
        super().turn_page(step)
        if step > 0 and settings.REVIEW_WHEN_PAGING.get():
            edit = row_edits.set_status(self.project, passed, Status.REVIEWED)
            self.model.apply(replace(edit, before=Place(passed.start, self.place.column), after=self.place))

    def confirm(self) -> None:
        edit = row_edits.set_status(self.project, self.block, Status.CONFIRMED)
        before, after = self.place, Place(self.block.stop, self.place.column)
        self.model.apply(replace(edit, before=before, after=after))
        self.go_to(after)

    def press_enter(self) -> None:
        self.model.apply(cell_edits.split(self.project, self.place))

    def go_to_attention(self, backwards: bool = False) -> None:
        row = self.project.overview.next_marked(self.place.row, backwards)
        if row is None:
            tell(self, "No row needs attention.")
        else:
            self.jump_to(row)
