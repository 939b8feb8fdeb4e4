"""The memories that a project uses. They are opened and searched off the GUI thread."""

import threading
import uuid
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.errors import DeskError
from euramis_desk.formats.documents import Document
from euramis_desk.formats.units import Unit
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.profile import Profile, dump_profile, load_profile
from euramis_desk.memory.server.address import is_url
from euramis_desk.memory.server.trouble import needing_extra
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Role, Row
from euramis_desk.project.edit import Edit
from euramis_desk.text.languages import base

from ..jobs import Worker
from ..messages import show_error
from ..model import ProjectModel
from ..team.indicator import Indicator
from ..terms.terminology import Terminology
from .confirmations import Confirmation, Confirmations
from .locations import is_stored, open_stored, personal_memory, usual_memories

__all__ = ["Shelf", "personal_memory", "usual_memories"]

T = TypeVar("T")
_Key = tuple[str, tuple[str, ...]]  # a location, and for an ad hoc memory the languages that it was read in


class Shelf(QObject):
    changed = Signal()  # which memories these are, what they hold, or how they are searched

    def __init__(self, model: ProjectModel, parent: QWidget) -> None:
        super().__init__(parent)
        self.worker = Worker(parent)
        self._model, self._widget = model, parent
        self._confirmations = Confirmations(model.project, self.worker, self.memory)
        self._opened: dict[_Key, Memory] = {}
        self._retired: list[Memory] = []  # a job may still be using them
        self._unusable: set[_Key] = set()
        self._prepared: object = None
        self._lock = threading.Lock()
        self.indicator = Indicator(parent, lambda: list(self._opened.values()))
        self.indicator.changed.connect(self.changed)
        # Before the views hear of an edit, so that their next look-up finds the memory in step with it.
        model.edited.connect(self._follow)
        self.terminology = Terminology(model, self, parent)

    @property
    def locations(self) -> list[str]:
        """Translations are stored in the first."""
        return list(self._model.recall("memories") or usual_memories())

    def use(self, locations: Sequence[str]) -> None:
        self._model.remember(memories=list(locations))
        self._unusable, self._prepared = set(), None
        for key in [key for key in list(self._opened) if key[1] and key[0] not in locations]:
            self._retired.append(self._opened.pop(key))  # if it is added again, it is read again
        self._confirmations.send([], self.locations[0])
        self.changed.emit()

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
            return Lookup(memories, pair[0], pair[1] if pair[1:] else _commonest(memories, pair[0]), options)

        return lookup

    def ask(
        self, column: int, question: Callable[[Lookup, Monitor], T], then: Callable[[T], object], topic: str
    ) -> None:
        """Look up for the translation in `column`. The answer comes later, unless it is overtaken."""
        lookup = self.lookup_job(column)
        if self._prepared != (wanted := (self.locations, self.pair(column), self.profile.filter)):
            # A job of its own, or each new question would cancel the building of an index.
            self._prepared = wanted
            self.worker.submit(lambda monitor: lookup(monitor).prepare(monitor), lambda _: None, "prepare")
        self.worker.submit(lambda monitor: question(lookup(monitor), monitor), then, topic)

    def store(self, unit: Unit, previous: str, key: str) -> None:
        """Put a confirmed translation into the first memory, before any later question is answered.

        Call it just before the edit that confirms the row. Undoing that edit then undoes this too.
        """
        confirmation = Confirmation(unit, previous, f"{self._project_key()}/{key}")
        self._confirmations.store(confirmation, self.locations[0])

    def memory(self, location: str, monitor: Monitor, languages: Sequence[str] = ()) -> Memory:
        """`languages` are those in which a file or folder is read; by default the first translation's."""
        pair = () if is_stored(location) else tuple(languages) or self.pair()
        if memory := self._opened.get((location, pair)):  # without waiting for a folder that is being aligned
            return memory
        with self._lock:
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
        self.worker.close()
        self.terminology.close()
        for memory in (*self._opened.values(), *self._retired):
            memory.close()
        if loss := self._confirmations.loss:
            show_error(self._widget.window(), loss)

    def _follow(self, edit: Edit) -> None:
        self._confirmations.follow(edit, self.locations[0])

    def _project_key(self) -> str:
        """Tells the project's units in a memory from others', even after its file was renamed."""
        self._model.remember(key=self._model.recall("key") or uuid.uuid4().hex)
        return str(self._model.recall("key"))

    def _open(self, location: str, pair: Sequence[str], monitor: Monitor) -> Memory:
        if is_url(location):
            with needing_extra():
                from euramis_desk.memory.server.open import open_shared
            return open_shared(location, patient=True, monitor=monitor)  # the indicator tells of any trouble
        if is_stored(location):
            return open_stored(location)
        if Path(location).resolve() == self._model.project.path.resolve():
            raise DeskError(f"{location}: is this project, whose confirmed translations are found anyway")
        return open_memory(location, languages=pair, align=_align, monitor=monitor)


def _align(documents: Sequence[Document], *, monitor: Monitor) -> list[Row]:
    from euramis_desk.align.documents import align_documents  # slow to import

    return align_documents(documents, monitor=monitor)


def _commonest(memories: Sequence[Memory], source_language: str) -> str:
    counts = [(count, code) for memory in memories for code, count in memory.languages().items()]
    return max((entry for entry in counts if base(entry[1]) != base(source_language)), default=(0, "und"))[1]
