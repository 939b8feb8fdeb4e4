"""What is stored, on the server and on each computer, stays usable."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from unittest.mock import Mock

import pytest

from euramis_desk.errors import InputError
from euramis_desk.folders import HOME_VARIABLE
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.copy import Copy
from euramis_desk.memory.server.levels import Level
from euramis_desk.memory.server.open import copy_path
from euramis_desk.memory.server.status import Choice
from tests.local_server import ADMIN

HERE = Path(__file__).parent


def test_a_copy_and_a_server_of_format_1_go_on_working(team, home, synchronized, monkeypatch):
    team.psql(ADMIN).execute((HERE / "format-1.sql").read_text("utf-8"))
    monkeypatch.setenv(HOME_VARIABLE, str(home / "ann"))
    shutil.copy(HERE / "format-1.copy", copy_path(Address.parse(team.url("ann", "legal"))))
    ann, bob = team.open("ann", "legal"), team.open("bob", "legal")
    (clash,) = ann.store.copy.clashes()
    ann.store.settle(clash, Choice.MINE)
    assert synchronized(bob, ann) == ["Die Hütte ist offen.", "Sie ist belegt.", "Hunde bleiben draußen."]


def test_a_copy_and_a_password_are_looked_for_where_they_were_put():
    address = Address.parse("postgresql://ann@db.example.org:5433/team?sslmode=require#legal")
    assert (copy_path(address).name, address.account) == (
        "legal 05f75002df32c427.copy",
        "ann@db.example.org:5433",
    )


def test_a_newer_copy_is_refused(tmp_path):
    path = shutil.copy(HERE / "format-1.copy", tmp_path)
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("UPDATE copy_format SET version = 99")
    with pytest.raises(InputError, match="newer Euramis Desk"):
        Copy(Path(path), Address("ann", "db.example.org", "team"))


def test_a_newer_memory_is_refused_and_hides_no_other(team, unit):
    monitor = Mock()
    team.open("ann").add([unit("One", "Eins")], origin="first")
    with team.catalog() as catalog:
        catalog.create("german", Level.VIRTUAL, members=["ann"])
        team.psql("ann").execute("UPDATE tm_ann.memory SET format = 99; ALTER TABLE tm_ann.memory DROP level")
        assert [one.name for one in catalog.memories(monitor)] == ["bob", "german", "mia"]
    assert "ann: was made by a newer Euramis Desk" in monitor.warn.call_args.args[0]
    for name in ("ann", "german"):
        with pytest.raises(InputError, match="newer Euramis Desk"):
            team.open("bob", name)
