"""A Word document with its translation in the place of its text."""

import re
from collections.abc import Callable, Iterator
from copy import deepcopy
from functools import partial
from typing import NamedTuple

from lxml import etree

from euramis_desk.formats import archive, docx
from euramis_desk.formats.docx_direction import direct_paragraph, direct_run, stretches
from euramis_desk.formats.docx_tidy import is_property, unfold_fields
from euramis_desk.formats.dressing import Atom
from euramis_desk.formats.output import Output
from euramis_desk.formats.rewriting import Translation, refill, rewritten
from euramis_desk.formats.xmlstream import Element, local, namespace
from euramis_desk.text.languages import base, is_right_to_left


class Shade(NamedTuple):
    """The underline tells the kinds apart without their colours."""

    meaning: str
    fill: str
    underline: str = ""


SHADES = {
    "exact": Shade("exact match", "C9EEDF"),
    "fuzzy": Shade("fuzzy match", "FDE9A9", "dotted"),
    "replaced": Shade("replaced automatically", "BFD9FB", "double"),
    "assembled": Shade("assembled by the program", "FBC9B6", "wave"),
}

_ELEMENTS = {"\t": "tab", "\n": "br", "\u2011": "noBreakHyphen"}
# Word's schema fixes the order of a run's properties.
_ORDER = re.findall(
    r"\w+",
    "rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof "
    "snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText "
    "vertAlign rtl cs em lang eastAsianLayout specVanish oMath",
)


def write(translation: Translation) -> None:
    source, parts = translation.original, dict[str, Element]()
    paragraphs = list(docx.walk(source, parts))
    document = next(iter(parts.values()))
    directions = [is_right_to_left(code) for code in translation.output.languages]
    direction = directions[1] if any(directions) else None
    spell = partial(_runs, translation.output, namespace(document), direction)
    for paragraph, atoms in rewritten(paragraphs, translation):
        refill(paragraph, atoms, spell, is_property)
        assert paragraph.element is not None
        if direction is not None:
            direct_paragraph(paragraph.element, direction)
        _unbind(paragraph.element)
    if any(pair.shades for pair in translation.pairs):
        _add_legend(document, spell)
    if docx.STYLES in archive.names(source.path):
        parts[docx.STYLES] = archive.tree(source, docx.STYLES)
    for root in parts.values():
        unfold_fields(root)
        _update_fallbacks(root)
        _set_language(root, *translation.output.languages)
    archive.rewrite(source, translation.path, parts)


def _unbind(paragraph: Element) -> None:
    """Word would fill a bound content control with its untranslated property again."""
    for control in (*paragraph.iter("{*}sdt"), *paragraph.iterancestors("{*}sdt")):
        for properties in control.iterfind("{*}sdtPr"):
            etree.strip_elements(properties, "{*}dataBinding")


def _runs(output: Output, w: str, direction: bool | None, text: str, atom: Atom) -> Iterator[Element]:
    """`w` is Word's namespace.

    `direction` is whether the target runs from right to left, and None if neither language does.
    """
    for part, own in [(text, None)] if direction is None else stretches(text, direction):
        yield _run(output, w, own, part, atom)


def _run(output: Output, w: str, direction: bool | None, text: str, atom: Atom) -> Element:
    run = etree.Element(f"{w}r")
    properties = {local(each): deepcopy(each) for look in filter(is_property, atom.nest) for each in look}
    if shade := SHADES.get(atom.shade):
        properties["shd"] = etree.Element(f"{w}shd", {f"{w}val": "clear", f"{w}fill": shade.fill})
        if shade.underline:
            properties["u"] = etree.Element(f"{w}u", {f"{w}val": shade.underline})
    if direction is not None:
        properties = direct_run(run, direction, properties)
    if properties:
        etree.SubElement(run, f"{w}rPr").extend(sorted(properties.values(), key=_rank))
    for part in filter(None, re.split(f"([{''.join(_ELEMENTS)}])", output.allowed(text))):
        element = etree.SubElement(run, w + _ELEMENTS.get(part, "t"))
        if part not in _ELEMENTS:
            element.text = part
            element.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
    return run


def _rank(switch: Element) -> int:
    return _ORDER.index(local(switch)) if local(switch) in _ORDER else len(_ORDER)


def _add_legend(document: Element, spell: Callable[[str, Atom], Iterator[Element]]) -> None:
    for body in document.iterfind("{*}body"):
        legend = body.makeelement(namespace(body) + "p")
        for name, shade in SHADES.items():
            legend.extend([*spell(shade.meaning, Atom("", shade=name)), *spell("   ", Atom(""))])
        body.insert(len(body) - len(body.findall("{*}sectPr")), legend)


def _update_fallbacks(root: Element) -> None:
    """A text box is stored twice, the second time for older programs."""
    for choices in list(root.iter("{*}AlternateContent")):
        boxes, copies = (choices.findall(f"{{*}}{name}//{{*}}txbxContent") for name in ("Choice", "Fallback"))
        for box, copy in zip(boxes, copies, strict=False):
            copy[:] = map(deepcopy, box)


def _set_language(root: Element, source: str, target: str) -> None:
    """So that the translation is spell-checked and hyphenated as what it is."""
    field = "bidi" if is_right_to_left(target) else "val"
    for element in root.iter("{*}lang"):
        if base(source) in map(base, element.values()):
            element.set(namespace(element) + field, target)
