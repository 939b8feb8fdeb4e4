from dataclasses import replace

import pytest

from euramis_desk.project import cell_edits as edits
from euramis_desk.project.cells import Status
from euramis_desk.project.edit import Edit, Place, Splice
from euramis_desk.project.overview import Mark
from euramis_desk.project.row_edits import set_status


@pytest.mark.parametrize(
    ("operation", "place", "before", "after"),
    [
        (edits.merge, (0, 0), ["a|A", "b|B", "c|C"], ["a b|A", "c|B", "|C"]),
        (edits.merge, (0, 0), ["a|A", "b|", "c|C"], ["a b|A", "c|C"]),
        (edits.merge, (0, 1), ["a|A", "b|B", "|C"], ["a|A B", "b|C"]),
        (edits.merge, (0, 0), ["你好。|A", "再见。|"], ["你好。再见。|A"]),
        (edits.merge, (1, 0), ["a|A", "b|B"], ["a|A", "b|B"]),
        (edits.split, (0, 0, 1), ["a b|A", "c|B"], ["a|A", "b|B", "c|"]),
        (edits.split, (0, 0, 2), ["a b|A", "|B", "c|C"], ["a|A", "b|B", "c|C"]),
        (edits.split, (0, 0, 1), ["a b|A", "c|B", "|C"], ["a|A", "b|B", "c|C"]),
        (edits.split, (0, 1, 1), ["a|A B|α"], ["a|A|α", "|B|"]),
        (edits.insert, (0, 1), ["a|A", "b|B"], ["a|", "b|A", "|B"]),
        (edits.delete, (0, 1), ["a|A", "b|B"], ["a|B", "b|"]),
        (edits.delete, (0, 1), ["|A", "b|B"], ["b|B"]),
        (edits.delete, (0, 1), ["|A"], ["|"]),
        (edits.move_head_up, (1, 0, 1), ["a|A", "b c|B"], ["a b|A", "c|B"]),
        (edits.move_tail_down, (0, 0, 1), ["a b|A", "c|B"], ["a|A", "b c|B"]),
        (lambda project, place: edits.swap(project, place, 1), (0, 1), ["a|B", "b|A"], ["a|A", "b|B"]),
        (lambda project, place: edits.swap(project, place, -1), (0, 1), ["a|B", "b|A"], ["a|B", "b|A"]),
    ],
)
def test_edit(make, lines, operation, place, before, after):
    project = make(*before)
    project.apply(operation(project, Place(*place)))
    assert lines(project) == after


@pytest.mark.parametrize(
    ("operation", "after"),
    [
        (edits.merge, ["a a b|A", "|B", "c|C", "d|D"]),
        (edits.split, ["a|A", "a|B", "b|", "c|C", "d|D"]),
    ],
)
def test_a_shift_stops_at_a_confirmed_row(make, lines, operation, after):
    project = make("a a|A", "b|B", "c|C", "d|D")
    project.apply(set_status(project, range(2, 3), Status.CONFIRMED))
    project.apply(operation(project, Place(0, 0, 1)))
    assert lines(project) == after
    assert project.overview.status[after.index("c|C")] == Status.CONFIRMED


def test_shifted_rows_lose_their_review_until_their_cells_meet_again(make):
    project = make("a|A", "b|B", "c|C", "d|D")
    project.apply(set_status(project, range(4), Status.REVIEWED))

    project.apply(edits.merge(project, Place(0, 0)))
    assert list(project.overview.status) == [Status.OPEN] * 4
    assert project.overview.marks[1] == Mark.SHIFTED

    project.apply(edits.merge(project, Place(0, 1)))
    assert list(project.overview.status) == [Status.OPEN, Status.REVIEWED, Status.REVIEWED]
    assert not project.overview.marks.any()


@pytest.mark.parametrize(
    ("operation", "column", "after"),
    [
        (edits.merge, 0, ["a b|A A", "|"]),
        (edits.split, 1, ["a|A", "b|A", "|"]),
        (edits.insert, 1, ["a|", "b|A A", "|"]),
    ],
)
def test_an_empty_cell_with_a_note_takes_up_no_slack(make, lines, operation, column, after):
    project = make("a|A A", "b|")
    project.apply(Edit("note", [Splice(1, 1, 1, [replace(project.cell(1, 1), note="ask")])]))
    project.apply(operation(project, Place(0, column, 1)))
    assert (lines(project), project.cells(1)[-1].note) == (after, "ask")


def test_merging_remembers_the_sentences(make):
    project = make("One.|A", "Two.|")
    project.apply(edits.merge(project, Place(0, 0)))
    project.apply(edits.retype(project, Place(0, 0), "Number One. Two.", 7))
    assert project.cell(0, 0).sentences == ["Number One.", "Two."]


def test_a_run_of_typing_is_one_step(make, lines):
    project = make("|")
    for text, run in (("a", 1), ("ab", 1), ("ab c", 2)):
        project.apply(edits.retype(project, Place(0, 0), text, len(text), run))
    project.undo()
    assert lines(project) == ["ab|"]
    project.undo()
    assert lines(project) == ["|"]
    project.redo()
    assert lines(project) == ["ab|"]
