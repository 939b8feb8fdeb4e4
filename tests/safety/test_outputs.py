"""An output replaces only its own kind, is whole or absent, and leaves nothing beside it."""

import gc
import gzip
import os
import shutil
import sqlite3
import subprocess
import sys
import threading
import time
import zipfile
from contextlib import closing, suppress
from pathlib import Path

import pytest

from euramis_desk import atomic, drafts
from euramis_desk.atomic import replacing
from euramis_desk.errors import StorageError
from euramis_desk.file_kinds import FileKind, kind_of
from euramis_desk.formats.catalog import FORMATS
from euramis_desk.formats.registry import read_units, write_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.open import open_memory
from euramis_desk.phrases import glossary
from euramis_desk.translate.analysis import analyze
from euramis_desk.translate.analysis_export import export_analysis
from euramis_desk.translate.job import Sides, read_job

from .test_surroundings import room_for

TESTS = Path(__file__).parent.parent
posix = pytest.mark.skipif(os.name != "posix", reason="uses POSIX links, pipes and limits")


def database(path, application_id=0):
    with closing(sqlite3.connect(path)) as file:
        file.execute(f"PRAGMA application_id = {application_id}")
        file.execute("CREATE TABLE notes (text)")


def archive(path, *names):
    with zipfile.ZipFile(path, "w") as file:
        for name in names:
            file.writestr(name, "<a/>")


MAKERS = {
    FileKind.PROJECT: lambda path: shutil.copyfile(TESTS / "project/format-1.edesk", path),
    FileKind.MEMORY: lambda path: shutil.copyfile(TESTS / "memory/format-1.edtm", path),
    FileKind.GLOSSARY: lambda path: database(path, glossary.SCHEMA.application_id),
    FileKind.MODEL: lambda path: shutil.copyfile(TESTS / "modernize/format-1.edmodel", path),
    FileKind.DATABASE: database,
    FileKind.WORD: lambda path: archive(path, "word/document.xml"),
    FileKind.WORKBOOK: lambda path: archive(path, "xl/workbook.xml"),
    FileKind.OPEN_DOCUMENT: lambda path: archive(path, "content.xml"),
    FileKind.ARCHIVE: lambda path: path.write_bytes(gzip.compress(b"letters")),
    FileKind.PDF: lambda path: path.write_bytes(b"%PDF-1.4\n"),
    FileKind.RICH_TEXT: lambda path: path.write_bytes(rb"{\rtf1 A letter}"),
    FileKind.TEXT: lambda path: path.write_text("Ein Brief für Sie", "utf-16"),
    FileKind.OTHER: lambda path: path.write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\x08\x06"),
}


