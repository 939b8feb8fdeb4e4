"""Edits to whole rows and to the header. No column shifts."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import reduce

from euramis_desk.project.cells import Cell, Column, Header, Row, Status, joined
from euramis_desk.project.edit import EVERY_COLUMN, NO_EDIT, Edit, Place, Splice, row_splices
from euramis_desk.project.project import Project
from euramis_desk.words import tr


def delete_rows(project: Project, place: Place, rows: range) -> Edit:
    # The table keeps one row, so that there is always a cell to type in.
    left = [(Cell(),) * project.width] if len(rows) == len(project) else []
    splices = row_splices(project.width, rows.start, len(rows), left)
    after = Place(rows.start, place.column)
    return Edit(tr("deleting rows"), splices, before=place, after=after, rewrites=EVERY_COLUMN)


def insert_row(project: Project, place: Place) -> Edit:
    splices = row_splices(project.width, place.row, 0, [(Cell(),) * project.width])
    return Edit(tr("inserting a row"), splices, before=place, after=place._replace(offset=0))


def paste_rows(project: Project, place: Place, replaced: range, rows: Sequence[Row]) -> Edit:
    """Put copied rows in the place of those `replaced`. They are open, and otherwise as they were."""
    paired = [_paired(row, link) for link, row in enumerate(rows, project.overview.unused_link)]
    splices = row_splices(project.width, replaced.start, len(replaced), paired)
    after = Place(replaced.start, place.column)
    return Edit(tr("pasting rows"), splices, before=place, after=after, rewrites=EVERY_COLUMN)


def merge_rows(project: Project, place: Place, rows: range) -> Edit:
    parts = project.rows(rows.start, rows.stop)
    if len(parts) < 2:
        return NO_EDIT
    # In pairs, again and again: joining one by one would copy a long text over and over.
    merged = parts
    while len(merged) > 1:
        merged = [reduce(_merged, merged[at : at + 2]) for at in range(0, len(merged), 2)]
    splices = row_splices(
        project.width, rows.start, len(parts), [_paired(merged[0], project.overview.unused_link)]
    )
    return Edit(tr("merging rows"), splices, before=place, after=Place(rows.start, place.column))


def split_row(project: Project, place: Place, offsets: Mapping[int, int]) -> Edit:
    """Cut the columns that have an offset. The others stay whole, with the first part."""
    row, link = project.row(place.row), project.overview.unused_link
    cuts = [offsets.get(column, len(cell.text)) for column, cell in enumerate(row)]
    head = tuple(cell.part(0, cut) for cell, cut in zip(row, cuts, strict=True))
    tail = tuple(cell.part(cut) for cell, cut in zip(row, cuts, strict=True))
    tail = _words_moved(tail, len(tail[0].text) - len(row[0].text.rstrip()))
    splices = row_splices(project.width, place.row, 1, [_paired(head, link), _paired(tail, link + 1)])
    return Edit(tr("splitting a row"), splices, before=place, after=Place(place.row + 1, place.column))


def set_status(project: Project, rows: range, status: Status, column: int | None = None) -> Edit:
    """Set the status of one column, or of all. Reviewing leaves what is confirmed as it is."""
    columns = range(1, project.width) if column is None else [column]
    before = project.rows(rows.start, rows.stop)
    after = []
    for link, row in enumerate(before, project.overview.unused_link):
        if status is not Status.OPEN and len({cell.link for cell in row}) > 1:
            row = _paired(row, link)
        after.append(
            tuple(_at(cell, status) if number in columns else cell for number, cell in enumerate(row))
        )
    label = {
        Status.OPEN: tr("reopening"),
        Status.REVIEWED: tr("reviewing"),
        Status.CONFIRMED: tr("confirming"),
    }[status]
    return Edit(label, row_splices(project.width, rows.start, len(before), after) if after != before else [])


def add_column(project: Project, column: Column) -> Edit:
    cells = [Cell(link=cell.link, folio=cell.folio) for cell in project.cells(0)]
    header = replace(project.header, columns=(*project.header.columns, column))
    return Edit(tr("adding a column"), [Splice(project.width, 0, 0, cells)], header)


def replace_table(project: Project, label: str, header: Header, rows: Sequence[Row]) -> Edit:
    """Put another table in the project's place. It has more columns, and perhaps more of the source."""
    splices = row_splices(len(header.columns), 0, len(project), rows)
    return Edit(
        label,
        [splice._replace(size=0) if splice.column >= project.width else splice for splice in splices],
        header,
        rewrites=[0, *range(project.width, len(header.columns))],
        is_bulk=True,
    )


def describe(project: Project, languages: Sequence[str], attributes: Mapping[str, str]) -> Edit:
    """A language code that differs only in its capitals stays as it is spelled."""
    pairs = zip(project.header.columns, languages, strict=True)
    columns = tuple(
        column if language.lower() == column.language.lower() else replace(column, language=language)
        for column, language in pairs
    )
    header = replace(project.header, columns=columns, attributes=dict(attributes))
    return Edit(tr("changing the attributes"), header=header if header != project.header else None)


def _merged(upper: Row, lower: Row) -> Row:
    source = joined([upper[0], lower[0]])
    moved = _words_moved(lower, len(source.text) - len(lower[0].text))
    return tuple(joined(pair) for pair in zip(upper, moved, strict=True))


def _at(cell: Cell, status: Status) -> Cell:
    return replace(cell, status=max(status, cell.status) if status is Status.REVIEWED else status)


def _paired(row: Row, link: int) -> Row:
    """Cells that a person has put together."""
    return tuple(replace(cell, link=link, confidence=1.0, status=Status.OPEN) for cell in row)


def _words_moved(row: Row, old_by: int) -> Row:
    """Keep modernized words pointing at their transcription, whose text moved by `old_by`."""
    return tuple(replace(cell, words=tuple(word.moved(0, old_by) for word in cell.words)) for cell in row)
