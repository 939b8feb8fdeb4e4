"""TBX termbases as units: an entry is a unit, and a synonym a further text in its language."""

from collections.abc import Iterator

from euramis_desk.formats import xmlstream
from euramis_desk.formats.attributes import Names
from euramis_desk.formats.source import Source
from euramis_desk.formats.units import Unit, Variant, unused_code
from euramis_desk.formats.xmlstream import XML_LANG, text_of
from euramis_desk.text.decoding import clean
from euramis_desk.text.languages import normalize


def read(source: Source) -> Iterator[Unit]:
    names = Names()
    for entry in xmlstream.records(source, ("termEntry", "conceptEntry")):
        attributes: dict[str, str] = {}
        for field in (*entry.iterfind("{*}descrip"), *entry.iterfind("{*}descripGrp/{*}descrip")):
            names.add(attributes, field.get("type") or "note", " ".join(text_of(field).split()))
        variants: dict[str, Variant] = {}
        for section in entry.iter("{*}langSet", "{*}langSec"):
            language = normalize(section.get(XML_LANG) or section.get("lang", ""))
            for term in section.iter("{*}term"):
                if words := clean(text_of(term)).split():
                    variants[unused_code(language, variants)] = Variant(" ".join(words))
        yield Unit(variants, "", attributes)
