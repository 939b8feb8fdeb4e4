"""Exceptions that nothing else caught. The program goes on, and the work is on disk anyway."""

import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtWidgets import QApplication

from euramis_desk import __version__
from euramis_desk.errors import Cancelled, DeskError
from euramis_desk.folders import data_folder
from euramis_desk.words import tr

from .kit.messages import show_error

_LOG_BYTES = 1_000_000


def log_file() -> Path:
    return data_folder() / "errors.log"


class FaultReporter:
    def __init__(self) -> None:
        self._showing = False

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if isinstance(error, KeyboardInterrupt):
            QApplication.closeAllWindows()
        elif isinstance(error, DeskError):
            self._show(str(error), "")
        elif not isinstance(error, Cancelled):
            details = "".join(traceback.format_exception(error))
            _log(details)
            self._show(_apology(error) + "\n\n" + tr("Details are in {path}.", path=log_file()), details)

    def _show(self, text: str, details: str) -> None:
        # A fault in drawing would come again behind its own dialog, without end.
        if not self._showing:
            self._showing = True
            show_error(QApplication.activeWindow(), text, details)
            self._showing = False


def _apology(error: BaseException) -> str:
    from euramis_desk.project.gate import RefusedEdit  # the window appears before projects are imported

    if isinstance(error, RefusedEdit):
        return tr(
            "This edit ({edit}) would have spoilt your text, so it was not made. Nothing has changed. "
            "The fault is in Euramis Desk, not in what you did.",
            edit=error.label,
        )
    return tr("Something went wrong inside Euramis Desk. Your work is kept.")


def _log(details: str) -> None:
    path = log_file()
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _LOG_BYTES:
            path.replace(path.with_suffix(".log.1"))
        with path.open("a", encoding="utf-8", errors="replace") as log:
            print(datetime.now().isoformat(" ", "seconds"), __version__, f"\n{details}", file=log)
