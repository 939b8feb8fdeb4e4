"""Editing the user's dictionary, beside the project's corrections and the built-in entries."""

from collections.abc import Iterator
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidgetItem, QWidget

from euramis_desk.modernize.dictionary import read_dictionary, read_user_dictionary, save_user_dictionary
from euramis_desk.modernize.profiles import load_profile
from euramis_desk.project.cells import Header

from .. import theme
from ..messages import agree, reported
from ..widgets import Dialog, across, button, flat_tree, label
from .alternatives import is_enter
from .choices import SpellingField
from .engine import Engine

_OWN, _PROJECT = "your dictionary", "corrected in this project"
_HINT = (
    "Your dictionary holds for all your texts in this language, and comes before the built-in entries. "
    "Part several modern forms with |, the likeliest first."
)


def _built_in(name: str) -> Iterator[tuple[str, str, str]]:
    profile = load_profile(name)
    for file, title, _ in profile.dictionaries:
        for path in profile.files(file):
            yield from ((old, "|".join(forms), title) for old, forms in read_dictionary(path).items())


class DictionaryDialog(Dialog):
    def __init__(self, parent: QWidget, engine: Engine, old: str = "", modern: str = "") -> None:
        profile = engine.method.profile
        saved, built_in = read_user_dictionary(profile), sorted(_built_in(profile))
        super().__init__(parent, "Dictionary", "Save")
        self._engine, self._profile, self._built_in = engine, profile, built_in
        self._saved = {_OWN: saved, _PROJECT: dict(engine.project.header.corrections)}
        self._entries = {source: dict(entries) for source, entries in self._saved.items()}
        self.old, self.modern = SpellingField("Old word"), SpellingField("Modern spelling")
        self.list = flat_tree("Entries", ["Old word", "Modern spelling", "From"])
        self._remove_button = button("&Remove", self._remove)
        self._lay_out()
        self.old.propose(old)
        self.modern.propose(modern)
        self.old.textEdited.connect(lambda: self._list(self.old.spelling.lower()))
        self.list.currentItemChanged.connect(self._on_entry)
        self._list()

    def _lay_out(self) -> None:
        self.old.setPlaceholderText("Old word to add or look up")
        self.modern.setPlaceholderText("Modern spelling")
        self.list.setUniformRowHeights(True)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        fields = across(self.old, label("→"), self.modern, button("&Add", self._add), self._remove_button)
        self.fill(fields, self.list, label(_HINT, muted=True, wrap=True))
        self.resize(780, 560)
        self.old.setFocus()

    def _list(self, wanted: str = "") -> None:
        own = [(*pair, source) for source, pairs in self._entries.items() for pair in sorted(pairs.items())]
        font, items = theme.text_font(), []
        for old, modern, source in (*own, *self._built_in):
            if wanted in old or wanted in modern.lower():
                items.append(item := QTreeWidgetItem([old, modern, source]))
                item.setFont(0, font)
                item.setFont(1, font)
                if source not in self._entries:
                    item.setForeground(2, self.palette().placeholderText())
        self.list.clear()
        self.list.addTopLevelItems(items)
        self._remove_button.setEnabled(False)

    def _on_entry(self, item: QTreeWidgetItem | None) -> None:
        if item:
            self.old.setText(item.text(0))
            self.modern.propose(item.text(1))
            self._remove_button.setEnabled(item.text(2) in self._entries)

    def _add(self) -> None:
        old, modern = self.old.spelling.lower(), self.modern.spelling
        if not (old and modern):
            (self.modern if old else self.old).setFocus()
            return
        self._entries[_OWN][old] = modern
        self._entries[_PROJECT].pop(old, None)  # it would overrule the entry
        self._begin_anew()

    def _remove(self) -> None:
        if (item := self.list.currentItem()) and item.text(2) in self._entries:
            del self._entries[item.text(2)][item.text(0)]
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
            if self._entries[_OWN] != self._saved[_OWN]:
                save_user_dictionary(self._profile, self._entries[_OWN])
            super().accept()

    @property
    def header(self) -> Header | None:
        """The one under which the text is to be modernized again, if anything was changed."""
        header = replace(self._engine.project.header, corrections=self._entries[_PROJECT])
        return header if self._entries != self._saved else None

    def reject(self) -> None:
        if self._entries == self._saved or agree(self, "Your changes are not saved.", "Discard Them"):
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
