"""Plain text, Markdown, HTML, RTF and TEI."""

import textwrap

import pytest

from euramis_desk.errors import InputError
from euramis_desk.formats.documents import load_document, read_paragraphs
from euramis_desk.text.tags import labelled

PROSE = [
    "The committee met on a grey morning in the old town hall. Nobody had read the report, and the chair "
    "proposed that the vote be put off until the spring.",
    "A short one.",
    "After a long debate the members agreed that the harbour should be dredged first and that the bridge "
    "could wait for another year or two.",
]


@pytest.mark.parametrize("width", [40, 60, 72])
@pytest.mark.parametrize("gap", ["\n\n", "\n"])
def test_wrapped_text_is_joined(saved, paragraphs, width, gap):
    path = saved("a.txt", gap.join(textwrap.fill(text, width) for text in PROSE))
    assert " ".join(paragraphs(path)) == " ".join(PROSE)
    assert paragraphs(path)[-1] == PROSE[-1]
    assert paragraphs(path, unwrap=False) == [line for line in path.read_text().splitlines() if line]


@pytest.mark.parametrize(
    "lines",
    [
        PROSE,
        ["the first sentence stands on its line .", "the second sentence does the same too ."],
        ["Open the file in a new window", "Close the file without saving", "Print the file on both sides"],
        ["apples", "pears", "plums"],
    ],
)
def test_whole_lines_stay_apart(saved, paragraphs, lines):
    assert paragraphs(saved("a.txt", "\n".join(lines))) == lines


def test_hyphens_at_line_ends(saved, paragraphs):
    lines = [
        "Die Regeln der Kommission gelten für die Ein-",
        "und Ausfuhr, wie es der zuständige Handels-",
        "ausschuss gemeinsam mit den Vertretern der EU-",
        "Staaten in der letzten Woche beschlossen hat.",
    ]
    (text,) = paragraphs(saved("a.txt", "\n".join(lines)))
    assert all(words in text for words in ("Ein- und", "Handelsausschuss", "EU-Staaten"))


def test_text_saved_from_pages_loses_their_heads(saved, paragraphs):
    lines = textwrap.wrap(PROSE[0], 40)
    pages = [
        f"Minutes, page {n + 1}\n\n" + "\n".join(part) + "\n" for n, part in enumerate((lines[:2], lines[2:]))
    ]
    assert paragraphs(saved("a.txt", "\f".join(pages))) == PROSE[:1]


def test_sentences_know_their_paragraph_and_language(saved):
    document = load_document(saved("a.txt", "\n\n".join(PROSE)))
    assert (document.language, [cell.paragraph for cell in document.segments]) == ("en", [1, 1, 2, 3])


def test_segmented_lines_keep_their_numbers(saved):
    document = load_document(saved("a.src", "One. Two.\n\n a\u2028b\n"), "und", segmented=True)
    assert [(cell.text, cell.paragraph) for cell in document.segments] == [
        ("One. Two.", 0),
        (" ", 0),
        (" a\u2028b", 0),
    ]


def test_each_sentence_has_whole_tags_from_1(saved):
    path = saved("a.html", "<p><i>So</i> it <b>began. It went</b> on.</p>")
    sentences = [labelled(cell.text) for cell in load_document(path, "en").segments]
    assert sentences == ["<1>So</1> it <2>began.</2>", "<1>It went</1> on."]


@pytest.mark.parametrize(("name", "content"), [("a.txt", " \n"), ("a.html", "<img src=a>"), ("a.md", "")])
def test_a_document_without_text_is_named(saved, paragraphs, name, content):
    with pytest.raises(InputError, match=f"{name}: holds no text"):
        paragraphs(saved(name, content))


def test_html_gives_what_a_browser_shows(saved, paragraphs):
    page = """<!DOCTYPE html><html><head><meta charset="windows-1250">
    <title>T</title><script>a<b</script></head>
    <body><h1><b>Čaj</b></h1>Loose <del>old</del><ins>new</ins>
    text<ul><li>R&amp;D <b>very</b> <b>bold <i>too</i> </b>x<li hidden>no</ul>
    <p>One<br>two<br><br>three</body></html>
    After"""
    path = saved("a.htm", page, "cp1250")
    assert paragraphs(path) == [
        "Čaj",
        "Loose new text",
        "R&D <1>very bold <2>too</2></1> x",
        "One <1/>two",
        "three After",
    ]
    assert [cell.style for cell in read_paragraphs(path)][:3] == ["heading 1", "", "list"]
    assert paragraphs(path, unwrap=False)[3:5] == ["One", "two"]


def test_deep_html_is_read_whole_or_refused(saved, paragraphs):
    assert paragraphs(saved("a.html", "<font>" * 600 + "<p>end")) == ["end"]
    with pytest.raises(InputError, match="nested beyond"):
        paragraphs(saved("a.html", "start" + "<div>" * 5000 + "end"))


