"""Putting a sentence's tags into its translation, around the words that translate theirs."""

from collections.abc import Collection, Sequence
from itertools import groupby

from euramis_desk.phrases.sentence import Anchor
from euramis_desk.text.tags import Kind

Sources = Sequence[Collection[int]]  # for each target token, the source tokens that it translates


def with_tags(spaces: Sequence[str], anchors: Sequence[Anchor], sources: Sources, size: int) -> list[str]:
    """What stands before each target token and after the last. The source has `size` tokens.

    Every tag is placed once, and pairs nest as they do in the source.
    """
    placer = _Placer(anchors, sources, size)
    placer.place(range(len(anchors)), range(len(sources)))
    joints = [*spaces, ""]
    for place in set(placer.places.values()):
        joints[place] = _joint([anchors[number] for number in placer.order_at(place)], joints[place])
    return joints


class _Placer:
    def __init__(self, anchors: Sequence[Anchor], sources: Sources, size: int) -> None:
        self._anchors, self._sources, self._size = anchors, sources, size
        self.places: dict[int, int] = {}
        self._ranks: dict[int, int] = {}  # -1 for a tag that closes around words, 1 for one that opens

    def place(self, numbers: range, room: range) -> None:
        """Place these anchors among the target tokens of `room`."""
        free, number = set(room), numbers.start
        while number in numbers:
            closing = self._closing(number, numbers)
            inside = self._around(number, closing, free) if closing > number else None
            if inside:
                self._ranks |= {number: 1, closing: -1}
            else:
                point = self._point(self._anchors[number].place, room)
                inside = range(point, point)
            self.places |= {number: inside.start, closing: inside.stop}
            self.place(range(number + 1, closing), inside)
            free.difference_update(inside)
            number = closing + 1

    def order_at(self, place: int) -> list[int]:
        """As in the source, unless two pairs have changed places."""
        numbers = sorted(number for number, found in self.places.items() if found == place)
        ranks = [self._ranks[number] for number in numbers if number in self._ranks]
        return numbers if ranks == sorted(ranks) else sorted(numbers, key=lambda one: self._ranks.get(one, 0))

    def _closing(self, number: int, numbers: range) -> int:
        """The other half of a pair, or the tag itself."""
        tag = self._anchors[number].tag
        later = range(number + 1, numbers.stop) if tag.kind is Kind.OPEN else ()
        return next((one for one in later if self._anchors[one].tag[:2] == (Kind.CLOSE, tag.number)), number)

    def _around(self, opening: int, closing: int, free: set[int]) -> range | None:
        """The stretch of free tokens that holds most of the translation of what a pair encloses."""
        enclosed = set(range(self._anchors[opening].place, self._anchors[closing].place))
        wanted = {
            token
            for token in free
            if len(enclosed) == self._size or enclosed.intersection(self._sources[token])
        }
        runs = groupby(range(len(self._sources)), free.__contains__)
        best = max(([token for token in run if token in wanted] for _, run in runs), key=len, default=[])
        return range(best[0], best[-1] + 1) if best else None

    def _point(self, place: int, room: range) -> int:
        """The place that best parts the translations of the tokens before `place` from the others."""
        if place in (0, self._size):
            return room.stop if place else room.start

        def wrong(point: int) -> int:
            return sum(
                (token < point) != (source < place) for token in room for source in self._sources[token]
            )

        return min(range(room.start, room.stop + 1), key=wrong)


def _joint(anchors: list[Anchor], space: str) -> str:
    """Tags between two tokens. The space stays outside pairs, and a line break or the like needs none."""
    if any(one.tag.kind is Kind.EMPTY and not (one.space_before or one.space_after) for one in anchors):
        space = ""
    opens = (
        one.tag.kind is Kind.OPEN or (one.tag.kind is Kind.EMPTY and one.space_before) for one in anchors
    )
    split = next((number for number, found in enumerate(opens) if found), len(anchors))
    tags = [str(one.tag) for one in anchors]
    last = anchors[-1]
    if last.tag.kind is Kind.EMPTY and last.space_before and last.space_after:
        tags.append(space)
    return "".join([*tags[:split], space, *tags[split:]])
