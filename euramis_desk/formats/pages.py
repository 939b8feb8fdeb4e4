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
    """For each page the lines that are running heads, feet or page numbers.

    Lines are given from top to bottom, with an empty one for each gap.
    """
    edges = [_edges(lines) for lines in pages]
    counts = Counter[tuple[int, str]]()
    within = set()
    for number, lines in enumerate(pages):
        counts.update(
            {key for side, edge in edges[number] for at in edge for key in _keys(lines[at], number, side)}
        )
        outer = {at for _, edge in edges[number] for at in edge}
        within |= {_masked(line) for at, line in enumerate(lines) if at not in outer}
    found: list[set[int]] = [set() for _ in pages]
    for number, lines in enumerate(pages):
        for side, edge in edges[number]:
            for at in edge:
                times = max((counts[key] for key in _keys(lines[at], number, side)), default=0)
                is_apart = not lines[at + side]
                # Left and right pages may differ. "Article 3" also stands within pages, and is text.
                recurs = times >= max(2 if is_apart else 3, len(pages) // 3) and (
                    times > len(pages) * 0.8 or _masked(lines[at]) not in within
                )
                is_number = at == edge[0] and (is_apart or times > 1) and _PAGE_NUMBER.fullmatch(lines[at])
                if not recurs and not is_number:
                    break
                found[number].add(at)
    return found


def _edges(lines: Sequence[str]) -> list[tuple[int, list[int]]]:
    """The first and the last lines from the outside in, each with the step that leads inwards."""
    filled = [at for at, line in enumerate(lines) if line]
    depth = min(_EDGE_LINES, len(filled) // 2)
    return [(1, filled[:depth]), (-1, filled[::-1][:depth])]


def _masked(line: str) -> str:
    return re.sub(r"\d+", "#", line)


def _keys(line: str, page: int, side: int) -> Iterator[tuple[int, str]]:
    """Lines count as the same if they differ only in a number that rises with the page."""
    line = " ".join(line.split())
    if len(line) < 200:
        yield side, line
        for found in re.finditer(r"\d{1,5}", line):
            yield side, f"{line[: found.start()]}#{int(found[0]) - page}#{line[found.end() :]}"
