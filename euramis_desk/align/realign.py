"""Align part of a project again, between the rows that the user has confirmed."""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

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
    far = [project.row(number) for number in np.flatnonzero(pinned).tolist() if not first <= number < last]
    known = [*known_pairs, *((row[0].text, cell.text) for row in far for cell in row[1:])]
    kept = {
        number - first: _trust(row, pinned[number])
        for number, row in enumerate(rows, first)
        if pinned[number] or not start <= number < stop
    }
    found = (
        list(_realigned(rows, kept, project.overview.unused_link, known, monitor)) if start < stop else rows
    )
    inside = found[start - first : len(found) - (last - stop)]
    splices = [] if found == rows else row_splices(project.width, start, stop - start, inside)
    return Edit("Realign", splices, before=Place(start, 0), after=Place(start, 0))


def _realigned(
    rows: Sequence[Row],
    kept: Mapping[int, float],
    link: int,
    known: Sequence[tuple[str, str]],
    monitor: Monitor,
) -> Iterator[Row]:
    """`kept` says which rows stay, and how far each is trusted. New rows are linked from `link` on."""
    columns, places = _sentences(rows, kept)
    trust = np.array(list(kept.values()))
    source, *targets = (Runs(own[list(kept)], np.ones(len(kept), np.intp)) for own in places.T)
    paths = [
        align_sentences(
            columns[0], column, fixed=Links(source, target, trust), known_pairs=known, monitor=monitor
        )
        for column, target in zip(columns[1:], targets, strict=True)
    ]
    # Empty ranges are equal wherever they lie.
    former = {tuple(map(range, *ends)): number for number, ends in enumerate(pairwise(places.tolist()))}
    for new_link, group in enumerate(groups(paths), link):
        number = former.get(tuple(range(span.start, span.stop) for span in group.spans))
        if number is None:
            yield row_of(columns, group, new_link)
        elif number in kept or not _is_shifted(rows[number]):
            yield rows[number]
        else:
            confidence = round(group.confidence, 3)
            yield tuple(
                replace(cell, link=new_link, confidence=confidence, status=Status.OPEN)
                for cell in rows[number]
            )


def _sentences(rows: Sequence[Row], kept: Container[int]) -> tuple[list[list[Cell]], Ints]:
    """Each column's sentences, and for each row where its own begin. A kept cell counts as one sentence."""
    columns: list[list[Cell]] = [[] for _ in rows[0]]
    places = [[0] * len(columns)]
    for number, row in enumerate(rows):
        for column, cell in zip(columns, row, strict=True):
            column += [cell] if number in kept else _parts(cell)
        places.append(list(map(len, columns)))
    return columns, np.array(places, np.intp)


def _parts(cell: Cell) -> list[Cell]:
    parts = (cell.part(*ends) for ends in pairwise((0, *cell.breaks, len(cell.text))))
    return [replace(part, status=Status.OPEN) for part in parts if not part.is_empty]


def _trust(row: Row, pinned: bool) -> float:
    if any(cell.is_empty for cell in row) or _is_shifted(row):
        return 0.0
    return 1.0 if pinned else row[0].confidence


def _is_shifted(row: Row) -> bool:
    return len({cell.link for cell in row}) > 1
