"""The `euramis-desk` program."""

import argparse
import gc
import logging
import multiprocessing
import sys
import traceback
from contextlib import suppress
from functools import partial
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from euramis_desk import __version__
from euramis_desk.errors import Cancelled, DeskError
from euramis_desk.folders import APPLICATION, data_folder, resource
from euramis_desk.memory.server.address import is_url
from euramis_desk.memory.server.passwords import put_aside

from .menus import LAYOUT
from .messages import show_error
from .window import Window

_APOLOGY = "Something went wrong inside Euramis Desk. Your work is kept."
_LOG_BYTES = 1_000_000


def log_file() -> Path:
    return data_folder() / "errors.log"


class FaultReporter:
    """Takes the exceptions that nothing else caught. The program goes on, and the work is on disk anyway."""

    def __init__(self) -> None:
        self._showing = False

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if isinstance(error, KeyboardInterrupt):
            QApplication.closeAllWindows()
        elif isinstance(error, DeskError):
            self._show(str(error), "")
        elif not isinstance(error, Cancelled):
            details = "".join(traceback.format_exception(error))
            self._log(details)
            self._show(f"{_APOLOGY}\n\nDetails are in {log_file()}.", details)

    def _log(self, details: str) -> None:
        with suppress(OSError):
            log_file().parent.mkdir(parents=True, exist_ok=True)
            handler = RotatingFileHandler(log_file(), maxBytes=_LOG_BYTES, backupCount=1, encoding="utf-8")
            handler.setFormatter(logging.Formatter(f"%(asctime)s version {__version__}\n%(message)s"))
            handler.emit(logging.makeLogRecord({"msg": details}))
            handler.close()

    def _show(self, text: str, details: str) -> None:
        # A fault in drawing would come again behind its own dialog, without end.
        if not self._showing:
            self._showing = True
            show_error(QApplication.activeWindow(), text, details)
            self._showing = False


def make_application() -> QApplication:
    application = QApplication(sys.argv[:1])
    application.setApplicationName(APPLICATION)
    application.setWindowIcon(QIcon(str(resource("icon.svg"))))
    # Keys stay prompt beside a background job: it yields sooner, and collections skip what is loaded by now.
    sys.setswitchinterval(0.001)
    gc.freeze()
    return application


def main() -> int:
    multiprocessing.freeze_support()
    parser = argparse.ArgumentParser(prog="euramis-desk", description="Open the Euramis Desk window.")
    parser.add_argument(
        "files", nargs="*", metavar="FILE", help="a project, a memory, or files to begin a job with"
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    names = parser.parse_args([put_aside(argument) for argument in sys.argv[1:]]).files

    application = make_application()
    sys.excepthook = FaultReporter()
    window = Window(LAYOUT)
    window.show()
    for url in filter(is_url, names):
        QTimer.singleShot(0, window, partial(window.manage_memories, url))
    if paths := [Path(name) for name in names if not is_url(name)]:
        QTimer.singleShot(0, window, lambda: window.open_files(paths))
    return application.exec()
