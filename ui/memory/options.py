"""How a project's memories are searched."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import TypeVar

from PySide6.QtWidgets import QFormLayout, QLabel, QRadioButton, QScrollArea, QSpinBox, QTabWidget, QWidget

from euramis_desk.memory.browsing import Scope
from euramis_desk.memory.inventory import count_kinds, total_of
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.profile import Direction, Profile
from euramis_desk.monitor import Monitor
from euramis_desk.text.languages import base
from euramis_desk.words import tr

from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.widgets import STRETCH, Dialog, across, check_box, down, label, named
from ..project.view import View
from .filters import FilterEditor, Offer, offer_of
from .locations import is_stored, name_of, origin_title
from .profiles import ProfileBar

T = TypeVar("T")
_MOST_MATCHES = 30  # drawing more would hold up the keys
_DIRECTIONS = {
    Direction.SAME: tr("This language pair, in this &direction"),
    Direction.EITHER: tr("This language pair, in &either direction"),
    Direction.ANY: tr("These languages in &any unit, even if both are translations"),
}


class _Penalties(QScrollArea):
    def __init__(self, changed: Callable[[], None]) -> None:
        super().__init__(widgetResizable=True)
        self.setAccessibleName(tr("Penalties"))
        self.fields: dict[str, QSpinBox] = {}
        self._titles: dict[str, QLabel] = {}
        self._changed, self._form = changed, QFormLayout()
        note = tr(
            "A penalty is taken off every match from a memory or an imported file, "
            "so that an unchecked alignment does not pass as 100%."
        )
        sheet = QWidget()
        sheet.setLayout(down(label(note, muted=True, wrap=True), self._form, STRETCH, margin=12))
        self.setWidget(sheet)
        for widget in (sheet, self.viewport()):
            widget.setAutoFillBackground(False)
        self.setFrameShape(QScrollArea.Shape.NoFrame)

    def offer(self, titles: Mapping[str, str]) -> None:
        for name, title in titles.items():
            if name not in self.fields:
                field = self.fields[name] = named(tr("Penalty for {name}", name=title), QSpinBox(maximum=100))
                field.valueChanged.connect(lambda: self._changed())
                self._titles[name] = label()
                self._form.addRow(field, self._titles[name])
            self._titles[name].setText(title)

    def show_penalties(self, penalties: Mapping[str, int]) -> None:
        self.offer({name: name for name in penalties if name not in self.fields})
        for name, field in self.fields.items():
            field.setValue(penalties.get(name, 0))

    def penalties(self) -> dict[str, int]:
        return {name: field.value() for name, field in self.fields.items() if field.value()}


class OptionsDialog(Dialog):
    def __init__(self, view: View) -> None:
        super().__init__(view, tr("Look-up Options"), tr("OK"))
        self._shelf, self._pair = view.shelf, view.shelf.pair(view.place.column)
        self._locations, self._offered = view.shelf.locations, set[QWidget]()
        self.profiles = ProfileBar(self.profile)
        self.threshold = QSpinBox(minimum=0, maximum=100, suffix="%")
        self.limit = QSpinBox(minimum=1, maximum=_MOST_MATCHES)
        self.replace = check_box(tr("&Replace numbers, months and weekdays automatically"), True)
        self.directions = {direction: QRadioButton(title) for direction, title in _DIRECTIONS.items()}
        self.filters, self.penalties = FilterEditor(), _Penalties(self.profiles.follow)
        self.filters.setContentsMargins(12, 12, 12, 12)
        self._memories, self.tabs = label(wrap=True), QTabWidget()
        self.tabs.addTab(self._matching(), tr("&Matches"))
        self.tabs.addTab(self.filters, tr("&Filters"))
        self.tabs.addTab(self.penalties, tr("Pe&nalties"))
        self.fill(self.profiles, self.tabs)
        self.resize(720, 500)
        self._show_profile(view.shelf.profile)
        self.profiles.reload()
        self.profiles.chosen.connect(self._show_profile)
        self.tabs.currentChanged.connect(self._offer)
        for signal in (
            self.threshold.valueChanged,
            self.limit.valueChanged,
            self.filters.changed,
            *(box.toggled for box in (self.replace, *self.directions.values())),
        ):
            signal.connect(lambda *_: self.profiles.follow())
        self.threshold.setFocus()
        self.threshold.selectAll()

    def _matching(self) -> QWidget:
        form = QFormLayout()
        form.setVerticalSpacing(12)
        for title, field in ((tr("&Lowest score"), self.threshold), (tr("Number of matc&hes"), self.limit)):
            form.addRow(buddy := label(title), across(field, STRETCH))
            buddy.setBuddy(field)
        form.addRow("", self.replace)
        note = label(
            tr("An adirectional memory is always searched in every direction."), muted=True, wrap=True
        )
        form.addRow(tr("Direction"), down(*self.directions.values(), note))
        form.addRow(tr("Memories"), self._memories)
        page = QWidget()
        page.setLayout(down(form, STRETCH, margin=12))
        return page

    def profile(self) -> Profile:
        return Profile(
            self.threshold.value(),
            self.limit.value(),
            next((mode for mode, box in self.directions.items() if box.isChecked()), Direction.SAME),
            self.replace.isChecked(),
            self.filters.filter(),
            self.penalties.penalties(),
            tuple(self._locations),
        )

    def accept(self) -> None:
        with reported(self):
            self._shelf.use_profile(replace(self.profile(), memories=()))
            if self._locations != self._shelf.locations:
                self._shelf.use(self._locations)
            super().accept()

    def _show_profile(self, profile: Profile) -> None:
        """A profile says where to search. Where translations are stored stays the project's affair."""
        own = self._shelf.locations
        self._locations = list(dict.fromkeys([own[0], *(profile.memories or own)]))
        self._memories.setText(", ".join(map(name_of, self._locations)))
        self.threshold.setValue(profile.threshold)
        self.limit.setValue(profile.limit)
        self.replace.setChecked(profile.replace)
        self.directions[profile.direction].setChecked(True)
        self.filters.show_filter(profile.filter)
        self.penalties.show_penalties(profile.penalties)
        self._offered.clear()
        self._offer()

    def _offer(self) -> None:
        """Reading a large memory takes a while, so it waits for the tab that needs it."""
        page = self.tabs.currentWidget()
        if page not in self._offered:
            with reported(self):
                if page is self.filters:
                    self.filters.offer(self._read(lambda memories, job: _values(memories, self._pair, job)))
                elif page is self.penalties:
                    self.penalties.offer(self._read(lambda memories, _: _sources(memories)))
                self._offered.add(page)

    def _read(self, work: Callable[[list[Memory], Monitor], T]) -> T:
        return wait_for(
            self,
            tr("Reading the memories"),
            lambda monitor: work(self._shelf.available(self._locations, self._pair, monitor), monitor),
        )


def _values(memories: Iterable[Memory], pair: tuple[str, ...], monitor: Monitor) -> Offer:
    values, language = defaultdict[str, set[str]](set), base(pair[-1])
    for memory in memories:
        tally = total_of(count_kinds(memory, Scope(language=language), monitor), language, True, monitor)
        for key, held in tally.values.items():
            values[key].update(+held)
    return offer_of(values)


def _sources(memories: Iterable[Memory]) -> dict[str, str]:
    """A title for each name that can carry a penalty."""
    titles = {}
    for memory in memories:
        titles[memory.name] = tr("All of {memory}", memory=memory.name)
        for origin in memory.origins() if is_stored(memory.location) else ():
            titles.setdefault(
                origin.name, tr("{origin}, in {memory}", origin=origin_title(origin.name), memory=memory.name)
            )
    return titles
