"""The table `state` of a project file, which holds its history."""

import json
from datetime import UTC, datetime
from sqlite3 import Connection

from euramis_desk.project import history
from euramis_desk.project.history import State

LIST = "SELECT version, date, reason FROM state ORDER BY date, version"
CURRENT = """SELECT
    (SELECT json FROM property WHERE name = 'header') AS header,
    (SELECT json FROM property WHERE name = 'order') AS chunks,
    coalesce((SELECT nullif(json, 'null') + 0 FROM property WHERE name = 'original'), 0) AS original,
    coalesce((SELECT json FROM property WHERE name = 'view'), '{}') AS view"""
EARLIER = "SELECT header, chunks, original, view FROM state WHERE version = ?"

_UNCHANGED_SINCE = f"""SELECT version FROM state JOIN ({CURRENT}) USING (header, chunks, original)
    WHERE version = (SELECT max(version) FROM state)"""
_CHUNK_BYTES = """SELECT sum(length(summary) + length(CAST(json_lines AS BLOB)))
    FROM chunk JOIN chunk_text USING (id) WHERE id IN (SELECT value FROM json_each(?))"""


def state_of(version: int, date: str, reason: str) -> State:
    return State(version, datetime.fromisoformat(date), reason)


def ids_in(order: str) -> set[int]:
    """The chunks of all columns."""
    return set[int]().union(*json.loads(order))


def used_chunks(connection: Connection) -> set[int]:
    return set[int]().union(*(ids_in(order) for (order,) in connection.execute("SELECT chunks FROM state")))


def keep(connection: Connection, reason: str, date: datetime | None = None) -> None:
    """Add the file's present state, unless it is the newest already."""
    state = State(0, date or datetime.now(UTC), reason)
    stored = (state.date.isoformat(timespec="seconds"), reason)
    same = connection.execute(_UNCHANGED_SINCE).fetchone()
    if not same:
        columns = "date, reason, header, chunks, original, view"
        connection.execute(f"INSERT INTO state ({columns}) SELECT ?, ?, * FROM ({CURRENT})", stored)
    elif not state.is_routine:
        connection.execute("UPDATE state SET date = ?, reason = ? WHERE version = ?", (*stored, same[0]))


def thin_out(connection: Connection) -> bool:
    """Drop states by age and then by size, with all that only they have used. Return whether any went."""
    states = [state_of(*row) for row in connection.execute(LIST)]
    kept = _within_size(connection, history.thinned(states, datetime.now(UTC)))
    if len(kept) == len(states):
        return False
    before = used_chunks(connection)
    connection.executemany("DELETE FROM state WHERE version = ?", [each[:1] for each in {*states} - {*kept}])
    _, order, original, _ = connection.execute(CURRENT).fetchone()
    delete_chunks(connection, before - used_chunks(connection) - ids_in(order))
    connection.execute(
        "DELETE FROM original WHERE id != ? AND id NOT IN (SELECT original FROM state)", (original,)
    )
    return True


def delete_chunks(connection: Connection, ids: set[int]) -> None:
    for table in ("chunk", "chunk_text"):
        connection.executemany(f"DELETE FROM {table} WHERE id = ?", zip(ids))


def _within_size(connection: Connection, states: list[State]) -> list[State]:
    def number(query: str, *values: object) -> int:
        return int(connection.execute(query, values).fetchone()[0] or 0)

    if number("PRAGMA page_count") * number("PRAGMA page_size") <= history.MOST_BYTES:
        return states
    _, order, original, _ = connection.execute(CURRENT).fetchone()
    chunks, originals, size = ids_in(order), {original}, 0
    for count, state in enumerate(reversed(states)):
        header, order, original, view = connection.execute(EARLIER, state[:1]).fetchone()
        size += len(header) + len(order) + len(view)
        size += number(_CHUNK_BYTES, json.dumps(list(ids_in(order) - chunks)))
        if original not in originals:
            size += number("SELECT length(content) FROM original WHERE id = ?", original)
        chunks, originals = chunks | ids_in(order), originals | {original}
        if size > history.MOST_BYTES and count >= history.ALWAYS_KEPT:
            return states[-count:]
    return states
