"""Memories and glossaries that help the aligner."""

from collections.abc import Sequence
from itertools import islice
from pathlib import Path

from PySide6.QtWidgets import QWidget

from euramis_desk.errors import DeskError
from euramis_desk.formats.registry import read_units
from euramis_desk.formats.units import Unit
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.server.address import is_url
from euramis_desk.monitor import Monitor

from .. import files
from ..memory.chooser import BITEXTS
from ..memory.locations import is_stored, name_of, usual_memories
from ..widgets import STRETCH, across, button, check_box, label

_MOST_UNITS = 100_000  # of each file; more would cost time and teach little


def known_units(locations: Sequence[str], monitor: Monitor) -> list[Unit]:
    units: list[Unit] = []
    for location in locations:
        monitor.progress(f"Reading {name_of(location)}")
        if is_url(location):
            try:
                units += _units_of(location, monitor)
            except DeskError as error:  # the documents can be aligned without it
                monitor.warn(str(error))
        elif (path := Path(location)).is_file():
            is_memory = is_stored(location)
            units += (
                _units_of(location, monitor)
                if is_memory
                else islice(read_units(path, monitor=monitor), _MOST_UNITS)
            )
    return units


def _units_of(location: str, monitor: Monitor) -> list[Unit]:
    with open_memory(location, monitor=monitor) as memory:
        return list(islice(memory.units(), _MOST_UNITS))


def known_pairs(
    locations: Sequence[str], languages: Sequence[str], monitor: Monitor
) -> list[tuple[str, str]]:
    from euramis_desk.align.files import pairs_in

    return pairs_in(known_units(locations, monitor), languages)


class EvidenceChooser(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.use_memories = check_box("Learn word pairs from my &memories", True)
        self.glossary_button = button("Glossaries…", self._choose)
        self.glossary_button.setToolTip("Bilingual term lists whose pairs help to find the links")
        self._glossaries: list[Path] = []
        self._names = label(muted=True)
        self.setLayout(across(self.use_memories, self.glossary_button, self._names, STRETCH))

    def locations(self) -> list[str]:
        return [*(usual_memories() if self.use_memories.isChecked() else ()), *map(str, self._glossaries)]

    def _choose(self) -> None:
        self._glossaries = files.choose_files(self, "Choose Glossaries", {"Bilingual files": BITEXTS})
        self._names.setText(", ".join(path.name for path in self._glossaries))
