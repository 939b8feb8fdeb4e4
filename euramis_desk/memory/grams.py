"""An inverted index from character n-grams to the shapes that hold them.

Shapes are numbered in order of length. A gram's slot is its hash plus the length class of the shape, so
the postings of all lengths that can match a query lie side by side, and no others are read.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from euramis_desk.monitor import Monitor

Numbers = NDArray[np.uint32]


class Tier(NamedTuple):
    """The grams that queries of some lengths use. Long texts need only a sample, chosen by hash."""

    queries: range
    shapes: range  # the lengths that are indexed with these grams
    size: int
    share: float


TIERS = (
    Tier(range(20), range(40), 3, 1),
    Tier(range(20, 64), range(10, 128), 5, 1),
    Tier(range(64, 2**31), range(32, 2**31), 6, 0.4),
)

_MULTIPLIERS = np.array(
    [
        *(0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9, 0xD6E8FEB86659FD93),
        *(0xFF51AFD7ED558CCD, 0xC4CEB9FE1A85EC53, 0xBF58476D1CE4E5B9, 0x94D049BB133111EB),
    ],
    np.uint64,
)
_PADDING = "\3\3"
_CLASS_RATIO = 1.12
_CLASSES = 256
_POSTINGS_PER_SLOT = 4
_BATCH_CHARACTERS = 2**19
_BATCH_POSTINGS = 2**21


def _length_class(length: int) -> int:
    return int(math.log(length + 1, _CLASS_RATIO))


def _hashes(text: str, size: int) -> NDArray[np.uint64]:
    codes = np.frombuffer(text.encode("utf-32-le", "replace"), np.uint32)
    sums: NDArray[np.uint64] = np.correlate(codes, _MULTIPLIERS[:size])
    return sums >> 32


def _sampled(hashes: NDArray[np.uint64], share: float) -> NDArray[np.bool_]:
    return hashes < int(share * 2**32)


class Grams(NamedTuple):
    starts: Numbers  # where each slot's postings begin
    postings: Numbers

    def rank(
        self, shape: str, lengths: range, budget: int, wanted: NDArray[np.bool_] | None
    ) -> tuple[Numbers, NDArray[np.intp], bool]:
        """Read the rarest grams of `shape`, up to about `budget` postings.

        Return the shapes met, how many grams each shares, and whether all grams were read.
        """
        tier = next(tier for tier in TIERS if len(shape) in tier.queries)
        hashes = _hashes(_PADDING + shape + _PADDING * 2, tier.size)[: len(shape) + 2]
        if tier.share < 1:
            hashes = hashes[_sampled(hashes, tier.share)]
        slots = (hashes & len(self.starts) - _CLASSES - 1).view(np.int64)
        starts = self.starts[_length_class(lengths.start) :].take(slots)
        ends = self.starts[_length_class(lengths.stop - 1) + 1 :].take(slots)
        postings, lists, whole = self.postings, [self.postings[:0]], True
        for size, start in sorted(set(zip((ends - starts).tolist(), starts.tolist(), strict=True))):
            if budget < 0:
                whole = False
                break
            if size:
                lists.append(postings[start : start + size])
                budget -= size
        met = np.concatenate(lists)
        if wanted is not None:
            met = met[wanted.take(met)]
        met.sort()
        edges = np.ones(len(met) + 1, np.bool_)
        np.not_equal(met[1:], met[:-1], out=edges[1:-1])
        runs = edges.nonzero()[0]
        return met.take(runs[:-1]), runs[1:] - runs[:-1], whole


def build(shapes: Sequence[str], monitor: Monitor) -> Grams:
    """Index `shapes`, which are in order of length."""
    expected = sum(map(len, shapes)) * 3 // 4
    slots = 1 << (expected // _POSTINGS_PER_SLOT).bit_length()
    packed = bytearray()  # grows in place, where joining arrays would need twice the memory
    for tier in TIERS:
        for batch in _batches(shapes, tier.shapes):
            monitor.progress("Indexing")
            packed += _packed(shapes, batch, tier, slots).data
    pairs = np.frombuffer(packed, np.uint64)
    pairs.sort()
    starts, postings = np.zeros(slots + _CLASSES, np.uint32), pairs.view(np.uint32)[: len(pairs)]
    for at in range(0, len(pairs), _BATCH_POSTINGS):
        batch_pairs = pairs[at : at + _BATCH_POSTINGS]
        slot = (batch_pairs >> 32).view(np.int64)
        counts = np.bincount(slot - slot[0]).astype(np.uint32)
        starts[slot[0] + 1 : slot[-1] + 2] += counts
        postings[at : at + len(slot)] = batch_pairs.astype(np.uint32)
    return Grams(np.cumsum(starts, out=starts), postings)


def _batches(shapes: Sequence[str], lengths: range) -> Iterator[range]:
    start, stop = (bisect_left(shapes, length, key=len) for length in (lengths.start, lengths.stop))
    while start < stop:
        count = _BATCH_CHARACTERS // (len(shapes[start]) + 8) + 1
        similar = bisect_left(shapes, 2 * len(shapes[start]) + 1, key=len)
        batch = range(start, min(stop, start + count, similar))
        yield batch
        start = batch.stop


def _packed(shapes: Sequence[str], batch: range, tier: Tier, slots: int) -> NDArray[np.uint64]:
    """Each distinct gram of each shape as one number: its slot above, the shape's number below."""
    texts = shapes[batch.start : batch.stop]
    lengths = np.array([len(text) for text in texts])
    padded = lengths + 3 * len(_PADDING)
    hashes = _hashes("".join([_PADDING + text + _PADDING * 2 for text in texts]) + _PADDING * 4, tier.size)
    hashes = hashes[: padded.sum()]
    inside = np.arange(len(hashes)) < np.repeat(padded.cumsum() - 2 * len(_PADDING), padded)
    kept = inside & _sampled(hashes, tier.share)
    owners = np.repeat(np.arange(len(texts), dtype=np.uint64), padded)[kept]
    classes = np.array([_length_class(len(text)) for text in texts], np.uint64)
    pairs = ((hashes[kept] & slots - 1) + classes[owners]) << 32 | owners + batch.start
    pairs.sort()
    return np.concatenate((pairs[:1], pairs[1:][pairs[1:] != pairs[:-1]]))
