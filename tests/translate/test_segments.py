import re

import pytest

from euramis_desk.errors import DeskError
from euramis_desk.project.cells import Basis, Cell, Column, Header, Origin, Original, Role, Status, Word
from euramis_desk.project.edit import Edit, Place
from euramis_desk.project.project import Project
from euramis_desk.text.tags import Kind, Tag, labelled
from euramis_desk.translate import segments, tagging
from euramis_desk.translate.filters import Show, Sieve, passing
from euramis_desk.translate.job import Sides


def tagged(text, code="b"):
    def tag(found):
        kind = Kind.CLOSE if found[1] else Kind.EMPTY if found[3] else Kind.OPEN
        return str(Tag(kind, int(found[2]), code))

    return re.sub(r"<(/?)(\d)(/?)>", tag, text)


@pytest.fixture
def table(tmp_path):
    opened = []

    def make(*rows, file="a.docx"):
        def cell(content, link):
            fields = content if isinstance(content, dict) else {"text": content}
            return Cell(**fields | {"text": tagged(fields["text"])}, link=link)

        header = Header((Column("en", Role.SOURCE, file), Column("de", Role.TRANSLATION)))
        cells = [tuple(cell(content, link) for content in row) for link, row in enumerate(rows, 1)]
        opened.append(Project.create(tmp_path / f"{len(opened)}.edesk", header, cells))
        return opened[-1]

    yield make
    for project in opened:
        project.close()


def lines(project):
    return ["|".join(labelled(cell.text) for cell in row) for row in project.rows()]


def test_the_original_notes_and_bases_stay_with_the_project(tmp_path):
    header = Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)))
    row = (Cell("a"), Cell("b", basis=Basis(Origin.FUZZY, 80, ((0, 1),)), note="Why?"))
    original = Original("a.txt", b"\0\xff", "cp1250")
    with Project.create(tmp_path / "a.edesk", header, [row], original) as project:
        project.save_as(tmp_path / "b.edesk")
    with Project(tmp_path / "b.edesk") as project:
        assert (project.original(), project.rows()) == (original, [row])


def test_merging_renumbers_the_second_segments_tags(table):
    project = table(("A <1>b</1>.", "<1>B</1>."), ("C<1/>.", {"text": "<1/>D.", "note": "n"}))
    project.apply(segments.merge(project, Place(0, 1)))
    assert lines(project) == ["A <1>b</1>. C<2/>.|<1>B</1>. <2/>D."]
    assert project.cell(0, 1).note == "n"


def test_a_split_within_a_pair_gives_both_parts_their_tags_and_merges_back(table):
    project = table(("A <1>big hut</1><2/>.", {"text": "X", "note": "n"}))
    project.apply(segments.split(project, Place(0, 0, project.cell(0, 0).text.index("hut")), Sides()))
    assert lines(project) == ["A <1>big</1>|X", "<1>hut</1><2/>.|"]
    assert [cell.note for cell in project.cells(1)] == ["n", ""]
    project.apply(segments.merge(project, Place(0, 1)))
    assert lines(project) == ["A <1>big hut</1><2/>.|X"]


def test_an_old_text_is_split_together_with_its_transcription(tmp_path):
    roles = (Role.TRANSCRIPTION, Role.MODERNIZATION, Role.TRANSLATION)
    words = (Word(0, 3, 0, "vnnd", 1, ""), Word(4, 7, 5, "haw", 1, ""))
    row = (Cell("vnnd haw"), Cell("und hau", words=words), Cell("and"))
    with Project.create(
        tmp_path / "a.edesk", Header(tuple(Column("de", role) for role in roles)), [row]
    ) as project:
        project.apply(segments.split(project, Place(0, 1, 4), Sides(1, 2)))
        assert lines(project) == ["vnnd|und|and", "haw|hau|"]
        project.apply(segments.merge(project, Place(0, 2)))
        assert (lines(project), project.cell(0, 1).words) == (["vnnd haw|und hau|and"], words)


def test_a_word_that_was_deleted_at_the_cut_stays_with_the_first_part(tmp_path):
    roles = (Role.TRANSCRIPTION, Role.MODERNIZATION, Role.TRANSLATION)
    words = (Word(0, 3, 0, "vnd", 1, ""), Word(4, 4, 4, "da", 1, ""), Word(4, 7, 7, "haw", 1, ""))
    row = (Cell("vnd da haw"), Cell("und hau", words=words), Cell())
    header = Header(tuple(Column("de", role) for role in roles))
    with Project.create(tmp_path / "a.edesk", header, [row]) as project:
        project.apply(segments.split(project, Place(0, 1, 4), Sides(1, 2)))
        assert lines(project) == ["vnd da|und|", "haw|hau|"]
        assert [len(cell.words) for cell in project.cells(1)] == [2, 1]


