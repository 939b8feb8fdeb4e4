"""The history: whole earlier states in the project's file."""

import json
import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from euramis_desk.errors import InputError, StorageError
from euramis_desk.project import cell_edits, history, row_edits
from euramis_desk.project.cells import Cell, Original, Status
from euramis_desk.project.comparison import differences, summary
from euramis_desk.project.edit import Place
from euramis_desk.project.history import State
from euramis_desk.project.project import Project
from euramis_desk.project.search import Query, replace_all

NOW = datetime(2027, 3, 15, 12, tzinfo=UTC)
TEN = [f"s{n}|t{n}" for n in range(10)]


def type_into(project, text, row=0):
    project.apply(cell_edits.retype(project, Place(row, 1), text, 0))


@pytest.fixture
def past(lines):
    return lambda project: [(one.description, lines(project.as_of(one.version))) for one in project.history()]


def test_a_state_is_kept_on_opening_unless_it_is_the_newest_already(make, past):
    with make("a|A") as project:
        type_into(project, "B")
    for _ in range(2):
        Project(project.path).close()
    with Project(project.path, read_only=True) as project:
        assert past(project) == [("on opening", ["a|A"]), ("on opening", ["a|B"])]


def test_a_state_is_kept_at_intervals(make, past, monkeypatch):
    project = make("a|A")
    type_into(project, "B")
    type_into(project, "C")
    monkeypatch.setattr(history, "INTERVAL_SECONDS", 0)
    type_into(project, "D")
    assert past(project) == [("on opening", ["a|A"]), ("during work", ["a|C"])]


def test_a_state_is_kept_before_a_bulk_edit_whether_or_not_it_says_so(make, past, lines):
    project = make(*TEN)
    type_into(project, "typed")
    typed = lines(project)
    project.apply(row_edits.set_status(project, range(10), Status.REVIEWED))
    project.apply(replace_all(project, Query("t9"), "nine")[0])
    replaced = lines(project)
    project.apply(row_edits.delete_rows(project, Place(0, 0), range(6)))
    project.undo()
    assert past(project) == [
        ("on opening", TEN),
        ("before replacing all", typed),
        ("before deleting rows", replaced),
    ]


def test_a_project_that_is_replaced_stays_in_the_history_with_its_document(make, past):
    header = make("a|A").header
    path, documents = make("x|X").path.with_stem("job"), [Original(f"{n}.txt", bytes([n])) for n in (1, 2, 1)]
    for number, document in enumerate(documents):
        Project.create(path, header, [(Cell("a"), Cell(str(number)))], document).close()
    with Project(path, read_only=True) as project:
        assert past(project) == [("before the project was replaced", [f"a|{n}"]) for n in (0, 1)]
        assert [project.as_of(1).original(), project.as_of(2).original(), project.original()] == documents
        with pytest.raises(InputError, match="has no version 3"):
            project.as_of(3)


@pytest.mark.parametrize("end", [b"", bytes(8192)], ids=["cut", "zeroed"])
def test_a_damaged_project_is_not_replaced(make, end):
    project = make(*TEN * 100)
    project.close()
    project.path.write_bytes(cut := project.path.read_bytes()[:-8192] + end)
    with pytest.raises(StorageError, match="damaged"):
        Project.create(project.path, project.header, [(Cell("a"), Cell("A"))])
    assert project.path.read_bytes() == cut


def test_save_as_takes_the_history_along_and_keeps_what_it_replaces(make, past, lines):
    (other := make("other|anders")).close()
    project = make("a|A")
    type_into(project, "B")
    project.save_as(other.path)
    assert lines(project) == ["a|B"]
    assert sorted(past(project)) == [
        ("before the project was replaced", ["other|anders"]),
        ("on opening", ["a|A"]),
    ]


def test_states_go_when_they_exceed_their_room_and_take_their_text_with_them(make, monkeypatch, lines):
    monkeypatch.setattr(history, "MOST_BYTES", 100_000)
    monkeypatch.setattr(history, "INTERVAL_SECONDS", 0)
    project = make("a|A")
    for number in range(30):
        type_into(project, f"{number:02} " * 5000)
    kept = [project.as_of(state.version).cell(0, 1).text[:2] for state in project.history()]
    assert kept == ["23", "24", "25", "26", "27", "28"]
    project.close()
    with closing(sqlite3.connect(project.path)) as connection:
        assert connection.execute("SELECT count(*) FROM chunk_text").fetchone() == (len(kept) + 2,)
    assert project.path.stat().st_size < 200_000


