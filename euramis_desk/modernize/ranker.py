"""Chances for rival candidates: a softmax over named features, with one small hidden layer."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

HIDDEN = 12
Floats = NDArray[np.float64]


class Option(NamedTuple):
    """One candidate as the ranker sees it."""

    measures: Sequence[float]
    marks: Sequence[str]  # features that it has or has not


@dataclass(frozen=True)
class Ranker:
    measures: tuple[str, ...]
    direct: Floats  # a weight for each measure
    inner: Floats  # from the measures, and a constant, to the hidden layer
    outer: Floats
    marks: Mapping[str, float] = field(default_factory=dict)

    @classmethod
    def starting(cls, weights: Mapping[str, float]) -> Self:
        """A linear ranker, whose hidden layer is ready to learn."""
        inner = np.sin(np.arange((len(weights) + 1) * HIDDEN) ** 2.0).reshape(-1, HIDDEN) / 4
        return cls(tuple(weights), np.array(list(weights.values()), float), inner, np.zeros(HIDDEN))

    def chances(self, choices: Sequence[Sequence[Option]]) -> list[list[float]]:
        """For each choice, the chance of each of its options."""
        if not choices:
            return []
        options = [option for choice in choices for option in choice]
        measures = np.array([option.measures for option in options], float)
        weight = self.marks.get
        scores = np.array([sum(filter(None, map(weight, option.marks))) for option in options], float)
        scores += measures @ self.direct + np.tanh(measures @ self.inner[:-1] + self.inner[-1]) @ self.outer
        sizes = np.array([len(choice) for choice in choices])
        return grouped(np.exp(log_softmax(scores, sizes)), sizes)

    def to_record(self) -> dict[str, Any]:
        arrays = {name: getattr(self, name).round(4).tolist() for name in ("direct", "inner", "outer")}
        marks = {mark: round(weight, 2) for mark, weight in sorted(self.marks.items()) if abs(weight) >= 0.03}
        return {"measures": self.measures, **arrays, "marks": marks}

    def with_record(self, record: Mapping[str, Any]) -> "Ranker":
        """A ranker for the same measures, with stored weights. Raises `ValueError` if they do not fit."""
        direct, inner, outer = (
            np.array(record[name], float).reshape(getattr(self, name).shape)
            for name in ("direct", "inner", "outer")
        )
        marks = {str(mark): float(weight) for mark, weight in record["marks"].items()}
        numbers = np.concatenate((direct, inner.ravel(), outer, list(marks.values())))
        if tuple(record["measures"]) != self.measures or not (abs(numbers) < 1e6).all():
            raise ValueError("the weights do not fit the measures")
        return Ranker(self.measures, direct, inner, outer, marks)


def log_softmax(scores: Floats, sizes: NDArray[np.intp]) -> Floats:
    """Within each run of `sizes` scores."""
    starts = sizes.cumsum() - sizes
    shifted = scores - np.repeat(np.maximum.reduceat(scores, starts), sizes)
    return np.asarray(shifted - np.repeat(np.log(np.add.reduceat(np.exp(shifted), starts)), sizes))


def grouped(values: Floats, sizes: NDArray[np.intp]) -> list[list[float]]:
    flat = values.tolist()
    return [flat[end - size : end] for end, size in zip(sizes.cumsum(), sizes, strict=True)]
