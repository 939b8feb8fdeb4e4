"""The inventory of attribute values, where usage is ironed out."""

from collections import Counter

from PySide6.QtWidgets import QFormLayout

from euramis_desk.memory.management import Scope, plan_harmonizing, plan_mapping
from euramis_desk.memory.profile import Filter
from euramis_desk.project.cells import ATTRIBUTES

from ..memory.filters import described, in_order, is_foreign, key_title, value_title
from ..memory.table import Line, Table
from ..messages import reported
from ..widgets import STRETCH, Dialog, across, choice_box, down, label
from . import values
from .languages import list_languages
from .page import EMPTY, NOT_COUNTED, Page
from .session import Part, Session

_NAMED_VALUES = 8


class AttributesPage(Page):
    table: Table[str]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._values: dict[str, Counter[str]] = {}
        self.keys, self.table = Table[str]("Attributes", sortable=False), Table("Values")
        self.keys.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.view = choice_box("View", [])
        note = label(
            "A language's view adds what is true of that language only, such as its translator.", muted=True
        )
        self.setLayout(down(across(self.view, note, STRETCH), across(self.keys, self.table), margin=8))
        self.watch(self.keys)
        self.watch(self.table)
        self.keys.selectionModel().selectionChanged.connect(lambda: self._list_values())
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
        list_languages(self.view, self.session.memory, "Multilingual view", self.view.currentData())
        language, current = self.view.currentData(), self.key
        self._list_keys({}, NOT_COUNTED)
        with reported(self):
            total = self.session.inventory(by_language=bool(language), language=language).total
            absent = {
                key: Counter({"": total.units}) for key in ATTRIBUTES if language or key != "translator"
            }
            self._list_keys({**absent, **total.values} if total.units else {}, EMPTY)
            keys = [line.item for line in self.keys.lines]
            self.keys.go_to(keys.index(current) if current in keys else 0)

    def harmonize(self) -> None:
        key, scope, counts = self.key, Scope(language=self.view.currentData()), self._values[self.key]
        old = sorted(self.table.chosen, key=counts.__getitem__, reverse=True)
        dialog, form, value = Dialog(self, "Harmonize Values", "Harmonize"), QFormLayout(), values.value_box()
        values.offer(value, [*old, *(held for held, _ in counts.most_common())])
        named = [f"{value_title(one)} ({counts[one]:,})" for one in old[:_NAMED_VALUES]]
        more = [f"and {len(old) - len(named):,} more"] if len(old) > len(named) else []
        form.addRow(label(key_title(key)), label("\n".join([*named, *more]), wrap=True))
        form.addRow("&Becomes", value)
        dialog.fill(form)
        if dialog.ask():
            new = value.currentText().strip()
            self.session.revise(
                f"harmonize {key_title(key)} to “{new}”",
                lambda job: plan_harmonizing(self.session.memory, key, set(old), new, scope, job),
            )

    def map(self) -> None:
        key, dialog, form = self.key, Dialog(self, "Map an Attribute", "Map"), QFormLayout()
        ours = choice_box("Our attribute", ((one, key_title(one)) for one in ATTRIBUTES if one != key))
        form.addRow("Attribute", label(key_title(key)))
        form.addRow("&Becomes", ours)
        dialog.fill(form, label("A unit that has both attributes keeps both values.", muted=True))
        if dialog.ask():
            new = ours.currentData()
            self.session.revise(
                f"map {key_title(key)} to {key_title(new)}",
                lambda job: plan_mapping(self.session.memory, key, new, monitor=job),
            )

    def _list_keys(self, held: dict[str, Counter[str]], hint: str) -> None:
        self._values = {key: +counts for key, counts in held.items()}
        lines = (
            Line(
                key,
                (
                    key_title(key),
                    "another tool's" if is_foreign(key) else "ours",
                    len(held[key].keys() - {""}),
                ),
            )
            for key in in_order(held)
        )
        self.keys.show_lines(("Attribute", "Kind", "Values"), lines)
        self.keys.say(hint)
        self._list_values()

    def _list_values(self) -> None:
        counts = sorted(self._values.get(self.key, {}).items(), key=lambda entry: entry[0].casefold())
        self.table.show_lines(
            ("Value", "Units"), (Line(value, (value_title(value), n)) for value, n in counts)
        )
        self.changed.emit()
