"""The few links near a path that deserve a close look, found by a cheap score of all that lie in a band."""

from collections.abc import Iterator

import numpy as np

from euramis_desk.align.evidence import Evidence
from euramis_desk.align.lattice import OPENS, Lattice
from euramis_desk.align.lengths import LONGEST, RunLengths
from euramis_desk.align.links import Links
from euramis_desk.align.model import Features, Model, weighed
from euramis_desk.lexical.arrays import Flags, Floats, Ints, moving_mean, offsets, spread, sums

_RADIUS = 3  # sentences
_CALM = 7  # links
_SURE = 0.9
_BEAM = 15.0  # how far behind the best path a candidate's may fall
_MOST_CELLS = 100  # pairs of sentences in all candidates, for each link of the path
_HOPELESS = -16.0
_WORD_WEIGHT = 0.3
_MISS_WEIGHT = 0.2
_DILUTION = 0.3  # more sentences share more words by chance
_GAP_STEP = -0.7


def candidates(path: Links, model: Model, beam: float = _BEAM) -> tuple[Links, Evidence]:
    """Links that lead through the box of `path`, and the matches of words among them."""
    band = _Band(path)
    box = path.box
    evidence = Evidence(
        model.lexicon,
        box.top,
        np.maximum(band.low[:-1] - 1, box.left),
        np.minimum(band.high[1:] + 1, box.right),
    )
    parts, scores = zip(*_pairs(band, model, evidence), *_gaps(band, model), strict=True)
    links = Links.chained(parts)
    lattice = Lattice(links)
    regrets = lattice.regrets(
        np.where(lattice.role <= OPENS, np.concatenate(scores)[lattice.link], _GAP_STEP)
    )
    regret = np.full(len(links), np.inf)
    np.minimum.at(regret, lattice.link, regrets)
    # Where nothing is clear, as between unrelated texts, the beam narrows so that the work stays bounded.
    near = np.flatnonzero(regret < beam)
    near = near[np.argsort(regret[near])]
    work = np.cumsum(links.source.size[near] * links.target.size[near])
    limit = regret[near.take(np.searchsorted(work, _MOST_CELLS * (len(path) + 100)), mode="clip")]
    # The path stays in the running: the cheap score overrates joining neighbours that share many words.
    return Links.chained([links[regret <= limit + 1e-6], path]).distinct(), evidence


def _radii(path: Links) -> Ints:
    """How far from each link to search: amid sure pairs of single sentences, only next to it."""
    is_plain = (path.source.size * path.target.size == 1) & (path.confidence > _SURE)
    return np.where(moving_mean(1.0 * is_plain, _CALM) == 1, 1, _RADIUS)


class _Band:
    """The places within reach of a path. Rows count from the top of its box."""

    def __init__(self, path: Links) -> None:
        self.box = box = path.box
        rows, columns = np.append(path.source.first, box.bottom), np.append(path.target.first, box.right)
        row = np.arange(box.top, box.bottom + 1)

        def entering(row: Ints) -> Ints:
            return columns.take(np.searchsorted(rows, row), mode="clip")

        def leaving(row: Ints) -> Ints:
            return columns.take(np.searchsorted(rows, row, "right") - 1, mode="clip")

        radius = _radii(path).take(np.searchsorted(rows, row), mode="clip")
        low = np.minimum(np.minimum(entering(row), leaving(row)) - radius, entering(row - radius))
        high = np.maximum(np.maximum(entering(row), leaving(row)) + radius, leaving(row + radius))
        low, high = np.minimum.accumulate(low[::-1])[::-1], np.maximum.accumulate(high)  # never turn back
        self.low, self.high = np.maximum(low, box.left), np.minimum(high, box.right)
        self.row, self.column = spread(self.low, self.high - self.low + 1)

    def reach(self, down: int) -> tuple[Ints, Ints]:
        """From each place, the least and most steps across that stay in the band after going `down`."""
        high = np.append(self.high, [-1] * down)
        return self.low.take(self.row + down, mode="clip") - self.column, high[self.row + down] - self.column

    def links(self, chosen: Flags, down: int, across: int) -> Links:
        rows, columns = self.row[chosen] + self.box.top, self.column[chosen]
        return Links.of(rows, np.full(len(rows), down), columns, np.full(len(rows), across))

    def cells(self, evidence: Evidence) -> tuple[Floats, Ints]:
        """The rough gain of each two sentences, found at its row's base plus its column; and those bases."""
        # Rows are padded, so that every link from a place in the band finds all its cells.
        rows = np.arange(len(self.low) + LONGEST)
        low = self.low.take(rows - LONGEST, mode="clip") - 1
        starts = offsets(self.high.take(rows + 1, mode="clip") + LONGEST + 1 - low)
        base = starts[:-1] - low
        cell = base[evidence.row - self.box.top] + evidence.column
        return sums(cell, evidence.rough_gains(), starts[-1]).astype(np.float32), base


def _pairs(band: _Band, model: Model, evidence: Evidence) -> Iterator[tuple[Links, Floats]]:
    lengths, lexicon = model.lengths, model.lexicon
    roots, alone = _runs(band.row + band.box.top, lengths.source, lexicon.forward.misses, model.joins[0])
    target_roots, target_alone = _runs(band.column, lengths.target, lexicon.backward.misses, model.joins[1])
    cells, base = band.cells(evidence)
    shared = np.zeros((LONGEST + 1, len(band.row)), np.float32)  # by size across, for the size down so far
    for down in range(1, LONGEST + 1):
        cell, last_row = base[band.row + down - 1] + band.column, np.zeros(len(band.row), np.float32)
        least, most = band.reach(down)
        for across in range(1, LONGEST + 2 - down):
            last_row += cells[across - 1 :][cell]
            shared[across] += last_row
            score = lengths.fit(roots[down], target_roots[across]) + alone[down] + target_alone[across]
            score += _WORD_WEIGHT * (down * across) ** -_DILUTION * shared[across]
            score += float(model.shapes[down, across])
            chosen = (score > _HOPELESS) & (least <= across) & (across <= most)
            yield band.links(chosen, down, across), score[chosen]


def _runs(firsts: Ints, lengths: RunLengths, misses: Floats, joins: Features) -> tuple[Floats, Floats]:
    """By size, for the runs from `firsts`: the root length, and their own part of a link's score."""
    first = np.arange(firsts.min(), firsts.max() + 1)
    stop = np.minimum(first + np.arange(LONGEST + 1)[:, None], first[-1])
    joined = weighed({name: values[stop - 1] - values[first] for name, values in joins.items()})
    score = lengths.surprise[:, first] + _MISS_WEIGHT * (misses[stop] - misses[first]) + joined
    return lengths.root.take(firsts, axis=1), score.astype(np.float32).take(firsts - first[0], axis=1)


def _gaps(band: _Band, model: Model) -> Iterator[tuple[Links, Floats]]:
    for down, across in ((1, 0), (0, 1)):
        least, most = band.reach(down)
        links = band.links((least <= across) & (across <= most), down, across)
        yield links, np.full(len(links), model.shapes[down, across], np.float32)
