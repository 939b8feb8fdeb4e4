"""Filters on every attribute, offered from the values that the memories hold."""

import re
from collections.abc import Iterable, Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QListWidget, QListWidgetItem, QWidget

from euramis_desk.errors import DeskError
from euramis_desk.memory.profile import Filter
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.words import tr

from ..kit.messages import reported
from ..kit.widgets import STRETCH, Dialog, across, button, choice_box, down, label, named, search_field
from .titles import described, in_order, key_title, value_title, year_mode

_MODES = {"only": tr("Only the ticked values"), "exclude": tr("All but the ticked values")}
_YEAR_MODES = {
    "": tr("Any year"),
    "from": tr("From"),
    "until": tr("Until"),
    "only": tr("Only"),
    "between": tr("Between"),
}
_LISTED = 300
_DATA = Qt.ItemDataRole.UserRole

Offer = Mapping[str, Mapping[str, str]]  # each attribute's values, in order and under their folded forms


def offer_of(values: Mapping[str, Iterable[str]]) -> Offer:
    """Slow for very many values, so it is made within the job that reads them."""
    # Unlike `str.casefold` itself, a lambda lets the window's thread run between the values.
    return {key: _by_folded(sorted(held, key=lambda value: value.casefold())) for key, held in values.items()}


def _by_folded(values: Iterable[str]) -> dict[str, str]:
    """Filters are blind to case, so the first spelling stands for all."""
    spellings: dict[str, str] = {}
    for value in values:
        spellings.setdefault(value.casefold(), value)
    return spellings


