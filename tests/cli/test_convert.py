import json
from dataclasses import replace

import pytest

from euramis_desk.project.cells import Basis, Cell, Column, Header, Origin, Original, Role, Status
from euramis_desk.project.project import Project

PAIRS = "The door\tDie Tür\nA key 😀\tEin Schlüssel\n"


@pytest.fixture
def bitext(tmp_path):
    path = tmp_path / "пары 1.tsv"
    path.write_text(PAIRS, "utf-8")
    return path


@pytest.mark.parametrize("suffix", [".tmx", ".xlf", ".txt", ".csv", ".xlsx", ".edesk", ".edtm"])
def test_there_and_back(euramis, bitext, suffix):
    middle, back = bitext.with_suffix(suffix), bitext.with_name("back.tsv")
    assert euramis("convert", bitext, middle, "--langs", "en,de") == (0, f"{middle}: 2 units written\n", "")
    assert euramis("convert", middle, back).status == 0
    assert back.read_text("utf-8") == PAIRS
    assert euramis("convert", middle, back, "--langs", "de,en").status == 0
    assert back.read_text("utf-8").startswith("Die Tür\tThe door\n")
    refusal = euramis("convert", middle, back, "--langs", "en,fr")
    assert (refusal.status, "its languages are en, de" in refusal.err) == (1, True)


def test_a_memory_is_added_to(euramis, bitext):
    memory, back = bitext.with_suffix(".edtm"), bitext.with_name("back.tsv")
    euramis("convert", bitext, memory, "--langs", "en,de")
    bitext.write_text("A lock\tEin Schloss\n")
    euramis("convert", bitext, memory, "--langs", "en,de")
    euramis("convert", memory, back)
    assert back.read_text("utf-8") == PAIRS + "A lock\tEin Schloss\n"


def test_the_input_is_never_overwritten(euramis, bitext):
    assert "is also an input" in euramis("convert", bitext, bitext).err


@pytest.mark.parametrize("name", ["out.tmx", "out.edtm"])
def test_a_broken_file_leaves_nothing_unless_salvaged(euramis, bitext, name):
    bitext.write_text(PAIRS + "a\tb\tc\n", "utf-8")
    arguments = ("convert", bitext, bitext.with_name(name), "--langs", "en,de")
    refusal = euramis(*arguments)
    assert (refusal.status, "line 3" in refusal.err, "--salvage" in refusal.err) == (1, True, True)
    assert list(bitext.parent.iterdir()) == [bitext]
    assert "2 units written" in euramis(*arguments, "--salvage").out


def test_choices_are_options(euramis, bitext):
    bitext.write_bytes("čaj\tthé\ttea\n".encode("cp852"))
    out = bitext.with_name("out")
    euramis(
        "convert",
        bitext,
        out,
        "--langs",
        "en,cs",
        "--columns",
        "3,1",
        "--encoding",
        "cp852",
        "--format",
        "tsv",
    )
    assert out.read_text("utf-8") == "tea\tčaj\n"


def test_an_unknown_suffix_lists_the_known(euramis, bitext):
    assert ".tmx, .xlf" in euramis("convert", bitext, bitext.with_suffix(".doc")).err


@pytest.mark.parametrize(("languages", "is_kept"), [("en,de", True), ("de,en", False)])
def test_a_projects_original_goes_with_its_source(euramis, tmp_path, languages, is_kept):
    header = Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)))
    original = Original("door.txt", b"The door\r\n", "utf-8")
    Project.create(tmp_path / "a.edesk", header, [(Cell("The door"), Cell("Die Tür"))], original).close()
    assert euramis("convert", tmp_path / "a.edesk", tmp_path / "b.edesk", "--langs", languages).status == 0
    with Project(tmp_path / "b.edesk") as copy:
        assert copy.original() == (original if is_kept else None)


def test_an_empty_file_does_not_replace_a_project(euramis, bitext):
    project = bitext.with_suffix(".edesk")
    euramis("convert", bitext, project, "--langs", "en,de")
    before = project.read_bytes()
    bitext.write_text("")
    assert "needs two languages" in euramis("convert", bitext, project).err
    assert project.read_bytes() == before


@pytest.mark.parametrize("suffix", [".edesk", ".tmx"])
def test_an_unconfirmed_draft_does_not_pass_as_a_persons(euramis, tmp_path, suffix):
    header = Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)))
    draft = Cell("Entwurf", basis=Basis(Origin.FUZZY, 80))
    targets = [draft, replace(draft, status=Status.CONFIRMED), Cell("Genau", basis=Basis(Origin.EXACT, 100))]
    sources = ["The door", "A long key", "Windows"]
    Project.create(tmp_path / "a.edesk", header, zip(map(Cell, sources), targets, strict=True)).close()
    (tmp_path / "new.txt").write_text("\n".join(sources))
    euramis("convert", tmp_path / "a.edesk", tmp_path / "a.tmx")
    query = ("--input", tmp_path / "new.txt", "--langs", "en,de", "--segmented", "--json")
    lines = euramis("tm", "lookup", tmp_path / f"a{suffix}", *query).out.splitlines()
    assert [json.loads(line)["matches"][0]["score"] for line in lines] == [85, 100, 100]


@pytest.mark.parametrize("suffix", [".edesk", ".edtm"])
def test_an_export_does_not_replace_a_project_or_memory(euramis, bitext, suffix):
    work = bitext.with_suffix(suffix)
    euramis("convert", bitext, work, "--langs", "en,de")
    before = work.read_bytes()
    assert "does not replace" in euramis("convert", bitext, work, "--langs", "en,de", "--format", "tmx").err
    assert work.read_bytes() == before
