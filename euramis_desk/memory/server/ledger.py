"""What a local copy holds besides its units: their names on the server, and what the server lacks."""

import uuid
from collections.abc import Iterator

from euramis_desk.memory.server.remote import Mark, Outgoing, RemoteOrigin
from euramis_desk.memory.sqlite_writer import Writer

FORMAT = 1  # of these tables; the others have that of a memory file

# `base` is the body that the server is known to have, and `sent` one that it may have, had the answer come.
# A link outlives its unit, which undoing may bring back. Its author is NULL for the user's own work.
TABLES = (
    f"copy_format AS SELECT {FORMAT} AS version",
    "members (name TEXT PRIMARY KEY, place INTEGER NOT NULL, token TEXT NOT NULL)",
    "links (unit INTEGER PRIMARY KEY, member TEXT, remote TEXT, author TEXT, UNIQUE (member, remote))",
    "origin_links (remote TEXT PRIMARY KEY, origin INTEGER NOT NULL)",
    "queue (unit INTEGER PRIMARY KEY, base TEXT, sent TEXT)",
    "clashes (unit INTEGER PRIMARY KEY, origin INTEGER, key TEXT, body TEXT, author TEXT NOT NULL)",
    "rights (user TEXT NOT NULL, refusal TEXT NOT NULL)",
    # A copy that lacks these two gains them. Versions that do not know them can still use it.
    "rejected (unit INTEGER PRIMARY KEY, cause TEXT NOT NULL)",
    "lost (unit INTEGER, origin INTEGER, key TEXT, body TEXT, is_certain INTEGER, UNIQUE (unit, body))",
)

_WATCHING = (
    "TABLE IF NOT EXISTS touched (unit INTEGER PRIMARY KEY, base TEXT)",
    "TRIGGER IF NOT EXISTS added AFTER INSERT ON main.units"
    " BEGIN INSERT OR IGNORE INTO touched VALUES (NEW.id, NULL); END",
    "TRIGGER IF NOT EXISTS changed AFTER UPDATE ON main.units"
    " BEGIN INSERT OR IGNORE INTO touched VALUES (OLD.id, OLD.body); END",
    "TRIGGER IF NOT EXISTS erased AFTER DELETE ON main.units"
    " BEGIN INSERT OR IGNORE INTO touched VALUES (OLD.id, OLD.body); END",
    "TRIGGER IF NOT EXISTS claimed AFTER INSERT ON main.claims"
    " BEGIN INSERT OR IGNORE INTO touched SELECT id, body FROM units WHERE id = NEW.unit; END",
)
_ORIGINS = """
SELECT id, name, imported, date FROM origins WHERE id IN (
    SELECT origin FROM {changed} CROSS JOIN units ON id = unit
    UNION SELECT origin FROM {changed} CROSS JOIN claims USING (unit)
)
"""
_OUTGOING = """
SELECT remote, origin, key, body, (SELECT group_concat(origin) FROM claims WHERE unit = links.unit), base
FROM {changed} CROSS JOIN links USING (unit) LEFT JOIN units ON id = unit
WHERE coalesce(body, base) IS NOT NULL ORDER BY unit
"""


class Ledger:
    """The books of one of the server's memories, within one transaction on the copy."""

    def __init__(self, writer: Writer, member: str) -> None:
        self._execute, self._member = writer.execute, member

    @property
    def mark(self) -> Mark:
        found = self._execute("SELECT place, token FROM members WHERE name = ?", (self._member,))
        return Mark(*found.fetchone() or ())

    def advance(self, mark: Mark) -> None:
        self._execute("REPLACE INTO members VALUES (?, ?, ?)", (self._member, *mark))

    def watch(self) -> None:
        """From here on, note in `touched` which units the transaction writes."""
        for definition in _WATCHING:
            self._execute(f"CREATE TEMP {definition}")
        self._execute("DELETE FROM touched")

    def link_touched(self) -> None:
        """Naming new units here, and not on the server, is what makes sending them again harmless.

        A name begins with the unit's number, since the server logs the units of a statement by name.
        """
        self._execute(
            "INSERT INTO links SELECT unit, ?, printf('%08x', unit) || ?, NULL FROM touched WHERE true"
            " ON CONFLICT (unit) DO UPDATE SET author = NULL"
            " WHERE (SELECT base FROM touched WHERE unit = links.unit)"
            " IS NOT (SELECT body FROM units WHERE id = links.unit)",
            (self._member, str(uuid.uuid4())[8:]),
        )

    def release_touched(self) -> None:
        """Have a rejected unit sent again once it is edited."""
        self._execute("DELETE FROM rejected WHERE unit IN (SELECT unit FROM touched)")

    def outgoing(self, changed: str) -> tuple[list[RemoteOrigin], Iterator[Outgoing]]:
        """The units in the table or subquery `changed`, and their origins, as the server names them."""
        rows = self._execute(_ORIGINS.format(changed=changed)).fetchall()
        origins = {
            number: RemoteOrigin(self._origin_link(number), name, bool(imported), date)
            for number, name, imported, date in rows
        }

        def units() -> Iterator[Outgoing]:
            for remote, origin, key, body, claims, base in self._execute(_OUTGOING.format(changed=changed)):
                claims = claims and "{" + ",".join(origins[int(one)].id for one in claims.split(",")) + "}"
                yield Outgoing(remote, origin and origins[origin].id, key, body, claims, base)

        return list(origins.values()), units()

    def _origin_link(self, origin: int) -> str:
        found = self._execute("SELECT remote FROM origin_links WHERE origin = ?", (origin,)).fetchone()
        remote = found[0] if found else str(uuid.uuid4())
        self._execute("INSERT OR IGNORE INTO origin_links VALUES (?, ?)", (remote, origin))
        return remote
