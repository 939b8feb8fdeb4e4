"""Align part of a project again, between the rows that the user has confirmed."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count, pairwise

import numpy as np

from euramis_desk.align.links import Links, Runs
from euramis_desk.align.rows import groups, row_of
from euramis_desk.align.sentences import align_sentences
from euramis_desk.lexical.arrays import Ints
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell, Row, Status
from euramis_desk.project.edit import Edit, Place, row_splices
from euramis_desk.project.project import Project

_CONTEXT = 500  # rows on each side that are learned from, pinned or not


def realign(
    project: Project,
    start: int,
    stop: int,
    *,
    known_pairs: Iterable[tuple[str, str]] = (),
    monitor: Monitor = SILENT,
) -> Edit:
    """The edit that realigns rows `start` to `stop`. The project is only read."""
    stop = min(stop, len(project))
    first, last = max(start - _CONTEXT, 0), min(stop + _CONTEXT, len(project))
    rows, pinned = project.rows(first, last), project.overview.pinned
    kept = [not start <= number < stop or bool(pinned[number]) for number in range(first, last)]
    far = [project.row(number) for number in np.flatnonzero(pinned).tolist() if not first <= number < last]
    known = [*known_pairs, *((row[0].text, cell.text) for row in far for cell in row[1:])]
    columns, places = _sentences(rows, kept, project.width)
    trust = np.array(
        [_trust(row, pin) for row, pin, keep in zip(rows, pinned[first:last], kept, strict=True) if keep]
    )
    fixed = [Runs(own[:-1][kept], np.ones(len(trust), np.intp)) for own in places.T]
    paths = [
        align_sentences(
            columns[0], column, fixed=Links(fixed[0], runs, trust), known_pairs=known, monitor=monitor
        )
        for column, runs in zip(columns[1:], fixed[1:], strict=True)
    ]
    former = {
        _key(*ends): (row, keep)
        for ends, row, keep in zip(pairwise(places.tolist()), rows, kept, strict=True)
    }
    links = count(project.overview.unused_link)
    result = []
    for group in groups(paths):
        old, keep = former.get(
            _key(*zip(*((span.start, span.stop) for span in group.spans), strict=True)), ((), False)
        )
        result.append(old if keep else _carried_over(row_of(columns, group, next(links)), old))
    result = result[start - first : len(result) - (last - stop)]
    unchanged = result == rows[start - first : stop - first]
    splices = [] if unchanged else row_splices(project.width, start, stop - start, result)
    return Edit("Realign", splices, before=Place(start, 0), after=Place(start, 0))


def _sentences(rows: Sequence[Row], kept: Sequence[bool], width: int) -> tuple[list[list[Cell]], Ints]:
    """Each column's sentences, and for each row where its own begin. A kept cell counts as one sentence."""
    columns: list[list[Cell]] = [[] for _ in range(width)]
    places = [[0] * width]
    for row, keep in zip(rows, kept, strict=True):
        for column, cell in zip(columns, row, strict=True):
            column += [cell] if keep else _parts(cell)
        places.append(list(map(len, columns)))
    return columns, np.array(places, np.intp)


def _parts(cell: Cell) -> list[Cell]:
    parts = (cell.part(*ends) for ends in pairwise((0, *cell.breaks, len(cell.text))))
    return [replace(part, status=Status.OPEN) for part in parts if not part.is_empty]


def _trust(row: Row, pinned: bool) -> float:
    if any(cell.is_empty for cell in row) or len({cell.link for cell in row}) > 1:
        return 0.0
    return 1.0 if pinned else row[0].confidence


def _key(starts: Sequence[int], stops: Sequence[int]) -> tuple[range, ...]:
    """Equal for the same sentences, wherever an empty side lies."""
    return tuple(map(range, starts, stops))


def _carried_over(new: Row, old: Row) -> Row:
    """A row that comes out as it was stays as it is. If its cells met by a shift, they are now linked."""
    if not old:
        return new
    if len({cell.link for cell in old}) == 1:
        return old
    return tuple(
        replace(cell, link=new[0].link, confidence=new[0].confidence, status=Status.OPEN) for cell in old
    )
