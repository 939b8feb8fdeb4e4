"""Reading and writing the units of one memory on the server."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import accumulate
from typing import Any, NamedTuple

from psycopg import Cursor, DataError, Error

from euramis_desk.memory.server.connection import objection
from euramis_desk.memory.server.tables import check_format, statement
from euramis_desk.memory.server.watchful import Connection

_PAGE = 2000  # units
# The classes of error codes that are no unit's fault: connection, transaction, rights, room and the like.
_GENERAL_ERRORS = ("08", "25", "28", "3D", "3F", "40", "42", "53", "55", "57", "58")

_ENTRIES = (
    "SELECT place, token::text, cardinality(units) FROM {tm}.log WHERE place >= %s ORDER BY place LIMIT 500"
)
# OFFSET keeps the planner from reading the whole table for each page.
_UNITS = """
SELECT changed.id::text, origin::text, key, body::text, claims::text[], author
FROM {tm}.log, unnest(log.units) WITH ORDINALITY AS changed (id, number)
LEFT JOIN LATERAL (SELECT * FROM {tm}.units WHERE id = changed.id OFFSET 0) AS unit ON true
WHERE place > %s AND place <= %s ORDER BY place, number
"""
_ORIGINS = """
SELECT id::text, name, imported, to_char(date AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"')
FROM {tm}.origins WHERE id = ANY (%s::uuid[]) ORDER BY date
"""
_UPDATE = """
UPDATE {tm}.units SET origin = new.origin, key = new.key, body = new.body::json, claims = new.claims::uuid[]
FROM unnest(%b::text[]::uuid[], %b::text[]::uuid[], %b::text[], %b::text[], %b::text[], %b::text[])
    AS new (id, origin, key, body, claims, base)
WHERE units.id = new.id AND units.body::text = new.base
"""
_DELETE = """
DELETE FROM {tm}.units USING unnest(%b::text[]::uuid[], %b::text[]) AS old (id, base)
WHERE units.id = old.id AND units.body::text = old.base
"""


class Mark(NamedTuple):
    """How far a memory's log has been read. The token tells its history from that of a restored backup."""

    place: int = 0
    token: str = ""


class RemoteOrigin(NamedTuple):
    id: str
    name: str
    imported: bool
    date: str


class Incoming(NamedTuple):
    """A unit as it now stands on the server. Of one that is deleted, there is only the id."""

    id: str
    origin: str | None
    key: str | None
    body: str | None
    claims: list[str] | None
    author: str | None


class Outgoing(NamedTuple):
    id: str
    origin: str | None
    key: str | None
    body: str | None  # None deletes it
    claims: str | None  # an array, as PostgreSQL spells it
    base: str | None  # the body that the server is known to have, if it has the unit


class Rejection(NamedTuple):
    unit: Outgoing
    cause: str


class Page(NamedTuple):
    units: list[Incoming]
    origins: list[RemoteOrigin]
    end: Mark


class Rewound(Exception):
    """The server's history is not the one that was read: it was restored, or the memory made anew."""


class Remote:
    def __init__(self, connection: Connection, name: str) -> None:
        self._connection, self.name = connection, name

    def page(self, after: Mark) -> Page | None:
        """The next units that have changed. One that changes again will also be on a later page."""
        entries = self._run(_ENTRIES, after.place).fetchall()
        if after.place and (not entries or entries.pop(0)[:2] != after):
            raise Rewound
        if not entries:
            return None
        check_format(self._connection, self.name)  # a virtual memory's member may be newer than it is
        fitting = sum(total <= _PAGE for total in accumulate(size for *_, size in entries))
        end = Mark(*entries[max(fitting, 1) - 1][:2])
        rows = self._run(_UNITS, after.place, end.place).fetchall()
        units = list({row[0]: Incoming(*row) for row in rows}.values())
        named = {origin for unit in units for origin in (unit.origin, *(unit.claims or ())) if origin}
        return Page(units, [RemoteOrigin(*row) for row in self._run(_ORIGINS, list(named))], end)

    def count_changed(self, after: Mark) -> int:
        ((count,),) = self._run("SELECT sum(cardinality(units)) FROM {tm}.log WHERE place > %s", after.place)
        return int(count or 0)

    @contextmanager
    def turn(self, *, brief: bool) -> Iterator[None]:
        """A transaction in which no other Euramis Desk writes, so that none adds what another just did.

        A `brief` one neither waits long nor, should this computer fall asleep, keeps others waiting.
        """
        with self._connection.transaction():
            if brief:
                self._run(
                    "SET LOCAL lock_timeout = '2s'; SET LOCAL idle_in_transaction_session_timeout = '20s'"
                )
            self._run("LOCK TABLE {tm}.turn IN EXCLUSIVE MODE")
            yield

    def add_origins(self, origins: Iterable[RemoteOrigin]) -> None:
        for origin in origins:
            self._run("INSERT INTO {tm}.origins VALUES (%s, %s, %s, %s) ON CONFLICT DO NOTHING", *origin)

    def write(self, units: Iterable[Outgoing]) -> bool:
        """Return whether each of the units still stood as its `base` says. The others are left alone."""
        changed, deleted = list[Outgoing](), list[tuple[str, str]]()
        copying = statement("COPY {tm}.units (id, origin, key, body, claims) FROM STDIN", self.name)
        with self._connection.cursor() as cursor, cursor.copy(copying) as copy:
            for unit in units:
                if unit.base is None:
                    copy.write_row(unit[:-1])
                elif unit.body is None:
                    deleted.append((unit.id, unit.base))
                else:
                    changed.append(unit)
        return self._apply(_UPDATE, changed) + self._apply(_DELETE, deleted) == len(changed) + len(deleted)

    def offer(self, origins: Sequence[RemoteOrigin], units: Sequence[Outgoing]) -> list[Rejection]:
        """Write the units that the server takes, and return the others, which are found by halving."""
        named = {
            name for unit in units for name in (unit.origin, *(unit.claims or "").strip("{}").split(","))
        }
        try:
            with self._connection.transaction():
                self.add_origins(origin for origin in origins if origin.id in named)
                self.write(units)
                self._run("SET CONSTRAINTS ALL IMMEDIATE")
        except Error as error:
            if self._connection.closed or not _is_about_data(error):
                raise
            cause = objection(error)
        else:
            return []
        if half := len(units) // 2:
            return self.offer(origins, units[:half]) + self.offer(origins, units[half:])
        return [Rejection(unit, cause) for unit in units]

    def set_directional(self, directional: bool) -> None:
        self._run("UPDATE {tm}.memory SET directional = %s", directional)

    def end_of_own(self, after: Mark) -> Mark:
        """Just before committing: the mark behind this transaction's changes, if no others precede them."""
        ((own,),) = self._run("SELECT count(*) FROM {tm}.log WHERE place IS NULL")
        self._run("SET CONSTRAINTS ALL IMMEDIATE")
        later = "SELECT place, token::text FROM {tm}.log WHERE place > %s ORDER BY place"
        entries = self._run(later, after.place).fetchall()
        return Mark(*entries[-1]) if own and len(entries) == own else after

    def _apply(self, text: str, rows: Sequence[tuple[str | None, ...]]) -> int:
        pages = (rows[start : start + _PAGE] for start in range(0, len(rows), _PAGE))
        return sum(self._run(text, *map(list, zip(*page, strict=True))).rowcount for page in pages)

    def _run(self, text: str, *values: object) -> Cursor[tuple[Any, ...]]:
        return self._connection.execute(statement(text, self.name), values or None)


def _is_about_data(error: Error) -> bool:
    """The driver's own refusals, such as that of a NUL, have no code."""
    return not error.sqlstate.startswith(_GENERAL_ERRORS) if error.sqlstate else isinstance(error, DataError)
