"""The RTF of a Translator's Workbench segment."""

import re
from collections.abc import Iterator
from itertools import groupby

from euramis_desk.formats.inline import Piece, partners, spelled, well_nested
from euramis_desk.formats.rtf_codes import Control, Parser, escaped
from euramis_desk.formats.runs import Mark, Run, tagged
from euramis_desk.text.decoding import clean
from euramis_desk.text.tags import Kind, Tag, pieces

_TAG_STYLES = (5, 6)  # tw4winExternal and tw4winInternal
_TAG_GROUP = "{{\\cs6\\f1\\cf6\\lang1024 {}}}"
_MARKUP = "markup"
_FORMATTING = re.compile(r"(\{\\(b|i|ul|super|sub) )+")
_ELEMENT = re.compile(r"<:?(/?)([\w:.-]+)[^<>]*?(/?)>")


def read_segment(rtf: str, parser: Parser, numbers: dict[tuple[str, int], int]) -> str:
    """`numbers` is shared by a unit's segments, so that like tags get like numbers."""
    if not re.search(r"[\\{}]", rtf):
        return clean(rtf)
    text = tagged(list(_runs(rtf, parser)))
    return spelled(_numbered(_paired(list(pieces(text))), numbers))


def _runs(rtf: str, parser: Parser) -> Iterator[Run]:
    events = (
        (state, "\n" if isinstance(event, Control) else event)
        for state, event in parser.events(rtf)
        if state.part != "skipped" and (isinstance(event, str) or event.word in ("line", "par"))
    )
    for state, group in groupby(events, key=lambda event: event[0]):
        text = "".join(text for _, text in group)
        yield Run(
            Mark(text, meaning=_MARKUP) if state.numbers.get("cs") in _TAG_STYLES else text, state.marks
        )


def _paired(parts: list[Piece]) -> list[Piece]:
    """Workbench knows no pairs, so find them by their names: `<b>` and `</b>`."""
    opened: dict[str, list[tuple[int, Tag]]] = {}
    for position, tag in enumerate(parts):
        if isinstance(tag, str) or tag.meaning != _MARKUP:
            continue
        parts[position] = tag = tag._replace(meaning="")
        element = _ELEMENT.fullmatch(tag.code)
        if element and element[2].isdecimal():  # written for a tag that has no code
            tag = parts[position] = tag._replace(code="")
        if element and element[1]:
            parts[position] = tag._replace(kind=Kind.CLOSE)
            if opened.get(element[2]):
                at, start = opened[element[2]].pop()
                parts[at] = start._replace(kind=Kind.OPEN)
                parts[position] = start._replace(kind=Kind.CLOSE, code=tag.code)
        elif element and not element[3]:
            opened.setdefault(element[2], []).append((position, tag))
    return parts


def _numbered(parts: list[Piece], numbers: dict[tuple[str, int], int]) -> Iterator[Piece]:
    seen: list[str] = []
    own: dict[int, int] = {}
    for piece in parts:
        if isinstance(piece, Tag) and piece.number not in own:
            own[piece.number] = numbers.setdefault((piece.code, seen.count(piece.code)), len(numbers) + 1)
            seen.append(piece.code)
        yield piece._replace(number=own[piece.number]) if isinstance(piece, Tag) else piece


def write_segment(text: str) -> str:
    parts = list(pieces(text))
    pairs = partners(parts)
    written = [
        escaped(part) if isinstance(part, str) else _TAG_GROUP.format(escaped(part.code or part.label))
        for part in parts
    ]
    for start, end in pairs.items() if well_nested(pairs) else ():
        tag = parts[start]
        if start < end and isinstance(tag, Tag) and _FORMATTING.fullmatch(tag.code):
            written[start], written[end] = tag.code, "}" * tag.code.count("{")
    return "".join(written)
