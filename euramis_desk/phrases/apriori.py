"""The word groups that a text repeats, found a length at a time (the apriori algorithm)."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from euramis_desk.lexical.arrays import Flags, Ints, stable_order
from euramis_desk.phrases.term_corpus import Corpus


class Level(NamedTuple):
    """The frequent groups of one size."""

    size: int
    firsts: Ints  # the first word of each occurrence, in text order
    groups: Ints  # which group stands there

    @property
    def lasts(self) -> Ints:
        return self.firsts + self.size - 1

    def where(self, kept: Flags) -> "Level":
        return Level(self.size, self.firsts[kept], self.groups[kept])

    def places(self) -> list[Ints]:
        """The first words of each group."""
        order = stable_order(self.groups)
        cuts = np.flatnonzero(np.diff(self.groups[order])) + 1
        return np.split(self.firsts[order], cuts) if len(order) else []


def terms(corpus: Corpus, least: int, longest: int | None = None) -> list[Level]:
    """The frequent groups that neither begin nor end with a stop word, the shortest first."""
    return [
        level.where(corpus.may_begin[level.firsts] & corpus.may_end[level.lasts])
        for level in islice(levels(corpus, least), longest)
    ]


def independent(shortest_first: Sequence[Level], words: int) -> list[Level]:
    """Leave out the groups that only ever occur inside one longer group."""
    # For each word, the count of the next longer group that begins there, and of the one that ends there.
    begins, ends = np.zeros(words, np.intp), np.zeros(words, np.intp)
    kept = []
    for level in reversed(shortest_first):
        counts = np.bincount(level.groups)[level.groups]
        kept.append(level.where((counts > begins[level.firsts]) & (counts > ends[level.lasts])))
        begins[level.firsts] = ends[level.lasts] = counts
    return kept[::-1]


def levels(corpus: Corpus, least: int) -> Iterator[Level]:
    """Groups that occur at least `least` times.

    A group is counted only where both its shorter halves are frequent. So every rare word or rare group
    cuts the text, and each pass sees less of it.
    """
    size, firsts, groups = 1, np.arange(len(corpus.word)), corpus.word
    while True:
        frequent = np.bincount(groups)[groups] >= least
        firsts, groups = firsts[frequent], groups[frequent]
        if not len(firsts):
            return
        yield Level(size, firsts, groups)
        grows = np.flatnonzero((np.diff(firsts) == 1) & corpus.joined[firsts[:-1]])
        firsts = firsts[grows]
        groups = _numbered(groups[grows], corpus.word[firsts + size])
        size += 1


def _numbered(left: Ints, right: Ints) -> Ints:
    """A number from 0 for each distinct pair."""
    order = stable_order(right)
    order = order[stable_order(left[order])]
    is_new = (np.diff(left[order], prepend=-1) != 0) | (np.diff(right[order], prepend=-1) != 0)
    numbers = np.empty_like(order)
    numbers[order] = np.cumsum(is_new) - 1
    return numbers
