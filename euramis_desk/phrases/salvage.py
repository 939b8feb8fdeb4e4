"""Rescuing the entries of a damaged glossary."""

import sqlite3
from contextlib import closing
from pathlib import Path

from euramis_desk.phrases.glossary import Glossary
from euramis_desk.storage.connections import explained
from euramis_desk.storage.remains import Account, Remains, Table
from euramis_desk.text.languages import UNDETERMINED
from euramis_desk.words import counted, tr

ENTRIES = Table("entry", (str,) * 5)


def rescue(remains: Remains, target: Path) -> Account:
    """Write what is left as a new glossary."""
    rows = remains.whole_rows(ENTRIES)
    Glossary(target, UNDETERMINED, UNDETERMINED, create=True).close()
    with explained(target), closing(sqlite3.connect(target)) as connection, connection:
        insert = "INSERT OR IGNORE INTO entry VALUES (?, ?, ?, ?, ?)"
        rescued = connection.executemany(insert, (row.values for row in rows)).rowcount
    total = None if ENTRIES in remains.flawed else rescued
    notes = [tr("Others may be lost.")] if total is None else []
    if not all(row.is_current for row in rows):
        notes.append(tr("Some that had been deleted or changed may be back."))
    summary = counted(rescued, "{n} entry was rescued.", "{n} entries were rescued.")
    return Account(rescued, total, summary, notes)
