"""What the termbase formats share: an entry holds fields and languages, and a language holds terms."""

from itertools import takewhile

from euramis_desk.formats.attributes import Names
from euramis_desk.formats.units import Unit, Variant, unnumbered, unused_code
from euramis_desk.formats.xmlstream import Element, local, text_of
from euramis_desk.text.decoding import clean

_FIELDS = ("{*}descrip", "{*}descripGrp/{*}descrip", "{*}note", "{*}termNote")
_PLAIN_NAMES = ("note", "definition")


def add_fields(attributes: dict[str, str], holder: Element, names: Names) -> dict[str, str]:
    for field in (field for path in _FIELDS for field in holder.iterfind(path)):
        name = field.get("type") or local(field).replace("descrip", "note")
        if value := " ".join(text_of(field).split()):
            names.add(attributes, name.lower() if name.lower() in _PLAIN_NAMES else name, value)
    return attributes


def add_term(
    variants: dict[str, Variant], language: str, term: Element, section: Element, names: Names
) -> None:
    """Add a term with its own fields, and with those of its language's `section`."""
    if words := clean(text_of(term)).split():
        attributes: dict[str, str] = {}
        for holder in (*takewhile(lambda above: above is not section, term.iterancestors()), section):
            add_fields(attributes, holder, names)
        variants[unused_code(language, variants)] = Variant(" ".join(words), attributes)


def by_language(unit: Unit) -> dict[str, list[Variant]]:
    terms: dict[str, list[Variant]] = {}
    for code, variant in unit.variants.items():
        terms.setdefault(unnumbered(code), []).append(variant)
    return terms
