"""MultiTerm's XML format: an entry is a unit, and a synonym a further text in its language."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from euramis_desk.formats import xmlrecords
from euramis_desk.formats.attributes import Names
from euramis_desk.formats.concepts import add_fields, add_term, by_language
from euramis_desk.formats.headings import Headings
from euramis_desk.formats.output import Output
from euramis_desk.formats.source import Source
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.formats.xmlstream import attribute
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text import languages

_LAYOUT = xmlrecords.Layout("MultiTerm XML", units=("conceptGrp",), frames=("mtf",))


def read(source: Source) -> Iterator[Unit]:
    names = Names()
    headings = Headings(names, source.languages)

    @cache
    def language_of(code: str, index: str) -> str:
        """Some exports give only the index's name, such as `Deutsch`."""
        return languages.normalize(code or headings.heading(index).language)

    for entry in xmlrecords.units(source, _LAYOUT):
        variants: dict[str, Variant] = {}
        for section in entry.iter("{*}languageGrp"):
            index = section.find("{*}language")
            language = language_of(attribute(index, "lang"), attribute(index, "type"))
            for term in section.iter("{*}term"):
                add_term(variants, language, term, section, names)
        yield Unit(variants, "", add_fields({}, entry, names))


def write(output: Output, units: Iterable[Unit]) -> None:
    @cache
    def index(code: str) -> str:
        name = output.xml_attribute("type", languages.english_name(code))
        return f"<language{name}{output.xml_attribute('lang', code.upper())}/>"

    with output.open("utf-16", newline="\r\n") as file:
        file.write('<?xml version="1.0" encoding="UTF-16"?>\n<mtf>\n')
        for number, unit in enumerate(units, 1):
            file.write(f"<conceptGrp><concept>{number}</concept>{_fields(output, unit.attributes)}\n")
            for code, variants in by_language(unit).items():
                terms = "".join(_term(output, variant) for variant in variants)
                file.write(f"  <languageGrp>{index(code)}{terms}</languageGrp>\n")
            file.write("</conceptGrp>\n")
        file.write("</mtf>\n")


def _term(output: Output, variant: Variant) -> str:
    text = output.xml(output.one_line(output.untagged(variant.text)))
    return f"<termGrp><term>{text}</term>{_fields(output, variant.attributes)}</termGrp>"


def _fields(output: Output, attributes: Mapping[str, str]) -> str:
    return "".join(
        f'<descripGrp><descrip type="{key.title()}">{output.xml(value)}</descrip></descripGrp>'
        for key in (*ATTRIBUTES, "definition", "note")
        if (value := attributes.get(key))
    )
