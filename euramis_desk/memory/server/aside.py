"""Translations that a local copy keeps although the server lacks them, until the user decides.

A rejected one stays in the copy and in its queue, but is not sent. A lost one was on the server before that
was restored from a backup. It leaves the memory, since undoing it may be what the restore was for.
"""

from euramis_desk.memory import schema
from euramis_desk.memory.records import covers
from euramis_desk.memory.server.arrivals import NO_ORIGIN, hold_back
from euramis_desk.memory.server.remote import Rejection
from euramis_desk.memory.sqlite_writer import Row, Writer

_REJECTED = "FROM rejected CROSS JOIN queue USING (unit) LEFT JOIN units ON id = unit"
COUNT = f"(SELECT count(*) {_REJECTED}) + (SELECT count(*) FROM lost WHERE is_certain)"
# The unit's number, its body, whether it is to be deleted, and the server's words if it was rejected.
LISTING = f"""
SELECT unit, coalesce(body, base, sent), body IS NULL, cause {_REJECTED}
UNION ALL SELECT unit, body, false, NULL FROM lost WHERE is_certain ORDER BY 1
"""

_REJECT = """
REPLACE INTO rejected SELECT unit, ? FROM links LEFT JOIN units ON id = unit
WHERE member = ? AND remote = ? AND body IS ?
"""
# A user who may not write keeps only their own work, since they could not send a colleague's.
_KEEP = """
INSERT OR IGNORE INTO lost SELECT unit, origin, key, body, false FROM links JOIN units ON id = unit, rights
WHERE member = ? AND unit NOT IN (SELECT unit FROM queue) AND (refusal = '' OR coalesce(author, user) = user)
"""
_FOUND = "DELETE FROM lost WHERE (unit, body) IN (SELECT id, body FROM units WHERE revision = ?)"
_FORMER = "SELECT origin, key FROM former WHERE unit = ? AND body IS NOT NULL ORDER BY step DESC"
_RIVAL = "SELECT id, body FROM units WHERE id = ? OR key = ? ORDER BY id DESC"
# Only a unit that the server has, and that is in no conflict yet, can have one.
_AUTHOR = """
SELECT author FROM links WHERE unit = ?
AND unit NOT IN (SELECT unit FROM clashes) AND unit NOT IN (SELECT unit FROM queue)
AND unit NOT IN (SELECT unit FROM touched)
"""


def reject(writer: Writer, member: str, rejection: Rejection) -> None:
    """Stop sending a unit, unless it has been edited since it was sent."""
    writer.execute(_REJECT, (rejection.cause, member, rejection.unit.id, rejection.unit.body))


def presume_lost(writer: Writer, member: str) -> None:
    """Keep the units of a memory that is about to be copied anew."""
    writer.execute("UPDATE lost SET is_certain = false")
    writer.execute(_KEEP, (member,))


def drop_found(writer: Writer) -> None:
    """Stop keeping the lost units that this transaction has fetched from the server."""
    if writer.execute("SELECT 1 FROM lost").fetchone():
        writer.execute(_FOUND, (writer.revision,))


def retry(writer: Writer, unit_id: int) -> None:
    writer.execute("DELETE FROM rejected WHERE unit = ?", (unit_id,))
    lost = "SELECT origin, key, body FROM lost WHERE unit = ? AND is_certain ORDER BY rowid"
    for row in writer.execute(lost, (unit_id,)).fetchall():
        _put_back(writer, unit_id, Row(*row))
    writer.execute("DELETE FROM lost WHERE unit = ? AND is_certain", (unit_id,))


def discard(writer: Writer, unit_id: int) -> None:
    """Leave the unit as the server has it."""
    for (base,) in writer.execute(f"SELECT base {_REJECTED} WHERE unit = ?", (unit_id,)).fetchall():
        writer.write(unit_id, Row(*_origin_and_key(writer, unit_id), base) if base else None)
        writer.execute("DELETE FROM queue WHERE unit = ?", (unit_id,))
    writer.execute("DELETE FROM rejected WHERE unit = ?", (unit_id,))
    writer.execute("DELETE FROM lost WHERE unit = ? AND is_certain", (unit_id,))


def _put_back(writer: Writer, unit_id: int, row: Row) -> None:
    """Store a lost unit again. Another version in its place stays, in conflict with it or beside it."""
    unit = schema.load(row.body).unit
    rival, body = writer.execute(_RIVAL, (unit_id, row.key)).fetchone() or (None, "")
    if rival is None:
        if row.key or not writer.twin(unit, schema.digests(unit)):
            writer.write(unit_id, row)
    elif not covers(schema.load(body).unit, unit, directional=writer.directional):
        if author := writer.execute(_AUTHOR, (rival,)).fetchone():
            hold_back(writer, rival, row, author[0] or "")
        else:
            writer.write(None, row._replace(key=None))


def _origin_and_key(writer: Writer, unit_id: int) -> tuple[int, str | None]:
    """Of a unit that may have been deleted."""
    known = writer.row(unit_id) or writer.execute(_FORMER, (unit_id,)).fetchone()
    return (known[0], known[1]) if known else (writer.running_origin(NO_ORIGIN), None)
