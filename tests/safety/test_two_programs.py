"""Real second processes on one project or memory."""

import shutil
import sqlite3
import subprocess
import sys
import time
from contextlib import closing, nullcontext
from subprocess import PIPE

import pytest

from benchmarks.kills.jobs import Confirming, expect_sound, unit
from euramis_desk.errors import StorageError
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.open import open_memory
from euramis_desk.project.cell_edits import retype
from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.project.edit import Place
from euramis_desk.project.project import Project
from euramis_desk.storage import database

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
        project.path.read_bytes()  # as a file dialog does, which releases SQLite's lock on POSIX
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
    door = Unit({"en": Variant("door"), "de": Variant("Tor")})
    with open_memory(tmp_path / "m.edtm", create=True, interactive=True) as memory:
        with closing(sqlite3.connect(tmp_path / "m.edtm", isolation_level=None)) as other:
            other.execute("BEGIN IMMEDIATE")
            with pytest.raises(StorageError, match=r"m\.edtm: is in use"):
                memory.confirm(door)
        memory.confirm(door)
        assert len(memory) == 1


HOLDER = """
import sys, pathlib
from benchmarks.kills.jobs import Confirming
from euramis_desk.storage import database
database.FLUSH_SECONDS = 600
with Confirming().open(pathlib.Path(sys.argv[1])) as memory:
    Confirming().step(memory, 1)
    memory.store.database.flush()
    memory.store.database._renew_spare()
    print(flush=True)
    input()
"""


def test_a_memory_that_is_overwritten_under_two_programs_keeps_the_work_of_both(
    pytestconfig, tmp_path, monkeypatch
):
    """On Windows, the first to notice cannot delete the log, and must not go on with it."""
    monkeypatch.setattr(database, "FLUSH_SECONDS", 600)
    job, path, theirs = Confirming(), tmp_path / "m.edtm", tmp_path / "theirs"
    job.create(path)
    with open_memory(shutil.copyfile(path, theirs)) as memory:
        memory.add(map(unit, range(3, 300)), origin="theirs")
    command = [sys.executable, "-c", HOLDER, path]
    with job.open(path) as memory:
        job.step(memory, 0)
        with subprocess.Popen(command, cwd=pytestconfig.rootpath, stdin=PIPE, stdout=PIPE) as other:
            other.stdout.readline()
            assert len(memory) == 2
            shutil.copyfile(theirs, path)
            with pytest.raises(StorageError, match="is in use") if sys.platform == "win32" else nullcontext():
                assert len(memory) == 297
            other.communicate(b"\n")
        job.step(memory, 2)
    job.check(list(tmp_path.glob("*.edtm")), range(300))


CONFIRMER = """
import sys
from benchmarks.kills.jobs import unit
from euramis_desk.memory.open import open_memory
from euramis_desk.storage import database, notices

database.FLUSH_SECONDS = 0.01
with notices.listening(print), open_memory(sys.argv[1]) as memory:
    for number in range(int(sys.argv[2]), int(sys.argv[3])):
        memory.confirm(unit(number))
        assert memory.get(len(memory))
"""


def test_three_programs_that_write_and_flush_without_pause_raise_no_alarm(tmp_path, pytestconfig):
    open_memory(path := tmp_path / "m.edtm", create=True).close()
    commands = ([sys.executable, "-c", CONFIRMER, path, str(n), str(n + 400)] for n in (0, 400, 800))
    programs = [
        subprocess.Popen(each, cwd=pytestconfig.rootpath, stdout=subprocess.PIPE) for each in commands
    ]
    assert [(each.communicate()[0], each.returncode) for each in programs] == [(b"", 0)] * 3
    assert list(tmp_path.iterdir()) == [path]
    Confirming().check([path], range(1200))
    expect_sound(path)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows lets nobody rename an open file")
def test_a_memory_is_renamed_under_two_programs(tmp_path, pytestconfig):
    with open_memory(path := tmp_path / "m.edtm", create=True) as memory:
        command = [sys.executable, "-c", CONFIRMER, path, "0", "400"]
        with subprocess.Popen(command, cwd=pytestconfig.rootpath, stdout=subprocess.DEVNULL) as other:
            while not len(memory) and other.poll() is None:
                time.sleep(0.005)
            new = path.rename(tmp_path / "new.edtm")
            for number in range(400, 500):
                memory.confirm(unit(number))
    assert (other.returncode, list(tmp_path.iterdir())) == (0, [new])
    Confirming().check([new], range(500))
    expect_sound(new)
