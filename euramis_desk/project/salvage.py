"""Rescuing a damaged project: its cells, its settings and its original document, but not its history."""

import json
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from io import BytesIO
from itertools import groupby
from pathlib import Path
from typing import Any, TypeVar
from zipfile import BadZipFile, ZipFile

from euramis_desk.project.cells import Cell, Column, Header, Original, Role, Row, Status
from euramis_desk.project.history import REPLACED
from euramis_desk.project.project import Project
from euramis_desk.project.records import load_header
from euramis_desk.project.salvage_chunks import UNKNOWN, Chunks, Runs, Slot
from euramis_desk.project.salvage_columns import joined, levelled, link_of, regrouped, with_former_cells
from euramis_desk.storage.remains import NONSENSE, ROWID, Account, Remains, Table, unverified
from euramis_desk.text import languages
from euramis_desk.text.decoding import is_binary, unicode_form
from euramis_desk.text.tags import plain
from euramis_desk.words import counted, grouped, tr

T = TypeVar("T")

_PROPERTIES = Table("property", (str, str))
_ORIGINALS = Table("original", (str, str, bytes, int), added=1)
_STATES = Table("state", (ROWID, str, str, str, str, str, int))

_GAPS_NAMED = 8
_SECTOR = 512


def rescue(remains: Remains, target: Path) -> Account:
    """Write what is left as a new project, with empty cells in the place of those that are lost."""
    settings = _Settings(remains)
    original = _original(remains, settings)
    chunks = Chunks(remains)
    columns = _columns(remains, chunks, settings)
    table = _completed(levelled(columns), chunks, settings)
    header = _header(settings, table)
    view = settings.read("view", _view)
    if view is None and _PROPERTIES in remains.flawed:
        settings.notes.append(tr("Its settings, such as which memories it uses, are lost."))
    with Project.create(target, header, map(_row, *table), original) as project:
        project.remember(**(view or {}))
    slots = [slot for column in table for slot in column]
    rescued = sum(1 for slot in slots if slot.cell and not slot.cell.is_empty)
    lost = sum(slot.cell is None for slot in slots)
    total = rescued + lost if any(len(runs) == 1 for runs in columns) else None
    doubts = unverified(sum(slot.is_unverified for slot in slots if slot.cell and not slot.cell.is_empty))
    return Account(
        rescued, total, _summary(rescued, total), [*doubts, *_gaps(header, table), *settings.notes]
    )


class _Settings:
    """The project's properties or, for one that is lost, that of its newest earlier state."""

    def __init__(self, remains: Remains) -> None:
        self.notes: list[str] = []
        self.current = dict(row.values for row in remains.whole_rows(_PROPERTIES) if row.is_current)
        self.replaced_chunks: set[int] = set()  # of other projects that this one has taken the place of
        self._states: list[dict[str, str]] = []
        for row in remains.whole_rows(_STATES):
            _, date, reason, header, order, view, original = row.values
            self._states.append(
                {"date": date, "header": header, "order": order, "view": view, "original": str(original)}
            )
            while reason == REPLACED and self._states:
                with suppress(*NONSENSE):
                    self.replaced_chunks.update(*_order(self._states.pop()["order"]))

    def read(
        self, name: str, decode: Callable[[str], T], note: str = "", *, is_earlier: bool = False
    ) -> T | None:
        """A property, or None. `note` is told, with its `{date}`, if an earlier state had to supply it."""
        for source in ({} if is_earlier else self.current, *reversed(self._states)):
            with suppress(*NONSENSE):
                value = decode(source[name])
                if note and source is not self.current:
                    self.notes.append(note.format(date=source["date"][:16].replace("T", " ")))
                return value
        return None


def _columns(remains: Remains, chunks: Chunks, settings: _Settings) -> list[Runs]:
    note = tr("The rows are those of its earlier state of {date} (UTC); later edits are lost.")
    if order := settings.read("order", _order, note):
        return _listed(order, chunks)
    settings.notes.append(tr("The order of its rows and columns had to be worked out; please check it."))
    has_lost_history = _STATES in remains.flawed and (_STATES.name in remains.roots or not remains.roots)
    cells = chunks.cells(chunks.ids - settings.replaced_chunks)
    columns = regrouped(cells, has_older=has_lost_history or not chunks.are_current)
    return columns + [UNKNOWN] * (2 - len(columns))


def _listed(order: list[list[int]], chunks: Chunks) -> list[Runs]:
    cells = chunks.cells([id for ids in order for id in ids])
    return [joined(cells[id] for id in ids) for ids in order]


