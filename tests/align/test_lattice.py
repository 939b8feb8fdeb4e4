from itertools import product

import numpy as np
import pytest

from euramis_desk.align.lattice import ALONE, Lattice
from euramis_desk.align.links import Links


def test_posteriors_and_best_path_equal_those_found_by_listing_all_paths():
    shapes = [(1, 1), (2, 1), (1, 2), (1, 0), (0, 1)]
    edges = [(i, a, j, b) for i, j, (a, b) in product(range(4), range(5), shapes) if i + a < 4 and j + b < 5]
    scores = np.random.default_rng(1).normal(size=len(edges))

    def paths(place):
        if place == (3, 4):
            yield []
        for number, (i, a, j, b) in enumerate(edges):
            if (i, j) == place:
                yield from ([number, *rest] for rest in paths((i + a, j + b)))

    weights = {tuple(path): np.exp(scores[path].sum()) for path in paths((0, 0))}
    expected = [
        sum(weight for path, weight in weights.items() if number in path) for number in range(len(edges))
    ]
    lattice = Lattice(Links.of(*np.array(edges).T))
    scores = np.where(lattice.role == ALONE, scores[lattice.link], -1000)
    chances, total = lattice.posteriors(scores)
    assert chances[: len(edges)] * np.exp(total) == pytest.approx(expected)
    assert tuple(lattice.best_path(scores)) == max(weights, key=weights.get)
