"""One segment to be translated, and what a stored unit is worth for it."""

import unicodedata
from itertools import islice
from typing import NamedTuple

from rapidfuzz.distance import Indel

from euramis_desk.memory.classes import Classes
from euramis_desk.memory.entries import searchable, shapes_of, wording
from euramis_desk.memory.probe import Probe
from euramis_desk.memory.records import Span, checksum
from euramis_desk.memory.replacing import Replacer
from euramis_desk.memory.scoring import score
from euramis_desk.text.tags import TAG, Tag, pieces

_FEWEST_LETTERS = 3


class Offer(NamedTuple):
    score: int
    source: str  # after replacements, without tags
    target: str
    replaced: tuple[Span, ...]


class Query:
    def __init__(self, text: str, source_classes: Classes, target_classes: Classes, replace: bool) -> None:
        self.text = wording(unicodedata.normalize("NFC", text))
        self.checksum = checksum(self.text)
        self.searchable = searchable(self.text)
        self._tags = _tags(text)
        self._replacer = Replacer(self.text, source_classes, target_classes)
        self.replaces = replace and bool(self._replacer.elements)

    def probes(self, threshold: int, limit: int) -> list[Probe]:
        elements = self._replacer.elements
        threshold = 100 if _is_short(self.text) else threshold
        slack = 1 if elements else 0
        return [
            Probe(shape, len(self.text), threshold, limit, slack) for shape in shapes_of(self.text, elements)
        ]

    def likeness(self, source: str) -> int:
        """The score that `source` would have if every replacement could be made."""
        return score(self.text, self._replacer.adapted_source(source) if self.replaces else source)

    def offer(self, source: str, target: str, least: int) -> Offer | None:
        """What a stored source and target give, if that scores `least` or more."""
        stored, tags = wording(source), _tags(source)
        target = _retagged(target, tags, self._tags).strip()
        adapted = self._replacer.adapt(stored, target) if self.replaces and stored != self.text else None
        stored, target, spans = adapted or (stored, target, ())
        if stored != self.text and (_is_short(self.text) or _is_short(stored)):
            return None
        points = score(self.text, stored, least)
        if [tag.kind for tag in tags] != [tag.kind for tag in self._tags]:
            points = min(points, 99)
        return Offer(points, stored, target, spans) if points >= max(least, 1) else None


def _is_short(text: str) -> bool:
    return not any(islice((char for char in text if char.isalpha()), _FEWEST_LETTERS - 1, None))


def _tags(text: str) -> list[Tag]:
    return [piece for piece in pieces(text) if isinstance(piece, Tag)] if TAG.search(text) else []


def _retagged(target: str, stored: list[Tag], asked: list[Tag]) -> str:
    """Put the query's tags in place of the stored source's. Any other would not fit the new document."""
    if stored == asked:
        return target
    blocks = Indel.editops([tag.kind.value for tag in stored], [tag.kind.value for tag in asked])
    pairs = {
        stored[block.a + step][:2]: asked[block.b + step]
        for block in blocks.as_matching_blocks()
        for step in range(block.size)
    }

    def counterpart(tag: Tag) -> str:
        new = pairs.get(tag[:2])
        halves = [pairs.get(old[:2]) for old in stored if old.number == tag.number]
        return str(new) if new and all(half and half.number == new.number for half in halves) else ""

    return "".join(counterpart(piece) if isinstance(piece, Tag) else piece for piece in pieces(target))
