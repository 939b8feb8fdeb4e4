"""Finding a project's segments again in the text of its original.

They are found by their letters alone, so it does not matter how they were cut, merged or unwrapped.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from euramis_desk.formats.runs import LINE_BREAK
from euramis_desk.text.tags import RESERVED, Kind, Tag, pieces

OBJECT, UNSEEN = "\ufffc", "\0"

_HYPHENS = "-\u2010\xad¬"  # which unwrapping may have dropped
_HYPHEN = re.compile(f"[{_HYPHENS}]")
_LETTER = re.compile(f"[^{_HYPHENS}\\s{UNSEEN}{RESERVED}\ufeff]")
_TELLING_LETTERS = 12
_ROWS_AHEAD = 8
_LEAST_LIKENESS = 0.5


class Place(NamedTuple):
    start: int
    end: int
    partners: dict[int, int]  # for offsets in the original, those in the segment's `flat` text


def flat(text: str) -> str:
    """Tagged text with one character for each object or line break, and none for formatting."""
    return "".join(piece if isinstance(piece, str) else stand_in(piece) for piece in pieces(text))


def stand_in(tag: Tag) -> str:
    return "" if tag.kind is not Kind.EMPTY else "\n" if tag.meaning == LINE_BREAK else OBJECT


def _letters(text: str) -> tuple[str, list[int]]:
    """What counts in a text, and the offset of each of its characters."""
    found = [(match.start(), unicodedata.normalize("NFD", match[0])) for match in _LETTER.finditer(text)]
    return "".join(letters for _, letters in found), [at for at, letters in found for _ in letters]


def locate(original: str, segments: Sequence[str]) -> Iterator[Place | None]:
    """Where each of the flat `segments` stands. Some may have been corrected, and others deleted."""
    letters, offsets = _letters(original)
    keys = [_letters(segment)[0] for segment in segments]
    for segment, span in zip(segments, _with_corrected(letters, keys, _exact(letters, keys)), strict=True):
        if not span:
            yield None
            continue
        key, own_offsets = _letters(segment)
        blocks = Levenshtein.opcodes(letters[span.start : span.stop], key).as_matching_blocks()
        partners = {
            offsets[span.start + a + n]: own_offsets[b + n] for a, b, size in blocks for n in range(size)
        }
        start = _beyond_hyphens(original, offsets[span.start], segment[: own_offsets[0]], -1)
        end = _beyond_hyphens(original, offsets[span.stop - 1], segment[own_offsets[-1] + 1 :], 1)
        ours, theirs = _HYPHEN.finditer(original, start, end + 1), _HYPHEN.finditer(segment)
        partners |= {one.start(): other.start() for one, other in zip(ours, theirs, strict=False)}
        yield Place(start, end + 1, dict(sorted(partners.items())))


def _exact(letters: str, keys: Sequence[str]) -> list[range]:
    spans, cursor = [], 0
    for number, key in enumerate(keys):
        start = letters.find(key, cursor)
        if start > cursor and _is_namesake(letters, cursor, start, keys[number : number + _ROWS_AHEAD]):
            start = -1
        spans.append(range(start, start + len(key)) if start >= 0 else range(0))
        cursor = spans[-1].stop if spans[-1] else cursor
    return spans


def _is_namesake(letters: str, cursor: int, start: int, keys: Sequence[str]) -> bool:
    """Whether the first of `keys` was corrected, and only happens to stand further down, at `start`."""
    key, *others = keys
    following = next((each for each in others if len(each) >= _TELLING_LETTERS), "")
    earlier = letters.find(following, cursor, start) if following else -1
    if earlier < 0:
        return False
    is_alike = Levenshtein.normalized_similarity(key, letters[cursor:earlier], score_cutoff=_LEAST_LIKENESS)
    return bool(is_alike) or letters.find(following, start + len(key)) < 0


def _with_corrected(letters: str, keys: Sequence[str], spans: Sequence[range]) -> Iterator[range]:
    """Segments that were not found share the text between their neighbours, if it is like theirs."""
    for is_found, group in groupby(range(len(keys)), key=lambda number: bool(spans[number])):
        numbers = list(group)
        if is_found:
            yield from (spans[number] for number in numbers)
            continue
        start = spans[numbers[0] - 1].stop if numbers[0] else 0
        gap = letters[start : spans[numbers[-1] + 1].start if numbers[-1] + 1 < len(keys) else None]
        lost = "".join(keys[number] for number in numbers)
        if not Levenshtein.normalized_similarity(lost, gap, score_cutoff=_LEAST_LIKENESS):
            yield from (range(0) for _ in numbers)
            continue
        moved = [0] * len(lost) + [len(gap)]
        for step in Levenshtein.opcodes(lost, gap):
            for n in range(step.src_start or 1, step.src_end):
                moved[n] = min(step.dest_start + n - step.src_start, step.dest_end)
        cuts = accumulate((len(keys[number]) for number in numbers), initial=0)
        yield from (
            range(start + moved[a], start + moved[b]) if b > a else range(0) for a, b in pairwise(cuts)
        )


def _beyond_hyphens(original: str, at: int, edge: str, step: int) -> int:
    """From a segment's first or last letter over the hyphens at its `edge`."""
    for _ in range(sum(map(_HYPHENS.__contains__, edge))):
        ahead = at + step
        while 0 <= ahead < len(original) and (original[ahead].isspace() or original[ahead] == UNSEEN):
            ahead += step
        if 0 <= ahead < len(original) and original[ahead] in _HYPHENS:
            at = ahead
    return at
