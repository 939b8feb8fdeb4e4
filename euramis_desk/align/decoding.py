"""From scored candidates to the path with the most links that are right."""

from dataclasses import replace

import numpy as np

from euramis_desk.align.lattice import Lattice
from euramis_desk.align.links import Links
from euramis_desk.align.weights import CALIBRATION
from euramis_desk.lexical.arrays import Floats, sums

_TOLL = 0.45  # taken off each link's probability, so that many doubtful links do not beat one sure one
_GAP_WORTH = 0.5  # an unpaired sentence is half a link


def decode(links: Links, lattice: Lattice, scores: Floats) -> Links:
    """The path, with each link's probability as its confidence."""
    chances = sums(lattice.link, lattice.posteriors(scores)[0], len(links))
    for runs, other in (links.sides, links.sides[::-1]):
        # An unpaired sentence is the same link wherever the other text stands.
        alone = other.size == 0
        sentence = runs.first[alone] - runs.first.min()
        chances[alone] = sums(sentence, chances[alone], 0)[sentence]
    worth = (chances - _TOLL) * np.where(links.paired, 1, _GAP_WORTH)
    path = lattice.link[lattice.best_path(worth[lattice.link])]
    return replace(links, confidence=np.minimum(chances, 1))[path]


def doubts(path: Links) -> dict[str, Floats]:
    """What tells how often a link of a decoded path is right."""
    return {
        "link": np.ones(len(path)),
        "log-odds": np.log((path.confidence + 1e-4) / (1 - path.confidence + 1e-4)),
        "unpaired": 1.0 * ~path.paired,
        "joins": np.clip(path.source.size + path.target.size - 2.0, 0, 3),
    }


def calibrated(path: Links) -> Links:
    """The model is too sure of itself, and most of all where sentences are joined or left unpaired."""
    odds = np.exp(sum(CALIBRATION[name] * values for name, values in doubts(path).items()))
    return replace(path, confidence=np.minimum(odds / (1 + odds), path.confidence))
