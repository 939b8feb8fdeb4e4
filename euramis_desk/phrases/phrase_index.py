"""Finding listed phrases among the words of a text."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from operator import itemgetter
from typing import Generic, TypeVar

T = TypeVar("T")

Forms = Sequence[Sequence[str]]  # for each word of a text, the words that it may stand for, likeliest first


class PhraseIndex(Generic[T]):
    """A sorted list, as a tree's many nodes would be slow to pass between processes and to collect."""

    def __init__(self, values: Mapping[str, T]) -> None:
        """Each key is a phrase, with spaces between its words."""
        self._values, self._phrases = values, sorted(values)

    def beginning_at(self, forms: Forms, first: int) -> list[tuple[int, T]]:
        """The end and the value of each phrase from word `first`, the shortest first."""
        found, heads = [], [""]
        for at in range(first, len(forms)):
            heads, shorter = [], heads
            for head, form in product(shorter, forms[at]):
                if (phrase := head + form) in self._values:
                    found.append((at + 1, self._values[phrase]))
                if self._has_head(phrase + " "):
                    heads.append(phrase + " ")
            if not heads:
                break
        return found

    def longest_at(self, forms: Forms, first: int) -> tuple[int, T] | None:
        """Of two that are as long, the one with the likelier forms."""
        found = self.beginning_at(forms, first)
        return max(found, key=itemgetter(0)) if found else None

    def outermost(self, forms: Forms) -> Iterator[tuple[int, int, T]]:
        first = 0
        while first < len(forms):
            if found := self.longest_at(forms, first):
                yield first, *found
            first = found[0] if found else first + 1

    def _has_head(self, head: str) -> bool:
        at = bisect_left(self._phrases, head)
        return at < len(self._phrases) and self._phrases[at].startswith(head)
