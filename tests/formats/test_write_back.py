"""Documents written back translated. Rows are written with labels, such as `<1>bold</1>`."""

import re
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from euramis_desk.errors import StorageError
from euramis_desk.formats.documents import read_paragraphs
from euramis_desk.formats.write_back import write_document
from euramis_desk.formats.xmlstream import attribute
from euramis_desk.project.cells import Basis, Cell, Origin, joined
from euramis_desk.text.tags import labelled
from euramis_desk.translate.job import read_job
from tests.formats.builders import OPEN, docx, field, p, run, target

BOLD, ITALIC, SIZE = "<w:b/>", "<w:i/>", '<w:sz w:val="30"/>'
NOTE = '<w:r><w:footnoteReference w:id="2"/></w:r>'


@pytest.fixture
def written(saved, heard):
    """Translate a document's segments in order, or by a function of its sources, and return the new file."""

    def write(name, content, targets, *, out="", into="de", encoding="utf-8", **options):
        path = saved(name, content, encoding)
        job = read_job(path, ["en", into])
        sources = [row[0] for row in job.rows]
        if callable(targets):
            rows = targets(sources)
        else:
            rows = [(source, target(text, source)) for source, text in zip(sources, targets, strict=True)]
        result = path.with_name(out or f"new {name}")
        path.unlink()
        write_document(result, job.original, rows, ["en", into], monitor=heard, **options)
        return result

    return write


def part(path, name="word/document.xml"):
    with zipfile.ZipFile(path) as archive:
        root = etree.fromstring(archive.read(name))
    text = re.sub(r' xml(ns:\w+|:space)="[^"]*"', "", etree.tostring(root, encoding="unicode"))
    return re.sub(r"^<[^>]*>(<w:body>)?|(</w:body>)?</[^>]*>$", "", text)


MARKED = p(run("A "), run("big", BOLD), run(" red", ITALIC), run(" hut."), NOTE)
START, END = '<w:bookmarkStart w:id="1"/>', '<w:bookmarkEnd w:id="1"/>'


@pytest.mark.parametrize(
    ("body", "targets", "expected"),
    [
        pytest.param(
            MARKED,
            ["<2>Rot</2><3/> und <1>groß</1>."],
            p(run("Rot", ITALIC), NOTE, run(" und "), run("groß", BOLD), run(".")),
            id="reordered tags",
        ),
        pytest.param(
            p(run("Type "), run("-", BOLD)),
            ["<1>-</1> tippen"],
            p(run("-", BOLD), run(" tippen")),
            id="a hyphen",
        ),
        pytest.param(MARKED, ["Hütte."], p(run("Hütte."), NOTE), id="missing tags"),
        pytest.param(MARKED, ["</1>a<1>b<3/><3/>"], p(run("ab"), NOTE), id="broken and doubled tags"),
        pytest.param(
            MARKED,
            ["<1>a<2>b</1>c</2><3/>"],
            p(run("a", BOLD), run("b", BOLD + ITALIC), run("c", ITALIC), NOTE),
            id="crossed tags",
        ),
        pytest.param(
            p("<w:pPr><w:jc/></w:pPr>", run("One. ", SIZE), run(" Two.", BOLD), run(" Three.", SIZE)),
            ["Eins.", "", "Drei\tx\ny."],
            p(
                "<w:pPr><w:jc/></w:pPr>",
                run("Eins. ", SIZE),
                run(" Two.", BOLD),
                run(" Drei</w:t><w:tab/><w:t>x</w:t><w:br/><w:t>y.", SIZE),
            ),
            id="an untranslated segment",
        ),
        pytest.param(
            p(run("Start "), run("gimp", SIZE), run(" at once")),
            ["Sofort gimp starten"],
            p(run("Sofort "), run("gimp", SIZE), run(" starten")),
            id="a word in a font of its own",
        ),
        pytest.param(
            p(run("Page "), field("PAGE", "1"), run(" of "), field("NUMPAGES", "9")),
            ["Von <2>9</2> Seite 1"],
            p(run("Von "), field("NUMPAGES", "9"), run(" Seite "), field("PAGE", "1")),
            id="fields, with and without their tags",
        ),
        pytest.param(
            p(run("See "), f'<w:hyperlink w:anchor="a">{run("the ")}{run("map", BOLD)}</w:hyperlink>'),
            ["<2>Sieh</2> die <1>Karte</1>"],
            p(run("Sieh", BOLD), run(" die "), f'<w:hyperlink w:anchor="a">{run("Karte")}</w:hyperlink>'),
            id="bold moved out of a link",
        ),
        pytest.param(
            p(run("The "), START, run("hut", BOLD), END, run(" is old")),
            ["Alt ist die <1>Hütte</1>!"],
            p(run("Alt ist die "), START, run("Hütte", BOLD), END, run("!")),
            id="a bookmark follows its words",
        ),
        pytest.param(
            p(run("Go"), '<w:r><w:br w:type="page"/><w:t>on</w:t></w:r>'),
            ["Geh weiter"],
            p(run("Geh"), '<w:r><w:br w:type="page"/></w:r>', run(" weiter")),
            id="a page break",
        ),
        pytest.param(
            p("<w:r><w:t>One.</w:t><w:br/><w:t>Two</w:t><w:br/><w:t>lines.</w:t></w:r>"),
            ["Eins.", "<1/>Zwei <2/>Zeilen."],
            p(run("Eins."), "<w:r><w:br/></w:r>", run("Zwei"), "<w:r><w:br/></w:r>", run("Zeilen.")),
            id="line breaks",
        ),
        pytest.param(
            p("<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>", f"<w:del>{run('No')}</w:del>", run("One "))
            + p(f"<w:ins>{run('hut')}</w:ins>"),
            ["Eine Hütte"],
            p(run("Eine Hütte")),
            id="tracked changes",
        ),
        pytest.param(
            p(
                f"<w:sdt><w:sdtPr><w:dataBinding/></w:sdtPr><w:sdtContent>{run('Title')}</w:sdtContent></w:sdt>"
            ),
            ["Titel"],
            p(f"<w:sdt><w:sdtPr/><w:sdtContent>{run('Titel')}</w:sdtContent></w:sdt>"),
            id="a content control",
        ),
        pytest.param(
            p(run("- Cafe\u0301 -")), ["– A\x0b& <b> –"], p(run("– A &amp; &lt;b&gt; –")), id="odd text"
        ),
    ],
)
def test_word(written, body, targets, expected):
    assert part(written("a.docx", docx(body), targets)) == expected


