"""An inverted index from character n-grams to the shapes that hold them.

Shapes are numbered in order of length. A gram's slot is its hash plus the length class of the shape, so
the postings of all lengths that can match a query lie side by side, and no others are read.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from tempfile import TemporaryFile
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

Numbers = NDArray[np.uint32]
Bits = NDArray[np.uint64]


class Tier(NamedTuple):
    """The grams that queries of some lengths use. Long texts need only a sample, chosen by hash."""

    queries: range
    shapes: range  # the lengths that are indexed with these grams
    size: int
    share: float


TIERS = (
    Tier(range(16), range(32), 3, 1),
    Tier(range(16, 64), range(8, 128), 4, 1),
    Tier(range(64, 2**31), range(32, 2**31), 5, 0.5),
)
SIGNATURE_WORDS = 4

# Any large odd numbers would do.
_MULTIPLIERS = np.array(
    [0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9, 0xD6E8FEB86659FD93, 0xFF51AFD7ED558CCD],
    np.uint64,
)
_BEFORE, _AFTER = "\3" * 2, "\3" * 4  # so that a text has two grams more than letters, of any size
_CLASS_RATIO = 1.12
_CLASSES = 256
_MOST_GRAMS = 100  # counts are bytes
_CHARACTERS_PER_SLOT = 6
_BATCH_CHARACTERS = 2**18
_ONE = np.uint8(1)
_ONES = np.ones(SIGNATURE_WORDS, np.float32)


def _length_class(length: int) -> int:
    return int(math.log(length + 1, _CLASS_RATIO))


def _codes(padded: str) -> Bits:
    return np.frombuffer(padded.encode("utf-32-le", "replace"), np.uint32).astype(np.uint64)


def _hashes(codes: Bits, size: int) -> NDArray[np.int64]:
    """32 bits for the gram at each offset."""
    sums: Bits = np.correlate(codes, _MULTIPLIERS[:size])
    return (sums >> 32).view(np.int64)


class Search(NamedTuple):
    shape: str
    lengths: range
    numbers: range  # of the shapes that have those lengths
    wanted: NDArray[np.bool_] | None  # by number
    postings: int  # about how many to read
    pool: int  # about how many shapes to rank


class Grams(NamedTuple):
    starts: Numbers  # where each slot's postings begin
    postings: Numbers
    signatures: Bits  # for each shape, 256 bits that say which pairs of letters it has

    def likeliest(self, search: Search) -> list[int]:
        """Shapes by how many of the query's rarest grams they share, and how alike their signatures are."""
        codes = _codes(_BEFORE + search.shape + _AFTER)
        met = self._read(codes, search)
        counts = np.zeros(len(self.signatures), np.uint8)
        np.add.at(counts, met, _ONE)
        fewest = _fewest_shared(np.bincount(counts.take(met)).tolist(), search.pool)
        numbers = (counts[search.numbers.start : search.numbers.stop] >= fewest).nonzero()[0]
        numbers += search.numbers.start
        bits = np.zeros(64 * SIGNATURE_WORDS, np.bool_)
        bits[_hashes(codes, 2) >> 24] = True
        ours, theirs = np.packbits(bits).view(np.uint64), self.signatures.take(numbers, axis=0)
        unlike = (np.bitwise_count(theirs | ours) @ _ONES) / (np.bitwise_count(theirs & ours) @ _ONES)
        ranked: list[int] = numbers.take((unlike * unlike * unlike / counts.take(numbers)).argsort()).tolist()
        return ranked

    def _read(self, codes: Bits, search: Search) -> NDArray[np.int64]:
        length = len(search.shape)
        tier = next(tier for tier in TIERS if length in tier.queries)
        hashes = _hashes(codes, tier.size)[: length + 2]
        if tier.share < 1:
            hashes = hashes[hashes < int(tier.share * 2**32)]
        slots = hashes & len(self.starts) - _CLASSES - 1
        starts = self.starts[_length_class(search.lengths.start) :].take(slots)
        sizes = self.starts[_length_class(search.lengths.stop - 1) + 1 :].take(slots) - starts
        postings, budget, lists = self.postings, search.postings, [self.postings[:0]]
        for size, start in sorted(set(zip(sizes.tolist(), starts.tolist(), strict=True))):
            if budget < 0 or len(lists) > _MOST_GRAMS:
                break
            if size:
                lists.append(postings[start : start + size])
                budget -= size
        met: NDArray[np.int64] = np.concatenate(lists).astype(np.int64)
        return met if search.wanted is None else met[search.wanted.take(met)]


