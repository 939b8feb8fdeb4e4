import pytest

from euramis_desk.errors import DeskError
from euramis_desk.project.edit import Place
from euramis_desk.project.search import Found, Query, find, replace_all, replace_one
from euramis_desk.text import patterns
from euramis_desk.text.tags import Kind, Tag


@pytest.mark.parametrize(
    ("query", "start", "backwards", "expected"),
    [
        (Query("art"), (0, 0, 0), False, (0, 0, 0)),
        (Query("art"), (0, 0, 1), False, (0, 1, 0)),
        (Query("art", match_case=True), (0, 0, 0), False, (1, 0, 1)),
        (Query("art", columns=(1,)), (0, 1, 1), False, (0, 1, 0)),
        (Query("art", whole_words=True), (0, 0, 1), False, (0, 0, 0)),
        (Query("art"), (0, 0, 0), True, (1, 0, 1)),
        (Query(r"\d+$", is_pattern=True), (0, 0, 0), False, (0, 0, 5)),
        (Query("t."), (0, 1, 0), False, (0, 0, 2)),
    ],
)
def test_find(make, query, start, backwards, expected):
    project = make("Art. 5|Artikel 5", "part|Teil")
    assert find(project, query, Place(*start), backwards=backwards).place == expected


def test_find_goes_round_a_long_table(make):
    project = make(*(f"row {n}|Zeile" for n in range(700)))
    assert find(project, Query("row 20", whole_words=True), Place(600, 0)).place.row == 20
    assert find(project, Query("row 650"), Place(10, 0), backwards=True).place.row == 650
    assert find(project, Query("absent"), Place(10, 0)) is None


def test_replace_all_is_one_step_and_knows_groups(make, lines):
    project = make("1,5 and 2,5|1,5", "3,0|x")
    edit, count = replace_all(project, Query(r"(\d),(\d)", is_pattern=True, columns=(0,)), r"\1.\2")
    project.apply(edit)
    assert (count, lines(project)) == (3, ["1.5 and 2.5|1,5", "3.0|x"])
    assert len(project.undoable) == 1


def test_a_plain_replacement_is_taken_literally(make, lines):
    project = make("a a|b")
    project.apply(replace_one(project, Query("a"), Found(Place(0, 0, 2), 3), r"\1"))
    assert lines(project) == [r"a \1|b"]


@pytest.mark.parametrize("query", [Query("b"), Query("b?", is_pattern=True), Query(".+", is_pattern=True)])
def test_tags_are_never_damaged(make, query):
    tag = str(Tag(Kind.OPEN, 1, "<b>"))
    project = make(f"b{tag}b|")
    project.apply(replace_all(project, query, "x")[0])
    assert tag in project.cell(0, 0).text


def test_bad_patterns_are_explained(make, monkeypatch):
    project = make("a" * 60 + "!|")
    with pytest.raises(DeskError, match="not valid: missing \\)"):
        find(project, Query("(", is_pattern=True), Place(0, 0))
    with pytest.raises(DeskError, match="replacement is not valid"):
        replace_all(project, Query("a", is_pattern=True), r"\3")
    monkeypatch.setattr(patterns, "SECONDS", 0.01)
    with pytest.raises(DeskError, match="too long"):
        find(project, Query("(a|aa)+$", is_pattern=True), Place(0, 0))


@pytest.mark.parametrize("text", ['"so"', "a\\b", "x\ny", "ſTRAßE"])
def test_characters_that_the_file_escapes_are_found(make, text):
    project = make("none|here", 'say "so" in a\\b|x\ny on the Straße')
    assert find(project, Query(text), Place(0, 0)).place.row == 1