def test_markdown(saved, paragraphs):
    content = (
        "---\ntitle: T\n---\n# Head\n\nSome *soft*\n[link](a.html) a_b.\n\n- item\n\n| a | b |\n|---|---|\n"
    )
    assert paragraphs(saved("a.md", content)) == [
        "Head",
        "Some <1>soft</1> <2>link</2> a_b.",
        "item",
        "a",
        "b",
    ]


def test_rtf(saved, paragraphs):
    content = r"""{\rtf1\ansi\ansicpg1250{\fonttbl{\f0 Arial;}{\f1\fcharset128 Mincho;}}{\info{\title T}}
{\stylesheet{\s1 heading 1;}}{\header Page}{\*\unknown junk}\pard\s1 \'c8aj\par\pard A {\b bo}{\b ld}
 {\deleted old }word{\footnote\pard Note.} {\field{\*\fldinst PAGE}{\fldrslt 7}} {\f1\'83e\'83X}
{\pict\bin2 }}} \uc2\u8364\'80\'80!\par}"""
    path = saved("a.doc", content)
    assert paragraphs(path) == ["Čaj", "A <1>bold</1> word 7 テス €!", "Note."]
    assert [cell.style for cell in read_paragraphs(path)] == ["heading 1", "", "note"]


@pytest.mark.parametrize(
    ("content", "cause"), [(r"{\rtf1 half", "cut off"), (r"{\rtf1" + "{" * 300, "nested")]
)
def test_unusable_rtf(saved, paragraphs, content, cause):
    with pytest.raises(InputError, match=cause):
        paragraphs(saved("a.rtf", content))


TEI = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><p>About</p></teiHeader><text><body>
<pb n="2r"/><head>Vom <choice>
  <reg>Hau</reg> <orig>haw</orig>
</choice></head>
<p>Merck <choice><expan>das</expan><abbr>dz</abbr></choice><note>An editor</note> <del>nit</del> ver<lb
 break="no"/>
setzen<lb/>wol. So <fw>ij</fw>sch¬
<pb n="2v"/>lag in<note place="margin">Nota</note>. Das ist gut.</p></body></text></TEI>"""


def test_tei_gives_the_sources_reading_by_folio(saved, heard):
    cells = read_paragraphs(saved("a.xml", TEI), monitor=heard)
    assert [(cell.text, cell.folio, cell.paragraph) for cell in cells] == [
        ("Vom haw", "2r", 1),
        ("Merck dz versetzen wol. So schlag", "2r", 2),
        ("in. Das ist gut.", "2v", 2),
        ("Nota", "2v", 3),
    ]
    assert "editors' notes left out: 1" in heard


def test_a_page_break_cuts_no_sentence(saved):
    cells = load_document(saved("a.xml", TEI), "de").segments
    assert [(cell.text, cell.folio) for cell in cells[2:4]] == [
        ("So schlag in.", "2r"),
        ("Das ist gut.", "2v"),
    ]


def test_bytes_that_rtf_should_have_escaped(saved, paragraphs):
    for encoding in ("cp1250", "utf-8", "utf-16"):
        assert paragraphs(saved("a.rtf", r"{\rtf1\ansicpg1250 Čaj a káva}", encoding)) == ["Čaj a káva"]
    with pytest.raises(InputError, match="is not utf-8"):
        paragraphs(saved("a.rtf", r"{\rtf1 Čaj a káva".encode() + b"\xe9 }"))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("a. the name of the ship and of the port from which it last sailed", "b. the cargo"),
        ("2.9 The name of the ship and of the port from which it last sailed", "2.10 The cargo"),
        ("- the name of the ship and of the port from which it last sailed", "- the cargo"),
        ("The report of the master shall give the ship's name, and further:", "The cargo"),
        ("DUTIES OF THE MASTERS OF SHIPS THAT ENTER THE HARBOUR", "The master reports."),
        ("Duties of the masters of the ships that enter the harbour by night", "=" * 38),
    ],
)
def test_a_full_line_does_not_run_into_the_next_item(saved, paragraphs, first, second):
    wrapped = [textwrap.fill(text, 38) for text in (first, second)]
    path = saved("a.txt", "\n\n".join([textwrap.fill(PROSE[0], 38), "\n".join(wrapped)]))
    assert paragraphs(path) == [PROSE[0], first, second]


def test_a_number_that_opens_a_line_is_no_item(saved, paragraphs):
    lines = [
        "1. Die Regeln der Kommission gelten ab dem",
        "3. Mai für alle Schiffe, die in den Hafen",
        "fahren.",
    ]
    text = "\n".join([*lines[:2], "einlaufen oder ihn am selben Tag verlassen", lines[2]])
    assert paragraphs(saved("a.txt", text)) == [text.replace("\n", " ")]


def test_a_web_archive_is_not_taken_for_text(saved, paragraphs):
    archive = 'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="x"\r\n\r\n--x\r\n<p>T=C3=BCr'
    with pytest.raises(InputError, match="is a web archive"):
        paragraphs(saved("a.doc", archive))
