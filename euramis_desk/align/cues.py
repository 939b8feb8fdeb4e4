"""What a path teaches about shapes, sentence edges, paragraphs and styles."""

import numpy as np

from euramis_desk.align.lengths import LONGEST
from euramis_desk.align.links import Links, Runs
from euramis_desk.align.side import Side
from euramis_desk.lexical.arrays import Floats, Ints, spread, sums
from euramis_desk.lexical.words import numbered

# Each prior weighs as much as this many observations.
_SHAPE_PRIOR = 40.0
_JOIN_PRIOR = 10.0
_AGREEMENT_PRIOR = 2.0
_MOST_STYLES = 255


def shape_scores(links: Links) -> Floats:
    """The log-probability of each shape. A run of unpaired sentences counts once."""
    down, across = np.indices((LONGEST + 1, LONGEST + 1))
    joined = 0.13 ** (down + across - 2.0) * 1.6 ** np.maximum(np.abs(down - across) - 1, 0)
    usual = np.where(down * across, joined, 0.015)
    usual[0, 0] = usual[0, 2:] = usual[2:, 0] = 1e-9
    shape = links.source.size * (LONGEST + 1) + links.target.size
    weight = links.confidence * (links.paired | (np.diff(shape, prepend=-1) != 0))
    seen = sums(shape, weight, usual.size).reshape(usual.shape)
    return np.asarray(np.log((seen + _SHAPE_PRIOR * usual / usual.sum()) / (seen.sum() + _SHAPE_PRIOR)))


def join_scores(side: Side, runs: Runs, confidence: Floats) -> Floats:
    """For the break after each sentence: how much likelier the others of its kind lie inside a link."""
    owner, sentence = spread(*runs)
    weight, inside = np.zeros((2, len(side.words)))
    weight[sentence] = confidence[owner]
    inside[sentence] = confidence[owner] * (sentence + 1 < runs.stop[owner])
    seen, joined = (sums(side.break_kind, own, 0)[side.break_kind] - own for own in (weight, inside))
    rate = (inside.sum() + 1) / (weight.sum() + 10)
    # Links seldom cross a paragraph's end, unless nearly every sentence is a paragraph. Still less
    # do they join a heading to its text.
    expected = rate * np.where(side.ends_paragraph, max(0.05, side.ends_paragraph.mean() ** 8), 1)
    expected[side.ends_style] = 0.02 * rate
    chance = (joined + _JOIN_PRIOR * expected) / (seen + _JOIN_PRIOR)
    return np.asarray(np.log(chance / (1 - chance) * (1 - rate) / rate))


class Agreement:
    """How much likelier two classes are at the same edge of a link than apart.

    Beforehand, a share `trust` of the edges is expected to have the same class on both sides.
    """

    def __init__(self, classes: tuple[Ints, Ints], edges: Links, trust: float = 0.5) -> None:
        """`classes` are those of each side's sentences, and `edges` begin with sentences that have met."""
        self._source, self._target = source, target = classes
        rows, columns, weight = edges.source.first, edges.target.first, edges.confidence
        size = max(source.max(), target.max()) + 1
        left, right = (np.bincount(side, minlength=size) / len(side) for side in (source, target))
        seen = sums(source[rows] * size + target[columns], weight, size * size).reshape(size, size)
        expected = np.outer(seen.sum(axis=1), seen.sum(axis=0)) / max(weight.sum(), 1)
        prior = 1 - trust + np.diag(trust / np.maximum(np.maximum(left, right), 0.1))
        seen -= np.minimum(seen, 1) * (prior < 1) * trust  # one odd meeting may be a wrong link
        self._table = np.log((seen + _AGREEMENT_PRIOR * prior) / (expected + _AGREEMENT_PRIOR))

    def at(self, rows: Ints, columns: Ints) -> Floats:
        return np.asarray(self._table[self._source[rows], self._target[columns]])


def style_classes(source: Side, target: Side) -> tuple[Ints, Ints]:
    classes = np.minimum(numbered(source.styles + target.styles)[1], _MOST_STYLES)
    return classes[: len(source.styles)], classes[len(source.styles) :]
