"""The kind and format version of an SQLite file, and its migration to the newest version."""

import sqlite3
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from euramis_desk.errors import DamagedFile, InputError
from euramis_desk.file_kinds import OWN_SUFFIXES, FileKind, kind_of


@dataclass(frozen=True)
class Schema:
    """A kind of file. Each step is an SQL script, and their number is the format version."""

    noun: str
    application_id: int
    steps: tuple[str, ...]

    def version_of(self, connection: sqlite3.Connection, path: Path) -> int:
        """The format version of an open file, which is 0 for a new one. Other kinds of file are refused."""
        foreign = InputError(path, f"is not a Euramis Desk {self.noun}")
        try:
            kind, version, tables = connection.execute(
                "SELECT *, (SELECT count(*) FROM sqlite_master)"
                " FROM pragma_application_id, pragma_user_version"
            ).fetchone()
        except sqlite3.DatabaseError as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_NOTADB:
                # Binary and of no known kind: most likely one of ours whose header is destroyed.
                is_damaged = kind_of(path) in (FileKind.OTHER, *OWN_SUFFIXES.values())
                raise (DamagedFile(path) if is_damaged else foreign) from error
            raise
        if kind != self.application_id and (kind or version or tables):
            raise foreign
        if version > len(self.steps):
            raise InputError(path, f"was saved by a newer Euramis Desk (format {version}); update to open it")
        return int(version)

    def migrate(self, connection: sqlite3.Connection, path: Path) -> None:
        """Run the steps that the file lacks, within the caller's transaction."""
        for step in self.steps[self.version_of(connection, path) :]:
            for statement in _statements(step):
                connection.execute(statement)
        connection.execute(f"PRAGMA application_id = {self.application_id}")
        connection.execute(f"PRAGMA user_version = {len(self.steps)}")


def _statements(script: str) -> Iterator[str]:
    """Split a script, because `executescript` would commit the open transaction."""
    statement = ""
    for piece in script.split(";"):
        statement += piece + ";"
        if sqlite3.complete_statement(statement):
            yield statement
            statement = ""
