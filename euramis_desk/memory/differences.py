"""Which words differ between a query and a stored source, for display."""

from typing import Literal, NamedTuple

import regex
from rapidfuzz.distance import Indel

from euramis_desk.text.tags import TAG, labelled

UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}"
LETTER = rf"[^\W{UNSPACED}]"  # of a script that puts spaces between its words

_TOKEN = regex.compile(rf"{TAG.pattern}|\d+(?:[.,]\d+)+|{LETTER}+|\X")


class Run(NamedTuple):
    change: Literal["kept", "gone", "new"]
    text: str  # with tags


def tracked(query: str, source: str) -> list[Run]:
    """The stored source as tracked changes that lead to the query."""
    olds, news = ([token[0] for token in _TOKEN.finditer(text)] for text in (source, query))
    steps = Indel.opcodes(list(map(labelled, olds)), list(map(labelled, news)))
    runs: list[Run] = []
    gone = new = ""
    for number, step in enumerate(steps, 1):
        old_part = "".join(olds[step.src_start : step.src_end])
        # A space alone between two changes would chop one new phrase into pieces.
        if step.tag != "equal" or (old_part.isspace() and 1 < number < len(steps)):
            gone, new = gone + old_part, new + "".join(news[step.dest_start : step.dest_end])
        else:
            runs += [Run("gone", gone), Run("new", new), Run("kept", old_part)]
            gone = new = ""
    return [run for run in (*runs, Run("gone", gone), Run("new", new)) if run.text]
