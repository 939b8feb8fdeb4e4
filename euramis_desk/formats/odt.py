"""OpenDocument text, packed or flat, with tracked changes accepted."""

from collections.abc import Iterator

from lxml import etree

from euramis_desk.errors import InputError
from euramis_desk.formats import archive, xmlstream
from euramis_desk.formats.runs import FIELD, LINE_BREAK, Mark, Nest, Paragraph, Run, cells_of, wrapped
from euramis_desk.formats.source import Source
from euramis_desk.formats.styles import style_name
from euramis_desk.formats.xmlstream import Element, attribute, local
from euramis_desk.project.cells import Cell

CONTENT = "content.xml"

_CHANGES = ("tracked-changes", "change", "change-start", "change-end")
_CHARACTERS = {"s": " ", "tab": "\t"}
_OBJECTS = {
    "note": "fnote",
    "frame": "image",
    "custom-shape": "image",
    "g": "image",
    "line-break": LINE_BREAK,
}
_FORMATTING = {
    "font-weight": "bold",
    "font-style": "italic",
    "text-underline-style": "underlined",
    "color": "color",
    "text-line-through-style": "struck",
    "text-position": "raised",
    "font-variant": "capitals",
    "background-color": "highlight",
}
_OFF = ("", "normal", "none", "#000000", "transparent", "0% 100%")
_PLACES = {"note": "note", "header": "header", "footer": "footer", "list-item": "list", "table-cell": "table"}


def paragraphs(source: Source) -> Iterator[Cell]:
    return cells_of(walk(source), source)


def walk(source: Source, parts: dict[str, Element] | None = None) -> Iterator[Paragraph]:
    """The body, then notes, headers and footers. A frame follows the paragraph that holds it.

    `parts` receives the trees in which the paragraphs stand, by their names in an archive.
    """
    content, common = _trees(source)
    for root in (content, common):
        etree.strip_elements(root, *(f"{{*}}{name}" for name in _CHANGES), with_tail=False)
    if parts is not None:
        parts |= {CONTENT: content} if common is content else {CONTENT: content, "styles.xml": common}
    body = content.find("{*}body/{*}text")
    if body is None:
        raise InputError(source.path, "is no text document; save a spreadsheet as .xlsx or .csv")
    found = list(_paragraphs(body, _styles(common) | _styles(content)))
    yield from sorted(found, key=lambda paragraph: paragraph.style == "note")
    for pages in common.iterfind("{*}master-styles"):
        yield from _paragraphs(pages, _styles(common))


def _trees(source: Source) -> tuple[Element, Element]:
    if not archive.is_archive(source.path):
        root = xmlstream.tree(source)
        return root, root
    names = archive.names(source.path)
    manifest = "META-INF/manifest.xml"  # not parsed, as older ones declare their namespace in a DTD
    if manifest in names and "encryption-data" in "".join(archive.blocks(source, manifest)):
        raise InputError(source.path, "is protected by a password; save a copy without it")
    content = archive.tree(source, CONTENT)
    return content, archive.tree(source, "styles.xml") if "styles.xml" in names else content


def _styles(root: Element) -> dict[str, Element]:
    return {attribute(style, "name"): style for style in root.iterfind("*/{*}style")}


def _paragraphs(root: Element, styles: dict[str, Element]) -> Iterator[Paragraph]:
    for element in root.iter("{*}p", "{*}h"):
        ancestors = [
            local(ancestor).removesuffix("-left").removesuffix("-first")
            for ancestor in element.iterancestors()
        ]
        if "annotation" in ancestors:
            continue
        name = attribute(element, "style-name")
        if name in styles and local(next(styles[name].iterancestors())) == "automatic-styles":
            name = attribute(styles[name], "parent-style-name")
        place = next((style for holder, style in _PLACES.items() if holder in ancestors), "")
        if local(element) == "h":
            name = f"heading {attribute(element, 'outline-level') or 1}"
        style = place if place in ("note", "header", "footer") else style_name(name) or place
        yield Paragraph(list(_runs(element, (), (), styles)), style, element)


def _runs(parent: Element, marks: tuple[Mark, ...], nest: Nest, styles: dict[str, Element]) -> Iterator[Run]:
    yield Run(_text(parent.text), marks, nest)
    for element in parent:
        name = local(element)
        if name in _CHARACTERS:
            yield Run(_CHARACTERS[name], marks, nest, element)
        elif name in _OBJECTS:
            yield Run(Mark(f"<{element.prefix}:{name}/>", meaning=_OBJECTS[name]), marks, nest, element)
        elif name in ("ruby", "ruby-base"):
            yield from _runs(element, marks, nest, styles)
        elif name in ("p", "h", "annotation", "number") or (element.prefix == "draw" and name != "a"):
            yield Run("", marks, nest, element)
        elif name != "ruby-text":
            inner = _runs(element, (*marks, *_wrapper_marks(element, styles)), (*nest, element), styles)
            yield from wrapped(element, inner, nest)
        yield Run(_text(element.tail), marks, nest)


def _wrapper_marks(element: Element, styles: dict[str, Element]) -> Iterator[Mark]:
    name = local(element)
    if name == "a":
        yield Mark(f'<text:a href="{attribute(element, "href")}">', "</text:a>", "link")
    elif name == "span":
        yield from _marks(styles.get(attribute(element, "style-name")))
    else:
        yield Mark(f"<text:{name}>", f"</text:{name}>", FIELD)


def _text(text: str | None) -> str:
    return (text or "").replace("\t", " ").replace("\xad", "")


def _marks(style: Element | None) -> Iterator[Mark]:
    """What a span's style shows. Many show nothing, and only record who typed when."""
    properties = None if style is None else style.find("{*}text-properties")
    for name, meaning in _FORMATTING.items():
        if (value := attribute(properties, name)) not in _OFF:
            yield Mark(f'<text:span {name}="{value}">', "</text:span>", meaning)
