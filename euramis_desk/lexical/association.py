"""Which words of two languages keep each other's company."""

from collections.abc import Iterator
from itertools import pairwise, starmap
from typing import NamedTuple

import numpy as np

from euramis_desk.lexical.arrays import Floats, Ints, members, offsets, stable_order, tally

_BATCH = 50_000  # meetings of two words, which fit the processor's cache


class Occurrences(NamedTuple):
    """One language's words, and the number of the sentence pair that each stands in."""

    pair: Ints
    word: Ints


class Associations(NamedTuple):
    source: Ints
    target: Ints
    together: Ints  # the number of sentence pairs that hold both
    strength: Floats  # the log-likelihood ratio against independence


def associations(source: Occurrences, target: Occurrences, pairs: int) -> Associations:
    """Words that meet at least twice in `pairs` sentence pairs, and more often than by chance."""
    (source, source_counts), (target, target_counts) = _recurring(source), _recurring(target)
    meetings = _meetings(source, target, len(target_counts), pairs)
    keys, together = map(np.concatenate, zip(*meetings, strict=True))
    left, right = np.divmod(keys, len(target_counts))
    kept = together * pairs > source_counts[left] * target_counts[right]
    left, right, together = left[kept], right[kept], together[kept]
    strength = log_likelihood_ratio(together, source_counts[left], target_counts[right], pairs)
    return Associations(left, right, together, strength)


def _meetings(
    source: Occurrences, target: Occurrences, width: int, pairs: int
) -> Iterator[tuple[Ints, Ints]]:
    """In batches: those that recur, as `source word * width + target word`, and how often."""
    order = stable_order(source.word)
    pair, word = source.pair[order], source.word[order]
    starts = offsets(np.bincount(target.pair, minlength=pairs))
    sizes = np.diff(starts)[pair]
    kind = np.promote_types(np.uint32, np.min_scalar_type((word.max(initial=0) + 1) * width))
    bases, partners = (word * width).astype(kind), target.word.astype(kind)
    cuts = word.searchsorted(word[sizes.cumsum().searchsorted(np.arange(_BATCH, sizes.sum(), _BATCH))])
    for batch in starmap(slice, pairwise((0, *cuts, len(word)))):
        keys = bases[batch].repeat(sizes[batch])
        keys += partners[members(starts[pair[batch]], sizes[batch])]
        keys.sort()
        distinct, repeats = tally(keys[1:][keys[1:] == keys[:-1]])
        yield distinct, repeats + 1


def log_likelihood_ratio(both: Ints, first: Ints, second: Ints, total: int) -> Floats:
    """Dunning's measure (half of G²), for two things seen `first` and `second` times in `total` trials."""
    counts = np.arange(total + 1)
    x_log_x = counts * np.log(np.maximum(counts, 1))
    cells = sum(x_log_x[cell] for cell in (both, first - both, second - both, total - first - second + both))
    margins = sum(x_log_x[margin] for margin in (first, total - first, second, total - second))
    return np.asarray(cells - margins + x_log_x[total])


def _recurring(occurrences: Occurrences) -> tuple[Occurrences, Ints]:
    """Each word once for a pair, if it is in more than one; and the number of pairs that each word is in."""
    size = occurrences.word.max(initial=0) + 1
    pair, word = np.divmod(tally(occurrences.pair * size + occurrences.word)[0], size)
    counts = np.bincount(word, minlength=size)
    kept = counts[word] > 1
    return Occurrences(pair[kept], word[kept]), counts
