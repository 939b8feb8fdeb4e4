"""One memory under one profile: which of its units are worth reading for a query."""

from collections.abc import Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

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
from euramis_desk.monitor import SILENT, Monitor

_ROUTES = {
    Direction.SAME: {Route.DIRECT.name},
    Direction.EITHER: {Route.DIRECT.name, Route.REVERSE.name},
    Direction.ANY: {route.name for route in Route},
}


class Found(NamedTuple):
    record: Record
    view: View
    penalty: int
    memory: Memory


class Terms(NamedTuple):
    """How the profile treats one part of the index."""

    seen: int  # the part's size when they were worked out
    penalties: NDArray[np.int64] | None = None  # by facet; None where all are accepted as they are
    selection: Selection | None = None


class Searcher:
    def __init__(self, memory: Memory, analyzer: Analyzer, profile: Profile) -> None:
        self.memory, self._analyzer, self._profile = memory, analyzer, profile
        self._origin_penalties = {
            name: points for name, points in profile.penalties.items() if not memory.is_named(name)
        }
        self._own_penalty = sum(profile.penalties.values()) - sum(self._origin_penalties.values())
        self._state: tuple[Head, Index] | None = None
        self._terms: WeakKeyDictionary[Part, Terms] = WeakKeyDictionary()

    def prepare(self, monitor: Monitor = SILENT) -> Index:
        """Follow the memory's changes."""
        head, state = self.memory.store.head(), self._state
        if state is None or state[0] != head:
            if state and state[0].directional != head.directional:
                self._terms = WeakKeyDictionary()
            self._state = state = (head, self.memory.index(*self._analyzer.pair, self._analyzer.keys))
        with state[1].lock:
            state[1].refresh(head, monitor)
        return state[1]

    def read(self, unit_id: int) -> Found | None:
        """A unit as it now stands, and its penalty, if the profile accepts it."""
        record = self.memory.get(unit_id)
        view = self._analyzer.pair.view(record.unit) if record else None
        if record is None or view is None:
            return None
        penalty = self._penalty(self._analyzer.facet(record, view))
        view = view if self._is_directional else view._replace(route=Route.DIRECT)
        return Found(record, view, penalty, self.memory) if penalty < BARRED else None

    def groups(self, query: Query) -> list[Group]:
        """The shapes that may match, newer units first."""
        index = self.prepare()
        probes = query.probes(self._profile.threshold, self._profile.limit)
        found = []
        with index.lock:
            for part in reversed(index.parts):
                terms = self._terms_of(part)
                near = sorted(one for probe in probes for one in part.near(probe, terms.selection))
                ceilings = {number: ceiling for ceiling, number in near}
                found += [
                    Group(ceiling, part.members(number), part.sides[0], terms.penalties)
                    for number, ceiling in ceilings.items()
                ]
        return found

    def holding(self, side: int, text: str) -> Iterator[tuple[str, int]]:
        """The searchable lines that hold `text`, each with its unit's id."""
        index = self.prepare()
        with index.lock:
            parts = index.parts
        for part in reversed(parts):
            for line in part.sides[side].holding(text):
                yield part.sides[side].take([line])[0], part.units[line]

    @property
    def _is_directional(self) -> bool:
        return self._state is None or self._state[0].directional

    @property
    def _routes(self) -> set[str]:
        return _ROUTES[self._profile.direction if self._is_directional else Direction.ANY]

    def _penalty(self, facet: Facet) -> int:
        origin, route, *values = facet
        wanted = self._profile.filter
        if route not in self._routes or (
            wanted and not wanted.accepts(dict(zip(self._analyzer.keys, values, strict=True)))
        ):
            return BARRED
        return self._own_penalty + self._origin_penalties.get(origin, 0)

    def _terms_of(self, part: Part) -> Terms:
        terms = self._terms.get(part)
        if terms is None or terms.seen != part.seen:
            terms = self._terms[part] = self._new_terms(part)
        return terms

    def _new_terms(self, part: Part) -> Terms:
        if not (self._profile.filter or self._profile.penalties) and self._routes.issuperset(part.routes):
            return Terms(part.seen)
        penalties = np.array([self._penalty(facet) for facet in part.facets], np.int64)
        accepted = penalties <= 100 - self._profile.threshold
        penalties[~accepted] = BARRED
        if isinstance(part, Shard) and not accepted.all():
            return Terms(part.seen, penalties, part.select(accepted))
        return Terms(part.seen, penalties)
