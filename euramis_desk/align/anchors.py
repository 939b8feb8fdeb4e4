"""Places that surely correspond, which narrow the search for a path."""

from bisect import bisect_right
from collections.abc import Sequence

import numpy as np

from euramis_desk.align.links import Links
from euramis_desk.lexical.arrays import Ints, members, moving_mean, offsets, stable_order
from euramis_desk.lexical.words import Words

ENOUGH_ANCHORS = 20

_FAR = 60  # sentences; chance matches form chains too, but only with wide steps
_SPARSE = 12  # sentences for each anchor, from which more of them save time
_STRETCH = 41  # links
_SURE = 0.85


def _in_step(source: Ints, target: Ints, pairs: tuple[Ints, Ints]) -> tuple[Ints, Ints]:
    """Places in two word sequences, rising in both, where a word meets its partner for the nth time."""
    size = max(words.max(initial=0) for words in (source, target, *pairs)) + 1
    counts = np.bincount(source, minlength=size), np.bincount(target, minlength=size)
    equal = counts[0][pairs[0]] == counts[1][pairs[1]]
    left, right = (
        stable_order(words)[members(offsets(count)[own[equal]], count[own[equal]])]
        for words, count, own in zip((source, target), counts, pairs, strict=True)
    )
    order = np.lexsort((-right, left))
    chain = order[_longest_rise(right[order].tolist())]
    return left[chain], right[chain]


def same_in_step(words: Ints, cut: int) -> tuple[Ints, Ints]:
    """As `_in_step`, for the `words` before and after `cut`, where each word is its own partner."""
    same = np.arange(words.max(initial=0) + 1)
    return _in_step(words[:cut], words[cut:], (same, same))


def word_anchors(source: Words, target: Words, pairs: tuple[Ints, Ints]) -> tuple[Ints, Ints]:
    """Source and target sentences, in order, whose words are in step with those of their neighbours."""
    anchors = _supported(source, target, *_in_step(source.word, target.word, pairs))
    if not ENOUGH_ANCHORS < len(anchors[0]) < len(source) / _SPARSE:
        return anchors
    return _supported(source, target, *_in_step_between(source, target, pairs, anchors))


def _in_step_between(
    source: Words, target: Words, pairs: tuple[Ints, Ints], anchors: tuple[Ints, Ints]
) -> tuple[Ints, Ints]:
    """As `_in_step`, counting afresh at each anchor, so that one missing name spoils only its stretch."""
    partner = np.full(len(source.stems), -1)
    partner[pairs[0]] = pairs[1]
    translated = partner[source.word]
    left = np.flatnonzero(translated >= 0)
    right = np.flatnonzero(np.isin(target.word, pairs[1], kind="table"))
    stretches = (
        anchors[0].searchsorted(source.sentence[left], "right"),
        anchors[1].searchsorted(target.sentence[right], "right"),
    )
    words = np.concatenate((translated[left], target.word[right]))
    _, local = np.unique(np.concatenate(stretches) * len(target.stems) + words, return_inverse=True)
    ours, theirs = same_in_step(local, len(left))
    return left[ours], right[theirs]


def _supported(source: Words, target: Words, left: Ints, right: Ints) -> tuple[Ints, Ints]:
    """The sentences of those tokens that have two even steps before them and two after."""
    rows, first = np.unique(source.sentence[left], return_index=True)
    columns = target.sentence[right[first]]
    down, across = np.diff(rows), np.diff(columns)
    even = (np.abs(down - across) <= 2 + 0.2 * (down + across)) & (down < _FAR)
    supported = np.flatnonzero(even[:-3] & even[1:-2] & even[2:-1] & even[3:]) + 2
    return rows[supported], columns[supported]


def path_anchors(path: Links) -> tuple[Ints, Ints]:
    """The places in the middle of long stretches that are paired with confidence."""
    sure = moving_mean(path.confidence * path.paired, _STRETCH) > _SURE
    return path.source.first[sure], path.target.first[sure]


def _longest_rise(values: Sequence[int]) -> Ints:
    """The positions of a longest subsequence that never falls."""
    tails: list[int] = []
    ends = [-1]
    before = []
    for position, value in enumerate(values):
        length = bisect_right(tails, value)
        before.append(ends[length])
        tails[length : length + 1] = (value,)
        ends[length + 1 : length + 2] = (position,)
    chain = [ends[-1]]
    while chain[-1] >= 0:
        chain.append(before[chain[-1]])
    return np.array(chain[-2::-1], np.intp)
