"""Merge alignments that share their first language into one table."""

from collections.abc import Sequence
from dataclasses import replace
from math import prod

import numpy as np

from euramis_desk.align.links import Links
from euramis_desk.align.rows import Group, groups, row_of
from euramis_desk.align.sentences import align_sentences
from euramis_desk.errors import DeskError
from euramis_desk.lexical.arrays import offsets
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell, Header, Row, Status
from euramis_desk.text import languages
from euramis_desk.text.tags import plain

Table = tuple[Header, list[Row]]


def merge_tables(tables: Sequence[Table], monitor: Monitor = SILENT) -> Table:
    """One source column and all the translations. Rows are joined where the tables cut it otherwise."""
    header, rows = tables[0]
    for number, (other_header, other_rows) in enumerate(tables[1:], 2):
        ours, theirs = header.languages[0], other_header.languages[0]
        if languages.UNDETERMINED not in (ours, theirs) and languages.base(ours) != languages.base(theirs):
            raise DeskError(f"alignment {number} has the source language {theirs}, and the first has {ours}")
        left, right = _columns(rows, header), _columns(other_rows, other_header)
        if _letters(left[0]) == _letters(right[0]):
            path = _common_cuts(left[0], right[0])
        else:
            monitor.warn(
                f"the source text of alignment {number} differs; where both have it, the first's is kept"
            )
            path = align_sentences(left[0], right[0], monitor=monitor)
        rows = [_merged(left, right, group, link) for link, group in enumerate(groups([path], monitor), 1)]
        columns = (*header.columns, *other_header.columns[1:])
        header = replace(header, columns=columns, attributes={**other_header.attributes, **header.attributes})
    return header, rows


def _columns(rows: Sequence[Row], header: Header) -> list[list[Cell]]:
    return [[row[column] for row in rows] for column in range(len(header.columns))]


def _letters(cells: Sequence[Cell]) -> str:
    return "".join(word for cell in cells for word in plain(cell.text).split())


def _common_cuts(left: Sequence[Cell], right: Sequence[Cell]) -> Links:
    """Links between two ways of cutting one text. A row without source text stays alone if it can."""
    ends = [offsets(np.array([len(_letters([cell])) for cell in side], np.intp)) for side in (left, right)]
    common = np.intersect1d(ends[0], ends[1])
    firsts, lasts = ([np.searchsorted(own, common, side) for own in ends] for side in ("left", "right"))
    corners: list[tuple[int, int]] = []
    for top, first, bottom, last in zip(*firsts, *lasts, strict=True):
        corners += [(row, first) for row in range(top, bottom)]
        corners += [(bottom - 1, column) for column in range(first + 1, last)]
    rows, columns = np.array(corners, np.intp).T
    return Links.of(rows[:-1], np.diff(rows), columns[:-1], np.diff(columns))


def _merged(left: list[list[Cell]], right: list[list[Cell]], group: Group, link: int) -> Row:
    parts = [
        [column[span] for column in table] for table, span in zip((left, right), group.spans, strict=True)
    ]
    source = parts[0][0] if _letters(parts[0][0]) else parts[1][0]
    cells = [source, *parts[0][1:], *parts[1][1:]]
    confidence = group.confidence * prod(
        min((cell.confidence for cell in part[0]), default=1) for part in parts
    )
    row = row_of(cells, Group([slice(None)] * len(cells), confidence), link)
    # A confirmed cell pins its whole row, so the row is only as far as its least advanced cell.
    status = min((cell.status for column in cells[1:] for cell in column), default=Status.OPEN)
    return tuple(replace(cell, status=status) for cell in row)