def test_only_plain_text_merges_across_paragraphs(table):
    rows = [({"text": text, "paragraph": n}, "") for n, text in enumerate("AB", 1)]
    with pytest.raises(DeskError, match="another paragraph"):
        segments.merge(table(*rows), Place(0, 1))
    assert segments.merge(table(*rows, file="a.txt"), Place(0, 1)).splices[0].cells[0].text == "A B"


@pytest.mark.parametrize("place", [Place(0, 0, 0), Place(0, 0, 3), Place(0, 1, 1)])
def test_a_split_needs_words_of_the_source_on_both_sides(table, place):
    with pytest.raises(DeskError, match="Put the cursor in the source"):
        segments.split(table(("a b", "x y")), place, Sides())


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("<1>A.</1><2/>", "B.", "<1>B.</1><2/>"),
        ("<1>A</1> <2>a</2><3/>", "B", "B<3/>"),
        ("<1/>A<2/>", "B<1/>", "B<1/><2/>"),
    ],
)
def test_tags_around_a_whole_source_go_around_its_match(source, target, expected):
    head, tail = tagging.missing_edges(tagged(source), tagged(target))
    assert labelled(head + tagged(target) + tail) == expected


def test_confirming_fills_repetitions_but_keeps_what_a_person_wrote(table):
    fuzzy = {"text": "old", "basis": Basis(Origin.FUZZY, 80)}
    project = table(
        ("A <3>b</3>", ""),
        ("A <1>b</1>", "<1>X</1>"),
        ("A <1>b</1>", "typed"),
        ("A <1>b</1>", fuzzy),
        ("A <1>b</1>", fuzzy | {"status": Status.CONFIRMED}),
        ("A b", ""),
        ("A <1>B</1>", ""),
    )
    splices, repeated = segments.confirm(project, [1], Sides(), propagate=True)
    project.apply(Edit("confirm", splices, rewrites=[1]))
    assert [labelled(cell.text) for cell in project.cells(1)] == [
        "<3>X</3>",
        "<1>X</1>",
        "typed",
        "<1>X</1>",
        "old",
        "",
        "",
    ]
    assert (repeated, project.overview.status_of(1).tolist()) == (2, [0, 2, 0, 0, 2, 0, 0])


@pytest.mark.parametrize(
    ("target", "expected"),
    [
        ("a[]", "a<1>"),
        ("<1>a[]", "<1>a</1>"),
        ("[a ]b", "<1>a</1> b"),
        ("<1>a</1> [b]", "<1>a</1> b<2/>"),
        ("[] <1>a", "<2/> <1>a"),
        ("<2/><1>a</1>[]", None),
    ],
)
def test_one_key_places_the_next_tag(target, expected):
    text = tagged(target)
    start, end = text.index("["), text.index("]") - 1
    placed = tagging.with_next_tag(tagged("<1>x</1><2/>"), re.sub(r"[\[\]]", "", text), start, end)
    assert (placed and labelled(placed[0])) == expected


@pytest.mark.parametrize(
    ("show", "words", "expected"),
    [
        (Show.EMPTY, "", [0]),
        (Show.DRAFT, "", [1]),
        (Show.FUZZY, "", [2]),
        (Show.UNCONFIRMED, "", [0, 1, 2]),
        (Show.REPEATED, "", [0, 2]),
        (Show.FIRST, "", [0, 1, 3]),
        (Show.NOTED, "", [3]),
        (Show.ALL, "HUTTE", [1, 3]),
        (Show.CONFIRMED, "hütte", [3]),
    ],
)
def test_filters(table, show, words, expected):
    project = table(
        ("A", ""),
        ("B", "Hütte"),
        ("A", {"text": "x", "basis": Basis(Origin.FUZZY, 80)}),
        ("C", {"text": "y", "status": Status.CONFIRMED, "note": "Hütte?"}),
    )
    assert passing(project, Sides(), show, words).nonzero()[0].tolist() == expected


def test_a_filter_follows_splits_and_shows_where_the_cursor_went(table):
    project = table(("a b", ""), ("c", "x"), ("d", ""))
    sieve = Sieve(project, passing(project, Sides(), Show.EMPTY))
    project.apply(segments.split(project, Place(0, 0, 1), Sides()))
    assert sieve.rows(0) == [0, 1, 3]
    assert sieve.rows(2) == [0, 1, 2, 3]