def test_missing_tags_are_reported(written, heard):
    written("a.docx", docx(MARKED), ["<1>a</1> <2>b</2><3/>"])
    assert not heard.warnings
    written("a.docx", docx(MARKED), ["<1>a</1> <2>b</2>"])
    assert "missing tags" in heard


def test_tables_boxes_notes_and_headers(written):
    def box(host, text):
        content = f"<w:txbxContent>{p(run(text))}</w:txbxContent>"
        choices = (
            f"<mc:Choice><w:drawing>{content}</w:drawing></mc:Choice><mc:Fallback>{content}</mc:Fallback>"
        )
        return p(run(host), f"<w:r><mc:AlternateContent>{choices}</mc:AlternateContent></w:r>")

    table = "<w:tbl><w:tr><w:tc>{}</w:tc></w:tr></w:tbl>".format
    parts = docx(
        table(box("Cell", "Box")),
        footnotes=p("<w:r><w:footnoteRef/></w:r>", run(" Note")),
        header1=p(run("Draft")),
        styles='<w:lang w:val="en-GB"/><w:lang w:val="la"/>',
    )
    path = written(
        "a.docx", parts | {"word/media/a.png": b"\x89PNG"}, ["Zelle<1/>", "Kasten", "Notiz", "Entwurf"]
    )
    assert part(path) == table(box("Zelle", "Kasten"))
    assert part(path, "word/footnotes.xml") == p("<w:r><w:footnoteRef/></w:r>", run(" Notiz"))
    assert part(path, "word/header1.xml") == p(run("Entwurf"))
    assert part(path, "word/styles.xml") == '<w:lang w:val="de"/><w:lang w:val="la"/>'
    with zipfile.ZipFile(path) as archive:
        assert archive.read("word/media/a.png") == b"\x89PNG"


def test_a_copied_source_changes_nothing(written):
    body = MARKED + p(run("Page ", SIZE), field("PAGE", "1"), run(". More"))
    assert part(written("a.docx", docx(body), lambda sources: [(each, each) for each in sources])) == body


@given(st.lists(st.sampled_from(["<1>", "</1>", "<2>", "</2>", "<3/>", "x", " y"]), max_size=9))
def test_no_tags_lose_a_word_or_a_footnote(tmp_path_factory, labels):
    path = tmp_path_factory.mktemp("tags") / "a.docx"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(*docx(MARKED).popitem())
    job, text = read_job(path, ["en", "de"]), "".join(["w", *labels])
    write_document(path, job.original, [(job.rows[0][0], target(text, job.rows[0][0]))], ["en", "de"])
    assert re.sub("<.*?>", "", part(path)) == re.sub("<.*?>", "", text)
    assert part(path).count(NOTE) == 1


