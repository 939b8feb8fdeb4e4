"""Taking units out: export, splitting by document, and harvesting into a higher memory."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QFormLayout, QWidget

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.errors import DeskError
from euramis_desk.formats.registry import FORMATS, Format, Kind, output_format
from euramis_desk.memory import transfer
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import ImportReport
from euramis_desk.monitor import Monitor

from .. import files
from ..fields import FolderField
from ..jobs import wait_for
from ..memory.chooser import MemoryField
from ..memory.locations import name_of, open_stored
from ..messages import reported, tell
from ..team.entry import wait_for_server
from ..widgets import Dialog, across, check_box, choice_box, counted, label
from .languages import list_languages, usual_pair
from .session import WHOLE, Part

_FORMATS = [form for form in FORMATS if form.writable or form.kind is Kind.MEMORY]


class _ExchangeDialog(Dialog):
    def __init__(self, parent: QWidget, title: str, verb: str, memory: Memory, part: Part | None) -> None:
        super().__init__(parent, title, verb)
        self.memory, self._parts = memory, [*filter(None, [part]), WHOLE]
        self.units = choice_box("Units", enumerate(one.title for one in self._parts))
        self.units.setMinimumWidth(380)
        self.form = QFormLayout()
        self.form.addRow("&Units", self.units)

    def carry_out(self, part: Part) -> str:
        """Return the news, or nothing if the user gave up."""
        raise NotImplementedError

    def accept(self) -> None:
        with reported(self):
            if news := self.carry_out(self._parts[self.units.currentIndex()]):
                tell(self, news)
                super().accept()


class ExportDialog(_ExchangeDialog):
    def __init__(self, parent: QWidget, memory: Memory, part: Part | None) -> None:
        super().__init__(parent, f"Export from {memory.name}", "Export…", memory, part)
        self.format = choice_box("Format", enumerate(form.title for form in _FORMATS))
        self.narrow = check_box("Only these &languages", False)
        self.languages = [
            list_languages(choice_box(f"{side} language", []), memory, current=code)
            for side, code in zip(("Source", "Target"), usual_pair(memory), strict=True)
        ]
        for box in self.languages:
            box.setEnabled(False)
            self.narrow.toggled.connect(box.setEnabled)
        self.form.addRow("&Format", self.format)
        self.form.addRow("", across(self.narrow, *self.languages))
        self.fill(self.form)

    def carry_out(self, part: Part) -> str:
        memory, form = self.memory, _FORMATS[self.format.currentIndex()]
        languages = [box.currentData() for box in self.languages if self.narrow.isChecked()]
        if languages and languages[0] == languages[1]:
            raise DeskError("Choose two different languages.")
        proposal = files.new_document(Path(memory.name).name + form.suffixes[0])
        kinds = {one.title: one.suffixes for one in (form, *_FORMATS)}
        if not (chosen := files.choose_target(self, "Export", proposal, kinds)):
            return ""
        path, form = chosen[0], next(one for one in _FORMATS if one.title == chosen[1])
        refuse_overwriting(path, Path(memory.location))

        def work(monitor: Monitor) -> int:
            units, name = (
                (one.unit for one in part.records(memory, monitor)),
                form.name if form.writable else None,
            )
            return transfer.export(units, path, languages, origin=memory.name, format=name, monitor=monitor)

        return f"{counted(wait_for(self, f'Writing {path.name}', work), 'unit')} exported to {path}."


class SplitDialog(_ExchangeDialog):
    def __init__(self, parent: QWidget, memory: Memory, part: Part | None) -> None:
        super().__init__(parent, f"Split {memory.name} by Document", "Split", memory, part)
        self.units.setCurrentIndex(self.units.count() - 1)
        self.folder = FolderField("Folder")
        self.format = choice_box(
            "Format", [(one.suffixes[0], one.title) for one in _FORMATS if _owns_suffix(one)]
        )
        self.form.addRow("&Into the folder", self.folder)
        self.form.addRow("&Format", self.format)
        note = "Each document gets a file of its own. The memory stays as it is, and no file is replaced."
        self.fill(self.form, label(note, muted=True))

    def carry_out(self, part: Part) -> str:
        folder, suffix = self.folder.path(), self.format.currentData()

        def work(monitor: Monitor) -> int:
            written: list[Path] = []
            try:
                for scope in part.scopes:
                    written += transfer.split(self.memory, folder, suffix, scope, monitor)
            except BaseException:
                for path in written:
                    path.unlink(missing_ok=True)
                raise
            return len(written)

        return f"{counted(wait_for(self, 'Splitting', work), 'file')} written to {folder}."


class HarvestDialog(_ExchangeDialog):
    def __init__(self, parent: QWidget, memory: Memory, part: Part | None, known: Sequence[str]) -> None:
        super().__init__(parent, f"Harvest from {memory.name}", "Harvest", memory, part)
        self.higher = MemoryField(location for location in known if location != memory.location)
        self.form.addRow("&Into", self.higher)
        note = "The units are copied into a higher memory, such as your group's, and stay here too."
        self.fill(self.form, label(note, muted=True))

    def carry_out(self, part: Part) -> str:
        location = self.higher.location()

        def work(monitor: Monitor) -> ImportReport:
            with open_stored(location, monitor=monitor) as higher:
                if higher.location == self.memory.location:
                    raise DeskError("Choose another memory than the one that is harvested.")
                return transfer.harvest(self.memory, higher, part.scopes, monitor)

        return f"Harvested into {name_of(location)}: {wait_for_server(self, 'Harvesting', work)}."


def _owns_suffix(form: Format) -> bool:
    """Splitting tells the format by the suffix."""
    return not form.writable or output_format(Path(f"any{form.suffixes[0]}")) is form
