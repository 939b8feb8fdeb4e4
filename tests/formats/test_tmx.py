import pytest
from lxml import etree
from translate.storage.tmx import tmxfile

from euramis_desk import limits
from euramis_desk.errors import InputError
from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.registry import BrokenInput, read_units, write_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.text import decoding
from euramis_desk.text.tags import Kind, Tag

CAT = {"en": "cat", "de": "Kätzchen"}


def tu(en="cat", de="Kätzchen"):
    return f'<tu><tuv xml:lang="en"><seg>{en}</seg></tuv><tuv xml:lang="de"><seg>{de}</seg></tuv></tu>\n'


def tmx(body, header='srclang="en"', prolog=""):
    return f'{prolog}<tmx version="1.4"><header {header}/><body>\n{body}</body></tmx>'


def test_variants_are_chosen_by_language(saved, heard):
    body = (
        '<tu><tuv lang="DA-01"><seg>kat</seg></tuv><tuv lang="rhg-MM"><seg>bilai</seg></tuv>'
        '<tuv lang="eN_uS"><seg>cat</seg></tuv></tu>'
    )
    units = read_units(saved("a.tmx", tmx(body + tu())), ["en", "da"], monitor=heard)
    assert [list(unit.variants) for unit in units] == [["en-US", "da"]]
    assert "skipped 1 unit: other languages" in heard


@pytest.mark.parametrize("header", ["", 'srclang="*all*"', 'srclang="fr"'])
def test_a_useless_srclang_gives_no_direction(saved, header):
    path = saved("a.tmx", tmx(tu(), header))
    assert [unit.source_language for unit in read_units(path)] == [""]
    assert [unit.source_language for unit in read_units(path, ["de", "en"])] == ["de"]


def test_absent_languages_are_named_with_those_found(saved, texts):
    with pytest.raises(InputError, match="no unit in en and fr; its languages are en, de"):
        texts(saved("a.tmx", tmx(tu())), ["en", "fr"])


def test_a_second_translation_is_kept(saved, texts):
    body = tu().replace("</tu>", '<tuv xml:lang="de"><seg>Mieze</seg></tuv></tu>')
    assert texts(saved("a.tmx", tmx(body)), ["en", "de"]) == [{**CAT, "de-x-2": "Mieze"}]


def test_text_directly_in_tuv_is_recovered(saved, texts, heard):
    assert texts(saved("a.tmx", tmx(tu().replace("<seg>", "<note>n</note>").replace("</seg>", "")))) == [CAT]
    assert "directly in <tuv>: 2" in heard


def test_no_units_is_empty_not_invalid(saved, texts, heard):
    assert texts(saved("a.tmx", tmx(""))) == []
    assert "is empty" in heard


@pytest.mark.parametrize(
    ("declared", "encoding"),
    [
        ("UTF-16", "utf-8"),
        ("UTF-8", "utf-16"),
        ("UTF-8", "utf-16-be"),
        ("ISO-8859-1", "cp1252"),
        ("UTF-8", "cp1252"),
    ],
)
def test_the_bytes_count_for_more_than_the_declaration(saved, texts, declared, encoding):
    prolog = f'\n<?xml version="1.0" encoding="{declared}"?>'
    assert texts(saved("export.dat", tmx(tu(), prolog=prolog), encoding)) == [CAT]


def test_control_characters_are_cleaned_and_counted(saved, texts, heard):
    assert texts(saved("a.tmx", tmx(tu("a&#xB;b\x01", "c&#30;d")))) == [{"en": "a b", "de": "c-d"}]
    assert "cleaned away: 3" in heard


@pytest.mark.parametrize(
    "flaw", [tu("R & D"), tu("a <b c"), tu().replace("</tu>", ""), tu().replace('xml:lang="de"', "")]
)
def test_a_broken_unit_is_located_and_can_be_skipped(saved, heard, flaw):
    path = saved("a.tmx", tmx(tu() * 3000 + f"<!-- {tu().strip()} -->" + flaw + tu("dog") * 2))
    with pytest.raises(BrokenInput) as raised:
        list(read_units(path))
    assert raised.value.line in (3002, 3003)
    units = read_units(path, salvage=True, monitor=heard)
    assert [unit.variants["en"].text for unit in units] == ["cat"] * 3000 + ["dog"] * 2
    assert units.skipped == 1
    assert "line 3002" in heard


def test_a_broken_header_costs_neither_a_unit_nor_the_direction(saved, heard):
    units = read_units(
        saved("a.tmx", tmx(tu(), 'creationid="R & D" srclang="de"')), salvage=True, monitor=heard
    )
    assert ([unit.source_language for unit in units], units.skipped) == (["de"], 0)
    assert "line 1: is not well-formed" in heard


@pytest.mark.parametrize(("encoding", "lost"), [("utf-8", 30), ("utf-16", 61)])
def test_a_cut_off_file(saved, texts, encoding, lost):
    path = saved("a.tmx", tmx(tu() * 3).encode(encoding)[:-lost])
    with pytest.raises(BrokenInput, match="line 4: is cut off"):
        texts(path)
    assert texts(path, salvage=True) == [CAT] * 2


