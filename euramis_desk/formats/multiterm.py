"""MultiTerm's XML import format: a unit becomes an entry."""

from collections.abc import Iterable, Iterator, Mapping

from euramis_desk.formats.output import Output
from euramis_desk.formats.units import Unit, unnumbered
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text import languages


def write(output: Output, units: Iterable[Unit]) -> None:
    starts: dict[str, str] = {}
    with output.open("utf-16", newline="\r\n") as file:
        file.write('<?xml version="1.0" encoding="UTF-16"?>\n<mtf>\n')
        for number, unit in enumerate(units, 1):
            terms: dict[str, str] = {}
            for code, variant in unit.variants.items():
                term = f"<term>{output.xml(output.one_line(output.untagged(variant.text)))}</term>"
                group = f"<termGrp>{term}{''.join(_fields(output, variant.attributes))}</termGrp>"
                terms[unnumbered(code)] = terms.get(unnumbered(code), "") + group
            file.write(
                f"<conceptGrp><concept>{number}</concept>{''.join(_fields(output, unit.attributes))}\n"
            )
            for code, groups in terms.items():
                if code not in starts:
                    index = output.xml_attribute("type", languages.name(code))
                    starts[code] = f"<language{index}{output.xml_attribute('lang', code.upper())}/>"
                file.write(f"  <languageGrp>{starts[code]}{groups}</languageGrp>\n")
            file.write("</conceptGrp>\n")
        file.write("</mtf>\n")


def _fields(output: Output, attributes: Mapping[str, str]) -> Iterator[str]:
    for key in (*ATTRIBUTES, "note"):
        if value := attributes.get(key):
            yield f'<descripGrp><descrip type="{key.title()}">{output.xml(value)}</descrip></descripGrp>'
