"""A web page with its translation in the place of its text. It is written in UTF-8."""

import re
from collections.abc import Iterator
from functools import partial

from lxml import etree
from lxml.html.defs import empty_tags

from euramis_desk.formats import html
from euramis_desk.formats.dressing import Atom
from euramis_desk.formats.output import Output
from euramis_desk.formats.rewriting import Content, Translation, on_one_line, refill, rewritten
from euramis_desk.formats.runs import Paragraph, Run
from euramis_desk.formats.xmlstream import Element
from euramis_desk.text.languages import is_right_to_left


def write(translation: Translation) -> None:
    text = html.text_of(translation.original)
    root = html.parsed(text.rstrip(), translation.original)
    paragraphs = [
        each if each.style == html.PREFORMATTED else on_one_line(each) for each in html.stretches(root)
    ]
    labels = [Paragraph([Run(label.text)], label.attribute, label.element) for label in html.labels(root)]
    is_label = {id(label) for label in labels}
    # Labels are changed first, before their elements are copied into rewritten paragraphs.
    for paragraph, atoms in reversed(list(rewritten([*paragraphs, *labels], translation))):
        if id(paragraph) in is_label:
            _relabel(paragraph, translation.output.allowed("".join(atom.text for atom in atoms)))
        else:
            refill(paragraph, atoms, partial(_spelled, translation.output, paragraph), lambda _: False)
    _drop_last_paragraph(root)
    _declare(root, translation.output.languages[1])
    is_xml = bool(re.match(r"\s*<\?xml", text)) or translation.original.path.suffix.lower() == ".xhtml"
    page = _as_xml(root) if is_xml else etree.tostring(root.getroottree(), method="html", encoding="unicode")
    translation.path.write_text(page + "\n", encoding="utf-8", newline="\n")


def _spelled(output: Output, paragraph: Paragraph, text: str, _: Atom) -> Iterator[Content]:
    for position, part in enumerate(re.split("(\n)", output.allowed(text))):
        yield etree.Element("br") if position % 2 and paragraph.style != html.PREFORMATTED else part


def _relabel(label: Paragraph, text: str) -> None:
    """A label's style is the name of the attribute that holds it."""
    assert label.element is not None
    if label.style:
        label.element.set(label.style, text)
    else:
        label.element.text = text


def _drop_last_paragraph(root: Element) -> None:
    for last in list(root.iter("p"))[-1:]:
        if (parent := last.getparent()) is not None and not (last.text or len(last) or last.attrib):
            parent.remove(last)


def _declare(root: Element, language: str) -> None:
    for name in ("lang", *(name for name, _ in root.items() if name == "xml:lang")):
        root.set(name, language)
    direction = "rtl" if is_right_to_left(language) else "ltr"
    if direction != root.get("dir", "ltr"):
        root.set("dir", direction)
    declared = False
    for meta in root.iter("meta"):
        if meta.get("charset"):
            meta.set("charset", "utf-8")
        elif meta.get("http-equiv", "").lower() == "content-type":
            meta.set("content", "text/html; charset=utf-8")
        else:
            continue
        declared = True
    if not declared:
        if (head := root.find("head")) is None:
            root.insert(0, head := root.makeelement("head"))
        head.insert(0, root.makeelement("meta", charset="utf-8"))


def _as_xml(root: Element) -> str:
    for element in root.iter("*"):
        if element.tag in ("script", "style") and "<![CDATA[" in (element.text or ""):
            element.text = re.sub(r"<!\[CDATA\[|\]\]>", "", element.text or "")
        elif element.tag not in empty_tags:
            element.text = element.text or ""  # browsers take <div/> for a start tag
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root.getroottree(), encoding="unicode")
