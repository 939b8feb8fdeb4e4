"""The doubtful words of a project, gathered so that one decision settles all their places."""

from collections import Counter, defaultdict
from typing import NamedTuple

from euramis_desk.modernize.bands import SURE
from euramis_desk.modernize.corrections import columns
from euramis_desk.modernize.rewording import correction_key, text_of
from euramis_desk.project.cells import Status
from euramis_desk.project.project import Project
from euramis_desk.text.tags import TAG, plain

_CONTEXT = 40  # characters on either side


class Occurrence(NamedTuple):
    row: int
    word_index: int
    folio: str
    before: str  # the transcription around it
    old: str
    after: str
    modern: str
    precision: float


class DoubtfulWord(NamedTuple):
    old: str  # in small letters
    modern: str  # the commonest proposal
    precision: float  # the mean
    occurrences: list[Occurrence]


def doubtful_words(project: Project, below: float = SURE) -> list[DoubtfulWord]:
    """The words of unconfirmed rows whose precision is under `below`, the most frequent first."""
    places = defaultdict(list)
    for row, (old, cell) in enumerate(zip(*map(project.cells, columns(project)), strict=True)):
        for index, word in enumerate(cell.words if cell.status is not Status.CONFIRMED else ()):
            if word.precision < below:
                before, after = _around(old.text, word.old_start, word.old_start + len(word.old))
                places[correction_key(word.old)].append(
                    Occurrence(
                        row,
                        index,
                        old.folio,
                        before,
                        plain(word.old),
                        after,
                        text_of(cell, word),
                        word.precision,
                    )
                )
    words = [_summed(old, found) for old, found in places.items()]
    return sorted(words, key=lambda word: (-len(word.occurrences), word.precision))


def _summed(old: str, found: list[Occurrence]) -> DoubtfulWord:
    modern = Counter(place.modern for place in found).most_common(1)[0][0]
    return DoubtfulWord(old, modern, sum(place.precision for place in found) / len(found), found)


def _around(text: str, start: int, end: int) -> tuple[str, str]:
    """Whole words on either side, on one line."""
    if TAG.search(text):
        before, after = plain(text[:start]), plain(text[end:])
    else:
        before, after = text[max(0, start - _CONTEXT - 1) : start], text[end : end + _CONTEXT + 1]
    before = before[-_CONTEXT:].partition(" ")[2] if len(before) > _CONTEXT else before
    after = after[:_CONTEXT].rpartition(" ")[0] if len(after) > _CONTEXT else after
    return before.replace("\n", " "), after.replace("\n", " ")
