"""One transaction on an .edtm file, which keeps its tables in step with each other."""

import sqlite3
from collections import Counter
from typing import NamedTuple

from euramis_desk.formats.units import Unit
from euramis_desk.memory import schema
from euramis_desk.memory.records import Record, covers
from euramis_desk.memory.store import Head, Undone

HEAD = "SELECT id, units, retired, directional FROM revisions ORDER BY id DESC LIMIT 1"
UNDO_STEPS = 20
MOST_CONTEXTS = 48
MOST_COPIES = 20  # of a pair that differ in foreign attributes only; more would make importing quadratic

_TWINS = """
SELECT body, id, revision, origin FROM texts AS one
CROSS JOIN texts AS other ON (other.digest, other.document, other.unit) = (?, one.document, one.unit)
CROSS JOIN units ON id = one.unit
WHERE one.digest = ? AND one.document BETWEEN ? AND ?
"""


class Row(NamedTuple):
    origin: int
    key: str | None
    body: str


class Writer:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self.execute = connection.execute
        self._execute_many = connection.executemany
        self._head = Head(*self.execute(HEAD).fetchone())
        self.revision = self._head.revision + 1
        self.directional = self._head.directional
        self._languages: Counter[str] = Counter()
        self._written = self._erased = 0

    def finish(self) -> None:
        if not (self._written or self._erased or self.directional != self._head.directional):
            return
        units, retired = self._head.units + self._written - self._erased, self._head.retired + self._erased
        self.execute(
            "INSERT INTO revisions (id, units, retired, directional) VALUES (?, ?, ?, ?)",
            (self.revision, units, retired, self.directional),
        )
        self._execute_many(
            "INSERT INTO languages VALUES (?, ?)"
            " ON CONFLICT (code) DO UPDATE SET units = units + excluded.units",
            self._languages.items(),
        )

    def new_origin(self, name: str, *, imported: bool) -> int:
        added = self.execute("INSERT INTO origins (name, imported) VALUES (?, ?)", (name, imported))
        return added.lastrowid or 0

    def running_origin(self, name: str) -> int:
        """The one origin that all single units of this name share."""
        found = self.execute("SELECT id FROM origins WHERE name = ? AND NOT imported", (name,)).fetchone()
        return int(found[0]) if found else self.new_origin(name, imported=False)

    def row(self, unit_id: int) -> Row | None:
        found = self.execute("SELECT origin, key, body FROM units WHERE id = ?", (unit_id,)).fetchone()
        return Row(*found) if found else None

    def twin(self, unit: Unit, digests: list[int]) -> tuple[Record, int] | None:
        """A stored unit that covers `unit`, and its origin."""
        document = schema.document_of(unit)
        documents = (document, document) if document else (0, 2**32)
        twins = self.execute(_TWINS, (digests[1], digests[0], *documents))
        for count, (*fields, origin) in enumerate(twins):
            record = schema.load(*fields)
            if covers(record.unit, unit, directional=self.directional, foreign=count < MOST_COPIES):
                return record, origin
        return None

    def insert(self, unit: Unit, digests: list[int], row: Row, unit_id: int | None = None) -> int:
        document = schema.document_of(unit)
        unit_id = self.execute(
            "INSERT INTO units (id, revision, document, origin, key, body) VALUES (?, ?, ?, ?, ?, ?)",
            (unit_id, self.revision, document, *row),
        ).lastrowid
        for digest in digests:
            self.execute("INSERT OR IGNORE INTO texts VALUES (?, ?, ?)", (digest, document, unit_id))
        for code in unit.variants:
            self._languages[code] += 1
        self._written += 1
        return unit_id or 0

    def write(self, unit_id: int | None, row: Row | None) -> int:
        """Put `row` in the place of a unit. Without an id it is added; without a row the unit is deleted."""
        if unit_id and (old := self.row(unit_id)):
            self._erase(unit_id, schema.load(old.body).unit)
        if row is None:
            return unit_id or 0
        unit = schema.load(row.body).unit
        return self.insert(unit, schema.digests(unit), row, unit_id)

    def add_contexts(self, record: Record, contexts: tuple[int, ...]) -> None:
        merged = tuple(dict.fromkeys((*record.contexts, *contexts)))[-MOST_CONTEXTS:]
        if merged != record.contexts and (row := self.row(record.id)):
            body = schema.dump(record.unit, merged)
            if record.revision == self.revision:
                self.execute("UPDATE units SET body = ? WHERE id = ?", (body, record.id))
            else:
                self.write(record.id, row._replace(body=body))

    def write_undoably(self, unit_id: int | None, row: Row | None) -> None:
        old = self.row(unit_id) if unit_id else None
        unit_id = self.write(unit_id, row)
        self.execute(
            "INSERT INTO former VALUES (?, ?, ?, ?, ?, ?)",
            (self.revision, unit_id, *(old or (None, None, None)), row.body if row else None),
        )

    def close_step(self, label: str) -> None:
        if self._written or self._erased:
            self.execute("INSERT INTO steps VALUES (?, ?)", (self.revision, label))
            self.forget_steps(keep=UNDO_STEPS)

    def forget_steps(self, keep: int) -> None:
        old = self.execute("SELECT revision FROM steps ORDER BY revision DESC LIMIT -1 OFFSET ?", (keep,))
        for (step,) in old.fetchall():
            self._forget(step)

    def undo(self) -> Undone | None:
        latest = self.execute("SELECT revision, label FROM steps ORDER BY revision DESC LIMIT 1").fetchone()
        if latest is None:
            return None
        step, label = latest
        restored = kept = 0
        former = self.execute("SELECT unit, successor, origin, key, body FROM former WHERE step = ?", (step,))
        for unit_id, successor, origin, key, body in former:
            now = self.row(unit_id)
            if (now.body if now else None) == successor:
                self.write(unit_id, Row(origin, key, body) if body else None)
                restored += 1
            else:
                kept += 1
        self._forget(step)
        return Undone(label, restored, kept)

    def _forget(self, step: int) -> None:
        self.execute("DELETE FROM former WHERE step = ?", (step,))
        self.execute("DELETE FROM steps WHERE revision = ?", (step,))

    def _erase(self, unit_id: int, unit: Unit) -> None:
        document = schema.document_of(unit)
        self.execute("DELETE FROM units WHERE id = ?", (unit_id,))
        self._execute_many(
            "DELETE FROM texts WHERE digest = ? AND document = ? AND unit = ?",
            ((digest, document, unit_id) for digest in schema.digests(unit)),
        )
        self._languages.subtract(unit.variants.keys())
        self._erased += 1
