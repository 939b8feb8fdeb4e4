"""The `euramis-desk` program. Modules with words in them are imported late, once the language is known."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, Signal
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from euramis_desk import __version__
from euramis_desk.file_names import matching_files
from euramis_desk.folders import APPLICATION, resource
from euramis_desk.memory.server.address import is_url
from euramis_desk.memory.server.passwords import put_aside

from . import fluency, language

if TYPE_CHECKING:
    from .window import Window

PROGRAM = "euramis-desk"


class Application(QApplication):
    file_opened = Signal(str)  # macOS hands over a double-clicked file by an event, not as an argument

    def __init__(self) -> None:
        super().__init__(sys.argv[:1])
        self.setApplicationName(APPLICATION)
        self.setDesktopFileName(PROGRAM)
        self.setWindowIcon(QIcon(str(resource("icon.svg"))))
        language.install(self)
        fluency.tune(self)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self.file_opened.emit(event.file())
        return super().event(event)


def main() -> int:
    parser = argparse.ArgumentParser(prog=PROGRAM, description="Open the Euramis Desk window.")
    parser.add_argument(
        "files", nargs="*", metavar="FILE", help="a project, a memory, or files to begin a job with"
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    names = parser.parse_args([put_aside(argument) for argument in sys.argv[1:]]).files

    application = Application()
    from .faults import FaultReporter
    from .window import Window

    sys.excepthook = FaultReporter()
    window = Window()
    window.appeared.connect(lambda: fluency.load_gradually(window, lambda: _open(window, names)))
    application.file_opened.connect(lambda name: _open(window, [name]))
    window.show()
    return application.exec()


def _open(window: "Window", names: Sequence[str]) -> None:
    window.equip()
    for url in filter(is_url, names):
        window.manage_memories(url)
    if paths := [Path(file) for name in names if not is_url(name) for file in matching_files(name)]:
        window.open_files(paths)
