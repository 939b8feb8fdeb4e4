"""Choosing the memories of a project."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.formats.registry import FORMATS, Kind
from euramis_desk.memory.open import SUFFIX, open_memory

from .. import files, theme
from ..messages import reported
from ..widgets import STRETCH, across, button, down, named
from .shelf import MEMORIES

BITEXTS = [
    suffix for form in FORMATS if form.kind is Kind.BITEXT and form.readable for suffix in form.suffixes
]


def create_memory(path: Path) -> None:
    files.make_folder_for(path)
    open_memory(path, create=True).close()


class MemoryChooser(QWidget):
    """All of them are searched, and the first is written."""

    def __init__(self, locations: Sequence[str]) -> None:
        super().__init__()
        self.locations = list(locations)
        self.list = named("Memories", QListWidget())
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.add_button = button("Add…", self._add)
        self.add_button.setToolTip(
            "A memory, or a TMX or other bilingual file to search without importing it"
        )
        buttons = down(
            self.add_button,
            button("New…", self._create),
            button("Store Here", self._promote),
            button("Remove", self._remove),
            STRETCH,
        )
        self.setLayout(across(self.list, buttons))
        self._refresh()

    def chosen(self) -> list[str]:
        if not self.locations or not _is_writable(self.locations[0]):
            raise DeskError(f"Add a memory (a {SUFFIX} file) in which to store your translations.")
        return self.locations

    def add(self, location: str, *, first: bool = False) -> None:
        others = [other for other in self.locations if other != location]
        first = first or (_is_writable(location) and not any(map(_is_writable, others)))
        self.locations = [location, *others] if first else [*others, location]
        self._refresh()
        self.list.setCurrentRow(self.locations.index(location))

    def _refresh(self) -> None:
        self.list.clear()
        for number, location in enumerate(self.locations):
            stores = number == 0 and _is_writable(location)
            title = Path(location).name + (" – stores your translations" if stores else "")
            icon = theme.icon("database-edit-outline" if stores else "database-search-outline")
            QListWidgetItem(icon, title, self.list).setToolTip(location)

    def _add(self) -> None:
        kinds = {"Memories and bilingual files": [SUFFIX, *BITEXTS]}
        for path in files.choose_files(self, "Add Memories", kinds):
            self.add(str(path))

    def _create(self) -> None:
        proposal = files.new_document(f"Memory{SUFFIX}")
        if chosen := files.choose_target(self, "New Memory", proposal, MEMORIES, replaces=False):
            with reported(self):
                create_memory(chosen[0])
                self.add(str(chosen[0]), first=True)

    def _promote(self) -> None:
        if self.list.currentRow() >= 0:
            location = self.locations[self.list.currentRow()]
            with reported(self):
                if not _is_writable(location):
                    raise DeskError(
                        f"{location} can only be searched. Memory ▸ Import puts it into a memory."
                    )
                self.add(location, first=True)

    def _remove(self) -> None:
        if self.list.currentRow() >= 0:
            del self.locations[self.list.currentRow()]
            self.locations.sort(key=lambda location: not _is_writable(location))
            self._refresh()


def _is_writable(location: str) -> bool:
    return location.lower().endswith(SUFFIX)
