"""One memory under one profile: which of its units are worth reading for a query."""

from collections.abc import Iterator
from operator import itemgetter
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from euramis_desk.memory.entries import Analyzer, Entries, Facet, Member
from euramis_desk.memory.grams import Numbers
from euramis_desk.memory.index import Index
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.pair import Route, View
from euramis_desk.memory.probe import Near, Probe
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
_BARRED = 1000  # as a penalty
_CROWD = 64
_FACET, _SOURCE, _PAIR, _CONTEXT = map(Member._fields.index, ("facet", "source", "pair", "context"))

Part = Shard | Entries


class Candidate(NamedTuple):
    promise: tuple[float, ...]  # the higher, the sooner it is read
    ceiling: float  # on its score
    member: Member
    searcher: "Searcher"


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

    def read(self, unit_id: int) -> tuple[Record, View, int] | None:
        """A unit as it now stands, and its penalty, if the profile accepts it."""
        record = self.memory.get(unit_id)
        view = self._analyzer.pair.view(record.unit) if record else None
        if record is None or view is None:
            return None
        penalty = self._penalty(self._analyzer.facet(record, view))
        view = view if self._is_directional else view._replace(route=Route.DIRECT)
        return (record, view, penalty) if penalty < _BARRED else None

    def candidates(self, query: Query, context: int) -> list[Candidate]:
        index = self.prepare()
        found: list[Candidate] = []
        probes = query.probes(self._profile.threshold, self._profile.limit)
        with index.lock:
            for part in index.parts:
                terms = self._terms_of(part)
                near = [one for probe in probes for one in _near(part, probe, terms)]
                best = {number: ceiling for ceiling, number in sorted(near)}
                for number, ceiling in sorted(best.items(), key=itemgetter(1))[
                    -_CROWD - 4 * self._profile.limit :
                ]:
                    members = _thinned(part.members(number), terms, query.checksum, context)
                    found += self._weighed(part, terms, members, ceiling, query, context)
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
            return _BARRED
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
        penalties[~accepted] = _BARRED
        if isinstance(part, Shard) and not accepted.all():
            return Terms(part.seen, penalties, part.select(accepted))
        return Terms(part.seen, penalties)

    def _weighed(
        self, part: Part, terms: Terms, members: list[Member], ceiling: float, query: Query, context: int
    ) -> Iterator[Candidate]:
        """Shapes hide numbers and names, so the texts themselves say which members to try first."""
        texts = part.sides[0].take([member.line for member in members])
        for member, text in zip(members, texts, strict=True):
            penalty = 0 if terms.penalties is None else int(terms.penalties[member.facet])
            likeness = 100 * Levenshtein.normalized_similarity(query.searchable, text)
            expected = (3 * ceiling + likeness) / 4 if query.replaces else likeness
            identical = member.source == query.checksum
            if member.opening:
                yield Candidate((ceiling - penalty, 0, 0, member.unit), 100 - penalty, member, self)
            else:
                promise = (
                    expected - penalty,
                    identical,
                    identical and member.context == context,
                    member.unit,
                )
                yield Candidate(promise, ceiling - penalty, member, self)


def _near(part: Part, probe: Probe, terms: Terms) -> list[Near]:
    return part.near(probe, terms.selection) if isinstance(part, Shard) else part.near(probe)


def _thinned(table: Numbers, terms: Terms, source: int, context: int) -> list[Member]:
    """Table cells and stock phrases give one shape thousands of members. Keep those that can matter."""
    if terms.penalties is not None:
        penalties = terms.penalties[table[:, _FACET]]
        table = table[penalties.argsort(kind="stable")[: np.count_nonzero(penalties < _BARRED)]]
    if len(table) > _CROWD:
        identical = table[:, _SOURCE] == source
        in_context = table[identical & (table[:, _CONTEXT] == context)]
        table = np.concatenate(
            [_few_copies(rows) for rows in (in_context, table[identical], table[~identical])]
        )
    return list(map(Member._make, table.tolist()))


def _few_copies(table: Numbers) -> Numbers:
    """The first and the last copy of each pair. The last is a reserve, should the first have been deleted."""
    pairs = table[:, _PAIR]
    firsts, lasts = (np.unique(order, return_index=True)[1] for order in (pairs, pairs[::-1]))
    return table[np.union1d(firsts, len(table) - 1 - lasts)[: 8 * _CROWD]]
