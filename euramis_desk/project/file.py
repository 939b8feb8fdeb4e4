"""The `.edesk` file: SQLite, held by one program at a time."""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from euramis_desk.errors import DamagedFile
from euramis_desk.project.cells import Header, Original
from euramis_desk.project.column import Chunk
from euramis_desk.project.records import SUMMARY, dump_header, load_header
from euramis_desk.storage.database import Schema, connect, explained, transaction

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
    ),
)


def _size(chunk: Chunk) -> int:
    cells, rest = divmod(len(chunk.summary), SUMMARY.itemsize)
    if rest:
        raise ValueError("a summary ends within a record")
    return cells


class ProjectFile:
    def __init__(self, path: Path, *, create: bool = False) -> None:
        self.path = path
        self._connection = connect(path, SCHEMA, create=create, exclusive=True)
        self._stored: set[int] = set()
        self._header: Header | None = None  # as it is in the file

    def close(self) -> None:
        self._connection.close()

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Report records that make no sense as damage to the file."""
        try:
            with explained(self.path):
                yield
        except (ValueError, LookupError, TypeError) as error:
            raise DamagedFile(self.path) from error

    def load(self) -> tuple[Header, list[list[Chunk]], dict[str, Any]]:
        """The header, each column's chunks without their text, and where the user left off."""
        with self.reading():
            properties = dict(self._connection.execute("SELECT name, json FROM property"))
            summaries = dict(self._connection.execute("SELECT id, summary FROM chunk"))
            self._stored = set(summaries)
            columns = [[Chunk(summaries[id], id=id) for id in ids] for ids in json.loads(properties["order"])]
            header = load_header(properties["header"])
            sizes = {sum(map(_size, column)) for column in columns}
            if len(sizes) != 1 or len(columns) != len(header.columns):
                raise ValueError("the columns do not make a table")
            return header, columns, json.loads(properties.get("view", "{}"))

    def lines_of(self, chunk: Chunk) -> list[str]:
        if chunk.lines is None:
            with self.reading():
                query = "SELECT json_lines FROM chunk_text WHERE id = ?"
                lines = self._connection.execute(query, (chunk.id,)).fetchone()[0].split("\n")
                if len(lines) != _size(chunk):
                    raise ValueError("a chunk's text does not fit its summary")
                chunk.lines = lines
        return chunk.lines

    def save(self, header: Header, columns: Sequence[Sequence[Chunk]]) -> None:
        """Write what the file lacks, so a save that failed is made good by the next."""
        fresh = [chunk for column in columns for chunk in column if chunk.id not in self._stored]
        for id, chunk in enumerate(fresh, max(self._stored, default=0) + 1):
            chunk.id = id
        order = [[chunk.id or 0 for chunk in column] for column in columns]
        wanted = set[int]().union(*order)
        dropped = [(id,) for id in self._stored - wanted]
        write = self._connection.executemany
        with transaction(self._connection, self.path):
            write("DELETE FROM chunk WHERE id = ?", dropped)
            write("DELETE FROM chunk_text WHERE id = ?", dropped)
            write("INSERT INTO chunk VALUES (?, ?)", ((chunk.id, chunk.summary) for chunk in fresh))
            texts = ((chunk.id, "\n".join(self.lines_of(chunk))) for chunk in fresh)
            write("INSERT INTO chunk_text VALUES (?, ?)", texts)
            self._set(order=json.dumps(order))
            if header is not self._header:
                self._set(header=dump_header(header))
        self._stored, self._header = wanted, header

    def original(self) -> Original | None:
        with self.reading():
            found = self._connection.execute("SELECT name, content, encoding FROM original").fetchone()
        return Original(*found) if found else None

    def save_original(self, original: Original) -> None:
        with transaction(self._connection, self.path):
            self._connection.execute(
                "INSERT INTO original (name, content, encoding) VALUES (?, ?, ?)", original
            )

    def save_view(self, view: Mapping[str, Any]) -> None:
        with transaction(self._connection, self.path):
            self._set(view=json.dumps(view))

    def _set(self, **properties: str) -> None:
        self._connection.executemany("REPLACE INTO property VALUES (?, ?)", properties.items())
