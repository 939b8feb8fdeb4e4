"""The inventory of documents, in the multilingual and the per-language view."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Signal

from euramis_desk.memory.browsing import Scope
from euramis_desk.memory.inventory import Tally, summed
from euramis_desk.memory.management import plan_setting
from euramis_desk.memory.records import Change
from euramis_desk.memory.steps import deletion_label
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text import languages
from euramis_desk.words import counted, tr

from ..kit.jobs import wait_for
from ..kit.messages import agree, reported
from ..kit.widgets import Dialog, across, choice_box, down, form, label, search_field
from ..memory import extracts
from ..memory.table import Line, Table
from ..memory.titles import key_title, value_title
from .page import EMPTY, NOT_COUNTED, Page
from .parts import Part
from .session import Session
from .value_box import ValueBox

_SHOWN_VALUES = 3
_VIEWS = {False: tr("One line for each document"), True: tr("One line for each language version")}


class Document(NamedTuple):
    name: str
    language: str  # empty in the multilingual view
    tally: Tally

    @property
    def title(self) -> str:
        return self.name or tr("(no document)")


class DocumentsPage(Page):
    extracted = Signal(object)  # with the new Project

    table: Table[Document]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._keys, self._lines = list[str](), list[Line[Document]]()
        self.table, self.search = Table(tr("Documents")), search_field(tr("Find a document"))
        self.view, self.summary = choice_box(tr("Lines"), _VIEWS.items()), label(muted=True)
        self.setLayout(down(across(self.search, self.view), self.table, self.summary, margin=8))
        self.watch(self.table)
        self.table.activated.connect(lambda: self.show_units())
        self.view.activated.connect(lambda: self.refresh())
        self.search.textChanged.connect(self.narrow)
        self.table.model().modelReset.connect(self._sum_up)

    def refresh(self) -> None:
        row, self._lines = self.table.currentIndex().row(), []
        self._list(NOT_COUNTED)
        with reported(self):
            self._keys, self._lines = wait_for(
                self, tr("Counting"), partial(self._count, self.view.currentData())
            )
            self._list()
            self.table.go_to(row)

    @property
    def part(self) -> Part | None:
        """Whole documents, even where one language's version is selected."""
        names = {one.name: one.title for one in self.table.chosen}
        if len(names) == 1:
            title = tr("Document “{name}”", name=next(iter(names.values())))
        else:
            title = counted(len(names), "{n} document", "{n} documents")
        return Part(title, [Scope(document=name) for name in names]) if names else None

    def open_in_editor(self) -> None:
        self.extracted.emit(extracts.extract(self, self.session.memory, self.table.chosen[0].name))

    def delete(self) -> None:
        if part := self.part:
            question = tr("{documents}: delete all units, in all languages?", documents=part.title)
            if agree(self, question, tr("Delete")):
                step = deletion_label([scope.document or "" for scope in part.scopes])
                self.session.delete(step, partial(part.records, self.session.memory))

    def set_attribute(self) -> None:
        chosen, dialog, value = self.table.chosen, Dialog(self, tr("Set an Attribute"), tr("Set")), ValueBox()
        keys = choice_box(tr("Attribute"), ((key, key_title(key)) for key in ATTRIBUTES), "domain")

        def offer() -> None:
            key, documents = keys.currentData(), (*chosen, *(line.item for line in self._lines))
            value.offer(held for one in documents for held in one.tally.values.get(key, ()))

        offer()
        keys.currentIndexChanged.connect(offer)
        if len(chosen) == 1:
            note = tr("Every unit of “{name}” gets this value.", name=chosen[0].title)
        else:
            note = tr("Every unit of the selected documents gets this value.")
        dialog.fill(label(note, wrap=True), form((tr("&Attribute"), keys), (tr("&Value"), value)))
        if dialog.ask():
            key, new = keys.currentData(), value.value
            self.session.revise(f"set {key} to {new}", partial(self._setting, chosen, key, new))

    def _setting(self, documents: list[Document], key: str, new: str, monitor: Monitor) -> Iterator[Change]:
        """Two versions of a document share their units, and a step can change each unit only once."""
        versions = Counter(one.name for one in documents)
        for name, language in {one.name: one.language for one in documents}.items():
            is_own = versions[name] == 1 and key == "translator"
            scope = Scope(document=name, language=language if is_own else "")
            yield from plan_setting(self.session.memory, key, new, scope, monitor)

    def _count(self, by_language: bool, monitor: Monitor) -> tuple[list[str], list[Line[Document]]]:
        """The attributes that any unit has, and a line for each document."""
        counts = summed(self.session.kinds(monitor), "", by_language, monitor)
        keys = [key for key in ATTRIBUTES if key != "document" and key in counts.total.values]
        return keys, [_line(Document(*name, tally), keys) for name, tally in counts.documents.items()]

    def _list(self, hint: str = "") -> None:
        title = tr("Language") if self.view.currentData() else tr("Languages")
        titles = [tr("Document"), title, tr("Units"), *map(key_title, self._keys)]
        wide = (column for column, key in enumerate(self._keys, 3) if key != "year")
        self.table.show_lines(titles, self._lines, wide=(0, 1, *wide))
        self.table.say(hint or (tr("No document fits.") if self._lines else EMPTY))
        self.changed.emit()

    def _sum_up(self) -> None:
        shown = len(self.table.lines)
        if self.view.currentData():
            self.summary.setText(counted(shown, "{n} language version", "{n} language versions"))
        else:
            self.summary.setText(counted(shown, "{n} document", "{n} documents"))


def _line(document: Document, keys: Sequence[str]) -> Line[Document]:
    tally = document.tally
    held = (_brief([value_title(value) for value in tally.values.get(key, ())]) for key in keys)
    return Line(
        document, (document.title, _brief(list(map(languages.name, tally.languages))), tally.units, *held)
    )


def _brief(titles: Sequence[str]) -> str:
    first, more = ", ".join(titles[:_SHOWN_VALUES]), len(titles) - _SHOWN_VALUES
    return tr("{values} and {number} more", values=first, number=more) if more > 0 else first
