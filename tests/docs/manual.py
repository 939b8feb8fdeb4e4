"""The README's and the manual's pages, and the code in them."""

import re
from pathlib import Path

from markdown_it import MarkdownIt

ROOT = Path(__file__).parent.parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]

_PROGRAM = re.compile(r"(^|[\s/])(euramis|euramis-desk|pipx?|python3?) ", re.MULTILINE)


def text_of(page):
    return page.read_text("utf-8")


def _tokens(page):
    return MarkdownIt().enable("table").parse(text_of(page))


def blocks(page, *languages):
    """Indented blocks, and fenced ones that name no language, are of the language ""."""
    found = (token for token in _tokens(page) if token.type in ("fence", "code_block"))
    return [token.content for token in found if token.info in languages]


def examples(page):
    """Every line of each block that is marked as the shell's, or in which one of our programs is called."""
    found = (token for token in _tokens(page) if token.type in ("fence", "code_block"))
    texts = (
        token.content
        for token in found
        if token.info == "sh" or (token.info != "python" and _PROGRAM.search(token.content))
    )
    return [line for text in texts for line in text.replace("\\\n", "").splitlines() if line.strip()]


def mentions(page):
    """The commands in running text and tables. A table headed `euramis tm …` lists what follows that."""
    prefix, cell, column = "", "", 0
    for token in _tokens(page):
        if token.type in ("th_open", "td_open"):
            cell, column = token.tag, column + 1
        elif token.type == "tr_close":
            cell, column = "", 0
        elif token.type == "table_close":
            prefix = ""
        for code in (child.content for child in token.children or () if child.type == "code_inline"):
            if cell == "th" and code.endswith(" …"):
                prefix = code.removesuffix("…")
            elif prefix and column == 1:
                yield prefix + code
            elif re.match(r"(tm|team) ", code):
                yield f"euramis {code}"
            elif _PROGRAM.match(code):
                yield code