def _completed(table: list[list[Slot]], chunks: Chunks, settings: _Settings) -> list[list[Slot]]:
    """Fill gaps from the newest earlier state."""
    order = settings.read("order", _order, is_earlier=True)
    if order and len(order) == len(table) and not all(slot.cell for column in table for slot in column):
        table = with_former_cells(table, levelled(_listed(order, chunks)))
    if count := sum(bool(slot.former) for column in table for slot in column):
        note = counted(
            count,
            "{n} lost cell was taken from an earlier state, and has a note that says so.",
            "{n} lost cells were taken from an earlier state, and have notes that say so.",
        )
        settings.notes.append(note)
    return table


def _order(text: str) -> list[list[int]]:
    order = [[int(id) for id in ids] for ids in json.loads(text)]
    ids = [id for column in order for id in column]
    if len(order) < 2 or len(set(ids)) < len(ids):
        raise ValueError("these are not the chunks of a table")
    return order


def _view(text: str) -> dict[str, Any]:
    return {**json.loads(text)}


def _header(settings: _Settings, table: Sequence[Sequence[Slot]]) -> Header:
    def fitting(text: str) -> Header:
        if len((header := load_header(text)).columns) != len(table):
            raise ValueError("this is the header of another table")
        return header

    note = tr("Its languages and attributes are those of its earlier state of {date} (UTC).")
    if header := settings.read("header", fitting, note):
        return header
    settings.notes.append(tr("Its attributes are lost, and its languages had to be guessed."))
    cells = [[slot.cell for slot in column if slot.cell] for column in table]
    roles = [Role.SOURCE] + [Role.TRANSLATION] * (len(table) - 1)
    if any(cell.words for cell in cells[1]):
        roles[:2] = Role.TRANSCRIPTION, Role.MODERNIZATION
    codes = (languages.detect(" ".join(plain(cell.text) for cell in column)) for column in cells)
    return Header(tuple(map(Column, codes, roles)))


def _original(remains: Remains, settings: _Settings) -> Original | None:
    by_id = {row.values[3] if row.values[3:] else 1: row for row in remains.rows(_ORIGINALS)}
    named = settings.read("original", lambda text: int(json.loads(text) or 0))
    if named == 0:
        return None
    row = by_id.get(named or max(by_id, default=1))
    if row and row.is_whole and _looks_intact(row.values[2]):
        name, encoding, content, *_ = row.values
        return Original(name, content, encoding)
    if row or named:
        settings.notes.append(tr("The original document is lost, so a translation cannot have its layout."))
    elif _ORIGINALS in remains.flawed:
        settings.notes.append(tr("If it held an original document, that is lost."))
    return None


def _looks_intact(content: bytes) -> bool:
    """A document is an archive, which has checksums, or else text."""
    if content.startswith(b"PK"):
        with suppress(BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
            return ZipFile(BytesIO(content)).testzip() is None
    if unicode_form(content[:_SECTOR]) in (None, "utf-8", "utf-8-sig"):
        return not any(is_binary(content[at : at + _SECTOR]) for at in range(0, len(content), _SECTOR))
    return bytes(16) not in content


def _row(*slots: Slot) -> Row:
    return tuple(slot.cell or _substitute(slot, link_of(slots)) for slot in slots)


def _substitute(slot: Slot, link: int) -> Cell:
    if slot.former is None:
        return Cell(link=slot.link or link)
    note = f"{tr('From an earlier state; later edits are lost.')} {slot.former.note}"
    return replace(slot.former, status=Status.OPEN, note=note.strip())


def _gaps(header: Header, table: Sequence[Sequence[Slot]]) -> Iterator[str]:
    for number, (column, slots) in enumerate(zip(header.columns, table, strict=True), 1):
        runs = groupby(enumerate(slots, 1), lambda each: each[1].cell is None)
        gaps = [[row for row, _ in run] for is_lost, run in runs if is_lost]
        spans = ["–".join(map(grouped, sorted({rows[0], rows[-1]}))) for rows in gaps]
        if gaps:
            yield counted(
                sum(map(len, gaps)),
                "Column {number} ({language}) has a gap in row {rows}.",
                "Column {number} ({language}) has gaps in rows {rows}.",
                number=number,
                language=languages.name(column.language),
                rows=", ".join(spans[:_GAPS_NAMED] + ["…"] * (len(spans) > _GAPS_NAMED)),
            )


def _summary(rescued: int, total: int | None) -> str:
    if total is None:
        return counted(
            rescued,
            "{n} cell with text was rescued; how many there were is unknown.",
            "{n} cells with text were rescued; how many there were is unknown.",
        )
    if rescued == total:
        return counted(total, "Its {n} cell with text was rescued.", "All {n} cells with text were rescued.")
    return tr("{rescued} of about {total} cells with text were rescued.", rescued=rescued, total=total)
