"""A glossary: terms with their translations, in a file that is written at every change."""

from collections.abc import Iterable
from itertools import chain, repeat
from pathlib import Path
from typing import NamedTuple, Self

from euramis_desk.phrases.term_words import tidy
from euramis_desk.storage.opening import open_database
from euramis_desk.storage.schema import Schema
from euramis_desk.text.languages import base

SUFFIX = ".edgl"
SCHEMA = Schema(
    "glossary",
    application_id=0x4544474C,
    steps=(
        """
        CREATE TABLE entry (
            language TEXT NOT NULL, other_language TEXT NOT NULL,
            term TEXT NOT NULL, other_term TEXT NOT NULL, note TEXT NOT NULL,
            UNIQUE (language, other_language, term, other_term)
        );
        """,
    ),
)
_PAIR = "language = ? AND other_language = ?"


class Entry(NamedTuple):
    source: str
    target: str
    note: str = ""


class Change(NamedTuple):
    removed: tuple[Entry, ...]
    added: tuple[Entry, ...]


class Glossary:
    """A file's entries for one pair of languages. They serve both directions and all regions."""

    def __init__(
        self, path: Path, source_language: str, target_language: str, *, create: bool = False
    ) -> None:
        self.languages = (source_language, target_language)
        self._pair = sorted(map(base, self.languages))
        self._is_turned = self._pair[0] != base(source_language)
        self.database = open_database(path, SCHEMA, create=create)
        self._is_open = True

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        if self._is_open:  # others in this process may share the database
            self._is_open = False
            self.database.close()

    @property
    def path(self) -> Path:
        return self.database.path

    def entries(self) -> list[Entry]:
        """In the order in which they were added, so a term's first translation is its preferred one."""
        query = f"SELECT term, other_term, note FROM entry WHERE {_PAIR} ORDER BY rowid"
        return [self._turned(Entry(*row)) for row in self.database.read(query, *self._pair)]

    def change(self, removed: Iterable[Entry] = (), added: Iterable[Entry] = ()) -> Change:
        """Return what really changed: entries that are there already, or lack a side, are not added.

        New entries take the places of the removed ones, so that a mended translation keeps its rank.
        """
        find = f"SELECT rowid FROM entry WHERE {_PAIR} AND term = ? AND other_term = ? AND note = ?"
        insert = "INSERT OR IGNORE INTO entry (rowid, language, other_language, term, other_term, note)"
        whole = [entry for entry in (Entry(*map(tidy, each)) for each in added) if all(entry[:2])]
        with self.database.transaction() as connection:
            run = connection.execute
            gone = {place: entry for entry in removed for (place,) in run(find, self._row(entry))}
            connection.executemany("DELETE FROM entry WHERE rowid = ?", zip(gone))
            new = [
                entry
                for place, entry in zip(chain(gone, repeat(None)), whole, strict=False)
                if run(f"{insert} VALUES (?, ?, ?, ?, ?, ?)", (place, *self._row(entry))).rowcount
            ]
        return Change(tuple(gone.values()), tuple(new))

    def _row(self, entry: Entry) -> tuple[str, ...]:
        return (*self._pair, *self._turned(entry))

    def _turned(self, entry: Entry) -> Entry:
        return Entry(entry.target, entry.source, entry.note) if self._is_turned else entry
