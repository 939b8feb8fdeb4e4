"""Measuring how long the event loop stands still."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

LIMIT = 100  # milliseconds


class Watch:
    def __init__(self) -> None:
        self.stalls: dict[str, float] = {}

    @contextmanager
    def __call__(self, job: str) -> Iterator[None]:
        """Note the longest gap between the beats of a fast timer, from the first key to the last painting."""
        beats = []

        def beat() -> None:
            beats.append((time.perf_counter(), time.process_time()))

        QApplication.processEvents()  # what is left of the preparations
        timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
        timer.timeout.connect(beat)
        timer.start()
        beat()
        yield
        QApplication.processEvents()
        beat()
        timer.stop()
        wall, own = (1000 * max(b - a for a, b in pairwise(clock)) for clock in zip(*beats, strict=True))
        self.stalls[job] = wall
        # Where the program's own CPU time is far less, it waited: for the disk, a lock or a busy machine.
        print(f"{job:58}{beats[-1][0] - beats[0][0]:8.1f}{wall:10.0f}{own:10.0f}", flush=True)
