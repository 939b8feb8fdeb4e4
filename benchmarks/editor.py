"""How the editor answers on a long project against a short one, and how soon the window appears.

Usage: python -m benchmarks.editor DATA

Each action is timed from the key to the end of its painting. Set QT_QPA_PLATFORM=offscreen where there is
no screen.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from itertools import islice
from pathlib import Path
from statistics import median

from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from benchmarks.common import parser
from euramis_desk.folders import HOME_VARIABLE
from euramis_desk.formats.registry import read_units
from euramis_desk.formats.table import table_of
from euramis_desk.project.project import Project
from euramis_desk.ui.window import Window

SIZES = (1_000, 100_000)
ROUNDS, REPEATS = 7, 8
ACTIONS = {"PageDown": "PgDown", "keystroke": "X", "split": "Ctrl+L", "merge": "Ctrl+J", "undo": "Ctrl+Z"}

_QUIT_WHEN_PAINTED = """
import os
from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication, QMainWindow

class Watcher(QObject):
    def eventFilter(self, _, event):
        if event.type() == QEvent.Type.Paint:
            QTimer.singleShot(0, lambda: os._exit(0))
        return False

watcher, show = Watcher(), QMainWindow.show
QMainWindow.show = lambda window: (window.installEventFilter(watcher), show(window))
"""
PROGRAMS = {
    "an empty PySide6 window": "app = QApplication([]); window = QMainWindow(); window.show(); app.exec()",
    "Euramis Desk": "from euramis_desk.ui.app import main; main()",
}


def milliseconds(action, *arguments) -> float:
    start = time.perf_counter()
    action(*arguments)
    QApplication.processEvents()
    return 1000 * (time.perf_counter() - start)


def make_project(data: Path, folder: Path, size: int) -> Path:
    units = read_units(data / "memories" / "europarl2009.en-fr.tsv", ["en", "fr"])
    with Project.create(folder / f"{size}.edesk", *table_of(islice(units, size), ["en", "fr"])) as project:
        project.remember(place=[size // 4, 0, 0], top=size // 4)
        return project.path


def measure(window: Window, path: Path, times: dict[str, list[float]]) -> None:
    times["open"].append(milliseconds(window.open_files, [path]))
    for _ in range(REPEATS):
        for name, keys in ACTIONS.items():
            times[name].append(milliseconds(QTest.keySequence, window.focusWidget(), QKeySequence(keys)))
    window.close_project()
    QTest.qWait(20)


def start_up() -> None:
    times = defaultdict(list)
    for _ in range(ROUNDS):
        for name, program in PROGRAMS.items():
            times[name].append(
                milliseconds(subprocess.check_call, [sys.executable, "-c", _QUIT_WHEN_PAINTED + program])
            )
    empty, ours = (median(times[name]) for name in PROGRAMS)
    print(f"first paint: {ours:.0f} ms, {ours / empty:.1f} times that of an empty window ({empty:.0f} ms)")


def main(data: Path, folder: Path) -> None:
    os.environ[HOME_VARIABLE] = str(folder)
    paths = {size: make_project(data, folder, size) for size in SIZES}
    window = Window()
    window.showNormal()
    window.resize(1366, 768)
    window.activateWindow()
    QTest.qWaitForWindowActive(window)
    times = {size: defaultdict(list) for size in SIZES}
    for _ in range(ROUNDS):
        for size, path in paths.items():
            measure(window, path, times[size])
    print(f"{'median ms':12}" + "".join(f"{size:>10,}" for size in SIZES) + f"{'ratio':>8}")
    for name in times[SIZES[0]]:
        short, long = (median(times[size][name]) for size in SIZES)
        print(f"{name:12}{short:10.1f}{long:10.1f}{long / short:8.2f}")
    start_up()


if __name__ == "__main__":
    data = parser(__doc__).parse_args().data
    application = QApplication([])
    with tempfile.TemporaryDirectory() as scratch:
        main(data, Path(scratch))
