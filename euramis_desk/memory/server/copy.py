"""The local copy of a shared memory: an .edtm file that also holds the changes waiting for the server.

A change and its place in the queue are one transaction, so neither can be lost without the other.
"""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from euramis_desk.errors import InputError
from euramis_desk.memory import schema
from euramis_desk.memory.records import Record, covers
from euramis_desk.memory.server import aside
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.arrivals import Arrivals, hold_back, readable
from euramis_desk.memory.server.ledger import FORMAT, TABLES, Ledger
from euramis_desk.memory.server.levels import Description
from euramis_desk.memory.server.remote import Mark, Outgoing, Page, Rejection, RemoteOrigin
from euramis_desk.memory.server.status import Choice, Clash, SetAside
from euramis_desk.memory.sqlite_store import SqliteStore
from euramis_desk.memory.sqlite_writer import Row, Writer
from euramis_desk.memory.store import Conflict
from euramis_desk.words import tr

_WAITING = "(SELECT * FROM queue WHERE unit NOT IN (SELECT unit FROM rejected))"
_UNSENT = f"FROM {_WAITING} LEFT JOIN units ON id = unit WHERE coalesce(body, base, sent) IS NOT NULL"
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

    def counts(self) -> tuple[int, int, int]:
        """Of the changes that wait, of the clashes, and of the translations that are set aside."""
        query = f"SELECT count(*), (SELECT count(*) FROM clashes), {aside.COUNT} {_UNSENT}"
        ((waiting, clashes, set_aside),) = self._read(query)
        return waiting, clashes, set_aside

    def marks(self) -> dict[str, Mark]:
        return {name: Mark(*mark) for name, *mark in self._read("SELECT * FROM members")}

    def waiting(self, most: int) -> list[Record]:
        return self._records(
            f"WHERE units.id IN (SELECT unit FROM {_WAITING}) ORDER BY units.id LIMIT ?", most
        )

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

    def set_aside(self) -> list[SetAside]:
        lost = tr("the server has lacked it since the memory was restored from a backup or made anew")
        return [
            SetAside(unit, readable(body), cause or lost, bool(is_deletion))
            for unit, body, is_deletion, cause in self._read(aside.LISTING)
        ]

    def retry(self, numbers: Iterable[int]) -> None:
        """Put translations that are set aside into the queue again."""
        with self._queueing() as writer:
            for number in numbers:
                aside.retry(writer, number)

    def discard(self, numbers: Iterable[int]) -> None:
        """Delete translations that are set aside."""
        with super()._transaction() as writer:
            for number in numbers:
                aside.discard(writer, number)

    def reject(self, rejections: Collection[Rejection]) -> None:
        if rejections:
            with super()._transaction() as writer:
                for rejection in rejections:
                    aside.reject(writer, self._name, rejection)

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
                aside.drop_found(writer)
                ledger.advance(page.end)

    def note_complete(self, member: str, mark: Mark) -> None:
        """The server has nothing after `mark`, so what has not come back since a restore is lost there."""
        if self._read("SELECT 1 FROM lost WHERE NOT is_certain LIMIT 1"):
            with super()._transaction() as writer:
                if Ledger(writer, member).mark == mark:
                    writer.execute("UPDATE lost SET is_certain = true")

    def forget(self, member: str, mark: Mark) -> None:
        """Take out all that came from a memory. What waits is kept, no longer knowing what the server has."""
        held = "SELECT unit FROM links WHERE member = ? AND unit NOT IN (SELECT unit FROM queue)"
        with super()._transaction() as writer:
            if Ledger(writer, member).mark == mark:
                if member == self._name:  # a virtual memory's members have copies of their own
                    aside.presume_lost(writer, member)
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
            origins, units = Ledger(writer, self._name).outgoing(_WAITING)
            return origins, list(units)

    def _prepare(self) -> None:
        present = {name for (name,) in self._read("SELECT name FROM sqlite_master")}
        if "copy_format" in present:
            ((version,),) = self._read("SELECT version FROM copy_format")
            if version > FORMAT:
                cause = f"was saved by a newer Euramis Desk (format {version}); update to open it"
                raise InputError(self.path, cause)
        if missing := [table for table in TABLES if table.split()[0] not in present]:
            with super()._transaction() as writer:
                for table in missing:
                    writer.execute(f"CREATE TABLE IF NOT EXISTS {table}")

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
        with self._queueing() as writer:
            yield writer
            writer.execute(_OUTDATED)

    @contextmanager
    def _queueing(self) -> Iterator[Writer]:
        """A transaction whose changes join the queue."""
        with super()._transaction() as writer:
            ledger = Ledger(writer, self._name)
            ledger.watch()
            yield writer
            ledger.link_touched()
            ledger.release_touched()
            writer.execute("INSERT OR IGNORE INTO queue (unit, base) SELECT * FROM touched")