PLAIN = docx(p(run("Dogs stay out. Cats come in.")), p(run("Birds fly over the hut. Dogs stay out.")))


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (lambda s: [(joined(s[:2]), "A"), (s[2], "B"), (s[3], "C")], ["A", "B C"]),
        (lambda s: [(s[0], "A"), (joined(s[1:3]), "B"), (s[3], "C")], ["A B", "C"]),
        (
            lambda s: [(s[0].part(0, 4), "Hunde"), (s[0].part(4), ""), (s[1], ""), (s[2], ""), (s[3], "D")],
            ["Hunde stay out. Cats come in.", "Birds fly over the hut. D"],
        ),
        (lambda s: [(s[1], "B"), (s[3], "D")], ["Dogs stay out. B", "Birds fly over the hut. D"]),
        (lambda s: [(s[0], "A"), (Cell("Cats came inside."), "B"), (s[2], "C"), (s[3], "D")], ["A B", "C D"]),
    ],
    ids=["merged", "merged across paragraphs", "split", "deleted", "source corrected"],
)
def test_segments_are_found_however_they_were_changed(written, paragraphs, rows, expected):
    path = written("a.docx", PLAIN, lambda sources: [(source, Cell(text)) for source, text in rows(sources)])
    assert paragraphs(path) == expected


def test_a_segment_that_the_original_lacks_is_named(written, heard):
    written(
        "a.docx", PLAIN, lambda sources: [*((each, Cell()) for each in sources), (Cell("New"), Cell("Neu"))]
    )
    assert "Segment 5 is left out" in heard


@pytest.mark.parametrize("name", ["a.docx", "a.txt"])
def test_colours(written, name):
    def rows(sources):
        bases = [Basis(Origin.EXACT, 100), Basis(Origin.FUZZY, 90, ((2, 3),)), None]
        return [(source, Cell("a 7", basis=basis)) for source, basis in zip(sources, bases, strict=True)]

    content = docx(p(run("One. Two. Three."))) if name == "a.docx" else "One. Two. Three."
    text, legend, _ = part(written(name, content, rows, out="b.docx", coloured=True)).split("</w:p>")
    pattern = r'<w:r>(?:<w:rPr>.*?fill="(\w+)"/></w:rPr>)?<w:t>([^<]*)'
    meanings = dict(re.findall(pattern, legend)) | {"": ""}
    assert [(meanings[fill], words) for fill, words in re.findall(pattern, text) if words.strip()] == [
        ("exact match", "a 7"),
        ("fuzzy match", "a "),
        ("replaced automatically", "7"),
        ("", " a 7"),
    ]


ODT = (
    f'<office:document {OPEN}><office:automatic-styles><style:style style:name="T1">'
    '<style:text-properties fo:font-weight="bold" fo:language="{}" fo:country="{}"/></style:style>'
    "</office:automatic-styles><office:body><office:text><text:p>{}</text:p></office:text></office:body>"
    "</office:document>"
)


def test_open_document(written):
    span, note = (
        '<text:span text:style-name="T1">{}</text:span>',
        "<text:note><text:p>{}</text:p></text:note>",
    )
    page = "<text:page-number>3</text:page-number>"
    text = f"<text:bookmark/>A\n {span.format('hut' + note.format('Old'))} on {page}.<text:s/>Kept."
    parts = {"mimetype": "text", "content.xml": ODT.format("en", "GB", text)}
    path = written("a.odt", parts, ["Auf <3>3</3>  eine <1>Hütte</1><2/>.", "", "Alt"], into="de-AT")
    text = (
        f"<text:bookmark/>Auf {page} <text:s/>eine {span.format('Hütte')}{note.format('Alt')}.<text:s/>Kept."
    )
    with zipfile.ZipFile(path) as archive:
        assert archive.namelist()[0] == "mimetype"
        assert archive.read("content.xml").decode().partition("\n")[2] == ODT.format("de", "AT", text)


def test_web_page(written):
    page = (
        '<!DOCTYPE html>\n<html lang="{}"><head><meta charset="{}"><title>{}</title><script>a<b</script>'
        "</head><body><!-- kept --><div>{}<p>{}</p>{}</div><pre>a\n  b</pre></body></html>\n"
    )
    old = page.format(
        "en", "cp1252", "Huts", "Café", 'A <a href="x" title="Map">hut</a><img alt="Roof">', "End"
    )
    targets = ["Bar", "<2/><1>Chata</1> <i>\nx", "Konec", "", "", "Chaty", "Mapa", "Střecha"]
    assert written("a.html", old, targets, into="cs", encoding="cp1252").read_text("utf-8") == page.format(
        "cs",
        "utf-8",
        "Chaty",
        "Bar",
        '<img alt="Střecha"><a href="x" title="Mapa">Chata</a> &lt;i&gt;<br>x',
        "Konec",
    )


