"""The word groups that a text repeats, found a length at a time (the apriori algorithm)."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from euramis_desk.lexical.arrays import Ints, stable_order
from euramis_desk.phrases.corpus import Corpus


class Level(NamedTuple):
    """The frequent groups of one size."""

    size: int
    firsts: Ints  # the first word of each occurrence, in text order
    groups: Ints  # which group stands there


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
