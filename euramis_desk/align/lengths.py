"""Gale and Church's evidence: a translation is about as long as its source.

The variance of a translation's length grows with that length, so that of its square root is constant.
"""

from dataclasses import dataclass
from math import lgamma, log, pi

import numpy as np

from euramis_desk.align.links import Links
from euramis_desk.lexical.arrays import Floats
from euramis_desk.lexical.words import Words

LONGEST = 6  # sentences on one side of a link
FEW = 30  # sentences or links, among which a single one sways the ratio of lengths
_FREEDOM = 5.0  # Student's t forgives the free translation that a normal distribution would not
_USUAL_SPREAD = 0.08
_LEAST_SPREAD = 0.02
_RATIO_PRIOR = 200  # characters
_REWEIGHINGS = 3
_PEAK = lgamma((_FREEDOM + 1) / 2) - lgamma(_FREEDOM / 2) - log(_FREEDOM * pi) / 2


class RunLengths:
    """By size and first sentence: a run's root length, and half its surprise among unrelated runs."""

    def __init__(self, words: Words, unit: float) -> None:
        single = np.maximum(np.diff(words.bounds), 1) / unit
        self.mean = mean = float(single.mean())
        # A gamma distribution, drawn towards the usual shape where there are few sentences.
        shape = (len(single) + 5) / (len(single) * single.var() / mean**2 + 5 / 2)
        self.root = np.ones((LONGEST + 1, len(words) + 1), np.float32)
        self.surprise = np.zeros_like(self.root)
        for size in range(1, min(LONGEST, len(words)) + 1):
            length = np.maximum(words.bounds[size:] - words.bounds[:-size], 1) / unit
            scaled = length * shape / mean
            density = size * shape * np.log(scaled) - scaled - lgamma(size * shape) + np.log(2 / length**0.5)
            self.root[size, : len(length)] = length**0.5
            self.surprise[size, : len(length)] = np.minimum(-density, 5) / 2


@dataclass(frozen=True)
class Lengths:
    """The target is measured in source characters, and both in mean sentences."""

    spread: float
    source: RunLengths
    target: RunLengths

    @classmethod
    def of(cls, source: Words, target: Words, ratio: float, spread: float = _USUAL_SPREAD) -> "Lengths":
        unit = _unit(source, target, ratio)
        return cls(spread, RunLengths(source, unit), RunLengths(target, unit * ratio))

    @classmethod
    def learned(cls, source: Words, target: Words, pairs: Links, expected_ratio: float) -> "Lengths":
        weight = pairs.confidence
        left, right = pairs.source.total(source.bounds), pairs.target.total(target.bounds)
        ratio = learned_ratio(source, target, pairs, expected_ratio)
        misses = _misses(left, right / ratio, _unit(source, target, ratio))
        # The mean miss of Student's t is 0.95 of its scale. Ten imagined links steady a short text.
        spread = ((weight * np.minimum(misses, 0.4)).sum() / 0.95 + 10 * _USUAL_SPREAD) / (weight.sum() + 10)
        return cls.of(source, target, ratio, max(float(spread), _LEAST_SPREAD))

    @property
    def density(self) -> float:
        """Target sentences for each source sentence."""
        return self.source.mean / self.target.mean

    def fit(self, source_root: Floats, target_root: Floats) -> Floats:
        """The log-density of the difference between a source's and its translation's root lengths."""
        score = np.square(source_root - target_root)
        score *= 1 / (_FREEDOM * self.spread**2)
        score += 1
        np.log(score, out=score)
        score *= -(_FREEDOM + 1) / 2
        score += _PEAK - log(self.spread)
        return score


def learned_ratio(source: Words, target: Words, pairs: Links, expected: float) -> float:
    """Target characters for each source character in `pairs`."""
    left, right = pairs.source.total(source.bounds), pairs.target.total(target.bounds)

    def weighed_by(weight: Floats) -> float:
        return float(
            ((weight * right).sum() + _RATIO_PRIOR * expected) / ((weight * left).sum() + _RATIO_PRIOR)
        )

    if len(pairs) >= FEW:
        return weighed_by(pairs.confidence)
    # Among few links, one that swallowed an unpaired sentence would bend the ratio in its own favour.
    # So each counts the less the worse it fits, as Student's t has it.
    ratio = expected
    for _ in range(_REWEIGHINGS):
        misses = _misses(left, right / ratio, _unit(source, target, ratio)) / _USUAL_SPREAD
        ratio = weighed_by(pairs.confidence * (_FREEDOM + 1) / (_FREEDOM + misses**2))
    return ratio


def _misses(left: Floats, right: Floats, unit: float) -> Floats:
    return np.asarray(np.abs(right**0.5 - left**0.5) / unit**0.5)


def _unit(source: Words, target: Words, ratio: float) -> float:
    """A mean sentence, in source characters."""
    return max(float(source.bounds[-1] + target.bounds[-1] / ratio) / (len(source) + len(target)), 1)
