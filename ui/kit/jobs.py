"""Work off the GUI thread: `wait_for` when the user waits for it, a `Worker` when they go on."""

import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Any, TypeVar

from PySide6.QtCore import QEventLoop, QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication, QDialog, QProgressBar, QWidget

from euramis_desk.errors import Cancelled, DeskError
from euramis_desk.folders import APPLICATION
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

from .messages import warn
from .widgets import STRETCH, across, button, down, label, named

T = TypeVar("T")

_SLICE_SECONDS = 0.01
_SLICES_BEFORE_DIALOG = 40
_REST_SECONDS = 0.0003
_RETRY_MILLISECONDS = 20

_awaited: set[Future[Any]] = set()


class _JobMonitor(Monitor):
    def __init__(self, stage: str = "") -> None:
        self.stage = stage
        self.done: float | None = None
        self.cancelled = False
        self.warnings: list[str] = []
        self._rested = time.monotonic()

    def progress(self, stage: str, done: float | None = None) -> None:
        if self.cancelled:
            raise Cancelled
        self.stage, self.done = stage, done
        # A thread that lets go of the interpreter only for instants, as `regex` does, can keep it for long.
        if time.monotonic() - self._rested > _SLICE_SECONDS:
            time.sleep(_REST_SECONDS)
            self._rested = time.monotonic()

    def warn(self, message: str) -> None:
        self.warnings.append(message)


class ProgressDialog(QDialog):
    def __init__(self, parent: QWidget, monitor: _JobMonitor, future: Future[Any], cancellable: bool) -> None:
        super().__init__(parent)
        self._monitor, self._future = monitor, future
        self._stage, self._bar = label(f"{monitor.stage}…"), named(tr("Progress"), QProgressBar())
        self._cancel = button(tr("Cancel"), self.reject)
        self._cancel.setEnabled(cancellable)
        self.setWindowTitle(APPLICATION)
        self.setMinimumWidth(380)
        self.setLayout(down(self._stage, self._bar, across(STRETCH, self._cancel), margin=16))
        self.setFocus()  # a space that was typed ahead must not press Cancel
        self._timer = QTimer(self, interval=40)
        self._timer.timeout.connect(self._follow)
        self._timer.start()

    def reject(self) -> None:
        """Stay open until the job has really stopped."""
        self._monitor.cancelled = self._cancel.isEnabled()

    def _follow(self) -> None:
        monitor = self._monitor
        self._stage.setText(tr("Stopping…") if monitor.cancelled else f"{monitor.stage}…")
        self._bar.setMaximum(0 if monitor.done is None else 100)
        self._bar.setValue(round(100 * (monitor.done or 0)))
        if self._future.done():
            self._timer.stop()
            self.accept()


def wait_for(parent: QWidget, stage: str, work: Callable[[Monitor], T], *, cancellable: bool = True) -> T:
    """Return what `work` returns on another thread, or raise what it raises.

    Meanwhile the window is drawn, but takes neither input nor a `Worker`'s results, so `work` may read the
    project.
    """
    monitor = _JobMonitor(stage)
    with ThreadPoolExecutor(1) as thread:
        future = thread.submit(work, monitor)
        _awaited.add(future)
        try:
            if not _ends_soon(future):
                dialog = ProgressDialog(parent, monitor, future, cancellable)
                dialog.exec()
                dialog.deleteLater()
        finally:
            _awaited.remove(future)
    for warning in monitor.warnings:
        warn(parent, warning)
    return future.result()


def _ends_soon(future: Future[Any]) -> bool:
    for _ in range(_SLICES_BEFORE_DIALOG):
        if wait([future], _SLICE_SECONDS).done:
            return True
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    return False


class Worker(QObject):
    """Runs jobs one after another on one thread, and hands each result to the GUI thread."""

    _finished = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._widget = parent
        self._thread = ThreadPoolExecutor(1)
        self._latest: dict[str, _JobMonitor] = {}
        self._running = _JobMonitor()
        self._closed = False
        self._outcomes: deque[tuple[Future[Any], _JobMonitor, Callable[[Any], object]]] = deque()
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def activity(self) -> str:
        """What the latest job last reported."""
        stage, done = self._running.stage, self._running.done
        return stage and (f"{stage}…" if done is None else f"{stage}… {done:.0%}")

    def submit(self, work: Callable[[Monitor], T], then: Callable[[T], object], topic: str = "") -> None:
        """A job with a `topic` is a question, which the next on that topic cancels. Others always run."""
        monitor = _JobMonitor()
        if topic:
            self._latest.get(topic, _JobMonitor()).cancelled = True
            self._latest[topic] = monitor

        def job() -> T:
            monitor.progress("")
            self._running = monitor
            return work(monitor)

        def finish(future: Future[T]) -> None:
            self._outcomes.append((future, monitor, then))
            self._finished.emit()

        if not self._closed:
            self._thread.submit(job).add_done_callback(finish)

    def close(self) -> None:
        """Drop the questions and finish the rest."""
        self._closed = True
        for monitor in self._latest.values():
            monitor.cancelled = True
        self._thread.shutdown()

    def _deliver(self) -> None:
        if _awaited:
            QTimer.singleShot(_RETRY_MILLISECONDS, self, self._deliver)
            return
        future, monitor, then = self._outcomes.popleft()
        if monitor.cancelled or self._closed:
            return
        try:
            then(future.result())
        except DeskError as error:
            monitor.warn(str(error))
        for warning in monitor.warnings:
            warn(self._widget, warning)
