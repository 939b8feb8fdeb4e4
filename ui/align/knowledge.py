"""Memories and glossaries that help the aligner."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QSizePolicy, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.formats.registry import read_units
from euramis_desk.formats.units import Unit
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.server.address import is_url
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

from ..kit import files
from ..kit.widgets import across, button, check_box, label
from ..memory.chooser import BITEXTS
from ..memory.locations import is_stored, name_of, usual_memories

if TYPE_CHECKING:
    from euramis_desk.align.knowledge import Knowledge

_MOST_UNITS = 100_000  # of each file; more would cost time and teach little
_BATCH = 1000  # units between chances to cancel


def read_knowledge(locations: Sequence[str], languages: Sequence[str], monitor: Monitor) -> "Knowledge":
    """One that cannot be read gets a warning, since the documents can be aligned without it."""
    from euramis_desk.align.knowledge import Knowledge

    def units() -> Iterator[Unit]:
        for location in locations:
            try:
                for number, unit in enumerate(islice(_units_in(location, languages, monitor), _MOST_UNITS)):
                    if number % _BATCH == 0:
                        monitor.progress(tr("Learning from {name}", name=name_of(location)))
                    yield unit
            except DeskError as error:
                monitor.warn(str(error))

    return Knowledge(units())


def _units_in(location: str, languages: Sequence[str], monitor: Monitor) -> Iterator[Unit]:
    """A folder is left out, and so is the personal memory before it exists."""
    if not (is_url(location) or Path(location).is_file()):
        return
    if is_stored(location):
        with open_memory(location, monitor=monitor) as memory:
            yield from memory.units()
    else:
        yield from read_units(Path(location), languages, monitor=monitor)


class KnowledgeChooser(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.use_memories = check_box(tr("Learn word pairs from my &memories"), True)
        self.glossary_button = button(tr("&Glossaries…"), self._choose)
        self.glossary_button.setToolTip(tr("Their terms help to find the sentences that belong together."))
        self._glossaries: list[Path] = []
        self._names = label(muted=True)
        self._names.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._clear_button = button(tr("Use None"), lambda: self._use([]))
        layout = across(self.use_memories, self.glossary_button, self._clear_button, self._names)
        layout.setStretchFactor(self._names, 1)
        self.setLayout(layout)
        self._use([])

    def locations(self) -> list[str]:
        return [*(usual_memories() if self.use_memories.isChecked() else ()), *map(str, self._glossaries)]

    def _choose(self) -> None:
        if paths := files.choose_files(self, tr("Choose Glossaries"), {tr("Bilingual files"): BITEXTS}):
            self._use(paths)

    def _use(self, glossaries: list[Path]) -> None:
        self._glossaries = glossaries
        self._names.setText(", ".join(path.name for path in glossaries))
        self._clear_button.setVisible(bool(glossaries))
