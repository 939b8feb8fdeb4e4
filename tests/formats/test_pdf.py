import pytest

from euramis_desk.errors import InputError
from tests.formats.builders import pdf


def page(number, *lines, note=None):
    body = [(740 - 14 * at, 12, text) for at, text in enumerate(lines)]
    notes = [(80, 9, note)] if note else []
    return [(800, 12, f"Annual report L 4/{number}"), *body, *notes, (40, 12, f"- {number} -")]


def test_sentences_are_whole_across_pages(saved, paragraphs):
    first = page(
        1,
        "Article 1",
        "The committee asked for more infor-",
        "mation about the harbour from a well-",
        "known engineer, who then wrote to the",
        note="1 See the annex.",
    )
    second = page(
        2, "Council that the work could not start", "before May.", "Article 2", "Nothing else was decided."
    )
    assert paragraphs(saved("a.pdf", pdf(first, second))) == [
        "Article 1",
        "The committee asked for more information about the harbour from a well-known engineer, "
        "who then wrote to the Council that the work could not start before May.",
        "Article 2",
        "Nothing else was decided.",
        "1 See the annex.",
    ]


def test_headings_that_open_each_page_are_no_running_heads(saved, paragraphs):
    lines = ["Article 1", "It applies to ships.", "Article 2", "It ends within a year or so."]
    pages = [[(740, 12, heading), (726, 12, text)] for heading, text in (lines[:2], lines[2:])]
    assert " ".join(paragraphs(saved("a.pdf", pdf(*pages)))) == " ".join(lines)


def test_a_scan_is_named(saved, paragraphs):
    with pytest.raises(InputError, match=r"scan\.pdf: has no text layer"):
        paragraphs(saved("scan.pdf", pdf([])))


def test_a_scanned_page_among_others_is_reported(saved, paragraphs, heard):
    assert paragraphs(saved("a.pdf", pdf([(700, 12, "Text.")], []))) == ["Text."]
    assert "no text on page 2" in heard


def test_a_damaged_file(saved, paragraphs):
    with pytest.raises(InputError, match="damaged"):
        paragraphs(saved("a.pdf", "%PDF-1.4\nno more"))


def test_full_headings_items_and_table_cells_stay_apart(saved, paragraphs):
    lines = [
        "*Duties of the masters of all ships",
        "The report gives these two things:",
        "a.    the name of the ship and of",
        "its owner, and the flag that it has",
        "b.    the cargo and all its weight",
        "Length of the ship      Fee in euros",
        "Up to 50 metres         120",
    ]
    assert paragraphs(saved("a.pdf", pdf(page(1, *lines)[1:-1]))) == [
        "Duties of the masters of all ships",
        "The report gives these two things:",
        "a. the name of the ship and of its owner, and the flag that it has",
        "b. the cargo and all its weight",
        *("Length of the ship", "Fee in euros", "Up to 50 metres", "120"),
    ]


def test_running_heads_that_name_their_chapters_are_left_out(saved, paragraphs):
    chapters = [name for name in ("Ships", "Ports", "Fees", "Crews", "Tugs") for _ in range(2)]
    texts = [f"It is rule {letter}." for letter in "abcdefghij"]
    pages = [
        [(800, 12, f"{chapter} {number}"), (740, 12, text)]
        for number, (chapter, text) in enumerate(zip(chapters, texts, strict=True), 7)
    ]
    assert " ".join(paragraphs(saved("a.pdf", pdf(*pages)))) == " ".join(texts)


def test_a_servers_words_before_the_start_are_passed_over(saved, paragraphs):
    assert paragraphs(saved("a.pdf", "Notice: line 3\n" + pdf([(700, 12, "Text.")]))) == ["Text."]
