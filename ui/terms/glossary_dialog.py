"""The glossary as a table: edited in place, imported and exported."""

from collections.abc import Callable, Sequence
from html import escape
from pathlib import Path

from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QPushButton

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.file_kinds import FileKind, kind_of
from euramis_desk.formats.catalog import BY_NAME
from euramis_desk.formats.registry import read_units
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.glossary import SUFFIX, Change, Entry
from euramis_desk.phrases.glossary_files import FORMATS, entries_of, write_entries
from euramis_desk.phrases.term_words import tidy
from euramis_desk.text import languages
from euramis_desk.text.folding import fold
from euramis_desk.words import counted, tr

from ..kit import files
from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.reading import Answers, read_asking
from ..kit.widgets import STRETCH, Dialog, across, button, label
from ..project.view import View
from .entry_dialog import EntryDialog
from .proposals_dialog import review_proposals
from .table import TermTable

_KINDS = {BY_NAME[name].title: BY_NAME[name].suffixes[:1] for name in FORMATS}
_READABLE = {tr("Glossaries"): (SUFFIX, ".tbx", ".xml", ".xlsx", ".csv", ".tsv", ".txt", ".tmx")}


class GlossaryDialog(Dialog):
    def __init__(self, view: View, column: int) -> None:
        super().__init__(view, tr("Glossary"))
        self._view, self._column, self._terminology = view, column, view.shelf.terminology
        self._entries: list[Entry] = []
        titles = [*map(languages.name, self._terminology.glossary(column).languages), tr("Note")]
        self.table = TermTable(tr("Glossary"), titles, self._edit)
        self.table.hint_without_rows = tr(
            "The glossary is empty. Add terms, import a file, or let the memories propose some."
        )
        self.status, self.place = label(wrap=True), label(muted=True)
        self._delete_button = self._button(tr("&Delete"), self._delete)
        self._undo_button = self._button(tr("&Undo"), self._undo)
        edits = (self._button(tr("&Add…"), self._add), self._delete_button, self._undo_button)
        exchange = (
            self._button(tr("&Propose Terms…"), self._propose),
            self._button(tr("&Import…"), self._import),
            self._button(tr("&Export…"), self._export),
        )
        file = across(self.place, STRETCH, self._button(tr("Use Another &File…"), self._choose))
        self.fill(file, self.table.filter, self.table, self.status, across(*edits, STRETCH, *exchange))
        self.resize(860, 560)
        for signal in (self.table.selectionModel().selectionChanged, self.table.content.modelReset):
            signal.connect(self._follow_selection)
        self.table.filter.setFocus()
        self._run(lambda: "")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Undo):
            self._undo_button.click()
        elif event.matches(QKeySequence.StandardKey.Delete) and self.focusWidget() is self.table:
            self._delete_button.click()
        else:
            super().keyPressEvent(event)

    def _button(self, title: str, action: Callable[[], str]) -> QPushButton:
        return button(title, lambda: self._run(action))

    def _run(self, action: Callable[[], str]) -> None:
        """Do something that returns news, and show the glossary as it then is."""
        glossary, news = self._terminology.glossary(self._column), ""
        with reported(self):
            news = action()
            glossary = self._terminology.glossary(self._column)
            entries = wait_for(
                self,
                tr("Reading the glossary"),
                lambda _: sorted(glossary.entries(), key=lambda entry: fold(entry.source)),
            )
            self.table.show_rows(entries)
            self._entries = entries
        size = counted(
            len(self._entries), "{n} entry, saved at every change.", "{n} entries, saved at every change."
        )
        self.status.setText(f"{news} {size}".strip() if self._entries else news)
        self.place.setText(glossary.path.name)
        self.place.setToolTip(f"<qt>{escape(str(glossary.path))}")
        self._undo_button.setEnabled(bool(self._terminology.history))

    def _follow_selection(self) -> None:
        self._delete_button.setEnabled(self.table.selectionModel().hasSelection())

    def _edit(self, row: int, column: int, text: str) -> bool:
        old = self._entries[row]
        new = old._replace(**{Entry._fields[column]: tidy(text)})
        if not all(new[:2]):
            self.status.setText(tr("An entry needs a term and a translation."))
        elif new[:2] != old[:2] and any(new[:2] == entry[:2] for entry in self._entries):
            self.status.setText(tr("That entry is there already."))
        elif new != old:
            with reported(self):
                self._terminology.change(self._column, [old], [new])
                self._entries[row] = new
                self._undo_button.setEnabled(True)
                return True
        return False

    def _add(self) -> str:
        EntryDialog(self._view, self._column, []).ask()
        return ""

    def _delete(self) -> str:
        chosen = [self._entries[row] for row in self.table.chosen]
        removed = self._terminology.change(self._column, chosen).removed
        return counted(len(removed), "{n} entry deleted.", "{n} entries deleted.")

    def _undo(self) -> str:
        self._terminology.undo()
        return tr("The latest change to the glossary is undone.")

    def _propose(self) -> str:
        return review_proposals(self._view, self._column)

    def _import(self) -> str:
        return " ".join(
            self._import_file(path)
            for path in files.choose_files(self, tr("Import into the Glossary"), _READABLE)
        )

    def _import_file(self, path: Path) -> str:
        glossary = self._terminology.glossary(self._column)

        def work(answers: Answers, monitor: Monitor) -> tuple[Sequence[Entry], Change]:
            if kind_of(path) is FileKind.GLOSSARY:
                entries = glossary._replace(path=path).entries()
            else:
                units = read_units(path, glossary.languages, monitor=monitor, **answers)
                entries = list(entries_of(units, glossary.languages))
            return entries, glossary.change(added=entries)

        entries, change = read_asking(self, path, work)
        self._terminology.record(glossary, change)
        added, known = len(change.added), len(entries) - len(change.added)
        return tr("{name}: {added} added, {known} already present.", name=path.name, added=added, known=known)

    def _export(self) -> str:
        glossary, entries = self._terminology.glossary(self._column), self._entries
        proposal = self._view.project.path.with_name(f"{glossary.path.stem}.tbx")
        if not (chosen := files.choose_target(self, tr("Export the Glossary"), proposal, _KINDS)):
            return ""
        path, format = chosen[0], FORMATS[list(_KINDS).index(chosen[1])]
        self._view.model.refuse_overwriting(path)
        refuse_overwriting(path, glossary.path)
        wait_for(
            self,
            tr("Exporting"),
            lambda job: write_entries(path, entries, glossary.languages, format=format, monitor=job),
        )
        return tr("Exported to {path}.", path=path.name)

    def _choose(self) -> str:
        glossary, kinds = self._terminology.glossary(self._column), {tr("Euramis Desk glossaries"): [SUFFIX]}
        if chosen := files.choose_target(
            self, tr("Choose or Name a Glossary"), glossary.path, kinds, replaces=False
        ):
            glossary._replace(path=chosen[0]).create()
            self._terminology.use_glossary(chosen[0])
        return ""
