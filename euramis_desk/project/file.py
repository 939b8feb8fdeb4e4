"""The `.edesk` file: SQLite, held by one program at a time."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from itertools import chain
from pathlib import Path
from sqlite3 import Connection
from typing import Any, NamedTuple

from euramis_desk.atomic import check_output, replacing
from euramis_desk.errors import DamagedFile, InputError, StorageError
from euramis_desk.file_kinds import FileKind, kind_of
from euramis_desk.project import history, states
from euramis_desk.project.cells import Header, Original
from euramis_desk.project.column import Chunk
from euramis_desk.project.history import State
from euramis_desk.project.records import SUMMARY, dump_header, load_header
from euramis_desk.storage.handle import Overwritten
from euramis_desk.storage.opening import open_database
from euramis_desk.storage.recovery import remove_log
from euramis_desk.storage.schema import Schema

SUFFIX = ".edesk"
SCHEMA = Schema(
    "project",
    application_id=0x45445052,
    steps=(
        """
        CREATE TABLE property (name TEXT PRIMARY KEY, json TEXT NOT NULL);
        CREATE TABLE chunk (id INTEGER PRIMARY KEY, summary BLOB NOT NULL);
        CREATE TABLE chunk_text (id INTEGER PRIMARY KEY, json_lines TEXT NOT NULL);
        CREATE TABLE original (name TEXT NOT NULL, encoding TEXT NOT NULL, content BLOB NOT NULL);
        """,
        # The history. A state spells its header, chunks and view as the properties header, order and view.
        """
        CREATE TABLE state (
            version INTEGER PRIMARY KEY AUTOINCREMENT, date TEXT NOT NULL, reason TEXT NOT NULL,
            header TEXT NOT NULL, chunks TEXT NOT NULL, view TEXT NOT NULL, original INTEGER NOT NULL
        );
        ALTER TABLE original ADD COLUMN id INTEGER NOT NULL DEFAULT 1;
        INSERT INTO property SELECT 'original', '1' FROM original LIMIT 1;
        """,
    ),
)


class Stored(NamedTuple):
    """A state of a project as its file holds it. The chunks have no text until it is asked for."""

    header: Header
    columns: list[list[Chunk]]
    view: dict[str, Any]  # where the user left off
    original: int  # its id, or 0


class Contents(NamedTuple):
    """A state of a project that is to go into a file. Its chunks have their text, and belong to no other."""

    header: Header
    columns: Sequence[Sequence[Chunk]]
    view: Mapping[str, Any]
    original: Original | None


def _size(chunk: Chunk) -> int:
    cells, rest = divmod(len(chunk.summary), SUMMARY.itemsize)
    if rest:
        raise ValueError("a summary ends within a record")
    return cells


class ProjectFile:
    def __init__(self, path: Path, *, create: bool = False, read_only: bool = False) -> None:
        self.database = open_database(path, SCHEMA, create=create, exclusive=True, read_only=read_only)
        self.saved_generation = self.database.file.generation  # that into which the table was last saved
        self._is_open = True
        # What the file holds, as of one generation of the database
        self._generation: int | None = None
        self._current: set[int] = set()
        self._historic: set[int] = set()
        self._header: Header | None = None
        self._last_id = 0

    @property
    def path(self) -> Path:
        return self.database.path

    def close(self) -> None:
        if self._is_open:
            self._is_open = False
            self.database.close()

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Report records that make no sense as damage to the file."""
        try:
            yield
        except (ValueError, LookupError, TypeError) as error:
            raise DamagedFile(self.path) from error

    def load(self, version: int | None = None) -> Stored:
        """The present state, or one from the history."""
        read = self.database.read
        if not (found := read(states.CURRENT) if version is None else read(states.EARLIER, version)):
            raise InputError(self.path, f"has no version {version} in its history")
        with self.reading():
            header, order, original, view = found[0]
            wanted = json.dumps(list(states.ids_in(order)))
            summaries = dict(read("SELECT * FROM chunk WHERE id IN (SELECT value FROM json_each(?))", wanted))
            columns = [[Chunk(summaries[id], id=id) for id in ids] for ids in json.loads(order)]
            stored = Stored(load_header(header), columns, json.loads(view), original)
            if not all(_size(chunk) for column in columns for chunk in column):
                raise ValueError("a chunk is empty")
            if len(columns) != len(stored.header.columns):
                raise ValueError("the columns do not fit the header")
            return stored

    def lines_of(self, chunk: Chunk) -> list[str]:
        if chunk.lines is None:
            with self.reading():
                ((text,),) = self.database.read("SELECT json_lines FROM chunk_text WHERE id = ?", chunk.id)
                if len(lines := text.split("\n")) != _size(chunk):
                    raise ValueError("a chunk's text does not fit its summary")
                chunk.lines = lines
        return chunk.lines

    def verify(self) -> None:
        """Read the whole file, and raise `DamagedFile` if any of it is."""
        if self.database.read("PRAGMA integrity_check(1)") != [("ok",)]:
            raise DamagedFile(self.path)
        with self.reading():
            for chunk in chain.from_iterable(self.load().columns):
                json.loads(f"[{','.join(self.lines_of(chunk))}]")

    def original(self, id: int) -> Original | None:
        found = (
            self.database.read("SELECT name, content, encoding FROM original WHERE id = ?", id) if id else []
        )
        return Original(*found[0]) if found else None

    def history(self) -> list[State]:
        with self.reading():
            return [states.state_of(*row) for row in self.database.read(states.LIST)]

    def save(self, header: Header, columns: Sequence[Sequence[Chunk]], reason: str = "") -> None:
        """Write what the file lacks, so a save that failed is made good by the next.

        With a `reason`, what the file held until now goes into the history.
        """

        def write() -> None:
            with self._transaction() as connection:
                if reason:
                    self._keep(connection, reason)
                self._store(connection, header, columns)
                if reason:
                    self._thin_out(connection)

        try:
            write()
        except Overwritten:
            write()  # into the file that takes its place
        self.saved_generation = self.database.file.generation

    def keep(self, reason: str) -> None:
        with self._transaction() as connection:
            self._keep(connection, reason)
            self._thin_out(connection)

    def save_view(self, view: Mapping[str, Any]) -> None:
        with self.database.transaction() as connection:
            _set(connection, view=json.dumps(view))

    def fill(self, contents: Contents, earlier: Iterable[tuple[State, Contents]] = ()) -> None:
        """Store another project and its `earlier` states. What the file held goes into the history."""
        with self._transaction() as connection:
            if self._current:
                self._keep(connection, history.REPLACED)
            for state, each in earlier:
                self._store_all(connection, each)
                self._keep(connection, state.reason, state)
            self._store_all(connection, contents)
            self._thin_out(connection)

    @contextmanager
    def _transaction(self) -> Iterator[Connection]:
        try:
            with self.database.transaction() as connection:
                if self._generation != self.database.file.generation:
                    self._take_stock(connection)
                yield connection
        except BaseException:
            self._generation = None
            raise

    def _take_stock(self, connection: Connection) -> None:
        with self.reading():
            self._current = states.ids_in(connection.execute(states.CURRENT).fetchone()[1] or "[]")
            self._historic = states.used_chunks(connection)
        self._last_id = max(self._last_id, connection.execute("SELECT max(id) FROM chunk").fetchone()[0] or 0)
        self._generation, self._header = self.database.file.generation, None

    def _keep(self, connection: Connection, reason: str, like: State | None = None) -> None:
        states.keep(connection, reason, like and like.date)
        self._historic |= self._current

    def _thin_out(self, connection: Connection) -> None:
        with self.reading():
            if states.thin_out(connection):
                self._historic = states.used_chunks(connection)

    def _store(self, connection: Connection, header: Header, columns: Sequence[Sequence[Chunk]]) -> None:
        chunks = [chunk for column in columns for chunk in column if chunk.id not in self._current]
        for chunk in (chunk for chunk in chunks if chunk.id not in self._historic):
            text = "\n".join(self.lines_of(chunk))
            chunk.id = self._last_id = self._last_id + 1
            connection.execute("INSERT INTO chunk VALUES (?, ?)", (chunk.id, chunk.summary))
            connection.execute("INSERT INTO chunk_text VALUES (?, ?)", (chunk.id, text))
        order = [[chunk.id or 0 for chunk in column] for column in columns]
        wanted = set[int]().union(*order)
        states.delete_chunks(connection, self._current - wanted - self._historic)
        _set(connection, order=json.dumps(order))
        if header is not self._header:
            _set(connection, header=dump_header(header))
        self._current, self._header = wanted, header

    def _store_all(self, connection: Connection, contents: Contents) -> None:
        self._store(connection, contents.header, contents.columns)
        original = contents.original and _id_of(connection, contents.original)
        _set(connection, view=json.dumps(contents.view), original=json.dumps(original))


