"""How long jobs talk to whoever started them."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

_SECONDS_BETWEEN_REPORTS = 0.05


class Monitor:
    """Hears a job's progress and warnings. This one ignores both."""

    def progress(self, stage: str, done: float | None = None) -> None:
        """Report the share of `stage` that is done, if known. May raise `Cancelled`."""

    def warn(self, message: str) -> None:
        """Report something that the user should know, though the job goes on."""


SILENT = Monitor()


class Relay(Monitor):
    """Passes everything on to `monitor`. A subclass changes a part of it."""

    def __init__(self, monitor: Monitor) -> None:
        self._monitor = monitor

    def progress(self, stage: str, done: float | None = None) -> None:
        self._monitor.progress(stage, done)

    def warn(self, message: str) -> None:
        self._monitor.warn(message)


@contextmanager
def in_turn(lock: threading.Lock, stage: str, monitor: Monitor) -> Iterator[None]:
    """Hold `lock`. The wait for another thread's long work can be cancelled."""
    while not lock.acquire(timeout=_SECONDS_BETWEEN_REPORTS):
        monitor.progress(stage)
    try:
        yield
    finally:
        lock.release()
