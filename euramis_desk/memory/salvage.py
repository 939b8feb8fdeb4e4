"""Rescuing the units of a damaged memory, with their ids, contexts, keys and origins."""

import sqlite3
from contextlib import closing
from pathlib import Path

from euramis_desk.file_names import readable
from euramis_desk.memory import schema
from euramis_desk.memory.sqlite_store import SqliteStore
from euramis_desk.memory.sqlite_writer import Row, Writer
from euramis_desk.storage.connections import explained
from euramis_desk.storage.remains import NONSENSE, ROWID, Account, Remains, Table, unverified
from euramis_desk.words import counted, tr

UNITS = Table("units", (ROWID, int, int, str | None, int, str), is_main=True)
_REVISIONS = Table("revisions", (ROWID, int, int, int, str))
_ORIGINS = Table("origins", (ROWID, str, int, str))
_LANGUAGES = Table("languages", (str, int))
_TEXTS = Table("texts", (int, int, int), without_rowid=True)
_CLAIMS = Table("claims", (int, int), without_rowid=True)


def rescue(remains: Remains, target: Path) -> Account:
    """Write what is left as a new memory. Its steps cannot be undone."""
    SqliteStore(target, create=True).close()
    with explained(target), closing(sqlite3.connect(target)) as connection, connection:
        writer = Writer(connection)
        doubtful = _copy_units(remains, writer)
        unlisted = _drop_garbled_units(remains, writer)
        doubtful &= unlisted
        if _TEXTS not in remains.flawed:  # so it would list them, had they not been deleted
            for unit_id in doubtful:
                writer.write(unit_id, None)
            unlisted, doubtful = unlisted - doubtful, set()
        _copy_origins(remains, writer, readable(target.name))
        total = _copy_head(remains, writer)
        writer.finish()
        (rescued,) = writer.execute("SELECT count(*) FROM units").fetchone()
    if total is not None and total < rescued and not doubtful:
        total = None
    note = counted(
        len(doubtful),
        "The file no longer tells whether {n} of them had been deleted or changed.",
        "The file no longer tells whether any of {n} of them had been deleted or changed.",
    )
    return Account(
        rescued, total, _summary(rescued, total), [note] * bool(doubtful) + unverified(len(unlisted))
    )


def _copy_units(remains: Remains, writer: Writer) -> set[int]:
    """Return the ids of those that may not be current. Of two copies of such a unit, the later is kept."""
    doubtful: dict[int, int] = {}
    for row in remains.rows(UNITS):
        _, revision, origin, key, _, body = row.values
        if row.is_whole and row.rowid and revision >= doubtful.get(row.rowid, 0) and _is_unit(body):
            writer.write(row.rowid, Row(origin, key, body))
            if not row.is_current:
                doubtful[row.rowid] = revision
    return set(doubtful)


def _is_unit(body: str) -> bool:
    try:
        record = schema.load(body)
        return schema.dump(record.unit, record.contexts).encode() == body.encode()
    except NONSENSE:
        return False


def _drop_garbled_units(remains: Remains, writer: Writer) -> set[int]:
    """The old file has a digest of each current text. Return the units of which a digest is missing."""
    writer.execute("CREATE TEMP TABLE old (digest, document, unit)")
    for row in remains.rows(_TEXTS):
        if row.is_whole:
            writer.execute("INSERT INTO old VALUES (?, ?, ?)", row.values)
    differing = "SELECT DISTINCT unit FROM (SELECT * FROM {} EXCEPT SELECT * FROM {})"
    for (unit_id,) in writer.execute(differing.format("old", "texts")).fetchall():
        writer.write(unit_id, None)
    return {unit_id for (unit_id,) in writer.execute(differing.format("texts", "old"))}


def _copy_origins(remains: Remains, writer: Writer, name: str) -> None:
    """An origin that is lost gets `name`."""
    for row in remains.whole_rows(_ORIGINS):
        writer.execute("INSERT OR IGNORE INTO origins VALUES (?, ?, ?, ?)", (row.rowid, *row.values[1:]))
    writer.execute(
        "INSERT OR IGNORE INTO origins (id, name, imported) SELECT DISTINCT origin, ?, 1 FROM units", (name,)
    )
    if _CLAIMS.name in remains.roots:  # by its content alone, it cannot be told from an index
        for row in remains.whole_rows(_CLAIMS):
            writer.execute("INSERT OR IGNORE INTO claims VALUES (?, ?)", row.values)


def _copy_head(remains: Remains, writer: Writer) -> int | None:
    """Keep whether the memory is directional, and return how many units it had, if that can be told."""
    if revisions := remains.whole_rows(_REVISIONS):
        _, units, _, directional, _ = revisions[-1].values
        writer.directional = bool(directional)
        if _REVISIONS not in remains.flawed:
            return int(units)
    counts = dict(row.values for row in remains.whole_rows(_LANGUAGES))
    counts.pop(UNITS.name, None)  # the row of sqlite_sequence, which has the same types
    return max(counts.values(), default=None)


def _summary(rescued: int, total: int | None) -> str:
    if total is None:
        return counted(
            rescued,
            "{n} unit was rescued; how many there were is unknown.",
            "{n} units were rescued; how many there were is unknown.",
        )
    if rescued == total:
        return counted(total, "Its {n} unit was rescued.", "All {n} units were rescued.")
    return tr("{rescued} of about {total} units were rescued.", rescued=rescued, total=total)
