"""A translator's edits: to the target of a row, to its repetitions, and to where segments are cut."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from euramis_desk.errors import DeskError
from euramis_desk.formats.inline import rejoined, self_contained, spanning, tags_of
from euramis_desk.formats.write_back import TEXT, own_format
from euramis_desk.memory.match import Match
from euramis_desk.project import row_edits
from euramis_desk.project.cells import Basis, Cell, Header, Origin, Role, Row, Status, joined
from euramis_desk.project.edit import Edit, Place, Splice, cell_splices, row_splices
from euramis_desk.project.project import Project
from euramis_desk.text.tags import plain
from euramis_desk.translate.job import Sides
from euramis_desk.translate.tagging import missing_edges, renumbered, retagged
from euramis_desk.words import tr


def filled(cell: Cell, text: str, basis: Basis | None = None) -> Cell:
    """The cell with another translation, which is not confirmed."""
    return replace(cell, text=text, breaks=(), status=Status.OPEN, basis=basis)


def basis_of(match: Match) -> Basis:
    exact = Origin.CONTEXT if match.in_context else Origin.EXACT
    return Basis(exact if match.score == 100 else Origin.FUZZY, match.score, tuple(match.replaced))


def can_join(header: Header, upper: Cell, lower: Cell) -> bool:
    """A document with a layout needs each of its paragraphs filled."""
    first = header.columns[0]
    has_layout = first.role is Role.SOURCE and own_format(first.file) not in (None, TEXT)
    return upper.paragraph == lower.paragraph or not has_layout


def following(project: Project, row: int, sides: Sides) -> str:
    """The next source, if a match may cover it too. Taking that match replaces the next translation."""
    (source, _), *later = sides.of(project.rows(row, row + 2))
    is_free = later and _is_free(later[0][1]) and can_join(project.header, source, later[0][0])
    return later[0][0].text if is_free else ""


def _is_free(target: Cell) -> bool:
    """Whether it holds nothing that a person has typed or confirmed."""
    return target.is_empty or (target.basis is not None and target.status is not Status.CONFIRMED)


def joined_rows(upper: Row, lower: Row) -> Row:
    """One row for two. Tags of the lower get new numbers, unless their pair goes on from the upper."""
    numbers = {theirs.number: ours.number for ours, theirs in spanning(upper[0].text, lower[0].text)}
    taken = {tag.number for tag in tags_of(upper[0].text)}
    own = dict.fromkeys(tag.number for tag in tags_of(lower[0].text))
    if taken & (own.keys() - numbers.keys()):
        free = (number for number in count(1) if number not in taken)
        numbers |= {number: next(free) for number in own if number not in numbers}
    cells = []
    for above, below in zip(upper, lower, strict=True):
        left, right = rejoined(above.text, renumbered(below.text, numbers))
        whole = joined([above.with_text(left), below.with_text(right)])
        cells.append(replace(whole, link=upper[0].link, status=Status.OPEN))
    return tuple(cells)


def with_match(rows: Sequence[Row], sides: Sides, match: Match) -> Row:
    """The row that a match makes of the one or two that it translates."""
    row = joined_rows(*rows) if len(rows) > 1 else rows[0]
    asked = joined([each[sides.source] for each in rows]).text
    text = retagged(match.target, asked, row[sides.source].text) or match.target
    head, tail = missing_edges(row[sides.source].text, text)
    spans = match.replaced if len(text) == len(match.target) else ()
    basis = basis_of(match)._replace(
        replaced=tuple((start + len(head), end + len(head)) for start, end in spans)
    )
    text = head + text + tail
    return tuple(filled(cell, text, basis) if n == sides.target else cell for n, cell in enumerate(row))


def take(project: Project, place: Place, sides: Sides, match: Match) -> Edit:
    rows = range(place.row, place.row + match.segments)
    row = with_match(project.rows(rows.start, rows.stop), sides, match)
    if any(cell.words for cell in row) and len(rows) > 1:
        merged = row_edits.merge_rows(project, place, rows).splices
        target = replace(row[sides.target], link=merged[0].cells[0].link)
        splices = [*merged, Splice(sides.target, place.row, 1, [target])]
    else:
        splices = row_splices(project.width, place.row, len(rows), [row])
    return Edit(
        tr("taking a match"),
        splices,
        before=place,
        after=Place(place.row, sides.target, len(row[sides.target].text)),
        rewrites=[sides.target],
    )


def merge(project: Project, place: Place) -> Edit:
    """Join a segment with the next."""
    rows = project.rows(place.row, place.row + 2)
    if len(rows) < 2:
        raise DeskError(tr("This is the last segment."))
    if not can_join(project.header, rows[0][0], rows[1][0]):
        raise DeskError(tr("The next segment lies in another paragraph, which the document needs filled."))
    if any(cell.words for row in rows for cell in row):
        return row_edits.merge_rows(project, place, range(place.row, place.row + 2))
    return Edit(
        tr("merging segments"),
        row_splices(project.width, place.row, 2, [joined_rows(*rows)]),
        before=place,
        after=place,
    )


def split(project: Project, place: Place, sides: Sides) -> Edit:
    """Cut a segment at a place in its source. The translation stays with the first part."""
    source = project.cell(place.row, sides.source)
    parts = source.text[: place.offset], source.text[place.offset :]
    if place.column != sides.source or not all(plain(part).strip() for part in parts):
        raise DeskError(
            tr("Put the cursor in the source, between the words where the segment is to be split.")
        )
    offsets = {sides.source: place.offset}
    if later := [w.old_start for w in source.words if w.start >= place.offset and w.end > place.offset]:
        offsets[0] = later[0]
    splices = list(row_edits.split_row(project, place, offsets).splices)
    cells = splices[sides.source].cells
    texts = self_contained((cell.text for cell in cells), renumber=False)
    splices[sides.source] = splices[sides.source]._replace(cells=list(map(Cell.with_text, cells, texts)))
    head, tail = splices[sides.target].cells
    splices[sides.target] = splices[sides.target]._replace(
        cells=[replace(head, basis=None), replace(tail, note="")]
    )
    return Edit(tr("splitting a segment"), splices, before=place, after=Place(place.row, sides.target))


def annotate(project: Project, place: Place, column: int, note: str) -> Edit:
    cell = project.cell(place.row, column)
    splices = [Splice(column, place.row, 1, [replace(cell, note=note)])] if note != cell.note else []
    return Edit(tr("changing a note"), splices, before=place, after=place)


def clear(project: Project, place: Place, rows: Iterable[int], column: int) -> Edit:
    cells = {row: filled(project.cell(row, column), "") for row in rows}
    return Edit(
        tr("clearing translations"),
        cell_splices(column, cells),
        before=place,
        after=place._replace(offset=0),
        rewrites=[column],
        is_bulk=len(cells) > 1,
    )


def reopen(project: Project, rows: Iterable[int], column: int) -> Edit:
    cells = {row: replace(project.cell(row, column), status=Status.OPEN) for row in rows}
    return Edit(tr("reopening"), cell_splices(column, cells))


def confirm(
    project: Project, rows: Sequence[int], sides: Sides, *, propagate: bool
) -> tuple[list[Splice], int]:
    """What confirms `rows`, and the number of repetitions that get their translations."""
    done = {row: replace(project.cell(row, sides.target), status=Status.CONFIRMED) for row in rows}
    repeated = dict(_repetitions(project, rows, sides)) if propagate else {}
    splices = cell_splices(sides.target, repeated | done)
    for row in rows:
        if len({cell.link for cell in project.row(row)}) > 1:  # shifted in the Align view, and paired now
            splices += row_edits.set_status(
                project, range(row, row + 1), Status.CONFIRMED, sides.target
            ).splices
    return splices, len(repeated)


def _repetitions(project: Project, rows: Sequence[int], sides: Sides) -> Iterator[tuple[int, Cell]]:
    """Other rows with these sources, and their new targets. What a person typed or confirmed is kept."""
    wordings = project.overview.wordings(sides.source)
    models = {wordings[row]: row for row in rows}
    is_repetition = np.isin(wordings, list(models))
    is_repetition[list(rows)] = False
    for other in np.flatnonzero(is_repetition).tolist():
        (source, target), (own, cell) = sides.of([project.row(models[wordings[other]]), project.row(other)])
        if _is_free(cell) and plain(own.text).strip() == plain(source.text).strip():
            text = retagged(target.text, source.text, own.text)
            if text and text != cell.text:
                yield other, filled(cell, text, Basis(Origin.REPEATED))
