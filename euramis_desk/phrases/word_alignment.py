"""Word alignment in both directions, trained to agree (Liang, Taskar and Klein 2006), and grow-diag-final."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from euramis_desk.lexical.arrays import Flags, Floats, Ints, sums, tally
from euramis_desk.phrases.hmm import first_posteriors, posteriors

FIRST_ROUNDS, ROUNDS = 3, 6
FLOOR = 1e-7

_BATCH_CELLS = 150_000
_PART_CELLS = 50_000_000  # a larger memory is aligned in parts, which bounds the room needed
_SAME_STEM, _SMOOTHING, _LEAST_POSTERIOR = 1.0, 0.5, 0.05
_NEIGHBOURS = ((-1, 0), (0, -1), (1, 0), (0, 1), (-1, -1), (-1, 1), (1, -1), (1, 1))


class Text(NamedTuple):
    """One language's sentences. Both languages number their stems alike; 0 stands between sentences."""

    stems: Ints
    starts: Ints

    @property
    def sizes(self) -> Ints:
        return np.diff(self.starts) - 1

    def padded(self, sentences: Ints) -> Ints:
        """A row for each sentence, beginning with its boundary."""
        starts = self.starts[sentences, None]
        ends = self.starts[sentences + 1, None] - 1
        return self.stems[np.minimum(starts - 1 + np.arange((ends - starts).max() + 1), ends)]


class _Batch:
    """Sentence pairs of like size. `cells` run over target token, sentence and source token."""

    def __init__(self, source: Text, target: Text, sentences: Ints) -> None:
        self.sentences = sentences
        self.source, self.target = source.padded(sentences).T, target.padded(sentences).T
        self.sizes = np.count_nonzero(self.source, axis=0), np.count_nonzero(self.target, axis=0)
        left, right = self.source.T[None].astype(np.int64), self.target[:, :, None]
        keys = np.where((left > 0) & (right > 0), left << 32 | right, 0)
        self.pairs, cells = np.unique(keys, return_inverse=True)
        self.cells = cells.reshape(keys.shape).astype(np.min_scalar_type(len(self.pairs)))


class _Direction:
    """How likely each stem is to produce another, and to be produced by none."""

    def __init__(self, producers: Ints, stems: int) -> None:
        self._producers = producers
        self.empty_counts = np.ones(stems)

    def estimate(self, counts: Floats) -> None:
        totals = sums(self._producers, counts, len(self.empty_counts)) + _SMOOTHING
        self.emission = (counts / totals[self._producers] + FLOOR).astype(np.float32)
        self.empty = (self.empty_counts / self.empty_counts[1:].sum() + FLOOR).astype(np.float32)
        self.emission[0], self.empty[0] = 0, 1
        self.empty_counts = np.full(len(self.empty), 0.01)

    def expect(
        self, batch: _Batch, cells: Ints, observed: Ints, sizes: tuple[Ints, Ints], first: bool
    ) -> Floats:
        given = self.emission[batch.pairs].take(cells), self.empty[observed]
        linked = first_posteriors(*given, *sizes) if first else posteriors(*given, sizes[0])
        np.add.at(
            self.empty_counts, observed.ravel(), (1.0 - linked.sum(axis=2, dtype=float)).clip(0).ravel()
        )
        return linked


def align_words(source: Text, target: Text, progress: Callable[[float], None]) -> tuple[Ints, Ints]:
    """The positions of the linked tokens, in the order of the source."""
    cells = np.cumsum((source.sizes + 1) * (target.sizes + 1))
    count = int(cells[-1]) // _PART_CELLS + 1
    parts = np.split(np.arange(len(cells)), cells.searchsorted(np.arange(1, count) * cells[-1] / count))
    found = []
    for number, part in enumerate(parts):
        batches = [_Batch(source, target, sentences) for sentences in _batches(source, target, part)]
        for done, batch, both in _training(batches):
            progress((number + done) / count)
            if both:
                sentence, left, right = grow_diag_final(*both).nonzero()
                sentence = batch.sentences[sentence]
                found.append((source.starts[sentence] + left - 1, target.starts[sentence] + right - 1))
    left, right = map(np.concatenate, zip(*found, strict=True))
    order = np.lexsort((right, left))
    return left[order], right[order]


def _batches(source: Text, target: Text, part: Ints) -> Iterator[Ints]:
    left, right = source.sizes[part] + 1, target.sizes[part] + 1
    shapes = (4 * np.log(left)).astype(int) * 100 + (4 * np.log(right)).astype(int)
    for shape in np.unique(shapes):
        alike = shapes == shape
        count = np.count_nonzero(alike)
        cells = count * left[alike].max() * right[alike].max()
        yield from np.array_split(part[alike], min(count, cells // _BATCH_CELLS + 1))


def _training(batches: list[_Batch]) -> Iterator[tuple[float, _Batch, tuple[Flags, Flags] | None]]:
    """Expectation maximization. The last round gives each batch's links in the two directions."""
    pairs, _ = tally(np.concatenate([batch.pairs for batch in batches]))
    for batch in batches:
        batch.pairs = pairs.searchsorted(batch.pairs).astype(np.int32)
    left, right = pairs >> 32, pairs & 0xFFFFFFFF
    stems = int(max(left.max(), right.max())) + 1
    direct, inverse = _Direction(left, stems), _Direction(right, stems)
    counts = np.full(len(pairs), 0.01)
    for turn in range(ROUNDS + 1):
        counts[left == right] += _SAME_STEM
        direct.estimate(counts)
        inverse.estimate(counts)
        counts[:] = 0
        for number, batch in enumerate(batches):
            first = turn < FIRST_ROUNDS
            forth = direct.expect(batch, batch.cells, batch.target, batch.sizes, first)
            back = inverse.expect(batch, batch.cells.T, batch.source, batch.sizes[::-1], first)
            counts[batch.pairs] += sums(batch.cells.ravel(), (forth * back.T).ravel(), len(batch.pairs))
            both = directed_links(forth, back) if turn == ROUNDS else None
            yield (turn + number / len(batches)) / (ROUNDS + 1), batch, both


def directed_links(forth: Floats, back: Floats) -> tuple[Flags, Flags]:
    """Each token's likeliest partner in either direction, by sentence, source token and target token."""

    def likeliest(linked: Floats) -> Flags:
        is_best: Flags = np.arange(linked.shape[2]) == linked.argmax(axis=2)[:, :, None]
        return is_best & (linked > _LEAST_POSTERIOR)

    return likeliest(forth).transpose(1, 2, 0), likeliest(back).transpose(1, 0, 2)


def grow_diag_final(forth: Flags, back: Flags) -> Flags:
    """Start from the links of both directions, and add those of one that give a word its first link.

    Neighbours of accepted links come first (Koehn, Och and Marcu 2003).
    """
    framed = np.pad(forth & back, ((0, 0), (1, 1), (1, 1)))
    links = framed[:, 1:-1, 1:-1]
    free_left, free_right = (np.asarray(~links.any(axis=axis)) for axis in (2, 1))
    sentence, left, right = (forth ^ back).nonzero()

    def add(offered: Flags) -> bool:
        new = offered & (free_left[sentence, left] | free_right[sentence, right])
        links[sentence[new], left[new], right[new]] = True
        free_left[sentence[new], left[new]] = free_right[sentence[new], right[new]] = False
        return bool(new.any())

    while sum(add(framed[sentence, left + 1 + down, right + 1 + across]) for down, across in _NEIGHBOURS):
        pass
    for direction in (forth, back):
        add(direction[sentence, left, right])
    return links
