"""Automatic replacements, under the conditions of section 4 of Blatt's paper."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Indel

from euramis_desk.memory.classes import NUMBERS, Classes, Element
from euramis_desk.memory.records import Span
from euramis_desk.text.folding import fold
from euramis_desk.text.tags import TAG

_NUMBER_MARK, _WORD_MARK = "\x01", "\x02"
_MOST_ELEMENTS = 200  # pairing them is quadratic, and no sentence has more
_SUFFIX = re.compile(r"[^\W\d_]*")
_DAY_BEFORE = re.compile(r"\d\w{0,2}\.?\s+$")

Edit = tuple[Element, str]


class Replaced(NamedTuple):
    source: str
    target: str
    spans: tuple[Span, ...]  # in the target


def edited(text: str, edits: Iterable[Edit]) -> tuple[str, tuple[Span, ...]]:
    """`text` with new wording for some elements, given in order, and where that now stands."""
    result, spans, done = "", [], 0
    for element, new in edits:
        result += text[done : element.start] + new
        spans.append((len(result) - len(new), len(result)))
        done = element.end
    return result + text[done:], tuple(spans)


def shape(text: str, elements: Sequence[Element]) -> str:
    """Folded text with a mark for each element. Texts that replacement could make equal have one shape."""
    if not elements:
        return fold(text)
    marks = ((element, _NUMBER_MARK if element.kind == NUMBERS else _WORD_MARK) for element in elements)
    return fold(edited(text, marks)[0])


class Replacer:
    """Adapts stored units to one query."""

    def __init__(self, query: str, source_classes: Classes, target_classes: Classes) -> None:
        self._ours, self._theirs = source_classes, target_classes
        self.elements = source_classes.elements(query)
        self.shape = shape(query, self.elements)

    def adapt(self, source: str, target: str) -> Replaced | None:
        """Adapt a plain source and its tagged translation, if every difference can be carried over."""
        if not self.elements:
            return None
        stored = self._ours.elements(source)
        wanted = self._differing(source, stored)
        if not wanted:
            return None
        # Numbers in a tag's code are no text. Blanking keeps the offsets.
        visible = TAG.sub(lambda tag: "\0" * len(tag[0]), target)
        offered = self._theirs.elements(visible)
        edits: dict[Element, str] = {}
        for old, new in wanted.items():
            alike = [element for element in stored if self._same(old, element, self._ours)]
            counterparts = [element for element in offered if self._same(old, element, self._theirs)]
            if len(counterparts) != len(alike) or not self._all_become(new, alike, wanted):
                return None
            for counterpart in counterparts:
                wording = self._wording(old, new, counterpart, visible)
                if wording is None or _suffix(visible, counterpart) not in ("", _suffix(source, old)):
                    return None
                edits[counterpart] = wording
        new_source, _ = edited(source, ((old, new.text) for old, new in wanted.items()))
        return Replaced(new_source, *edited(target, sorted(edits.items())))

    def adapted_source(self, source: str) -> str:
        wanted = self._differing(source, self._ours.elements(source))
        return edited(source, ((old, new.text) for old, new in wanted.items()))[0]

    def _differing(self, source: str, stored: list[Element]) -> dict[Element, Element]:
        """The stored elements that the query has others for, of the same class and in the same place."""
        if max(len(stored), len(self.elements)) > _MOST_ELEMENTS:
            return {}
        pairs = {
            old: new
            for old, new in _in_same_places(stored, shape(source, stored), self.elements, self.shape)
            if self._are_alike(old, new)
        }
        surplus = Counter((old.kind, old.text) for old in stored if old not in pairs)
        surplus.subtract((new.kind, new.text) for new in set(self.elements) - set(pairs.values()))
        uneven = {kind for (kind, _), count in surplus.items() if count}
        return {
            old: new
            for old, new in pairs.items()
            if old.kind not in uneven and not self._same(old, new, self._ours)
        }

    def _are_alike(self, old: Element, new: Element) -> bool:
        """Whether one can stand for the other. Cases differ in meaning, and point 5.1 is no cardinal."""
        if old.kind != new.kind:
            return False
        if self._ours.is_closed(old.kind):
            return not self._ours.forms(old).isdisjoint(self._ours.forms(new))
        if old.kind != NUMBERS or old.text == new.text or (old.text + new.text).isdigit():
            return True
        numbers = (self._ours.notation.read(element.text) for element in (old, new))
        return len({bool(number.fraction) if number else None for number in numbers}) == 1

    def _all_become(self, new: Element, alike: list[Element], wanted: dict[Element, Element]) -> bool:
        return all(old in wanted and self._same(new, wanted[old], self._ours) for old in alike)

    def _same(self, ours: Element, other: Element, classes: Classes) -> bool:
        """Whether an element of the source language means the same as one under `classes`."""
        if ours.kind != other.kind:
            return False
        if self._ours.is_closed(ours.kind):
            place = self._ours.place(ours)
            return place is not None and place == classes.place(other)
        return ours.text == other.text or (ours.kind == NUMBERS and self._same_value(ours, other, classes))

    def _same_value(self, ours: Element, other: Element, classes: Classes) -> bool:
        if ours.text.isdigit() and other.text.isdigit():
            return False
        one, another = self._ours.notation.read(ours.text), classes.notation.read(other.text)
        return one is not None and another is not None and one[:2] == another[:2]

    def _wording(self, old: Element, new: Element, counterpart: Element, target: str) -> str | None:
        if self._ours.is_closed(old.kind):
            place = self._ours.place(new)
            in_date = bool(_DAY_BEFORE.search(target, max(0, counterpart.start - 8), counterpart.start))
            return None if place is None else self._theirs.inflected(place, counterpart, in_date)
        ours, theirs = self._ours.notation, self._theirs.notation
        number, source, model = ours.read(new.text), ours.read(old.text), theirs.read(counterpart.text)
        if old.kind == NUMBERS and number and source and model and source[:2] == model[:2]:
            return theirs.write(number, source, model)
        return new.text  # the translator copied it as it was


def _suffix(text: str, element: Element) -> str:
    """Letters that hang on a number, as in 1st or 1er. They may not suit another number."""
    found = _SUFFIX.match(text, element.end)
    return found[0] if found and found[0].lower() != found[0].upper() else ""


def _in_same_places(
    stored: list[Element], stored_shape: str, asked: list[Element], asked_shape: str
) -> Iterable[tuple[Element, Element]]:
    if stored_shape == asked_shape:
        return zip(stored, asked, strict=False)
    old, new = _by_offset(stored), _by_offset(asked)
    blocks = Indel.editops(stored_shape, asked_shape).as_matching_blocks()
    return [
        (element, new[offset + block.b - block.a])
        for block in blocks
        for offset, element in old.items()
        if block.a <= offset < block.a + block.size and offset + block.b - block.a in new
    ]


def _by_offset(elements: list[Element]) -> dict[int, Element]:
    """Elements by the offset of their mark in the shape."""
    found, saved = {}, 0
    for element in elements:
        found[element.start - saved] = element
        saved += len(element.text) - 1
    return found
