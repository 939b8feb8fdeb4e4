"""Web pages. Only the text that a browser would show in the page is read."""

import re
from collections.abc import Iterator
from html import escape
from itertools import chain, takewhile
from typing import NamedTuple

from lxml import etree

from euramis_desk import limits
from euramis_desk.errors import InputError
from euramis_desk.formats.plain import paragraphs_in
from euramis_desk.formats.runs import LINE_BREAK, Mark, Nest, Paragraph, Run, cells_of, wrapped
from euramis_desk.formats.source import Source
from euramis_desk.formats.xmlstream import Element
from euramis_desk.project.cells import Cell
from euramis_desk.text.decoding import head_of
from euramis_desk.text.encoding import encoding_of

_DECLARED = re.compile(rb"""<(?:meta[^>]*charset|\?xml[^>]*encoding)\s*=\s*["']?([\w.-]+)""", re.IGNORECASE)
_LEFT_OUT = ("title", "script", "style", "template", "noscript", "del", "rt", "rp", "svg", "iframe", "xml")
_BLOCK = re.compile(
    "address|article|aside|blockquote|body|button|caption|center|d[dlt]|details|dialog|div|fieldset|figcaption"
    "|figure|footer|form|h[1-6r]|header|legend|li|main|nav|[ou]l|option|p|pre|section|summary|table|t[dhr]|textarea"
)
_LABELS = ("alt", "title", "placeholder", "aria-label")
PREFORMATTED = "preformatted"
_STYLES = {f"h{level}": f"heading {level}" for level in range(1, 7)} | {
    "li": "list",
    "td": "table",
    "th": "table",
    "pre": PREFORMATTED,
}
_MEANINGS = {
    "b": "bold",
    "strong": "bold",
    "i": "italic",
    "em": "italic",
    "u": "underlined",
    "s": "struck",
    "sup": "superscript",
    "sub": "subscript",
    "mark": "highlight",
    "code": "code",
    **dict.fromkeys(("cite", "dfn", "kbd", "q", "samp", "small", "strike", "tt", "var"), ""),
}
_OBJECTS = {"br": LINE_BREAK, "img": "image", "input": "field"}
_VISIBLE_STYLE = re.compile(r"font-weight:\s*(bold|[6-9])|italic|underline|line-through|vertical-align:\s*su")


def paragraphs(source: Source) -> Iterator[Cell]:
    return cells_of(walk(parsed(text_of(source), source), source), source)


def paragraphs_and_labels(source: Source) -> Iterator[Cell]:
    """All that a translator needs."""
    root = parsed(text_of(source), source)
    yield from cells_of(walk(root, source), source)
    yield from cells_of((Paragraph([Run(label.text)], "label") for label in labels(root)), source)


def text_of(source: Source) -> str:
    if not source.encoding:
        declared = _DECLARED.search(head_of(source.path))
        named = declared[1].decode() if declared else ""
        source.encoding = encoding_of(source.path, source.monitor, source.languages, named)
    return source.text()


def parsed(text: str, source: Source) -> Element:
    """The page's tree, which ends in an empty paragraph of ours."""
    # Browsers show what follows these end tags, and they close XHTML's empty elements; libxml2 may not.
    text = re.sub(r"(?i)</(body|html)\s*>|^\s*<\?xml[^>]*>", "", text)
    text = re.sub(r"(?i)<(script|title|textarea|iframe|style)\b([^<>]*)/>", r"<\1\2></\1>", text)
    text = re.sub(r"(?s)<!DOCTYPE[^>\[]*\[.*?\]\s*>", "", text, count=1)
    parser = etree.HTMLParser(encoding="utf-8", remove_pis=True, huge_tree=True, default_doctype=False)
    root = etree.fromstring(text.encode() + b"<p>", parser)
    for error in parser.error_log.filter_from_fatals():
        if "depth" in error.message:
            raise limits.too_deep(source.path, error.line)
        raise InputError(source.path, f"cannot be read as HTML: {error.message.strip()}", error.line)
    if root is None:
        raise InputError(source.path, "holds no text")
    return root


