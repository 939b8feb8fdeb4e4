"""A memory in one SQLite file."""

import sqlite3
import threading
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from euramis_desk.errors import DamagedFile, StorageError
from euramis_desk.formats.units import Unit
from euramis_desk.memory import schema, sifting
from euramis_desk.memory.records import Change, Origin, Record, checksum
from euramis_desk.memory.sqlite_writer import HEAD, Row, Writer
from euramis_desk.memory.store import Conflict, Cursor, Head, Stretch, Undone
from euramis_desk.storage.database import PATIENCE
from euramis_desk.storage.opening import open_database

_PAGE, _GROUPED = 500, 2000
_WRITER_CACHE_KIB = 96 * 1024


class SqliteStore:
    """Implements `Store`."""

    def __init__(
        self, path: Path, *, create: bool = False, title: str = "", patience: float = PATIENCE
    ) -> None:
        """`title` is what the user knows it by, if not by its path."""
        self.database, self._given_title = open_database(path, schema.SCHEMA, create=create), title
        self._writing = threading.Lock()  # its own writes wait for each other without a limit
        self._patience, self._closed = patience, False

    def __reduce__(self) -> tuple[object, ...]:
        return SqliteStore, (self.database.file.real,)

    @property
    def path(self) -> Path:
        return self.database.path

    @property
    def _title(self) -> str | Path:
        return self._given_title or self.path

    def close(self) -> None:
        with self._writing:
            if not self._closed:
                self._closed = True
                self.database.close()

    def head(self) -> Head:
        revision, units, retired, directional = self._read(HEAD)[0]
        return Head(revision, units, retired, bool(directional))

    def refusal(self) -> str:
        return ""

    def token(self, revision: int) -> str:
        return "".join(token for (token,) in self._read("SELECT token FROM revisions WHERE id = ?", revision))

    def languages(self) -> dict[str, int]:
        return dict(self._read("SELECT code, units FROM languages WHERE units ORDER BY units DESC, rowid"))

    def origins(self) -> list[Origin]:
        count = "SELECT count(*) FROM units WHERE origin = origins.id"
        rows = self._read(f"SELECT id, name, date, ({count}) FROM origins ORDER BY id")
        return [Origin(*row) for row in rows if row[-1]]

    def get(self, unit_id: int) -> Record | None:
        return next(iter(self._records("WHERE units.id = ?", unit_id)), None)

    def confirmed(self, key: str) -> Record | None:
        return next(iter(self._records("WHERE key = ? ORDER BY units.id DESC LIMIT 1", key)), None)

    def confirmed_under(self, key: str) -> dict[str, Record]:
        keys = self._read("SELECT key FROM units WHERE key >= ? AND key < ?", key, f"{key}0")  # 0 follows /
        return {own: record for (own,) in keys if (record := self.confirmed(own))}

    def was_revised(self, unit_id: int) -> bool:
        query = "SELECT 1 FROM steps CROSS JOIN former ON step = revision WHERE unit = ?"
        return bool(self._read(query, unit_id))

    def records(
        self, *, after: int = 0, document: str | None = None, origin: int | None = None
    ) -> Iterator[Record]:
        stretches = self.stretches(after=after, document=document, origin=origin)
        return (record for stretch in stretches for record in stretch.records)

    def stretches(
        self, *, after: int, document: str | None, origin: int | None, containing: Collection[str] = ()
    ) -> Iterator[Stretch]:
        wanted = {"document": None if document is None else checksum(document), "origin": origin}
        among = "".join(f"{column} = {value:d} AND " for column, value in wanted.items() if value is not None)
        sieve, patterns = sifting.containing_any(containing)
        clause = f"WHERE {among} units.id > ? AND units.id <= ? AND {sieve} ORDER BY units.id"
        for start, last, size in self._spans(after, among, _PAGE):
            page = self._records(clause, start, last, *patterns)
            named = [one for one in page if document in (None, one.unit.attributes.get("document", ""))]
            yield Stretch(named, last, size)

    def outlines(self, without: Collection[str]) -> Iterator[list[tuple[Unit, int]]]:
        query = sifting.outlines_without(without)
        for start, last, _ in self._spans(0, "", _GROUPED):
            with self._decoding():
                found = [sifting.outline(*row) for row in self._read(query, start, last)]
            yield found

    def changed(self, after: Cursor) -> Iterator[Record]:
        # SQLite would answer a comparison of row values by reading the revision from its start.
        same = f"WHERE revision = ? AND units.id > ? ORDER BY units.id LIMIT {_PAGE}"
        later = f"WHERE revision > ? ORDER BY revision, units.id LIMIT {_PAGE}"
        while page := self._records(same, *after) or self._records(later, after.revision):
            yield from page
            after = Cursor(page[-1].revision, page[-1].id)

    def count_changed(self, after: Cursor) -> int:
        count = "SELECT count(*) FROM units WHERE revision"
        return int(
            self._read(f"SELECT ({count} = ? AND id > ?) + ({count} > ?)", *after, after.revision)[0][0]
        )

    def add(self, records: Iterable[Record], origin: str) -> tuple[int, int]:
        added = present = 0
        self.database.flush()  # nothing can be flushed during an import, which may take long
        with self._transaction() as writer:
            writer.execute("SAVEPOINT import")
            number = writer.new_origin(origin, imported=True)
            for record in records:
                if _import(writer, record, number):
                    added += 1
                else:
                    present += 1
            if not added:
                writer.execute("ROLLBACK TO import")
        return added, present

    def put(self, record: Record, origin: str, key: str | None) -> int:
        unit, digests = record.unit, schema.digests(record.unit)
        with self._transaction() as writer:
            if key is None and (twin := writer.twin(unit, digests)):
                writer.add_contexts(twin[0], record.contexts)
                return twin[0].id
            (earlier,) = writer.execute("SELECT max(id) FROM units WHERE key = ?", (key,)).fetchone()
            row = Row(writer.running_origin(origin), key, schema.dump(unit, record.contexts))
            return self._correct(writer, earlier, row) if earlier else writer.write(None, row)

    def revise(self, changes: Iterable[Change], label: str) -> int:
        count = 0
        with self._transaction() as writer:
            for change in changes:
                self._change(writer, change, label)
                count += 1
            if label:
                writer.close_step(label)
        return count

    def remove_origin(self, origin: int, label: str, doomed: Iterable[Record]) -> int:
        removed = 0
        heirs = """SELECT min(origin) FROM claims WHERE unit = ? AND origin != ?
            AND EXISTS (SELECT * FROM units WHERE units.origin = claims.origin)"""
        with self._transaction() as writer:
            for record in doomed:
                (heir,) = writer.execute(heirs, (record.id, origin)).fetchone()
                row = writer.row(record.id)
                writer.write_undoably(record.id, row._replace(origin=heir) if row and heir else None)
                removed += heir is None
            writer.close_step(label)
        return removed

    def undoable(self) -> list[str]:
        return [label for (label,) in self._read("SELECT label FROM steps ORDER BY revision DESC")]

    def undo(self) -> Undone | None:
        with self._transaction() as writer:
            return writer.undo()

    def compact(self) -> None:
        with self._transaction() as writer:
            writer.forget_steps(keep=0)
        self.database.vacuum(self._patience)

    def set_directional(self, directional: bool) -> None:
        with self._transaction() as writer:
            writer.directional = directional

    def _correct(self, writer: Writer, unit_id: int, row: Row) -> int:
        return writer.write(unit_id, row)

    def _change(self, writer: Writer, change: Change, label: str) -> None:
        before, after, contexts, to_end = change
        if before is None:
            origin, key = writer.running_origin(label), None
        else:
            unchanged = "SELECT origin, key FROM units WHERE id = ? AND revision = ?"
            found = writer.execute(unchanged, (before.id, before.revision)).fetchone()
            if found is None:
                raise Conflict(
                    f"{self._title}: unit {before.id} was changed meanwhile, so nothing was written"
                )
            origin, key = found
            contexts = before.contexts if contexts is None else contexts
        row = Row(origin, key, schema.dump(after, contexts or ())) if after else None
        write = writer.write_undoably if label else writer.write
        if before and to_end:
            write(before.id, None)
        write(before.id if before and not to_end else None, row)

    def _read(self, query: str, *values: object) -> list[Any]:
        self._check_open()
        return self.database.read(query, *values)

    def _records(self, clause: str, *values: object) -> list[Record]:
        rows = self._read(f"{schema.RECORDS} {clause}", *values)
        with self._decoding():
            return [schema.load(*row) for row in rows]

    def _spans(self, after: int, among: str, size: int) -> Iterator[tuple[int, int, int]]:
        """Bounds of ids with their number of units. Short queries keep no other thread waiting."""
        span = (
            f"SELECT max(id), count(*) FROM (SELECT id FROM units WHERE {among} id > ? ORDER BY id LIMIT ?)"
        )
        while True:
            ((last, count),) = self._read(span, after, size)
            if not count:
                return
            yield after, last, count
            after = last

    @contextmanager
    def _decoding(self) -> Iterator[None]:
        try:
            yield
        except (ValueError, TypeError, AttributeError, sqlite3.OperationalError) as error:
            raise DamagedFile(self.path, "is damaged: a unit cannot be read") from error

    def _check_open(self) -> None:
        if self._closed:
            raise StorageError(self._title, "has been closed")

    @contextmanager
    def _transaction(self) -> Iterator[Writer]:
        with self._writing:
            self._check_open()
            with self.database.transaction(self._patience) as connection:
                connection.execute(f"PRAGMA cache_size = -{_WRITER_CACHE_KIB}")  # for the sake of imports
                writer = Writer(connection)
                yield writer
                writer.finish()


def _import(writer: Writer, record: Record, origin: int) -> bool:
    """Add a unit, unless it is present."""
    unit, digests = record.unit, schema.digests(record.unit)
    found = writer.twin(unit, digests)
    if found is None:
        writer.insert(unit, digests, Row(origin, None, schema.dump(unit, record.contexts)))
    elif found[1] == origin:
        writer.add_contexts(found[0], record.contexts)
    else:
        writer.execute("INSERT OR IGNORE INTO claims VALUES (?, ?)", (found[0].id, origin))
    return found is None
