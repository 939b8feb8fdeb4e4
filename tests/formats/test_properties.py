"""Every writer against its reader, and every reader against damaged files."""

import random
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euramis_desk.errors import InputError
from euramis_desk.formats.documents import read_paragraphs
from euramis_desk.formats.registry import read_units, write_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.text.tags import Kind, Tag, plain

AWKWARD = [
    *"aZäß€я中😀<>&\"'\\{};,|=+-@% ",
    "]]>",
    "&amp;",
    "\\par",
    "</Seg>",
    "<TrU>",
    "<script>",
    "_x000D_",
]
WORDS = st.lists(st.sampled_from(AWKWARD), min_size=1, max_size=8).map("".join).map(str.strip).filter(bool)
LINES = st.lists(WORDS, min_size=1, max_size=2).flatmap(
    lambda parts: st.sampled_from("\n\t").map(lambda gap: gap.join(parts))
)
NONE = st.just({})
ATTRIBUTES = st.dictionaries(
    st.sampled_from(["document", "year", "note", "created_by", "Txt::My field"]), WORDS
)


@st.composite
def tagged(draw):
    """Text with pairs, overlapping pairs, halves of pairs and placeholders."""
    parts = draw(st.lists(LINES, min_size=1, max_size=3))
    for number in range(1, draw(st.integers(1, 4))):
        kinds = draw(st.sampled_from([[Kind.EMPTY], [Kind.OPEN], [Kind.CLOSE], [Kind.OPEN, Kind.CLOSE]]))
        meaning, place = draw(st.sampled_from(["", "bold", "pt3"])), 0
        for kind in kinds:
            place = draw(st.integers(place, len(parts))) + 1
            parts.insert(place - 1, str(Tag(kind, number, draw(st.just("") | WORDS), meaning)))
    return "".join(parts)


def units(text, attributes=NONE):
    variant = st.builds(Variant, text, attributes)
    variants = st.fixed_dictionaries({"en-GB": variant, "de": variant})
    return st.lists(st.builds(Unit, variants, st.just("en-GB"), attributes), min_size=1, max_size=3)


def again(path, format, written):
    write_units(path, written, format=format)
    return list(read_units(path, ["en-GB", "de"], format=format))


@pytest.mark.parametrize("format", ["tmx", "xliff", "xliff2"])
@settings(max_examples=40)
@given(written=units(tagged(), ATTRIBUTES))
def test_xml_formats_keep_everything(tmp_path, format, written):
    assert again(tmp_path / "a", format, written) == written


@pytest.mark.parametrize(
    ("format", "text"), [("csv", LINES), ("xlsx", LINES), ("tsv", WORDS), ("edesk", tagged())]
)
@settings(max_examples=40)
@given(data=st.data())
def test_tables_keep_the_text(tmp_path, format, text, data):
    written = data.draw(units(text))
    assert again(tmp_path / "a", format, written) == written


@pytest.mark.parametrize("format", ["tbx", "multiterm"])
@settings(max_examples=25)
@given(written=units(WORDS))
def test_termbases_keep_their_terms(tmp_path, format, written):
    def terms(unit):
        return {code: variant.text.split() for code, variant in unit.variants.items()}

    assert list(map(terms, again(tmp_path / "a", format, written))) == list(map(terms, written))


@settings(max_examples=60)
@given(written=units(tagged()), attributes=ATTRIBUTES)
def test_workbench_keeps_text_and_attributes(tmp_path, written, attributes):
    def essence(unit):
        return {code: plain(variant.text) for code, variant in unit.variants.items()}, unit.attributes

    written = [replace(unit, attributes=attributes) for unit in written]
    assert list(map(essence, again(tmp_path / "a", "twb", written))) == list(map(essence, written))


RTF_WORDS = "u u-1 u55357 u64976 u64978 uc0 uc-5 ' 'e9 '8 bin bin9 * b cs6 par line f1 v fcharset128 ansicpg"
RTF_WORDS += " ansicpg0 ansicpg1200 footnote stylesheet"
RTF = [*"{}\\ a?\n;é", "<a>", "</a>", *(f"\\{word}" for word in RTF_WORDS.split())]


@settings(max_examples=150)
@given(st.lists(st.sampled_from(RTF), max_size=15).map("".join))
def test_any_rtf_is_read_or_refused(tmp_path, rtf):
    path = tmp_path / "a"
    path.write_text(f"<TrU>\n<Seg L=EN>a{rtf}\n<Seg L=DE>b\n</TrU>", "utf-8")
    assert [unit.variants["de"].text for unit in read_units(path)] == ["b"]
    path.write_text(f"{{\\rtf1 first\\par {rtf}}}", "utf-8")
    with suppress(InputError):
        assert read_paragraphs(path)[0].text == "first"


@pytest.mark.parametrize("format", ["tmx", "xliff", "xliff2", "twb", "csv", "tsv", "xlsx"])
def test_damage_gives_units_or_a_message(tmp_path, format):
    path, chance = tmp_path / "a", random.Random(1)
    text = f"A {Tag(Kind.OPEN, 1, '<b>')}bold{Tag(Kind.CLOSE, 1, '</b>')}, “door”"
    unit = Unit({"en": Variant(text), "de": Variant(text)}, "en", {"created": "2004-05-03T10:15:00Z"})
    write_units(path, [unit] * 3, format=format)
    sound = path.read_bytes()
    for _ in range(60):
        start = chance.randrange(len(sound))
        path.write_bytes(
            sound[:start]
            + chance.randbytes(chance.randrange(3))
            + sound[start + chance.choice([0, 1, 9, 999]) :]
        )
        with suppress(InputError):
            assert len(list(read_units(path, ["en", "de"], format=format, salvage=True))) <= 4
