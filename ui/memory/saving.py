"""Putting a project's rows into a memory."""

from pathlib import Path

from PySide6.QtWidgets import QFormLayout

from euramis_desk.formats.table import units_of
from euramis_desk.memory.open import SUFFIX
from euramis_desk.memory.records import ImportReport
from euramis_desk.monitor import Monitor

from .. import files
from ..jobs import wait_for
from ..messages import reported, tell
from ..view import View
from ..widgets import Dialog, across, button, check_box, choice_box, counted, label
from .chooser import create_memory
from .shelf import MEMORIES


class SaveToMemoryDialog(Dialog):
    def __init__(self, view: View) -> None:
        super().__init__(view, "Save to a Memory", "Save")
        self._view = view
        self._checked = view.project.overview.status > 0
        memories = [(place, Path(place).stem) for place in view.shelf.locations if place.endswith(SUFFIX)]
        self.memory = choice_box("Memory", memories)
        scopes = [
            (False, f"All {counted(len(view.project), 'row')}"),
            (True, f"Only the {int(self._checked.sum()):,} reviewed or confirmed"),
        ]
        self.rows = choice_box("Rows", scopes)
        self.replace = check_box(f"&Replace what was saved there as {view.project.path.name} before", True)
        memory_line = across(self.memory, button("Other…", self._choose_other))
        memory_line.setStretch(0, 1)
        form = QFormLayout()
        form.addRow("Memory", memory_line)
        form.addRow("Rows", self.rows)
        self.fill(form, self.replace, label("Rows with an empty side are left out.", muted=True))

    def accept(self) -> None:
        view, location = self._view, self.memory.currentData()
        only_checked, replace = self.rows.currentData(), self.replace.isChecked()
        with reported(self):
            report = wait_for(
                self, "Saving", lambda monitor: self._save(location, only_checked, replace, monitor)
            )
            view.shelf.use(list(dict.fromkeys([*view.shelf.locations, location])))
            tell(view, f"Saved to {Path(location).stem}: {report}.")
            super().accept()

    def _save(self, location: str, only_checked: bool, replace: bool, monitor: Monitor) -> ImportReport:
        project, memory = self._view.project, self._view.shelf.memory(location, monitor)
        earlier = [origin.id for origin in memory.origins() if replace and origin.name == project.path.name]
        rows = (
            row for row, done in zip(project.rows(), self._checked, strict=True) if done or not only_checked
        )
        report = memory.add(units_of(project.header, rows), origin=project.path.name, monitor=monitor)
        for origin in earlier:
            memory.remove_origin(origin)
        return report

    def _choose_other(self) -> None:
        proposal = files.new_document(f"Memory{SUFFIX}")
        if chosen := files.choose_target(self, "Choose or Name a Memory", proposal, MEMORIES, replaces=False):
            with reported(self):
                create_memory(chosen[0])
                self.memory.addItem(chosen[0].stem, str(chosen[0]))
                self.memory.setCurrentIndex(self.memory.count() - 1)
