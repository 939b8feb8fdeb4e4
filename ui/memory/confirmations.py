"""Confirmed translations on their way into a memory, and out again when the confirming is undone."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, QTimer

from euramis_desk.errors import DeskError
from euramis_desk.formats.units import Unit
from euramis_desk.memory.memory import Memory
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Status
from euramis_desk.project.edit import Edit
from euramis_desk.project.project import Project
from euramis_desk.words import counted, tr

from .locations import name_of

if TYPE_CHECKING:
    from .shelf import Shelf

RETRY_MILLISECONDS = 5000


@dataclass(eq=False)
class Confirmation:
    unit: Unit
    previous: str
    key: str
    memory: Memory | None = None  # that holds it now
    added: int = 0  # its id there, unless it took the place of a former translation
    former: Unit | None = None  # that translation, if it was confirmed since the project was opened


class _Step(NamedTuple):
    depth: int  # of the project's history, while this step is part of it
    confirmations: Sequence[Confirmation]


class Confirmations(QObject):
    """Follows the project's history on the GUI thread, and writes on that of the shelf's worker."""

    def __init__(self, project: Project, shelf: "Shelf") -> None:
        super().__init__(shelf)
        self._project, self._shelf = project, shelf
        self._announced: list[Confirmation] = []
        self._done: list[_Step] = []
        self._undone: list[tuple[Edit, _Step]] = []  # each with the edit that redoes it
        self._latest: dict[tuple[Memory, str], Unit | None] = {}  # by key
        self._waiting: deque[Confirmation] = deque()  # for a memory that can be written; the worker's own
        self._retrying = QTimer(self, singleShot=True, interval=RETRY_MILLISECONDS)
        self._retrying.timeout.connect(self.retry)

    def store(self, confirmations: Sequence[Confirmation]) -> None:
        """They belong to the edit that confirms their rows, if that is the next."""
        self._announced += confirmations
        self._send(confirmations)

    def retry(self) -> None:
        """The user has heard of the trouble already."""
        location = self._shelf.locations[0]
        self._shelf.worker.submit(lambda _: self._write((), location, SILENT), self._on_retried)

    def follow(self, edit: Edit) -> None:
        depth = len(self._project.undoable)
        announced, self._announced = self._announced, []
        if self._done and self._done[-1].depth > depth:
            step = self._done.pop()
            self._undone.append((self._project.redoable[-1], step))
            self._shelf.worker.submit(partial(self._take_back, step.confirmations), lambda _: None)
        elif self._undone and self._undone[-1][0] is edit:
            self._done.append(self._undone.pop()[1])
            self._send(self._done[-1].confirmations)
        elif announced and _confirms(edit, announced[0]):
            self._done.append(_Step(depth, announced))
        if not self._project.redoable:
            self._undone.clear()

    @property
    def loss(self) -> str:
        """What to say when the project closes."""
        if not self._waiting:
            return ""
        return counted(
            len(self._waiting),
            "{n} confirmed translation could not be stored in the memory. "
            "The project has it: when the memory is back, use Memory ▸ Save to a Memory.",
            "{n} confirmed translations could not be stored in the memory. "
            "The project has them all: when the memory is back, use Memory ▸ Save to a Memory.",
        )

    def _send(self, confirmations: Sequence[Confirmation]) -> None:
        self._shelf.worker.submit(
            partial(self._write, confirmations, self._shelf.locations[0]), self._on_written
        )

    def _on_written(self, _stored: int) -> None:
        if self._waiting:
            self._retrying.start()

    def _on_retried(self, stored: int) -> None:
        self._on_written(stored)
        if stored:
            self._shelf.changed.emit()

    def _write(self, confirmations: Sequence[Confirmation], location: str, monitor: Monitor) -> int:
        """Store these, after all that could not be stored before. Return how many were."""
        self._waiting += confirmations
        count = len(self._waiting)
        try:
            while self._waiting:
                self._put(self._waiting[0], self._shelf.memory(location, monitor))
                self._waiting.popleft()
        except DeskError as error:
            monitor.warn(
                tr(
                    "Your translation is safe in the project, and goes into {memory} as soon as it can. "
                    "{cause}",
                    memory=name_of(location),
                    cause=str(error),
                )
            )
        return count - len(self._waiting)

    def _put(self, one: Confirmation, memory: Memory) -> None:
        is_new = memory.store.confirmed(one.key) is None
        unit_id = memory.confirm(one.unit, previous=one.previous, key=one.key)
        one.memory, one.added = memory, unit_id if is_new else 0
        one.former, self._latest[memory, one.key] = self._latest.get((memory, one.key)), one.unit

    def _take_back(self, confirmations: Sequence[Confirmation], _: Monitor) -> None:
        unwanted = set(confirmations)
        self._waiting = deque(one for one in self._waiting if one not in unwanted)
        for one in reversed(confirmations):
            if memory := one.memory:
                record = memory.get(one.added)
                if record and record.unit.variants == one.unit.variants:  # or someone has corrected it since
                    memory.delete(one.added)
                elif one.former:
                    memory.confirm(one.former, previous=one.previous, key=one.key)
                self._latest[memory, one.key], one.memory = one.former, None


def _confirms(edit: Edit, confirmation: Confirmation) -> bool:
    texts = {variant.text for variant in confirmation.unit.variants.values()}
    cells = (cell for splice in edit.splices for cell in splice.cells)
    return any(cell.status is Status.CONFIRMED and cell.text in texts for cell in cells)
