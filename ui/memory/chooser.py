"""Choosing memories: those of a project, or one to write into."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.formats.registry import FORMATS, Kind
from euramis_desk.memory.open import SUFFIX
from euramis_desk.memory.server.address import is_url

from .. import files, theme
from ..messages import reported
from ..team.entry import choose_shared
from ..widgets import STRETCH, across, button, choice_box, down, named
from .locations import MEMORIES, is_folder, is_stored, name_of, open_stored

BITEXTS = [
    suffix for form in FORMATS if form.kind is Kind.BITEXT and form.readable for suffix in form.suffixes
]
_SHARED_HINT = "A memory on your team's server"
FOLDER_HINT = (
    "A folder of reference documents with their translations, named like report.en.docx and report.de.docx"
)


def choose_or_create(parent: QWidget, title: str) -> str | None:
    proposal = files.new_document(f"Memory{SUFFIX}")
    if chosen := files.choose_target(parent, title, proposal, MEMORIES, replaces=False):
        open_stored(str(chosen[0]), create=True).close()
    return str(chosen[0]) if chosen else None


class MemoryField(QWidget):
    """One memory to write into."""

    def __init__(self, locations: Iterable[str]) -> None:
        super().__init__()
        self.box = choice_box("Memory", [(one, name_of(one)) for one in locations if is_stored(one)])
        self.other_button = button("Other…", self._choose_other)
        self.shared_button = button("Shared…", self._choose_shared)
        self.shared_button.setToolTip(_SHARED_HINT)
        layout = across(self.box, self.other_button, self.shared_button)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.box)

    def location(self) -> str:
        if not self.box.count():
            raise DeskError("Choose a memory, or name a new one, with the button Other.")
        return str(self.box.currentData())

    def _choose_other(self) -> None:
        with reported(self):
            if location := choose_or_create(self, "Choose or Name a Memory"):
                self._select(location)

    def _choose_shared(self) -> None:
        with reported(self):
            for location in choose_shared(self, "Choose", writing=True):
                self._select(location)

    def _select(self, location: str) -> None:
        if self.box.findData(location) < 0:
            self.box.addItem(name_of(location), location)
        self.box.setCurrentIndex(self.box.findData(location))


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
            "A memory, or a project, a TMX or another bilingual file to search without importing it"
        )
        self.folder_button = button("Add Folder…", self._add_folder)
        self.folder_button.setToolTip(FOLDER_HINT)
        self.shared_button = button("Add Shared…", self._add_shared)
        self.shared_button.setToolTip(_SHARED_HINT)
        buttons = down(
            self.add_button,
            self.folder_button,
            self.shared_button,
            button("New…", self._create),
            button("Store Here", self._promote),
            button("Remove", self._remove),
            STRETCH,
        )
        self.setLayout(across(self.list, buttons))
        self._refresh()

    def chosen(self) -> list[str]:
        if not self.locations or not is_stored(self.locations[0]):
            raise DeskError(f"Add a memory (a {SUFFIX} file) in which to store your translations.")
        return self.locations

    def add(self, location: str, *, first: bool = False) -> None:
        others = [other for other in self.locations if other != location]
        first = first or (is_stored(location) and not any(map(is_stored, others)))
        if first or location not in self.locations:
            self.locations = [location, *others] if first else [*others, location]
        self._refresh()
        self.list.setCurrentRow(self.locations.index(location))

    def _refresh(self) -> None:
        self.list.clear()
        for number, location in enumerate(self.locations):
            icon, note = _look(location, number)
            item = QListWidgetItem(theme.icon(icon), name_of(location) + note, self.list)
            item.setToolTip(location)

    def _add(self) -> None:
        kinds = {"Memories, projects and bilingual files": [SUFFIX, *BITEXTS]}
        for path in files.choose_files(self, "Add Memories", kinds):
            self.add(str(path))

    def _add_folder(self) -> None:
        if folder := files.choose_folder(self, "Folder of Reference Documents"):
            self.add(str(folder))

    def _add_shared(self) -> None:
        with reported(self):
            for location in choose_shared(self, "Add", several=True):
                self.add(location)

    def _create(self) -> None:
        with reported(self):
            if location := choose_or_create(self, "New Memory"):
                self.add(location, first=True)

    def _promote(self) -> None:
        if self.list.currentRow() >= 0:
            location = self.locations[self.list.currentRow()]
            with reported(self):
                if not is_stored(location):
                    raise DeskError(
                        f"{location} can only be searched. Memory ▸ Import puts it into a memory."
                    )
                self.add(location, first=True)

    def _remove(self) -> None:
        if self.list.currentRow() >= 0:
            del self.locations[self.list.currentRow()]
            self.locations.sort(key=lambda location: not is_stored(location))
            self._refresh()


def _look(location: str, number: int) -> tuple[str, str]:
    if is_folder(location):
        return "folder-search-outline", " – reference documents"
    if not is_stored(location):
        return "file-search-outline", " – searched as it is"
    icon, note = (
        ("database-search-outline", "")
        if number
        else ("database-edit-outline", " – stores your translations")
    )
    return "account-group-outline" if is_url(location) else icon, note
