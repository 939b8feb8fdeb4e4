"""A project: a table that is on disk after every edit, and whose every edit can be undone."""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from copy import copy
from dataclasses import replace
from operator import call
from pathlib import Path
from typing import Any, Self

from euramis_desk.errors import DamagedFile, StorageError
from euramis_desk.project import file, gate, history
from euramis_desk.project.cells import Cell, Header, Original, Row
from euramis_desk.project.column import Chunk, ChunkedColumn
from euramis_desk.project.edit import Edit, Splice
from euramis_desk.project.file import Contents, ProjectFile, Stored
from euramis_desk.project.history import State
from euramis_desk.project.overview import Overview
from euramis_desk.project.records import load_cell
from euramis_desk.storage.notices import Notice, announce
from euramis_desk.words import counted

# Runs the slow part of a change, perhaps on another thread. Until it returns, the project reads as before.
Waiting = Callable[[Callable[[], None]], None]


class Project:
    def __init__(self, path: Path, *, read_only: bool = False, is_new: bool = False) -> None:
        """Open an existing project, and keep its state in the history unless it `is_new`.

        No other program can change it until it is closed. With `read_only`, the file is left as it is, and
        may be open elsewhere.
        """
        self._file = ProjectFile(path, read_only=read_only)
        self._kept_at: float | None = None  # when a state last went into the history
        self._overview: Overview | None = None
        self._has_unsaved_view = False
        self.undoable: list[Edit] = []
        self.redoable: list[Edit] = []
        # Hears of each edit, undo and redo just before it is saved, with the project as it will then read.
        self.before_saving: Callable[[Edit, Project], None] = lambda edit, after: None
        try:
            if padding := self._show(self._file.load()):
                announce(Notice(_padded(path, padding), path, path))
            if not is_new:
                with suppress(StorageError):  # the first edit tries again, and reports it
                    self._file.keep(history.OPENED)
                    self._kept_at = time.monotonic()
                    if padding:
                        self.save()
        except BaseException:
            self._file.close()
            raise
        self._file.database.watch()

    @classmethod
    def create(
        cls, path: Path, header: Header, rows: Iterable[Row], original: Original | None = None
    ) -> Self:
        """Write a new project, and open it. One that was at `path` is kept in its history."""
        table = list(rows)
        columns = [ChunkedColumn([], lambda chunk: chunk.lines or []) for _ in header.columns]
        for number, column in enumerate(columns):
            column.splice(0, 0, [row[number] for row in table])
        file.write(path, Contents(header, [column.chunks for column in columns], {}, original))
        return cls(path, is_new=True)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._file.close()

    @property
    def path(self) -> Path:
        """It changes if the file is renamed or replaced while it is open."""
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
        return self._file.original(self._original)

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
            self._perform(edit, record, waiting, is_fresh=True)

    def undo(self, waiting: Waiting = call) -> None:
        self._retrace(self.undoable, self.redoable, waiting)

    def redo(self, waiting: Waiting = call) -> None:
        self._retrace(self.redoable, self.undoable, waiting)

    def remember(self, **view: Any) -> None:
        """Keep where the user is. This is no edit, and is not undone."""
        if any(self.view.get(name) != value for name, value in view.items()) or self._has_unsaved_view:
            self.view.update(view)
            self._has_unsaved_view = True
            self._file.save_view(self.view)
            self._has_unsaved_view = False

    @property
    def is_ahead_of_file(self) -> bool:
        """Whether the file may lack edits, since it was deleted or another has taken its place."""
        database = self._file.database
        return not database.is_in_place or self._file.saved_generation != database.file.generation

    def save(self) -> None:
        """Write whatever the file could not take before."""
        self._file.save(self.header, [column.chunks for column in self._columns])
        self._file.save_view(self.view)

    def history(self) -> list[State]:
        """The earlier states, oldest first."""
        return self._file.history()

    def as_of(self, version: int) -> "Project":
        """An earlier state, to be read while this project is open and not edited."""
        earlier = copy(self)
        earlier._show(self._file.load(version))
        return earlier

    def save_copy(self, path: Path, view: dict[str, Any] | None = None) -> None:
        """Write the table to another project, without its history, and perhaps with another `view`."""
        contents = self._contents({})
        file.write(path, contents if view is None else contents._replace(view=view))

    def save_as(self, path: Path, waiting: Waiting = call) -> None:
        """Go on in a new file, which gets the history and any edits that the old one could not take."""
        copies: dict[int, Chunk] = {}

        def earlier() -> Iterator[tuple[State, Contents]]:
            for state in self.history():
                with suppress(DamagedFile):  # that must not keep the present work from being saved
                    yield state, self.as_of(state.version)._contents(copies)

        waiting(lambda: file.write(path, self._contents(copies), earlier()))
        former, self._file = self._file, ProjectFile(path)
        self._show(self._file.load())
        self._file.database.watch()
        waiting(former.close)

    def _show(self, stored: Stored) -> int:
        """Take a stored state, and return how many empty cells it needed to make its columns level."""
        self.header, self.view, self._original = stored.header, stored.view, stored.original
        self._columns = [ChunkedColumn(chunks, self._file.lines_of) for chunks in stored.columns]
        self._overview = None
        lacking = [max(map(len, self._columns)) - len(column) for column in self._columns]
        for column, count in zip(self._columns, lacking, strict=True):
            if count:
                column.splice(len(column), 0, [Cell()] * count)
        return sum(lacking)

    def _contents(self, copies: dict[int, Chunk]) -> Contents:
        """The state for another file. States that share a chunk share its copy, through `copies`."""

        def copied(chunk: Chunk) -> Chunk:
            twin = copies.get(chunk.id or 0) or Chunk(chunk.summary, self._file.lines_of(chunk))
            return copies.setdefault(chunk.id, twin) if chunk.id else twin

        columns = [list(map(copied, column.chunks)) for column in self._columns]
        return Contents(self.header, columns, self.view, self.original())

    def _retrace(self, steps: list[Edit], others: list[Edit], waiting: Waiting) -> None:
        def record(reverse: Edit) -> None:
            steps.pop()
            others.append(replace(reverse, run=None))

        if steps:
            self._perform(steps[-1], record, waiting)

    def _perform(
        self, edit: Edit, record: Callable[[Edit], None], waiting: Waiting, *, is_fresh: bool = False
    ) -> None:
        header, touched = edit.header or self.header, {splice.column for splice in edit.splices}
        columns = [column.draft() if n in touched else column for n, column in enumerate(self._columns)]
        columns += [ChunkedColumn([], self._file.lines_of) for _ in header.columns[self.width :]]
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
            is_bulk = is_fresh and history.is_bulk(edit, self._columns, columns)
            reason = history.BEFORE + edit.label if is_bulk else history.routine_reason(self._kept_at)
            try:
                self.before_saving(edit, after)
                self._file.save(header, [column.chunks for column in columns], reason)
                self._kept_at = time.monotonic() if reason else self._kept_at
            except StorageError as error:
                unsaved.append(error)

        waiting(splice_and_save)
        former = self.header if edit.header else None
        record(replace(edit, splices=reversals[::-1], header=former, before=edit.after, after=edit.before))
        self.header, self._columns, self._overview = header, columns, None
        if unsaved:
            raise unsaved[0]


def _padded(path: Path, cells: int) -> str:
    return counted(
        cells,
        "The columns of {name} were of different lengths, so it was padded with {n} empty cell at the end. "
        "If it was realigned with an earlier version, check that no sentence is missing.",
        "The columns of {name} were of different lengths, so it was padded with {n} empty cells at the end. "
        "If it was realigned with an earlier version, check that no sentence is missing.",
        name=path.name,
    )
