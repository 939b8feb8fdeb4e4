"""What the index knows of each unit."""

import re
from array import array
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from euramis_desk.formats.units import MACHINE, Variant
from euramis_desk.memory.classes import NUMBERS, Element, classes_for
from euramis_desk.memory.grams import Numbers
from euramis_desk.memory.lines import GrowingLines
from euramis_desk.memory.pair import Pair, View
from euramis_desk.memory.probe import Near, Probe
from euramis_desk.memory.records import Record, attributes_of, checksum, is_machine_made
from euramis_desk.memory.replacing import shape
from euramis_desk.memory.store import Cursor
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.text.folding import fold
from euramis_desk.text.segmentation import Segmenter
from euramis_desk.text.tags import plain

_INNER_STOP = re.compile(r"[.!?…;؟।]\W*\s[^a-z]|[。！？].")
_WORDY_SHARE = 0.1

# What filters and penalties go by: origin, route (marked if a machine took it), and attribute values.
Facet = tuple[str, ...]


class Member(NamedTuple):
    """One way to reach a unit from a shape. All are numbers, so that a shard can keep them in one array."""

    unit: int
    line: int  # of the unit's texts in the shard
    facet: int
    source: int  # a checksum of the source
    pair: int  # and one of both sides, which copies of a unit share
    context: int
    opening: int  # 1 if the shape is that of the first of the unit's two sentences


def wording(text: str) -> str:
    """What is compared: no tags, and no space at the ends."""
    return plain(text).strip()


def searchable(text: str) -> str:
    """Text as the concordance compares it, on one line."""
    return " ".join(fold(plain(text)).casefold().split())


def shapes_of(text: str, elements: Sequence[Element]) -> list[str]:
    """The keys of a text. Where marks hide much of it, one keeps the words, so that March finds march."""
    shapes = [shape(text, elements)]
    if sum(len(element.text) for element in elements if element.kind != NUMBERS) > _WORDY_SHARE * len(text):
        shapes.append(shape(text, [element for element in elements if element.kind == NUMBERS]))
    return shapes


class Analyzer:
    """The rules of one language pair."""

    def __init__(self, pair: Pair, keys: Iterable[str] = ()) -> None:
        """`keys` are attributes to filter by. Any but ours make an index of their own."""
        self.pair = pair
        self.keys = (*ATTRIBUTES, *sorted(set(keys) - set(ATTRIBUTES)))
        self.classes = classes_for(pair.source)
        rules = checksum(repr((self.keys, self.classes.fingerprint)))
        self.name = re.sub(r"[^\w-]", "", f"{pair.source}_{pair.target}_{rules:08x}")

    def facet(self, record: Record, view: View) -> Facet:
        attributes = attributes_of(record.unit, view.source, view.targets[0])
        route = view.route.name + MACHINE * is_machine_made(attributes)
        return (record.origin, route, *[attributes.get(key, "") for key in self.keys])

    @cached_property
    def _segmenter(self) -> Segmenter:
        return Segmenter(self.pair.source)

    def shapes(self, text: str) -> list[str]:
        return shapes_of(text, self.classes.elements(text))

    def two_sentences(self, source: Variant) -> list[str]:
        """The source's sentences if they are two, else nothing."""
        if source.breaks:
            parts = [source.text[start:end] for start, end in pairwise((0, *source.breaks, None))]
        else:
            text = wording(source.text)
            parts = self._segmenter.split(text) if _INNER_STOP.search(text) else []
        return [wording(part) for part in parts] if len(parts) == 2 else []


class Entries:
    """Units gathered in memory. A few are searched as they are; many are written as a shard."""

    def __init__(self, analyzer: Analyzer, start: Cursor) -> None:
        self._analyzer = analyzer
        self.start = self.end = start
        self.seen = 0  # records, including those without these languages
        self.shapes: dict[str, int] = {}
        self.facet_numbers: dict[Facet, int] = {}
        self.sides = (GrowingLines(), GrowingLines())
        self.units, self.unit_facets = array("I"), array("I")  # of each line
        self.owners = array("I")  # each member's shape
        self.fields = array("I")  # all members, field after field

    @property
    def facets(self) -> list[Facet]:
        return list(self.facet_numbers)

    @property
    def routes(self) -> list[str]:
        return sorted({facet[1] for facet in self.facet_numbers})

    @property
    def size(self) -> int:
        """About the bytes of memory that writing these as a shard takes."""
        return 6 * len(self.sides[0].block) + len(self.sides[1].block) + 250 * len(self.owners)

    def add(self, record: Record) -> None:
        if view := self._analyzer.pair.view(record.unit):
            facet = self.facet_numbers.setdefault(self._analyzer.facet(record, view), len(self.facet_numbers))
            for key, member in self._members(record, view, facet):
                self.fields.extend(member)
                self.owners.append(self.shapes.setdefault(key, len(self.shapes)))
            self.units.append(record.id)
            self.unit_facets.append(facet)
            self.sides[0].append(searchable(view.source.text))
            self.sides[1].append(" ".join([searchable(target.text) for target in view.targets]))
        self.end = Cursor(record.revision, record.id)
        self.seen += 1

    def near(self, probe: Probe, _selection: object) -> list[Near]:
        """So few shapes are all compared."""
        return probe.near(list(self.shapes), range(len(self.shapes)))

    def members(self, number: int) -> Numbers:
        """A table with a row for each `Member`, newest first."""
        table = np.array(self.fields, np.uint32).reshape(-1, len(Member._fields))
        rows: Numbers = table[np.array(self.owners) == number]
        return rows[::-1]

    def _members(self, record: Record, view: View, facet: int) -> list[tuple[str, Member]]:
        text = wording(view.source.text)
        fields = (record.id, len(self.units), facet, checksum(text), view.checksum)
        members = [
            (key, Member(*fields, context, opening=0))
            for key in self._analyzer.shapes(text)
            for context in record.contexts or (0,)
        ]
        for first in self._analyzer.two_sentences(view.source)[:1]:
            members += [(key, Member(*fields, 0, opening=1)) for key in self._analyzer.shapes(first)]
        return members
