"""Which words differ between a query and a stored source, for display as tracked changes."""

from itertools import groupby

import regex
from rapidfuzz.distance import Indel

from euramis_desk.text.tags import TAG, labelled

_UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}"
LETTER = rf"[^\W{_UNSPACED}]"  # of a script that puts spaces between its words

_TOKEN = regex.compile(rf"{TAG.pattern}|{LETTER}+|\X")

_Step = tuple[bool, str, str]  # whether it is kept, and its text in the source and in the query


def tracked(query: str, source: str) -> list[tuple[str, str]]:
    """Runs of tagged text that are "kept", "gone" from the source or "new" in the query, in reading order.

    Changes that only space separates are one change.
    """
    steps = _steps(query, source)
    inner = range(1, len(steps) - 1)
    steps = [
        (kept and not (number in inner and old.isspace()), old, new)
        for number, (kept, old, new) in enumerate(steps)
    ]
    runs = []
    for kept, group in groupby(steps, key=lambda step: step[0]):
        _, old, new = zip(*group, strict=True)
        runs += [("kept", "".join(new))] if kept else [("gone", "".join(old)), ("new", "".join(new))]
    return [run for run in runs if run[1]]


def _steps(query: str, source: str) -> list[_Step]:
    old, new = ([token[0] for token in _TOKEN.finditer(text)] for text in (source, query))
    return [
        (tag == "equal", "".join(old[old_start:old_end]), "".join(new[new_start:new_end]))
        for tag, old_start, old_end, new_start, new_end in Indel.opcodes(
            list(map(labelled, old)), list(map(labelled, new))
        ).as_list()
    ]
