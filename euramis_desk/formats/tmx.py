"""Translation Memory eXchange: reads 1.1 to 1.4b, writes 1.4b."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, islice

from lxml import etree

from euramis_desk import __version__
from euramis_desk.formats import xmlrecords
from euramis_desk.formats.attributes import SEPARATOR, Names, iso_date, moment
from euramis_desk.formats.output import Output
from euramis_desk.formats.source import Source
from euramis_desk.formats.tmx_tags import read_segment, write_segment
from euramis_desk.formats.units import Unit, Variant, matched, unused_code
from euramis_desk.formats.xmlstream import XML_LANG, Element, local, text_of
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text.decoding import clean
from euramis_desk.text.languages import normalize
from euramis_desk.text.tags import TAG

_ANY_LANGUAGE = "*all*"
_BREAKS = "x-sentence-breaks"  # offsets, in which a tag counts as one character
_DATES = ("created", "changed")
_KEYS = {
    "creationdate": "created",
    "creationid": "created_by",
    "changedate": "changed",
    "changeid": "changed_by",
    **{name: name for name in ("o-encoding", "o-tmf", "datatype", "usagecount", "lastusagedate")},
    **{name: name for name in ("creationtool", "creationtoolversion", "tuid", "segtype")},
}
_ON_UNIT = {key: name for name, key in _KEYS.items()}
_ON_VARIANT = {key: name for key, name in _ON_UNIT.items() if key not in ("tuid", "segtype")}
_SEGMENT_TYPES = ("block", "paragraph", "sentence", "phrase")
_PROPERTIES = {key: f"x-{key}" for key in ATTRIBUTES} | {"document": "Txt::Doc. No."}
_LAYOUT = xmlrecords.Layout("TMX", units=("tu",), frames=("tmx", "header"))


def read(source: Source) -> Iterator[Unit]:
    reader, usual = _Reader(source), ""
    for element in xmlrecords.frames_and_units(source, _LAYOUT):
        if element.tag != "tu" and local(element) != "tu":
            usual = element.get("srclang", usual)
        elif unit := reader.unit(element, element.get("srclang", usual)):
            yield unit


class _Reader:
    def __init__(self, source: Source) -> None:
        self._source, self._names = source, Names()

    def unit(self, element: Element, source_language: str) -> Unit | None:
        attributes = _recorded(element)
        variants: dict[str, Variant] = {}
        for child in element:
            if child.tag != "tuv" and local(child) != "tuv":
                self._annotate(attributes, child)
            elif not (language := child.get(XML_LANG) or child.get("lang")):
                self._source.broken("has a <tuv> that names no language", child.sourceline)
                return None
            elif (variant := self._variant(child)).text.strip():
                variants[unused_code(normalize(language), variants)] = variant
        (language,) = matched((normalize(source_language),), tuple(variants))
        return Unit(variants, language or "", attributes)

    def _variant(self, element: Element) -> Variant:
        attributes = _recorded(element)
        segments = []
        for child in element:
            if child.tag == "seg" or local(child) == "seg":
                segments.append(read_segment(child))
            else:
                self._annotate(attributes, child)
        if not segments:
            etree.strip_elements(element, "{*}note", "{*}prop", with_tail=False)
            segments.append(read_segment(element).strip())
            if segments[0]:
                self._source.mended["texts recovered that stood directly in <tuv>"] += 1
        text = " ".join(segments)
        return Variant(
            text, attributes, _breaks(attributes.pop(_BREAKS), text) if _BREAKS in attributes else ()
        )

    def _annotate(self, attributes: dict[str, str], element: Element) -> None:
        if local(element) in ("prop", "note"):
            self._names.add(attributes, element.get("type") or "note", text_of(element))


def _recorded(element: Element) -> dict[str, str]:
    attributes = {}
    for name, value in element.items():
        if key := _KEYS.get(name):
            attributes[key] = iso_date(value) if key in _DATES else clean(value)
    return attributes


def _breaks(value: str, text: str) -> tuple[int, ...]:
    """Another tool may have changed the text and kept the property, so believe only what is possible."""
    offsets = sorted({int(digits) for digits in re.findall(r"\d{1,9}", value)})
    for tag in TAG.finditer(text):
        offsets = [at + len(tag[0]) - 1 if at > tag.start() else at for at in offsets]
    return tuple(offsets) if all(0 < at < len(text) for at in offsets) else ()


def write(output: Output, units: Iterable[Unit]) -> None:
    units = iter(units)
    first = list(islice(units, 1))
    usual = (first[0].source_language if first else "") or _ANY_LANGUAGE
    with output.open() as file:
        file.write(
            '<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4">\n'
            f'<header creationtool="Euramis Desk" creationtoolversion="{__version__}" segtype="sentence"'
            f' o-tmf="Euramis Desk" adminlang="en"{output.xml_attribute("srclang", usual)}'
            ' datatype="plaintext"/>\n<body>\n'
        )
        file.writelines(_unit(output, unit, usual) for unit in chain(first, units))
        file.write("</body>\n</tmx>\n")


def _unit(output: Output, unit: Unit, usual: str) -> str:
    own = unit.source_language or _ANY_LANGUAGE
    direction = "" if own == usual else output.xml_attribute("srclang", own)
    lines = [f"<tu{direction}{_annotations(output, unit.attributes, _ON_UNIT)}"]
    for code, variant in unit.variants.items():
        attributes, before = variant.attributes, output.changed.total()
        segment = write_segment(output, variant.text)
        if variant.breaks and output.changed.total() == before:
            offsets = (len(TAG.sub(" ", variant.text[:at])) for at in variant.breaks)
            attributes = {**attributes, _BREAKS: " ".join(map(str, offsets))}
        start = output.xml_attribute("xml:lang", code) + _annotations(output, attributes, _ON_VARIANT)
        lines.append(f"  <tuv{start}<seg>{segment}</seg></tuv>")
    return "\n".join(lines) + "\n</tu>\n"


def _annotations(output: Output, attributes: Mapping[str, str], names: Mapping[str, str]) -> str:
    """The rest of a start tag, then notes and properties."""
    inside, after = "", ""
    for key, value in attributes.items():
        if key in names and value and (key != "segtype" or value in _SEGMENT_TYPES):
            date = moment(value) if key in _DATES else None
            value = re.sub("[-:]", "", date.isoformat(timespec="seconds")) + "Z" if date else value
            inside += output.xml_attribute(names[key], value)
            continue
        kind = output.xml_attribute("type", _PROPERTIES.get(key, key))
        for each in map(output.xml, value.split(SEPARATOR)):
            after += f"<prop{kind}>{each}</prop>" if kind and key != "note" else f"<note>{each}</note>"
    return f"{inside}>{after}"
