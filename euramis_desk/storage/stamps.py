"""Stamps, which tell one state of a file from every other.

A stamp is a random name for the writer, and the number of the transaction. The table `stamp` has one value: a
marker, three stamps for the log (see `add`), and the last stamp of each recent writer, newest first. Its size
never changes, so SQLite overwrites it in place, and it can be found in a page of the log by its marker.
The table is no part of a format: a file gets it with its first write, and older versions ignore it.
"""

import secrets
import sqlite3
import struct
from collections.abc import Iterator, Sequence
from itertools import islice, takewhile
from pathlib import Path
from typing import NamedTuple

from euramis_desk.storage.connections import alone

_MARKER = b"\xff\xfeEuramis stamps\xfe\xff"  # no UTF-8, and so in nobody's text
_STAMP = struct.Struct(">8sQ")
_FOR_THE_LOG, _WRITERS = 3, 200


class Stamp(NamedTuple):
    writer: bytes
    number: int


UNSTAMPED = Stamp(bytes(8), 0)


def new_writer() -> bytes:
    return secrets.token_bytes(8)


def add(connection: sqlite3.Connection, writer: bytes, *, moves_tables: bool) -> Stamp:
    """Stamp the open transaction. The log learns its stamp and the one before.

    If it `moves_tables`, the log learns `UNSTAMPED` too: a file that is half flushed may then show no stamp.
    """
    earlier = read(connection)
    former, stamp = earlier[0], Stamp(writer, earlier[0].number + 1)
    logged = (stamp, former, UNSTAMPED if moves_tables else former)
    kept = [stamp, *(each for each in earlier if each.writer != writer)][:_WRITERS]
    packed = b"".join(_STAMP.pack(*each) for each in (*logged, *kept))
    value = _MARKER + packed.ljust((_FOR_THE_LOG + _WRITERS) * _STAMP.size, b"\0")
    connection.execute("CREATE TABLE IF NOT EXISTS stamp (value BLOB NOT NULL)")
    if not connection.execute("UPDATE stamp SET value = ?", (value,)).rowcount:
        connection.execute("INSERT INTO stamp VALUES (?)", (value,))
    return stamp


def read(connection: sqlite3.Connection) -> list[Stamp]:
    """The last stamp of each recent writer, newest first. `UNSTAMPED` follows if those are all."""
    if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'stamp'").fetchone():
        return [UNSTAMPED]
    found = connection.execute("SELECT CAST(value AS BLOB) FROM stamp").fetchone()
    stamps = islice(_parsed(found[0] if found else b"", _FOR_THE_LOG + _WRITERS), _FOR_THE_LOG, None)
    return [*takewhile(UNSTAMPED.__ne__, stamps), UNSTAMPED][:_WRITERS]


def of_file(path: Path) -> list[Stamp]:
    """The same for a file without its log, or none if it cannot be read."""
    try:
        with alone(path) as connection:
            connection.execute("PRAGMA writable_schema = ON")  # or a flush under way would pass for damage
            return read(connection) if connection.execute("PRAGMA page_count").fetchone()[0] else []
    except (sqlite3.DatabaseError, UnicodeDecodeError):
        return []


def in_page(page: bytes) -> list[Stamp]:
    """The stamps that a transaction has left for the log, its own first, if the page holds them."""
    return list(_parsed(page, _FOR_THE_LOG))


def includes(stamps: Sequence[Stamp], stamp: Stamp) -> bool:
    """Whether a file with these stamps has the transaction that left `stamp`."""
    return stamp != UNSTAMPED and any(each.writer == stamp.writer and each >= stamp for each in stamps)


def may_include(stamps: Sequence[Stamp], stamp: Stamp) -> bool:
    """The same, but also true if the file's stamps do not reach back so far."""
    return includes(stamps, stamp) or (bool(stamps) and stamps[-1].number >= stamp.number)


def _parsed(data: bytes, count: int) -> Iterator[Stamp]:
    stamps = data.partition(_MARKER)[2][: count * _STAMP.size]
    return map(Stamp._make, _STAMP.iter_unpack(stamps if len(stamps) == count * _STAMP.size else b""))
