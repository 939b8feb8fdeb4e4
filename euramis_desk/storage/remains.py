"""The rows that are left in a damaged SQLite file, and the account of what they amount to."""

import math
import sqlite3
from collections.abc import Generator, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from functools import cached_property
from pathlib import Path
from types import UnionType
from typing import Any, NamedTuple

from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.storage import stamps, wal
from euramis_desk.storage.pages import Node, Pages, Payload, text_of, values_of
from euramis_desk.storage.schema import Schema
from euramis_desk.text.decoding import opened
from euramis_desk.words import counted, tr

# What decoding a row raises if its content is nonsense.
NONSENSE = (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError)
ROWID = type(None)  # the type of an INTEGER PRIMARY KEY, whose value is the rowid

_PAGES_BETWEEN_REPORTS = 64


class Table(NamedTuple):
    """A table, with the types of its columns. They tell its rows from others where the tree is broken."""

    name: str
    types: tuple[type | UnionType, ...]
    added: int = 0  # how many of the last columns an older row may lack
    without_rowid: bool = False
    is_main: bool = False  # it fills most of the file

    def fits(self, values: Sequence[object]) -> bool:
        lacking = len(self.types) - len(values)
        return 0 <= lacking <= self.added and all(map(isinstance, values, self.types))


class Found(NamedTuple):
    """A row."""

    rowid: int
    values: list[Any]
    is_cut: bool  # its last values are short or empty
    is_current: bool  # if not, it may have been deleted or rewritten since

    @property
    def is_whole(self) -> bool:
        """A garbled text has NUL in it."""
        return not (self.is_cut or any(isinstance(value, str) and "\0" in value for value in self.values))


class Account(NamedTuple):
    """How much of a file was rescued."""

    rescued: int
    total: int | None  # None if the file no longer tells
    summary: str
    notes: Sequence[str] = ()  # sentences on what else is lost or uncertain

    @property
    def is_complete(self) -> bool:
        return self.rescued == self.total and not self.notes


def unverified(count: int) -> list[str]:
    """The note on so many texts whose checksums are lost."""
    note = counted(
        count,
        "The wording of {n} of them could not be verified, as its checksum is lost.",
        "The wording of {n} of them could not be verified, as their checksums are lost.",
    )
    return [note] if count else []


class _Span(NamedTuple):
    """The rowids above `low` and up to `high`, which lie under a page `depth` levels below the root."""

    low: float
    high: float
    depth: int


_SCHEMA_TABLE = Table("sqlite_schema", (str, str, str, int, str | None))
_STAMPS = Table("stamp", (bytes,))
_EVERYTHING = _Span(-1, math.inf, 0)


