"""Web pages. Only the text that a browser would show in the page is read."""

import re
from collections.abc import Iterator
from html import escape

from lxml import etree

from euramis_desk import limits
from euramis_desk.errors import InputError
from euramis_desk.formats.plain import paragraphs_in
from euramis_desk.formats.runs import LINE_BREAK, Mark, Paragraph, Run, cells_of
from euramis_desk.formats.source import Source
from euramis_desk.formats.xmlstream import Element
from euramis_desk.project.cells import Cell
from euramis_desk.text.decoding import encoding_of, head_of

_DECLARED = re.compile(rb"""<(?:meta[^>]*charset|\?xml[^>]*encoding)\s*=\s*["']?([\w.-]+)""", re.IGNORECASE)
_LEFT_OUT = ("title", "script", "style", "template", "noscript", "del", "rt", "rp", "svg", "iframe", "xml")
_BLOCK = re.compile(
    "address|article|aside|blockquote|body|button|caption|center|d[dlt]|details|dialog|div|fieldset|figcaption"
    "|figure|footer|form|h[1-6r]|header|legend|li|main|nav|[ou]l|option|p|pre|section|summary|table|t[dhr]|textarea"
)
_STYLES = {f"h{level}": f"heading {level}" for level in range(1, 7)} | {
    "li": "list",
    "td": "table",
    "th": "table",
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
    if not source.encoding:
        declared = _DECLARED.search(head_of(source.path))
        named = declared[1].decode() if declared else ""
        source.encoding = encoding_of(source.path, source.monitor, source.languages, named)
    return cells_of(walk(parsed(source.text(), source), source), source)


def parsed(text: str, source: Source) -> Element:
    # Browsers show what follows these end tags, and they close XHTML's empty elements; libxml2 may not.
    text = re.sub(
        r"(?i)</(body|html)\s*>|<(script|title|textarea|iframe|style)\b[^<>]*/>|^\s*<\?xml[^>]*>", "", text
    )
    text = re.sub(r"(?s)<!DOCTYPE[^>\[]*\[.*?\]\s*>", "", text, count=1)
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, huge_tree=True)
    root = etree.fromstring(text.encode() + b"<p>", parser)
    for error in parser.error_log.filter_from_fatals():
        if "depth" in error.message:
            raise limits.too_deep(source.path, error.line)
        raise InputError(source.path, f"cannot be read as HTML: {error.message.strip()}", error.line)
    if root is None:
        raise InputError(source.path, "holds no text")
    return root


def walk(root: Element, source: Source) -> Iterator[Paragraph]:
    """Each stretch of text between the starts and ends of block elements."""
    contexts: list[tuple[Element, str, tuple[Mark, ...]]] = [(root, "", ())]  # block, style and marks
    runs: list[Run] = []
    walker = etree.iterwalk(root, events=("start", "end"))
    for event, element in walker:
        name, (block, style, marks) = str(element.tag), contexts[-1]
        is_block = bool(_BLOCK.fullmatch(name))
        if is_block and runs:
            yield Paragraph(runs, style, block)
            runs = []
        if event == "end":
            contexts.pop()
            text = element.tail
        elif name in _LEFT_OUT or _is_hidden(element):
            contexts.append(contexts[-1])
            walker.skip_subtree()
            continue
        elif name == "pre":
            contexts.append(contexts[-1])
            walker.skip_subtree()
            lines = paragraphs_in("".join(element.itertext()), source)
            yield from (Paragraph([Run(line)], "preformatted", element) for line in lines)
            continue
        else:
            inner = marks if is_block else (*marks, *_marks(element))[: limits.NESTING]
            contexts.append((element if is_block else block, _STYLES.get(name, style), inner))
            if name in _OBJECTS:
                runs.append(Run(Mark(_start_tag(element), meaning=_OBJECTS[name]), marks))
            text = element.text
        if text:
            runs.append(Run(text.replace("\t", " ").replace("\xad", ""), contexts[-1][2]))
    yield Paragraph(runs, "", root)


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
