"""Cells and headers as the project file spells them."""

import json
import zlib
from collections.abc import Sequence
from dataclasses import asdict, dataclass, fields
from functools import lru_cache
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from euramis_desk.project.cells import Basis, Cell, Column, Header, Origin, Role, Status, Word
from euramis_desk.text.numbers import numbers
from euramis_desk.text.tags import plain

# What marks and progress need of every cell, small enough to read whole when a project opens.
SUMMARY = np.dtype(
    [
        ("link", "<u4"),
        ("confidence", "<f4"),
        ("numbers", "<u4"),
        ("wording", "<u4"),
        ("status", "u1"),
        ("origin", "u1"),
        ("empty", "?"),
        ("noted", "?"),
    ]
)
Summary = dict[str, NDArray[Any]]  # that of a column, field by field, which numpy reads faster

_DEFAULTS = {field.name: field.default for field in fields(Cell)}
_encode = json.JSONEncoder(separators=(",", ":"), ensure_ascii=False).encode


@dataclass(frozen=True, slots=True)
class Records(Sequence[Cell]):
    """Cells that are decoded only when they are looked at, so that undo moves them at little cost."""

    lines: list[str]
    summary: bytes

    def __len__(self) -> int:
        return len(self.lines)

    @overload
    def __getitem__(self, index: int) -> Cell: ...
    @overload
    def __getitem__(self, index: slice) -> list[Cell]: ...
    def __getitem__(self, index: int | slice) -> Cell | list[Cell]:
        lines = self.lines[index]
        return load_cell(lines) if isinstance(lines, str) else list(map(load_cell, lines))


def records_of(cells: Sequence[Cell]) -> Records:
    if isinstance(cells, Records):
        return cells
    summary = np.fromiter(map(_summary_of, cells), SUMMARY, len(cells))
    return Records(list(map(_dump_cell, cells)), summary.tobytes())


def _summary_of(cell: Cell) -> tuple[float, ...]:
    digests = _digest(" ".join(numbers(cell.text))), _digest(plain(cell.text).strip())
    origin = cell.basis.origin if cell.basis else 0
    return cell.link, cell.confidence, *digests, cell.status, origin, cell.is_empty, bool(cell.note)


def _digest(text: str) -> int:
    return zlib.crc32(text.encode(errors="replace"))


def _dump_cell(cell: Cell) -> str:
    values = ((name, getattr(cell, name)) for name in _DEFAULTS)
    return _encode({name: value for name, value in values if value != _DEFAULTS[name]})


@lru_cache(256)  # the rows on the screen are read again at every key
def load_cell(line: str) -> Cell:
    record = json.loads(line)
    record["breaks"] = tuple(record.get("breaks", ()))
    record["status"] = Status(record.get("status", Status.OPEN))
    record["words"] = tuple(Word(*word) for word in record.get("words", ()))
    if "basis" in record:
        origin, score, replaced = record["basis"]
        record["basis"] = Basis(Origin(origin), score, tuple(map(tuple, replaced)))
    return Cell(**record)


def dump_header(header: Header) -> str:
    """The bytes of a file's name that are not UTF-8 become JSON's escapes, and so read back as they were."""
    return _encode(asdict(header)).encode(errors="backslashreplace").decode()


def load_header(text: str) -> Header:
    record = json.loads(text)
    columns = (Column(**{**column, "role": Role(column["role"])}) for column in record.pop("columns"))
    return Header(tuple(columns), **record)
