"""Confirmed translations on their way into a memory, and out again when the confirming is undone."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from euramis_desk.errors import DeskError
from euramis_desk.formats.units import Unit
from euramis_desk.memory.memory import Memory
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Status
from euramis_desk.project.edit import Edit
from euramis_desk.project.project import Project

from ..jobs import Worker
from ..widgets import counted
from .locations import name_of


@dataclass(eq=False)
class Confirmation:
    unit: Unit
    previous: str
    key: str
    memory: Memory | None = None  # that holds it now
    added: int = 0  # its id there, unless it took the place of a former translation
    former: Unit | None = None  # that translation, if it was confirmed since the project was opened

    def is_part_of(self, edit: Edit) -> bool:
        cells = (cell for splice in edit.splices for cell in splice.cells if cell.status is Status.CONFIRMED)
        return not {variant.text for variant in self.unit.variants.values()}.isdisjoint(c.text for c in cells)


class _Step(NamedTuple):
    depth: int  # of the project's history, while this step is part of it
    confirmations: list[Confirmation]


class Confirmations:
    """Follows the project's history on the GUI thread, and writes on the worker's."""

    def __init__(
        self, project: Project, worker: Worker, open_memory: Callable[[str, Monitor], Memory]
    ) -> None:
        self._project, self._worker, self._open = project, worker, open_memory
        self._announced: list[Confirmation] = []
        self._done: list[_Step] = []
        self._undone: list[tuple[Edit, _Step]] = []  # each with the edit that redoes it
        self._latest: dict[tuple[Memory, str], Unit | None] = {}  # by key
        self.waiting: list[Confirmation] = []  # for a memory that can be written; the worker's own

    def store(self, confirmation: Confirmation, location: str) -> None:
        """It belongs to the edit that confirms its row, if that is the next."""
        self._announced.append(confirmation)
        self.send([confirmation], location)

    def send(self, confirmations: list[Confirmation], location: str) -> None:
        """Store these, after all that could not be stored before."""
        self._worker.submit(partial(self._write, confirmations, location), lambda _: None)

    def follow(self, edit: Edit, location: str) -> None:
        depth = len(self._project.undoable)
        announced, self._announced = self._announced, []
        if self._done and self._done[-1].depth > depth:
            step = self._done.pop()
            self._undone.append((self._project.redoable[-1], step))
            self._worker.submit(partial(self._take_back, step.confirmations), lambda _: None)
        elif self._undone and self._undone[-1][0] is edit:
            self._done.append(self._undone.pop()[1])
            self.send(self._done[-1].confirmations, location)
        elif confirmed := [one for one in announced if one.is_part_of(edit)]:
            self._done.append(_Step(depth, confirmed))
        if not self._project.redoable:
            self._undone.clear()

    def _write(self, confirmations: list[Confirmation], location: str, monitor: Monitor) -> None:
        self.waiting += confirmations
        try:
            while self.waiting:
                self._put(self.waiting[0], self._open(location, monitor))
                del self.waiting[0]
        except DeskError as error:
            monitor.warn(
                f"Your translation is kept in the project, but is not in {name_of(location)}. {error}. "
                "It will be stored with the next that you confirm, or when you choose another memory."
            )

    def _put(self, one: Confirmation, memory: Memory) -> None:
        is_new = memory.store.confirmed(one.key) is None
        unit_id = memory.confirm(one.unit, previous=one.previous, key=one.key)
        one.memory, one.added = memory, unit_id if is_new else 0
        one.former, self._latest[memory, one.key] = self._latest.get((memory, one.key)), one.unit

    def _take_back(self, confirmations: list[Confirmation], _: Monitor) -> None:
        for one in reversed(confirmations):
            if one.memory is None:
                self.waiting.remove(one)
                continue
            record = one.memory.get(one.added)
            if record and record.unit.variants == one.unit.variants:  # or someone has corrected it since
                one.memory.delete(one.added)
            elif one.former:
                one.memory.confirm(one.former, previous=one.previous, key=one.key)
            self._latest[one.memory, one.key] = one.former
            one.memory = None

    @property
    def loss(self) -> str:
        """What to say when the project closes."""
        if not self.waiting:
            return ""
        return (
            f"{counted(len(self.waiting), 'confirmed translation')} could not be stored in the memory. "
            "The project has them all: when the memory is back, use Memory ▸ Save to a Memory."
        )
