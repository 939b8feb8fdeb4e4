"""Whatever is done to a project, the file keeps up, and undoing all of it restores the start."""

from hypothesis import given, settings
from hypothesis import strategies as st

from euramis_desk.project import cell_edits, column, row_edits, search
from euramis_desk.project.cells import Column, Role, Status
from euramis_desk.project.edit import Place
from euramis_desk.project.project import Project


def block(project, place):
    return range(place.row, min(place.row + place.offset + 1, len(project)))


REARRANGING = [
    cell_edits.merge,
    cell_edits.split,
    cell_edits.insert,
    cell_edits.move_head_up,
    cell_edits.move_tail_down,
    row_edits.insert_row,
    lambda project, place: row_edits.merge_rows(project, place, block(project, place)),
    lambda project, place: row_edits.split_row(project, place, {place.column: place.offset}),
    lambda project, place: row_edits.set_status(project, block(project, place), Status(place.offset % 3)),
]
CHANGING = [
    cell_edits.delete,
    lambda project, place: cell_edits.swap(project, place, 1),
    lambda project, place: cell_edits.swap(project, place, -1),
    lambda project, place: cell_edits.retype(project, place, "x😀\n" * place.offset, 0, run=place[:2]),
    lambda project, place: row_edits.delete_rows(project, place, block(project, place)),
    lambda project, place: row_edits.add_column(project, Column("it", Role.TRANSLATION)),
    lambda project, place: row_edits.describe(project, project.header.languages, {"year": str(place.row)}),
    lambda project, place: search.replace_all(project, search.Query("a"), "1 b")[0],
    lambda project, place: project.undo(),
    lambda project, place: project.redo(),
]

texts = st.text("ab1 .", max_size=8)
tables = st.lists(st.tuples(texts, texts).map("|".join), min_size=1, max_size=12)


def steps(operations):
    numbers = st.integers(0, 20)
    return st.lists(st.tuples(st.sampled_from(operations), numbers, numbers, st.integers(0, 6)), max_size=25)


def perform(project, steps):
    for operation, row, number, offset in steps:
        edit = operation(project, Place(row % len(project), number % project.width, offset))
        if edit:
            project.apply(edit)


@settings(max_examples=150)
@given(tables, steps(REARRANGING + CHANGING))
def test_any_edits_undone_restore_the_project(make, monkeypatch, table, steps):
    monkeypatch.setattr(column, "CHUNK_CELLS", 3)
    project = make(*table)
    start = project.header, project.rows()
    perform(project, steps)
    end, depth = (project.header, project.rows()), len(project.undoable)

    for _ in range(depth):
        project.undo()
    assert (project.header, project.rows()) == start

    for _ in range(depth):
        project.redo()
    marks = list(project.overview.marks)
    project.close()
    with Project(project.path) as reopened:
        assert (reopened.header, reopened.rows()) == end
        assert list(reopened.overview.marks) == marks


@given(tables, steps(REARRANGING))
def test_rearranging_keeps_every_character_once_and_in_order(make, table, steps):
    def characters():
        return ["".join(cell.text for cell in project.cells(number)).replace(" ", "") for number in (0, 1)]

    with make(*table) as project:
        start = characters()
        perform(project, steps)
        assert characters() == start


def test_a_project_reads_as_before_until_the_slow_part_of_an_edit_is_over(make):
    project, seen = make("a|A", "b|B"), []

    def waiting(work):
        work()
        seen.append((len(project), project.cell(1, 0).text, len(project.undoable)))

    project.apply(row_edits.delete_rows(project, Place(0, 0), range(1, 2)), waiting)
    assert seen == [(2, "b", 0)]
    assert len(project) == len(project.undoable) == 1


def test_an_overview_keeps_showing_the_table_as_it_was(make):
    project = make("a|A", "b|B")
    before = project.overview
    project.apply(row_edits.set_status(project, range(2), Status.CONFIRMED))
    assert (list(before.status), list(project.overview.status)) == ([0, 0], [2, 2])
