"""An OpenDocument text with its translation in the place of its text."""

import re
from collections.abc import Iterator

from lxml import etree

from euramis_desk.formats import archive, odt
from euramis_desk.formats.dressing import Atom
from euramis_desk.formats.odt_direction import FO, STYLE, turn
from euramis_desk.formats.rewriting import Content, Translation, on_one_line, refill, rewritten
from euramis_desk.formats.xmlstream import Element, namespace
from euramis_desk.text.languages import base, is_right_to_left

_ELEMENTS = {"\t": "tab", "\n": "line-break", " ": "s"}


def write(translation: Translation) -> None:
    source, parts = translation.original, dict[str, Element]()
    paragraphs = list(map(on_one_line, odt.walk(source, parts)))
    first = paragraphs[0].element if paragraphs else None
    prefix = "" if first is None else namespace(first)

    def spell(text: str, _: Atom) -> Iterator[Content]:
        for position, part in enumerate(re.split("([\t\n]|(?<= ) )", translation.output.allowed(text))):
            yield etree.Element(prefix + _ELEMENTS[part]) if position % 2 else part

    changed = set()
    for paragraph, atoms in rewritten(paragraphs, translation):
        refill(paragraph, atoms, spell, lambda _: False)
        changed.add(paragraph.element)
    was_right_to_left, right_to_left = map(is_right_to_left, translation.output.languages)
    for root in parts.values():
        if was_right_to_left != right_to_left:
            turn(root, parts.get("styles.xml", root), changed, right_to_left)
        _set_language(root, *translation.output.languages)
    if archive.is_archive(source.path):
        archive.rewrite(source, translation.path, parts)
    else:
        translation.path.write_bytes(archive.serialized(parts[odt.CONTENT]))


def _set_language(root: Element, source: str, target: str) -> None:
    """So that the translation is spell-checked and hyphenated as what it is."""
    country = next((part for part in target.split("-")[1:] if len(part) == 2), "none")
    old, new = (f"{STYLE}%s-complex" if is_right_to_left(code) else f"{FO}%s" for code in (source, target))
    for properties in root.iter("{*}text-properties"):
        if properties.get(old % "language") == base(source):
            properties.set(new % "language", base(target))
            properties.set(new % "country", country)
        # Right-to-left scripts have their own weight, slant and size.
        for name in ("font-weight", "font-style", "font-size"):
            if value := properties.get(old % name):
                properties.set(new % name, value)
