"""Edits to the cells of one column, which may shift it against the others.

A shift reaches down to the next pinned row, or to the end. Vacant cells take up the slack there.
"""

from collections.abc import Hashable, Sequence
from dataclasses import replace

import numpy as np

from euramis_desk.project.cells import Cell, Status, joined
from euramis_desk.project.edit import NO_EDIT, Edit, Place, Splice, row_splices
from euramis_desk.project.project import Project
from euramis_desk.words import tr


def retype(project: Project, before: Place, text: str, offset: int, run: Hashable = None) -> Edit:
    cell = project.cell(before.row, before.column).with_text(text)
    splices = [Splice(before.column, before.row, 1, [cell])]
    after = before._replace(offset=offset)
    return Edit(tr("typing"), splices, before=before, after=after, run=run, rewrites=[before.column])


def merge(project: Project, place: Place) -> Edit:
    """Join the cell with the one below."""
    if place.row + 1 >= len(project):
        return NO_EDIT
    upper, lower = project.cells(place.column, place.row, place.row + 2)
    whole = replace(joined([upper, lower]), link=upper.link, confidence=upper.confidence)
    splices = _rewrite(project, place, 2, [whole])
    return Edit(tr("merging cells"), splices, before=place, after=place._replace(offset=len(upper.text)))


def split(project: Project, place: Place) -> Edit:
    """Move the text after the cursor into a new cell below, or into the empty one that is there."""
    cell, overview = project.cell(place.row, place.column), project.overview
    head, tail = cell.part(0, place.offset), cell.part(place.offset)
    below = project.cells(place.column, place.row + 1, place.row + 2)
    if below and overview.is_vacant(place.row + 1, place.column) and not overview.pinned[place.row + 1]:
        splices = _rewrite(project, place, 2, [head, replace(tail, link=below[0].link)])
    else:
        splices = _rewrite(project, place, 1, [head, tail])
    return Edit(tr("splitting a cell"), splices, before=place, after=Place(place.row + 1, place.column))


def insert(project: Project, place: Place) -> Edit:
    """Put an empty cell here, and push the column down."""
    splices = _rewrite(project, place, 1, [Cell(), project.cell(place.row, place.column)])
    return Edit(tr("inserting a cell"), splices, before=place, after=place._replace(offset=0))


def delete(project: Project, place: Place) -> Edit:
    splices = _rewrite(project, place, 1, [Cell()] if len(project) == 1 else [])
    after = place._replace(offset=0)
    return Edit(tr("deleting a cell"), splices, before=place, after=after, rewrites=[place.column])


def swap(project: Project, place: Place, step: int) -> Edit:
    """Exchange the cell with its neighbour above (-1) or below (1). The cursor goes with it."""
    top = min(place.row, place.row + step)
    if top < 0 or top + 1 >= len(project):
        return NO_EDIT
    upper, lower = project.cells(place.column, top, top + 2)
    splices = _rewrite(project, place._replace(row=top), 2, [lower, upper])
    after = place._replace(row=place.row + step)
    return Edit(tr("swapping cells"), splices, before=place, after=after, reorders=True)


def move_head_up(project: Project, place: Place) -> Edit:
    """Give the text before the cursor to the cell above. Nothing shifts."""
    if place.row == 0:
        return NO_EDIT
    upper, cell = project.cells(place.column, place.row - 1, place.row + 1)
    cells = [replace(joined([upper, cell.part(0, place.offset)]), link=upper.link), cell.part(place.offset)]
    splices = _rewrite(project, place._replace(row=place.row - 1), 2, cells)
    return Edit(tr("moving text up"), splices, before=place, after=place._replace(offset=0))


def move_tail_down(project: Project, place: Place) -> Edit:
    """Give the text after the cursor to the cell below. Nothing shifts."""
    if place.row + 1 >= len(project):
        return split(project, place)
    cell, lower = project.cells(place.column, place.row, place.row + 2)
    cells = [cell.part(0, place.offset), replace(joined([cell.part(place.offset), lower]), link=lower.link)]
    return Edit(tr("moving text down"), _rewrite(project, place, 2, cells), before=place, after=place)


def _rewrite(project: Project, place: Place, size: int, cells: Sequence[Cell]) -> list[Splice]:
    """Put `cells`, one more or fewer at most, in the place of `size` cells. Their rows become open again."""
    start, stop = place.row, place.row + size
    splices = [
        Splice(
            column,
            start,
            size,
            _reopened(cells if column == place.column else project.cells(column, start, stop)),
        )
        for column in range(project.width)
    ]
    if len(cells) < size:
        splices += _close_up(project, place.column, stop)
    elif len(cells) > size:
        splices += _make_room(project, place.column, stop)
    return splices


def _reopened(cells: Sequence[Cell]) -> list[Cell]:
    return [replace(cell, status=Status.OPEN) for cell in cells]


def _barrier(project: Project, start: int) -> int:
    pinned = np.append(project.overview.pinned[start:], True)
    return start + int(pinned.argmax())


def _close_up(project: Project, column: int, stop: int) -> list[Splice]:
    """Level the columns after `column` lost its cell in the row before `stop`."""
    last = _barrier(project, stop) - 1
    others = [other for other in range(project.width) if other != column]
    for row in (stop - 1, last):
        if all(project.overview.is_vacant(row, other) for other in others):
            return [Splice(other, row, 1, []) for other in others]
    return [Splice(column, last, 0, [Cell()])]


def _make_room(project: Project, column: int, stop: int) -> list[Splice]:
    """Level the columns after `column` gained a cell at `stop`."""
    barrier = _barrier(project, stop)
    if barrier > stop and project.overview.is_vacant(barrier - 1, column):
        return [Splice(column, barrier, 1, [])]
    splices = row_splices(project.width, barrier, 0, [(Cell(),) * project.width])
    return [splice for splice in splices if splice.column != column]
