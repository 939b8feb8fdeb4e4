"""Cells and headers as the project file spells them."""

import json
import zlib
from dataclasses import asdict, fields

import numpy as np

from euramis_desk.project.cells import Cell, Column, Header, Role, Status, Word
from euramis_desk.text.numbers import numbers

# What marks and progress need of every cell, small enough to read whole when a project opens.
SUMMARY = np.dtype(
    [("link", "<u4"), ("confidence", "<f4"), ("numbers", "<u4"), ("status", "u1"), ("empty", "?")]
)

_DEFAULTS = {field.name: field.default for field in fields(Cell)}
_encode = json.JSONEncoder(separators=(",", ":"), ensure_ascii=False).encode


def summary_of(cell: Cell) -> tuple[int, float, int, int, bool]:
    digest = zlib.crc32(" ".join(numbers(cell.text)).encode())
    return cell.link, cell.confidence, digest, cell.status, cell.is_empty


def dump_cell(cell: Cell) -> str:
    values = ((name, getattr(cell, name)) for name in _DEFAULTS)
    return _encode({name: value for name, value in values if value != _DEFAULTS[name]})


def load_cell(line: str) -> Cell:
    record = json.loads(line)
    record["breaks"] = tuple(record.get("breaks", ()))
    record["status"] = Status(record.get("status", Status.OPEN))
    record["words"] = tuple(Word(*word) for word in record.get("words", ()))
    return Cell(**record)


def dump_header(header: Header) -> str:
    return _encode(asdict(header))


def load_header(text: str) -> Header:
    record = json.loads(text)
    columns = (Column(**{**column, "role": Role(column["role"])}) for column in record.pop("columns"))
    return Header(tuple(columns), **record)