def _set(connection: Connection, **properties: str) -> None:
    connection.executemany("REPLACE INTO property VALUES (?, ?)", properties.items())


def _id_of(connection: Connection, original: Original) -> int:
    """Store the document, unless the file has it already."""
    same = "SELECT id FROM original WHERE (name, content, encoding) = (?, ?, ?)"
    if found := connection.execute(same, original).fetchone():
        return int(found[0])
    (id,) = connection.execute("SELECT coalesce(max(id), 0) + 1 FROM original").fetchone()
    connection.execute(
        "INSERT INTO original (name, content, encoding, id) VALUES (?, ?, ?, ?)", (*original, id)
    )
    return int(id)


def write(path: Path, contents: Contents, earlier: Iterable[tuple[State, Contents]] = ()) -> None:
    """Write a project to `path`. One that is there already is kept in the history."""
    check_output(path, FileKind.PROJECT)
    if path.is_file() and kind_of(path):
        try:
            with closing(ProjectFile(path, read_only=True)) as existing:
                existing.verify()  # or it could be had back neither from the history nor by salvaging
        except InputError as error:
            raise StorageError(path, f"is not replaced, since it {error.cause}") from error
        with closing(ProjectFile(path)) as existing:
            existing.fill(contents, earlier)
    else:
        with replacing(path, FileKind.PROJECT) as draft, closing(ProjectFile(draft, create=True)) as file:
            file.fill(contents, earlier)
            file.database.flush()  # unlike closing, this reports a full disk
        remove_log(path.resolve())  # that of a former file of this name