class Remains:
    """Reads the tables of a damaged file. Get one from `remains_of`."""

    def __init__(self, pages: Pages, schema: Schema, monitor: Monitor) -> None:
        self.pages, self._schema, self._monitor = pages, schema, monitor
        self.flawed: set[Table] = set()  # those read so far of which rows may be missing
        self._used: set[int] = set()  # pages whose rows have been read
        self.roots: dict[str, int] = {
            row.values[1]: row.values[3] for row in self._walk(_SCHEMA_TABLE, 1) if row.is_whole
        }

    def rows(self, table: Table) -> Iterator[Found]:
        """First the rows that its tree leads to, then those on leaves whose way from the root is lost."""
        root = self.roots.get(table.name) or self._root_by_content(table)
        gaps = yield from self._walk(table, root)
        if table.is_main and (node := self.pages.node(root)) and not node.children and self._knows_all_free:
            gaps = [_EVERYTHING]  # another leaf may have been written over the root
        if gaps and not table.without_rowid:
            yield from self._orphans(table, gaps)

    def whole_rows(self, table: Table) -> list[Found]:
        """Those that are whole, by rowid."""
        return sorted((row for row in self.rows(table) if row.is_whole), key=lambda row: row.rowid)

    def loose_texts(self) -> Iterator[str]:
        """The overflow chains that no row read so far leads to. Each is the end of a long value."""
        following = {number: self.pages.following(number) for number in self._unused()}
        later = set(following.values())
        for first, second in following.items():
            if second is not None and first not in later:
                yield text_of(b"".join(content for _, content in self.pages.chain(first)))

    def _walk(self, table: Table, root: int) -> Generator[Found, None, list[_Span]]:
        """Yield a tree's rows, and return the gaps that other leaves may fill."""
        gaps, seen, leaf_depth = [], set[int](), None
        waiting = [(root, _EVERYTHING)]
        while waiting:
            number, span = waiting.pop()
            self._report(len(seen))
            node = None if number in seen else self.pages.node(number)
            seen.add(number)
            if node is None or not _belongs(node, table, span):
                gaps.append(span)
                continue
            rows = self._rows_on(number, node, table, [span], is_current=True)
            if node.payloads and not rows:
                gaps.append(span)
            elif not node.children:
                leaf_depth = span.depth
            if not node.is_whole or sum(row.is_whole for row in rows) < len(node.payloads):
                self.flawed.add(table)
            yield from rows
            waiting += reversed(_children(node, span))
        if gaps:
            self.flawed.add(table)
        # Where a leaf itself is lost, any other with its rowids is an older copy.
        return [gap for gap in gaps if gap.depth != leaf_depth]

    def _orphans(self, table: Table, gaps: Sequence[_Span]) -> Iterator[Found]:
        for number in self._unused():
            if (node := self.pages.node(number)) and not node.is_index:
                yield from self._rows_on(number, node, table, gaps, is_current=self._knows_all_free)

    def _rows_on(
        self, number: int, node: Node, table: Table, spans: Sequence[_Span], *, is_current: bool
    ) -> list[Found]:
        rows = []
        for payload in node.payloads:
            values = values_of(payload.local, payload.size)
            if table.fits(values) and any(low < payload.rowid <= high for low, high, _ in spans):
                self._used.add(number)
                record, ends_well = self._record(payload)
                values = values_of(record, payload.size) if payload.overflow else values
                rows.append(Found(payload.rowid, values, not ends_well, is_current))
        return rows

    def _record(self, payload: Payload) -> tuple[bytes, bool]:
        """As much of a record as is left, and whether that is all of it."""
        record, last = bytearray(payload.local), 0
        for last, content in self.pages.chain(payload.overflow):
            self._used.add(last)
            record += content
            if len(record) >= payload.size:
                break
        ends_well = len(record) >= payload.size and not self.pages.following(last)
        return bytes(record[: payload.size]), ends_well

    def _root_by_content(self, table: Table) -> int:
        """The first pages of a file are the roots that it was made with, in some order."""
        with closing(sqlite3.connect(":memory:")) as fresh:
            fresh.executescript(self._schema.steps[0])
            (last,) = fresh.execute("PRAGMA page_count").fetchone()
        flawed = self.flawed.copy()
        root = next((number for number in range(2, last + 1) if any(self._walk(table, number))), 0)
        self.flawed = flawed
        return root

    @cached_property
    def _free(self) -> set[int]:
        """Free pages keep deleted rows. Their list is looked for everywhere, as its chain may be broken."""
        free = {self.pages.header.first_trunk} if self.pages.header else set()
        for number in self.pages.numbers:
            self._report(number)
            free.update(self.pages.listed_as_free(number))
        return free - {0}

    @property
    def _knows_all_free(self) -> bool:
        return self.pages.header is not None and len(self._free) >= self.pages.header.free_pages

    def _unused(self) -> Iterator[int]:
        for number in self.pages.numbers:
            self._report(number)
            if number not in self._used and number not in self._free:
                yield number

    def _report(self, pages_read: int) -> None:
        if pages_read % _PAGES_BETWEEN_REPORTS == 0:
            self._monitor.progress(tr("Rescuing"))


@contextmanager
def remains_of(path: Path, schema: Schema, monitor: Monitor = SILENT) -> Iterator[Remains]:
    """The file is only read, and nothing is made beside it."""
    with ExitStack() as stack:
        file, log = stack.enter_context(opened(path)), wal.log_of(path.resolve())
        remains = Remains(Pages(file), schema, monitor)
        if log.is_file() and not _is_anothers(wal.read_file(log), remains):
            remains = Remains(Pages(file, stack.enter_context(opened(log))), schema, monitor)
        yield remains


def _is_anothers(log: wal.Log, remains: Remains) -> bool:
    """Whether the stamps show that a log does not go on from the file. Without them, it is taken to."""
    newest = [stamp for row in remains.whole_rows(_STAMPS) for stamp in stamps.in_page(row.values[0])[:1]]
    return bool(newest and log.stamps) and newest[0] not in log.stamps


def _belongs(node: Node, table: Table, span: _Span) -> bool:
    """An interior page of a table must be flawless, or its keys would shut out sound leaves."""
    if node.is_index or table.without_rowid:
        return node.is_index == table.without_rowid
    bounds = [span.low, *node.keys, span.high]
    return not node.children or (node.is_whole and bounds == sorted(bounds))


def _children(node: Node, span: _Span) -> list[tuple[int, _Span]]:
    if node.is_index:
        return [(child, span._replace(depth=span.depth + 1)) for child in node.children]
    bounds = [span.low, *node.keys, span.high]
    return [
        (child, _Span(bounds[at], bounds[at + 1], span.depth + 1)) for at, child in enumerate(node.children)
    ]
