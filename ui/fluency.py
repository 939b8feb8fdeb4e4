"""What Python itself must do otherwise, for the window to appear soon and never stand still."""

import gc
import sys
from collections.abc import Callable, Iterator
from importlib import import_module

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QGuiApplication

# The start page needs none of these. In this order, each takes only some frames' time to import.
_LATER = (
    "numpy",
    "euramis_desk.project.project",
    "euramis_desk.formats.registry",
    "euramis_desk.memory.lookup",
    "euramis_desk.modernize.modernizer",
    ".project.view",
    ".align.view",
    ".modernize.view",
    ".translate.view",
    ".project.panes",
    ".start.opening",
    ".manager.opening",
    ".menus",
)
_COLLECT_EVERY_MILLISECONDS = 100
_UNSEEN_MILLISECONDS = 3000


def tune(application: QGuiApplication) -> None:
    # Beside a busy thread, each call into Qt may wait this long to get back into Python.
    sys.setswitchinterval(0.0005)
    # A full collection halts all threads, for seconds if a job holds millions of objects, and on another
    # thread it might destroy a widget. So only young objects are collected, here, until the user looks away.
    gc.disable()
    timer = QTimer(application, interval=_COLLECT_EVERY_MILLISECONDS)
    timer.timeout.connect(lambda: gc.get_count()[0] > gc.get_threshold()[0] and gc.collect(1))
    timer.start()
    unseen = QTimer(application, interval=_UNSEEN_MILLISECONDS, singleShot=True)
    unseen.timeout.connect(gc.collect)
    application.applicationStateChanged.connect(
        lambda state: unseen.stop() if state == Qt.ApplicationState.ApplicationActive else unseen.start()
    )


def load_gradually(owner: QObject, then: Callable[[], object]) -> None:
    """Load the rest of the program between events. What is needed sooner is loaded then."""
    steps = _loading()

    def step() -> None:
        if next(steps, None) is None:
            gc.freeze()
            then()
        else:
            QTimer.singleShot(1, owner, step)

    step()


def _loading() -> Iterator[object]:
    yield from (import_module(name, __package__) for name in _LATER)
    from .kit import fields, theme

    yield theme.text_font()
    yield fields.language_titles()
