"""Align part of a project again, between the rows that the user has confirmed."""

from collections import Counter
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise, starmap

import numpy as np

from euramis_desk.align.knowledge import NO_KNOWLEDGE, Knowledge, KnownPairs
from euramis_desk.align.links import Links, Runs
from euramis_desk.align.rows import Group, groups, row_of
from euramis_desk.align.sentences import align_sentences
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell, Row, Status
from euramis_desk.project.edit import Edit, Place, Splice
from euramis_desk.project.project import Project
from euramis_desk.words import tr

_CONTEXT = 500  # rows on each side that are learned from, pinned or not
_MOST_FAR_ROWS = 2000  # pinned ones beyond those, which teach their words


def realign(
    project: Project, rows: range, *, knowledge: Knowledge = NO_KNOWLEDGE, monitor: Monitor = SILENT
) -> Edit:
    """The edit that realigns `rows`, and touches only the cells that change. The project is only read."""
    near = range(max(rows.start - _CONTEXT, 0), min(rows.stop + _CONTEXT, len(project)))
    old, pinned = project.rows(near.start, near.stop), project.overview.pinned
    kept = {
        number - near.start: _trust(row, pinned[number])
        for number, row in enumerate(old, near.start)
        if pinned[number] or number not in rows or _has_note_without_text(row)
    }
    table, far, languages = _Table(old, kept), _far_rows(project, near), project.header.languages
    paths = []
    for column in range(1, project.width):
        taught = KnownPairs((row[0].text, row[column].text) for row in far)
        paths.append(
            table.path(column, [knowledge.between(languages[0], languages[column]), taught], monitor)
        )
    found = enumerate(groups(paths, monitor), project.overview.unused_link)
    new = [table.row(group, link) for link, group in found]
    place = Place(rows.start, 0)
    splices = list(_splices(old, new or old, near.start))  # an empty table keeps its rows to type in
    return Edit(tr("realigning"), splices, before=place, after=place, is_bulk=True)


def _far_rows(project: Project, near: range) -> list[Row]:
    numbers = [number for number in np.flatnonzero(project.overview.pinned).tolist() if number not in near]
    return list(map(project.row, numbers[:: len(numbers) // _MOST_FAR_ROWS + 1]))


class _Table:
    """Rows taken apart into each column's sentences. A cell of a `kept` row counts as one sentence."""

    def __init__(self, rows: Sequence[Row], kept: Mapping[int, float]) -> None:
        """`kept` says how far each of the rows that stay is trusted."""
        self._rows, self._kept = rows, kept
        columns = list(zip(*rows, strict=True))
        self._columns, self._starts = zip(*(_sentences(cells, kept) for cells in columns), strict=True)
        # Cells and rows by the sentences that they hold. Empty ranges are equal wherever they lie.
        spans = [list(starmap(range, pairwise(starts))) for starts in self._starts]
        self._cells = [dict(zip(*both, strict=True)) for both in zip(spans, columns, strict=True)]
        self._numbers = {own: number for number, own in enumerate(zip(*spans, strict=True))}

    def path(self, column: int, known: Sequence[KnownPairs], monitor: Monitor) -> Links:
        source, target = (
            Runs(np.array(self._starts[side])[list(self._kept)], np.ones(len(self._kept), np.intp))
            for side in (0, column)
        )
        fixed = Links(source, target, np.array(list(self._kept.values())))
        return align_sentences(
            self._columns[0], self._columns[column], fixed=fixed, known=known, monitor=monitor
        )

    def row(self, group: Group, link: int) -> Row:
        """Cells that were paired before stay as they are, with their status, also if they had come apart."""
        spans = tuple(range(span.start, span.stop) for span in group.spans)
        if (number := self._numbers.get(spans)) is not None:
            row = self._rows[number]
            return row if number in self._kept or not _is_shifted(row) else _linked(row, link, group)
        row = tuple(
            cells[span] for cells, span in zip(self._cells, spans, strict=True) if span and span in cells
        )
        return row if len(row) == len(spans) and not _is_shifted(row) else row_of(self._columns, group, link)


def _linked(row: Row, link: int, group: Group) -> Row:
    confidence = round(group.confidence, 3)
    return tuple(replace(cell, link=link, confidence=confidence, status=Status.OPEN) for cell in row)


def _sentences(cells: Iterable[Cell], kept: Container[int]) -> tuple[list[Cell], list[int]]:
    """A column's sentences, and where those of each cell begin."""
    sentences: list[Cell] = []
    starts = [0]
    for number, cell in enumerate(cells):
        sentences += [cell] if number in kept else _parts(cell)
        starts.append(len(sentences))
    return sentences, starts


def _parts(cell: Cell) -> list[Cell]:
    parts = (cell.part(*ends) for ends in pairwise((0, *cell.breaks, len(cell.text))))
    return [replace(part, status=Status.OPEN) for part in parts if not part.is_empty]


def _splices(old: Sequence[Row], new: Sequence[Row], first_row: int) -> Iterator[Splice]:
    """The splices that turn `old` into `new`, and spare the cells that `new` took over."""
    for column in range(len(old[0])):
        was, now = ([row[column] for row in rows] for rows in (old, new))
        for (above, start), (below, stop) in pairwise([(-1, -1), *_kept(was, now), (len(was), len(now))]):
            if was[above + 1 : below] != now[start + 1 : stop]:
                yield Splice(column, first_row + start + 1, below - above - 1, now[start + 1 : stop])


def _kept(was: Sequence[Cell], now: Sequence[Cell]) -> list[tuple[int, int]]:
    """The old and the new row of the cells that are sure to be in their old order.

    Empty cells are not, since they may pass others, nor are equal cells, which may be one object.
    """
    uses = Counter(map(id, was))
    was_at = {id(cell): row for row, cell in enumerate(was) if uses[id(cell)] == 1 and not cell.is_empty}
    return [(was_at[id(cell)], row) for row, cell in enumerate(now) if id(cell) in was_at]


def _trust(row: Row, pinned: bool) -> float:
    if any(cell.is_empty for cell in row) or _is_shifted(row):
        return 0.0
    return 1.0 if pinned else row[0].confidence


def _has_note_without_text(row: Row) -> bool:
    """Such a note has no sentence to go with, so its row must stay."""
    return any(cell.note and cell.is_empty for cell in row)


def _is_shifted(row: Row) -> bool:
    return len({cell.link for cell in row}) > 1