def test_xhtml_stays_xml_and_arabic_runs_from_the_right(written):
    page = (
        '<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"><body><p>Hut<br/></p></body></html>'
    )
    root = etree.parse(written("a.xhtml", page, ["كوخ"], into="ar")).getroot()
    assert (root.get("dir"), root.findtext(".//{*}p"), len(root.findall(".//{*}br"))) == ("rtl", "كوخ", 1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_text_keeps_its_layout_and_encoding(written, encoding):
    path = written("a.txt", "  One.  Two.\r\n\r\n\tThree.\r\n", ["Eins.", "", "Dří."], encoding=encoding)
    assert path.read_bytes() == "  Eins.  Two.\r\n\r\n\tDří.\r\n".encode(encoding)


def test_wrapped_text_is_wrapped_again(written):
    text = "The warden keeps a register of all the peo-\nple who stay overnight in the hut and eat\nthere.\n"
    result = written("a.txt", text, ["aaa bbb ccc ddd eee fff"]).read_text()
    assert result == "aaa bbb ccc\nddd eee\nfff\n"


def test_spaces_between_sentences_follow_the_language(written):
    assert written("a.txt", "One. Two.", ["一。", "二。"], into="zh").read_text("utf-8") == "一。二。"
    assert written("a.txt", "一。二。", ["One.", "Two."]).read_text() == "One. Two."


def test_a_format_that_cannot_be_written_becomes_word(written):
    path = written(
        "a.md", "# Huts\n\nA **big** one. Next.", ["Hütten", "<1>Groß</1> ist sie.", ""], out="a.docx"
    )
    cells = read_paragraphs(path)
    assert [(labelled(cell.text), cell.style) for cell in cells] == [
        ("Hütten", "heading 1"),
        ("<1>Groß</1> ist sie. Next.", ""),
    ]


def test_a_wrong_suffix_is_refused(written):
    with pytest.raises(StorageError, match=r"must end in \.txt or \.docx"):
        written("a.txt", "One.", ["Eins."], out="a.odt")
    with pytest.raises(StorageError, match=r"must end in \.dotx"):
        written("a.dotx", docx(p(run("One."))), ["Eins."], out="a.docx")


def test_a_guessed_code_page_is_kept_with_the_original(saved):
    assert read_job(saved("a.txt", "Příliš žluťoučký kůň úpěl.", "cp1250")).original.encoding == "cp1250"


def test_word_paragraphs_turn_with_the_language(written):
    body = p("<w:pPr><w:keepNext/><w:jc/></w:pPr>", run("The hut.", BOLD)), p(run("Left alone."))
    rtl = BOLD + "<w:bCs/><w:rtl/>"
    assert part(written("a.docx", docx(*body), ["כוח (UN force) כאן.", ""], into="he")) == (
        p(
            "<w:pPr><w:keepNext/><w:bidi/><w:jc/></w:pPr>",
            *(run("כוח (", rtl), run("UN force", BOLD), run(") כאן.", rtl)),
        )
        + body[1]
    )


def test_word_paragraphs_turn_back_from_right_to_left(saved):
    path = saved("a.docx", docx(p("<w:pPr><w:bidi/></w:pPr>", run("كوخ.", "<w:bCs/><w:rtl/>"))))
    job = read_job(path, ["ar", "en"])
    write_document(saved("b.docx"), job.original, [(job.rows[0][0], Cell("A hut."))], ["ar", "en"])
    expected = p('<w:pPr><w:bidi w:val="0"/></w:pPr>', run("A hut.", BOLD + "<w:bCs/>"))
    assert part(path.with_name("b.docx")) == expected


@pytest.mark.parametrize(("alignment", "side"), [("start", "right"), ("end", "left"), ("center", None)])
def test_open_document_paragraphs_turn_with_the_language(written, alignment, side):
    style = f'<style:paragraph-properties fo:text-align="{alignment}"/>'
    content = (
        f'<office:document {OPEN}><office:styles><style:style style:name="A" style:family="paragraph">'
        f"{style}</style:style></office:styles><office:body><office:text>"
        '<text:p text:style-name="A">One.</text:p><text:p text:style-name="A">Two.</text:p>'
        "</office:text></office:body></office:document>"
    )
    root = etree.parse(written("a.fodt", content, ["واحد.", ""], into="ar-EG"))
    (twin,) = root.find("{*}automatic-styles")
    assert [attribute(each, "style-name") for each in root.iter("{*}p")] == [attribute(twin, "name"), "A"]
    assert attribute(twin, "parent-style-name") == "A"
    assert [attribute(twin[0], name) for name in ("writing-mode", "text-align")] == ["rl-tb", side or ""]
