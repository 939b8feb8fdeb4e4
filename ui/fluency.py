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
_MANY_OBJECTS = 20_000


def tune(application: QGuiApplication) -> None:
    # Beside a busy thread, each call into Qt may wait this long to get back into Python.
    sys.setswitchinterval(0.0005)
    # Python's own collections halt all threads, for seconds if a job holds millions of objects, and on
    # another thread they might destroy a widget. So they are made here, and in full only when nobody looks.
    gc.disable()
    often = QTimer(application, interval=_COLLECT_EVERY_MILLISECONDS)
    unseen = QTimer(application, interval=_UNSEEN_MILLISECONDS, singleShot=True)
    often.timeout.connect(_collect_young)
    unseen.timeout.connect(gc.collect)
    application.applicationStateChanged.connect(lambda: unseen.stop() if _is_in_front() else unseen.start())
    often.start()


def _is_in_front() -> bool:
    return QGuiApplication.applicationState() == Qt.ApplicationState.ApplicationActive


def _collect_young() -> None:
    if gc.get_count()[0] > _MANY_OBJECTS and _is_in_front():
        # So many are a job's data. This makes them old without looking at them.
        gc.freeze()
        gc.unfreeze()
    else:
        gc.collect(1)


def load_gradually(owner: QObject, then: Callable[[], object]) -> None:
    """Load the rest of the program between events. What is needed sooner is loaded then."""
    steps = _loading()

    def step() -> None:
        if next(steps, None) is None:
            then()
        else:
            QTimer.singleShot(1, owner, step)

    step()


def _loading() -> Iterator[object]:
    yield from (import_module(name, __package__) for name in _LATER)
    from .kit import fields, theme

    yield theme.text_font()
    yield fields.language_titles()
