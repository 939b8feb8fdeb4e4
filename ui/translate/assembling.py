"""The tables for assembled suggestions, built on a thread of their own so that look-up goes on."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.errors import DeskError
from euramis_desk.monitor import Monitor

from ..jobs import Worker
from ..memory.shelf import Shelf
from ..settings import Setting

if TYPE_CHECKING:
    from euramis_desk.translate.assembling import Assembler

ASSEMBLE = Setting("translate/assemble", True)

_NEWS_MILLISECONDS = 1000


class Assembling(QObject):
    built = Signal()
    progressed = Signal()

    def __init__(self, shelf: Shelf, parent: QWidget) -> None:
        super().__init__(parent)
        self.ready: Assembler | None = None
        self._shelf, self._worker = shelf, Worker(parent)
        self._wanted: object = None
        self._job: Callable[[Monitor], Assembler] | None = None
        self._is_built = False
        self._is_slow = False  # a quick build is not worth a word
        self._building = QTimer(self, interval=_NEWS_MILLISECONDS)
        self._building.timeout.connect(self._on_time)

    @property
    def activity(self) -> str:
        return f"Preparing assembled suggestions. {self._worker.activity}" if self._is_slow else ""

    def job(self, column: int) -> Callable[[Monitor], "Assembler"]:
        """Work for any thread, which gives the present memories' one assembler, with its tables built."""
        shelf = self._shelf
        locations, pair, profile = wanted = shelf.locations, shelf.pair(column), shelf.profile
        if self._job is None or wanted != self._wanted:
            made: list[Assembler] = []

            def work(monitor: Monitor) -> "Assembler":
                from euramis_desk.translate.assembling import Assembler  # slow to import

                made.append(Assembler(shelf.available(locations, pair, monitor), pair[0], pair[1], profile))
                del made[1:]
                made[0].prepare(monitor)
                return made[0]

            self._wanted, self._job, self.ready, self._is_built = wanted, work, None, False
        return self._job

    def begin(self, column: int) -> None:
        """Build the tables, unless that was done for these memories."""
        self.job(column)
        if not self._is_built:
            self._is_built = True
            self._build()

    def renew(self) -> None:
        """The memories have grown. The old tables serve meanwhile."""
        if not self._building.isActive():
            self._build()

    def close(self) -> None:
        self._building.stop()
        self._worker.close()

    def _build(self) -> None:
        job = self._job
        assert job

        def work(monitor: Monitor) -> "Assembler | None":
            try:
                return job(monitor)
            except DeskError as error:
                monitor.warn(f"There are no assembled suggestions. {error}")
                return None

        def finish(assembler: "Assembler | None") -> None:
            self._building.stop()
            self.ready, self._is_slow = assembler if job is self._job else None, False
            self.built.emit()

        self._building.start()
        self._worker.submit(work, finish, "tables")

    def _on_time(self) -> None:
        self._is_slow = self.ready is None
        if self._is_slow:
            self.progressed.emit()
