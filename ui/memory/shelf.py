"""The memories that a project uses. They are opened and searched off the GUI thread."""

import threading
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.align.references import align_references
from euramis_desk.errors import DeskError
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.profile import Profile, dump_profile, load_profile
from euramis_desk.monitor import Monitor, in_turn
from euramis_desk.project.cells import Role
from euramis_desk.project.paths import followed
from euramis_desk.storage.notices import Notice
from euramis_desk.text.languages import base
from euramis_desk.words import tr

from ..kit.jobs import Worker
from ..kit.messages import show_error, warn
from ..project.model import ProjectModel
from ..team.indicator import Indicator
from ..terms.terminology import Terminology
from .confirmations import Confirmations
from .locations import is_stored, open_stored, personal_memory, usual_memories

WORTH_IMPORTING = 30_000  # units

T = TypeVar("T")
_Key = tuple[str, tuple[str, ...]]  # a location, and for an ad hoc memory the languages that it was read in


class Shelf(QObject):
    changed = Signal()  # which memories these are, what they hold, or how they are searched

    def __init__(self, model: ProjectModel, parent: QWidget) -> None:
        super().__init__(parent)
        self.worker = Worker(parent)
        self._model, self._widget = model, parent
        model.remember(**followed(model.project, model.recall))
        self._confirmations = Confirmations(model, self)
        self._opened: dict[_Key, Memory] = {}
        self._retired: list[Memory] = []  # a job may still be using them
        self._unusable: set[_Key] = set()
        self._preparing: object = None  # what a job is opening and indexing now
        self._lock = threading.Lock()
        self.indicator = Indicator(parent, lambda: list(self._opened.values()))
        self.indicator.changed.connect(self.changed)
        self.terminology = Terminology(model, self, parent)
        self._confirmations.check_memory()
        self._confirmations.send()

    @property
    def locations(self) -> list[str]:
        """Translations are stored in the first."""
        return list(self._model.recall("memories") or usual_memories())

    def use(self, locations: Sequence[str]) -> None:
        self._model.remember(memories=list(locations))
        self._unusable = set()
        for key in [key for key in list(self._opened) if key[1] and key[0] not in locations]:
            self._retired.append(self._opened.pop(key))  # if it is added again, it is read again
        self._confirmations.retry()
        self.changed.emit()

    def follow_file(self, notice: Notice) -> None:
        """Go on after the project, a memory or the glossary was moved or replaced."""
        former = str(notice.former)
        if memory := self._opened.pop((former, ()), None):
            self._retired.append(memory)
            if notice.path != notice.former:  # for the jobs that still know it by that name
                self._opened[former, ()] = memory
                self.worker.submit(lambda _: self._opened.pop((former, ()), None), lambda _: None)
            self._confirmations.check_memory()
            self.use(list(map(notice.followed, self.locations)))
        self._follow_move()
        self.terminology.follow_file(notice)

    def include(self, location: str) -> None:
        self.use(list(dict.fromkeys([*self.locations, location])))

    @property
    def profile(self) -> Profile:
        try:
            return load_profile(self._model.recall("look_up") or {})
        except ValueError:
            return Profile()

    def use_profile(self, profile: Profile) -> None:
        self._model.remember(look_up=dump_profile(profile))
        self.changed.emit()

    @property
    def source_column(self) -> int:
        """An old text is translated from its modern spelling."""
        return self._model.project.header.column_of(Role.MODERNIZATION) or 0

    def target_column(self, current: int) -> int | None:
        header = self._model.project.header
        return (
            current
            if header.columns[current].role is Role.TRANSLATION
            else header.column_of(Role.TRANSLATION)
        )

    def pair(self, column: int = 0) -> tuple[str, ...]:
        """The languages of a look-up for `column`: the source's, and the target's if there is one."""
        numbers = (self.source_column, self.target_column(column))
        return tuple(self._model.project.header.languages[number] for number in numbers if number is not None)

    def lookup_job(self, column: int, profile: Profile | None = None) -> Callable[[Monitor], Lookup]:
        """Work for another thread, which opens the memories for the translation in `column`."""
        locations, pair, options = self.locations, self.pair(column), profile or self.profile

        def lookup(monitor: Monitor) -> Lookup:
            memories = self.terminology.respelled(self.available(locations, pair, monitor), monitor)
            target = pair[1] if pair[1:] else _commonest(memories, pair[0])
            prepared = Lookup(memories, pair[0], target, options)
            prepared.prepare(monitor)
            return prepared

        return lookup

    def ask(
        self,
        column: int,
        question: Callable[[Lookup, Monitor], T],
        then: Callable[[T], object],
        topic: str,
        failed: Callable[[str], object] | None = None,
    ) -> None:
        """Look up for the translation in `column`. The answer comes later, unless it is overtaken.

        `failed` hears the cause of any trouble, in the banner's place.
        """
        lookup = self.lookup_job(column)

        def work(monitor: Monitor) -> Callable[[], object]:
            try:
                return partial(then, question(lookup(monitor), monitor))
            except DeskError as error:
                return partial(failed or partial(warn, self._widget), str(error))

        self._confirmations.catch_up()
        self._prepare(column, lookup)
        self.worker.submit(work, lambda deliver: deliver(), topic)

    def memory(self, location: str, monitor: Monitor, languages: Sequence[str] = ()) -> Memory:
        """`languages` are those in which a file or folder is read; by default the first translation's."""
        pair = () if is_stored(location) else tuple(languages) or self.pair()
        if memory := self._opened.get((location, pair)):  # without waiting for a folder that is being aligned
            return memory
        with in_turn(self._lock, tr("Reading the memories"), monitor):
            memory = self._opened.get((location, pair)) or self._open(location, pair, monitor)
            self._opened[location, pair] = memory
            return memory

    def available(self, locations: Sequence[str], pair: tuple[str, ...], monitor: Monitor) -> list[Memory]:
        """One memory that is missing does not stop the look-up in the others."""
        memories = []
        for location in locations:
            try:
                if (location, pair) not in self._unusable:
                    memories.append(self.memory(location, monitor, pair))
            except DeskError as error:
                monitor.warn(str(error))
                if not is_stored(location):  # reading it again for each segment would take too long
                    self._unusable.add((location, pair))
        return memories

    def close(self) -> None:
        self.indicator.retire()
        self._confirmations.retry()
        self.worker.close()
        self._confirmations.close()
        self.terminology.close()
        self._follow_move()
        for memory in (*self._opened.values(), *self._retired):
            memory.close()
        if loss := self._confirmations.loss:
            show_error(self._widget.window(), loss)

    def _follow_move(self) -> None:
        """Find the project's files again, if it was moved or saved elsewhere since it was opened."""
        self._model.remember(**followed(self._model.project, self._model.recall, may_be_copy=False))

    def _prepare(self, column: int, lookup: Callable[[Monitor], Lookup]) -> None:
        """A job of its own, or each new question would cancel the building of an index."""
        wanted = (self.locations, self.pair(column), self.profile.filter)

        def work(monitor: Monitor) -> None:
            try:
                lookup(monitor)
            finally:
                if self._preparing is wanted:
                    self._preparing = None

        if self._preparing != wanted:
            self._preparing = wanted
            self.worker.submit(work, lambda _: None, "prepare")

    def _open(self, location: str, pair: Sequence[str], monitor: Monitor) -> Memory:
        if location == personal_memory():
            return open_stored(location)
        if Path(location).resolve() == self._model.project.path.resolve():
            raise DeskError(
                tr("{path} is this project, whose confirmed translations are found anyway.", path=location)
            )
        memory = open_memory(
            location, languages=pair, align=align_references, interactive=True, monitor=monitor
        )
        if memory.is_ad_hoc and len(memory) >= WORTH_IMPORTING and Path(location).is_file():
            monitor.warn(
                tr(
                    "{name} is read anew whenever this project opens. To save that time, import it into a "
                    "memory, and remove it in Memory ▸ Choose Memories.",
                    name=memory.name,
                )
            )
        return memory


def _commonest(memories: Sequence[Memory], source_language: str) -> str:
    counts = [(count, code) for memory in memories for code, count in memory.languages().items()]
    return max((entry for entry in counts if base(entry[1]) != base(source_language)), default=(0, "und"))[1]
