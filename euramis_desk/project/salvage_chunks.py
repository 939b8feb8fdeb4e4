"""The cells that are left of each chunk of a damaged project.

A chunk's summary lies apart from its text. It tells how many cells there were, where each belongs, and by a
checksum whether its wording is intact.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from itertools import chain, takewhile, zip_longest
from typing import NamedTuple

import numpy as np

from euramis_desk.project.cells import Cell, Origin, Status
from euramis_desk.project.records import SUMMARY, load_cell, records_of
from euramis_desk.storage.remains import NONSENSE, ROWID, Remains, Table

TEXTS = Table("chunk_text", (ROWID, str), is_main=True)
_SUMMARIES = Table("chunk", (ROWID, bytes))


class Slot(NamedTuple):
    """A place in a column."""

    link: int = 0
    cell: Cell | None = None  # None if it is lost
    is_unverified: bool = False  # the checksum of its wording is lost
    former: Cell | None = None  # for a lost cell, what an earlier state had in its row


# Runs of slots. An unknown number of cells is missing between one run and the next.
Runs = list[list[Slot]]
UNKNOWN: Runs = [[Slot()], []]  # one cell or more


class _Key(NamedTuple):
    """What a summary says of a cell."""

    link: int
    wording: int
    status: int
    empty: bool
    noted: bool


_Keyed = tuple[_Key, Cell]


class Chunks:
    """The chunks of the present state and of all earlier ones."""

    def __init__(self, remains: Remains) -> None:
        self._remains = remains
        self._keys = {row.rowid: _keys(row.values[1]) for row in remains.whole_rows(_SUMMARIES)}
        self._texts = {row.rowid: row for row in remains.rows(TEXTS)}
        self.ids = self._keys.keys() | self._texts.keys()
        self.are_current = all(row.is_current for row in self._texts.values())  # or some may be deleted

    def cells(self, ids: Collection[int]) -> dict[int, Runs]:
        """What is left of these chunks. A cell that its chunk has lost is looked for in all other text."""
        found = {id: self._lines(id) for id in ids}
        checked = {id: keys for id in ids if (keys := self._keys.get(id))}
        owners = {
            key: id
            for id, keys in checked.items()
            if not all(slot.cell for slot in _matched(keys, found[id]))
            for key in keys
            if key and not key.empty
        }
        if owners:
            earlier = (row.values[1] for id, row in sorted(self._texts.items())[::-1] if id not in found)
            for text in chain(self._remains.loose_texts(), earlier):
                cells = list(filter(None, map(_cell, text.rstrip("\0").split("\n"))))
                if (owner := _owner(cells, owners)) is not None:
                    found[owner] += [None, *cells]
        return {
            id: [_matched(checked[id], found[id])] if id in checked else _unchecked(found[id]) for id in ids
        }

    def _lines(self, id: int) -> list[_Keyed | None]:
        """A chunk's cells, with None for a line that cannot be read and for an end that may be lost."""
        if (row := self._texts.get(id)) is None:
            return [None]
        cells = [_cell(line) for line in row.values[1].split("\n")]
        return [*cells, None] if row.is_cut else cells


def _keys(summary: bytes) -> list[_Key | None]:
    """None for a record that is garbled."""
    if len(summary) % SUMMARY.itemsize:
        return []
    records = np.frombuffer(summary, SUMMARY)
    is_sane = (records["status"] <= max(Status)) & (records["origin"] <= max(Origin))
    is_sane &= (records["wording"] > 0) | (records["confidence"] > 0)  # or it has been zeroed
    keys = records[list(_Key._fields)].tolist()
    return [_Key(*key) if sane else None for key, sane in zip(keys, is_sane, strict=True)]


def _cell(line: str) -> _Keyed | None:
    try:
        cell = load_cell(line)
        records = records_of([cell])
        records.lines[0].encode()  # a garbled escape can spell half a character
    except NONSENSE:
        return None
    return _Key(*np.frombuffer(records.summary, SUMMARY)[list(_Key._fields)].item()), cell


def _matched(keys: list[_Key | None], found: list[_Keyed | None]) -> list[Slot]:
    """Give each cell its place in the summary. An empty cell needs no more than its summary."""
    anywhere, in_place = dict(filter(None, reversed(found))), list(takewhile(bool, found))
    slots = []
    for key, own in zip_longest(keys, in_place[: len(keys)]):
        if key is None:
            slots.append(Slot(own[0].link, own[1], is_unverified=True) if own else Slot())
        elif own and own[0] == key:
            slots.append(Slot(key.link, own[1]))
        else:
            blank = Cell(link=key.link, status=Status(key.status)) if key.empty and not key.noted else None
            slots.append(Slot(key.link, anywhere.get(key, blank)))
    return slots


def _unchecked(found: Iterable[_Keyed | None]) -> Runs:
    """Without a summary, a line that cannot be read may have been several."""
    runs: Runs = [[]]
    for each in found:
        if each:
            runs[-1].append(Slot(each[0].link, each[1], is_unverified=True))
        elif runs[-1] or len(runs) == 1:
            runs[-1].append(Slot())
            runs.append([])
    return runs


def _owner(cells: list[_Keyed], owners: Mapping[_Key, int]) -> int | None:
    """The chunk whose summary lists most of these cells, which all come from one chunk."""
    votes = Counter(owners.get(key) for key, _ in cells if not key.empty)
    return max(votes, key=votes.__getitem__, default=None)
