"""The few links near a path that deserve a close look."""

import numpy as np

from euramis_desk.align.lattice import CONTINUES, OPENS, Lattice
from euramis_desk.align.lengths import LONGEST
from euramis_desk.align.lexicon import Evidence
from euramis_desk.align.links import Links
from euramis_desk.align.model import Model
from euramis_desk.align.weights import WEIGHTS
from euramis_desk.lexical.arrays import Ints, offsets, spread, sums

RADIUS = 3
BEAM = 15.0
WORDS = 0.3
MISS = 0.2
DILUTION = 0.3
HOPELESS = -16.0
_SHAPES = [(down, across) for down in range(1, LONGEST + 1) for across in range(1, LONGEST + 2 - down)]


def candidates(path: Links, model: Model) -> tuple[Links, Evidence]:
    box = path.box
    low, high = _band(path)
    evidence = Evidence(
        model.lexicon, box.top, np.maximum(low[:-1] - 1, box.left), np.minimum(high[1:] + 1, box.right)
    )
    row, column = spread(low, high - low + 1)
    # Cells are stored row by row, padded so that every link from a place in the band finds its own.
    padded = np.arange(len(low) + LONGEST)
    cell_low = low[np.clip(padded - LONGEST, 0, len(low) - 1)]
    starts = offsets(high[np.minimum(padded, len(low) - 1)] + LONGEST + 1 - cell_low)
    base = starts[:-1] - cell_low
    cells = sums(base[evidence.row - box.top] + evidence.column, evidence.rough_gains(), starts[-1]).astype(
        np.float32
    )
    beyond = np.append(low, [box.right + 9] * LONGEST), np.append(high, [-1] * LONGEST)
    lengths, lexicon = model.lengths, model.lexicon
    own = []
    for runs, miss, joins, first, stop in (
        (lengths.source, lexicon.forward.miss, model.joins[0], box.top, box.bottom),
        (lengths.target, lexicon.backward.miss, model.joins[1], box.left, box.right),
    ):
        at = np.arange(first, stop + 1)
        end = np.minimum(at + np.arange(LONGEST + 1)[:, None], stop)
        join = sum(
            WEIGHTS.get(name, 0) * values[first : stop + 1]
            for name, values in joins.items()
            if "short" not in name
        )
        score = (
            runs.surprise[:, first : stop + 1]
            + MISS * (miss[end] - miss[at])
            + join[np.maximum(end - 1 - first, 0)]
            - join
        )
        place = row if not own else column - first
        own.append((score.astype(np.float32)[:, place], runs.root[:, first : stop + 1][:, place]))
    found, scores = [], []
    shared = np.zeros((LONGEST + 1, len(row)), np.float32)
    for down, across in _SHAPES:
        if across == 1:
            cell, strip = base[row + down - 1] + column, np.zeros(len(row), np.float32)
            least, most = beyond[0][row + down] - column, beyond[1][row + down] - column
        strip += cells[cell + (across - 1)]
        shared[across] += strip
        score = lengths.fit(own[0][1][down], own[1][1][across]) + own[0][0][down] + own[1][0][across]
        score += WORDS * (down * across) ** -DILUTION * shared[across] + float(model.shapes[down, across])
        kept = np.flatnonzero((score > HOPELESS) & (least <= across) & (across <= most))
        found.append(
            Links.of(row[kept] + box.top, np.full(len(kept), down), column[kept], np.full(len(kept), across))
        )
        scores.append(score[kept])
    for down, across in ((1, 0), (0, 1)):
        kept = np.flatnonzero(
            (beyond[0][row + down] <= column + across) & (column + across <= beyond[1][row + down])
        )
        found.append(
            Links.of(row[kept] + box.top, np.full(len(kept), down), column[kept], np.full(len(kept), across))
        )
        scores.append(np.full(len(kept), model.shapes[down, across], np.float32))
    links = Links.chained(found)
    lattice = Lattice(links)
    regrets = lattice.regrets(np.where(lattice.role <= OPENS, np.concatenate(scores)[lattice.link], -0.7))
    kept = np.zeros(len(links), np.bool_)
    kept[lattice.link[regrets < BEAM]] = True
    return links[kept], evidence


def _band(path: Links) -> tuple[Ints, Ints]:
    """For each row of the path's box, the first and last column within reach of the path."""
    box = path.box
    rows, columns = np.append(path.source.first, box.bottom), np.append(path.target.first, box.right)
    row = np.arange(box.top, box.bottom + 1)

    def entering(row: Ints) -> Ints:
        return columns[np.minimum(np.searchsorted(rows, row), len(rows) - 1)]

    def leaving(row: Ints) -> Ints:
        return columns[np.maximum(np.searchsorted(rows, row, "right") - 1, 0)]

    low = np.minimum(np.minimum(entering(row), leaving(row)) - RADIUS, entering(row - RADIUS))
    high = np.maximum(np.maximum(entering(row), leaving(row)) + RADIUS, leaving(row + RADIUS))
    return np.maximum(low, box.left), np.minimum(high, box.right)
