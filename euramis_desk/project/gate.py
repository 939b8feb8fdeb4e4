"""The check that every edit passes before it reaches the disk, so that a faulty feature cannot spoil a file.

The cells' checksums show which stretch of a column has changed, and only that is decoded.
"""

from collections.abc import Sequence
from itertools import zip_longest

import numpy as np
from numpy.typing import NDArray

from euramis_desk.project.column import ChunkedColumn
from euramis_desk.project.edit import Edit, Splice
from euramis_desk.project.records import load_cell
from euramis_desk.text.tags import plain


class RefusedEdit(Exception):
    """An edit would have spoilt the table, and was not made. This is a fault of the program."""

    def __init__(self, edit: Edit, cause: str) -> None:
        super().__init__(f"{edit.label}: {cause}")
        self.label = edit.label


def check_splice(edit: Edit, splice: Splice, columns: Sequence[ChunkedColumn]) -> None:
    """Refuse a splice that does not lie within its column."""
    column, start, size, _ = splice
    if not (0 <= column < len(columns) and 0 <= start <= start + size <= len(columns[column])):
        raise RefusedEdit(edit, f"{size} cells from row {start} of column {column} are not in the table")


def check_result(edit: Edit, before: Sequence[ChunkedColumn], after: Sequence[ChunkedColumn]) -> None:
    """Refuse an edit that leaves the columns uneven, or changes text that it has not said it rewrites."""
    lengths = [len(column) for column in after]
    if len(set(lengths)) != 1 or (len(before[0]) and not lengths[0]):
        raise RefusedEdit(edit, f"the columns would have {lengths} cells")
    nothing = ChunkedColumn([], lambda _: [])
    for number, (old, new) in enumerate(zip_longest(before, after, fillvalue=nothing)):
        if number not in edit.rewrites and not _keeps_text(old, new, in_order=not edit.reorders):
            raise RefusedEdit(edit, f"column {number} would not keep its words")


def _keeps_text(old: ChunkedColumn, new: ChunkedColumn, *, in_order: bool) -> bool:
    """Spaces and tags do not count: a cut may fall inside a word, and joining renumbers tags."""
    sums = old.summary["wording"], new.summary["wording"]
    if sums[0] is sums[1]:
        return True
    was, now = (each[each != 0] for each in sums)  # the checksum of no text is 0
    head = _alike(was, now)
    tail = _alike(was[head:][::-1], now[head:][::-1])
    if in_order:
        return _letters(old, head, tail) == _letters(new, head, tail)
    return np.array_equal(np.sort(was[head : len(was) - tail]), np.sort(now[head : len(now) - tail]))


def _alike(one: NDArray[np.uint32], other: NDArray[np.uint32]) -> int:
    """How many values the two begin with alike."""
    size = min(len(one), len(other))
    return int(np.append(one[:size] != other[:size], True).argmax())


def _letters(column: ChunkedColumn, head: int, tail: int) -> str:
    """The text of a column without its first `head` and last `tail` cells that have any."""
    rows = np.flatnonzero(column.summary["wording"] != 0)
    rows = rows[head : len(rows) - tail]
    lines = column.lines(int(rows[0]), int(rows[-1]) + 1) if len(rows) else ()
    return "".join(word for line in lines for word in plain(load_cell(line).text).split())
