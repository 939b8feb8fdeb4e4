"""Choosing memories: those of a project, or one to write into."""

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.formats.registry import FORMATS, Kind
from euramis_desk.memory.open import SUFFIX
from euramis_desk.memory.server.address import is_url
from euramis_desk.words import tr

from ..kit import files, theme
from ..kit.messages import reported
from ..kit.widgets import STRETCH, across, button, choice_box, down, named
from ..team.entry import choose_shared
from .locations import MEMORIES, is_folder, is_stored, name_of, open_stored

BITEXTS = sorted(
    {suffix for form in FORMATS if form.kind is Kind.BITEXT and form.readable for suffix in form.suffixes}
)
_SHARED_HINT = tr("A memory on your team's server")
_FOLDER_HINT = tr(
    "A folder of reference documents with their translations, named like report.en.docx and report.de.docx"
)


def choose_or_create(parent: QWidget, title: str) -> str | None:
    proposal = files.new_document(tr("Memory") + SUFFIX)
    if chosen := files.choose_target(parent, title, proposal, MEMORIES, replaces=False):
        open_stored(str(chosen[0]), create=True).close()
    return str(chosen[0]) if chosen else None


def choose_references(parent: QWidget) -> Path | None:
    return files.choose_folder(parent, tr("Folder of Reference Documents"))


class MemoryField(QWidget):
    """One memory to write into."""

    def __init__(self, locations: Iterable[str]) -> None:
        super().__init__()
        self.box = choice_box(tr("Memory"), [(one, name_of(one)) for one in locations if is_stored(one)])
        self.other_button = button(tr("Other…"), self._choose_other)
        self.shared_button = button(tr("Shared…"), self._choose_shared)
        self.shared_button.setToolTip(_SHARED_HINT)
        layout = across(self.box, self.other_button, self.shared_button)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.box)

    def location(self) -> str:
        if not self.box.count():
            raise DeskError(tr("Click Other to choose a memory or to name a new one."))
        return str(self.box.currentData())

    def _choose_other(self) -> None:
        with reported(self):
            if location := choose_or_create(self, tr("Choose or Name a Memory")):
                self._select(location)

    def _choose_shared(self) -> None:
        with reported(self):
            for location in choose_shared(self, tr("Choose"), writing=True):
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
        self.list = named(tr("Memories"), QListWidget())
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.add_button = button(tr("Add…"), self._add)
        self.add_button.setToolTip(
            tr("A memory, or a project, a TMX or another bilingual file to search without importing it")
        )
        self.folder_button = button(tr("Add Folder…"), self._add_folder)
        self.folder_button.setToolTip(_FOLDER_HINT)
        self.shared_button = button(tr("Add Shared…"), self._add_shared)
        self.shared_button.setToolTip(_SHARED_HINT)
        self.store_button = button(tr("Store Here"), lambda: self.add(self._current, first=True))
        self.store_button.setToolTip(tr("Confirmed translations go into this memory"))
        self.remove_button = button(tr("Remove"), self._remove)
        self.remove_button.setToolTip(tr("Stop searching it. Nothing is deleted."))
        buttons = down(
            self.add_button,
            self.folder_button,
            self.shared_button,
            button(tr("New…"), self._create),
            self.store_button,
            self.remove_button,
            STRETCH,
        )
        self.setLayout(across(self.list, buttons))
        self.list.currentRowChanged.connect(self._follow_choice)
        self._refresh()
        self.list.setCurrentRow(0)

    def chosen(self) -> list[str]:
        if not self.locations or not is_stored(self.locations[0]):
            raise DeskError(tr("Add a memory in which to store your translations, or make a new one."))
        return self.locations

    def add(self, location: str, *, first: bool = False) -> None:
        others = [other for other in self.locations if other != location]
        first = first or (is_stored(location) and not any(map(is_stored, others)))
        if first or location not in self.locations:
            self.locations = [location, *others] if first else [*others, location]
        self._refresh()
        self.list.setCurrentRow(self.locations.index(location))

    @property
    def _current(self) -> str:
        row = self.list.currentRow()
        return self.locations[row] if 0 <= row < len(self.locations) else ""

    def _refresh(self) -> None:
        self.list.clear()
        for number, location in enumerate(self.locations):
            icon, title = _look(location, is_first=not number)
            QListWidgetItem(theme.icon(icon), title, self.list).setToolTip(f"<qt>{escape(location)}</qt>")
        self._follow_choice()

    def _follow_choice(self) -> None:
        self.store_button.setEnabled(is_stored(self._current) and self.list.currentRow() > 0)
        self.remove_button.setEnabled(bool(self._current))

    def _add(self) -> None:
        kinds = {tr("Memories, projects and bilingual files"): [SUFFIX, *BITEXTS]}
        for path in files.choose_files(self, tr("Add Memories"), kinds):
            self.add(str(path))

    def _add_folder(self) -> None:
        if folder := choose_references(self):
            self.add(str(folder))

    def _add_shared(self) -> None:
        with reported(self):
            for location in choose_shared(self, tr("Add"), several=True):
                self.add(location)

    def _create(self) -> None:
        with reported(self):
            if location := choose_or_create(self, tr("New Memory")):
                self.add(location, first=True)

    def _remove(self) -> None:
        row = self.list.currentRow()
        del self.locations[row]
        self.locations.sort(key=lambda location: not is_stored(location))
        self._refresh()
        self.list.setCurrentRow(min(row, len(self.locations) - 1))


def _look(location: str, *, is_first: bool) -> tuple[str, str]:
    """An icon and a title."""
    name = name_of(location)
    if is_folder(location):
        return "folder-search-outline", tr("{name} – reference documents", name=name)
    if not is_stored(location):
        return "file-search-outline", tr("{name} – searched as it is", name=name)
    icon = "database-edit-outline" if is_first else "database-search-outline"
    title = tr("{name} – stores your translations", name=name) if is_first else name
    return "account-group-outline" if is_url(location) else icon, title
