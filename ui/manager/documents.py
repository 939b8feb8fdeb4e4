"""The inventory of documents, in the multilingual and the per-language view."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QLineEdit

from euramis_desk.memory.inventory import Tally, inventory
from euramis_desk.memory.management import Scope, plan_harmonizing
from euramis_desk.memory.records import Change
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text import languages

from ..memory import extracts
from ..memory.filters import key_title, value_title
from ..memory.table import Line, Table
from ..messages import agree, reported
from ..widgets import Dialog, across, choice_box, counted, down, label, named
from . import values
from .page import EMPTY, NOT_COUNTED, Page
from .session import Part, Session

_language = cache(languages.name)
_KEYS = [key for key in ATTRIBUTES if key != "document"]
_SHOWN_VALUES = 3
_VIEWS = {False: "Multilingual view: one row a document", True: "Per-language view: one row a version"}


class Document(NamedTuple):
    name: str
    language: str  # empty in the multilingual view
    tally: Tally

    @property
    def title(self) -> str:
        return self.name or "(no document)"


class DocumentsPage(Page):
    extracted = Signal(object)  # with the new Project

    table: Table[Document]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._keys = _KEYS
        self._lines: list[Line[Document]] = []
        self.table = Table("Documents")
        self.view = choice_box("View", _VIEWS.items())
        self.search = named("Find", QLineEdit(placeholderText="Find a document", clearButtonEnabled=True))
        self.summary = label(muted=True)
        self.setLayout(down(across(self.search, self.view), self.table, self.summary, margin=8))
        self.watch(self.table)
        self.table.activated.connect(lambda: self.show_units())
        self.view.activated.connect(lambda: self.refresh())
        self.search.textChanged.connect(lambda: self._list())

    def refresh(self) -> None:
        by_language, row = self.view.currentData(), self.table.currentIndex().row()
        self._keys, self._lines = _KEYS, []
        self._list(NOT_COUNTED)
        with reported(self):
            counts = self.session.inventory(by_language=by_language)
            self._keys = [key for key in self._keys if key != "translator" or key in counts.total.values]
            self._lines = [self._line(Document(*key, tally)) for key, tally in counts.documents.items()]
            self._list()
            self.table.go_to(row)

    @property
    def part(self) -> Part | None:
        """Whole documents, even where one language's version is selected."""
        names = {one.name: one.title for one in self.table.chosen}
        title = (
            f"Document {next(iter(names.values()))}" if len(names) == 1 else counted(len(names), "document")
        )
        return Part(title, [Scope(document=name) for name in names]) if names else None

    def open_in_editor(self) -> None:
        self.extracted.emit(extracts.extract(self, self.session.memory, self.table.chosen[0].name))

    def delete(self) -> None:
        if (part := self.part) and agree(
            self, f"{part.title}: delete all units, in all languages?", "Delete"
        ):
            self.session.delete(part, f"delete {part.title[0].lower()}{part.title[1:]}")

    def set_attribute(self) -> None:
        chosen, dialog, form = self.table.chosen, Dialog(self, "Set an Attribute", "Set"), QFormLayout()
        keys, value = (
            choice_box("Attribute", ((key, key_title(key)) for key in ATTRIBUTES), "domain"),
            values.value_box(),
        )

        def offer() -> None:
            tallies = (one.tally for one in (*chosen, *(line.item for line in self._lines)))
            values.offer(
                value, (held for tally in tallies for held in tally.values.get(keys.currentData(), ()))
            )

        offer()
        keys.currentIndexChanged.connect(offer)
        form.addRow("&Attribute", keys)
        form.addRow("&Value", value)
        subject = chosen[0].title if len(chosen) == 1 else "the selected documents"
        dialog.fill(label(f"Every unit of {subject} gets this value.", wrap=True), form)
        if dialog.ask():
            key, new = keys.currentData(), value.currentText().strip()
            self.session.revise(
                f"set {key_title(key)} to “{new}”", lambda job: self._setting(chosen, key, new, job)
            )

    def _setting(self, documents: list[Document], key: str, new: str, monitor: Monitor) -> Iterator[Change]:
        """Two versions of a document share their units, and a step can change each unit only once."""
        memory, versions = self.session.memory, Counter(one.name for one in documents)
        for name, language in {one.name: one.language for one in documents}.items():
            scope = Scope(
                document=name, language=language if versions[name] == 1 and key == "translator" else ""
            )
            old = inventory(memory, scope, by_language=True).total.values.get(key, {""})
            yield from plan_harmonizing(memory, key, set(old), new, scope, monitor)

    def _line(self, document: Document) -> Line[Document]:
        tally = document.tally
        names = _brief([_language(code) for code in tally.languages])
        held = ([value_title(value) for value in +tally.values.get(key, Counter())] for key in self._keys)
        return Line(document, (document.title, names, tally.units, *map(_brief, held)))

    def _list(self, hint: str = "") -> None:
        sought, by_language = self.search.text().casefold(), self.view.currentData()
        lines = [
            line for line in self._lines if not sought or sought in " ".join(map(str, line.cells)).casefold()
        ]
        titles = [
            "Document",
            "Language" if by_language else "Languages",
            "Units",
            *map(key_title, self._keys),
        ]
        self.table.show_lines(titles, lines, wide=(0, 1, 3 + self._keys.index("domain")))
        self.table.say(hint or ("No document fits." if self._lines else EMPTY))
        self.summary.setText(counted(len(lines), "language version" if by_language else "document"))
        self.changed.emit()


def _brief(titles: list[str]) -> str:
    more = f" and {len(titles) - _SHOWN_VALUES:,} more" if len(titles) > _SHOWN_VALUES else ""
    return "" if titles == [value_title("")] else ", ".join(titles[:_SHOWN_VALUES]) + more
