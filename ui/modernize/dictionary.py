"""Editing the user's dictionary, beside the project's corrections and the built-in entries."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QWidget

from euramis_desk.modernize.dictionary import profile_entries, read_user_dictionary, save_user_dictionary
from euramis_desk.modernize.profiles import load_profile
from euramis_desk.words import tr

from ..kit import theme
from ..kit.jobs import wait_for
from ..kit.keyboard import is_enter
from ..kit.messages import agree, reported
from ..kit.table import FlatModel, Index, Role
from ..kit.widgets import Dialog, across, button, label
from .engine import Engine
from .pieces import SpellingField, WordTable

_HINT = tr(
    "Your dictionary holds for all your texts in this language, and comes before the built-in entries. "
    "Separate several modern forms with |, the likeliest first."
)


class _Entry(NamedTuple):
    old: str
    modern: str
    source: str
    owner: dict[str, str] | None = None  # from which it can be removed


class _Entries(FlatModel):
    titles = tr("Old word"), tr("Modern spelling"), tr("Origin")
    entries: Sequence[_Entry] = ()

    def row_count(self) -> int:
        return len(self.entries)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        entry, column = self.entries[index.row()], index.column()
        if role == Role.DisplayRole:
            return entry[column]
        if column < 2:
            return theme.text_font() if role == Role.FontRole else None
        return QColor(theme.colours().muted) if role == Role.ForegroundRole and entry.owner is None else None


def _built_in(profile: str) -> list[_Entry]:
    entries = profile_entries(load_profile(profile))
    return sorted(_Entry(old, "|".join(forms), tr(dictionary.title)) for old, forms, dictionary in entries)


class DictionaryDialog(Dialog):
    def __init__(self, parent: QWidget, engine: Engine, old: str, modern: str) -> None:
        profile = engine.method.profile
        own, built_in = wait_for(
            parent,
            tr("Reading the dictionaries"),
            lambda _: (read_user_dictionary(profile), _built_in(profile)),
        )
        super().__init__(parent, tr("Dictionary"), tr("Save"))
        self._profile, self._built_in, self._model = profile, built_in, _Entries()
        self._saved = own, dict(engine.model.project.header.corrections)
        self._own, self._corrected = (dict(entries) for entries in self._saved)
        self.old, self.modern = SpellingField(tr("Old word")), SpellingField(tr("Modern spelling"))
        self.list = WordTable(tr("Entries"), self._model, stretched=range(3))
        self._remove_button = button(tr("&Remove"), self._remove)
        self._lay_out()
        self.old.propose(old)
        self.modern.propose(modern)
        self.old.textEdited.connect(lambda: self._list(self.old.spelling.lower()))
        self.list.selectionModel().selectionChanged.connect(self._on_entry)
        self._list()

    def _lay_out(self) -> None:
        self.old.setPlaceholderText(tr("Old word to add or look up"))
        self.modern.setPlaceholderText(tr("Modern spelling"))
        self.list.say(tr("No entry has this word. Type its modern spelling to add one."))
        fields = across(self.old, label("→"), self.modern, button(tr("&Add"), self._add), self._remove_button)
        self.fill(fields, self.list, label(_HINT, muted=True, wrap=True))
        self.resize(780, 560)
        self.old.setFocus()

    @property
    def is_changed(self) -> bool:
        return (self._own, self._corrected) != self._saved

    @property
    def corrections(self) -> Mapping[str, str]:
        """Those of the project's corrections for all places that are left."""
        return self._corrected

    @property
    def _chosen(self) -> _Entry | None:
        return next((self._model.entries[row] for row in self.list.chosen_rows), None)

    def _list(self, wanted: str = "") -> None:
        owners = (self._own, tr("your dictionary")), (self._corrected, tr("corrected in this project"))
        own = [_Entry(*pair, source, owner) for owner, source in owners for pair in sorted(owner.items())]
        found = [each for each in own + self._built_in if wanted in each.old or wanted in each.modern.lower()]
        self._model.beginResetModel()
        self._model.entries = sorted(found, key=lambda entry: entry.old != wanted)
        self._model.endResetModel()
        self._remove_button.setEnabled(False)

    def _on_entry(self) -> None:
        if entry := self._chosen:
            self.old.setText(entry.old)
            self.modern.propose(entry.modern)
        self._remove_button.setEnabled(entry is not None and entry.owner is not None)

    def _add(self) -> None:
        old, modern = self.old.spelling.lower(), self.modern.spelling
        if not (old and modern):
            (self.modern if old else self.old).setFocus()
            return
        self._own[old] = modern
        self._corrected.pop(old, None)  # it would overrule the entry
        self._begin_anew()

    def _remove(self) -> None:
        if (entry := self._chosen) and entry.owner:
            del entry.owner[entry.old]
            self._begin_anew()

    def _begin_anew(self) -> None:
        self.old.setFocus()
        self._list()
        self.old.clear()
        self.modern.clear()

    def accept(self) -> None:
        if self.modern.isModified() and self.old.spelling:  # typed, but not yet added
            self._add()
        with reported(self):
            if self._own != self._saved[0]:
                save_user_dictionary(self._profile, self._own)
            super().accept()

    def reject(self) -> None:
        if not self.is_changed or agree(self, tr("Your changes are not saved."), tr("Discard Them")):
            super().reject()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_typing = self.focusWidget() in (self.old, self.modern) and (self.old.text() or self.modern.text())
        if is_enter(event) and is_typing:
            self._add()
        elif is_enter(event) and self.focusWidget() is self.list:
            self.modern.setFocus()
        elif event.key() == Qt.Key.Key_Delete:
            self._remove()
        else:
            super().keyPressEvent(event)
