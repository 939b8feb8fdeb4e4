"""Which words differ between a query and a stored source, for display."""

from typing import NamedTuple

import regex
from rapidfuzz.distance import Indel

from euramis_desk.memory.records import Span
from euramis_desk.text.tags import TAG, labelled

UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}"
LETTER = rf"[^\W{UNSPACED}]"  # of a script that puts spaces between its words

_TOKEN = regex.compile(rf"{TAG.pattern}|{LETTER}+|\X")


class Differences(NamedTuple):
    query: list[Span]  # what is new
    source: list[Span]  # what the stored source has instead


def differences(query: str, source: str) -> Differences:
    """The spans are offsets into the two texts with their tags."""
    ours, theirs = list(_TOKEN.finditer(query)), list(_TOKEN.finditer(source))
    found = Differences([], [])
    steps = Indel.opcodes([labelled(token[0]) for token in ours], [labelled(token[0]) for token in theirs])
    for step in steps:
        if step.tag != "equal":
            _extend(found.query, query, ours[step.src_start : step.src_end])
            _extend(found.source, source, theirs[step.dest_start : step.dest_end])
    return found


def _extend(spans: list[Span], text: str, tokens: list[regex.Match[str]]) -> None:
    """Add a run of tokens, without the spaces around it. Runs that only space separates become one."""
    tokens = [token for token in tokens if not token[0].isspace()] or tokens
    if tokens:
        joins = spans and not text[spans[-1][1] : tokens[0].start()].strip()
        spans.append((spans.pop()[0] if joins else tokens[0].start(), tokens[-1].end()))