class _Years(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.mode = choice_box(tr("Years"), _YEAR_MODES.items())
        self.first = named(tr("Year"), QComboBox(editable=True, minimumContentsLength=5))
        self.last = named(tr("End year"), QComboBox(editable=True, minimumContentsLength=5))
        self._and, title = label(tr("and")), label(tr("&Year"))
        title.setBuddy(self.mode)
        self.setLayout(across(title, self.mode, self.first, self._and, self.last, STRETCH))
        self.mode.currentIndexChanged.connect(self._follow_mode)
        self._follow_mode()

    def offer(self, values: Iterable[str]) -> None:
        years = sorted({year for value in values for year in re.findall(r"\d{4}", value)}, reverse=True)
        for box in (self.first, self.last):
            typed = box.currentText()
            box.clear()
            box.addItems(years)
            box.setEditText(typed or box.currentText())

    def show_filter(self, wanted: Filter) -> None:
        self.mode.setCurrentIndex(self.mode.findData(year_mode(wanted)))
        if first := wanted.from_year or wanted.until_year:
            self.first.setEditText(str(first))
            self.last.setEditText(str(wanted.until_year or first))

    def limits(self) -> tuple[int | None, int | None]:
        if not (mode := self.mode.currentData()):
            return None, None
        typed = [box.currentText().strip() for box in (self.first, self.last)[: 1 + (mode == "between")]]
        if not all(re.fullmatch(r"[1-9][0-9]{3}", year) for year in typed):
            raise DeskError(tr("Year: choose one from the list, or type its four digits."))
        return None if mode == "until" else int(min(typed)), None if mode == "from" else int(max(typed))

    def _follow_mode(self) -> None:
        self.first.setVisible(bool(self.mode.currentData()))
        for widget in (self._and, self.last):
            widget.setVisible(self.mode.currentData() == "between")


class FilterEditor(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._offered: Offer = {}
        self._sides: dict[str, dict[str, tuple[str, ...]]] = {mode: {} for mode in _MODES}
        self.keys, self.values = named(tr("Attributes"), QListWidget()), named(tr("Values"), QListWidget())
        self.mode = choice_box(tr("What the ticks mean"), _MODES.items())
        self.search = search_field(tr("Find a value"))
        self.years, self._more = _Years(), label(muted=True, wrap=True)
        lists = across(self.keys, down(across(self.mode, self.search), self.values, self._more))
        lists.setStretch(0, 2)
        lists.setStretch(1, 3)
        clear = button(tr("&Clear All Filters"), lambda: self.show_filter(Filter()))
        self.setLayout(down(lists, across(self.years, clear)))
        self.keys.currentRowChanged.connect(self._follow_key)
        self.search.textChanged.connect(self._list_values)
        self.values.itemChanged.connect(self._tick)
        self.mode.activated.connect(lambda: self._keep(self._ticked()))
        for box in (self.years.mode, self.years.first, self.years.last):
            box.currentTextChanged.connect(self.changed)

    def offer(self, values: Offer) -> None:
        self._offered = values
        self.years.offer(self._offered.get("year", ()))
        self._list_keys()

    def show_filter(self, wanted: Filter) -> None:
        self._sides = {"only": dict(wanted.only), "exclude": dict(wanted.exclude)}
        self.years.show_filter(wanted)
        self._list_keys()
        self.changed.emit()

    def filter(self) -> Filter:
        only, exclude = ({k: v for k, v in self._sides[mode].items() if v} for mode in _MODES)
        return Filter(only, exclude, *self.years.limits())

    @property
    def _key(self) -> str:
        return str(self.keys.currentItem().data(_DATA)) if self.keys.currentRow() >= 0 else ""

    def _list_keys(self) -> None:
        keys = in_order([*ATTRIBUTES, *self._offered, *self._sides["only"], *self._sides["exclude"]])
        current = self._key
        self.keys.clear()
        for key in keys:
            QListWidgetItem(self._summary(key), self.keys).setData(_DATA, key)
        self.keys.setCurrentRow(keys.index(current) if current in keys else 0)

    def _summary(self, key: str) -> str:
        only, exclude = ({key: self._sides[mode].get(key, ())} for mode in _MODES)
        return described(Filter(only, exclude)) or key_title(key)

    def _follow_key(self) -> None:
        is_negative = self._sides["exclude"].get(self._key) and not self._sides["only"].get(self._key)
        self.mode.setCurrentIndex(self.mode.findData("exclude" if is_negative else "only"))
        self.search.clear()
        self._list_values()

    def _ticked(self) -> tuple[str, ...]:
        return self._sides["only"].get(self._key) or self._sides["exclude"].get(self._key, ())

    def _list_values(self) -> None:
        ticked, sought = self._ticked(), self.search.text().casefold()
        first, offered = _by_folded(ticked), self._offered.get(self._key, {})
        spellings = [value for folded, value in first.items() if sought in folded]
        spellings += [value for folded, value in offered.items() if sought in folded and folded not in first]
        self.values.clear()
        for value in spellings[:_LISTED]:
            item = QListWidgetItem(value_title(value))
            item.setData(_DATA, value)
            item.setCheckState(Qt.CheckState.Checked if value in ticked else Qt.CheckState.Unchecked)
            self.values.addItem(item)
        if len(spellings) > _LISTED:
            self._more.setText(
                tr(
                    "The first {some} of {all}. Type above to find the others.",
                    some=_LISTED,
                    all=len(spellings),
                )
            )
        else:
            self._more.setText("" if spellings else tr("No unit has such a value."))
        self._more.setVisible(bool(self._more.text()))

    def _tick(self, item: QListWidgetItem) -> None:
        others = tuple(value for value in self._ticked() if value != item.data(_DATA))
        self._keep((*others, item.data(_DATA)) if item.checkState() == Qt.CheckState.Checked else others)

    def _keep(self, ticked: tuple[str, ...]) -> None:
        for mode, side in self._sides.items():
            side[self._key] = ticked if mode == self.mode.currentData() else ()
        self.keys.currentItem().setText(self._summary(self._key))
        self.changed.emit()


class FilterDialog(Dialog):
    def __init__(self, parent: QWidget, values: Offer, wanted: Filter) -> None:
        super().__init__(parent, tr("Filter the Units"), tr("Filter"))
        self.editor = FilterEditor()
        self.editor.offer(values)
        self.editor.show_filter(wanted)
        self.fill(self.editor)
        self.resize(700, 440)

    def accept(self) -> None:
        with reported(self):
            self.editor.filter()  # a mistyped year keeps the dialog open
            super().accept()
