"""One sentence pair while its words are being coupled."""

from bisect import bisect, insort
from collections.abc import Callable, Iterator, Sequence

from euramis_desk.modernize.experience import Couple
from euramis_desk.modernize.tokens import tokens

Shape = tuple[int, int]  # old words to modern words
Likeness = Callable[[str, str], float]  # 0 for tokens that do not match, 1 for equal ones


class Bitext:
    def __init__(self, old: str, modern: str) -> None:
        self._tokens = list(tokens(old))
        self.old = [token.text for token in self._tokens if token.is_word]
        self.modern = [token.text for token in tokens(modern) if token.is_word]
        self.free_old, self.free_modern = set(range(len(self.old))), set(range(len(self.modern)))
        self._links: dict[int, tuple[int, Couple]] = {}
        self._anchors = [(-1, -1), (len(self.old), len(self.modern))]

    def free_tokens(self, size: int, *, modern: bool) -> dict[int, str]:
        """The runs of `size` words that are not yet coupled, by their first word's place."""
        words, free = (self.modern, self.free_modern) if modern else (self.old, self.free_old)
        return {at: " ".join(words[at : at + size]) for at in sorted(free) if at + size - 1 in free}

    def neighbours(self, shape: Shape, reach: int) -> Iterator[tuple[int, int, str, str, float]]:
        """Free tokens near where the anchors expect them: places, texts and proximity from 0 to 1."""
        moderns = self.free_tokens(shape[1], modern=True)
        for at, old in self.free_tokens(shape[0], modern=False).items() if moderns else ():
            after = bisect(self._anchors, (at, 0))
            (start, first), (end, last) = self._anchors[after - 1], self._anchors[after]
            centre = first + (at + (shape[0] - 1) / 2 - start) * (last - first) / (end - start)
            centre -= (shape[1] - 1) / 2
            for place in range(int(centre) - reach + 1, int(centre) + reach + 1):
                if place in moderns and (proximity := 1 - abs(place - centre) / reach) > 0:
                    yield at, place, old, moderns[place], proximity

    def couple(
        self, shape: Shape, reach: int, likeness: Likeness, precision: float, cognate: bool = True
    ) -> None:
        """Link the best matches, take them as anchors, and go on until no more are found."""
        while found := [
            (-proximity * alike, at, place)
            for at, place, old, modern, proximity in self.neighbours(shape, reach)
            if (alike := likeness(old, modern))
        ]:
            for _, at, place in sorted(found):
                self.link(range(at, at + shape[0]), range(place, place + shape[1]), precision, cognate)

    def link(self, olds: range, moderns: range, precision: float, cognate: bool = True) -> None:
        """Couple two runs of words, unless one of the words is taken."""
        if self.free_old.issuperset(olds) and self.free_modern.issuperset(moderns):
            self.free_old.difference_update(olds)
            self.free_modern.difference_update(moderns)
            couple = Couple(phrase(self.old, olds), phrase(self.modern, moderns), precision, cognate)
            self._links[olds.start] = (len(olds), couple)
            for anchor in {(olds[0], moderns[0]), (olds[-1], moderns[-1])}:
                insort(self._anchors, anchor)

    def couples(self) -> list[Couple]:
        """The old sentence in order, with its signs. A word without a partner has an empty modern side."""
        found = []
        at = covered = 0
        for token in self._tokens:
            if not token.is_word:
                found.append(Couple(token.text, token.text))
                continue
            if at in self._links:
                size, couple = self._links[at]
                found.append(couple)
                covered = at + size
            elif at >= covered:
                found.append(Couple(token.text, ""))
            at += 1
        return found


def phrase(words: Sequence[str], places: range) -> str:
    return " ".join(words[places.start : places.stop])
