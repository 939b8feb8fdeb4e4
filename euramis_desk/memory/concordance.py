"""Finding words in either side of a memory."""

import re
import unicodedata
from collections import deque
from collections.abc import Iterator, Sequence

import regex

from euramis_desk.errors import DeskError
from euramis_desk.memory.differences import LETTER
from euramis_desk.memory.entries import searchable
from euramis_desk.memory.match import Hit, Side
from euramis_desk.memory.pair import shown_attributes
from euramis_desk.memory.records import Span
from euramis_desk.memory.searcher import Holding, Searcher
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
    terms, seen = _terms(query), set[tuple[str, str]]()
    hits: list[Hit] = []
    for wanted in dict.fromkeys([(" ".join(terms),), terms]) if terms else ():  # the phrase, then its words
        scan = _Scan(wanted, side, monitor)
        stretches = [scan.hits(one, lines, seen) for one in searchers for lines in scan.stretches(one)]
        hits += _from_all(stretches, limit - len(hits))
    return hits


def count(searchers: Sequence[Searcher], query: str, side: Side, limit: int, monitor: Monitor) -> int:
    if not (terms := _terms(query)):
        return 0
    scan, seen = _Scan(terms, side, monitor), set[tuple[str, str]]()
    for line, other, _ in (entry for one in searchers for lines in scan.stretches(one) for entry in lines):
        if len(seen) >= limit:
            break
        seen.add((line, other))
    return len(seen)


def _terms(query: str) -> tuple[str, ...]:
    """Words and quoted phrases. Wildcards alone are none."""
    found = _TERM.findall(searchable(unicodedata.normalize("NFC", query)))
    terms = tuple(filter(None, ((quoted or word).strip() for quoted, word in found)))
    return terms if "".join(terms).strip("*?") else ()


def _from_all(stretches: Sequence[Iterator[Hit]], limit: int) -> list[Hit]:
    """Take hits from the stretches in turn. The first hits alone would show only one document's wording."""
    taken: list[list[Hit]] = [[] for _ in stretches]
    waiting = deque(zip(stretches, taken, strict=True))
    while waiting and limit:
        stretch, hits = waiting.popleft()
        if hit := next(stretch, None):
            hits.append(hit)
            waiting.append((stretch, hits))
            limit -= 1
    return [hit for hits in taken for hit in hits]


class _Scan:
    """Looks in the index for the longest run of plain letters, and tries the patterns only where it is."""

    def __init__(self, terms: Sequence[str], side: Side, monitor: Monitor) -> None:
        self._patterns = [_pattern(term) for term in terms]
        self._literals = sorted(re.split(r"[*?'’]", "*".join(terms)), key=len, reverse=True)
        self._side, self._monitor = side, monitor

    def stretches(self, searcher: Searcher) -> list[Holding]:
        return list(map(self._matching, searcher.holding(self._side is Side.TARGET, self._literals[0])))

    def hits(self, searcher: Searcher, lines: Holding, seen: set[tuple[str, str]]) -> Iterator[Hit]:
        """Those whose texts are not yet `seen`."""
        for record, view, route, _, memory in filter(None, (searcher.read(unit) for *_, unit in lines)):
            for target in view.targets:
                texts = (view.source.text, target.text)
                if texts not in seen and (spans := _spans(self._patterns, texts[self._side is Side.TARGET])):
                    seen.add(texts)
                    attributes = shown_attributes(record.unit, view.source, target, route)
                    yield Hit(*texts, self._side, spans, attributes, memory, record.id)

    def _matching(self, lines: Holding) -> Holding:
        for number, (line, other, unit) in enumerate(lines):
            if number % 1000 == 0:
                self._monitor.progress(tr("Searching"))
            if all(literal in line for literal in self._literals) and _found(self._patterns, line):
                yield line, other, unit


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
        raise DeskError(tr("The search takes too long. Use fewer wildcards.")) from error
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


def _searchable_with_offsets(text: str) -> tuple[str, Sequence[int]]:
    """Like `searchable`, with the offset in `text` that each character comes from."""
    if len(line := searchable(text)) == len(text) == len(text.casefold()):
        return line, range(len(text))  # nothing was left out or spelled out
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
