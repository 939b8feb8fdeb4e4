"""One memory under one profile: which of its units are worth reading for a query."""

from collections.abc import Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from euramis_desk.formats.units import MACHINE
from euramis_desk.memory.entries import Analyzer, Facet
from euramis_desk.memory.group import BARRED, Group
from euramis_desk.memory.index import Index, Part
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.pair import Route, View
from euramis_desk.memory.profile import Direction, Profile
from euramis_desk.memory.query import Query
from euramis_desk.memory.records import Record
from euramis_desk.memory.shard import Selection, Shard
from euramis_desk.memory.store import Head
from euramis_desk.monitor import SILENT, Monitor, in_turn
from euramis_desk.words import tr

MACHINE_PENALTY = 15

Holding = Iterator[tuple[str, str, int]]  # a searchable line, that of the other side, and their unit's id

_STRETCHES, _SHORTEST_STRETCH = 32, 200
_ROUTES = {
    Direction.SAME: {Route.DIRECT.name},
    Direction.EITHER: {Route.DIRECT.name, Route.REVERSE.name},
    Direction.ANY: {route.name for route in Route},
}


class Found(NamedTuple):
    record: Record
    view: View
    route: Route  # as it counts in this memory
    penalty: int
    memory: Memory


class Treatment(NamedTuple):
    """How the profile treats one part of the index."""

    penalties: NDArray[np.int64] | None = None  # by facet; None where all are accepted as they are
    selection: Selection | None = None


# A treatment takes a pass over a whole shard, so it outlives the look-up that first needed it.
_TREATMENTS: WeakKeyDictionary[Part, dict[str, Treatment]] = WeakKeyDictionary()
_KEPT_TREATMENTS = 4


class Searcher:
    def __init__(self, memory: Memory, analyzer: Analyzer, profile: Profile) -> None:
        self.memory, self._analyzer, self._profile = memory, analyzer, profile
        self._origin_penalties = {
            name: points for name, points in profile.penalties.items() if not memory.is_named(name)
        }
        self._own_penalty = sum(profile.penalties.values()) - sum(self._origin_penalties.values())
        self._state: tuple[Head, Index] | None = None

    def prepare(self, monitor: Monitor = SILENT) -> Index:
        """Follow the memory's changes."""
        head, state = self.memory.store.head(), self._state
        if state is None or state[0] != head:
            self._state = state = (head, self.memory.index(*self._analyzer.pair, self._analyzer.keys))
        with in_turn(state[1].lock, tr("Indexing the memory"), monitor):
            state[1].refresh(head, monitor)
        return state[1]

    def read(self, unit_id: int) -> Found | None:
        """A unit as it now stands, and its penalty, if the profile accepts it."""
        record = self.memory.get(unit_id)
        view = self._analyzer.pair.view(record.unit) if record else None
        if record is None or view is None:
            return None
        penalty = self._penalty(self._analyzer.facet(record, view))
        route = view.route if self._is_directional else Route.DIRECT
        return Found(record, view, route, penalty, self.memory) if penalty < BARRED else None

    def groups(self, query: Query) -> list[Group]:
        """The shapes that may match, newer units first."""
        index = self.prepare()
        probes = query.probes(self._profile.threshold, self._profile.limit)
        found = []
        with index.lock:
            for part in reversed(index.parts):
                treatment = self._treatment_of(part)
                near = sorted(one for probe in probes for one in part.near(probe, treatment.selection))
                ceilings = {number: ceiling for ceiling, number in near}
                found += [
                    Group(ceiling, part.members(number), part.sides[0], treatment.penalties)
                    for number, ceiling in ceilings.items()
                ]
        return found

    def holding(self, side: int, text: str) -> list[Holding]:
        """For each stretch of the memory, the searchable lines that hold `text` and pass the profile."""
        index = self.prepare()
        with index.lock:  # the recent units may grow afterwards
            parts = [(part, self._treatment_of(part), len(part.units)) for part in reversed(index.parts)]
        return [
            _holding(part, side, text, lines, treatment)
            for part, treatment, count in parts
            for lines in _stretches(count)
        ]

    @property
    def _is_directional(self) -> bool:
        return self._state is None or self._state[0].directional

    @property
    def _routes(self) -> set[str]:
        return _ROUTES[self._profile.direction if self._is_directional else Direction.ANY]

    def _penalty(self, facet: Facet) -> int:
        origin, route, *values = facet
        wanted = self._profile.filter
        if route.removesuffix(MACHINE) not in self._routes or (
            wanted and not wanted.accepts(dict(zip(self._analyzer.keys, values, strict=True)))
        ):
            return BARRED
        return (
            self._own_penalty
            + self._origin_penalties.get(origin, 0)
            + MACHINE_PENALTY * route.endswith(MACHINE)
        )

    def _treatment_of(self, part: Part) -> Treatment:
        wanted, penalties = self._profile.filter, self._profile.penalties
        if not (wanted or penalties) and self._routes.issuperset(part.routes):
            return Treatment()
        key = repr((wanted, penalties, self._profile.threshold, sorted(self._routes), part.seen))
        kept = _TREATMENTS.setdefault(part, {})
        if key not in kept:
            if len(kept) >= _KEPT_TREATMENTS:
                kept.clear()
            kept[key] = self._new_treatment(part)
        return kept[key]

    def _new_treatment(self, part: Part) -> Treatment:
        penalties = np.array([self._penalty(facet) for facet in part.facets], np.int64)
        accepted = penalties <= 100 - self._profile.threshold
        if isinstance(part, Shard) and not accepted.all():
            return Treatment(penalties, part.select(accepted))
        return Treatment(penalties)


def _stretches(count: int) -> list[range]:
    size = max(_SHORTEST_STRETCH, count // _STRETCHES + 1)
    return [range(start, min(start + size, count)) for start in range(0, count, size)]


def _holding(part: Part, side: int, text: str, lines: range, treatment: Treatment) -> Holding:
    for line in part.sides[side].holding(text, lines):
        if treatment.penalties is None or treatment.penalties[part.unit_facets[line]] < BARRED:
            yield part.sides[side].take([line])[0], part.sides[1 - side].take([line])[0], part.units[line]
