"""The table as a plain list of rows, and what the manual says that each edit makes of it.

Nothing here calls the program. `ANY` stands wherever the result is the program's own choice.
"""

import re
from functools import reduce
from typing import NamedTuple
from unittest.mock import ANY

TAG = re.compile("\ufdd0[<>/]\ufdd1\\d+\ufdd1[^\ufdd0-\ufdd2]*\ufdd1[^\ufdd0-\ufdd2]*\ufdd2")
_UNSPACED = re.compile("[\u3000-\u30ff\u4e00-\u9fff]")


class Cell(NamedTuple):
    text: str = ""
    confirmed: bool = False
    note: str = ""


def plain(text):
    return TAG.sub("", text)


def offsets(text):
    """Where a cursor can stand, which is never inside a tag."""
    inside = {at for tag in TAG.finditer(text) for at in range(tag.start() + 1, tag.end())}
    return [at for at in range(len(text) + 1) if at not in inside]


def letters(table, column):
    """A column's text and tags, without the spaces that cutting and joining may change."""
    return "".join(word for row in table for word in row[column].text.split())


def notes(table, column):
    return {word for row in table for word in row[column].note.split()}


def is_pinned(row):
    return any(cell.confirmed for cell in row)


def is_vacant(cell):
    return not cell.text.strip() and not cell.note


def join(*texts):
    def pair(left, right):
        edges = plain(left)[-1:] + plain(right)[:1]
        return left + ("" if _UNSPACED.search(edges) or edges != edges.strip() else " ") + right

    return reduce(pair, [text for text in texts if text.strip()] or [""])


def cut(text, offset):
    return text[:offset].strip(), text[offset:].strip()


def moved(text):
    """A cell whose text was moved. Its notes may go with either part."""
    return Cell(text, note=ANY)


# Edits in which nothing shifts


def with_cells(table, rows, columns, **values):
    return [
        tuple(cell._replace(**values) if r in rows and c in columns else cell for c, cell in enumerate(row))
        for r, row in enumerate(table)
    ]


def with_text(table, row, column, text):
    """A confirmed cell of that row may be reopened by it."""
    confirmed = [number for number, cell in enumerate(table[row]) if cell.confirmed]
    return with_cells(with_cells(table, [row], confirmed, confirmed=ANY), [row], [column], text=text)


def with_texts(table, columns, rewrite):
    for number, row in enumerate(table):
        for column in columns:
            if (text := rewrite(row[column])) is ANY or text != row[column].text:
                table = with_text(table, number, column, text)
    return table


def with_rows(table, rows, new):
    return [*table[: rows.start], *new, *table[rows.stop :]] or [(Cell(),) * len(table[0])]


def merge_rows(table, rows):
    parts = table[rows.start : rows.stop]
    if len(parts) < 2:
        return table
    merged = tuple(moved(join(*(cell.text for cell in cells))) for cells in zip(*parts, strict=True))
    return with_rows(table, rows, [merged])


def split_row(table, row, cuts):
    halves = [cut(cell.text, cuts.get(column, len(cell.text))) for column, cell in enumerate(table[row])]
    return with_rows(
        table, range(row, row + 1), [tuple(map(moved, half)) for half in zip(*halves, strict=True)]
    )


# The Align view's commands, each with the cursor's row, column and offset


def _shift(table, start, column, size, texts):
    """Put `texts` in the place of `size` cells. The column shifts as far as the next pinned row."""
    stop = next((row for row in range(start + size, len(table)) if is_pinned(table[row])), len(table))
    columns = [[row[n]._replace(confirmed=False) for row in table[start:stop]] for n in range(len(table[0]))]
    own, others = columns[column], columns[:column] + columns[column + 1 :]
    own[:size] = map(moved, texts)
    if len(texts) < size:
        if vacant := [at for at in (size - 1, -1) if all(is_vacant(other[at]) for other in others)]:
            for other in others:
                del other[vacant[0]]
        else:
            own.append(Cell())
    elif len(texts) > size:
        if len(own) > len(texts) and is_vacant(own[-1]):
            own.pop()
        else:
            for other in others:
                other.append(Cell())
    return with_rows(table, range(start, stop), zip(*columns, strict=True))


def _texts(table, row, column):
    return [cells[column].text for cells in table[row : row + 2]]


def merge_cells(table, row, column, _offset):
    return _shift(table, row, column, 2, [join(*_texts(table, row, column))]) if table[row + 1 :] else table


def split_cell(table, row, column, offset):
    fills = any(is_vacant(below[column]) and not is_pinned(below) for below in table[row + 1 : row + 2])
    return _shift(table, row, column, 1 + fills, cut(table[row][column].text, offset))


def insert_cell(table, row, column, _offset):
    return _shift(table, row, column, 1, ["", table[row][column].text])


def delete_cell(table, row, column, _offset):
    return _shift(table, row, column, 1, [] if table[1:] else [""])


def swap_down(table, row, column, _offset):
    return _shift(table, row, column, 2, _texts(table, row, column)[::-1]) if table[row + 1 :] else table


def swap_up(table, row, column, offset):
    return swap_down(table, row - 1, column, offset) if row else table


def move_text_up(table, row, column, offset):
    if not row:
        return table
    head, tail = cut(table[row][column].text, offset)
    return _shift(table, row - 1, column, 2, [join(table[row - 1][column].text, head), tail])


def move_text_down(table, row, column, offset):
    if not table[row + 1 :]:
        return split_cell(table, row, column, offset)
    head, tail = cut(table[row][column].text, offset)
    return _shift(table, row, column, 2, [head, join(tail, table[row + 1][column].text)])


def insert_row(table, row, _column, _offset):
    return with_rows(table, range(row, row), [(Cell(),) * len(table[0])])
