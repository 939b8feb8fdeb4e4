from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euramis_desk.align.realign import realign
from euramis_desk.project import cell_edits
from euramis_desk.project.cells import Cell, Column, Header, Role, Status, joined
from euramis_desk.project.edit import Edit, Place, Splice
from euramis_desk.project.project import Project


@pytest.fixture
def project_of(tmp_path):
    projects = []

    def make(table, statuses=()):
        rows = [
            tuple(
                replace(joined(list(map(Cell, cell))), link=n + 1, status=dict(statuses).get(n, Status.OPEN))
                for cell in row
            )
            for n, row in enumerate(table)
        ]
        header = Header(tuple(Column("und", Role.TRANSLATION) for _ in table[0]))
        projects.append(Project.create(tmp_path / f"{len(projects)}.edesk", header, rows))
        return projects[-1]

    yield make
    for project in projects:
        project.close()


def sentences(project):
    return [tuple(cell.sentences for cell in row) for row in project.rows()]


def spoiled(table, row):
    """The table with the second cell of `row` moved into the row below."""
    first, second = map(list, table[row : row + 2])
    first[1], second[1] = [], first[1] + second[1]
    return [*table[:row], tuple(first), tuple(second), *table[row + 2 :]]


def test_it_mends_three_columns_in_one_undo_step(story, project_of):
    project = project_of(spoiled(story, 2), {0: Status.REVIEWED, 3: Status.REVIEWED})
    before = project.rows()
    project.apply(realign(project, range(len(project))))
    assert sentences(project) == story
    assert [row[1].status for row in project.rows()] == [Status.REVIEWED, *[Status.OPEN] * 5]
    assert [row[1].link for row in project.rows() if row[1].link <= 6] == [1, 2, 5, 6]
    assert len({row[0].link for row in project.rows()}) == 6
    project.undo()
    assert project.rows() == before


def test_pinned_rows_stay_even_if_they_look_wrong(story, project_of):
    project = project_of(spoiled(story, 2), {2: Status.CONFIRMED, 3: Status.CONFIRMED})
    assert realign(project, range(len(project))).splices == []
    assert realign(project, range(2, 4)).splices == []


def test_rows_outside_the_range_stay(invented, project_of):
    gold = invented(60)
    project = project_of(spoiled(spoiled(gold, 10), 40))
    project.apply(realign(project, range(38, 44)))
    assert sentences(project) == spoiled(gold, 10)


@pytest.mark.parametrize("distance", [0, 600])
def test_it_learns_from_pinned_rows(project_of, distance):
    pinned = [
        ([f"Take {word} home."], [f"Ota {sana} kotiin."])
        for word, sana in [("lemons", "hedelm"), ("apples", "omenat")] * 8
    ]
    filler = [([f"Line {n}."], [f"Rivi {n}."]) for n in range(distance)]
    for sana, expected in (("hedelm", 1), ("omenat", 0)):
        last = (["We saw apples there.", "We saw lemons there."], [f"Me naimme {sana} nyt."])
        project = project_of([*pinned, *filler, last], dict.fromkeys(range(len(pinned)), Status.CONFIRMED))
        project.apply(realign(project, range(len(project))[-1:]))
        assert [row[0] for row in sentences(project) if row[1] == last[1]] == [[last[0][expected]]]


def test_empty_rows_go_and_an_empty_column_is_no_trouble(project_of):
    project = project_of([(["One.", "Two."], []), ([], [])])
    project.apply(realign(project, range(2)))
    assert sentences(project) == [(["One."], []), (["Two."], [])]
    assert realign(project, range(2, 2)).splices == []


def test_cells_that_met_by_a_shift_are_linked(story, project_of):
    project = project_of(story, {4: Status.CONFIRMED})
    project.apply(Edit("Shift", [Splice(1, 4, 1, [replace(project.cell(4, 1), link=9)])]))
    project.apply(realign(project, range(len(project))))
    assert sentences(project) == story
    assert {(cell.link > 9, cell.status) for cell in project.row(4)} == {(True, Status.OPEN)}
    assert len({cell.link for cell in project.row(4)}) == 1


def test_rows_that_a_slip_took_apart_come_back_as_they_were(invented, project_of):
    project = project_of(invented(80), dict.fromkeys(range(20, 80), Status.REVIEWED))
    before = project.rows()
    project.apply(cell_edits.insert(project, Place(10, 1)))
    edit = realign(project, range(len(project)))
    project.apply(edit)
    assert project.rows() == before
    assert sum(splice.size + len(splice.cells) for splice in edit.splices) == 2


def test_rows_with_one_side_may_change_places_and_lose_nothing(project_of):
    pairs = [([f"Plate {n} shows guard {n + 30}."], [f"Tafel {n} zeigt Hut {n + 30}."]) for n in range(10)]
    preface = (
        "The translator thanks the keepers of the library, who let her see the book on many a winter day."
    )
    project = project_of([*pairs[:4], *[([preface], [])] * 2, ([], ["Anhang"]), ([], ["Ende"]), *pairs[4:]])
    project.apply(realign(project, range(len(project))))
    assert sentences(project) == [
        *pairs[:4],
        ([], ["Anhang"]),
        ([], ["Ende"]),
        *[([preface], [])] * 2,
        *pairs[4:],
    ]


def test_equal_rows_are_not_taken_for_each_other(tmp_path):
    rows = [
        (Cell(source), Cell(target)) for source, target in [("Cut 1.", "Hau 1."), ("Go 22.", "Geh 22.")] * 2
    ]
    header = Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)))
    with Project.create(tmp_path / "equal.edesk", header, rows) as project:
        assert realign(project, range(4)).splices == []


def test_a_note_on_an_empty_cell_stays(story, project_of):
    project = project_of(spoiled(story, 2))
    project.apply(Edit("note", [Splice(1, 2, 1, [replace(project.cell(2, 1), note="ask")])]))
    project.apply(realign(project, range(len(project))))
    assert [cell.note for cell in project.cells(1) if cell.note] == ["ask"]


def test_a_table_without_text_keeps_a_row(project_of):
    assert realign(project_of([([], [])]), range(1)).splices == []


cells = st.lists(st.sampled_from(["One.", "Is it 2?", "A much longer sentence, with a comma."]), max_size=3)


@settings(max_examples=30)
@given(
    st.lists(st.tuples(cells, cells, cells), min_size=1, max_size=8),
    st.sets(st.integers(0, 7)),
    st.integers(0, 3),
)
def test_no_sentence_is_lost_and_no_pinned_row_changes(project_of, table, pinned, start):
    project = project_of(table, dict.fromkeys(pinned, Status.CONFIRMED))
    kept = [row for number, row in enumerate(project.rows()) if number in pinned or not start <= number < 6]
    project.apply(realign(project, range(min(start, len(table)), min(6, len(table)))))
    assert [row for row in project.rows() if row in kept] == kept
    for side in range(3):
        assert [text for row in sentences(project) for text in row[side]] == [
            text for row in table for text in row[side]
        ]
