"""The parsers written for this program, on seeded nonsense: they give a sound result or a message."""

from contextlib import suppress
from xml.sax.saxutils import quoteattr

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euramis_desk.errors import InputError
from euramis_desk.folders import user_rules_folder
from euramis_desk.formats.documents import read_paragraphs
from euramis_desk.formats.registry import read_units, write_units
from euramis_desk.memory.classes import classes_for
from euramis_desk.modernize.dictionary import read_dictionary
from euramis_desk.modernize.pages import transcription_rows
from euramis_desk.modernize.rule_file import read_rule_file
from euramis_desk.modernize.rules import Side, cascade
from euramis_desk.modernize.tokens import tokens
from euramis_desk.modernize.wiki import without_markup
from euramis_desk.project.cells import Cell
from euramis_desk.text import srx
from euramis_desk.text.segmentation import Segmenter
from euramis_desk.text.tags import RESERVED, plain

briefly = settings(max_examples=50)


def soup(parts, most=14):
    """Strings made of `parts`, which spaces separate, and of white space."""
    return st.lists(st.sampled_from([*parts.split(), *" \n\t"]), max_size=most).map("".join)


def own_rules(name, text):
    path = user_rules_folder() / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")
    return path


def letters(text):
    return "".join(text.split())


PATTERNS = soup(
    r"a b ä . ^ $ | ( ) (a) (?: (?<= (?i) (?x) (?r) (?V1) (?a) (?L) (?R) [ [^ ] * + ? {2} {0} {99999} {e} "
    r"\ \1 \b \s \K \Q \E \x{e4} \x{ffffffff} \p{L} \p{ \N{ \L<a> (*SKIP) #",
    most=5,
)
WORKBENCH = soup(
    r"<TrU> </TrU> <Seg </Seg> L=EN> L=> L=DE_01> <CrD> 31122004, 25:00:00 <Att <Txt <UsC> <x> a é 😀 { } \ "
    r"{\cs6 {\b \'e9 \' \u-3 \u55357? \uc9 \f1 \fcharset161 \bin5 <1> </1> <b> </b> <RTF Preamble>"
)
WORDFAST = soup("% x 20041231~ 235959 EN-US de a é &tA; &t; &t1; &'A0; &'0; &'B; &' ; \" 😀")
MARKS = soup("vor rede ſ ů \u0364 ~ ¬ = ⸗ - \xad [ ] ( ) { } | ? ! . [2r] 3v fol. 12 [sic] &amp; <b> ’ /", 20)
WIKI = soup(
    "{{ }} [[ ]] [ ] | = == '' ''' {| |} |- ! : * <!-- --> <ref> </ref> <ref/> <br> <del> </del> "
    "<noinclude> section lbl= 12r File: http://a &amp; &#0; &#64976; &#xFDD1; &#55357; haw"
)


@briefly
@given(WORKBENCH, st.sampled_from(["utf-8", "utf-16", "cp1252"]))
def test_workbench_keeps_the_unit_after_any_damage(tmp_path, damage, encoding):
    text = f"<TrU>\n<Seg L=FR>a\n<Seg L=IT>{damage}\n</TrU>\n<TrU>\n<Seg L=EN>door\n<Seg L=DE>Tor\n</TrU>"
    (tmp_path / "a").write_bytes(text.encode(encoding, "replace"))
    units = list(read_units(tmp_path / "a", salvage=True))
    assert [variant.text for variant in units[-1].variants.values()] == ["door", "Tor"]
    write_units(tmp_path / "a.tmx", units)
    assert len(list(read_units(tmp_path / "a.tmx"))) == len(units)


@briefly
@given(WORDFAST)
def test_wordfast_keeps_the_unit_after_any_damage(tmp_path, damage):
    start = "20041231~235959\tme\t0\tEN\t"
    (tmp_path / "a").write_text(f"%20041231~235959\t\n{start}a\tDE\t{damage}\n{start}door\tDE\tTor", "utf-8")
    units = list(read_units(tmp_path / "a", salvage=True))
    assert [variant.text for variant in units[-1].variants.values()] == ["door", "Tor"]