def write(path, kind=None):
    with replacing(path, kind) as draft:
        draft.write_text("new")


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.fixture
def work(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("pairs.tsv").write_text("en\tde\nThe well is dry.\tDer Brunnen ist trocken.\n")
    Path("en.txt").write_text("The well is dry.\n")
    Path("de.txt").write_text("Der Brunnen ist trocken.\n")
    return tmp_path


@pytest.mark.parametrize("existing", MAKERS)
def test_a_file_is_replaced_only_by_its_own_kind(tmp_path, existing):
    MAKERS[existing](path := tmp_path / "work.bak")
    before = path.read_bytes()
    for kind in MAKERS.keys() - {existing}:
        with pytest.raises(StorageError, match=f"work.bak: is {existing.value}"):
            write(path, kind)
    assert (path.read_bytes(), names_in(tmp_path)) == (before, ["work.bak"])
    write(path, existing)
    assert path.read_text() == "new"


@pytest.mark.parametrize("name", ["a.edesk", "a.EDTM", "a.edgl", "a.edmodel"])
def test_our_suffixes_are_not_given_to_other_content(tmp_path, name):
    with pytest.raises(StorageError, match="is named like a"):
        write(tmp_path / name)
    assert names_in(tmp_path) == []


@pytest.mark.parametrize("kind", MAKERS)
def test_an_empty_file_is_a_placeholder(tmp_path, kind):
    (tmp_path / "out.bak").write_text("\n")
    write(tmp_path / "out.bak", kind)
    assert (tmp_path / "out.bak").read_text() == "new"


def test_a_memory_that_takes_the_name_meanwhile_survives(tmp_path):
    with pytest.raises(StorageError, match="is a memory"), replacing(tmp_path / "out"):
        MAKERS[FileKind.MEMORY](tmp_path / "out")
    assert kind_of(tmp_path / "out") is FileKind.MEMORY


# None of the inputs exists, so the refusal comes before anything is read.
WRITING = [
    "train none.tsv -o",
    "align none.txt none.txt --format edesk -o",
    "convert none.tmx --format tsv",
    "modernize none.txt --tokens -o",
    "translate none.txt --format edesk -o",
    "analyze none.txt --tm none.tmx -o",
    "glossary none.tmx --format csv -o",
    "tm export none.edtm --format xlsx",
    "tm extract none.edtm one",
    "tm expand none.edtm -o",
]


@pytest.mark.parametrize("line", WRITING)
def test_a_command_refuses_its_output_before_it_begins(euramis, work, line):
    MAKERS[FileKind.GLOSSARY](work / "terms")
    (work / "kept").touch(0o444)
    for name, cause in (("terms", "is a glossary"), ("kept", "is write-protected"), ("no/a", "cannot be")):
        outcome = euramis(*line.split(), name)
        assert (outcome.status, f"{Path(name)}: {cause}" in outcome.err) == (1, True), outcome.err


@pytest.mark.parametrize("name", ["a.tmx", "a.xlsx", "a.edesk", "a.beads", "a.xml"])
def test_an_export_replaces_an_earlier_one_unless_that_is_write_protected(euramis, work, name):
    line = ["align", "en.txt", "de.txt", "--langs", "en,de", "-o", name]
    assert [euramis(*line).status, euramis(*line).status] == [0, 0]
    (work / name).chmod(0o444)
    assert "is write-protected" in euramis(*line).err


def test_a_project_does_not_so_much_as_touch_a_memory(work):
    MAKERS[FileKind.MEMORY](path := work / "a.edesk")
    before = path.read_bytes()
    with pytest.raises(StorageError, match="is a memory"):
        write_units(path, read_units(work / "pairs.tsv"))
    assert path.read_bytes() == before


@posix
def test_a_link_is_written_through(tmp_path):
    (tmp_path / "shared").mkdir()
    (link := tmp_path / "out.txt").symlink_to("shared/real.txt")
    write(link)
    assert (link.is_symlink(), (tmp_path / "shared/real.txt").read_text()) == (True, "new")
    (loop := tmp_path / "loop").symlink_to("loop")
    with pytest.raises(StorageError, match="symbolic links"):
        write(loop)


@posix
def test_a_pipe_is_given_the_content(tmp_path):
    os.mkfifo(pipe := tmp_path / "out.txt")
    with pytest.raises(StorageError, match="cannot hold a project"):
        write(pipe, FileKind.PROJECT)
    (writer := threading.Thread(target=write, args=[pipe])).start()
    assert (pipe.read_text(), pipe.is_fifo()) == ("new", True)
    writer.join()


@posix
def test_the_folder_is_synced_after_the_renaming(tmp_path, monkeypatch):
    synced = []
    path = tmp_path / "out.txt"
    monkeypatch.setattr(os, "fsync", lambda file: synced.append((os.fstat(file).st_ino, path.exists())))
    write(path)
    assert synced == [(path.stat().st_ino, False), (tmp_path.stat().st_ino, True)]


def test_on_windows_an_output_waits_a_moment_for_a_program_that_has_it_open(tmp_path, monkeypatch):
    def replace(draft, target, usual=Path.replace):
        if not reader.closed:
            raise PermissionError
        usual(draft, target)

    if sys.platform != "win32":
        monkeypatch.setattr(atomic, "_IS_WINDOWS", True)
        monkeypatch.setattr(Path, "replace", replace)
    (path := tmp_path / "out.txt").write_text("old")
    with path.open() as reader:
        monkeypatch.setattr(time, "sleep", lambda _: None)
        with pytest.raises(StorageError, match=r"out\.txt: cannot be replaced: it is open in another"):
            write(path)
        assert (reader.read(), names_in(tmp_path)) == ("old", ["out.txt"])
        monkeypatch.setattr(time, "sleep", lambda _: reader.close())
        write(path)
    assert path.read_text() == "new"


WRITER = """
import sys, pathlib
from euramis_desk.atomic import replacing
with replacing(pathlib.Path(sys.argv[1])) as draft:
    pathlib.Path(f"{draft}-wal").touch()
    print(flush=True)
    input()
"""


def test_a_draft_is_cleared_once_its_writer_is_dead(tmp_path):
    command = [sys.executable, "-c", WRITER, tmp_path / "slow.txt"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        hidden = names_in(tmp_path)
        for name in hidden:
            os.utime(tmp_path / name, (0, 0))  # however long it has been idle
        write(tmp_path / "out.txt")
        assert names_in(tmp_path) == [*hidden, "out.txt"]
        for name in hidden:
            os.utime(tmp_path / name)
        process.kill()
    write(tmp_path / "out.txt")
    assert (len(hidden), names_in(tmp_path)) == (3, ["out.txt"])


def test_drafts_without_a_lock_are_cleared_by_age_and_other_files_stay(tmp_path):
    old = [".0123456789ab.part", ".0123456789ab.part-journal", ".ba9876543210.part-wal"]
    others = ["film.mp4.part", ".notes.part", "0123456789ab.part", ".0123456789ab.part.txt"]
    for name in old + others:
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (0, 0))
    fresh = [".aaaaaaaaaaaa.part", ".bbbbbbbbbbbb.part", ".bbbbbbbbbbbb.part-lock"]
    for name in fresh:
        (tmp_path / name).write_text("Euramis Desk on 'another computer'")
    write(tmp_path / "out.txt")
    assert names_in(tmp_path) == sorted([*others, *fresh, "out.txt"])


def test_a_large_folder_is_not_listed_for_each_file(tmp_path, monkeypatch):
    listed, listdir = [], os.listdir
    monkeypatch.setattr(drafts, "_MANY_FILES", 3)
    monkeypatch.setattr(os, "listdir", lambda folder: listed.append(folder) or listdir(folder))
    for number in range(20):
        write(tmp_path / f"{number}.txt")
    assert len(listed) == 5


@posix
@pytest.mark.parametrize("format", [each.name for each in FORMATS if each.writable and each.name != "edesk"])
def test_wherever_the_room_ends_an_export_is_whole_or_refused(tmp_path, format):
    """A file that is left open fails again when it is collected, which pytest reports."""
    units = [Unit({"en": Variant(f"Well {n}"), "de": Variant(f"Brunnen {n}")}, "en") for n in range(150)]
    whole, path = tmp_path / "whole", tmp_path / "out"
    write_units(whole, units, ["en", "de"], format=format)
    outcomes = set()
    for room in range(500, 90_000, 1500 if format == "xlsx" else 20_000):
        with room_for(room), suppress(StorageError):
            write_units(path, units, ["en", "de"], format=format)
        outcomes.add(path.exists())
        if path.exists():
            assert path.read_bytes() == whole.read_bytes() or len(list(read_units(path))) == len(units)
            break
    gc.collect()
    assert (outcomes, names_in(tmp_path)) == ({False, True}, ["out", "whole"])


@posix
def test_an_analysis_that_finds_no_room_is_one_message(euramis, work):
    euramis("tm", "import", "m.edtm", "pairs.tsv")
    with open_memory(work / "m.edtm") as memory:
        job = read_job(work / "en.txt", ["en", "de"])
        analysis = analyze(job.header, job.rows, Sides(), Lookup([memory], "en", "de"))
    for room in range(500, 5000, 500):
        with room_for(room), pytest.raises(StorageError, match=r"a\.xlsx: cannot be written"):
            export_analysis(work / "a.xlsx", analysis)
    gc.collect()
