"""The hidden Markov model of word alignment (Vogel, Ney and Tillmann 1996), for many sentences at once.

Arrays run over the observed token, the sentence and the token that may have produced it. Token 0 of both
sentences is their boundary. It and any padding have no emissions, and are produced by the empty word.
"""

import numpy as np

from euramis_desk.lexical.arrays import Floats, Ints

EMPTY_SHARE = 0.15
_DECAY, _BACKWARDS, _DIAGONAL = 1.6, 0.6, 3.0


def _jump(distance: Ints) -> Floats:
    """The weight of moving by `distance` tokens. Mostly the next word translates the next word."""
    weight = (1.0 + abs(distance - 1)) ** -_DECAY * np.where(distance < 1, _BACKWARDS, 1)
    return weight.astype(np.float32)


def _row_sums(values: Floats) -> Floats:
    """Not a product with ones: for five columns, OpenBLAS at times reports an invalid value that is none."""
    sums: Floats = np.einsum("ij->i", values)
    return sums[:, None]


def posteriors(emission: Floats, empty: Floats, sizes: Ints) -> Floats:
    """The probability of each link, by the forward-backward algorithm. `sizes` count the producing tokens."""
    places = np.arange(emission.shape[2])
    jumps = _jump(places - places[:, None])
    exists = (places > 0) & (places <= sizes[:, None])
    leaving = (1 - EMPTY_SHARE) / (exists.astype(np.float32) @ jumps.T)
    staying = EMPTY_SHARE * empty[:, :, None]  # the empty word remembers the last position
    linked, scales = np.empty_like(emission), np.empty_like(staying)
    forward = np.zeros_like(emission[0])
    forward[:, 0] = 1
    for step in range(len(emission)):
        linked[step] = (forward * leaving) @ jumps * emission[step]
        forward = linked[step] + forward * staying[step]
        scales[step] = 1 / _row_sums(forward)
        forward *= scales[step]
    backward = _jump(sizes[:, None] + 1 - places)
    backward /= _row_sums(backward * forward)
    for step in reversed(range(len(emission))):
        backward *= scales[step]
        linked[step] *= backward
        backward = (backward * emission[step]) @ jumps.T * leaving + backward * staying[step]
    return linked


def first_posteriors(emission: Floats, empty: Floats, sizes: Ints, observed: Ints) -> Floats:
    """The same without regard to neighbours, and with a leaning to the diagonal. Training starts here."""
    steps, _, width = emission.shape
    here = (np.arange(steps)[:, None] / observed).astype(np.float32)
    there = (np.arange(width) / sizes[:, None]).astype(np.float32)
    linked: Floats = emission * np.exp(-_DIAGONAL * abs(here[:, :, None] - there))
    linked /= (linked.sum(axis=2) + EMPTY_SHARE * empty)[:, :, None]
    return linked
