"""DOCX and ODT."""

import pytest

from euramis_desk.errors import InputError
from euramis_desk.formats.documents import read_paragraphs
from tests.formats.builders import OPEN, docx, field, field_mark, p, run


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (p(run("Sp", "<w:lang/>"), run("lit", '<w:sz w:val="21"/><w:b w:val="0"/>')), ["Split"]),
        (p(run("All ", "<w:b/>"), run("bold", "<w:b/><w:i/>")), ["All <1>bold</1>"]),
        (
            p(run("A "), run("b", "<w:b/>"), run(" "), run("c ", '<w:b w:val="1"/>'), run("d")),
            ["A <1>b c</1> d"],
        ),
        (p(run("u"), run("\u0308")), ["ü"]),
        (
            p(f"<w:del>{run('old')}</w:del><w:ins>{run('new')}</w:ins><w:moveFrom>{run('x')}</w:moveFrom>"),
            ["new"],
        ),
        (p("<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>", run("One ")) + p(run("sentence")), ["One sentence"]),
        (p(run("Seen"), run("hidden", "<w:vanish/>")), ["Seen"]),
        (
            p(
                *(run("See "), field_mark("begin"), field("", "inner")),
                *(field_mark("separate"), run("7"), field_mark("end"), run(".")),
            ),
            ["See <1>7</1>."],
        ),
        (
            p(
                run("Host"),
                f"<w:r><mc:AlternateContent><mc:Choice><w:drawing>{p(run('Box'))}</w:drawing></mc:Choice>",
                f"<mc:Fallback><w:pict>{p(run('Box'))}</w:pict></mc:Fallback></mc:AlternateContent></w:r>",
            ),
            ["Host<1/>", "Box"],
        ),
        (f"<w:tbl><w:tr><w:tc>{p(run('a'))}</w:tc><w:tc>{p(run('b'))}</w:tc></w:tr></w:tbl>", ["a", "b"]),
    ],
)
def test_word_paragraphs(saved, paragraphs, body, expected):
    assert paragraphs(saved("a.docx", docx(body))) == expected


def test_word_styles_notes_and_headers(saved):
    parts = docx(
        p('<w:pPr><w:pStyle w:val="berschrift1"/></w:pPr>', run("Title")),
        styles='<w:style w:styleId="berschrift1"><w:name w:val="heading 1"/></w:style>',
        footnotes=p(run("Note")),
        header1=p(run("Draft")),
        footer1=p(run("- 1 -")),
    )
    cells = read_paragraphs(saved("renamed.txt", parts))
    assert [(cell.text, cell.style) for cell in cells] == [
        ("Title", "heading 1"),
        ("Note", "note"),
        ("Draft", "header"),
    ]


def test_an_archive_that_unpacks_beyond_reason_is_refused(saved, paragraphs):
    with pytest.raises(InputError, match="limit of 500 times its size"):
        paragraphs(saved("a.docx", docx(" " * 12_000_000)))


ODT = f"""<office:document {OPEN}><office:automatic-styles>
<style:style style:name="T1"><style:text-properties fo:font-weight="bold"/></style:style>
<style:style style:name="T2"><style:text-properties rsid="1"/></style:style></office:automatic-styles>
<office:body><office:text><text:tracked-changes><text:p>Deleted</text:p></text:tracked-changes>
<text:h text:outline-level="2">Title</text:h>
<text:p>A<text:s/><text:span text:style-name="T1">bold</text:span>
 wo<text:span text:style-name="T2">rd</text:span\
><text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>Note</text:p></text:note-body\
></text:note><office:annotation><text:p>Comment</text:p></office:annotation>.</text:p>
<text:list><text:list-item><text:p>Item</text:p></text:list-item></text:list>
</office:text></office:body></office:document>"""


@pytest.mark.parametrize(("name", "content"), [("a.odt", {"content.xml": ODT}), ("a.fodt", ODT)])
def test_open_document(saved, paragraphs, name, content):
    path = saved(name, content)
    assert paragraphs(path) == ["Title", "A <1>bold</1> word<2/>.", "Item", "Note"]
    assert [cell.style for cell in read_paragraphs(path)] == ["heading 2", "", "list", "note"]


def test_a_manifest_that_leaves_its_namespace_to_a_dtd(saved, paragraphs):
    parts = {"content.xml": ODT, "META-INF/manifest.xml": "<manifest:manifest/>"}
    assert paragraphs(saved("a.odt", parts))[0] == "Title"


def test_an_encrypted_document_is_named(saved, paragraphs):
    parts = {"content.xml": b"\x8f\x01", "META-INF/manifest.xml": "<m><encryption-data/></m>"}
    with pytest.raises(InputError, match="password"):
        paragraphs(saved("a.odt", parts))
