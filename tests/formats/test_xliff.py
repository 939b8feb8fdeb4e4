import pytest
from lxml import etree
from translate.storage.xliff import xlifffile

from euramis_desk.errors import StorageError
from euramis_desk.formats.registry import BrokenInput, read_units, write_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.text.tags import Kind, Tag, pieces


def xliff(body):
    return (
        '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" xmlns:mq="MQXliff" version="1.2">'
        rf'<file original="C:\jobs\guide.docx" source-language="en" target-language="de"><body>{body}'
        "</body></file></xliff>"
    )


def unit(source, target, more=""):
    return f'<trans-unit id="1"><source>{source}</source>{more}<target>{target}</target></trans-unit>'


def test_segments_are_paired_by_id(saved, texts):
    def marks(*parts):
        return " ".join(f'<mrk mtype="seg" mid="{id}">{text}</mrk>' for id, text in parts)

    segmented = f"<seg-source>{marks((1, 'One.'), (2, 'Two.'))}</seg-source>"
    body = unit("One. Two.", marks((2, "Zwei."), (1, "Eins.")), segmented)
    body += unit("One. Two.", "Eins und zwei.", segmented)
    assert [each["de"] for each in texts(saved("a.sdlxliff", xliff(body)))] == [
        "Eins.",
        "Zwei.",
        "Eins und zwei.",
    ]


def test_what_is_not_translated_is_accounted_for(saved, heard):
    body = (
        f'<group translate="no">{unit("code", "code")}</group>'
        + unit("Open", "", "<alt-trans><target>Offen</target></alt-trans>")
        + unit("Copy", "Copy").replace("<target>", '<target state="needs-translation">')
        + unit("Door", "Tür", "<note>wooden</note>")
    )
    units = read_units(saved("a.xlf", xliff(body)), monitor=heard)
    assert [each.attributes for each in units] == [{"note": "wooden", "document": "guide.docx"}]
    assert "skipped 1 unit: marked as not to be translated" in heard
    assert "skipped 2 units: no translation" in heard


@pytest.mark.parametrize(
    ("deleted", "added"),
    [('mtype="x-sdl-deleted"', 'mtype="x-sdl-added"'), ('mq:tctype="del"', 'mq:tctype="ins"')],
)
def test_tracked_changes_are_accepted(saved, texts, deleted, added):
    target = f"Die <mrk {deleted}>alte</mrk><mrk {added}>neue</mrk> Tür"
    assert texts(saved("a.xlf", xliff(unit("The door", target))))[0]["de"] == "Die neue Tür"


def test_a_packed_memoq_file_whose_rids_disagree(saved, texts):
    source = '<ph id="a"/><bpt id="b" rid="1">{}</bpt>door<ept id="c" rid="1">{}</ept>'
    target = '<bpt id="b" rid="3">{}</bpt>Tür<ept id="c" rid="9">{}</ept><ph id="a"/>'
    path = saved("a.mqxlz", {"document.mqxliff": xliff(unit(source, target))})
    assert texts(path) == [{"en": "<1/><2>door</2>", "de": "<2>Tür</2><1/>"}]


def test_version_2(saved):
    content = """<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="de">
    <file id="f"><unit id="u"><originalData><data id="s">[b]</data><data id="e">[/b]</data></originalData>
    <segment><source><pc id="1" dataRefStart="s" dataRefEnd="e" subType="xlf:b">One</pc></source>
    <target>Eins<cp hex="000B"/>!</target></segment><ignorable><source> </source></ignorable>
    <segment><source>Two</source><target>Zwei</target></segment></unit></file></xliff>"""
    first, second = read_units(saved("a.xlf", content))
    bold = [Tag(Kind.OPEN, 1, "[b]", "bold"), "One", Tag(Kind.CLOSE, 1, "[/b]", "bold")]
    assert list(pieces(first.variants["en"].text)) == bold
    assert (first.variants["de"].text, second.variants["de"].text) == ("Eins !", "Zwei")


def test_as_a_document_it_gives_its_sources(saved, paragraphs):
    assert paragraphs(saved("a.xlf", xliff(unit('A <g id="4">door</g>', "")))) == ["A <4>door</4>"]


def test_an_export_is_read_by_translate_toolkit(saved):
    write_units(
        out := saved("a.xlf"), [Unit({"en": Variant("a < b"), "de": Variant("ä")}, "en", {"year": "1"})]
    )
    assert [(each.source, each.target) for each in xlifffile.parsestring(out.read_bytes()).units] == [
        ("a < b", "ä")
    ]


def test_a_third_language_is_not_dropped_in_silence(saved):
    with pytest.raises(StorageError, match=r"a\.xlf: can hold two languages only"):
        write_units(saved("a.xlf"), [Unit({code: Variant("a") for code in ("en", "de", "fr")})])


def test_a_language_that_the_file_does_not_name_comes_from_the_user(saved, texts):
    path = saved("a.xlf", xliff(unit("door", "Tür")).replace('target-language="de"', ""))
    assert texts(path, ["de", "en"]) == [{"en": "door", "de": "Tür"}]


def test_an_export_keeps_two_rules_of_the_schemas(saved):
    path, unit = saved("a.xlf"), Unit({"en": Variant("a"), "de": Variant("b")}, "en", {"year": "2004"})
    write_units(path, [unit, unit])
    names = [group.get("name") for group in etree.parse(path).iter("{*}context-group")]
    assert len(set(names)) == len(names) == 2
    write_units(path, [], ["en", "de"], format="xliff2")
    assert [etree.QName(child).localname for child in etree.parse(path).find("{*}file")] == ["group"]


@pytest.mark.parametrize(
    "flaw", [unit("R & D", "x"), unit("a <b", "x"), unit("a", "x").partition("</target>")[0]]
)
@pytest.mark.parametrize("packed", [False, True])
def test_salvage_goes_on_with_the_languages_and_marks_that_hold_there(saved, texts, heard, flaw, packed):
    french = '</body></file><file original="R & D" source-language="en"\ntarget-language="fr"><body>'
    locked = f'<group translate="no"><group/>{unit("code", "code")}</group>'
    tracked = unit("door", '<mrk mq:tctype="del">x</mrk>porte')
    content = xliff(f"{unit('one', 'eins')}\n{flaw}{french}{locked}<!-- <group translate='no'> -->{tracked}")
    path = saved("a.xlf", {"document.mqxliff": content} if packed else content)
    with pytest.raises(BrokenInput):
        texts(path)
    assert texts(path, salvage=True) == [{"en": "one", "de": "eins"}, {"en": "door", "fr": "porte"}]
    assert "line 2" in heard
    assert "skipped 1 unit: broken" in heard
