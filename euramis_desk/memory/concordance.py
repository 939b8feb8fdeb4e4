"""Finding words in either side of a memory."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import islice

import regex

from euramis_desk.errors import DeskError
from euramis_desk.memory.differences import LETTER
from euramis_desk.memory.entries import searchable
from euramis_desk.memory.match import Hit, Side
from euramis_desk.memory.pair import shown_attributes
from euramis_desk.memory.records import Span
from euramis_desk.memory.searcher import Found, Searcher
from euramis_desk.monitor import Monitor
from euramis_desk.text.folding import fold
from euramis_desk.text.tags import Tag, pieces
from euramis_desk.words import tr

_QUOTES = '"“”„«»'
_TERM = re.compile(rf"[{_QUOTES}]([^{_QUOTES}]+)[{_QUOTES}]|([^\s{_QUOTES}]+)")
_WILDCARDS = {"*": r"\w*", "?": r"\w", "'": "['’]", "’": "['’]"}
_NOT_INSIDE_A_WORD = rf"(?:(?<!{LETTER})|(?!{LETTER}))"
_SECONDS_PER_LINE = 2

Patterns = Sequence[regex.Pattern[str]]


def search(searchers: Sequence[Searcher], query: str, side: Side, limit: int, monitor: Monitor) -> list[Hit]:
    found = _TERM.findall(searchable(unicodedata.normalize("NFC", query)))
    terms = tuple(filter(None, ((quoted or word).strip() for quoted, word in found)))
    if not "".join(terms).strip("*?"):
        return []
    seen: set[tuple[str, str]] = set()
    phrase_then_words = dict.fromkeys([(" ".join(terms),), terms])
    hits = (
        hit
        for wanted in phrase_then_words
        for one in searchers
        for hit in _hits(one, wanted, side, seen, monitor)
    )
    return list(islice(hits, limit))


def _hits(
    searcher: Searcher, terms: Sequence[str], side: Side, seen: set[tuple[str, str]], monitor: Monitor
) -> Iterator[Hit]:
    """Hits whose texts are not yet `seen`."""
    patterns = [_pattern(term) for term in terms]
    for record, view, route, _, memory in _units(searcher, terms, patterns, side, monitor):
        for target in view.targets:
            texts = (view.source.text, target.text)
            if texts not in seen and (spans := _spans(patterns, texts[side is Side.TARGET])):
                seen.add(texts)
                attributes = shown_attributes(record.unit, view.source, target, route)
                yield Hit(*texts, side, spans, attributes, memory, record.id)


def _units(
    searcher: Searcher, terms: Sequence[str], patterns: Patterns, side: Side, monitor: Monitor
) -> Iterator[Found]:
    """Scan the index for the longest run of plain letters, and try the patterns only where it is."""
    literals = sorted(re.split(r"[*?'’]", "*".join(terms)), key=len, reverse=True)
    for count, (line, unit_id) in enumerate(searcher.holding(side is Side.TARGET, literals[0])):
        if count % 1000 == 0:
            monitor.progress(tr("Searching"))
        is_hit = all(literal in line for literal in literals) and _found(patterns, line)
        if is_hit and (found := searcher.read(unit_id)):
            yield found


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
