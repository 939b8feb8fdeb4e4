"""The open project, as the views see it."""

from collections.abc import Callable
from functools import partial
from operator import call
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.errors import StorageError
from euramis_desk.project.edit import Edit
from euramis_desk.project.project import Project, Waiting
from euramis_desk.words import tr

from ..kit.jobs import wait_for

_REMEMBER_AFTER_MILLISECONDS = 500
_CELLS_AT_ONCE = 1000  # a larger edit would hold up the window


class ProjectModel(QObject):
    edited = Signal(object)  # with the Edit, also after undo and redo
    unsaved = Signal(str)  # with the cause; the work is still in memory
    rescued = Signal()  # it is on disk again

    def __init__(self, project: Project, parent: QWidget) -> None:
        super().__init__(parent)
        self.project, self._widget = project, parent
        self.is_saved, self._is_waiting = True, False
        self._view: dict[str, Any] = {}
        self._timer = QTimer(self, interval=_REMEMBER_AFTER_MILLISECONDS, singleShot=True)
        self._timer.timeout.connect(self._write_view)

    def apply(self, edit: Edit) -> None:
        if edit.splices or edit.header:
            self._change(edit, partial(self.project.apply, edit))

    def make(self, edit: Callable[[], Edit]) -> None:
        """Apply an edit that may take long to work out, such as one to all the selected rows."""
        self.apply(wait_for(self._widget, tr("Editing"), lambda _: edit()))

    def undo(self) -> None:
        self._change(self.project.undoable[-1], self.project.undo)

    def redo(self) -> None:
        self._change(self.project.redoable[-1], self.project.redo)

    def save(self) -> bool:
        """Try again to write what the file could not take. Return whether it has everything now."""
        if not self.is_saved or self.project.is_ahead_of_file:
            try:
                self._wait(self.project.save)
                self.is_saved = True
                self.rescued.emit()
            except StorageError as error:
                self.is_saved = False
                self.unsaved.emit(str(error))
        return self.is_saved

    def save_as(self, path: Path) -> None:
        self.project.save_as(path, self._wait)
        self.is_saved = True
        self.rescued.emit()

    def refuse_overwriting(self, path: Path) -> None:
        """An export may replace neither the project nor a file that it was made from."""
        refuse_overwriting(path, self.project.path, *map(Path, self.recall("inputs", ())))

    def recall(self, name: str, default: Any = None) -> Any:
        return self._view.get(name, self.project.view.get(name, default))

    def remember(self, **view: Any) -> None:
        """Keep where the user is, a moment later, because that changes with every key."""
        self._view.update(view)
        if not self._timer.isActive():
            self._timer.start()

    def close(self) -> None:
        self._timer.stop()
        self._write_view()
        self.project.close()

    def _write_view(self) -> None:
        if self._is_waiting:  # the file takes one writer at a time
            return
        try:
            if self.is_saved and self.project.is_ahead_of_file:
                self.project.save()
            self.project.remember(**self._view)
        except StorageError as error:
            self.unsaved.emit(str(error))

    def _wait(self, work: Callable[[], None]) -> None:
        self._is_waiting = True
        try:
            wait_for(self._widget, tr("Saving"), lambda _: work(), cancellable=False)
        finally:
            self._is_waiting = False
            self._timer.start()

    def _change(self, edit: Edit, change: Callable[[Waiting], None]) -> None:
        was_saved = self.is_saved
        try:
            change(call if edit.effort < _CELLS_AT_ONCE else self._wait)
            self.is_saved = True
        except StorageError as error:
            self.is_saved = False
            self.unsaved.emit(str(error))
        self.edited.emit(edit)
        if self.is_saved and not was_saved:
            self.rescued.emit()