def walk(root: Element, source: Source) -> Iterator[Paragraph]:
    for stretch in stretches(root):
        if stretch.style == PREFORMATTED:
            texts = ("\n" if run.is_line_break else run.content for run in stretch.runs)
            lines = paragraphs_in("".join(text for text in texts if isinstance(text, str)), source)
            yield from (Paragraph([Run(line)], stretch.style) for line in lines)
        else:
            yield stretch


def stretches(root: Element) -> Iterator[Paragraph]:
    """Each stretch of text between the starts and ends of blocks, and of elements that hold blocks."""
    blocks: set[Element] = set()
    for element in root.iter("*"):
        if _BLOCK.fullmatch(str(element.tag)):
            blocks.update(
                list(takewhile(lambda each: each not in blocks, chain([element], element.iterancestors())))
            )
    return _stretches(root, "", blocks)


def _stretches(block: Element, style: str, blocks: set[Element]) -> Iterator[Paragraph]:
    style = _STYLES.get(str(block.tag), style)
    stretch = Paragraph([_text(block.text, (), (), style)], style, block)
    for child in block:
        if child in blocks and (_BLOCK.fullmatch(str(child.tag)) or not _is_left_out(child)):
            stretch.until = child
            yield stretch
            if not _is_left_out(child):
                yield from _stretches(child, style, blocks)
            stretch = Paragraph([], style, block, after=child)
        else:
            stretch.runs += _runs(child, (), (), style)
        stretch.runs.append(_text(child.tail, (), (), style))
    yield stretch


def _runs(element: Element, marks: tuple[Mark, ...], nest: Nest, style: str) -> list[Run]:
    if _is_left_out(element):
        return [Run("", marks, nest, element)]
    if element.tag in _OBJECTS:
        return [Run(Mark(_start_tag(element), meaning=_OBJECTS[str(element.tag)]), marks, nest, element)]
    marks, inside = (*marks, *_marks(element))[: limits.NESTING], (*nest, element)
    runs = [_text(element.text, marks, inside, style)]
    for child in element:
        runs += [*_runs(child, marks, inside, style), _text(child.tail, marks, inside, style)]
    return wrapped(element, runs, nest)


def _text(text: str | None, marks: tuple[Mark, ...], nest: Nest, style: str) -> Run:
    text = (text or "").replace("\xad", "")
    return Run(text if style == PREFORMATTED else text.replace("\t", " "), marks, nest)


class Label(NamedTuple):
    """Text that people meet outside the page's flow: its title, a picture's description, a button's name."""

    element: Element
    attribute: str  # empty for the element's own text

    @property
    def text(self) -> str:
        return (self.element.get(self.attribute) if self.attribute else self.element.text) or ""


def labels(root: Element) -> Iterator[Label]:
    for element in root.iter("*"):
        names = [name for name in _LABELS if element.get(name)]
        if element.tag == "title":
            names.append("")
        elif element.tag == "meta" and element.get("name") in ("description", "keywords"):
            names.append("content")
        elif element.tag == "input" and element.get("type") in ("submit", "reset", "button"):
            names.append("value")
        yield from (Label(element, name) for name in names)


def _is_left_out(element: Element) -> bool:
    return not isinstance(element.tag, str) or element.tag in _LEFT_OUT or _is_hidden(element)


def _is_hidden(element: Element) -> bool:
    return element.get("hidden") is not None or bool(re.search(r"display:\s*none", element.get("style", "")))


def _marks(element: Element) -> Iterator[Mark]:
    name = str(element.tag)
    if name == "a" and element.get("href"):
        yield Mark(_start_tag(element), "</a>", "link")
    elif name in _MEANINGS or element.get("class") or _VISIBLE_STYLE.search(element.get("style", "")):
        yield Mark(_start_tag(element), f"</{name}>", _MEANINGS.get(name, ""))


def _start_tag(element: Element) -> str:
    # An embedded picture would be copied into every unit.
    attributes = ((name, value) for name, value in element.items() if not value.startswith("data:"))
    return f"<{element.tag!s}" + "".join(f' {name}="{escape(value)}"' for name, value in attributes) + ">"
