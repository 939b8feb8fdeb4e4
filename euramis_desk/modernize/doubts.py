"""The doubtful places of a text, in groups that one decision can settle."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from euramis_desk.modernize.book import At, Book, Tally
from euramis_desk.modernize.rewording import text_of
from euramis_desk.text.tags import plain

_CONTEXT = 60  # characters on either side


class Occurrence(NamedTuple):
    at: At
    modern: str
    precision: float


class Doubt(NamedTuple):
    """The doubtful places of an old word that have one proposal, so that `das` and `dass` stay apart."""

    old: str
    modern: str  # in small letters, if any place has it so
    precision: float
    places: list[Occurrence]

    @property
    def key(self) -> tuple[str, str]:
        return self.old, self.modern.lower()


class Passage(NamedTuple):
    """An old word among whole words of its transcription, on one line."""

    folio: str
    before: str
    old: str
    after: str


def doubts_in(tallies: Sequence[Tally]) -> list[Doubt]:
    """The most frequent first."""
    groups = defaultdict(list)
    for row, (cell, keys, doubtful) in enumerate(tallies):
        for number in doubtful:
            text = text_of(cell, word := cell.words[number])
            groups[keys[number], text.lower()].append(Occurrence((row, number), text, word.precision))
    doubts = [
        Doubt(
            old,
            max(place.modern for place in places),
            sum(place.precision for place in places) / len(places),
            places,
        )
        for (old, _), places in groups.items()
    ]
    return sorted(doubts, key=lambda doubt: (-len(doubt.places), doubt.precision))


def other_readings(tallies: Sequence[Tally], doubt: Doubt) -> Counter[str]:
    """How the word's other open places read, in small letters. A correction for all places reaches them."""
    readings = Counter(
        text_of(cell, word).lower()
        for cell, keys, _ in tallies
        if doubt.old in keys
        for key, word in zip(keys, cell.words, strict=True)
        if key == doubt.old
    )
    return readings - Counter({doubt.modern.lower(): len(doubt.places)})


def passage_of(book: Book, at: At) -> Passage:
    old, word = book.old(at[0]), book.modern(at[0]).words[at[1]]
    before, after = plain(old.text[: word.old_start]), plain(old.text[word.old_start + len(word.old) :])
    before = before[-_CONTEXT:].partition(" ")[2] if len(before) > _CONTEXT else before
    after = after[:_CONTEXT].rpartition(" ")[0] if len(after) > _CONTEXT else after
    return Passage(old.folio, *(" ".join(text.split()) for text in (before, plain(word.old), after)))
