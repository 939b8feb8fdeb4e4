"""The memory that the manager has open, as its pages see it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.memory.inventory import Inventory, inventory
from euramis_desk.memory.management import ALL, Scope, browse
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import Change, Record
from euramis_desk.monitor import Monitor

from ..jobs import Worker, wait_for
from ..messages import tell
from ..widgets import counted


class Part(NamedTuple):
    """Some of the memory's units, in the user's words."""

    title: str
    scopes: Sequence[Scope]

    def records(self, memory: Memory, monitor: Monitor) -> Iterator[Record]:
        return (record for scope in self.scopes for record in browse(memory, scope, monitor=monitor))


WHOLE = Part("The whole memory", [ALL])


class Session(QObject):
    changed = Signal()

    def __init__(self, memory: Memory, window: QWidget) -> None:
        super().__init__(window)
        self.memory, self.worker, self._window = memory, Worker(window), window
        self._inventories: dict[tuple[bool, str], Inventory] = {}
        self._seen, self._busy = self.state, False

    @property
    def state(self) -> tuple[Memory, int]:
        """Differs after each change, whoever made it."""
        return self.memory, self.memory.store.head().revision

    def switch(self, memory: Memory) -> None:
        former, self.memory = self.memory, memory
        self.worker.submit(lambda _: former.close(), lambda _: None)
        self.catch_up()

    def catch_up(self) -> None:
        if not self._busy and self._seen != (state := self.state):
            self._seen = state
            self._inventories.clear()
            self.changed.emit()

    @contextmanager
    def changing(self) -> Iterator[None]:
        """The pages follow when the work is over, and not whenever one of its dialogs closes."""
        was_busy, self._busy = self._busy, True
        try:
            yield
        finally:
            self._busy = was_busy
            self.catch_up()

    def revise(self, label: str, plan: Callable[[Monitor], Iterable[Change]], verb: str = "changed") -> None:
        """Carry out a plan as one step. `label` completes "Undo …"."""
        with self.changing():
            count = wait_for(self._window, "Saving", lambda job: self.memory.revise(plan(job), label))
        news = f"{counted(count, 'unit')} {verb}. Edit ▸ Undo takes that back."
        tell(self._window, news if count else "Nothing had to be changed.")

    def delete(self, part: Part, label: str) -> None:
        self.revise(
            label, lambda job: (Change(record, None) for record in part.records(self.memory, job)), "deleted"
        )

    def inventory(self, *, by_language: bool, language: str = "") -> Inventory:
        if (by_language, language) not in self._inventories:
            self._inventories[by_language, language] = wait_for(
                self._window,
                "Counting",
                lambda job: inventory(
                    self.memory, Scope(language=language), by_language=by_language, monitor=job
                ),
            )
        return self._inventories[by_language, language]

    def close(self) -> None:
        self._busy = True
        self.worker.close()
        self.memory.close()
