import zipfile

import pytest
from lxml import etree, html

from euramis_desk.errors import StorageError
from euramis_desk.formats.documents import read_paragraphs
from euramis_desk.modernize.edition import Edition
from euramis_desk.modernize.export import edition_of, export
from euramis_desk.modernize.lessons import read_word_pairs
from euramis_desk.project.cells import Cell, Column, Role, Word
from euramis_desk.project.edit import Edit, Splice
from euramis_desk.project.row_edits import add_column
from euramis_desk.text.tags import plain

TEI = {"t": "http://www.tei-c.org/ns/1.0"}
WORD = {"w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main"}


@pytest.fixture
def exported(project_of, tmp_path):
    project = project_of("[1r] vnd / qwrx oder", "<script> & \x01 die ver¬ [1v] satzung")
    project.apply(
        Edit("test", [Splice(1, 0, 1, [project.cell(0, 1).with_text("[1r] und, qwrx oder")])], rewrites=[1])
    )

    def run(name):
        export(tmp_path / name, edition_of(project))
        return tmp_path / name

    return run


def test_plain_text(exported):
    assert (
        exported("a.txt").read_text("utf-8") == "[1r] und, qwrx oder\n<script> & \x01 die Versatzung [1v]\n"
    )


def test_word_pairs_can_be_trained_on(exported):
    assert [[couple[:2] for couple in row] for row in read_word_pairs(exported("a.tsv"))] == [
        [("vnd", "und"), ("qwrx", "qwrx"), ("oder", "oder")],
        [("die", "die"), ("versatzung", "Versatzung")],
    ]


def test_the_web_page_has_both_sides_and_marks_doubt_by_more_than_colour(exported):
    page = html.fromstring(exported("a.html").read_bytes())
    assert [cell.text_content() for cell in page.xpath("//td")][:2] == [
        "[1r] vnd / qwrx oder",
        "[1r] und, qwrx oder",
    ]
    assert page.xpath("//td/span[@class='guess']/text()") == ["qwrx"]
    assert "underline wavy" in page.findtext(".//style")
    assert not page.xpath("//script")


def test_the_word_document_has_both_sides_and_a_style_for_each_band(exported):
    path = exported("a.docx")
    assert {"[1r] vnd / qwrx oder", "[1r] und, qwrx oder"} <= {
        plain(cell.text) for cell in read_paragraphs(path)
    }
    with zipfile.ZipFile(path) as archive:
        document, styles = (
            etree.fromstring(archive.read(f"word/{name}.xml")) for name in ("document", "styles")
        )
    assert document.xpath("//w:tc//w:r[.//w:rStyle/@w:val='guess']/w:t/text()", namespaces=WORD) == ["qwrx"]
    assert styles.xpath("//w:style[@w:styleId='guess']//w:u/@w:val", namespaces=WORD) == ["wave"]


def test_tei_holds_both_texts_and_the_page_breaks(exported):
    tree = etree.parse(exported("a.xml"))

    def reading(without):
        return "".join(tree.xpath(f"//t:body/t:p[1]//text()[not(ancestor::t:{without})]", namespaces=TEI))

    assert (reading("reg"), reading("orig")) == (" vnd / qwrx oder", " und, qwrx oder")
    assert tree.xpath("//t:pb/@n", namespaces=TEI) == ["1r", "1v"]
    assert tree.xpath("//t:choice/t:reg/text()", namespaces=TEI) == ["und", ", ", "Versatzung"]


def test_a_text_without_doubts_has_no_legend(project_of, tmp_path):
    export(tmp_path / "a.html", edition_of(project_of("vnd oder")))
    assert not html.parse(tmp_path / "a.html").xpath("//li")


def test_a_translation_is_a_third_column_once_it_is_begun(project_of, tmp_path):
    project = project_of("[1r] vnd", "oder")
    project.apply(add_column(project, Column("ar", Role.TRANSLATION)))
    assert edition_of(project).headings == ["Transcription", "Modern spelling"]
    project.apply(Edit("test", [Splice(2, 1, 1, [Cell("أو")])], rewrites=[2]))
    for name in ("a.html", "a.docx", "a.xml"):
        export(tmp_path / name, edition_of(project))
    page = html.parse(tmp_path / "a.html")
    assert (page.xpath("//thead//th/text()")[2], page.xpath("//td[@lang='ar']/text()")) == ("Arabic", ["أو"])
    with zipfile.ZipFile(tmp_path / "a.docx") as archive:
        document = etree.fromstring(archive.read("word/document.xml"))
    assert {len(row.findall("w:tc", WORD)) for row in document.iterfind(".//w:tr", WORD)} == {3}
    assert document.xpath("//w:p[.//w:bidi]//w:t/text()", namespaces=WORD) == ["أو"]
    (note,) = etree.parse(tmp_path / "a.xml").xpath("//t:note[@type='translation']", namespaces=TEI)
    assert (note.getparent().text, note.xpath("@xml:lang"), note.text) == ("oder", ["ar"], "أو")
    assert read_paragraphs(tmp_path / "a.xml")[-1].text == "oder"


def test_an_unknown_extension_lists_the_known(exported):
    with pytest.raises(StorageError, match=r"use one of \.txt, \.html"):
        exported("a.pdf")


def test_a_figure_never_claims_a_better_band_than_the_colour(tmp_path):
    modern = Cell("und", words=(Word(0, 3, 0, "vnd", 0.896, "rule"),))
    for name in ("a.html", "a.xml"):
        export(tmp_path / name, Edition("a", ["de", "de"], [(Cell("vnd"), modern)]))
    assert (
        html.parse(tmp_path / "a.html").xpath("//td/span[@class='likely']/@title")[0].startswith("vnd: 89%")
    )
    assert etree.parse(tmp_path / "a.xml").xpath("//@cert") == ["0.896"]
