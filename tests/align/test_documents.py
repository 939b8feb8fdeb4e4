import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euramis_desk.align.documents import align_documents
from euramis_desk.align.knowledge import Knowledge
from euramis_desk.errors import Cancelled
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.project.overview import DOUBTFUL_BELOW
from euramis_desk.text.tags import Kind, Tag


def column(rows, side):
    return [sentence for row in rows for sentence in row[side]]


def knowing(pairs, *languages):
    return Knowledge(Unit(dict(zip(languages, map(Variant, pair), strict=True))) for pair in pairs)


def sentences(rows):
    return [tuple(cell.sentences for cell in row) for row in rows]


@pytest.mark.parametrize("sides", [(0, 1), (1, 0), (0, 2), (1, 2), (0, 1, 2), (1, 2, 0)])
def test_a_short_text(story, document, listener, sides):
    rows = align_documents([document(column(story, side)) for side in sides], monitor=listener)
    expected = [tuple(row[side] for side in sides) for row in story]
    if sides == (0, 2):
        expected[1:2] = [([english], [french]) for english, french in zip(*expected[1], strict=True)]
    assert sentences(rows) == expected
    assert [{cell.link for cell in row} for row in rows] == [{link + 1} for link in range(len(rows))]
    assert listener.warnings == []


def test_languages_that_share_nothing(invented, document):
    gold = invented(1700)
    rows = align_documents([document(column(gold, side)) for side in (0, 1)])
    assert sentences(rows) == gold
    assert min(row[0].confidence for row in rows) > 0.5


@pytest.mark.parametrize("side", [0, 1])
@pytest.mark.parametrize("at", [0, 100, 200])
def test_an_annex_stays_unpaired(invented, document, listener, side, at):
    gold = invented(200)
    annex = column(invented(300, seed=1), side)
    gold[at:at] = [([text], [])[:: 1 - 2 * side] for text in annex]
    rows = align_documents([document(column(gold, own), f"{own}.txt") for own in (0, 1)], monitor=listener)
    assert sentences(rows) == gold
    first = len(column(gold[:at], side)) + 1
    (warning,) = listener.warnings
    assert warning.startswith(f"{side}.txt: sentences {first} to {first + len(annex) - 1} (")


def test_unrelated_texts_are_called_so(invented, document, listener):
    texts = [document(column(invented(150, seed), seed), f"{seed}.txt") for seed in (0, 1)]
    rows = align_documents(texts, monitor=listener)
    assert listener.warnings == ["0.txt and 1.txt do not look like translations of each other"]
    unmarked = [row for row in rows if row[0].confidence >= DOUBTFUL_BELOW and all(cell.text for cell in row)]
    assert len(unmarked) < len(rows) / 5


@pytest.mark.parametrize("missing", range(4))
@pytest.mark.parametrize("evidence", ["glossary", "memory", "numbers", "styles"])
def test_evidence_shows_which_sentence_is_missing(document, evidence, missing):
    source = [f"We saw {word} there." for word in ("apples", "lemons", "olives", "grapes")]
    words = ("omenat", "hedelm", "puiden", "rypale")
    target = [f"Me naimme {word} nyt." for word in words]
    known = {
        "glossary": [(text.split()[2], word) for text, word in zip(source, words, strict=True)],
        "memory": list(zip(source, target, strict=True)),
    }.get(evidence, [])
    if evidence == "numbers":
        source, target = ([f"({n + 11}) {text}" for n, text in enumerate(side)] for side in (source, target))
    styles = ["Title", "Heading", "Body", "Note"] if evidence == "styles" else [""] * 4
    source, target = (
        [Cell(text, style=styles[n]) for n, text in enumerate(side)] for side in (source, target)
    )
    kept = target[:missing] + target[missing + 1 :]
    documents = [document(source, language="en"), document(kept, language="fi")]
    rows = align_documents(documents, knowledge=knowing(known, "en", "fi"))
    assert [row[1].text for row in rows] == [cell.text * (cell in kept) for cell in target]


@pytest.mark.parametrize("joined", [0, 1])
def test_paragraphs_decide_where_a_sentence_belongs(document, joined):
    source = [
        Cell("Aaaa bbbb aaaa bbbb aaaa.", 1),
        Cell("Bbbb aaaa.", 1 + joined),
        Cell("Aaaa bbbb aaaa bbbb aaaa.", 2),
    ]
    target = [Cell("Mmmm nnnn mmmm nnnn mmmm nnnn.", paragraph) for paragraph in (1, 2)]
    rows = align_documents([document(source), document(target)])
    assert [len(row[0].sentences) for row in rows] == [2 - joined, 1 + joined]


def test_wrong_paragraph_breaks_derail_nothing(invented, document):
    gold = invented(120)
    texts = [[Cell(text, n // (3 + side)) for n, text in enumerate(column(gold, side))] for side in (0, 1)]
    assert sentences(align_documents(list(map(document, texts)))) == gold


def test_neighbours_that_share_most_of_their_words_are_not_joined(invented, document):
    lines = column(invented(100), 0)
    formula = " ".join(lines[:3]).replace(".", ",")
    lines[50:52] = [f"Article 7 {formula} ends.", f"Annex 9 {formula} ends."]
    assert sentences(align_documents([document(lines)] * 2)) == [([line], [line]) for line in lines]


def test_tags_and_origins_survive(document):
    bold = f"{Tag(Kind.OPEN, 1, '<b class=x>')}Stop{Tag(Kind.CLOSE, 1)} now."
    ((left, right),) = align_documents([document([Cell(bold, 4, "Title", "2r")]), document(["Halt jetzt."])])
    assert (left.text, left.paragraph, left.style, left.folio, right.text) == (
        bold,
        4,
        "Title",
        "2r",
        "Halt jetzt.",
    )


texts = st.lists(st.text('ab 12.,?("漢\u0301\u200b\n', min_size=1, max_size=30), max_size=14)


@settings(max_examples=60)
@given(st.lists(texts, min_size=2, max_size=3))
def test_every_line_appears_once(document, columns):
    documents = [
        document(lines, language=code) for lines, code in zip(columns, ("en", "fi", "de"), strict=False)
    ]
    rows = align_documents(documents, knowledge=knowing([("a", "b"), ("", "")], "en", "fi"), cut=False)
    for lines, cells in zip(columns, zip(*rows, strict=True), strict=bool(rows)):
        assert [text for cell in cells for text in cell.sentences] == [
            line.strip() for line in lines if line.strip()
        ]
        assert sum(len(cell.breaks) + 1 for cell in cells if cell.text) == len(lines)
        assert all(0 <= cell.confidence <= 1 for cell in cells)


def test_long_lists_of_equal_tokens_do_not_exhaust_memory(document):
    lines = [f"{number + 10} " + "1, " * 3000 for number in range(8)]
    assert sentences(align_documents([document(lines), document(lines)])) == [
        ([line.strip()],) * 2 for line in lines
    ]


def test_it_can_be_cancelled(story, document):
    class Impatient(Monitor):
        def progress(self, stage, done=None):
            if stage.startswith("Aligning"):
                raise Cancelled

    with pytest.raises(Cancelled):
        align_documents([document(column(story, side)) for side in (0, 1)], monitor=Impatient())