def _fewest_shared(postings_by_count: list[int], pool: int) -> int:
    """The count that about `pool` shapes reach. A shape met n times has n postings."""
    shapes = 0
    for count in range(len(postings_by_count) - 1, 0, -1):
        more = postings_by_count[count] // count
        if shapes + more >= pool:
            return count + 1 if shapes > pool // 2 and shapes + more > 2 * pool else count
        shapes += more
    return 1


def build(shapes: Sequence[str], monitor: Monitor) -> Grams:
    """Index `shapes`, which are in order of length."""
    slots = 1 << (sum(map(len, shapes)) // _CHARACTERS_PER_SLOT).bit_length()
    signatures = np.empty((len(shapes), SIGNATURE_WORDS), np.uint64)
    starts, runs = np.zeros(slots + _CLASSES, np.uint32), 0
    with TemporaryFile() as spool:  # in memory, the pairs would take twice the room of the postings
        for numbers in _batches(shapes):
            monitor.progress(tr("Indexing the memory"))
            batch = _Batch(shapes[numbers.start : numbers.stop])
            signatures[numbers] = batch.signatures()
            for tier in (tier for tier in TIERS if len(shapes[numbers.start]) in tier.shapes):
                pairs = batch.pairs(tier, slots) + numbers.start
                np.add.at(starts, (pairs >> 32) + 1, np.uint32(1))
                np.save(spool, pairs)
                runs += 1
        np.cumsum(starts, out=starts)
        spool.seek(0)
        return Grams(starts, _placed((np.load(spool) for _ in range(runs)), starts, monitor), signatures)


def _placed(runs: Iterator[NDArray[np.int64]], starts: Numbers, monitor: Monitor) -> Numbers:
    """Deal out sorted runs of pairs to their slots."""
    postings, free = np.empty(starts[-1], np.uint32), starts.copy()
    for pairs in runs:
        monitor.progress(tr("Indexing the memory"))
        slot = pairs >> 32
        firsts = np.diff(slot, prepend=-1).nonzero()[0]
        used, sizes = slot[firsts], np.diff(firsts, append=len(slot))
        postings[np.repeat(free[used] - firsts, sizes) + np.arange(len(slot))] = pairs.astype(np.uint32)
        free[used] += sizes.astype(np.uint32)
    return postings


def _batches(shapes: Sequence[str]) -> Iterator[range]:
    """Runs of shapes that belong to the same tiers and are of similar length."""
    limits = [limit for tier in TIERS for limit in (tier.shapes.start, tier.shapes.stop)]
    start = 0
    while start < len(shapes):
        length = len(shapes[start])
        too_long = min(2 * length + 1, *(limit for limit in limits if limit > length))
        stop = min(start + _BATCH_CHARACTERS // (length + 8) + 1, bisect_left(shapes, too_long, key=len))
        yield range(start, stop)
        start = stop


class _Batch:
    """Many shapes as one text, to hash them all at once."""

    def __init__(self, shapes: Sequence[str]) -> None:
        sizes = np.array([len(_BEFORE) + len(shape) + len(_AFTER) for shape in shapes])
        self._codes = _codes("".join([_BEFORE + shape + _AFTER for shape in shapes]) + _AFTER)
        self._owners = np.repeat(np.arange(len(shapes)), sizes)
        self._inside = np.arange(len(self._owners)) < np.repeat(sizes.cumsum() - len(_AFTER), sizes)
        self._classes = np.array([_length_class(len(shape)) for shape in shapes])

    def signatures(self) -> Bits:
        bits = np.zeros((len(self._classes), 64 * SIGNATURE_WORDS), np.bool_)
        bits[self._owners, _hashes(self._codes, 2)[: len(self._owners)] >> 24] = True
        return np.packbits(bits, axis=1).view(np.uint64)

    def pairs(self, tier: Tier, slots: int) -> NDArray[np.int64]:
        """Each distinct gram of each shape as one number: its slot above, the shape's place below."""
        hashes = _hashes(self._codes, tier.size)[: len(self._owners)]
        kept = self._inside & (hashes < int(tier.share * 2**32))
        owners = self._owners[kept]
        pairs = ((hashes[kept] & slots - 1) + self._classes[owners]) << 32 | owners
        pairs.sort()
        return np.concatenate((pairs[:1], pairs[1:][pairs[1:] != pairs[:-1]]))
