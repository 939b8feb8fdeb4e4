"""A part of the index that is on disk and never changes."""

import json
import math
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from euramis_desk.memory import cache_file, grams
from euramis_desk.memory.entries import Entries, Facet, Member
from euramis_desk.memory.grams import Grams, Numbers, Search
from euramis_desk.memory.lines import GrowingLines, Lines
from euramis_desk.memory.probe import Near, Probe
from euramis_desk.memory.records import checksum
from euramis_desk.memory.store import Cursor
from euramis_desk.monitor import Monitor

_SCANNED = 400  # so few shapes are all compared
_SCANNED_IF_SELECTED = 4000
_POSTINGS, _POOL, _FIRST_ROUND = 9000, 600, 32
_THOROUGH_BELOW = 70


class Selection:
    """The shapes of a shard that have a member of an accepted facet."""

    def __init__(self, mask: NDArray[np.bool_]) -> None:
        self.mask, self.numbers = mask, mask.nonzero()[0]


class Shard:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.file = file = cache_file.CacheFile(path)
        self.start, self.end = Cursor(*file.facts["start"]), Cursor(*file.facts["end"])
        self.seen: int = file.facts["seen"]
        self.retired: int = file.facts["retired"]
        self.is_full: bool = file.facts["full"]
        self.routes: list[str] = file.facts["routes"]
        self.units, self.unit_facets = file.array("units").data, file.array("unit facets").data
        self.sides = (self._lines("source"), self._lines("target"))
        self._shapes = self._lines("shape")
        self._keys: NDArray[np.uint64] = file.array("keys")
        signatures = file.array("signatures").reshape(-1, grams.SIGNATURE_WORDS)
        self._grams = Grams(file.array("slots"), file.array("postings"), signatures)
        self._members: Numbers = file.array("members").reshape(-1, len(Member._fields))
        self._groups: Numbers = file.array("groups")

    @cached_property
    def facets(self) -> list[Facet]:
        return [tuple(facet) for facet in json.loads(self.file.array("facets").tobytes())]

    def members(self, number: int) -> Numbers:
        return self._members[self._groups[number] : self._groups[number + 1]]

    def select(self, accepted: NDArray[np.bool_]) -> Selection:
        members = accepted[self._members[:, Member._fields.index("facet")]]
        return Selection(np.logical_or.reduceat(members, self._groups[:-1]))

    def near(self, probe: Probe, selection: Selection | None) -> list[Near]:
        """The shapes that may match, as far as their rarer grams give them away."""
        key = _key(probe.shape)
        limits = np.array([probe.lengths.start << 32, probe.lengths.stop << 32, key, key + 1], np.uint64)
        first, stop, twin, after_twin = self._keys.searchsorted(limits).tolist()
        twins = list(range(twin, after_twin))
        if probe.threshold == 100:
            return self._compare(probe, twins)
        chosen: Sequence[int] | NDArray[np.intp] = range(first, stop)
        if selection:
            chosen = selection.numbers[slice(*selection.numbers.searchsorted([first, stop]))]
        if len(chosen) <= (_SCANNED_IF_SELECTED if selection else _SCANNED):
            return self._compare(probe, list(map(int, chosen)))
        effort = _effort(probe)
        # The rarer the selected shapes, the more postings it takes to meet as many.
        postings = int(_POSTINGS * effort * (stop - first) / len(chosen))
        mask, pool = selection.mask if selection else None, int(_POOL * effort)
        search = Search(probe.shape, probe.lengths, range(first, stop), mask, postings, pool)
        return self._in_rounds(probe, twins + self._grams.likeliest(search), int(_FIRST_ROUND * effort))

    def _in_rounds(self, probe: Probe, order: list[int], count: int) -> list[Near]:
        """Compare the likeliest shapes, and go on for as long as the less likely still hold good ones."""
        batch = order[:count]
        found = set(self._compare(probe, batch))
        while found and count < len(order):
            best = {number for _, number in sorted(found, reverse=True)[: probe.limit]}
            if best.isdisjoint(batch[len(batch) // 3 :]):
                break
            batch = order[count : 3 * count]
            found.update(self._compare(probe, batch))
            count *= 3
        return list(found)

    def _compare(self, probe: Probe, numbers: list[int]) -> list[Near]:
        return probe.near(self._shapes.take(numbers), numbers)

    def _lines(self, name: str) -> Lines:
        return Lines(self.file.data, self.file.array(f"{name} starts").data, self.file.offset(name))


def _effort(probe: Probe) -> float:
    """Poor matches share few grams with the query, and many matches need many candidates."""
    return max(math.pow(2, min(3, max(0, _THOROUGH_BELOW - probe.threshold) / 8)), probe.limit / 8)


def _key(shape: str) -> int:
    return len(shape) << 32 | checksum(shape)


def write_shard(path: Path, entries: Entries, facts: dict[str, int], monitor: Monitor) -> None:
    shapes = list(entries.shapes)
    keys = np.fromiter(map(_key, shapes), np.uint64, len(shapes))
    order = keys.argsort()
    shapes = [shapes[number] for number in order]
    lines = GrowingLines()
    for shape in shapes:
        lines.append(shape)
    slots, postings, signatures = grams.build(shapes, monitor)
    owners = order.argsort()[np.asarray(entries.owners)][::-1]  # reversed, so that newer members come first
    members = np.asarray(entries.fields).reshape(-1, len(Member._fields))[::-1]
    arrays = {
        "keys": keys[order],
        "signatures": signatures,
        "slots": slots,
        "postings": postings,
        "members": members[owners.argsort(kind="stable")],
        "groups": np.concatenate(([0], np.bincount(owners).cumsum())).astype(np.uint32),
        "units": np.asarray(entries.units),
        "unit facets": np.asarray(entries.unit_facets),
        "facets": np.frombuffer(json.dumps(entries.facets).encode(), np.uint8),
    }
    for name, block in zip(("shape", "source", "target"), (lines, *entries.sides), strict=True):
        arrays |= {name: np.asarray(block.block), f"{name} starts": np.asarray(block.starts)}
    extent = {"start": entries.start, "end": entries.end, "seen": entries.seen, "routes": entries.routes}
    cache_file.write(path, {**facts, **extent}, arrays)
