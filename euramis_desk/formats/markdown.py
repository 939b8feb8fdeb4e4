"""Markdown, read as the web page that it stands for."""

import re
from collections.abc import Iterator

from markdown_it import MarkdownIt

from euramis_desk import limits
from euramis_desk.formats import html
from euramis_desk.formats.runs import cells_of
from euramis_desk.formats.source import Source
from euramis_desk.project.cells import Cell

_FRONT_MATTER = re.compile(r"\A---\n\w[\w -]*:.*?\n(---|\.\.\.)\n", re.DOTALL)


def paragraphs(source: Source) -> Iterator[Cell]:
    options = {"breaks": not source.unwrap, "maxNesting": limits.NESTING}
    markdown = MarkdownIt("commonmark", options).enable(["table", "strikethrough"])
    tokens = markdown.parse(_FRONT_MATTER.sub("", source.text()))
    if any(token.level >= limits.NESTING - 1 for token in tokens):  # the parser drops what lies deeper
        raise limits.too_deep(source.path)
    page = markdown.renderer.render(tokens, markdown.options, {})
    return cells_of(html.walk(html.parsed(page, source), source), source)
