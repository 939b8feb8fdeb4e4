"""Plain text: a paragraph a line, unless the lines were broken to fit a width."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from euramis_desk.formats.hyphens import UNSPACED, LineJoiner
from euramis_desk.formats.pages import begins_paragraph, ends_sentence, furniture, runs_on
from euramis_desk.formats.source import Source
from euramis_desk.project.cells import Cell

_WIDTHS = range(28, 161)  # of wrapped text, in columns
_RAGGED = 0.85  # the share of the width from which a line counts as full
_LINES_JUDGED = 3000
_RULE = re.compile(r"[-=_~*]{4,}")  # under a heading


def paragraphs(source: Source) -> Iterator[Cell]:
    return map(Cell, paragraphs_in(source.text(), source))


def paragraphs_in(text: str, source: Source) -> Iterator[str]:
    if source.unwrap and "\f" in text:
        text = _without_furniture(text, source)
    lines = [line.rstrip() for line in re.split("[\n\x0b\x0c\x85\u2028\u2029]", text)]
    width = _wrapping_width(lines[:_LINES_JUDGED]) if source.unwrap else None
    if width is None:
        yield from map(str.strip, lines)
        return
    # A program fills each line as far as it can. A typist, or a scanned page, leaves them more ragged.
    reaches = [_reach(*pair) for pair in pairwise(lines) if all(pair) and runs_on(pair[0], pair[1].lstrip())]
    is_filled = sum(reach > width for reach in reaches) >= 0.9 * len(reaches) > 0
    short = width if is_filled else _RAGGED * width
    joiner, held = LineJoiner(text, source.languages), []
    for line, following in pairwise([*lines, ""]):
        if line:
            held.append(line.strip())
            if (
                not following
                or begins_paragraph(following.lstrip(), held)
                or _ends_paragraph(line, following, short)
            ):
                yield joiner.joined(held)
                held = []


def _without_furniture(text: str, source: Source) -> str:
    """Form feeds part the pages of text that was saved from a PDF or printed to a file."""
    pages = [page.split("\n") for page in text.split("\f") if page.strip()]
    kept = []
    for page, dropped in zip(pages, furniture([list(map(str.strip, page)) for page in pages]), strict=True):
        body = [at for at, line in enumerate(page) if line.strip() and at not in dropped]
        kept += page[body[0] : body[-1] + 1] if body else []
        if dropped:
            source.mended["running heads and page numbers left out"] += len(dropped)
    return "\n".join(kept)


def _columns(line: str) -> int:
    return len(line) if line.isascii() else len(line) + len(UNSPACED.findall(line))


def _reach(line: str, following: str) -> int:
    """How wide the line would be with the next word on it."""
    word = re.split(r"[ \t]", following.lstrip(), maxsplit=1)[0]
    return _columns(line) + 1 + (2 if UNSPACED.match(word) else len(word))


def _wrapping_width(lines: Sequence[str]) -> int | None:
    """Wrapped lines are full, and mostly end within a sentence that the next line goes on with."""
    pairs = [(line, following) for line, following in pairwise(lines) if line and following]
    lengths = sorted(_columns(line) for line in lines if line)
    width = lengths[len(lengths) * 95 // 100] if pairs else 0
    if width not in _WIDTHS:
        return None
    full = [pair for pair in pairs if _reach(*pair) > _RAGGED * width]
    unfinished = [following.lstrip() for line, following in full if not ends_sentence(line)]
    continued = sum(following[0].isalpha() and not following[0].isupper() for following in unfinished)
    if len(full) < 0.4 * len(pairs) or len(unfinished) < 0.4 * len(full):
        return None
    # German goes on with capitals, so few lines need to show it; without any, full stops must show prose.
    is_prose = any(map(ends_sentence, lines)) and not any(
        _columns(line) < _RAGGED * width for line, _ in pairs
    )
    return width if continued > 0.2 * len(unfinished) or (is_prose and len(pairs) < 5) else None


def _ends_paragraph(line: str, following: str, short: float) -> bool:
    start = following.lstrip()
    if _RULE.fullmatch(start) or _RULE.fullmatch(line.lstrip()) or _columns(line) > 2 * short:
        return True
    if runs_on(line, start):
        return False
    indented = len(following) - len(start) > len(line) - len(line.lstrip())
    return _reach(line, following) <= short or (indented and ends_sentence(line))
