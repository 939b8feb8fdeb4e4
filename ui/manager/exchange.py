"""Taking units out: export, splitting by document, and harvesting into a higher memory."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QComboBox, QWidget

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.errors import DeskError
from euramis_desk.formats.registry import FORMATS, Format, Kind
from euramis_desk.memory import transfer
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import ImportReport
from euramis_desk.monitor import Monitor
from euramis_desk.words import counted, tr

from ..kit import files
from ..kit.fields import FolderField
from ..kit.jobs import wait_for
from ..kit.messages import reported, tell
from ..kit.widgets import Dialog, across, check_box, choice_box, form, label
from ..memory.chooser import MemoryField
from ..memory.importing import outcome
from ..memory.locations import name_of, open_stored
from ..team.entry import wait_for_server
from .languages import list_languages, usual_pair
from .parts import WHOLE, Part, part_box

_FORMATS = [one for one in FORMATS if one.writable or one.kind is Kind.MEMORY]


class _ExchangeDialog(Dialog):
    def __init__(
        self, parent: QWidget, title: str, verb: str, memory: Memory, parts: Sequence[Part | None]
    ) -> None:
        """The first of the `parts` that there are is proposed."""
        super().__init__(parent, title, verb)
        self.memory, self._parts = memory, list(filter(None, parts))
        self.units = part_box(self._parts)
        self.form = form((tr("&Units"), self.units))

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
        super().__init__(
            parent, tr("Export from {name}", name=memory.name), tr("Export…"), memory, (part, WHOLE)
        )
        self.format, self.narrow = _format_box(), check_box(tr("Only these &languages"), False)
        self.languages = [
            list_languages(choice_box(name, []), memory, current=code)
            for name, code in zip(
                (tr("Source language"), tr("Target language")), usual_pair(memory), strict=True
            )
        ]
        for box in self.languages:
            box.setEnabled(False)
            self.narrow.toggled.connect(box.setEnabled)
        self.form.addRow(tr("&Format"), self.format)
        self.form.addRow("", across(self.narrow, *self.languages))
        self.fill(self.form)

    def carry_out(self, part: Part) -> str:
        memory, proposed = self.memory, _FORMATS[self.format.currentIndex()]
        languages = [box.currentData() for box in self.languages if self.narrow.isChecked()]
        if languages and languages[0] == languages[1]:
            raise DeskError(tr("Choose two different languages."))
        proposal = files.new_document(memory.name + proposed.suffixes[0])
        kinds = {one.title: one.suffixes for one in (proposed, *_FORMATS)}
        if not (chosen := files.choose_target(self, tr("Export"), proposal, kinds)):
            return ""
        path, writer = chosen[0], next(_writer(one) for one in _FORMATS if one.title == chosen[1])
        refuse_overwriting(path, Path(memory.location))

        def work(monitor: Monitor) -> int:
            units = (one.unit for one in part.records(memory, monitor))
            return transfer.export(units, path, languages, origin=memory.name, format=writer, monitor=monitor)

        count = wait_for(self, tr("Writing {name}", name=path.name), work)
        return counted(count, "{n} unit exported to {path}.", "{n} units exported to {path}.", path=path)


class SplitDialog(_ExchangeDialog):
    def __init__(self, parent: QWidget, memory: Memory, part: Part | None) -> None:
        super().__init__(
            parent, tr("Split {name} by Document", name=memory.name), tr("Split"), memory, (WHOLE, part)
        )
        self.folder, self.format = FolderField(tr("Folder")), _format_box()
        self.folder.line.setText(str(files.new_document(memory.name)))
        self.form.addRow(tr("&Into the folder"), self.folder)
        self.form.addRow(tr("&Format"), self.format)
        note = tr("Each document gets a file of its own. The memory stays as it is, and no file is replaced.")
        self.fill(self.form, label(note, muted=True, wrap=True))

    def carry_out(self, part: Part) -> str:
        folder, chosen = self.folder.path(), _FORMATS[self.format.currentIndex()]
        work = partial(
            transfer.split, self.memory, folder, chosen.suffixes[0], part.scopes, format=_writer(chosen)
        )
        count = len(wait_for(self, tr("Splitting"), work))
        return counted(count, "{n} file written to {path}.", "{n} files written to {path}.", path=folder)


class HarvestDialog(_ExchangeDialog):
    def __init__(self, parent: QWidget, memory: Memory, part: Part | None, known: Sequence[str]) -> None:
        super().__init__(
            parent, tr("Harvest from {name}", name=memory.name), tr("Harvest"), memory, (part, WHOLE)
        )
        self.higher = MemoryField(location for location in known if location != memory.location)
        self.form.addRow(tr("&Into"), self.higher)
        note = tr("The units are copied into a higher memory, such as your group's, and stay here too.")
        self.fill(self.form, label(note, muted=True, wrap=True))

    def carry_out(self, part: Part) -> str:
        location = self.higher.location()

        def work(monitor: Monitor) -> ImportReport:
            with open_stored(location, monitor=monitor) as higher:
                if higher.location == self.memory.location:
                    raise DeskError(tr("Choose another memory than the one that is harvested."))
                return transfer.harvest(self.memory, higher, part.scopes, monitor)

        report = wait_for_server(self, tr("Harvesting"), work)
        return tr("Harvested into {name}: {outcome}.", name=name_of(location), outcome=outcome(report))


def _format_box() -> QComboBox:
    return choice_box(tr("Format"), enumerate(one.title for one in _FORMATS))


def _writer(chosen: Format) -> str | None:
    """A memory has none, and is told by its suffix."""
    return chosen.name if chosen.writable else None
