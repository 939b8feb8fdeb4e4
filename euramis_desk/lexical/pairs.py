"""Pairs of a source word and a target word, and where they meet."""

from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

import numpy as np

from euramis_desk.lexical.arrays import Floats, Ints, members, offsets, spread, stable_order
from euramis_desk.lexical.words import Words


class WordPairs(NamedTuple):
    source: Ints
    target: Ints
    chance: Floats  # that the one is rendered by the other

    @classmethod
    def united(cls, parts: Iterable["WordPairs"]) -> "WordPairs":
        """Each pair once, at its highest chance, in the order of `keys`."""
        whole = cls(*map(np.concatenate, zip(*parts, strict=True)))
        _, first, pair = np.unique(whole.keys, return_index=True, return_inverse=True)
        chance = np.zeros(len(first))
        np.maximum.at(chance, pair, whole.chance)
        return cls(whole.source[first], whole.target[first], chance)

    @classmethod
    def listed(cls, pairs: Iterable[tuple[int, int, float]]) -> "WordPairs":
        source, target, chance = np.fromiter(chain.from_iterable(pairs), np.float64).reshape(-1, 3).T
        return cls(source.astype(np.intp), target.astype(np.intp), chance)

    @property
    def keys(self) -> Ints:
        return (self.source << 32) + self.target


class Matches(NamedTuple):
    """Source and target tokens whose words form a pair."""

    source: Ints
    target: Ints
    pair: Ints


def find_matches(
    source: Words, target: Words, pairs: WordPairs, tokens: Ints, low: Ints, high: Ints
) -> Matches:
    """For each of the source's `tokens`, its partners among the target's tokens from `low` to `high`.

    Crowded tokens are left out, or matches would grow with the square of a sentence's length.
    """
    first, stop = int(low.min(initial=len(target.word))), int(high.max(initial=0))
    kept = ~source.is_crowded[tokens]
    tokens, low, high = tokens[kept], low[kept], high[kept]
    places = np.flatnonzero(~target.is_crowded[first:stop])
    words, partners = source.word[tokens], target.word[first:stop][places]
    counts = np.bincount(words, minlength=len(source.stems))
    present = np.zeros(len(target.stems), np.bool_)
    present[partners] = True
    # Target tokens by word and then by place: a word's tokens within a stretch are two searches away.
    order, span = stable_order(partners), stop - first + 1
    places = places[order]
    index = partners[order] * span + places
    live = np.flatnonzero((counts > 0)[pairs.source] & present[pairs.target])
    sizes = counts[pairs.source[live]]
    owner = stable_order(words)[members(offsets(counts)[pairs.source[live]], sizes)]
    base = (pairs.target[live] * span - first).repeat(sizes)
    starts = index.searchsorted(base + low[owner])
    hit = np.flatnonzero(index.take(starts, mode="clip") < base + high[owner])
    starts, owner, pair = starts[hit], owner[hit], live.repeat(sizes)[hit]
    query, found = spread(starts, index.searchsorted(base[hit] + high[owner]) - starts)
    return Matches(tokens[owner][query], places[found] + first, pair[query])
