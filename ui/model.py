"""The open project, as the views see it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from euramis_desk.atomic import refuse_overwriting
from euramis_desk.errors import StorageError
from euramis_desk.project.edit import Edit
from euramis_desk.project.project import Project

_REMEMBER_AFTER_MILLISECONDS = 500


class ProjectModel(QObject):
    edited = Signal(object)  # with the Edit, also after undo and redo
    unsaved = Signal(str)  # with the cause; the work is still in memory
    rescued = Signal()  # it is on disk again

    def __init__(self, project: Project, parent: QObject) -> None:
        super().__init__(parent)
        self.project = project
        self.is_saved = True
        self._view: dict[str, Any] = {}
        self._timer = QTimer(self, interval=_REMEMBER_AFTER_MILLISECONDS, singleShot=True)
        self._timer.timeout.connect(self._write_view)
        project.listeners.append(self.edited.emit)

    def apply(self, edit: Edit) -> None:
        if edit.splices or edit.header:
            self._saving(partial(self.project.apply, edit))

    def undo(self) -> None:
        self._saving(self.project.undo)

    def redo(self) -> None:
        self._saving(self.project.redo)

    def save_as(self, path: Path) -> None:
        self.project.save_as(path)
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
        try:
            self.project.remember(**self._view)
        except StorageError as error:
            self.unsaved.emit(str(error))

    def _saving(self, change: Callable[[], None]) -> None:
        try:
            change()
        except StorageError as error:
            self.is_saved = False
            self.unsaved.emit(str(error))
        else:
            if not self.is_saved:
                self.is_saved = True
                self.rescued.emit()
