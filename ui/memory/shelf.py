"""The memories that a project uses. They are opened and searched off the GUI thread."""

import threading
import uuid
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.errors import DeskError
from euramis_desk.folders import documents_folder
from euramis_desk.formats.units import Unit
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import SUFFIX, open_memory
from euramis_desk.memory.profile import Profile
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Role
from euramis_desk.text.languages import base

from .. import files, settings
from ..jobs import Worker
from ..model import ProjectModel

T = TypeVar("T")
MEMORIES = {"Euramis Desk memories": [SUFFIX]}


def personal_memory() -> str:
    return str(documents_folder() / f"My memory{SUFFIX}")


def usual_memories() -> list[str]:
    """Those that a new project begins with."""
    return settings.MEMORIES.get() or [personal_memory()]


class Shelf(QObject):
    changed = Signal()  # which memories these are, or what they hold

    def __init__(self, model: ProjectModel, parent: QWidget) -> None:
        super().__init__(parent)
        self.worker = Worker(parent)
        self.profile = Profile()
        self._model = model
        self._opened: dict[str, Memory] = {}
        self._prepared: object = None
        self._lock = threading.Lock()

    @property
    def locations(self) -> list[str]:
        """Translations are stored in the first."""
        return list(self._model.recall("memories") or usual_memories())

    def use(self, locations: Sequence[str]) -> None:
        self._model.remember(memories=list(locations))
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

    def ask(
        self, column: int, question: Callable[[Lookup, Monitor], T], then: Callable[[T], object], topic: str
    ) -> None:
        """Look up for the translation in `column`. The answer comes later, unless it is overtaken."""
        locations, profile = self.locations, self.profile
        languages, target = self._model.project.header.languages, self.target_column(column)
        source_language = languages[self.source_column]

        def lookup(monitor: Monitor) -> Lookup:
            memories = self._available(locations, monitor)
            into = _commonest(memories, source_language) if target is None else languages[target]
            return Lookup(memories, source_language, into, profile)

        if self._prepared != (wanted := (locations, languages, target)):
            # A job of its own, or each new question would cancel the building of an index.
            self._prepared = wanted
            self.worker.submit(lambda monitor: lookup(monitor).prepare(monitor), lambda _: None, "prepare")
        self.worker.submit(lambda monitor: question(lookup(monitor), monitor), then, topic)

    def store(self, unit: Unit, previous: str, key: str) -> None:
        """Put a confirmed translation into the first memory, before any later question is answered."""
        location, key = self.locations[0], f"{self._project_key()}/{key}"
        self.worker.submit(
            lambda monitor: self.memory(location, monitor).confirm(unit, previous=previous, key=key),
            lambda _: None,
        )

    def memory(self, location: str, monitor: Monitor) -> Memory:
        with self._lock:
            if location not in self._opened:
                self._opened[location] = self._open(location, monitor)
            return self._opened[location]

    def close(self) -> None:
        self.worker.close()
        for memory in self._opened.values():
            memory.close()

    def _project_key(self) -> str:
        """Tells the project's units in a memory from others', even after its file was renamed."""
        self._model.remember(key=self._model.recall("key") or uuid.uuid4().hex)
        return str(self._model.recall("key"))

    def _available(self, locations: Sequence[str], monitor: Monitor) -> list[Memory]:
        """One memory that is missing does not stop the look-up in the others."""
        memories = []
        for location in locations:
            try:
                memories.append(self.memory(location, monitor))
            except DeskError as error:
                monitor.warn(str(error))
        return memories

    def _open(self, location: str, monitor: Monitor) -> Memory:
        if is_personal := location == personal_memory():
            files.make_folder_for(Path(location))
        languages = self._model.project.header.languages[self.source_column :]
        return open_memory(location, create=is_personal, languages=languages, monitor=monitor)


def _commonest(memories: Sequence[Memory], source_language: str) -> str:
    counts = [(count, code) for memory in memories for code, count in memory.languages().items()]
    return max((entry for entry in counts if base(entry[1]) != base(source_language)), default=(0, "und"))[1]
