"""Writing direction in OpenDocument, where only a style can give it to a paragraph."""

from collections.abc import Container, Mapping
from copy import deepcopy

from lxml import etree

from euramis_desk.formats.xmlstream import Element, attribute, local, namespace

STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
FO = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}"

# Programs disagree on what start and end mean from right to left, so the side is named outright.
_SIDES = {
    True: {"": "right", "start": "right", "left": "right", "end": "left", "right": "left"},
    False: {"": "left", "start": "left", "end": "left", "right": "left", "left": "right"},
}


def turn(root: Element, common: Element, paragraphs: Container[Element | None], right_to_left: bool) -> None:
    """Give each of `paragraphs` in `root` a twin of its style. `common` holds the named styles."""
    if (automatic := root.find("{*}automatic-styles")) is None:
        automatic = root.makeelement(namespace(root) + "automatic-styles")
        for following in root.xpath("*[local-name()='master-styles' or local-name()='body'][1]"):
            following.addprevious(automatic)
    found = (*common.iterfind("{*}styles/{*}style"), *automatic.iterfind("{*}style"))
    styles = {attribute(each, "name"): each for each in found if attribute(each, "family") == "paragraph"}
    for paragraph in filter(paragraphs.__contains__, list(root.iter("{*}p", "{*}h"))):
        name = attribute(paragraph, "style-name")
        twin = f"{name}_{'rtl' if right_to_left else 'ltr'}"
        if twin not in styles:
            styles[twin] = _turned(name, styles, right_to_left)
            styles[twin].set(f"{STYLE}name", twin)
            automatic.append(styles[twin])
        paragraph.set(namespace(paragraph) + "style-name", twin)


def _turned(name: str, styles: Mapping[str, Element], right_to_left: bool) -> Element:
    if name in styles and local(next(styles[name].iterancestors())) == "automatic-styles":
        style = deepcopy(styles[name])  # it cannot be inherited from
    else:
        parent = {f"{STYLE}parent-style-name": name} if name else {}
        style = etree.Element(f"{STYLE}style", {f"{STYLE}family": "paragraph", **parent})
    if (properties := style.find("{*}paragraph-properties")) is None:
        style.insert(0, properties := style.makeelement(f"{STYLE}paragraph-properties"))
    properties.set(f"{STYLE}writing-mode", "rl-tb" if right_to_left else "lr-tb")
    if side := _SIDES[right_to_left].get(_alignment(name, dict(styles))):
        properties.set(f"{FO}text-align", side)
    return style


def _alignment(name: str, unseen: dict[str, Element]) -> str:
    while (style := unseen.pop(name, None)) is not None:
        if side := attribute(style.find("{*}paragraph-properties"), "text-align"):
            return side
        name = attribute(style, "parent-style-name")
    return ""
