"""Finding words in either side of a memory."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

import regex

from euramis_desk.errors import DeskError
from euramis_desk.memory.differences import LETTER
from euramis_desk.memory.entries import searchable
from euramis_desk.memory.match import Hit, Side
from euramis_desk.memory.pair import shown_attributes
from euramis_desk.memory.records import Span
from euramis_desk.memory.searcher import Searcher
from euramis_desk.monitor import Monitor
from euramis_desk.text.folding import fold
from euramis_desk.text.tags import Tag, pieces

_QUOTES = '"“”„«»'
_TERM = re.compile(rf"[{_QUOTES}]([^{_QUOTES}]+)[{_QUOTES}]|([^\s{_QUOTES}]+)")
_WILDCARDS = {"*": r"\w*", "?": r"\w", "'": "['’]", "’": "['’]"}
_NOT_INSIDE_A_WORD = rf"(?:(?<!{LETTER})|(?!{LETTER}))"
_SECONDS_PER_LINE = 2

Patterns = Sequence[regex.Pattern[str]]


def search(searchers: Sequence[Searcher], query: str, side: Side, limit: int, monitor: Monitor) -> list[Hit]:
    terms = [
        (quoted or word).strip()
        for quoted, word in _TERM.findall(searchable(unicodedata.normalize("NFC", query)))
    ]
    terms = [term for term in terms if term.strip("*?")] and list(filter(None, terms))
    hits: dict[tuple[str, str], Hit] = {}
    for parts in dict.fromkeys([(" ".join(terms),), tuple(terms)]) if terms else ():
        for hit in _hits(searchers, parts, side, monitor):
            if len(hits) == limit:
                return list(hits.values())
            hits.setdefault((hit.source, hit.target), hit)
    return list(hits.values())


def _hits(searchers: Sequence[Searcher], terms: Sequence[str], side: Side, monitor: Monitor) -> Iterator[Hit]:
    patterns = [_pattern(term) for term in terms]
    literals = sorted(re.split(r"[*?'’]", "*".join(terms)), key=len, reverse=True)
    for searcher in searchers:
        for count, (line, unit_id) in enumerate(searcher.holding(list(Side).index(side), literals[0])):
            if count % 1000 == 0:
                monitor.progress("Searching")
            if all(literal in line for literal in literals) and _found(patterns, line):
                yield from _hits_in_unit(searcher, unit_id, patterns, side)


def _hits_in_unit(searcher: Searcher, unit_id: int, patterns: Patterns, side: Side) -> Iterator[Hit]:
    if stored := searcher.read(unit_id):
        record, view = stored.record, stored.view
        for target in view.targets:
            if spans := _spans(patterns, (view.source if side is Side.SOURCE else target).text):
                attributes = shown_attributes(record.unit, view.source, target, view.route)
                yield Hit(view.source.text, target.text, side, spans, attributes, searcher.memory, unit_id)


def _pattern(term: str) -> regex.Pattern[str]:
    # A question mark after a word is more often the end of a sentence than a wildcard; allow both.
    body = "".join(_WILDCARDS.get(char) or regex.escape(char) for char in re.sub(r"\*+", "*", term))
    body = body.removesuffix(r"\w") + r"[\w?]" if term.endswith("?") else body
    return regex.compile(_NOT_INSIDE_A_WORD + body + _NOT_INSIDE_A_WORD)


def _found(patterns: Patterns, line: str) -> list[Span]:
    """Where the patterns match, if all of them do."""
    try:
        found = [
            [one.span() for one in pattern.finditer(line, timeout=_SECONDS_PER_LINE) if one[0]]
            for pattern in patterns
        ]
    except TimeoutError as error:
        raise DeskError("The search takes too long. Use fewer wildcards.") from error
    return sorted({span for spans in found for span in spans}) if all(found) else []


def _spans(patterns: Patterns, text: str) -> tuple[Span, ...]:
    line, offsets = _searchable_with_offsets(text)
    spans: list[Span] = []
    for start, end in _found(patterns, line):
        span = (offsets[start], offsets[end - 1] + 1)
        if spans and span[0] < spans[-1][1]:
            span = (spans[-1][0], max(span[1], spans.pop()[1]))
        spans.append(span)
    return tuple(spans)


def _searchable_with_offsets(text: str) -> tuple[str, list[int]]:
    """Like `searchable`, with the offset in `text` that each character comes from."""
    letters: list[str] = []
    offsets: list[int] = []
    start = 0
    for piece in pieces(text):
        for offset, char in enumerate("" if isinstance(piece, Tag) else fold(piece), start):
            if not char.isspace():
                letters += char.casefold()
            elif letters and letters[-1] != " ":
                letters.append(" ")
            offsets += [offset] * (len(letters) - len(offsets))
        start += len(str(piece))
    return "".join(letters), offsets
