"""Subsegments: phrases consistent with the word alignment, with their four probabilities.

A source phrase and a target phrase are consistent if no link leads from inside one to outside the other.
"""

from typing import NamedTuple

import numpy as np

from euramis_desk.lexical.arrays import Flags, Floats, Ints, members, offsets, spread, sums
from euramis_desk.phrases.aligned_side import LONGEST, STRAY_NUMBER, Side
from euramis_desk.phrases.tables import Tables

SAMPLE = 40  # occurrences that are read of a frequent phrase
_WIDENINGS = ((1, 0), (0, 1), (1, 1), (2, 0))  # by unlinked target words before and after
_MIXERS = np.random.default_rng(0).integers(2**62, size=LONGEST + 1) * 2 + 1


class Occurrences(NamedTuple):
    """Places in the source side of the memory."""

    phrase: Ints  # the caller's number for what stands there
    start: Ints
    size: Ints


class Subsegments(NamedTuple):
    """A row for each translation of each phrase, with the occurrence that is its best example."""

    phrase: Ints
    occurrence: Ints
    target_start: Ints
    target_size: Ints  # 0 where a single word went without translation
    times: Ints  # among the occurrences read
    inverse: Floats  # the four probabilities, as logarithms
    inverse_lexical: Floats
    direct: Floats
    direct_lexical: Floats
    fitting: Floats  # as `direct`, but each occurrence counts by its relevance
    unlinked: Floats  # the rarity of the source words without a counterpart
    inserted: Floats  # the number of target tokens without one
    follows: Floats  # how likely the translation is to follow that of the word before
    precedes: Floats

    def take(self, chosen: Ints) -> "Subsegments":
        return Subsegments._make(column[chosen] for column in self)


def sampled(side: Side, first: Ints, counts: Ints, sizes: Ints) -> Occurrences:
    """Evenly spaced occurrences of phrases, as `Side.find` has located them."""
    taken = counts.clip(max=SAMPLE)
    phrase, step = spread(np.zeros_like(taken), taken)
    ranks = first[phrase] + (2 * step + 1) * counts[phrase] // (2 * taken[phrase])
    return Occurrences(phrase, side.suffixes[ranks], sizes[phrase])


def subsegments(tables: Tables, found: Occurrences, counts: Ints, relevance: Floats) -> Subsegments:
    """The translations at `found`. `counts` says how often each phrase is in the whole memory."""
    source, target = tables.source, tables.target
    occurrence, start, size = _consistent(tables, found)
    phrase, relevance = found.phrase[occurrence], relevance[occurrence]
    words = target.phrases(start, size)
    order = np.argsort(-relevance, kind="stable")
    keys = words @ _MIXERS[1:] + phrase * _MIXERS[0]
    _, best, row, times = np.unique(keys[order], return_index=True, return_inverse=True, return_counts=True)
    best = order[best]
    first, end = found.start[occurrence], (found.start + found.size)[occurrence]

    def mean(values: Floats) -> Floats:
        return sums(row, values[order], len(best)) / times

    def share(happened: Floats) -> Floats:
        return (mean(happened) * times + 0.6) / (times + 1)

    read = np.bincount(found.phrase)[phrase[best]]
    in_memory = times * counts[phrase[best]] / read
    table = Subsegments(
        phrase[best],
        occurrence[best],
        start[best],
        size[best],
        times,
        np.log((in_memory / target.find(words[best])[1]).clip(max=1)) * (size[best] > 0),
        mean(source.weight[end] - source.weight[first]),
        np.log(times / np.bincount(phrase)[phrase[best]]),
        mean(target.weight[start + size] - target.weight[start]),
        np.log(mean(relevance) * times / np.bincount(phrase, relevance)[phrase[best]]),
        mean(_unlinked(source, first, end - first, source.rarity)),
        mean(_unlinked(target, start, size, np.ones_like(target.rarity))),
        share((target.high[start - 1] == first - 1) | (size == 0)),
        share((target.low[start + size] == end) | (size == 0)),
    )
    return table.take(np.flatnonzero((words[best] != STRAY_NUMBER).all(axis=1)))


def _unlinked(side: Side, starts: Ints, sizes: Ints, weights: Floats) -> Floats:
    """The weight of the words without a link in each stretch."""
    stretch, tokens = spread(starts, sizes)
    alone = side.high[tokens] < 0
    return sums(stretch[alone], weights[side.word[tokens[alone]]], len(starts))


def _may_be_cut(side: Side, found: Occurrences) -> Flags:
    """An unlinked word may have its translation elsewhere. Only a common one can be spared at an edge."""
    edges = np.array([found.start, found.start + found.size - 1])
    lost = (side.high[edges] < 0) & ~side.is_common[side.word[edges]]
    sound: Flags = ~(lost[0] | lost[1])
    return sound


def _reach(side: Side, starts: Ints, sizes: Ints) -> tuple[Ints, Ints]:
    """The first and last token of the other side that each stretch is linked to."""
    tokens, edges = members(starts, sizes), offsets(sizes)[:-1]
    return np.minimum.reduceat(side.low[tokens], edges), np.maximum.reduceat(side.high[tokens], edges)


def _consistent(tables: Tables, found: Occurrences) -> tuple[Ints, Ints, Ints]:
    """For each translation its occurrence, its start and its size."""
    low, high = _reach(tables.source, found.start, found.size)
    sound = _may_be_cut(tables.source, found)
    unlinked = np.flatnonzero(sound & (high < 0) & (found.size == 1))
    which = np.flatnonzero(sound & (high >= 0) & (high - low < LONGEST))
    start, size = low[which].astype(np.intp), (high - low + 1)[which].astype(np.intp)
    low, high = _reach(tables.target, start, size)
    closed = (low >= found.start[which]) & (high < (found.start + found.size)[which])
    which, start, size = which[closed], start[closed], size[closed]
    results = [(which, start, size), (unlinked, np.ones_like(unlinked), np.zeros_like(unlinked))]
    for before, after in _WIDENINGS:
        free = size + before + after <= LONGEST
        for token in (
            *(start - 1 - step for step in range(before)),
            *(start + size + step for step in range(after)),
        ):
            free &= tables.target.high[token] < 0
        results.append((which[free], start[free] - before, size[free] + before + after))
    which, start, size = map(np.concatenate, zip(*results, strict=True))
    return which, start, size
