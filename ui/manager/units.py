"""The units of a memory, read as they are scrolled to."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QSpinBox

from euramis_desk.formats.units import Unit, matched
from euramis_desk.memory.browsing import ALL, Scope
from euramis_desk.memory.inventory import total_of
from euramis_desk.memory.records import Record, attributes_of
from euramis_desk.monitor import Monitor
from euramis_desk.project.search import Query
from euramis_desk.text import languages
from euramis_desk.text.tags import labelled
from euramis_desk.words import counted, tr

from ..kit import theme
from ..kit.jobs import wait_for
from ..kit.messages import agree, reported
from ..kit.widgets import Dialog, across, button, choice_box, down, form, label, search_field
from ..memory.filters import FilterDialog, Offer, offer_of
from ..memory.table import Line, Table
from ..memory.titles import described, key_title, value_title
from .languages import list_languages, usual_pair
from .page import EMPTY, Page
from .parts import Part
from .passages import Passages
from .session import Session
from .slices import PAGE, Slice, read_slice
from .unit_dialog import UnitDialog

_TYPING_MILLISECONDS = 300
_TEXT_COLUMNS = (1, 2)
_KEYS = ("document", "year", "translator")


class UnitsPage(Page):
    table: Table[Record]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.scope, self._subject = ALL, ""
        self._start = self._last = self._wanted = 0
        self._return_to: int | None = 0  # the id to put the cursor on, once it has been read
        self.is_reading = self._is_complete = False
        self.table = Table(tr("Units"), sortable=False)
        self.search, self.language = (
            search_field(tr("Find in the texts")),
            choice_box(tr("Language to search"), []),
        )
        self.columns = [choice_box(name, []) for name in (tr("Left language"), tr("Right language"))]
        self.summary, self._show_all = label(muted=True, wrap=True), button(tr("Show All"), self.show_all)
        self._show_label = label(tr("Columns"))
        self._typing = QTimer(self, singleShot=True, interval=_TYPING_MILLISECONDS)
        filtering = button(tr("Fi&lter…"), self.choose_filter)
        self.table.setFont(theme.scaled(theme.text_font(), 0.9))
        self.table.horizontalHeader().setFont(QFont(self.font().families(), self.font().pointSize()))
        self._passages = Passages(self.table, *_TEXT_COLUMNS)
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
        title = tr("The units found ({conditions})", conditions=self._conditions())
        return None if self.scope == ALL else Part(title, [self.scope])

    def show_scope(self, scope: Scope, subject: str = "", start: int = 0) -> None:
        self.scope, self._subject, self._start = scope, subject, start
        self.shown_state, self._passages.sought = self.session.state, scope.text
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
            dialog = FilterDialog(self, wait_for(self, tr("Counting"), self._values), self.scope.filter)
            if dialog.ask():
                self.show_scope(replace(self.scope, filter=dialog.editor.filter()), self._subject)

    def go_to_unit(self) -> None:
        dialog = Dialog(self, tr("Go to Unit"), tr("Go"))
        number = QSpinBox(minimum=1, maximum=2**31 - 1, value=self._start + 1)
        number.selectAll()
        dialog.fill(form((tr("List the units from &number"), number)))
        if dialog.ask():
            self.show_scope(self.scope, self._subject, number.value() - 1)

    def edit(self) -> None:
        row, memory = self.table.chosen_rows[0], self.session.memory
        with self.session.changing():
            record = memory.existing(self.table.lines[row].item.id)
            if UnitDialog(self, memory, record).ask():
                self._mend([row], self._lines([memory.existing(record.id)]))

    def delete(self) -> None:
        rows, records = self.table.chosen_rows, self.table.chosen
        with self.session.changing():
            self.session.delete(f"delete {len(records)} units", lambda _: records)
            self._mend(rows, [])

    def delete_found(self) -> None:
        if part := self.part:
            memory = self.session.memory
            count = wait_for(self, tr("Counting"), lambda job: sum(1 for _ in part.records(memory, job)))
            question = counted(
                count, "Delete {n} unit from {name}?", "Delete {n} units from {name}?", name=memory.name
            )
            if agree(self, f"{question}\n\n{self._conditions()}", tr("Delete")):
                self.session.delete(f"delete {count} units", partial(part.records, memory))

    def retire(self) -> None:
        """Leave nothing that could go on reading the memory."""
        self._typing.stop()
        self.table.show_lines([], [])

    def _mend(self, rows: list[int], lines: list[Line[Record]]) -> None:
        """Put `lines` in the place of `rows` without searching again, which may have taken long."""
        span, gone = range(rows[0], rows[-1] + 1), set(rows)
        self.table.clearSelection()
        self.table.put(span, [*lines, *(self.table.lines[row] for row in span if row not in gone)])
        self.table.go_to(span.start)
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
        held = memory.languages()
        list_languages(self.language, memory, tr("In all languages"), self.scope.language)
        for box, usual in zip(self.columns, usual_pair(memory), strict=True):
            list_languages(box, memory, current=box.currentData() if box.currentData() in held else usual)
        for widget in (self._show_label, *self.columns):
            widget.setVisible(len(held) > 2)
        titles = [tr("No."), *(box.currentText() for box in self.columns), *map(key_title, _KEYS)]
        self._last, self._wanted, self._return_to = self._start, wanted, return_to
        self.is_reading = self._is_complete = False
        self.table.show_lines(titles, [], wide=_TEXT_COLUMNS)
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
        self.table.put(range(end, end), self._lines(found.records))
        self._last, self._is_complete, self.is_reading = found.last, found.is_final, False
        if self._return_to is not None and self.table.lines:
            rows = (row for row, one in enumerate(found.records, end) if one.id >= (self._return_to or 0))
            if (row := next(rows, None)) is not None or found.is_final:
                self._return_to = None
                self.table.go_to(len(self.table.lines) if row is None else row)
        self._read_on()

    def _values(self, monitor: Monitor) -> Offer:
        return offer_of(total_of(self.session.kinds(monitor), "", True, monitor).values)

    def _lines(self, records: list[Record]) -> list[Line[Record]]:
        wanted = tuple(box.currentData() for box in self.columns)
        return [_line(record, wanted) for record in records]

    def _conditions(self) -> str:
        scope = self.scope
        text = tr("“{text}”", text=scope.text.text) if scope.text else ""
        language = scope.language and languages.name(scope.language)
        return " · ".join(filter(None, (self._subject, text, language, described(scope.filter))))

    def _summarize(self) -> None:
        shown = len(self.table.lines)
        if self.is_reading:
            state = counted(shown, "{n} unit so far. Searching…", "{n} units so far. Searching…")
        elif self._is_complete:
            state = counted(shown, "{n} unit", "{n} units")
        else:
            state = tr("The first {number} units. Scroll down for more.", number=shown)
        start = tr("from number {number}", number=self._start + 1) if self._start else ""
        self.summary.setText(" · ".join(filter(None, (self._conditions(), start, state))))
        nothing = tr("No unit fits. Show All lists them again.") if len(self.session.memory) else EMPTY
        self.table.say(tr("Searching…") if self.is_reading else nothing)


def _line(record: Record, wanted: tuple[str, ...]) -> Line[Record]:
    unit = record.unit
    codes = matched(wanted, tuple(unit.variants))
    attributes = attributes_of(unit, *(unit.variants[code] for code in codes if code))
    spare = (code for code in unit.variants if code not in codes)
    texts = [labelled(unit.variants[code].text) if code else _other(unit, next(spare, "")) for code in codes]
    values = (attributes.get(key, "") for key in _KEYS)
    return Line(record, (record.id, *texts, *(value and value_title(value) for value in values)))


def _other(unit: Unit, code: str) -> str:
    """In place of a language that the unit lacks, one that it has."""
    return code and f"[{languages.name(code)}] {labelled(unit.variants[code].text)}"
