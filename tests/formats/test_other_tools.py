"""Workbench, Wordfast, Trados Studio, TBX and MultiTerm."""

import sqlite3
from contextlib import closing

import pytest
from lxml import etree

from euramis_desk.errors import InputError
from euramis_desk.formats.registry import BrokenInput, read_units, write_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.text.tags import labelled


def tru(*lines):
    return "\r\n".join(("<TrU>", *lines, "</TrU>", ""))


def test_workbench_fields_and_escapes(saved):
    content = "<RTF Preamble>\n{\\fonttbl\n{\\f3 \\fcharset204 Arial;}}\n</RTF Preamble>\n" + tru(
        "<CrD>03052004, 10:15:00",
        "<CrU>AB",
        "<Att L=Domain>law",
        "<Txt L=Client>ACME",
        r"<Seg L=EN_GB>5\~\u8364? \endash  caf\'e9 \{x\} {\f3 \'e4\'e0} \u-10179?\u-8704?",
        r"<Seg L=CS_01>\'e8aj",
    )
    (unit,) = read_units(saved("export.txt", content))
    assert unit == Unit(
        {"en-GB": Variant("5\xa0€ – café {x} да 😀"), "cs": Variant("čaj")},
        "en-GB",
        {"created": "2004-05-03T10:15:00Z", "created_by": "AB", "domain": "law", "Txt::Client": "ACME"},
    )


def test_old_workbench_files_mix_code_pages(saved, texts):
    data = b"<TrU>\n<Seg L=DE_DE>%s\n<Seg L=EL_01>%s\n</TrU>" % (
        "Tür…".encode("cp1252"),
        "πόρτα".encode("cp1253"),
    )
    assert texts(saved("a.txt", data)) == [{"de-DE": "Tür…", "el": "πόρτα"}]


def test_workbench_tags_are_paired_across_languages(saved, texts):
    start, end = r"{\cs6\f1\cf6 <a>}", r"{\cs6\f1\cf6 </a>}"
    content = tru(
        rf"<Seg L=EN>{{\b red}} {start}car{end}</Seg>", rf"<Seg L=FR>{start}auto{end} {{\b rouge}}</Seg>"
    )
    path = saved("a.txt", content)
    assert texts(path) == [{"en": "<1>red</1> <2>car</2>", "fr": "<2>auto</2> <1>rouge</1>"}]
    write_units(out := saved("b.txt"), read_units(path))
    assert list(read_units(out)) == list(read_units(path))


def test_a_cut_off_workbench_file(saved, texts):
    path = saved("a.txt", tru("<Seg L=EN>a", "<Seg L=DE>b") + "<TrU>\n<Seg L=EN>c")
    with pytest.raises(BrokenInput, match="line 5: is cut off"):
        texts(path)
    assert texts(path, salvage=True) == [{"en": "a", "de": "b"}]


def test_wordfast(saved, heard):
    lines = [
        "%20040503~101500\t%User ID,AB\t%TU=00000002\t%EN-US\t%Wordfast TM v.5\t%DE-DE\t%---\tDomain (5),LE",
        "20040503~101500\tAB\t2\tEN-US\tR&'26;D&tA; &'96; it&'92;s\tDE-DE\t&tA;F&'26;E\tlaw",
        "xx040503~101500\tAB\t0\tEN-US\tgone\tDE-DE\tweg",
    ]
    units = read_units(saved("memory.txt", "\r\n".join(lines), "utf-16"), monitor=heard)
    (unit,) = units
    assert [labelled(variant.text) for variant in unit.variants.values()] == ["R&D<1/> – it’s", "<1/>F&E"]
    assert unit.attributes == {
        "created": "2004-05-03T10:15:00Z",
        "created_by": "AB",
        "usagecount": "2",
        "domain": "law",
    }
    assert "skipped 1 unit: marked as deleted" in heard


SDLTM = """
CREATE TABLE translation_memories (id, source_language, target_language);
CREATE TABLE translation_units (id, translation_memory_id, source_segment, target_segment,
    creation_date, creation_user, change_date, change_user, usage_counter);
CREATE TABLE attributes (id, name);
CREATE TABLE string_attributes (translation_unit_id, attribute_id, value);
CREATE TABLE numeric_attributes (translation_unit_id, attribute_id, value);
CREATE TABLE date_attributes (translation_unit_id, attribute_id, value);
CREATE TABLE picklist_values (id, attribute_id, value);
CREATE TABLE picklist_attributes (translation_unit_id, picklist_value_id);
INSERT INTO translation_memories VALUES (1, 'en-GB', 'de-DE');
INSERT INTO attributes VALUES (1, 'Client'), (2, 'Domain');
INSERT INTO string_attributes VALUES (0, 1, 'of a deleted unit'), (2, 1, 'ACME');
INSERT INTO picklist_values VALUES (5, 2, 'law');
INSERT INTO picklist_attributes VALUES (2, 5);
"""


def test_a_trados_memory(saved, texts):
    def segment(text):
        tag = "<Tag><Type>{}</Type><Anchor>1</Anchor><AlignmentAnchor>{}</AlignmentAnchor></Tag>"
        elements = f"{tag.format('Start', 3)}<Text><Value>{text}</Value></Text>{tag.format('End', 0)}"
        return f"<Segment><Elements>{elements}</Elements></Segment>"

    with closing(sqlite3.connect(path := saved("a.sdltm"))) as file, file:
        file.executescript(SDLTM)
        rows = [(id, segment("door"), segment("Tür")) for id in (1, 2)]
        file.executemany(
            "INSERT INTO translation_units VALUES (?, 1, ?, ?, '2004-05-03 10:15:00', '', '', '', 0)", rows
        )
    assert texts(path) == [{"en-GB": "<3>door</3>", "de-DE": "<3>Tür</3>"}] * 2
    created = {"created": "2004-05-03T10:15:00Z"}
    assert [unit.attributes for unit in read_units(path)] == [
        created,
        {**created, "Client": "ACME", "domain": "law"},
    ]


def test_another_database_is_refused(saved, texts):
    with closing(sqlite3.connect(path := saved("a.db"))) as file:
        file.execute("CREATE TABLE other (id)")
    with pytest.raises(InputError, match="not a Trados Studio memory"):
        texts(path)


def test_a_termbase_with_synonyms_becomes_multiterm_import(saved):
    content = """<martif><text><body><termEntry><descrip type="subjectField">fencing</descrip>
    <langSet xml:lang="de"><tig><term>Hut</term></tig><tig><term>Leger</term></tig></langSet>
    <langSet xml:lang="en"><tig><term>guard &amp; ward</term></tig></langSet>
    </termEntry></body></text></martif>"""
    write_units(out := saved("terms.xml"), read_units(saved("a.tbx", content)))
    (entry,) = etree.fromstring(out.read_bytes())
    assert entry.findtext("descripGrp/descrip[@type='Domain']") == "fencing"
    groups = [(*group[0].values(), group.xpath("termGrp/term/text()")) for group in entry.iter("languageGrp")]
    assert groups == [("German", "DE", ["Hut", "Leger"]), ("English", "EN", ["guard & ward"])]
