"""Word documents, with tracked changes accepted."""

import re
from collections.abc import Iterator

from euramis_desk.errors import InputError
from euramis_desk.formats import archive
from euramis_desk.formats.runs import LINE_BREAK, Mark, Paragraph, Run, cells_of
from euramis_desk.formats.source import Source
from euramis_desk.formats.styles import style_name
from euramis_desk.formats.xmlstream import Element, attribute, local
from euramis_desk.project.cells import Cell

_PARTS = ("document", "footnotes", "endnotes", "header", "footer")
_LEFT_OUT = ("del", "moveFrom", "Fallback", "rt", "pPr", "rPr", "sdtPr")
_CHARACTERS = {"tab": "\t", "ptab": "\t", "noBreakHyphen": "\u2011"}
_OBJECTS = {
    **dict.fromkeys(("footnoteReference", "endnoteReference"), "fnote"),
    **dict.fromkeys(("drawing", "pict", "object"), "image"),
    **dict.fromkeys(("br", "cr"), LINE_BREAK),
    "oMath": "formula",
    "sym": "symbol",
}
# Fonts, sizes, spacing and proofing languages change within paragraphs by accident, and make no tag.
_FORMATTING = {
    "b": "bold",
    "i": "italic",
    "u": "underlined",
    "strike": "struck",
    "vertAlign": "",
    "rStyle": "style",
    "caps": "capitals",
    "smallCaps": "capitals",
    "color": "color",
    "highlight": "highlight",
}
_OFF = ("0", "false", "off", "none", "baseline", "auto", "000000")


def paragraphs(source: Source) -> Iterator[Cell]:
    return cells_of(walk(source), source)


def walk(source: Source) -> Iterator[Paragraph]:
    """The body, then notes, headers and footers. A text box follows the paragraph that holds it."""
    names = archive.names(source.path)
    styles = _styles(archive.tree(source, "word/styles.xml")) if "word/styles.xml" in names else {}
    parts = [
        (part, name)
        for part in _PARTS
        for name in sorted(names)
        if re.fullmatch(rf"word/{part}\d*\.xml", name)
    ]
    if not parts or parts[0][0] != "document":
        raise InputError(source.path, "is damaged: it lacks word/document.xml")
    for part, name in parts:
        root = archive.tree(source, name)
        if root.find(".//{*}altChunk") is not None:
            source.warn("embeds another document, which was left out; saving it in Word merges the two")
        for paragraph in _paragraphs(root, styles):
            if part != "document":
                paragraph.style = part if part in _PARTS[3:] else "note"
            yield paragraph


def _value(element: Element | None) -> str:
    return attribute(element, "val")


def _styles(root: Element) -> dict[str, str]:
    return {attribute(each, "styleId"): _value(each.find("{*}name")) for each in root.iterfind("{*}style")}


def _paragraphs(root: Element, styles: dict[str, str]) -> Iterator[Paragraph]:
    carried: list[Run] = []
    for element in root.iter("{*}p"):
        ancestors = {local(ancestor) for ancestor in element.iterancestors()}
        if ancestors.intersection(_LEFT_OUT):
            continue
        runs = carried + list(_runs(element, (), []))
        # A paragraph whose end was deleted goes on in the next.
        mark_deleted = any(local(each) in ("del", "moveFrom") for each in element.iterfind("{*}pPr/{*}rPr/*"))
        following = element.getnext()
        carried = runs if mark_deleted and following is not None and local(following) == "p" else []
        if not carried:
            yield Paragraph(runs, _style(element, styles, "tc" in ancestors), element)


def _style(paragraph: Element, styles: dict[str, str], in_table: bool) -> str:
    id, level = (_value(paragraph.find(f"{{*}}pPr/{{*}}{name}")) for name in ("pStyle", "outlineLvl"))
    if re.fullmatch("[0-8]", level):
        return f"heading {int(level) + 1}"
    is_listed = _is_on(paragraph.find("{*}pPr/{*}numPr/{*}numId"))
    return style_name(styles.get(id, id)) or ("table" if in_table else "list" if is_listed else "")


def _runs(parent: Element, marks: tuple[Mark, ...], fields: list[bool]) -> Iterator[Run]:
    """`fields` says of each open field whether its instruction, which is no text, is being read."""
    for element in parent:
        name = local(element)
        if name == "fldChar":
            kind = attribute(element, "fldCharType")
            fields[len(fields) - (kind != "begin") :] = [] if kind == "end" else [kind == "begin"]
        elif name in _LEFT_OUT or (any(fields) and name in ("t", *_CHARACTERS)):
            continue
        elif name == "t" or name in _CHARACTERS:
            yield Run(_CHARACTERS.get(name) or element.text or "", marks)
        elif name == "br" and attribute(element, "type") in ("page", "column"):
            yield Run(" ", marks)
        elif name in _OBJECTS:
            yield Run(Mark(_markup(element, "id"), meaning=_OBJECTS[name]), marks)
        elif name == "hyperlink":
            yield from _runs(
                element, (*marks, Mark(_markup(element, "id", "anchor"), meaning="link")), fields
            )
        elif name != "r":
            yield from _runs(element, marks, fields)
        elif not _is_on(element.find("{*}rPr/{*}vanish")):
            own = tuple(_marks(element)) if element.find("{*}t") is not None else ()
            yield from _runs(element, marks + own, fields)


def _is_on(switch: Element | None) -> bool:
    return switch is not None and _value(switch) not in _OFF


def _marks(run: Element) -> Iterator[Mark]:
    for switch in run.iterfind("{*}rPr/*"):
        if local(switch) in _FORMATTING and _is_on(switch):
            is_toggle = _value(switch) in ("1", "true", "on")
            markup = _markup(switch) if is_toggle else _markup(switch, "val")
            yield Mark(markup, meaning=_FORMATTING[local(switch)] or _value(switch))


def _markup(element: Element, *names: str) -> str:
    attributes = "".join(
        f' {name}="{attribute(element, name)}"' for name in names if attribute(element, name)
    )
    return f"<w:{local(element)}{attributes}/>"