def test_a_stray_byte_before_the_root_is_named(saved, texts):
    path = saved("a.tmx", "<!-- Tür, Öl\n".encode() + b"\xe9 -->" + tmx(tu()).encode())
    with pytest.raises(BrokenInput, match="line 2: is not utf-8 text"):
        texts(path)
    assert texts(path, salvage=True) == [CAT]


def test_entities_are_neither_expanded_nor_fetched(saved, texts):
    other = saved("other.txt", "private")
    for definition in ('"many words"', f'SYSTEM "{other.as_uri()}"'):
        prolog = f'<!DOCTYPE tmx SYSTEM "tmx14.dtd" [<!-- ]> --><!ENTITY e {definition}>]>'
        assert texts(saved("a.tmx", tmx(tu(), prolog=prolog))) == [CAT]
        with pytest.raises(InputError, match="uses the entity &e;"):
            texts(saved("a.tmx", tmx(tu("&e;"), prolog=prolog)))


@pytest.mark.parametrize("depth", [1500, 5000])
def test_the_nesting_limit(saved, texts, depth):
    with pytest.raises(InputError, match="nested beyond the limit"):
        texts(saved("a.tmx", tmx(tu("<hi>" * depth + "a" + "</hi>" * depth))))


def test_the_length_limit(saved, texts):
    with pytest.raises(InputError, match="segment beyond the limit"):
        texts(saved("a.tmx", tmx(tu("a" * (limits.SEGMENT_CHARACTERS + 1)))))


RICH = """<tu tuid="7" creationdate="20040503T101500Z" creationid="AB">
<note>one</note><note>two</note><prop type="Txt::Doc. No.">32004R0001</prop>
<prop type="x-Domain:SinglePicklist">law</prop><prop type="x-Client">ACME</prop>
<tuv xml:lang="en"><seg><bpt i="1" x="2" type="bold">&lt;b&gt;</bpt>A<ept i="1">&lt;/b&gt;</ept> \
<hi x="3">b</hi><ph x="4">&lt;br/&gt;</ph><it pos="begin" x="5">&lt;i&gt;</it></seg></tuv>
<tuv xml:lang="de" changeid="CD"><prop type="x-translator">EF</prop><seg>Ä 😀</seg></tuv></tu>"""


def test_attributes_are_mapped_or_kept(saved):
    (unit,) = read_units(saved("a.tmx", tmx(RICH)))
    assert unit.attributes == {
        "tuid": "7",
        "created": "2004-05-03T10:15:00Z",
        "created_by": "AB",
        "note": f"one{SEPARATOR}two",
        "document": "32004R0001",
        "domain": "law",
        "x-Client": "ACME",
    }
    assert unit.variants["de"].attributes == {"changed_by": "CD", "translator": "EF"}


def test_an_export_keeps_tags_and_is_read_by_translate_toolkit(saved):
    out = saved("out.tmx")
    write_units(out, read_units(saved("a.tmx", tmx(RICH + tu()))))
    segment = etree.parse(str(out)).find(".//seg")
    assert [(each.tag, each.get("x"), each.text) for each in segment] == [
        ("bpt", "2", "<b>"),
        ("ept", None, "</b>"),
        ("hi", "3", "b"),
        ("ph", "4", "<br/>"),
        ("it", "5", "<i>"),
    ]
    assert [unit.target for unit in tmxfile.parsestring(out.read_bytes()).units] == ["Ä 😀", "Kätzchen"]


@pytest.mark.parametrize("side", [0, 1])
def test_a_sentence_break_stays_on_its_side_of_a_tag(saved, side):
    tag = str(Tag(Kind.EMPTY, 1, "<br/>"))
    source = Variant(f"{tag}One. {tag}Two.", breaks=(len(f"{tag}One. {tag * side}"),))
    write_units(out := saved("a.tmx"), [Unit({"en": source, "de": Variant("x")})])
    assert f'"x-sentence-breaks">{6 + side}<' in out.read_text()
    assert next(read_units(out)).variants["en"] == source


def test_forbidden_characters_do_not_stop_an_export(saved, texts, heard):
    out = saved("out.tmx")
    write_units(out, [Unit({"en": Variant("a\vb\0"), "de": Variant("c\ud800")})], monitor=heard)
    assert texts(out) == [{"en": "a b", "de": "c"}]
    assert "cleaned away: 3" in heard


@pytest.mark.parametrize("block", [64, 65, 70, 75, 80, 2**18])
def test_a_character_written_as_two_halves_is_one(saved, texts, monkeypatch, block):
    monkeypatch.setattr(decoding, "_BLOCK_BYTES", block)
    halves = "&#xD83D;&#xDE00;&#55357;&#56832;&#38;" * 9
    unit = (
        f'<tu><tuv lang="en"><seg>{halves}</seg></tuv><tuv lang="de"><seg>a&#xD83D;&#xFFFE;</seg></tuv></tu>'
    )
    assert texts(saved("a.tmx", f"<tmx><body>{unit}</body></tmx>")) == [{"en": "😀😀&" * 9, "de": "a"}]
