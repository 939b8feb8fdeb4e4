"""TBX termbases as units: an entry is a unit, and a synonym a further text in its language."""

from collections.abc import Iterable, Iterator, Mapping

from euramis_desk.formats import xmlrecords
from euramis_desk.formats.attributes import Names
from euramis_desk.formats.concepts import add_fields, add_term, by_language
from euramis_desk.formats.output import Output
from euramis_desk.formats.source import Source
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.formats.xmlstream import XML_LANG
from euramis_desk.text.languages import normalize

_LAYOUT = xmlrecords.Layout("TBX", units=("termEntry", "conceptEntry"), frames=("martif", "tbx"))
_HEADER = """<?xml version="1.0" encoding="UTF-8"?>
<martif type="TBX" xml:lang="en">
<martifHeader><fileDesc><sourceDesc><p>Euramis Desk</p></sourceDesc></fileDesc></martifHeader>
<text><body>
"""


def read(source: Source) -> Iterator[Unit]:
    names = Names()
    for entry in xmlrecords.units(source, _LAYOUT):
        variants: dict[str, Variant] = {}
        for section in entry.iter("{*}langSet", "{*}langSec"):
            language = normalize(section.get(XML_LANG) or section.get("lang", ""))
            for term in section.iter("{*}term"):
                add_term(variants, language, term, section, names)
        yield Unit(variants, "", add_fields({}, entry, names))


def write(output: Output, units: Iterable[Unit]) -> None:
    with output.open() as file:
        file.write(_HEADER)
        for number, unit in enumerate(units, 1):
            file.write(f'<termEntry id="c{number}">{"".join(_fields(output, unit.attributes))}\n')
            for language, variants in by_language(unit).items():
                terms = "".join(_term(output, variant) for variant in variants)
                file.write(f"  <langSet{output.xml_attribute('xml:lang', language)}>{terms}</langSet>\n")
            file.write("</termEntry>\n")
        file.write("</body></text>\n</martif>\n")


def _term(output: Output, variant: Variant) -> str:
    term = f"<term>{output.xml(output.one_line(output.untagged(variant.text)))}</term>"
    if status := variant.attributes.get("administrativeStatus"):
        term += f'<termNote type="administrativeStatus">{output.xml(status)}</termNote>'
    return f"<tig>{term}{''.join(_fields(output, variant.attributes))}</tig>"


def _fields(output: Output, attributes: Mapping[str, str]) -> Iterator[str]:
    for key, kind in (("domain", "subjectField"), ("definition", "definition")):
        if value := attributes.get(key):
            yield f'<descrip type="{kind}">{output.xml(value)}</descrip>'
    if note := attributes.get("note"):
        yield f"<note>{output.xml(note)}</note>"
