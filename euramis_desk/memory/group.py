"""The units that share one shape, in the order in which they are worth reading."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from euramis_desk.memory.entries import Member
from euramis_desk.memory.grams import Numbers
from euramis_desk.memory.lines import Lines
from euramis_desk.memory.query import Query

BARRED = 1000  # as a penalty

_CROWD, _MOST = 32, 1000
_UNIT, _LINE, _FACET, _SOURCE, _PAIR, _CONTEXT, _OPENING = range(len(Member._fields))


class Group(NamedTuple):
    ceiling: float  # on the score of its members
    table: Numbers  # a row for each member, newest first
    sources: Lines
    penalties: NDArray[np.int64] | None  # by facet; None where all are accepted as they are

    @property
    def has_opening(self) -> bool:
        return bool(np.count_nonzero(self.table[:, _OPENING]))

    def members(self, query: Query, context: int) -> list[Member]:
        """Shapes hide numbers and names, so the texts themselves say which members come first."""
        table = self._accepted()
        if len(table) > _CROWD:
            table = _thinned(table, query.checksum, context)
        members = list(map(Member._make, table.tolist()))
        if len(members) < 2:
            return members

        def promise(member: Member, text: str) -> tuple[int, int, bool, int]:
            identical = member.source == query.checksum
            distance = Levenshtein.distance(query.searchable, text) + 1 - identical
            return self.penalty(member), distance, not (identical and member.context == context), -member.unit

        texts = self.sources.take([member.line for member in members])
        return [member for _, member in sorted(zip(map(promise, members, texts), members, strict=True))]

    def copies(self, member: Member) -> Iterator[int]:
        """Its unit and then, should that be gone, the others with the same translation."""
        yield member.unit
        table = self._accepted()
        yield from table[table[:, _PAIR] == member.pair, _UNIT].tolist()

    def penalty(self, member: Member) -> int:
        return 0 if self.penalties is None else int(self.penalties[member.facet])

    def _accepted(self) -> Numbers:
        table = self.table
        if self.penalties is None:
            return table
        penalties = self.penalties[table[:, _FACET]]
        return table.take(penalties.argsort(kind="stable")[: np.count_nonzero(penalties < BARRED)], axis=0)


def _thinned(table: Numbers, source: int, context: int) -> Numbers:
    """Table cells and stock phrases give one shape thousands of members. Keep one of each translation."""
    identical = table[:, _SOURCE] == source
    kinds = (
        table[identical & (table[:, _CONTEXT] == context)],
        table[identical],
        table[~identical][: 10 * _MOST],
    )
    firsts = (np.sort(np.unique(rows[:, _PAIR], return_index=True)[1])[:_MOST] for rows in kinds)
    return np.concatenate([rows[first] for rows, first in zip(kinds, firsts, strict=True)])
