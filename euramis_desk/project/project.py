"""A project: a table that is on disk after every edit, and whose every edit can be undone."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from copy import copy
from dataclasses import replace
from operator import call
from pathlib import Path
from typing import Any, Self

from euramis_desk.atomic import replacing
from euramis_desk.errors import StorageError
from euramis_desk.project import gate
from euramis_desk.project.cells import Cell, Header, Original, Row
from euramis_desk.project.column import Chunk, ChunkedColumn
from euramis_desk.project.edit import Edit, Splice
from euramis_desk.project.file import ProjectFile
from euramis_desk.project.overview import Overview
from euramis_desk.project.records import load_cell
from euramis_desk.storage.database import make_way

# Runs the slow part of a change, perhaps on another thread. Until it returns, the project reads as before.
Waiting = Callable[[Callable[[], None]], None]


class Project:
    def __init__(self, path: Path) -> None:
        """Open an existing project. No other program can until it is closed."""
        self._file = ProjectFile(path)
        try:
            self.header, chunks, self.view = self._file.load()
        except BaseException:
            self._file.close()
            raise
        self._columns = [ChunkedColumn(column, self._lines_of) for column in chunks]
        self._overview: Overview | None = None
        self.undoable: list[Edit] = []
        self.redoable: list[Edit] = []
        # Hears of each edit, undo and redo just before it is saved, with the project as it will then read.
        self.before_saving: Callable[[Edit, Project], None] = lambda edit, after: None

    @classmethod
    def create(
        cls, path: Path, header: Header, rows: Iterable[Row], original: Original | None = None
    ) -> Self:
        """Write a new project, replacing any file at `path`, and open it."""
        table = list(rows)
        columns = [ChunkedColumn([], lambda chunk: chunk.lines or []) for _ in header.columns]
        for number, column in enumerate(columns):
            column.splice(0, 0, [row[number] for row in table])
        _write(path, header, [column.chunks for column in columns], {}, original)
        return cls(path)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._file.close()

    @property
    def path(self) -> Path:
        return self._file.path

    @property
    def width(self) -> int:
        return len(self.header.columns)

    def __len__(self) -> int:
        return len(self._columns[0])

    def lines(self, column: int, start: int = 0, stop: int | None = None) -> list[str]:
        """Cells as they are stored, for a reader that decodes only those that matter to it."""
        return list(self._columns[column].lines(start, len(self) if stop is None else stop))

    def cells(self, column: int, start: int = 0, stop: int | None = None) -> list[Cell]:
        with self._file.reading():
            return list(map(load_cell, self.lines(column, start, stop)))

    def cell(self, row: int, column: int) -> Cell:
        return self.cells(column, row, row + 1)[0]

    def rows(self, start: int = 0, stop: int | None = None) -> list[Row]:
        return list(zip(*(self.cells(column, start, stop) for column in range(self.width)), strict=True))

    def row(self, row: int) -> Row:
        return self.rows(row, row + 1)[0]

    def original(self) -> Original | None:
        """Read from the file each time, as it may be large."""
        return self._file.original()

    @property
    def overview(self) -> Overview:
        if self._overview is None:
            self._overview = Overview([column.summary for column in self._columns])
        return self._overview

    def apply(self, edit: Edit, waiting: Waiting = call) -> None:
        """Make an edit. If the file cannot take it, it stays in memory and `StorageError` is raised."""

        def record(reverse: Edit) -> None:
            self.redoable.clear()
            if edit.run is None or not self.undoable or self.undoable[-1].run != edit.run:
                self.undoable.append(reverse)

        if edit.splices or edit.header:
            self._perform(edit, record, waiting)

    def undo(self, waiting: Waiting = call) -> None:
        self._retrace(self.undoable, self.redoable, waiting)

    def redo(self, waiting: Waiting = call) -> None:
        self._retrace(self.redoable, self.undoable, waiting)

    def remember(self, **view: Any) -> None:
        """Keep where the user is. This is no edit, and is not undone."""
        if any(self.view.get(name) != value for name, value in view.items()):
            self.view.update(view)
            self._file.save_view(self.view)

    def save_as(self, path: Path, waiting: Waiting = call) -> None:
        """Go on in a new file, which also gets any edits that the old one could not take."""

        def write() -> None:
            copies = [
                [Chunk(chunk.summary, self._lines_of(chunk)) for chunk in column.chunks]
                for column in self._columns
            ]
            _write(path, self.header, copies, self.view, self.original())

        waiting(write)
        moved = ProjectFile(path)
        self._file.close()
        self._file = moved
        self._columns = [ChunkedColumn(column, self._lines_of) for column in moved.load()[1]]

    def _lines_of(self, chunk: Chunk) -> list[str]:
        return self._file.lines_of(chunk)

    def _retrace(self, steps: list[Edit], others: list[Edit], waiting: Waiting) -> None:
        def record(reverse: Edit) -> None:
            steps.pop()
            others.append(replace(reverse, run=None))

        if steps:
            self._perform(steps[-1], record, waiting)

    def _perform(self, edit: Edit, record: Callable[[Edit], None], waiting: Waiting) -> None:
        header, touched = edit.header or self.header, {splice.column for splice in edit.splices}
        columns = [column.draft() if n in touched else column for n, column in enumerate(self._columns)]
        columns += [ChunkedColumn([], self._lines_of) for _ in header.columns[self.width :]]
        reversals: list[Splice] = []
        unsaved: list[StorageError] = []

        def splice_and_save() -> None:
            for splice in edit.splices:
                gate.check_splice(edit, splice, columns)
                column, start, size, cells = splice
                reversals.append(
                    Splice(column, start, len(cells), columns[column].splice(start, size, cells))
                )
            del columns[len(header.columns) :]
            gate.check_result(edit, self._columns, columns)
            after = copy(self)
            after.header, after._columns, after._overview = header, columns, None
            try:
                self.before_saving(edit, after)
                self._file.save(header, [column.chunks for column in columns])
            except StorageError as error:
                unsaved.append(error)

        waiting(splice_and_save)
        former = self.header if edit.header else None
        record(replace(edit, splices=reversals[::-1], header=former, before=edit.after, after=edit.before))
        self.header, self._columns, self._overview = header, columns, None
        if unsaved:
            raise unsaved[0]


def _write(
    path: Path,
    header: Header,
    columns: Sequence[Sequence[Chunk]],
    view: dict[str, Any],
    original: Original | None,
) -> None:
    make_way(path)
    with replacing(path) as draft, closing(ProjectFile(draft, create=True)) as file:
        file.save(header, columns)
        file.save_view(view)
        if original:
            file.save_original(original)
