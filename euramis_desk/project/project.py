"""A project: a table that is on disk after every edit, and whose every edit can be undone."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any, Self

from euramis_desk.atomic import replacing
from euramis_desk.database import make_way
from euramis_desk.project.cells import Cell, Header, Original, Row
from euramis_desk.project.column import Chunk, ChunkedColumn
from euramis_desk.project.edit import Edit, Splice
from euramis_desk.project.file import ProjectFile
from euramis_desk.project.overview import Overview
from euramis_desk.project.records import load_cell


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
        self.listeners: list[Callable[[Edit], None]] = []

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

    def cells(self, column: int, start: int = 0, stop: int | None = None) -> list[Cell]:
        stored = self._columns[column]
        with self._file.reading():
            return [load_cell(line) for line in stored.lines(start, len(stored) if stop is None else stop)]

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
            self._overview = Overview([column.summary for column in self._columns[: self.width]])
        return self._overview

    def apply(self, edit: Edit) -> None:
        """Make an edit. If the file cannot take it, it stays in memory and `StorageError` is raised."""
        if not edit.splices and edit.header is None:
            return
        same_run = edit.run is not None and self.undoable and self.undoable[-1].run == edit.run
        self.redoable.clear()
        self._perform(edit, [] if same_run else self.undoable)

    def undo(self) -> None:
        if self.undoable:
            self._perform(replace(self.undoable.pop(), run=None), self.redoable)

    def redo(self) -> None:
        if self.redoable:
            self._perform(self.redoable.pop(), self.undoable)

    def remember(self, **view: Any) -> None:
        """Keep where the user is. This is no edit, and is not undone."""
        if any(self.view.get(name) != value for name, value in view.items()):
            self.view.update(view)
            self._file.save_view(self.view)

    def save_as(self, path: Path) -> None:
        """Go on in a new file, which also gets any edits that the old one could not take."""
        columns = [column.chunks for column in self._columns[: self.width]]
        for chunk in (chunk for column in columns for chunk in column):
            self._lines_of(chunk)
        copies = [[replace(chunk, id=None) for chunk in column] for column in columns]
        _write(path, self.header, copies, self.view, self.original())
        moved = ProjectFile(path)
        self._file.close()
        self._file = moved
        self._columns = [ChunkedColumn(column, self._lines_of) for column in moved.load()[1]]

    def _lines_of(self, chunk: Chunk) -> list[str]:
        return self._file.lines_of(chunk)

    def _perform(self, edit: Edit, history: list[Edit]) -> None:
        former = self.header
        self.header = edit.header or former
        while len(self._columns) < self.width:
            self._columns.append(ChunkedColumn([], self._lines_of))
        reversals = [self._splice(splice) for splice in edit.splices][::-1]
        header = former if edit.header else None
        history.append(replace(edit, splices=reversals, header=header, before=edit.after, after=edit.before))
        self._overview = None
        try:
            self._file.save(self.header, [column.chunks for column in self._columns[: self.width]])
        finally:
            for listener in self.listeners:
                listener(edit)

    def _splice(self, splice: Splice) -> Splice:
        column, start, size, cells = splice
        removed = self.cells(column, start, start + size)
        self._columns[column].splice(start, size, cells)
        return Splice(column, start, len(cells), removed)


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
