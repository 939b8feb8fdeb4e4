"""OpenDocument text, packed or flat, with tracked changes accepted."""

from collections.abc import Iterator

from euramis_desk.errors import InputError
from euramis_desk.formats import archive, xmlstream
from euramis_desk.formats.runs import LINE_BREAK, Mark, Paragraph, Run, cells_of
from euramis_desk.formats.source import Source
from euramis_desk.formats.styles import style_name
from euramis_desk.formats.xmlstream import Element, attribute, local
from euramis_desk.project.cells import Cell
from euramis_desk.text.decoding import head_of

_LEFT_OUT = ("tracked-changes", "annotation", "ruby-text", "number")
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


def walk(source: Source) -> Iterator[Paragraph]:
    """The body, then notes, headers and footers. A frame follows the paragraph that holds it."""
    content, common = _trees(source)
    body = content.find("{*}body/{*}text")
    if body is None:
        raise InputError(source.path, "is no text document; save a spreadsheet as .xlsx or .csv")
    found = list(_paragraphs(body, _styles(common) | _styles(content)))
    yield from sorted(found, key=lambda paragraph: paragraph.style == "note")
    for pages in common.iterfind("{*}master-styles"):
        yield from _paragraphs(pages, _styles(common))


def _trees(source: Source) -> tuple[Element, Element]:
    if not head_of(source.path).startswith(b"PK"):
        root = xmlstream.tree(source)
        return root, root
    names = archive.names(source.path)
    manifest = "META-INF/manifest.xml"
    if manifest in names and archive.tree(source, manifest).find(".//{*}encryption-data") is not None:
        raise InputError(source.path, "is protected by a password; save a copy without it")
    content = archive.tree(source, "content.xml")
    return content, archive.tree(source, "styles.xml") if "styles.xml" in names else content


def _styles(root: Element) -> dict[str, Element]:
    return {attribute(style, "name"): style for style in root.iterfind("*/{*}style")}


def _paragraphs(root: Element, styles: dict[str, Element]) -> Iterator[Paragraph]:
    for element in root.iter("{*}p", "{*}h"):
        ancestors = [
            local(ancestor).removesuffix("-left").removesuffix("-first")
            for ancestor in element.iterancestors()
        ]
        if set(ancestors).intersection(_LEFT_OUT):
            continue
        name = attribute(element, "style-name")
        if name in styles and local(next(styles[name].iterancestors())) == "automatic-styles":
            name = attribute(styles[name], "parent-style-name")
        place = next((style for holder, style in _PLACES.items() if holder in ancestors), "")
        if local(element) == "h":
            name = f"heading {attribute(element, 'outline-level') or 1}"
        style = place if place in ("note", "header", "footer") else style_name(name) or place
        yield Paragraph(list(_runs(element, (), styles)), style, element)


def _runs(parent: Element, marks: tuple[Mark, ...], styles: dict[str, Element]) -> Iterator[Run]:
    yield Run(_text(parent.text), marks)
    for element in parent:
        name = local(element)
        if name in _CHARACTERS:
            yield Run(_CHARACTERS[name], marks)
        elif name in _OBJECTS:
            yield Run(Mark(f"<{element.prefix}:{name}/>", meaning=_OBJECTS[name]), marks)
        elif name == "a":
            link = Mark(f'<text:a href="{attribute(element, "href")}">', "</text:a>", "link")
            yield from _runs(element, (*marks, link), styles)
        elif name == "span":
            yield from _runs(element, (*marks, *_marks(styles.get(attribute(element, "style-name")))), styles)
        elif name not in ("p", "h", *_LEFT_OUT):
            yield from _runs(element, marks, styles)
        yield Run(_text(element.tail), marks)


def _text(text: str | None) -> str:
    return (text or "").replace("\t", " ").replace("\xad", "")


def _marks(style: Element | None) -> Iterator[Mark]:
    """What a span's style shows. Many show nothing, and only record who typed when."""
    properties = None if style is None else style.find("{*}text-properties")
    for name, meaning in _FORMATTING.items():
        if (value := attribute(properties, name)) not in _OFF:
            yield Mark(f'<text:span {name}="{value}">', "</text:span>", meaning)
