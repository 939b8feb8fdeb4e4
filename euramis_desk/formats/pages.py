"""What the layout of printed pages adds to a text, and what it shows of its paragraphs."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

import regex

_EDGE_LINES = 3
_PAGE_NUMBER = re.compile(r"[\s\-–—\[(]*(\d{1,4}(\s*/\s*\d{1,4})?|[ivx]{1,6})[\s\-–—\])]*")
_SENTENCE_END = regex.compile(r"[\p{Sentence_Terminal}…:;][\p{Pe}\p{Pf}\p{Pi}\"'\s]*$")
_BULLET = re.compile(r"[•◦▪■●‣\uf0b7\uf0a7]")
_ITEM = re.compile(r"([-–—*]|\(?\d{1,3}[.)]|\(?[a-z]\)|\([ivx]+\))\s")


def ends_sentence(line: str) -> bool:
    return bool(_SENTENCE_END.search(line[-12:]))


def runs_on(line: str, following: str) -> bool:
    """Whether the words leave no doubt that one sentence goes on."""
    return following[0].islower() and (line[-1].isalnum() or line[-1] in "-¬\xad")


def begins_item(line: str, previous: str) -> bool:
    return bool(
        _BULLET.match(line) or (_ITEM.match(line) and (ends_sentence(previous) or _ITEM.match(previous)))
    )


def furniture(pages: Sequence[Sequence[str]]) -> list[set[int]]:
    """For each page, given from top to bottom, the lines that are running heads, feet or page numbers."""
    counts = Counter(
        key
        for number, lines in enumerate(pages)
        for key in {
            key for edge in _edges(lines) for at in edge for key in _keys(lines[at], number, edge.step)
        }
    )
    needed = max(2, len(pages) // 3)  # left and right pages may differ
    found: list[set[int]] = [set() for _ in pages]
    for number, lines in enumerate(pages):
        for edge in _edges(lines):
            for at in edge:
                repeated = any(counts[key] >= needed for key in _keys(lines[at], number, edge.step))
                if not repeated and not (at == edge.start and _PAGE_NUMBER.fullmatch(lines[at])):
                    break
                found[number].add(at)
    return found


def _edges(lines: Sequence[str]) -> tuple[range, range]:
    depth = min(_EDGE_LINES, len(lines) // 2)
    return range(depth), range(len(lines) - 1, len(lines) - 1 - depth, -1)


def _keys(line: str, page: int, side: int) -> Iterator[tuple[int, str]]:
    """Lines count as the same if they differ only in a number that rises with the page."""
    line = " ".join(line.split())
    if len(line) < 200:
        yield side, line
        for found in re.finditer(r"\d{1,5}", line):
            yield side, f"{line[: found.start()]}#{int(found[0]) - page}#{line[found.end() :]}"
