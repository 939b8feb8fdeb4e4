import pytest

from euramis_desk.formats.registry import read_units
from euramis_desk.memory.open import open_memory
from euramis_desk.phrases.glossary import Entry, Glossary
from euramis_desk.project.project import Project
from euramis_desk.salvage import salvage
from tests.salvage.damage import (
    cut,
    make_memory,
    make_project,
    page_with,
    records,
    rows,
    run_sql,
    sentence,
    zero,
)

MAKERS = {".edtm": make_memory, ".edesk": make_project}


def test_8_kb_cut_off_a_memory_cost_few_of_its_5000_units(euramis, tmp_path):
    path, out = make_memory(tmp_path / "cut.edtm", 5000), tmp_path / "out.edtm"
    held = records(path)
    cut(path, 8192)
    content = path.read_bytes()
    outcome = euramis("convert", path, out, "--salvage")
    found = records(out)
    assert 4950 < len(found) < 5000
    assert all(held[id] == record for id, record in found.items())
    assert outcome.out == f"{out}: {len(found):,} units written\n"
    assert outcome.err == f"warning: {path}: is damaged. {len(found):,} of about 5,000 units were rescued.\n"
    assert (path.read_bytes(), sorted(tmp_path.iterdir())) == (content, [path, out])
    with open_memory(out) as memory:
        assert [origin.name for origin in memory.origins()] == ["first.tmx", "second.tmx"]


@pytest.mark.parametrize("suffix", MAKERS)
@pytest.mark.parametrize("output", ["out.edtm", "out.edesk", "out.tmx"])
@pytest.mark.parametrize("is_first_page", [False, True])
def test_the_refusal_names_the_option_which_writes_any_format(
    euramis, tmp_path, suffix, output, is_first_page
):
    path, out = MAKERS[suffix](tmp_path / f"in{suffix}", 300), tmp_path / output
    zero(path, 1 if is_first_page else page_with(path, sentence("de", 200)))
    refusal = euramis("convert", path, out)
    assert (refusal.status, "is damaged" in refusal.err, "--salvage" in refusal.err) == (1, True, True)
    assert not out.exists()
    outcome = euramis("convert", path, out, "--salvage")
    assert (outcome.status, "were rescued" in outcome.err) == (0, True)
    assert all(line.startswith((f"warning: {path}", f"warning: {out}")) for line in outcome.err.splitlines())
    euramis("convert", out, tmp_path / "back.tmx")
    assert len(list(read_units(tmp_path / "back.tmx"))) > 250


def test_a_rescued_project_keeps_its_settings(euramis, tmp_path):
    path = make_project(tmp_path / "in.edesk", 300)
    cut(path, 5000)
    euramis("convert", path, tmp_path / "out.edesk", "--salvage")
    with Project(tmp_path / "out.edesk") as project:
        assert project.view == {"view": "translate", "top": 7}


def test_an_import_adds_what_is_rescued_in_the_chosen_languages(euramis, tmp_path):
    path, into = make_memory(tmp_path / "in.edtm", 300), make_memory(tmp_path / "into.edtm", 10)
    zero(path, page_with(path, sentence("de", 200)))
    assert "--salvage" in euramis("tm", "import", into, path).err
    assert (
        f"{path}: has no unit in en and fr"
        in euramis("tm", "import", into, path, "--salvage", "--langs", "en,fr").err
    )
    outcome = euramis("tm", "import", into, path, "--salvage")
    assert outcome.out == f"in.edtm: {len(records(into)) - 10} added, 10 already present, 0 skipped\n"
    assert f"{len(records(into))} of about 300 units" in outcome.err


@pytest.mark.parametrize(("suffix", "read"), [(".edtm", records), (".edesk", rows)])
def test_a_sound_file_is_converted_as_without_the_option(euramis, tmp_path, suffix, read):
    path, out = MAKERS[suffix](tmp_path / f"in{suffix}", 200), tmp_path / f"out{suffix}"
    plain = euramis("convert", path, out), read(out)
    out.unlink()
    assert (euramis("convert", path, out, "--salvage"), read(out)) == plain


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ("PRAGMA user_version = 99", "saved by a newer"),
        ("PRAGMA application_id = 7", "is not a Euramis Desk"),
    ],
)
def test_a_sound_file_that_is_not_for_this_version_is_still_refused(euramis, tmp_path, change, cause):
    path = make_memory(tmp_path / "in.edtm", 4)
    run_sql(path, change)
    assert cause in euramis("convert", path, tmp_path / "out.tmx", "--salvage").err


def test_a_glossary_keeps_its_order(tmp_path):
    path, entries = (
        tmp_path / "in.edgl",
        [Entry(f"door {n}", f"Tür {n}", f"note {n}") for n in range(900, 0, -1)],
    )
    with Glossary(path, "en", "de", create=True) as glossary:
        glossary.change(added=entries)
    zero(path, page_with(path, "note 450"))
    account = salvage(path, tmp_path / "out.edgl")
    with Glossary(tmp_path / "out.edgl", "en", "de") as glossary:
        found = glossary.entries()
    assert found == [entry for entry in entries if entry in found]
    assert (len(found) > 750, account.summary) == (True, f"{len(found)} entries were rescued.")
    assert account.notes == ["Others may be lost."]


@pytest.mark.parametrize("missing", [1, 100, 512])
@pytest.mark.parametrize("suffix", [".edesk", ".edtm"])
def test_a_file_that_lacks_its_last_few_bytes_is_rescued(euramis, tmp_path, suffix, missing):
    table, path = tmp_path / "rows.tsv", tmp_path / f"cut{suffix}"
    table.write_text("en\tde\n" + "".join(f"Gate {n} is shut.\tTor {n} ist zu.\n" for n in range(1000)))
    euramis("convert", table, path)
    path.write_bytes(path.read_bytes()[:-missing])
    outcome = euramis("convert", path, tmp_path / "out.tsv", "--salvage")
    assert (outcome.status, "is damaged" in outcome.err) == (0, True)
    assert len((tmp_path / "out.tsv").read_text().splitlines()) > 950
