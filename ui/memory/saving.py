"""Putting a project's rows into a memory."""

from euramis_desk.file_names import readable
from euramis_desk.formats.table import units_of
from euramis_desk.memory.saving import Saved, save_units
from euramis_desk.memory.server.address import Address, is_url
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Row, Status
from euramis_desk.words import counted, tr

from ..kit.messages import reported, tell
from ..kit.widgets import STRETCH, Dialog, across, button, check_box, choice_box, form, label
from ..project.view import View
from ..team.entry import wait_for_server
from . import extracts
from .chooser import MemoryField
from .importing import outcome
from .locations import name_of

_LEFT_OUT = tr(
    "Rows with an empty side are left out, and so are matches that nobody has edited or confirmed."
)


class SaveToMemoryDialog(Dialog):
    def __init__(self, view: View) -> None:
        super().__init__(view, tr("Save to a Memory"), tr("Save"))
        self._view = view
        self._checked = view.project.overview.status > 0
        last = view.model.recall("saved_to")
        self.memory = MemoryField(sorted(view.shelf.locations, key=lambda one: name_of(one) != last))
        every, checked = len(view.project), int(self._checked.sum())
        scopes = [
            (False, counted(every, "The only row", "All {n} rows")),
            (
                True,
                counted(
                    checked,
                    "Only the row that is reviewed or confirmed",
                    "Only the {n} that are reviewed or confirmed",
                ),
            ),
        ]
        self.rows = choice_box(tr("Rows"), scopes)
        name = view.project.path.stem.replace("&", "&&")
        self.replace = check_box(
            tr("Re&place what was saved there from “{project}” before", project=name), True
        )
        fields = form((tr("&Memory"), self.memory), (tr("&Rows"), self.rows), ("", self.replace))
        if origin := extracts.origin_of(view):
            note = tr(
                "These rows came from {memory}. Saving them there keeps the old units.",
                memory=name_of(origin.location),
            )
            fields.addRow(label(note, wrap=True))
            fields.addRow(across(button(tr("&Write Back in Their Place"), self._write_back), STRETCH))
        self.fill(fields, label(_LEFT_OUT, muted=True, wrap=True))
        self.setMinimumWidth(560)

    def accept(self) -> None:
        view, project = self._view, self._view.project
        only_checked, replace = self.rows.currentData(), self.replace.isChecked()
        receipts = view.model.recall("saves", [])

        def work(monitor: Monitor) -> Saved:
            rows = zip(project.rows(), self._checked, strict=True)
            units = units_of(
                project.header, (_own_work(row) for row, done in rows if done or not only_checked)
            )
            # Colleagues may give their projects the same name, and must not replace each other's.
            name = project.path.name + (f" ({Address.parse(location).login})" if is_url(location) else "")
            memory = view.shelf.memory(location, monitor)
            return save_units(memory, list(units), readable(name), receipts, replace=replace, monitor=monitor)

        with reported(self):
            location = self.memory.location()
            report, removed, new = wait_for_server(self, tr("Saving"), work)
            view.model.remember(saves=[*receipts, *new], saved_to=name_of(location))
            view.shelf.include(location)
            news = tr("Saved to {memory}: {outcome}.", memory=name_of(location), outcome=outcome(report))
            gone = counted(
                removed, "That replaces {n} unit saved before.", "That replaces {n} units saved before."
            )
            tell(view, f"{news} {gone}" if removed else news)
            super().accept()

    def _write_back(self) -> None:
        with reported(self):
            extracts.write_back(self._view)
            super().accept()


def _own_work(row: Row) -> Row:
    """What a memory or the assembler filled in must not come back as a person's translation."""
    return tuple(Cell() if cell.basis and cell.status is not Status.CONFIRMED else cell for cell in row)
