import random
import shutil
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from euramis_desk.errors import InputError
from euramis_desk.project.cells import Cell, Original
from euramis_desk.project.column import CHUNK_CELLS
from euramis_desk.project.edit import Edit, Splice
from euramis_desk.project.project import Project
from euramis_desk.salvage import salvage
from tests.salvage import damage
from tests.salvage.damage import (
    HEADER,
    PAGE,
    cut,
    make_project,
    page_with,
    retype,
    root_of,
    rows,
    run_sql,
    sentence,
    zero,
)

COUNT = 700
AS_FIRST_WRITTEN = {cell for row in damage.table(COUNT) for cell in row}
ORIGINAL = Original("door.txt", b"The door was open.\n" * 900 + b"The end.", "utf-8")


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    path = make_project(tmp_path_factory.mktemp("sound") / "sound.edesk", COUNT, ORIGINAL)
    with Project(path) as project:
        for row, column in (3, 0), (300, 1), (301, 0):
            retype(project, row, column, f"Typed in row {row}.")
        return damage.Sound(path, project.rows())


@pytest.fixture
def path(sound, tmp_path):
    return shutil.copyfile(sound.path, tmp_path / "damaged.edesk")


def rescued(path):
    target = path.with_name("rescued.edesk")
    target.unlink(missing_ok=True)
    account = salvage(path, target)
    return account, rows(target)


def texts(table):
    return [[cell.text for cell in row] for row in table]


def lose_chunks(path, *places, history_too=True):
    """Remove the text and the summary of chunks, each given by its column and its place."""
    run_sql(path, "DELETE FROM state" if history_too else "SELECT 1")
    for column, place in places:
        id = f"(SELECT json_extract(json, '$[{column}][{place}]') FROM property WHERE name = 'order')"
        run_sql(path, f"DELETE FROM chunk WHERE id = {id}", f"DELETE FROM chunk_text WHERE id = {id}")


@settings(max_examples=30)
@given(damage.HARMS, st.integers())
def test_whatever_is_rescued_was_held_is_paired_and_is_counted(sound, path, harms, seed):
    path.write_bytes(content := damage.damaged(sound.path.read_bytes(), harms, seed))
    held = {cell for row in sound.held for cell in row}
    intact = sum(cell.text.encode() in content for cell in held)
    try:
        account, table = rescued(path)
    except InputError:
        assert intact < 2 * CHUNK_CELLS * len(harms)
    else:
        filled = [cell for row in table for cell in row if cell.text]
        found = [cell for cell in filled if not cell.note]
        assert account.rescued == len(found)
        is_verified = not any("could not be verified" in note for note in account.notes)
        assume(is_verified or "misplace" not in harms)  # or nothing tells one page of cells from another
        assert len(found) == len(set(found))
        assert len(filled) >= intact - 2 * CHUNK_CELLS * len(harms)
        is_present_state = not any("rows are those" in note or "worked out" in note for note in account.notes)
        assert set(found) <= held | (set() if is_present_state else AS_FIRST_WRITTEN)
        assert {replace(cell, note="") for cell in filled} <= held | AS_FIRST_WRITTEN
        assert all(len({cell.link for cell in row if cell.text}) < 2 for row in table)
        assert account.notes or table == sound.held
    assert path.read_bytes() == content
    assert [file.name for file in path.parent.glob("damaged*")] == [path.name]


@pytest.mark.parametrize("table", ["state", "chunk", "chunk_text", "sqlite_autoindex_property_1", None])
def test_a_lost_root_or_first_page_costs_nothing(sound, path, table):
    zero(path, root_of(path, table) if table else 1)
    account, table = rescued(path)
    assert (table, account.summary, account.notes) == (
        sound.held,
        "All 1,400 cells with text were rescued.",
        [],
    )
    with Project(path.with_name("rescued.edesk")) as project:
        assert (project.header, project.view["top"], project.original()) == (HEADER, 7, ORIGINAL)


def test_a_lost_page_of_a_chunk_costs_only_its_own_cells(sound, path):
    zero(path, page_with(path, sentence("de", 520)))
    account, table = rescued(path)
    lost = [number for number, row in enumerate(table, 1) if row != sound.held[number - 1]]
    assert 520 in lost
    assert len(lost) < 45
    assert account.notes == [f"Column 2 (German) has gaps in rows {lost[0]}–{lost[-1]}."]
    assert account.summary == f"{1400 - len(lost):,} of about 1,400 cells with text were rescued."


def test_a_small_project_outlives_the_leaves_at_its_end(tmp_path):
    path = make_project(tmp_path / "small.edesk", 120)
    content = path.read_bytes()
    zero(path, *(page_with(path, sentence(code, 1)) for code in ("en", "de")))
    assert rescued(path)[0].rescued > sum(sentence("de", n).encode() in content for n in range(121))


def test_a_changed_letter_is_noticed(path):
    text = sentence("en", 600).encode()
    path.write_bytes(path.read_bytes().replace(text, text.upper()))
    account, table = rescued(path)
    assert (table[599][0].text, account.notes) == ("", ["Column 1 (English) has a gap in row 600."])


