from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from euramis_desk.project import row_edits
from euramis_desk.project.cells import CORRECTED, Cell, Status, Word
from euramis_desk.project.edit import Edit, Place, Splice
from euramis_desk.project.overview import Mark

MODERN = Cell("und haue", words=(Word(0, 3, 0, "vnd", 0.9, "rules"), Word(4, 8, 4, "haw", 0.5, "rules")))


@pytest.mark.parametrize(
    ("row", "marks"),
    [
        ("1,500.25 euros on 05/03|am 3.5. 1 500,25 Euro", 0),
        ("Article 12|المادة ١٢", 0),
        ("Article 12|Artikel 21", Mark.NUMBERS),
        ("Article 12|", Mark.EMPTY),
    ],
)
def test_marks(make, row, marks):
    assert make(row).overview.marks[0] == marks


def test_open_marked_rows_come_before_reviewed_ones(make):
    project = make("a|", "b|B", "c|C", "d|")
    project.apply(Edit("doubt", [Splice(0, 2, 1, [replace(project.cell(2, 0), confidence=0.3)])]))
    assert [project.overview.next_marked(row) for row in range(4)] == [2, 2, 3, 0]
    project.apply(row_edits.set_status(project, range(3), Status.REVIEWED))
    assert project.overview.next_marked(0) == 3
    project.apply(row_edits.set_status(project, range(2, 4), Status.CONFIRMED))
    assert project.overview.next_marked(0) == 0


def test_reviewing_leaves_confirmed_rows_confirmed(make):
    project = make("a|A", "b|B")
    project.apply(row_edits.set_status(project, range(1), Status.CONFIRMED))
    project.apply(row_edits.set_status(project, range(2), Status.REVIEWED))
    assert list(project.overview.status) == [Status.CONFIRMED, Status.REVIEWED]


def test_deleting_all_rows_leaves_one_to_type_in(make, lines):
    project = make("a|A", "b|B")
    project.apply(row_edits.delete_rows(project, Place(0, 0), range(2)))
    assert lines(project) == ["|"]


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        (" haue zu", [["vnd", "haw"], ["zu"]]),
        ("und haue ", [["vnd"], ["haw", "zu"]]),
        ("und zu", [["vnd", "haw"], ["zu"]]),
    ],
)
def test_the_record_of_a_deleted_word_goes_with_its_transcription(make, text, kept):
    project = make("vnd haw zu|")
    modern = Cell("und haue zu", words=(*MODERN.words, Word(9, 11, 8, "zu", 1.0, "rules"))).with_text(text)
    project.apply(Edit("modernize", [Splice(1, 0, 1, [modern])], rewrites=[1]))
    first = modern.words[len(kept[0])]
    project.apply(row_edits.split_row(project, Place(0, 1), {0: first.old_start, 1: first.start}))
    assert [[word.old for word in cell.words] for cell in project.cells(1)] == kept


def test_describing_does_not_respell_a_language_code(make):
    project = make("a|A")
    project.apply(row_edits.describe(project, ["de-x-enhg", "de"], {}))
    project.apply(row_edits.describe(project, ["de-x-Enhg", "en"], {"year": "1570"}))
    assert project.header.languages == ["de-x-enhg", "en"]


def test_modernized_words_keep_their_partners_through_split_and_merge(make, lines):
    project = make("vnd haw||and strike")
    project.apply(Edit("modernize", [Splice(1, 0, 1, [MODERN])], rewrites=[1]))
    project.apply(row_edits.split_row(project, Place(0, 1), {0: 4, 1: 4}))
    assert lines(project) == ["vnd|und|and strike", "haw|haue|"]
    assert project.cell(1, 1).words == (Word(0, 4, 0, "haw", 0.5, "rules"),)
    project.apply(row_edits.merge_rows(project, Place(0, 1), range(2)))
    assert project.cell(0, 1).words == MODERN.words


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("und hau", [("und", "rules"), ("hau", CORRECTED)]),
        ("unde haue", [("unde", CORRECTED), ("haue", "rules")]),
        ("und  haue", [("und", "rules"), ("haue", "rules")]),
        ("und haue!", [("und", "rules"), ("haue", "rules")]),
        ("und dann haue", [("und", "rules"), ("haue", "rules")]),
        ("undhaue", [("und", "rules"), ("haue", "rules")]),
        (" haue", [("", CORRECTED), ("haue", "rules")]),
        ("und", [("und", "rules"), ("", CORRECTED)]),
    ],
)
def test_typing_in_a_modernized_word_makes_it_a_correction(text, expected):
    assert [(text[word.start : word.end], word.origin) for word in MODERN.with_text(text).words] == expected


@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 4), st.text("ab ,", max_size=2))))
def test_words_stay_in_order_and_inside_the_text(typings):
    cell = MODERN
    for start, size, typed in typings:
        cell = cell.with_text(cell.text[:start] + typed + cell.text[start + size :])
        edges = [0, *(edge for word in cell.words for edge in word[:2]), len(cell.text)]
        assert edges == sorted(edges)
