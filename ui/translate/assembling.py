"""The tables for assembled suggestions, built on a thread of their own so that look-up goes on."""

import threading
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.errors import DeskError
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

from ..kit.jobs import Worker
from ..kit.settings import Setting
from ..memory.shelf import Shelf

if TYPE_CHECKING:
    from euramis_desk.translate.assembling import Assembler

OFFER_SUGGESTIONS = Setting("translate/offer_suggestions", True)

_NEWS_MILLISECONDS = 1000


class Preparation:
    """Work for any thread, which gives the one assembler of a shelf's present memories, with its tables."""

    def __init__(self, shelf: Shelf, column: int) -> None:
        self.subject = shelf.locations, shelf.pair(column), shelf.profile
        self._shelf, self._lock = shelf, threading.Lock()
        self._assembler: Assembler | None = None

    def __call__(self, monitor: Monitor) -> "Assembler":
        from euramis_desk.translate.assembling import Assembler  # slow to import

        locations, pair, profile = self.subject
        memories = self._shelf.available(locations, pair, monitor)
        with self._lock:
            self._assembler = self._assembler or Assembler(memories, pair[0], pair[1], profile)
        self._assembler.prepare(monitor, apart=True)
        return self._assembler


class Assembling(QObject):
    built = Signal()
    progressed = Signal()

    def __init__(self, shelf: Shelf, parent: QWidget) -> None:
        super().__init__(parent)
        self.ready: Assembler | None = None
        self._shelf, self._worker = shelf, Worker(parent)
        self._job: Preparation | None = None
        self._begun: Preparation | None = None
        self._is_slow = False  # a quick build is not worth a word
        self._building = QTimer(self, interval=_NEWS_MILLISECONDS)
        self._building.timeout.connect(self._on_time)

    @property
    def activity(self) -> str:
        if not self._is_slow:
            return ""
        return tr("Preparing assembled suggestions. {activity}", activity=self._worker.activity)

    def job(self, column: int) -> Preparation:
        job = Preparation(self._shelf, column)
        if self._job is None or job.subject != self._job.subject:
            self._job, self.ready = job, None
        return self._job

    def begin(self, column: int) -> None:
        """Build the tables, unless that was done for these memories."""
        if (job := self.job(column)) is not self._begun:
            self._build(job)

    def renew(self) -> None:
        """The memories have grown. The old tables serve meanwhile."""
        if self._job and not self._building.isActive():
            self._build(self._job)

    def close(self) -> None:
        self._building.stop()
        self._worker.close()

    def _build(self, job: Preparation) -> None:
        def work(monitor: Monitor) -> "Assembler | None":
            try:
                return job(monitor)
            except DeskError as error:
                monitor.warn(tr("There are no assembled suggestions. {cause}", cause=error))
                return None

        def finish(assembler: "Assembler | None") -> None:
            self._building.stop()
            self.ready, self._is_slow = assembler if job is self._job else None, False
            self.built.emit()

        self._begun = job
        self._building.start()
        self._worker.submit(work, finish, "tables")

    def _on_time(self) -> None:
        self._is_slow = self.ready is None
        if self._is_slow:
            self.progressed.emit()
