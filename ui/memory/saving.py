"""Putting a project's rows into a memory."""

from collections.abc import Iterable

from PySide6.QtWidgets import QFormLayout

from euramis_desk.formats.table import units_of
from euramis_desk.formats.units import Unit
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import ImportReport
from euramis_desk.memory.server.address import Address, is_url
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Row, Status

from ..messages import reported, tell
from ..team.entry import wait_for_server
from ..view import View
from ..widgets import Dialog, button, check_box, choice_box, counted, label
from . import extracts
from .chooser import MemoryField
from .locations import name_of

_LEFT_OUT = "Rows with an empty side are left out, and so are matches that nobody has edited or confirmed."


class SaveToMemoryDialog(Dialog):
    def __init__(self, view: View) -> None:
        super().__init__(view, "Save to a Memory", "Save")
        self._view = view
        self._checked = view.project.overview.status > 0
        self.memory = MemoryField(view.shelf.locations)
        scopes = [
            (False, f"All {counted(len(view.project), 'row')}"),
            (True, f"Only the {int(self._checked.sum()):,} reviewed or confirmed"),
        ]
        self.rows = choice_box("Rows", scopes)
        self.replace = check_box(f"&Replace what was saved there as {view.project.path.name} before", True)
        form = QFormLayout()
        form.addRow("Memory", self.memory)
        form.addRow("Rows", self.rows)
        if origin := extracts.origin_of(view):
            note = f"These rows came from {name_of(origin.location)}. Saving them there keeps the old units."
            form.addRow(label(note, wrap=True))
            form.addRow(button("&Write Back in Their Place", self._write_back))
        self.fill(form, self.replace, label(_LEFT_OUT, muted=True, wrap=True))

    def accept(self) -> None:
        view, project = self._view, self._view.project
        only_checked, replace = self.rows.currentData(), self.replace.isChecked()

        def work(monitor: Monitor) -> ImportReport:
            rows = zip(project.rows(), self._checked, strict=True)
            units = units_of(
                project.header, (_own_work(row) for row, done in rows if done or not only_checked)
            )
            # Colleagues may give their projects the same name, and must not replace each other's.
            name = project.path.name + (f" ({Address.parse(location).login})" if is_url(location) else "")
            return _save(view.shelf.memory(location, monitor), units, name, replace, monitor)

        with reported(self):
            location = self.memory.location()
            report = wait_for_server(self, "Saving", work)
            view.shelf.use(list(dict.fromkeys([*view.shelf.locations, location])))
            tell(view, f"Saved to {name_of(location)}: {report}.")
            super().accept()

    def _write_back(self) -> None:
        with reported(self):
            extracts.write_back(self._view)
            super().accept()


def _own_work(row: Row) -> Row:
    """What a memory or the assembler filled in must not come back as a person's translation."""
    return tuple(Cell() if cell.basis and cell.status is not Status.CONFIRMED else cell for cell in row)


def _save(memory: Memory, units: Iterable[Unit], name: str, replace: bool, monitor: Monitor) -> ImportReport:
    """The old units go first: an import that brings nothing new leaves no trace, and would go with them."""
    removals = 0
    try:
        for origin in memory.origins() if replace else ():
            if origin.name == name:
                memory.remove_origin(origin.id, monitor)
                removals += 1
        return memory.add(units, origin=name, monitor=monitor)
    except BaseException:
        for _ in range(removals):
            memory.undo()
        raise
