"""The memory that the manager has open, as its pages see it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.memory.inventory import Kind, count_kinds
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import Change, Record
from euramis_desk.monitor import Monitor
from euramis_desk.text import languages
from euramis_desk.words import counted, tr

from ..kit.jobs import Worker, wait_for
from ..kit.messages import keys_of, tell
from ..memory.locations import open_stored
from ..team.entry import wait_for_server


def opened(parent: QWidget, location: str) -> Memory:
    def work(monitor: Monitor) -> Memory:
        languages.name("en")  # the first name takes a tenth of a second
        return open_stored(location, monitor=monitor)

    return wait_for_server(parent, tr("Opening"), work)


class Session(QObject):
    changed = Signal()

    def __init__(self, memory: Memory, window: QWidget) -> None:
        super().__init__(window)
        self.memory, self.worker, self._window = memory, Worker(window), window
        self._kinds: Mapping[Kind, int] | None = None
        self._seen, self._busy = self.state, False

    @property
    def state(self) -> tuple[Memory, str]:
        """Differs after each change, whoever made it, and after another version has replaced the file."""
        store = self.memory.store
        return self.memory, store.token(store.head().revision)

    def switch(self, memory: Memory) -> None:
        former, self.memory = self.memory, memory
        self.worker.submit(lambda _: former.close(), lambda _: None)
        self.catch_up()

    def catch_up(self) -> None:
        if not self._busy and self._seen != (state := self.state):
            self._seen, self._kinds = state, None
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

    def revise(self, label: str, plan: Callable[[Monitor], Iterable[Change]]) -> None:
        """Carry out a plan as one step. `label` has one of the forms that `step_title` knows."""
        if count := self._carry_out(label, plan):
            self.announce(counted(count, "{n} unit changed.", "{n} units changed."))
        else:
            tell(self._window, tr("Nothing had to be changed."))

    def delete(self, label: str, doomed: Callable[[Monitor], Iterable[Record]]) -> None:
        count = self._carry_out(label, lambda job: (Change(record, None) for record in doomed(job)))
        self.announce(counted(count, "{n} unit deleted.", "{n} units deleted."))

    def announce(self, change: str) -> None:
        keys = keys_of(self._window, "manager.undo_change")
        tell(self._window, tr("{news} To take that back: {keys}.", news=change, keys=keys))

    def kinds(self, monitor: Monitor) -> Mapping[Kind, int]:
        """For use within `wait_for`. All views share one reading of the memory."""
        if self._kinds is None:
            self._kinds = count_kinds(self.memory, monitor=monitor)
        return self._kinds

    def close(self) -> None:
        """A shared memory may first have translations to send."""
        self._busy = True
        self.worker.close()
        wait_for(self._window, tr("Closing"), lambda _: self.memory.close(), cancellable=False)

    def _carry_out(self, label: str, plan: Callable[[Monitor], Iterable[Change]]) -> int:
        with self.changing():
            return wait_for(self._window, tr("Saving"), lambda job: self.memory.revise(plan(job), label))
