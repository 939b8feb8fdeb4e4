from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from euramis_desk.project import cell_edits, column, gate
from euramis_desk.project.cells import Cell
from euramis_desk.project.edit import Edit, Place, Splice
from euramis_desk.project.gate import RefusedEdit
from euramis_desk.project.project import Project


def cells(*texts):
    return [Cell(text) for text in texts]


@pytest.mark.parametrize(
    "splices",
    [
        [Splice(0, 0, 2, cells("one two three"))],  # uneven
        [Splice(0, 0, 1, cells("one"))],  # a word is lost
        [Splice(1, 1, 1, cells("drei drei"))],  # one is doubled
        [Splice(0, 0, 2, cells("three", "one two"))],  # out of order
        [Splice(0, 2, -1, cells("three")), Splice(1, 2, 0, cells(""))],
        [Splice(0, 5, 0, cells("")), Splice(1, 5, 0, cells(""))],
        [Splice(0, 0, 2, []), Splice(1, 0, 2, [])],  # no cell is left to type in
        [Splice(2, 0, 0, cells("", ""))],
    ],
)
def test_a_faulty_edit_changes_nothing(make, lines, splices):
    project = make("one two|eins zwei", "three|drei")
    with pytest.raises(RefusedEdit, match="mistake"):
        project.apply(Edit("mistake", splices))
    assert not project.undoable
    assert lines(project) == ["one two|eins zwei", "three|drei"]
    project.close()
    with Project(project.path) as again:
        assert lines(again) == ["one two|eins zwei", "three|drei"]


def test_an_edit_rewrites_only_the_columns_that_it_names(make):
    project = make("one|eins")
    typing = cell_edits.retype(project, Place(0, 1), "zwei", 0)
    with pytest.raises(RefusedEdit, match="column 0"):
        project.apply(replace(typing, splices=[*typing.splices, Splice(0, 0, 1, cells("two"))]))


def test_reordering_keeps_each_cell_whole(make):
    project = make("one|eins", "two|zwei")
    with pytest.raises(RefusedEdit):
        project.apply(Edit("swap", [Splice(0, 0, 2, cells("two", "two"))], reorders=True))


@given(st.data())
def test_the_gate_agrees_with_a_comparison_of_all_text(data):
    texts = st.lists(st.sampled_from(["", "", "", "a{0}.", "b{0} c{0}."]), max_size=30)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(column, "CHUNK_CELLS", 3)
        expected = [text.format(number) for number, text in enumerate(data.draw(texts))]
        was = "".join(expected).replace(" ", "")
        old = column.ChunkedColumn([], lambda chunk: chunk.lines)
        old.splice(0, 0, cells(*expected))
        new = old.draft()
        start = data.draw(st.integers(0, len(expected)))
        size = data.draw(st.integers(0, min(2, len(expected) - start)))
        moved, expected[start : start + size] = expected[start : start + size], []
        new.splice(start, size, [])
        moved = data.draw(st.sampled_from([moved, [" ".join(moved)], moved[1:], moved[::-1]]))
        to = data.draw(st.integers(0, len(expected)))
        expected[to:to] = moved
        new.splice(to, 0, cells(*moved))
    if "".join(expected).replace(" ", "") != was:
        with pytest.raises(RefusedEdit):
            gate.check_result(Edit("moving"), [old], [new])
    else:
        gate.check_result(Edit("moving"), [old], [new])


def test_the_gate_reads_no_more_of_a_long_project_than_of_a_short_one(make, monkeypatch):
    decoded = []
    monkeypatch.setattr(
        gate, "load_cell", lambda line, load=gate.load_cell: decoded.append(line) or load(line)
    )
    project = make(*(f"source {n}|target {n}" for n in range(5000)))
    project.apply(cell_edits.merge(project, Place(10, 1)))
    assert len(decoded) == 3
