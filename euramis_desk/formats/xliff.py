"""Reading XLIFF 1.2 and 2, with Trados Studio's and memoQ's additions. Each segment is a unit."""

from collections.abc import Iterator
from pathlib import PureWindowsPath
from typing import NamedTuple
from urllib.parse import unquote

from euramis_desk.formats import xmlrecords
from euramis_desk.formats.attributes import Names, iso_date
from euramis_desk.formats.source import Source
from euramis_desk.formats.units import Unit, Variant, completed, directed, distinct
from euramis_desk.formats.xliff_tags import InlineReader
from euramis_desk.formats.xmlstream import XML_LANG, Element, local, text_of
from euramis_desk.project.cells import Cell
from euramis_desk.text.languages import UNDETERMINED
from euramis_desk.text.tags import plain

NO_ORIGINAL = "Euramis Desk"
LAYOUT = xmlrecords.Layout("XLIFF", ("trans-unit", "unit"), ("xliff", "file", "group"), "document.mqxliff")
LEVELS = ("unit-attributes", "source-attributes", "target-attributes")

_UNTRANSLATED = ("new", "needs-translation", "initial")
_TRADOS_KEYS = {"created_by": "created_by", "last_modified_by": "changed_by"}


class Segment(NamedTuple):
    unit: Element
    source: Element | None
    target: Element | None
    texts: tuple[str, str]
    inline: InlineReader


def walk(source: Source) -> Iterator[Segment]:
    """The segments to be translated, with tracked changes accepted."""
    for unit in xmlrecords.units(source, LAYOUT):
        yield from segments_of(unit, source)


def segments_of(unit: Element, source: Source) -> Iterator[Segment]:
    if _inherited(unit, "translate") == "no":
        source.skipped["marked as not to be translated"] += 1
        return
    inline = InlineReader(unit)
    for original, translation in _pairs(unit):
        yield Segment(unit, original, translation, (inline.text(original), inline.text(translation)), inline)


def paragraphs(source: Source) -> Iterator[Cell]:
    return (Cell(segment.texts[0].strip()) for segment in walk(source))


def read(source: Source) -> Iterator[Unit]:
    names = Names()
    for segment in walk(source):
        codes = languages_of(source, segment)
        shared, *own = _attributes(segment, names)
        sides = zip(codes, (segment.texts[0], translation_of(segment)), own, strict=True)
        variants = {
            code: Variant(text, attributes) for code, text, attributes in sides if plain(text).strip()
        }
        yield directed(variants, codes[0], shared)


def translation_of(segment: Segment) -> str:
    """Some tools fill a target that is still to be translated with its source."""
    is_copy = segment.texts[0] == segment.texts[1] and _inherited(segment.target, "state") in _UNTRANSLATED
    return "" if is_copy else segment.texts[1]


def notes_of(unit: Element) -> list[str]:
    return [text_of(note) for note in (*unit.iterfind("{*}note"), *unit.iterfind("{*}notes/{*}note"))]


def trados_record(segment: Segment) -> Element | None:
    id = None if segment.source is None else segment.source.get("mid")
    return next((each for each in segment.unit.iterfind("{*}seg-defs/{*}seg") if each.get("id") == id), None)


def _pairs(unit: Element) -> list[tuple[Element | None, Element | None]]:
    if local(unit) == "unit":
        return [(each.find("{*}source"), each.find("{*}target")) for each in unit.iterfind("{*}segment")]
    target = unit.find("{*}target")
    originals, translations = _marked(unit.find("{*}seg-source")), _marked(target)
    if (
        originals
        and translations.keys() <= originals.keys()
        and (translations or not text_of(target).strip())
    ):
        return [(mark, translations.get(id)) for id, mark in originals.items()]
    return [(unit.find("{*}source"), target)]


def _marked(element: Element | None) -> dict[str, Element]:
    marks = [] if element is None else element.findall(".//{*}mrk[@mtype='seg']")
    return {mark.get("mid", str(position)): mark for position, mark in enumerate(marks)}


def _inherited(element: Element | None, *names: str) -> str:
    while element is not None:
        for name in names:
            if value := element.get(name):
                return value
        element = element.getparent()
    return ""


def languages_of(source: Source, segment: Segment) -> tuple[str, ...]:
    """The file's own, and for a side that it does not name, the user's."""
    sides = (segment.source, "source-language", "srcLang"), (segment.target, "target-language", "trgLang")
    named = [_inherited(segment.unit, *names) or _inherited(side, XML_LANG) for side, *names in sides]
    return distinct(code or UNDETERMINED for code in completed(named, source.languages))


def _attributes(segment: Segment, names: Names) -> list[dict[str, str]]:
    """Those of the unit, of its source and of its target."""
    unit = segment.unit
    found: dict[str, dict[str, str]] = {level: {} for level in LEVELS}
    shared = found[LEVELS[0]]
    for group in (*unit.iterfind("{*}context-group"), *unit.iterfind("{*}metadata/{*}metaGroup")):
        level = group.get("name", "").partition(":")[0] or group.get("category", "")
        for entry in group if level in found else ():
            key = entry.get("type") or unquote(entry.get("context-type", "").removeprefix("x-"))
            names.add(found[level], key, text_of(entry))
    for note in notes_of(unit):
        names.add(shared, "note", note)
    original = PureWindowsPath(_inherited(unit, "original")).name
    if original not in ("", NO_ORIGINAL):
        shared.setdefault("document", original)
    if user := unit.get("{MQXliff}lastchanginguser"):
        shared |= {"changed_by": user, "changed": iso_date(unit.get("{MQXliff}lastchangedtimestamp", ""))}
    if (record := trados_record(segment)) is not None:
        values = {value.get("key"): text_of(value) for value in record.iterfind("{*}value")}
        shared |= {ours: values[theirs] for theirs, ours in _TRADOS_KEYS.items() if theirs in values}
    return list(found.values())
