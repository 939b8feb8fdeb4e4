"""Writing the server's changes into a local copy, where they may meet the user's own that still wait."""

from collections.abc import Iterable
from typing import NamedTuple

from euramis_desk.formats.units import Unit
from euramis_desk.memory import schema
from euramis_desk.memory.records import covers
from euramis_desk.memory.server.remote import Incoming, Page, RemoteOrigin
from euramis_desk.memory.sqlite_writer import Row, Writer

NO_ORIGIN = "added on the server"


class _Waiting(NamedTuple):
    base: str | None
    sent: str | None


class Arrivals:
    def __init__(self, writer: Writer, member: str, *, prefix: str) -> None:
        """`prefix` goes before the names of origins, to tell the members of a virtual memory apart."""
        self._writer, self._execute, self._member, self._prefix = writer, writer.execute, member, prefix
        self._queue = {unit: _Waiting(*rest) for unit, *rest in self._execute("SELECT * FROM queue")}
        unsent = "SELECT id, key, body FROM queue CROSS JOIN units ON id = unit WHERE base IS NULL"
        self._unsent = {key or unit: (unit, body) for unit, key, body in self._execute(unsent)}
        self._keyless = [unit for unit in self._unsent if isinstance(unit, int)]

    def take(self, page: Page) -> None:
        origins = {origin.id: self._origin(origin) for origin in page.origins}
        for incoming in page.units:
            theirs = readable(incoming.body)
            row = None
            if incoming.body and theirs:
                origin = origins.get(incoming.origin or "") or self._writer.running_origin(NO_ORIGIN)
                row = Row(origin, incoming.key, incoming.body)
            if unit_id := self._take(incoming, theirs, row):
                self._claim(unit_id, (origins[one] for one in incoming.claims or () if one in origins))

    def _take(self, incoming: Incoming, theirs: Unit | None, row: Row | None) -> int | None:
        linked = "SELECT unit FROM links WHERE member = ? AND remote = ?"
        (unit_id,) = self._execute(linked, (self._member, incoming.id)).fetchone() or (None,)
        if unit_id is None:
            if theirs is None or row is None:
                return None
            unit_id = self._rival(theirs, row.key) or self._writer.insert(theirs, schema.digests(theirs), row)
        if unit_id in self._queue and not self._yields(unit_id, row, incoming.author or ""):
            return int(unit_id)
        if self._writer.row(unit_id) != row:
            self._writer.write(unit_id, row)
        self._execute(
            "REPLACE INTO links VALUES (?, ?, ?, ?)", (unit_id, self._member, incoming.id, incoming.author)
        )
        return int(unit_id)

    def _rival(self, theirs: Unit, key: str | None) -> int | None:
        """A unit that has yet to be sent, and that a colleague or another computer has stored meanwhile."""
        if key in self._unsent and self._unsent[key][0] in self._queue:
            return int(self._unsent[key][0])
        twins = (unit for unit in self._keyless if unit in self._queue)
        return next((unit for unit in twins if self._covers(theirs, readable(self._unsent[unit][1]))), None)

    def _yields(self, unit_id: int, row: Row | None, author: str) -> bool:
        """Whether the waiting version leaves the queue: it has arrived, adds nothing, or clashes."""
        own, (base, sent) = self._writer.row(unit_id), self._queue[unit_id]
        bodies = (row and row.body, own and own.body, base)
        theirs, mine, before = map(readable, bodies)
        if bodies[0] != bodies[1]:
            if row and (row.body == sent or theirs == before):
                self._execute("UPDATE queue SET base = ? WHERE unit = ?", (row.body, unit_id))
                return False
            if not (self._covers(theirs, mine) or (mine and mine == before)):
                hold_back(self._writer, unit_id, own, author)
        del self._queue[unit_id]
        self._execute("DELETE FROM queue WHERE unit = ?", (unit_id,))
        return True

    def _covers(self, theirs: Unit | None, mine: Unit | None) -> bool:
        return bool(theirs and mine and covers(theirs, mine, directional=self._writer.directional))

    def _claim(self, unit_id: int, origins: Iterable[int]) -> None:
        for origin in origins:
            self._execute("INSERT OR IGNORE INTO claims VALUES (?, ?)", (unit_id, origin))

    def _origin(self, origin: RemoteOrigin) -> int:
        if found := self._execute(
            "SELECT origin FROM origin_links WHERE remote = ?", (origin.id,)
        ).fetchone():
            return int(found[0])
        name = self._prefix + origin.name
        number = (
            self._writer.new_origin(name, imported=True)
            if origin.imported
            else self._writer.running_origin(name)
        )
        self._execute("UPDATE origins SET date = min(date, ?) WHERE id = ?", (origin.date, number))
        self._execute("INSERT INTO origin_links VALUES (?, ?)", (origin.id, number))
        return number


def hold_back(writer: Writer, unit_id: int, mine: Row | None, author: str) -> None:
    writer.execute("REPLACE INTO clashes VALUES (?, ?, ?, ?, ?)", (unit_id, *(mine or (None,) * 3), author))


def readable(body: str | None) -> Unit | None:
    """What psql wrote may be no unit. It is then taken for none, and keeps nobody from the others."""
    if body is None:
        return None
    try:
        unit, contexts, *_ = schema.load(body)
        texts, numbers = [unit.source_language, *unit.attributes.values()], [*contexts]
        for variant in unit.variants.values():
            texts += (variant.text, *variant.attributes.values())
            numbers += variant.breaks
        "".join(texts).encode()
    except (ValueError, TypeError, AttributeError, KeyError):
        return None
    is_sound = len(unit.variants) > 1 and all(type(one) is int and 0 <= one < 2**32 for one in numbers)
    return unit if is_sound else None
