"""A copy of the project's source text for other threads, read a slice at a time so that typing goes on."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from euramis_desk.project.cells import Cell
from euramis_desk.project.edit import Edit

from ..project.model import ProjectModel

if TYPE_CHECKING:
    from ..memory.shelf import Shelf

_SLICE_ROWS = 32
_PAUSE_MILLISECONDS = 400  # after an edit, as the next often follows at once


class Text(NamedTuple):
    cells: list[Cell]
    language: str
    transcription: list[Cell]  # where `cells` are its modern spelling


class SourceText(QObject):
    read = Signal()

    def __init__(self, model: ProjectModel, shelf: "Shelf", parent: QObject) -> None:
        super().__init__(parent)
        self.latest: Text | None = None  # may lag behind the project
        self._project, self._shelf = model.project, shelf
        self._slices: Iterator[Text | None] | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._read_slice)
        model.edited.connect(self._follow)

    def begin(self) -> None:
        if self._slices is None:
            self._slices = self._reading()
            self._timer.start(0)

    def job(self) -> Callable[[], Text]:
        """What gives the text as it is now. It may read the project, so the window must wait for it."""
        latest = None if self._timer.isActive() else self.latest
        return lambda: latest or next(filter(None, self._reading()))

    def stop(self) -> None:
        self._slices = iter(())
        self._timer.stop()

    def _follow(self, edit: Edit) -> None:
        touched = edit.header or any(splice.column <= self._shelf.source_column for splice in edit.splices)
        if touched and self._slices is not None:
            self._slices = self._reading()
            self._timer.start(_PAUSE_MILLISECONDS)

    def _read_slice(self) -> None:
        if text := next(self._slices or iter(()), None):
            self.latest = text
            self.read.emit()
        else:
            self._timer.start(0)

    def _reading(self) -> Iterator[Text | None]:
        """None after each slice, and at last the text."""
        project, column = self._project, self._shelf.source_column
        text = Text([], project.header.languages[column], [])
        for start in range(0, len(project), _SLICE_ROWS):
            text.cells.extend(project.cells(column, start, start + _SLICE_ROWS))
            text.transcription.extend(project.cells(0, start, start + _SLICE_ROWS) if column else ())
            yield None
        yield text