@briefly
@given(st.text(st.characters(categories=["L", "N", "P", "S"]), min_size=1, max_size=9), st.integers(0, 2))
def test_any_character_can_be_escaped_in_rtf(tmp_path, text, stand_ins):
    (tmp_path / "a.txt").write_text(f"a{text}", "utf-8")
    numbers = memoryview(text.encode("utf-16")).cast("h")[1:]
    escaped = "".join(rf"\u{number} " + r"\'3f" * stand_ins for number in numbers)
    (tmp_path / "a.rtf").write_text(rf"{{\rtf1\uc{stand_ins} a{escaped}}}")
    assert read_paragraphs(tmp_path / "a.rtf") == read_paragraphs(tmp_path / "a.txt")


@briefly
@given(MARKS)
def test_transcription_marks_lose_nothing(text):
    edges = [edge for token in tokens(text) for edge in token[:2]]
    assert edges == sorted(edges)
    assert all(token.text for token in tokens(text))
    if "{{" not in text and "[[" not in text and "{|" not in text and "==" not in text:
        assert letters("".join(row.text for row in transcription_rows([Cell(text)]))) == letters(text)


@briefly
@given(WIKI)
def test_wiki_markup_leaves_the_text_around_it_and_makes_no_tags(markup):
    text = without_markup(f"first\n{markup}\nlast")
    assert (text[:5], text[-4:]) == ("first", "last")
    assert set(RESERVED).isdisjoint(text)


@briefly
@given(PATTERNS, soup(r"a $1 $0 $9 $ \ \1 \g<", 3), st.sampled_from(["overwrite", "populate"]), PATTERNS)
def test_a_rewrite_rule_works_or_is_named(pattern, replacement, kind, condition):
    rule = f"<{kind} from={quoteattr(pattern)} to={quoteattr(replacement)}/>"
    group = f"<group if={quoteattr(condition)}><otherwise>{rule}</otherwise></group>"
    for rules in (rule, group):
        path = own_rules("profile.xml", f'<profile><set name="a">{rules}</set></profile>')
        with suppress(InputError):
            (forms,) = cascade(read_rule_file(path).sets, ["abba", "bä", "z"], Side.OLD)
            assert len(forms.plainest()) == 3


@pytest.mark.parametrize("name", ["de.toml", "imported.srx", "de.txt"])
@briefly
@given(before=PATTERNS, after=PATTERNS)
def test_a_sentence_rule_works_or_is_named(tmp_path, name, before, after):
    text = "Ab ä. Ba? a (b) 1. Ende."
    with suppress(InputError):
        if name.endswith("srx"):
            sides = f"<beforebreak><![CDATA[{before}]]></beforebreak><afterbreak>a</afterbreak>"
            (tmp_path / name).write_text(
                f'<srx><languagerule languagerulename="a"><rule>{sides}</rule></languagerule>'
                f'<languagemap languagerulename="a" languagepattern={quoteattr(f"de|{after}")}/></srx>',
                "utf-8",
            )
            srx.import_srx(tmp_path / name)
        else:
            rule = f"[[rule]]\nbreak = true\nbefore = '''{before}'''\nafter = '''{after}'''"
            own_rules(f"segmentation/{name}", rule if name.endswith("toml") else f"{before}\n-{after}")
        assert letters("".join(Segmenter("de").split(text))) == letters(text)


@briefly
@given(PATTERNS, soup("a b , ’ . ( 1 ß", 6))
def test_a_replacement_class_works_or_is_named(pattern, members):
    text = "ab, ä ß 12 (a) Mai"
    own_rules("replacements/de.toml", f"open = '''{pattern}'''\n[closed]\nplain = '''{members}'''")
    with suppress(InputError):
        found = classes_for("de").elements(text)
        assert all(text[each.start : each.end] == each.text != "" for each in found)


@briefly
@given(soup('a ß | # " "" ; İ'))
def test_a_dictionary_has_whole_entries_or_is_named(text):
    with suppress(InputError):
        entries = read_dictionary(own_rules("words.tsv", text))
        assert all(old and forms and all(map(plain, forms)) for old, forms in entries.items())


def test_a_long_ruler_in_wiki_markup_does_not_hang():
    assert without_markup(f"== Title ==\n{'=' * 20_000}x") == f"Title\n{'=' * 20_000}x"
