"""Putting the chunks of a damaged project into level columns, by the links that paired cells share."""

import math
from collections import Counter, deque
from collections.abc import Iterable, Mapping, Sequence
from statistics import median_low
from typing import NamedTuple

from euramis_desk.project.salvage_chunks import Runs, Slot


def joined(chunks: Iterable[Runs]) -> Runs:
    """The column that has these chunks with nothing between them."""
    column: Runs = [[]]
    for first, *others in chunks:
        column[-1] += first
        column += map(list, others)
    return column


def levelled(columns: Sequence[Runs]) -> list[list[Slot]]:
    """Widen each gap so that the cells after it meet their partners again. All columns end level."""
    placed = [list(runs[0]) for runs in columns]
    waiting = {number: deque(runs[1:]) for number, runs in enumerate(columns) if runs[1:]}
    height = max((len(runs[0]) for runs in columns if not runs[1:]), default=None)
    rows = {slot.link: row for column in placed for row, slot in enumerate(column) if slot.link}

    def start_of(number: int) -> int | None:
        run, *later = waiting[number]
        if not later and height is not None:  # exact, even where the user has shifted the column
            return height - len(run)
        if all(slot == Slot() for slot in run):
            return len(placed[number])
        votes = Counter(rows[slot.link] - at for at, slot in enumerate(run) if slot.link in rows)
        return max(votes, key=votes.__getitem__, default=None)

    while waiting:
        known = ((number, start) for number in waiting if (start := start_of(number)) is not None)
        # Of the runs that have no partners so far, the first goes where it stands beside no other text.
        first = min(waiting, key=lambda number: min(_links(waiting[number][0]), default=math.inf))
        number, start = next(known, (first, max(map(len, placed))))
        column, run = placed[number], waiting[number].popleft()
        if column[start:] == [Slot()]:  # it only seemed that a cell was missing
            column.pop()
        column += [Slot()] * (start - len(column))
        rows |= {slot.link: row for row, slot in enumerate(run, len(column)) if slot.link}
        column += run
        if not waiting[number]:
            del waiting[number]
            height = len(column) if height is None and run else height
    longest = max(map(len, placed))
    return [column + [Slot()] * (longest - len(column)) for column in placed]


def with_former_cells(table: list[list[Slot]], earlier: list[list[Slot]]) -> list[list[Slot]]:
    """Give lost slots the cells that an `earlier` state had under their rows' links.

    The last edits lie at the end of the file, so a cut takes the very chunks that have an earlier version.
    """
    links = [link_of(row) for row in zip(*earlier, strict=True)]
    following, known = dict(zip([0, *links], links, strict=False)), _links(*table) | {0}
    rows: list[Sequence[Slot]] = []
    for row in zip(*table, strict=True):
        link, missing = link_of(rows[-1]) if rows else 0, []
        while set(row) == {Slot()} and (link := following.get(link, 0)) not in known:
            known.add(link)
            missing.append([Slot(link)] * len(row))
        rows += missing or [row]
    filled = []
    for number, column in enumerate(earlier):
        held = {row[number].link for row in rows if row[number].cell} | {0}
        former = {link: cell for link, cell, *_ in column if cell and not cell.is_empty and link not in held}
        slots = ((row[number], row[number].link or link_of(row)) for row in rows)
        filled.append(
            [slot if slot.cell else Slot(link, former=former.pop(link, None)) for slot, link in slots]
        )
    return filled


def link_of(row: Sequence[Slot]) -> int:
    return next((slot.link for slot in row if slot.link), 0)


class _Chunk(NamedTuple):
    id: int
    runs: Runs
    links: set[int]
    words: set[str]


def regrouped(chunks: Mapping[int, Runs], *, has_older: bool) -> list[Runs]:
    """Work out the columns where the file no longer lists their chunks.

    Chunks with the same links stand side by side. Each joins the column whose words are most like its own.
    With `has_older`, some chunks may be earlier versions of others.
    """
    described = [_described(id, runs) for id, runs in sorted(chunks.items())]
    described = [chunk for chunk in described if chunk.links or chunk.words]
    described = _newest(described) if has_older else described
    columns = [[seed] for seed in _side_by_side(described)]
    taken = [set(seed.links) for (seed,) in columns]
    left = {chunk.id: chunk for chunk in described if [chunk] not in columns}
    offers = [
        (_likeness(chunk, seed), id, at) for id, chunk in left.items() for at, (seed,) in enumerate(columns)
    ]
    for _, id, at in sorted(offers, key=lambda offer: -offer[0]):
        if id in left and 2 * len(left[id].links & taken[at]) <= len(left[id].links):
            taken[at] |= left[id].links
            columns[at].append(left.pop(id))
    if left:
        columns.append(list(left.values()))
    columns.sort(key=lambda column: min(chunk.id for chunk in column))
    ordered = [sorted((chunk.runs for chunk in column), key=_middle_link) for column in columns]
    unbroken = [joined(column) for column in ordered]
    if all(len(runs) == 1 and len(runs[0]) == len(unbroken[0][0]) for runs in unbroken):
        return unbroken
    return [[[], *(run for runs in column for run in runs if run), []] for column in ordered]


def _described(id: int, runs: Runs) -> _Chunk:
    words = {word for run in runs for slot in run if slot.cell for word in slot.cell.text.split()}
    return _Chunk(id, runs, _links(*runs), words)


def _newest(chunks: Sequence[_Chunk]) -> list[_Chunk]:
    """Leave out each chunk most of whose texts a later chunk has in the same rows."""
    kept, later = [], set[tuple[int, str]]()
    for chunk in reversed(chunks):
        texts = {(link, cell.text) for run in chunk.runs for link, cell, *_ in run if cell and cell.text}
        if 2 * len(texts & later) < len(texts):
            kept.append(chunk)
        later |= texts
    return kept[::-1]


def _side_by_side(chunks: Sequence[_Chunk]) -> list[_Chunk]:
    """One chunk of each column: those that share a link, where they are most and have the most to tell."""
    sharing: dict[int, list[_Chunk]] = {}
    for chunk in chunks:
        for link in chunk.links:
            sharing.setdefault(link, []).append(chunk)
    groups = sharing.values()
    return max(groups, key=lambda group: (len(group), min(len(one.words) for one in group)), default=[])


def _likeness(chunk: _Chunk, other: _Chunk) -> float:
    return len(chunk.words & other.words) / (len(chunk.words | other.words) or 1)


def _links(*runs: list[Slot]) -> set[int]:
    return {slot.link for run in runs for slot in run} - {0}


def _middle_link(runs: Runs) -> int:
    """Links rise down the table, but for rows that were merged or split."""
    return median_low(_links(*runs) or [0])
