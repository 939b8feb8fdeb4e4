"""How often each word was linked to each other: the source of lexical weights, and of links for new units."""

from collections.abc import Sequence

import numpy as np

from euramis_desk.lexical.arrays import Floats, Ints, sums
from euramis_desk.phrases.aligned_side import UNKNOWN, Arrays
from euramis_desk.phrases.hmm import posteriors
from euramis_desk.phrases.word_alignment import directed_links, grow_diag_final

_UNSEEN, _UNSEEN_OF_NEW_WORD, _EMPTY = 1e-5, 1e-2, 1e-3


def count_links(source: Ints, target: Ints, left: Ints, right: Ints) -> tuple[Arrays, Floats, Floats]:
    """The table of linked words, and the log lexical weight of each source token and each target token."""
    keys = source[left].astype(np.int64) << 32 | target[right]
    pairs, pair, counts = np.unique(keys, return_inverse=True, return_counts=True)
    direct = counts / _occurrences(source, left)[pairs >> 32]
    inverse = counts / _occurrences(target, right)[pairs & 0xFFFFFFFF]
    table = {"pairs": pairs, "direct": direct.astype(np.float32), "inverse": inverse.astype(np.float32)}
    return table, _token_weights(source, left, inverse[pair]), _token_weights(target, right, direct[pair])


def _occurrences(words: Ints, linked: Ints) -> Ints:
    """Each word's links, where a token without any has one to the empty word."""
    return np.bincount(words, np.bincount(linked, minlength=len(words)).clip(1))


def _token_weights(words: Ints, linked: Ints, probabilities: Floats) -> Floats:
    """The mean probability of each token given its partners, or given the empty word."""
    links = np.bincount(linked, minlength=len(words))
    alone = np.bincount(words, (links == 0) & (words > 0)).clip(1)
    mean = sums(linked, probabilities, len(words)) / links.clip(1)
    weights: Floats = np.where(links, mean, alone[words] / max(np.count_nonzero(words[links == 0]), 1))
    return np.log(weights)


def link_pair(
    table: Arrays, source: Sequence[int], target: Sequence[int], same: Floats
) -> list[tuple[int, int]]:
    """Align one pair of sentences. `same` is 1 for each source and target token that are spelled alike."""
    left, right = np.array(source, np.int64)[:, None], np.array(target)
    keys = left << 32 | right
    found = table["pairs"].searchsorted(keys).clip(max=len(table["pairs"]) - 1)
    known = (table["pairs"][found] == keys) & (left > UNKNOWN)
    unseen = np.where((left == UNKNOWN) & (right == UNKNOWN), _UNSEEN_OF_NEW_WORD, _UNSEEN) + same
    forth = _posteriors((table["direct"][found] * known + unseen).T)
    back = _posteriors(table["inverse"][found] * known + unseen)
    links = grow_diag_final(*directed_links(forth, back))[0, 1:, 1:]
    return [(one, other) for one, other in np.argwhere(links).tolist()]


def _posteriors(emission: Floats) -> Floats:
    framed = np.pad(emission, (1, 0)).astype(np.float32)[:, None]
    return posteriors(framed, np.full((len(framed), 1), _EMPTY, np.float32), np.array([emission.shape[1]]))
