"""Random numbers that tell one state of a file from every other.

The table `stamp` has one value: a marker, then the stamps of the latest transactions, newest first. Its size
never changes, so SQLite overwrites it in place, and it can be found in a page of the log by its marker.
The table is no part of a format: a file gets it with its first write, and older versions ignore it.
"""

import secrets
import sqlite3
from pathlib import Path

from euramis_desk.storage.connections import alone

_MARKER = b"\xff\xfeEuramis stamps\xfe\xff"  # no UTF-8, and so in nobody's text
_SIZE, _KEPT = 8, 200

UNSTAMPED = bytes(_SIZE)


def add(connection: sqlite3.Connection) -> bytes:
    """Stamp the open transaction."""
    stamp = secrets.token_bytes(_SIZE)
    value = _MARKER + (stamp + b"".join(read(connection)[: _KEPT - 1])).ljust(_KEPT * _SIZE, b"\0")
    connection.execute("CREATE TABLE IF NOT EXISTS stamp (value BLOB NOT NULL)")
    if not connection.execute("UPDATE stamp SET value = ?", (value,)).rowcount:
        connection.execute("INSERT INTO stamp VALUES (?)", (value,))
    return stamp


def read(connection: sqlite3.Connection) -> list[bytes]:
    """The stamps of a database, newest first."""
    if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'stamp'").fetchone():
        return [UNSTAMPED]
    found = connection.execute("SELECT CAST(value AS BLOB) FROM stamp").fetchone()
    return _split(found and found[0]) or [UNSTAMPED]


def of_file(path: Path) -> list[bytes]:
    """The stamps of a file without its log, or none if it cannot be read."""
    try:
        with alone(path) as connection:
            connection.execute("PRAGMA writable_schema = ON")  # or a flush under way would pass for damage
            return read(connection)
    except (sqlite3.DatabaseError, UnicodeDecodeError):
        return []


def in_page(page: bytes) -> list[bytes]:
    """The stamps of the transaction that wrote a page and of the one before, if the page holds them."""
    start = page.find(_MARKER)
    return _split(page[start : start + len(_MARKER) + 2 * _SIZE]) if start >= 0 else []


def _split(value: bytes | None) -> list[bytes]:
    return [value[at : at + _SIZE] for at in range(len(_MARKER), len(value), _SIZE)] if value else []
