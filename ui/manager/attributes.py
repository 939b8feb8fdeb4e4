"""The inventory of attribute values, where usage is ironed out."""

from collections import Counter
from functools import partial

from euramis_desk.memory.browsing import ALL, Scope
from euramis_desk.memory.inventory import total_of
from euramis_desk.memory.management import plan_harmonizing, plan_mapping
from euramis_desk.memory.profile import Filter
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.words import grouped, tr

from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.widgets import Dialog, across, choice_box, down, form, label, search_field
from ..memory.table import Line, Table
from ..memory.titles import described, in_order, is_foreign, key_title, value_title
from .languages import list_languages
from .page import EMPTY, NOT_COUNTED, Page
from .parts import Part
from .session import Session
from .value_box import ValueBox

_NAMED_VALUES = 8
_VIEW_TIP = tr("Choose a language to see what is true of that language only too, such as its translator.")


class AttributesPage(Page):
    table: Table[str]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._counts: dict[str, Counter[str]] = {}
        self._lines: dict[str, list[Line[str]]] = {}
        self.keys, self.table = Table[str](tr("Attributes"), sortable=False), Table(tr("Values"))
        self.keys.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.view, self.search = choice_box(tr("Language"), []), search_field(tr("Find a value"))
        self.view.setToolTip(_VIEW_TIP)
        sides = across(down(self.view, self.keys), down(self.search, self.table))
        sides.setStretch(0, 2)
        sides.setStretch(1, 3)
        note = label(tr("Select the values that mean the same, and choose Harmonize."), muted=True, wrap=True)
        self.setLayout(down(sides, note, margin=8))
        self.watch(self.keys)
        self.watch(self.table)
        self.keys.selectionModel().selectionChanged.connect(lambda: self._list_values())
        self.search.textChanged.connect(self.narrow)
        self.table.activated.connect(lambda: self.show_units())
        self.view.activated.connect(lambda: self.refresh())

    @property
    def key(self) -> str:
        return next(iter(self.keys.chosen), "")

    @property
    def part(self) -> Part | None:
        wanted = Filter({self.key: tuple(self.table.chosen)})
        return Part(described(wanted), [Scope(wanted, language=self.view.currentData())]) if wanted else None

    def refresh(self) -> None:
        list_languages(self.view, self.session.memory, tr("Shared by all languages"), self.view.currentData())
        current, self._counts, self._lines = self.key, {}, {}
        self._list_keys(NOT_COUNTED)
        with reported(self):
            self._counts, self._lines = wait_for(
                self, tr("Counting"), partial(self._count, self.view.currentData())
            )
            self._list_keys(EMPTY)
            keys = [line.item for line in self.keys.lines]
            self.keys.go_to(keys.index(current) if current in keys else 0)

    def harmonize(self) -> None:
        key, scope, counts = self.key, Scope(language=self.view.currentData()), self._counts[self.key]
        old = sorted(self.table.chosen, key=counts.__getitem__, reverse=True)
        dialog, value = Dialog(self, tr("Harmonize Values"), tr("Harmonize")), ValueBox()
        value.offer([*old, *sorted(counts, key=counts.__getitem__, reverse=True)])
        named = [f"{value_title(one)} ({grouped(counts[one])})" for one in old[:_NAMED_VALUES]]
        if more := len(old) - len(named):
            named.append(tr("and {number} more", number=more))
        fields = form((tr("&New value"), value))
        fields.insertRow(0, label(key_title(key)), label("\n".join(named), wrap=True))
        dialog.fill(fields)
        if dialog.ask():
            plan = partial(plan_harmonizing, self.session.memory, key, set(old), value.value, scope)
            self.session.revise(f"harmonize {key}", plan)

    def map(self) -> None:
        key, dialog = self.key, Dialog(self, tr("Map to a Standard Attribute"), tr("Map"))
        ours = choice_box(
            tr("Standard attribute"), ((one, key_title(one)) for one in ATTRIBUTES if one != key)
        )
        fields = form((tr("Attribute"), label(key_title(key))), (tr("&Becomes"), ours))
        dialog.fill(fields, label(tr("A unit that has both attributes keeps both values."), muted=True))
        if dialog.ask():
            new = ours.currentData()
            self.session.revise(
                f"map {key} to {new}", partial(plan_mapping, self.session.memory, key, new, ALL)
            )

    def _count(
        self, language: str, monitor: Monitor
    ) -> tuple[dict[str, Counter[str]], dict[str, list[Line[str]]]]:
        total = total_of(self.session.kinds(monitor), language, bool(language), monitor)
        expected = [key for key in ATTRIBUTES if total.units and (language or key != "translator")]
        counts = {key: Counter({"": total.units}) for key in expected} | total.values
        return counts, {
            key: [Line(value, (value_title(value), held[value])) for value in sorted(held, key=str.casefold)]
            for key, held in counts.items()
        }

    def _list_keys(self, hint: str) -> None:
        kinds = {False: tr("Standard"), True: tr("From another tool")}
        numbers = {key: len(held) - ("" in held) for key, held in self._counts.items()}
        lines = (
            Line(key, (key_title(key), kinds[is_foreign(key)], numbers[key])) for key in in_order(numbers)
        )
        self.keys.show_lines((tr("Attribute"), tr("Kind"), tr("Values")), lines)
        self.keys.say(hint)
        self._list_values()

    def _list_values(self) -> None:
        self.table.show_lines((tr("Value"), tr("Units")), self._lines.get(self.key, ()))
        self.table.say(tr("No value fits.") if self.key else "")
        self.changed.emit()
