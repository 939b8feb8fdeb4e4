"""A word's translation tends to stand about as far through its link as the word does."""

import numpy as np

from euramis_desk.align.links import Links, Runs
from euramis_desk.lexical.arrays import Floats, Ints
from euramis_desk.lexical.words import Words

_NEAR = 0.8  # the share of words that keep their place; the others may go anywhere
_WIDTH = 0.12  # how far they stray, in a link of one mean sentence


def nearness(source: Words, target: Words, links: Links, link: Ints, tokens: tuple[Ints, Ints]) -> Floats:
    """For pairs of `tokens`, each within its `link`: how much likelier their places are in a translation."""
    shift = _share(source, links.source, link, tokens[0]) - _share(target, links.target, link, tokens[1])
    size = np.maximum(links.source.total(source.bounds) / source.mean_length, 0.1)
    sharpness = (np.sqrt(size) / _WIDTH).astype(np.float32)[link]
    return np.asarray((1 - _NEAR) + _NEAR / 2 * sharpness * np.exp(-np.abs(shift) * sharpness))


def _share(words: Words, runs: Runs, link: Ints, token: Ints) -> Floats:
    start, length = words.bounds[runs.first], runs.total(words.bounds)
    return ((words.place[token] - start[link]) / length[link]).astype(np.float32)
