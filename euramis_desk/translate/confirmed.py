"""A project's confirmed segments, and which of them an edit changes."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from euramis_desk.formats.table import units_of
from euramis_desk.formats.units import Unit
from euramis_desk.memory.records import checksum
from euramis_desk.project.cells import Cell, Header, Role, Status
from euramis_desk.project.edit import Edit
from euramis_desk.project.project import Project


class Confirming(Edit):
    """A translator's confirmation. Its segments go into the memory even if they were confirmed before."""


class Key(NamedTuple):
    """What a segment is stored under in a memory, after its project's key."""

    column: int
    link: int
    source: int  # a checksum

    def __str__(self) -> str:
        return "/".join(map(str, self))


class Segment(NamedTuple):
    header: Header  # with the two columns only
    source: Cell
    target: Cell
    previous: str  # the source before it

    @property
    def wording(self) -> int:
        return _wording([self.source.text, self.target.text])

    def unit(self, translator: str, created: str) -> Unit:
        header = replace(self.header, attributes={"translator": translator, **self.header.attributes})
        [unit] = units_of(header, [(self.source, self.target)])
        return replace(unit, attributes={**unit.attributes, "created": created})


class Difference(NamedTuple):
    """What is confirmed under a key before and after an edit. Only split rows can share a key."""

    key: Key
    before: list[Segment]
    after: list[Segment]
    is_confirming: bool


def wording_of(unit: Unit) -> int:
    """A checksum of a unit's texts, which equals the `wording` of the segment that it was made from."""
    return _wording(variant.text for variant in unit.variants.values())


def differences(edit: Edit, before: Project, after: Project) -> Iterator[Difference]:
    """Only confirmed rows that the edit has written, parted or brought together are decoded."""
    for column in sorted({*_targets(before.header), *_targets(after.header)}):
        was, now = _links(before, column), _links(after, column)
        if not (len(was) or len(now)):
            continue
        written = [cell for splice in edit.splices for cell in splice.cells]
        asked = set(written if isinstance(edit, Confirming) else ())
        links = [*{cell.link for cell in written}, *_uneven(was, now)]
        old, new = confirmed(before, column, links), confirmed(after, column, links)
        for key in old | new:
            sides = old.get(key, []), new.get(key, [])
            is_confirming = any(segment.target in asked for segment in sides[1])
            if is_confirming or {one.wording for one in sides[0]} != {one.wording for one in sides[1]}:
                yield Difference(key, *sides, is_confirming)


def confirmed(project: Project, column: int, links: list[int]) -> dict[Key, list[Segment]]:
    """The segments with these links that show as confirmed in `column`."""
    header, found = project.header, dict[Key, list[Segment]]()
    if column not in _targets(header):
        return found
    side = _source(header)
    pair = replace(header, columns=(header.columns[side], header.columns[column]))
    rows = np.flatnonzero(_is_confirmed(project, column) & np.isin(project.overview.links(column), links))
    for row in rows.tolist():
        *above, source = project.cells(side, max(row - 1, 0), row + 1)
        segment = Segment(pair, source, project.cell(row, column), above[0].text if above else "")
        found.setdefault(Key(column, source.link, checksum(source.text)), []).append(segment)
    return found


def _wording(texts: Iterable[str]) -> int:
    return checksum("\0".join(texts))


def _source(header: Header) -> int:
    return header.column_of(Role.MODERNIZATION) or 0


def _targets(header: Header) -> list[int]:
    return [number for number, column in enumerate(header.columns) if column.role is Role.TRANSLATION]


def _is_confirmed(project: Project, column: int) -> NDArray[np.bool_]:
    overview = project.overview
    lacks_text = overview.empty(column) | overview.empty(_source(project.header))
    return np.asarray((overview.status_of(column) == Status.CONFIRMED.value) & ~lacks_text)


def _links(project: Project, column: int) -> NDArray[np.uint32]:
    if column not in _targets(project.header):
        return np.zeros(0, np.uint32)
    return project.overview.links(column)[_is_confirmed(project, column)]


def _uneven(was: NDArray[np.uint32], now: NDArray[np.uint32]) -> list[int]:
    """The links that one has more often than the other."""
    if np.array_equal(was, now):
        return []
    links, places = np.unique(np.concatenate((was, now)), return_inverse=True)
    surplus = np.bincount(places, np.repeat((1, -1), (len(was), len(now))))
    return list(links[surplus != 0].tolist())
