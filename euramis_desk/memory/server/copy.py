"""The local copy of a shared memory: an .edtm file that also holds the changes waiting for the server.

A change and its place in the queue are one transaction, so neither can be lost without the other.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from euramis_desk.errors import InputError
from euramis_desk.memory import schema
from euramis_desk.memory.records import Record, covers
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.arrivals import Arrivals, hold_back, readable
from euramis_desk.memory.server.ledger import FORMAT, TABLES, Ledger
from euramis_desk.memory.server.levels import Description
from euramis_desk.memory.server.remote import Mark, Outgoing, Page, RemoteOrigin
from euramis_desk.memory.server.status import Choice, Clash
from euramis_desk.memory.sqlite_store import SqliteStore
from euramis_desk.memory.sqlite_writer import Row, Writer
from euramis_desk.memory.store import Conflict

_UNSENT = "FROM queue LEFT JOIN units ON id = unit WHERE coalesce(body, base, sent) IS NOT NULL"
_CLASHES = (
    "SELECT unit, clashes.body, units.body, author FROM clashes LEFT JOIN units ON id = unit ORDER BY 1"
)
# A row that is confirmed anew, after a colleague deleted its unit.
_OUTDATED = """
DELETE FROM clashes WHERE key IN (SELECT key FROM touched CROSS JOIN units ON id = unit WHERE base IS NULL)
"""
_COLLEAGUE = "SELECT author FROM links WHERE unit = ? AND author != (SELECT user FROM rights)"


class Copy(SqliteStore):
    """What is written through the methods of a `Store` joins the queue."""

    def __init__(self, path: Path, address: Address) -> None:
        super().__init__(path, create=True, title=str(address))
        self._name = address.name
        try:
            self._prepare()
        except BaseException:
            self.close()
            raise

    def refusal(self) -> str:
        """As far as was last heard."""
        return "".join(refusal for (refusal,) in self._read("SELECT refusal FROM rights"))

    @property
    def has_met_server(self) -> bool:
        return bool(self._read("SELECT 1 FROM rights"))

    def counts(self) -> tuple[int, int]:
        """Of the changes that wait, and of the clashes."""
        waiting, clashes = self._read(f"SELECT count(*), (SELECT count(*) FROM clashes) {_UNSENT}")[0]
        return waiting, clashes

    def marks(self) -> dict[str, Mark]:
        return {name: Mark(*mark) for name, *mark in self._read("SELECT * FROM members")}

    def waiting(self, most: int) -> list[Record]:
        return self._records("WHERE units.id IN (SELECT unit FROM queue) ORDER BY units.id LIMIT ?", most)

    def clashes(self) -> list[Clash]:
        return [
            Clash(unit, readable(mine), readable(theirs), author)
            for unit, mine, theirs, author in self._read(_CLASHES)
        ]

    def settle(self, clash: Clash, choice: Choice) -> None:
        number = clash.number
        with self._transaction() as writer:
            found = writer.execute(
                "SELECT origin, key, body FROM clashes WHERE unit = ?", (number,)
            ).fetchone()
            now = writer.row(number)
            if not found or readable(now and now.body) != clash.theirs:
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

    def _prepare(self) -> None:
        if not self._read("SELECT 1 FROM sqlite_master WHERE name = 'copy_format'"):
            with super()._transaction() as writer:
                for table in TABLES:
                    writer.execute(f"CREATE TABLE IF NOT EXISTS {table}")
        ((version,),) = self._read("SELECT version FROM copy_format")
        if version > FORMAT:
            cause = f"was saved by a newer Euramis Desk (format {version}); update to open it"
            raise InputError(self.path, cause)

    def _correct(self, writer: Writer, unit_id: int, row: Row) -> int:
        """A translation corrects the user's own earlier one, but never what a colleague has made of that."""
        writer.execute("DELETE FROM clashes WHERE unit = ?", (unit_id,))
        colleague, now = writer.execute(_COLLEAGUE, (unit_id,)).fetchone(), writer.row(unit_id)
        if not (colleague and now):
            return writer.write(unit_id, row)
        if not covers(schema.load(now.body).unit, schema.load(row.body).unit, directional=writer.directional):
            hold_back(writer, unit_id, row, colleague[0])
        return unit_id

    @contextmanager
    def _transaction(self) -> Iterator[Writer]:
        with super()._transaction() as writer:
            ledger = Ledger(writer, self._name)
            ledger.watch()
            yield writer
            ledger.link_touched()
            writer.execute(_OUTDATED)
            writer.execute("INSERT OR IGNORE INTO queue (unit, base) SELECT * FROM touched")
