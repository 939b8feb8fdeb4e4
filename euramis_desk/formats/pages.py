"""What the layout of printed pages adds to a text, and what it shows of its paragraphs."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

import regex

_EDGE_LINES = 3
_PAGE_NUMBER = re.compile(r"[\s\-–—\[(]*(\d{1,4}(\s*/\s*\d{1,4})?|[ivx]{1,6})[\s\-–—\])]*")
_SENTENCE_END = regex.compile(r"[\p{Sentence_Terminal}…:;][\p{Pe}\p{Pf}\p{Pi}\"'\s]*$")
_BULLET = re.compile(r"[•◦▪■●‣\uf0b7\uf0a7]")
_LABEL = re.compile(
    r"[-–—*]\s|(?=\w*[.()])(?P<before>\(?(?:\d{1,3}\.)*)(?P<label>\d{1,3}|[A-Za-z])(?P<after>[.)]?)\s"
)
_ITEM_END = re.compile(r"; \w{1,6}$")  # such as "; and"
_ITEM = re.compile(r"([-–—*]|\(?\d{1,3}[.)]|\(?[a-z]\)|\([ivx]+\))\s")


def ends_sentence(line: str) -> bool:
    return bool(_SENTENCE_END.search(line[-12:]))


def runs_on(line: str, following: str) -> bool:
    """Whether the words leave no doubt that one sentence goes on."""
    return following[0].islower() and (line[-1].isalnum() or line[-1] in "-¬\xad")


def begins_paragraph(line: str, before: Sequence[str]) -> bool:
    """Whether its words show that a line is no part of the paragraph `before`, however full that is."""
    previous = before[-1]
    if _BULLET.match(line) or _is_next_item(line, before[0]):
        return True
    if _ITEM.match(line):
        # A number out of turn, as in "3. Mai", is text.
        follows_item = _ITEM.match(previous) and not (line[0] + previous[0]).isdigit()
        return bool(ends_sentence(previous) or follows_item or _ITEM_END.search(previous[-12:]))
    if previous.endswith((":", ";")):
        return line[0].isupper() or line.startswith("a. ")
    is_heading = previous.isupper() and previous[-1].isalnum() and all(map(str.isupper, before))
    return is_heading and " " in previous and line[0].isupper() and line[1:2].islower()


def is_label(text: str) -> bool:
    """Whether `text` is only the bullet or number of a list item."""
    return len(text) == 1 or bool(_LABEL.fullmatch(f"{text} ") or _ITEM.fullmatch(f"{text} "))


def _is_next_item(line: str, opening: str) -> bool:
    new, old = _LABEL.match(line), _LABEL.match(opening)
    if not new or not old or new.group("before", "after") != old.group("before", "after"):
        return False
    label = old["label"]
    if label is None or new["label"] is None:
        return new[0] == old[0]
    return new["label"] == (str(int(label) + 1) if label.isdigit() else chr(ord(label) + 1))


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
    offsets = Counter(_offset(lines, number) for number, lines in enumerate(pages))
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
                # A head that names the chapter recurs on few pages, but carries the page number.
                offset = _offset(lines, number) if side > 0 and at == edge[0] and times > 1 else None
                is_head = is_apart and offset is not None and offsets[offset] >= max(4, len(pages) / 2)
                if not (recurs or is_number or is_head):
                    break
                found[number].add(at)
    return found


def _edges(lines: Sequence[str]) -> list[tuple[int, list[int]]]:
    """The first and the last lines from the outside in, each with the step that leads inwards."""
    filled = [at for at, line in enumerate(lines) if line]
    depth = min(_EDGE_LINES, len(filled) // 2)
    return [(1, filled[:depth]), (-1, filled[::-1][:depth])]


def _offset(lines: Sequence[str], page: int) -> int | None:
    """How far a number at either end of the page's first line is from the page's own."""
    words = next(filter(None, lines), "-").split()
    numbers = (word for word in (words[-1], words[0]) if word.isdecimal() and len(word) < 5)
    return next((int(word) - page for word in numbers), None)


def _masked(line: str) -> str:
    return re.sub(r"\d+", "#", line)


def _keys(line: str, page: int, side: int) -> Iterator[tuple[int, str]]:
    """Lines count as the same if they differ only in a number that rises with the page."""
    line = " ".join(line.split())
    if len(line) < 200:
        yield side, line
        for found in re.finditer(r"\d{1,5}", line):
            yield side, f"{line[: found.start()]}#{int(found[0]) - page}#{line[found.end() :]}"
