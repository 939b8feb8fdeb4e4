"""Fitting a ranker to choices whose right answers are known."""

from array import array
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from euramis_desk.modernize.ranker import HIDDEN, Floats, Option, Ranker, grouped, log_softmax
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr


class Stiffness(NamedTuple):
    """How firmly fitting holds on to the weights that it starts from."""

    measures: float = 50.0
    marks: float = 5.0
    rarest: int = 2  # a mark on fewer options than this keeps its weight
    steps: int = 60


class Examples:
    """Choices with their answers, packed so that a million options fit into memory."""

    def __init__(self) -> None:
        self.measures, self.answers = array("f"), array("f")
        self.sizes, self.marks, self.mark_ends = array("i"), array("i"), array("i", [0])
        self.names: dict[str, int] = {}

    def add(self, choice: Sequence[Option], answers: Sequence[float]) -> None:
        """`answers` says how often each option was right."""
        self.sizes.append(len(choice))
        self.answers.extend(answers)
        for option in choice:
            self.measures.extend(option.measures)
            self.marks.extend([self.names.setdefault(mark, len(self.names)) for mark in option.marks])
            self.mark_ends.append(len(self.marks))

    def chances(self, ranker: Ranker) -> list[list[float]]:
        """What `ranker` makes of each choice."""
        if not self.sizes:
            return []
        loss = _Loss(self)
        return grouped(np.exp(loss.forward(self.flattened(ranker))[1]), loss.sizes)

    def flattened(self, ranker: Ranker) -> Floats:
        marks = [ranker.marks.get(name, 0.0) for name in self.names]
        return np.concatenate((ranker.direct, ranker.inner.ravel(), ranker.outer, marks))


def fitted(start: Ranker, examples: Examples, stiffness: Stiffness, monitor: Monitor = SILENT) -> Ranker:
    """The weights that explain the examples best. Where those are few, the weights stay near `start`."""
    from scipy.optimize import minimize

    if not examples.sizes:
        return start
    loss = _Loss(examples)
    origin = examples.flattened(start)
    pull = np.full(len(origin), stiffness.measures, float)
    pull[len(origin) - len(examples.names) :] = np.where(
        np.bincount(examples.marks) < stiffness.rarest, 1e9, stiffness.marks
    )
    # Steps are scaled to how often each feature occurs, or rare marks would need thousands of them.
    scale = 1 / np.sqrt(pull + loss.curvature())

    def objective(step: Floats) -> tuple[float, Floats]:
        monitor.progress(tr("Calibrating"))
        shift = step * scale
        value, gradient = loss(origin + shift)
        return value + float(pull @ shift**2) / 2, (gradient + pull * shift) * scale

    best = minimize(
        objective, np.zeros(len(origin)), jac=True, method="L-BFGS-B", options={"maxiter": stiffness.steps}
    )
    direct, inner, outer, weights = loss.unpack(origin + best.x * scale)
    learned = dict(zip(examples.names, weights.tolist(), strict=True))
    return replace(start, direct=direct, inner=inner, outer=outer, marks={**start.marks, **learned})


class _Loss:
    """The negative log-likelihood of the answers, with its gradient."""

    def __init__(self, examples: Examples) -> None:
        from scipy.sparse import csr_array

        self.answers = np.asarray(examples.answers, float)
        self.sizes = np.asarray(examples.sizes, np.intp)
        self.measures = np.asarray(examples.measures).reshape(len(self.answers), -1)
        entries = (np.ones(len(examples.marks)), np.asarray(examples.marks), np.asarray(examples.mark_ends))
        self.marks = csr_array(entries, shape=(len(self.answers), len(examples.names)))
        self.totals = np.repeat(np.add.reduceat(self.answers, self.sizes.cumsum() - self.sizes), self.sizes)

    def unpack(self, weights: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        width = self.measures.shape[1]
        direct, inner, outer, marks = np.split(weights, np.cumsum([width, (width + 1) * HIDDEN, HIDDEN]))
        return direct, inner.reshape(-1, HIDDEN), outer, marks

    def curvature(self) -> Floats:
        """A rough diagonal of the second derivative."""
        weights = (self.answers + self.totals / np.repeat(self.sizes, self.sizes)) / 20
        direct, whole = weights.astype(np.float32) @ self.measures**2, weights.sum()
        inner = np.repeat(np.append(direct, whole), HIDDEN) / 4
        return np.concatenate((direct, inner, np.full(HIDDEN, whole / 2), self.marks.T @ weights))

    def forward(self, weights: Floats) -> tuple[Floats, Floats]:
        """The hidden layer and the log of each option's chance."""
        *network, marks = self.unpack(weights)
        direct, inner, outer = (part.astype(np.float32) for part in network)
        hidden = np.tanh(self.measures @ inner[:-1] + inner[-1])
        return hidden, log_softmax(self.measures @ direct + hidden @ outer + self.marks @ marks, self.sizes)

    def __call__(self, weights: Floats) -> tuple[float, Floats]:
        hidden, logs = self.forward(weights)
        errors = self.totals * np.exp(np.maximum(logs, -30)) - self.answers
        short = errors.astype(np.float32)
        back = (1 - hidden * hidden) * short[:, None]
        to_inner = np.vstack((self.measures.T @ back, back.sum(axis=0))) * self.unpack(weights)[2]
        gradient = (short @ self.measures, to_inner.ravel(), short @ hidden, self.marks.T @ errors)
        return -float(self.answers @ logs), np.concatenate(gradient)
