"""Keeping a job's progress steady, and its Cancel prompt."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from euramis_desk.monitor import Monitor, Relay

_SECONDS_BETWEEN_REPORTS = 0.05


class OneStage(Relay):
    """For a reader and `Memory.add`, which report by turns though only the reader knows how far they are."""

    def __init__(self, monitor: Monitor, stage: str) -> None:
        super().__init__(monitor)
        self._stage = stage
        self._done: float | None = None

    def progress(self, stage: str, done: float | None = None) -> None:
        self._done = self._done if done is None else done
        super().progress(self._stage, self._done)


@contextmanager
def in_turn(lock: threading.Lock, stage: str, monitor: Monitor) -> Iterator[None]:
    """Hold `lock`. The wait for another thread's long work can be cancelled."""
    while not lock.acquire(timeout=_SECONDS_BETWEEN_REPORTS):
        monitor.progress(stage)
    try:
        yield
    finally:
        lock.release()