@pytest.mark.parametrize(
    "places",
    [[(0, 0)], [(1, 1), (1, 3)], [(0, 1), (1, 3)], [(0, 5), (1, 0), (1, 2)], [(0, 0), (1, 2), (1, 3)]],
)
def test_rows_meet_again_after_gaps_of_unknown_size(sound, path, places):
    lose_chunks(path, *places)
    table = rescued(path)[1]
    assert len(table) == COUNT
    assert all(
        cell == held or not cell.text
        for pair in zip(table, sound.held, strict=True)
        for cell, held in zip(*pair, strict=True)
    )


def test_a_shifted_column_stays_shifted_after_a_gap(path):
    with Project(path) as project:
        project.apply(Edit("Shift", [Splice(1, 0, 0, [Cell()]), Splice(0, COUNT, 0, [Cell()])]))
        before = project.rows()
    lose_chunks(path, (1, 2))
    assert rescued(path)[1][400:] == before[400:]


def test_rows_lost_from_all_columns_are_not_counted_as_if_known(sound, path):
    lose_chunks(path, (0, 2), (1, 2))
    account, table = rescued(path)
    assert "how many there were is unknown" in account.summary
    assert texts(table) == [*texts(sound.held[:233]), ["", ""], *texts(sound.held[350:])]


def test_without_its_properties_the_table_is_worked_out(sound, path):
    run_sql(path, "DELETE FROM state")
    zero(path, root_of(path, "property"), root_of(path, "state"))
    account, table = rescued(path)
    assert table == sound.held
    assert all(words in " ".join(account.notes) for words in ("worked out", "guessed", "settings"))
    with Project(path.with_name("rescued.edesk")) as project:
        assert (project.header.languages, project.original()) == (["en", "de"], ORIGINAL)


def test_without_its_properties_the_newest_earlier_state_is_taken_and_named(sound, path):
    with Project(path) as project:
        retype(project, 0, 0, "Too late.")
    zero(path, root_of(path, "property"))
    account, table = rescued(path)
    assert (table, "later edits are lost" in account.notes[0]) == (sound.held, True)
    with Project(path.with_name("rescued.edesk")) as project:
        assert (project.header, project.view["top"], project.original()) == (HEADER, 7, ORIGINAL)


def test_a_project_that_was_replaced_does_not_come_back(path):
    other = ORIGINAL._replace(name="other.txt")
    table = rows(shutil.copyfile(make_project(path, 150, other), path.with_name("copy.edesk")))
    zero(path, root_of(path, "property"))
    assert rescued(path)[1] == table
    with Project(path.with_name("rescued.edesk")) as project:
        assert project.original() == other


def test_the_history_supplies_cells_that_have_not_changed_since(sound, path):
    run_sql(path, "DELETE FROM chunk_text WHERE json_lines LIKE '%Typed in row 3.%'")
    account, table = rescued(path)
    assert (table[4:], account.notes[0]) == (sound.held[4:], "Column 1 (English) has a gap in row 4.")


@pytest.mark.parametrize(("places", "count"), [([(0, 0)], 116), ([(0, 2), (1, 2)], 234)])
def test_edited_chunks_that_are_lost_come_from_the_history_and_say_so(sound, path, places, count):
    lose_chunks(path, *places, history_too=False)
    account, table = rescued(path)
    noted = {replace(cell, note="") for row in table for cell in row if "earlier state" in cell.note}
    assert (len(noted), account.rescued, noted <= AS_FIRST_WRITTEN) == (count, 1400 - count, True)
    assert [[cell.link for cell in row] for row in table] == [[n, n] for n in range(1, COUNT + 1)]
    assert account.notes[-1].startswith(f"{count} lost cells were taken from an earlier state")


def test_lost_summaries_cost_no_cell_but_are_named(sound, path):
    run_sql(path, "DELETE FROM chunk")
    account, table = rescued(path)
    assert (table, account.total) == (sound.held, 1400)
    assert account.notes == [
        "The wording of 1,400 of them could not be verified, as their checksums are lost."
    ]


def test_the_first_format_is_rescued_too(tmp_path):
    released = Path(__file__).parent.parent / "project" / "format-1.edesk"
    zero(path := shutil.copyfile(released, tmp_path / "old.edesk"), 1)
    account, table = rescued(path)
    with Project(released, read_only=True) as sound, Project(path.with_name("rescued.edesk")) as project:
        assert (table, project.header, project.original()) == (sound.rows(), sound.header, sound.original())
    assert account.is_complete


def archive():
    with ZipFile(content := BytesIO(), "w") as packed:
        packed.writestr("word/media", random.Random(1).randbytes(3 * PAGE) + b"The end.")
    return Original("door.docx", content.getvalue())


@pytest.mark.parametrize("original", [ORIGINAL, archive()], ids=["text", "archive"])
@pytest.mark.parametrize("size", [512, PAGE])
def test_an_original_that_is_not_whole_is_left_out_and_named(tmp_path, original, size):
    path = make_project(tmp_path / "a.edesk", 3, original)
    content = bytearray(path.read_bytes())
    start = (content.rindex(b"The end.") - 600) // size * size
    content[start : start + size] = bytes(size)
    path.write_bytes(content)
    account, table = rescued(path)
    assert (len(table), [note[:29] for note in account.notes]) == (3, ["The original document is lost"])
    with Project(path.with_name("rescued.edesk")) as project:
        assert project.original() is None


def test_a_cut_may_fall_inside_a_page(tmp_path):
    path = make_project(tmp_path / "a.edesk", COUNT)
    cut(path, 3 * PAGE + 1234)
    assert 1250 < rescued(path)[0].rescued < 1400
