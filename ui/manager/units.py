"""The units of a memory, read as they are scrolled to."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFormLayout, QLineEdit, QSpinBox

from euramis_desk.formats.units import Unit, matched
from euramis_desk.memory.management import ALL, Scope
from euramis_desk.memory.records import Change, Record, attributes_of
from euramis_desk.project.search import Query
from euramis_desk.text import languages
from euramis_desk.text.tags import labelled

from .. import theme
from ..jobs import wait_for
from ..memory.filters import FilterDialog, described, key_title, value_title
from ..memory.table import Line, Table
from ..messages import agree, reported
from ..widgets import Dialog, across, button, choice_box, counted, down, label, named
from .languages import list_languages, usual_pair
from .page import EMPTY, Page
from .session import Part, Session
from .slices import PAGE, Slice, read_slice
from .unit_dialog import UnitDialog

_TYPING_MILLISECONDS = 300
_KEYS = ("document", "year", "translator")


class UnitsPage(Page):
    table: Table[Record]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.scope, self._subject = ALL, ""
        self._start = self._last = self._wanted = 0
        self._return_to: int | None = 0  # the id to put the cursor on, once it has been read
        self.is_reading = self._is_complete = False
        self.table = Table("Units", sortable=False)
        self.table.setFont(theme.scaled(theme.text_font(), 0.9))
        self.table.horizontalHeader().setFont(self.font())
        self.search = named("Find", QLineEdit(placeholderText="Find in the texts", clearButtonEnabled=True))
        self.language = choice_box("Language to search", [])
        self.columns = [choice_box(f"Language of the {side} column", []) for side in ("left", "right")]
        self.summary, self._show_all = label(muted=True, wrap=True), button("Show All", self.show_all)
        self._show_label = label("Show")
        self._typing = QTimer(self, singleShot=True, interval=_TYPING_MILLISECONDS)
        filtering = button("Fi&lter…", self.choose_filter)
        top = across(self.search, self.language, filtering, self._show_all, self._show_label, *self.columns)
        top.setStretch(0, 1)
        self.setLayout(down(top, self.table, self.summary, margin=8))
        self.watch(self.table)
        self.table.activated.connect(self._on_activated)
        self.table.verticalScrollBar().valueChanged.connect(self._on_scroll)
        self.search.textEdited.connect(lambda: self._typing.start())
        for signal in (self._typing.timeout, self.search.returnPressed, self.language.activated):
            signal.connect(self._follow_search)
        for box in self.columns:
            box.activated.connect(lambda: self.refresh())

    @property
    def part(self) -> Part | None:
        return None if self.scope == ALL else Part(f"The units found ({self._conditions()})", [self.scope])

    def show_scope(self, scope: Scope, subject: str = "", start: int = 0) -> None:
        self.scope, self._subject, self._start = scope, subject, start
        self.shown_state = self.session.state
        self._typing.stop()
        if not scope.text:
            self.search.clear()
        self._load(PAGE, 0)

    def show_all(self) -> None:
        self.show_scope(ALL)

    def refresh(self) -> None:
        row = self.table.currentIndex().row()
        self._load(max(PAGE, len(self.table.lines)), self.table.lines[row].item.id if row >= 0 else 0)

    def choose_filter(self) -> None:
        with reported(self):
            values = self.session.inventory(by_language=True).total.values
            dialog = FilterDialog(self, {key: +held for key, held in values.items()}, self.scope.filter)
            if dialog.ask():
                self.show_scope(replace(self.scope, filter=dialog.editor.filter()), self._subject)

    def go_to_unit(self) -> None:
        dialog, form = Dialog(self, "Go to Unit", "Go"), QFormLayout()
        number = QSpinBox(minimum=1, maximum=2**31 - 1, value=self._start + 1)
        number.selectAll()
        form.addRow("List the units from &number", number)
        dialog.fill(form)
        if dialog.ask():
            self.show_scope(self.scope, self._subject, number.value() - 1)

    def edit(self) -> None:
        row, memory = self.table.chosen_rows[0], self.session.memory
        with self.session.changing():
            record = memory.existing(self.table.lines[row].item.id)
            if UnitDialog(self, memory, record).ask():
                self._mend(row, [row], [self._line(memory.existing(record.id))])

    def delete(self) -> None:
        rows, changes = self.table.chosen_rows, [Change(record, None) for record in self.table.chosen]
        with self.session.changing():
            self.session.revise(f"delete {counted(len(rows), 'unit')}", lambda _: changes, "deleted")
            self._mend(rows[0], rows, [])

    def delete_found(self) -> None:
        if part := self.part:
            memory = self.session.memory
            count = wait_for(self, "Counting", lambda job: sum(1 for _ in part.records(memory, job)))
            units = counted(count, "unit")
            if agree(self, f"Delete {units} from {memory.name}?\n\n{self._conditions()}", "Delete"):
                self.session.delete(part, f"delete {units}")

    def _mend(self, current: int, rows: list[int], lines: list[Line[Record]]) -> None:
        """Show an edit without searching again, which may have taken long."""
        self.table.clearSelection()
        for row in reversed(rows):
            self.table.put(range(row, row + 1), lines)
        self.table.go_to(current)
        self.shown_state = self.session.state
        self._read_on()

    def _on_activated(self) -> None:
        if self.table.chosen_rows and self.session.memory.writable:
            with reported(self):
                self.edit()

    def _follow_search(self) -> None:
        text, language = self.search.text(), self.language.currentData()
        self.show_scope(
            replace(self.scope, text=Query(text) if text else None, language=language), self._subject
        )

    def _load(self, wanted: int, return_to: int) -> None:
        memory = self.session.memory
        list_languages(self.language, memory, "In all languages", self.scope.language)
        for box, usual in zip(self.columns, usual_pair(memory), strict=True):
            list_languages(
                box, memory, "", box.currentData() if box.currentData() in memory.languages() else usual
            )
        for widget in (self._show_label, *self.columns):
            widget.setVisible(len(memory.languages()) > 2)
        titles = ["No.", *(box.currentText() for box in self.columns), *map(key_title, _KEYS)]
        self._last, self._wanted, self._return_to = self._start, wanted, return_to
        self.is_reading = self._is_complete = False
        self.table.show_lines(titles, [], wide=(1, 2))
        self._show_all.setEnabled(self.scope != ALL or self._start > 0)
        self._read_on()
        self.changed.emit()

    def _on_scroll(self, position: int) -> None:
        bar = self.table.verticalScrollBar()
        if self.table.lines and position >= bar.maximum() - bar.pageStep():
            self._wanted = len(self.table.lines) + PAGE
            self._read_on()

    def _read_on(self) -> None:
        if not (self.is_reading or self._is_complete) and len(self.table.lines) < self._wanted:
            self.is_reading = True
            work = partial(read_slice, self.session.memory, self.scope, self._last)
            self.session.worker.submit(work, self._append, "units")
        self._summarize()

    def _append(self, found: Slice) -> None:
        end = len(self.table.lines)
        self.table.put(range(end, end), [self._line(record) for record in found.records])
        self._last, self._is_complete, self.is_reading = found.last, found.is_final, False
        if self._return_to is not None and self.table.lines:
            rows = (row for row, one in enumerate(found.records, end) if one.id >= (self._return_to or 0))
            if (row := next(rows, None)) is not None or found.is_final:
                self._return_to = None
                self.table.go_to(len(self.table.lines) if row is None else row)
        self._read_on()

    def _line(self, record: Record) -> Line[Record]:
        unit = record.unit
        codes = matched(tuple(box.currentData() for box in self.columns), tuple(unit.variants))
        attributes = attributes_of(unit, *(unit.variants[code] for code in codes if code))
        spare = (code for code in unit.variants if code not in codes)
        texts = [
            labelled(unit.variants[code].text) if code else _other(unit, next(spare, "")) for code in codes
        ]
        values = (attributes.get(key, "") for key in _KEYS)
        return Line(record, (record.id, *texts, *(value and value_title(value) for value in values)))

    def _conditions(self) -> str:
        scope = self.scope
        text, language = (
            f"“{scope.text.text}”" if scope.text else "",
            scope.language and languages.name(scope.language),
        )
        return " · ".join(filter(None, (self._subject, text, language, described(scope.filter))))

    def _summarize(self) -> None:
        shown = counted(len(self.table.lines), "unit")
        if self.is_reading:
            state = f"{shown} so far. Searching at number {self._last:,}…"
        else:
            state = shown if self._is_complete else f"The first {shown}. Scroll down for more."
        start = f"from number {self._start + 1:,}" if self._start else ""
        self.summary.setText(" · ".join(filter(None, (self._conditions(), start, state))))
        nothing = "No unit fits. Show All lists them again." if len(self.session.memory) else EMPTY
        self.table.say("Searching…" if self.is_reading else nothing)


def _other(unit: Unit, code: str) -> str:
    """In place of a language that the unit lacks, one that it has."""
    return code and f"[{languages.name(code)}] {labelled(unit.variants[code].text)}"