@given(
    st.lists(st.tuples(st.integers(0, 400 * 86400) | st.integers(0, 3 * 86400), st.booleans()), max_size=300)
)
def test_thinning_keeps_the_recent_and_something_of_every_month(ages):
    states = [
        State(number, NOW - timedelta(seconds=age), "before clearing" if is_bulk else history.WORKING)
        for number, (age, is_bulk) in enumerate(sorted(ages, reverse=True))
    ]
    kept = history.thinned(states, NOW)
    assert kept == sorted(kept)
    assert len(kept) <= history.MOST_STATES
    assert kept[-3:] == states[-3:]
    if len(kept) < history.MOST_STATES:
        assert {f"{state.date:%Y-%m}" for state in kept} == {f"{state.date:%Y-%m}" for state in states}
        due = [one for one in states if NOW - one.date <= timedelta(days=1 if one.is_routine else 30)]
        assert set(due) <= set(kept)


def test_a_year_of_daily_work_leaves_few_states():
    states = []
    for step in range(365 * 12):
        now = NOW + timedelta(days=step // 12, minutes=10 * (step % 12))
        states = history.thinned([*states, State(step, now, history.WORKING)], now)
    assert 40 < len(states) < 70


def test_the_differences_are_the_rows_that_changed(make):
    project = make(*TEN)
    type_into(project, "new", row=2)
    project.apply(row_edits.delete_rows(project, Place(0, 0), range(6, 7)))
    project.apply(row_edits.set_status(project, range(1), Status.CONFIRMED))
    earlier = project.as_of(1)
    found = [
        (row, *([cell.text for cell in side] for side in sides))
        for row, *sides in differences(earlier, project)
    ]
    assert found == [(2, ["s2", "t2"], ["s2", "new"]), (6, ["s6", "t6"], [])]
    assert summary(earlier, project) == "the text of 2 rows, 1 confirmation"


def test_the_command_lists_and_restores_what_an_output_replaced(euramis, tmp_path, lines):
    source, target, path = tmp_path / "a.en.txt", tmp_path / "a.de.txt", tmp_path / "a.edesk"
    source.write_text("The hut is open.")
    target.write_text("Die Hütte ist offen.", "utf-8")
    align = ("align", source, target, "--langs", "en,de", "-o", path)
    euramis(*align)
    assert euramis("history", path, "--json")[:2] == (0, "")
    with Project(path) as project:
        type_into(project, "Mein Werk.")
    assert euramis(*align).status == 0
    first, last = map(json.loads, euramis("history", path, "--json").out.splitlines())
    assert (first["version"], last["version"], last["reason"]) == (1, 2, "before the project was replaced")
    assert abs(datetime.fromisoformat(last["date"]) - datetime.now(UTC)) < timedelta(hours=1)
    assert "what differs: the text of 1 row" in euramis("history", path).out.splitlines()[1]
    for output in (tmp_path / "back.edesk", path):
        assert euramis("history", path, "--restore", 2, "-o", output).status == 0
        with Project(output, read_only=True) as project:
            assert lines(project) == ["The hut is open.|Mein Werk."]
    assert euramis("history", path, "--restore", 2).status == 2
    assert euramis("history", path, "--restore", 2, "-o", tmp_path / "no.docx").status == 2


def test_a_copy_for_a_client_holds_nothing_earlier_and_no_path(make, euramis, tmp_path, lines):
    project = make("a|a rude first draft")
    project.remember(view="translate", memories=["/private/rates.edtm"])
    type_into(project, "polite")
    copy = tmp_path / "client.edesk"
    assert euramis("history", project.path, "--omit", "-o", copy).status == 0
    assert b"rude" not in copy.read_bytes()
    assert b"private" not in copy.read_bytes()
    assert "needs a new name" in euramis("history", project.path, "--omit", "-o", copy).err
    with Project(copy, read_only=True) as handed:
        assert (lines(handed), handed.history(), handed.view) == (["a|polite"], [], {"view": "translate"})
