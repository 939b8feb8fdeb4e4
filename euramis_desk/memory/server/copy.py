"""The local copy of a shared memory: an .edtm file that also holds the changes waiting for the server.

A change and its place in the queue are one transaction, so neither can be lost without the other.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from euramis_desk.memory import schema
from euramis_desk.memory.records import Record, covers
from euramis_desk.memory.server.arrivals import Arrivals, hold_back, readable
from euramis_desk.memory.server.ledger import TABLES, Ledger
from euramis_desk.memory.server.levels import Choice, Clash, Description
from euramis_desk.memory.server.remote import Mark, Outgoing, Page, RemoteOrigin
from euramis_desk.memory.sqlite_store import SqliteStore
from euramis_desk.memory.sqlite_writer import Row, Writer
from euramis_desk.memory.store import Conflict

_COLLEAGUES_VERSION = """
SELECT id, body, author FROM units JOIN links ON unit = id
WHERE id = (SELECT max(id) FROM units WHERE key = ?) AND author != (SELECT user FROM rights)
"""


class Copy(SqliteStore):
    """What is written through the methods of a `Store` joins the queue."""

    def __init__(self, path: Path, name: str) -> None:
        super().__init__(path, create=True)
        self._name = name
        if not self._read("SELECT 1 FROM sqlite_master WHERE name = 'rights'"):
            with super()._transaction() as writer:
                for table in TABLES:
                    writer.execute(f"CREATE TABLE IF NOT EXISTS {table}")

    @property
    def refusal(self) -> str:
        """Why the user cannot write, as far as was last heard."""
        return "".join(refusal for (refusal,) in self._read("SELECT refusal FROM rights"))

    def counts(self) -> tuple[int, int]:
        """Of the changes that wait, and of the clashes."""
        waiting, clashes = self._read("SELECT (SELECT count(*) FROM queue), count(*) FROM clashes")[0]
        return waiting, clashes

    def marks(self) -> dict[str, Mark]:
        return {name: Mark(*mark) for name, *mark in self._read("SELECT * FROM members")}

    def put(self, record: Record, origin: str, key: str | None) -> int:
        """A translation corrects the user's own earlier one, but never what a colleague has made of that."""
        if key is None:
            return super().put(record, origin, key)
        with self._transaction() as writer:
            row = Row(writer.running_origin(origin), key, schema.dump(record.unit, record.contexts))
            writer.execute("DELETE FROM clashes WHERE key = ?", (key,))
            for unit_id, body, author in writer.execute(_COLLEAGUES_VERSION, (key,)).fetchall():
                if not covers(schema.load(body).unit, record.unit, directional=writer.directional):
                    hold_back(writer, unit_id, row, author)
                return int(unit_id)
            (earlier,) = writer.execute("SELECT max(id) FROM units WHERE key = ?", (key,)).fetchone()
            return writer.write(earlier, row)

    def waiting(self) -> list[Record]:
        return self._records("WHERE units.id IN (SELECT unit FROM queue) ORDER BY units.id")

    def clashes(self) -> list[Clash]:
        rows = self._read("SELECT unit, body, author FROM clashes ORDER BY unit")
        return [Clash(unit, readable(body), self.get(unit), author) for unit, body, author in rows]

    def settle(self, clash: Clash, choice: Choice) -> None:
        number = clash.number
        with self._transaction() as writer:
            found = writer.execute(
                "SELECT origin, key, body FROM clashes WHERE unit = ?", (number,)
            ).fetchone()
            now = writer.row(number)
            if not found or readable(now and now.body) != (clash.theirs and clash.theirs.unit):
                raise Conflict(f"Unit {number} was changed again meanwhile. Please look at it once more.")
            mine = Row(*found) if clash.mine else None
            if choice is not Choice.THEIRS:
                writer.write(number if choice is Choice.MINE else None, mine)
            writer.execute("DELETE FROM clashes WHERE unit = ?", (number,))

    def describe(self, memory: Description) -> None:
        rights = (memory.user, memory.refusal)
        if self._read("SELECT * FROM rights") != [rights] or self.head().directional != memory.directional:
            with super()._transaction() as writer:
                writer.execute("DELETE FROM rights")
                writer.execute("INSERT INTO rights VALUES (?, ?)", rights)
                writer.directional = memory.directional

    def take(self, member: str, after: Mark, page: Page) -> None:
        with super()._transaction() as writer:
            ledger = Ledger(writer, member)
            if ledger.mark == after:  # or another process has been quicker, and this page may be stale
                Arrivals(writer, member, prefix="" if member == self._name else f"{member}: ").take(page)
                ledger.advance(page.end)

    def forget(self, member: str, mark: Mark) -> None:
        """Drop all that came from a memory. What waits is kept, no longer knowing what the server has."""
        held = "SELECT unit FROM links WHERE member = ? AND unit NOT IN (SELECT unit FROM queue)"
        with super()._transaction() as writer:
            if Ledger(writer, member).mark == mark:
                for (unit_id,) in writer.execute(held, (member,)).fetchall():
                    writer.write(unit_id, None)
                writer.execute("UPDATE queue SET sent = coalesce(base, sent), base = NULL")
                writer.execute("DELETE FROM members WHERE name = ?", (member,))
                writer.forget_steps(keep=0)

    def dispatch(self) -> tuple[list[RemoteOrigin], list[Outgoing]]:
        """All that waits. It stays in the queue until it is seen to come back from the server."""
        body = "(SELECT body FROM units WHERE id = unit)"
        with super()._transaction() as writer:
            writer.execute(f"DELETE FROM queue WHERE base IS {body}")
            writer.execute(f"UPDATE queue SET sent = {body}")
            origins, units = Ledger(writer, self._name).outgoing("queue")
            return origins, list(units)

    @contextmanager
    def _transaction(self) -> Iterator[Writer]:
        with super()._transaction() as writer:
            ledger = Ledger(writer, self._name)
            ledger.watch()
            yield writer
            ledger.link_touched()
            writer.execute("INSERT OR IGNORE INTO queue (unit, base) SELECT * FROM touched")
