"""Fit the weights in euramis_desk/align/weights.py, and show how they serve a set that they never saw.

Usage: python -m benchmarks.alignment_weights DATA [--held-out]

The loss is that of a conditional random field in which a path earns a bounded reward for each sentence
in a gold link, so that the gold's own slips cannot pull the weights far.
"""

from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from benchmarks.alignment_gold import SETS, Gold, beads_of, read_set, strict_f1
from benchmarks.common import parser
from euramis_desk.align.candidates import candidates
from euramis_desk.align.decoding import doubts
from euramis_desk.align.lattice import Lattice
from euramis_desk.align.sentences import Aligner, align_sentences
from euramis_desk.align.weights import CALIBRATION, WEIGHTS

OPENING = 450  # links of each document
BEAM = 24.0  # wider than in use, so that the fit sees links which are plainly wrong
REWARD = 1.0
PENALTY = 3.0
# Each weight is drawn towards this value, or else towards 0. The gold has no paragraphs and no styles.
EXPECTED = {
    "shape": 1,
    "length fit": 1,
    "length surprise": 1,
    "learned joins": 0.7,
    "paragraphs": 0.7,
    "styles": 0.7,
}


class Example(NamedTuple):
    lattice: Lattice
    features: np.ndarray  # by edge and name
    rewards: np.ndarray
    weight: float
    doubts: np.ndarray  # by link of the path and name
    is_right: np.ndarray


def example(gold: Gold, weight: float) -> Example:
    aligner = Aligner(*gold.cells)
    path = aligner.settle()
    model = aligner.learned(path)
    links, evidence = candidates(path, model, BEAM)
    lattice = Lattice(links)
    features = model.features(links, lattice, evidence)
    right = {bead for bead in gold.beads if all(bead)}
    right |= {((number,), ()) for source, target in gold.beads if not target for number in source}
    right |= {((), (number,)) for source, target in gold.beads if not source for number in target}
    rewards = np.array([REWARD * (bead in right) * sum(map(len, bead)) for bead in beads_of(links)])
    columns = np.column_stack([features[name] for name in WEIGHTS])
    is_right = np.array([bead in right for bead in beads_of(path)])
    return Example(
        lattice, columns, rewards[lattice.link], weight, np.column_stack([*doubts(path).values()]), is_right
    )


def calibration(examples: list[Example]) -> dict[str, float]:
    def loss(weights: np.ndarray) -> float:
        return sum(
            each.weight * np.logaddexp(0, each.doubts @ weights * (1 - 2 * each.is_right)).sum()
            for each in examples
        )

    return dict(zip(CALIBRATION, minimize(loss, np.zeros(len(CALIBRATION))).x.round(2).tolist(), strict=True))


def fitted(examples: list[Example]) -> dict[str, float]:
    expected = np.array([EXPECTED.get(name, 0.0) for name in WEIGHTS])
    scale = np.concatenate([each.features for each in examples]).std(axis=0) + 0.1

    def loss(scaled: np.ndarray) -> tuple[float, np.ndarray]:
        weights = scaled / scale
        total, slope = PENALTY * np.square(weights - expected).sum(), 2 * PENALTY * (weights - expected)
        for lattice, features, rewards, weight, *_ in examples:
            free, free_total = lattice.posteriors(features @ weights)
            led, led_total = lattice.posteriors(features @ weights + rewards)
            total += weight * (free_total - led_total)
            slope += weight * (free - led) @ features
        return total, slope / scale

    start = np.array(list(WEIGHTS.values())) * scale
    best = minimize(loss, start, jac=True, method="L-BFGS-B", options={"maxiter": 30}).x / scale
    return dict(zip(WEIGHTS, best.round(2).tolist(), strict=True))


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument(
        "--held-out", action="store_true", help="score each set by weights fitted on the others"
    )
    options = arguments.parse_args()
    sets = {name: read_set(options.data, name) for name in SETS}
    examples = {}
    for name, documents in sets.items():
        openings = [gold.opening(OPENING) for gold in documents]
        weight = (
            1000 / sum(len(gold.beads) for gold in openings)
        ) ** 0.7  # a large set must not drown a small one
        examples[name] = [example(gold, weight) for gold in openings]
    everything = [each for found in examples.values() for each in found]
    print(f"WEIGHTS = {fitted(everything)}\nCALIBRATION = {calibration(everything)}")
    shipped = dict(WEIGHTS)
    for name in SETS if options.held_out else ():
        WEIGHTS.update(fitted([each for other in SETS if other != name for each in examples[other]]))
        score = strict_f1((gold.beads, beads_of(align_sentences(*gold.cells))) for gold in sets[name])
        print(f"{name:14}{score:.3f}")
        WEIGHTS.update(shipped)


if __name__ == "__main__":
    main()
