"""Translation Memory eXchange: reads 1.1 to 1.4b, writes 1.4b."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, islice

from lxml import etree

from euramis_desk import __version__, limits
from euramis_desk.errors import InputError
from euramis_desk.formats import xmlstream
from euramis_desk.formats.attributes import SEPARATOR, Names, iso_date, moment
from euramis_desk.formats.output import Output
from euramis_desk.formats.source import BrokenInput, Source
from euramis_desk.formats.tmx_tags import read_segment, write_segment
from euramis_desk.formats.units import Unit, Variant, matched, unused_code
from euramis_desk.formats.xmlstream import XML_LANG, Element, local, text_of
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text.decoding import clean
from euramis_desk.text.languages import normalize
from euramis_desk.text.tags import TAG

_ANY_LANGUAGE = "*all*"
_BREAKS = "x-sentence-breaks"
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
_UNIT_START = re.compile(r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|(<tu[\s>/])", re.DOTALL)


def read(source: Source) -> Iterator[Unit]:
    reader = _Reader(source)
    return filter(None, map(reader.unit, reader.elements()))


class _Reader:
    def __init__(self, source: Source) -> None:
        self._source, self._names = source, Names()
        self._source_language = ""

    def elements(self) -> Iterator[Element]:
        source, count, is_tmx = self._source, 0, False
        try:
            for element in xmlstream.records(source, ("header", "tu", "tmx")):
                parent = element.getparent()
                if local(element) != "tu":
                    self._source_language, is_tmx = element.get("srclang", self._source_language), True
                elif parent is not None and local(parent) in ("tu", "tuv", "seg"):
                    raise BrokenInput(source.path, "has a unit without its </tu>", parent.sourceline)
                else:
                    count += 1
                    yield element
        except BrokenInput as error:
            if not source.salvage:
                raise
            yield from _salvaged(source, count, error)
        if not (is_tmx or count or source.skipped):
            raise InputError(source.path, "is XML, but not TMX")

    def unit(self, element: Element) -> Unit | None:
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
        (language,) = matched((normalize(element.get("srclang", self._source_language)),), tuple(variants))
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
    tags = [found.span() for found in TAG.finditer(text)]
    possible = all(0 < at < len(text) and not any(start < at < end for start, end in tags) for at in offsets)
    return tuple(offsets) if possible else ()


def _salvaged(source: Source, done: int, failure: BrokenInput) -> Iterator[Element]:
    """The sound units after the first `done`, each parsed by itself."""
    source.mended.clear()
    explained = False
    for line, text in islice(_unit_texts(source), done, None):
        end = re.search(r"</tu\s*>", text)
        try:
            element = xmlstream.fragment(text[: end.end()] if end else text)[0]
        except etree.XMLSyntaxError as error:
            explained = True
            cause = xmlstream.cause_of(error) if end else "has a unit that is cut off"
            source.broken(cause, line + ((error.lineno or 1) - 1 if end else 0))
        else:
            yield element
    if not explained:
        source.monitor.warn(str(failure))


def _unit_texts(source: Source) -> Iterator[tuple[int, str]]:
    """The text from each `<tu>` to the next, and the line where it begins."""
    text, line, begun = "", 1, False
    for block in xmlstream.blocks_of(source):
        text += block
        start = 0
        for found in _UNIT_START.finditer(text, int(begun)):
            if found[1]:
                if begun:
                    yield line, text[start : found.start()]
                line += text.count("\n", start, found.start())
                start, begun = found.start(), True
        text = text[start:]
        if len(text) > 10 * limits.SEGMENT_CHARACTERS:
            raise limits.too_long(source.path, line)
    if begun:
        yield line, text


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
            attributes = {**attributes, _BREAKS: " ".join(map(str, variant.breaks))}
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
