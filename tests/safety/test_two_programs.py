"""Real second processes on one project or memory."""

import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from euramis_desk.errors import StorageError
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.open import open_memory
from euramis_desk.project.cell_edits import retype
from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.project.edit import Place
from euramis_desk.project.project import Project

EURAMIS = [sys.executable, "-m", "euramis_desk.cli"]


def test_a_project_that_is_open_is_read_but_not_replaced(tmp_path):
    def convert(*files):
        return subprocess.run([*EURAMIS, "convert", *files], cwd=tmp_path, capture_output=True, text=True)

    header = Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)))
    (tmp_path / "a.tsv").write_text("en\tde\ntwo\tzwei\n")
    with Project.create(tmp_path / "a.edesk", header, [(Cell("one"), Cell("ein"))]) as project:
        project.apply(retype(project, Place(0, 1), "eins", 0))
        assert convert("a.edesk", "a.tmx").returncode == 0
        assert "<seg>eins</seg>" in (tmp_path / "a.tmx").read_text()
        result = convert("a.tsv", "a.edesk")
        assert (result.returncode, "a.edesk: is in use" in result.stderr) == (1, True)
    with Project(tmp_path / "a.edesk") as project:
        assert project.cell(0, 1).text == "eins"


def test_two_imports_at_once_are_both_whole(tmp_path):
    open_memory(tmp_path / "m.edtm", create=True).close()
    for name in "ab":
        (tmp_path / f"{name}.tsv").write_text("".join(f"{name} door {n}\tTor {n}\n" for n in range(500)))
    commands = ([*EURAMIS, "tm", "import", "m.edtm", f"{name}.tsv", "--langs", "en,de"] for name in "ab")
    imports = [subprocess.Popen(command, cwd=tmp_path) for command in commands]
    assert [each.wait() for each in imports] == [0, 0]
    with open_memory(tmp_path / "m.edtm") as memory:
        assert len(memory) == 1000


def test_a_locked_memory_is_named_and_takes_the_unit_later(tmp_path):
    unit = Unit({"en": Variant("door"), "de": Variant("Tor")})
    with open_memory(tmp_path / "m.edtm", create=True, interactive=True) as memory:
        with closing(sqlite3.connect(tmp_path / "m.edtm", isolation_level=None)) as other:
            other.execute("BEGIN IMMEDIATE")
            with pytest.raises(StorageError, match=r"m\.edtm: is in use"):
                memory.confirm(unit)
        memory.confirm(unit)
        assert len(memory) == 1
