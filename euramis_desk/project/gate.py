"""The check that every edit passes before it reaches the disk, so that a faulty feature cannot spoil a file.

Only the chunks that an edit has rewritten are decoded, so its cost does not grow with the project.
"""

from collections.abc import Iterable, Sequence
from itertools import takewhile, zip_longest

import numpy as np

from euramis_desk.project.column import Chunk, ChunkedColumn
from euramis_desk.project.edit import Edit, Splice
from euramis_desk.project.records import is_blank, load_cell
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
    if old is new or np.array_equal(old.summary["wording"], new.summary["wording"]):
        return True
    shared = set(map(id, old.chunks)) & set(map(id, new.chunks))
    was, now = _items(old, shared), _items(new, shared)
    for _ in range(2):  # drop what is alike at the start, and then at the end
        alike = len(list(takewhile(lambda pair: pair[0] == pair[1], zip(was, now, strict=False))))
        was, now = was[alike:][::-1], now[alike:][::-1]
    if in_order:
        return "".join(_letters(was)) == "".join(_letters(now))
    return sorted(filter(None, _letters(was))) == sorted(filter(None, _letters(now)))


def _items(column: ChunkedColumn, shared: set[int]) -> list[str | int]:
    """The column's stored cells. A chunk that the edit left alone stands as a number, if it holds text."""

    def items(chunk: Chunk) -> Sequence[str | int]:
        if id(chunk) not in shared:
            return column.lines_of(chunk)
        return () if is_blank(chunk.summary) else (id(chunk),)

    return [item for chunk in column.chunks for item in items(chunk)]


def _letters(items: Iterable[str | int]) -> list[str]:
    return [
        f" {item} " if isinstance(item, int) else "".join(plain(load_cell(item).text).split())
        for item in items
    ]
