"""Word documents, with tracked changes accepted."""

import re
from collections.abc import Iterator

from euramis_desk.errors import InputError
from euramis_desk.formats import archive
from euramis_desk.formats.docx_tidy import FOLDED_FIELD, is_property, tidy
from euramis_desk.formats.runs import FIELD, LINE_BREAK, Mark, Nest, Paragraph, Run, cells_of, wrapped
from euramis_desk.formats.source import Source
from euramis_desk.formats.styles import style_name
from euramis_desk.formats.xmlstream import Element, attribute, local
from euramis_desk.project.cells import Cell

STYLES = "word/styles.xml"

_PARTS = ("document", "footnotes", "endnotes", "header", "footer")
_CHARACTERS = {"tab": "\t", "ptab": "\t", "noBreakHyphen": "\u2011"}
_OBJECTS = {
    **dict.fromkeys(("footnoteReference", "endnoteReference"), "fnote"),
    **dict.fromkeys(("drawing", "pict", "object"), "image"),
    **dict.fromkeys(("br", "cr"), LINE_BREAK),
    "sym": "symbol",
}
# Fonts, sizes, spacing and proofing languages change within paragraphs by accident, and make no tag.
_FORMATTING = {
    "b": "bold",
    "i": "italic",
    "u": "underlined",
    "strike": "struck",
    "vertAlign": "",
    "position": "raised",
    "rStyle": "style",
    "caps": "capitals",
    "smallCaps": "capitals",
    "color": "color",
    "highlight": "highlight",
}
_OFF = ("0", "false", "off", "none", "baseline", "auto", "000000")


def paragraphs(source: Source) -> Iterator[Cell]:
    return cells_of(walk(source), source)


def walk(source: Source, parts: dict[str, Element] | None = None) -> Iterator[Paragraph]:
    """The body, then notes, headers and footers. A text box follows the paragraph that holds it.

    `parts` receives the trees in which the paragraphs stand, by their names in the archive.
    """
    names = archive.names(source.path)
    styles = _styles(archive.tree(source, STYLES)) if STYLES in names else {}
    found = [
        (part, name)
        for part in _PARTS
        for name in sorted(names)
        if re.fullmatch(rf"word/{part}\d*\.xml", name)
    ]
    if not found or found[0][0] != "document":
        raise InputError(source.path, "is damaged: it lacks word/document.xml")
    for part, name in found:
        root = archive.tree(source, name)
        if root.find(".//{*}altChunk") is not None:
            source.warn("embeds another document, which was left out; saving it in Word merges the two")
        tidy(root)
        if parts is not None:
            parts[name] = root
        for paragraph in _paragraphs(root, styles):
            if part != "document":
                paragraph.style = part if part in _PARTS[3:] else "note"
            yield paragraph


def _value(element: Element | None) -> str:
    return attribute(element, "val")


def _styles(root: Element) -> dict[str, str]:
    return {attribute(each, "styleId"): _value(each.find("{*}name")) for each in root.iterfind("{*}style")}


def _paragraphs(root: Element, styles: dict[str, str]) -> Iterator[Paragraph]:
    looks: dict[object, Element] = {}
    for element in root.iter("{*}p"):
        ancestors = {local(ancestor) for ancestor in element.iterancestors()}
        if "Fallback" not in ancestors:
            runs = list(_Reader(looks).runs(element, (), ()))
            yield Paragraph(runs, _style(element, styles, "tc" in ancestors), element, element.find("{*}pPr"))


def _style(paragraph: Element, styles: dict[str, str], in_table: bool) -> str:
    id, level = (_value(paragraph.find(f"{{*}}pPr/{{*}}{name}")) for name in ("pStyle", "outlineLvl"))
    if re.fullmatch("[0-8]", level):
        return f"heading {int(level) + 1}"
    is_listed = _is_on(paragraph.find("{*}pPr/{*}numPr/{*}numId"))
    return style_name(styles.get(id, id)) or ("table" if in_table else "list" if is_listed else "")


class _Reader:
    """For one paragraph of a tidy tree. A run's properties end its nest, one element for each look."""

    def __init__(self, looks: dict[object, Element]) -> None:
        self._looks = looks
        self._fields: list[bool] = []  # for each open field, whether its instruction is being read

    def runs(self, parent: Element, marks: tuple[Mark, ...], nest: Nest) -> Iterator[Run]:
        for element in parent:
            name = local(element)
            if name == "r":
                yield from self._run(element, marks, nest)
            elif name == "oMath":
                yield Run(Mark(_markup(element), meaning="formula"), marks, nest, element)
            elif name == "Fallback":
                yield Run("", marks, nest, element)
            elif not is_property(element):
                inner = self.runs(element, (*marks, *_wrapper_marks(element)), (*nest, element))
                yield from wrapped(element, inner, nest)

    def _run(self, run: Element, marks: tuple[Mark, ...], nest: Nest) -> Iterator[Run]:
        content = next((each for each in run if not is_property(each)), run)
        while local(content) in ("AlternateContent", "Choice") and len(content):
            content = content[0]
        name = local(content)
        if name == "fldChar":
            kind = attribute(content, "fldCharType")
            self._fields[len(self._fields) - (kind != "begin") :] = [] if kind == "end" else [kind == "begin"]
        if any(self._fields) or _is_on(run.find("{*}rPr/{*}vanish")):
            yield Run("", marks, nest, run)
        elif name == "ruby":
            for base in content.iterfind("{*}rubyBase"):
                yield from self.runs(base, marks, nest)
        elif name == "t":
            yield Run(content.text or "", (*marks, *_marks(run)), (*nest, *self._look(run)))
        elif name in _CHARACTERS:
            yield Run(_CHARACTERS[name], (*marks, *_marks(run)), (*nest, *self._look(run)), run)
        elif name == "br" and attribute(content, "type") in ("page", "column"):
            yield Run("\f", marks, nest, run)
        else:
            shown = Mark(_markup(content, "id"), meaning=_OBJECTS[name]) if name in _OBJECTS else ""
            yield Run(shown, marks, nest, run)

    def _look(self, run: Element) -> Iterator[Element]:
        for properties in run.iterfind("{*}rPr"):
            key = tuple((each.tag, *each.items()) for each in properties.iter())
            yield self._looks.setdefault(key, properties)


def _wrapper_marks(element: Element) -> Iterator[Mark]:
    name = local(element)
    if name == "hyperlink":
        yield Mark(_markup(element, "id", "anchor"), meaning="link")
    elif name in ("fldSimple", FOLDED_FIELD, "sdt"):
        kind = "".join(attribute(element, "instr").split()[:1])
        yield Mark(f"<w:{name} {kind}/>", meaning=FIELD)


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
