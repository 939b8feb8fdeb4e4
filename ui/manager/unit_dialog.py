"""Editing one unit: its text in each language, and its attributes at both levels."""

from collections.abc import Iterable, Mapping
from functools import partial

from PySide6.QtWidgets import QFormLayout, QGroupBox, QLineEdit, QScrollArea, QSizePolicy, QWidget

from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import Record
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text import languages
from euramis_desk.words import tr

from ..grid.cell_editor import text_editor
from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.widgets import STRETCH, Dialog, across, down, label, named
from ..memory.locations import origin_title
from ..memory.titles import in_order, key_title

_DATES = ("created", "changed")
_TEXT_HEIGHT = 110


class _Attributes(QFormLayout):
    """A line for each attribute that is there, and for those that should be."""

    def __init__(self, attributes: Mapping[str, str], expected: Iterable[str]) -> None:
        super().__init__()
        self._attributes = attributes
        self._shown = {
            key: attributes.get(key, "").replace(SEPARATOR, "; ")
            for key in in_order([*attributes, *expected])
        }
        self.fields = {key: named(key_title(key), QLineEdit(text)) for key, text in self._shown.items()}
        for key, field in self.fields.items():
            field.setReadOnly(key in _DATES)
            field.setCursorPosition(0)
            self.addRow(label(key_title(key)), field)

    def attributes(self) -> dict[str, str]:
        attributes = dict(self._attributes)
        for key, field in self.fields.items():
            if field.text() != self._shown[key]:
                is_list = SEPARATOR in attributes.pop(key, "")
                if text := field.text().strip():
                    attributes[key] = text.replace("; ", SEPARATOR) if is_list else text
        return attributes


class UnitDialog(Dialog):
    def __init__(self, parent: QWidget, memory: Memory, record: Record) -> None:
        super().__init__(
            parent, tr("Unit {number} of {name}", number=record.id, name=memory.name), tr("Save")
        )
        self._memory, self._record, unit = memory, record, record.unit
        self.shared = _Attributes(unit.attributes, (key for key in ATTRIBUTES if key != "translator"))
        self.texts, self.own, groups = {}, {}, []
        for code, variant in unit.variants.items():
            is_source, name = code == unit.source_language, languages.name(code)
            needs_translator = not is_source and "translator" not in unit.attributes
            self.texts[code] = text_editor(self, name, variant.text)
            self.texts[code].setMinimumHeight(_TEXT_HEIGHT)
            self.texts[code].setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
            self.own[code] = _Attributes(variant.attributes, ["translator"] if needs_translator else [])
            groups.append(QGroupBox(tr("{language} (source)", language=name) if is_source else name))
            layout = down(self.texts[code], self.own[code], margin=8)
            layout.setStretch(0, 1)
            groups[-1].setLayout(layout)
        origin = label(tr("From: {origin}", origin=origin_title(record.origin)), muted=True, wrap=True)
        shared = QGroupBox(tr("All languages"))
        shared.setLayout(down(self.shared, origin, STRETCH, margin=8))
        sheet, columns = QWidget(), across(down(*groups), shared)
        columns.setStretch(0, 2)
        columns.setStretch(1, 1)
        sheet.setLayout(columns)
        area = QScrollArea(widgetResizable=True)
        area.setFrameShape(QScrollArea.Shape.NoFrame)
        area.setWidget(named(tr("Unit"), sheet))
        self.fill(area)
        self.resize(900, 480 if len(groups) < 3 else 640)
        list(self.texts.values())[-1].setFocus()

    def accept(self) -> None:
        record, variants = self._record, {}
        for code, old in record.unit.variants.items():
            text = self.texts[code].text
            variants[code] = Variant(
                text, self.own[code].attributes(), old.breaks if text == old.text else ()
            )
        unit = Unit(variants, record.unit.source_language, self.shared.attributes())
        with reported(self):
            if unit != record.unit:
                save = partial(self._memory.update, record.id, unit, revision=record.revision)
                wait_for(self, tr("Saving"), lambda _: save(), cancellable=False)
            super().accept()
