"""Excel workbooks."""

import datetime
import os
import re
import warnings
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from lxml.etree import SerialisationError
from openpyxl import Workbook, load_workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.writer.excel import ExcelWriter

from euramis_desk import limits
from euramis_desk.errors import InputError, StorageError
from euramis_desk.formats import archive
from euramis_desk.formats.grid import Grid, Line
from euramis_desk.formats.output import Output
from euramis_desk.formats.source import Source
from euramis_desk.formats.units import Unit
from euramis_desk.text.decoding import clean

SHEET_ROWS = 1_048_576
_CELL_CHARACTERS = 32_767
_BATCH = 500
_SHEET_END = b"</worksheet>"
_NO_ROOM = "the disk that holds temporary files is full or faulty"
_PLAIN_START = re.compile(rb"[^<]*(<\?[^<>]*\?>[^<]*|<!--[^<>]*-->[^<]*)*<[^!?]")


def read(source: Source) -> Iterator[Unit]:
    """Every sheet that has a header, or else the first that has two columns."""
    _check_parts(source)
    with source.path.open("rb") as file:
        with _explained(source):
            workbook = load_workbook(file, read_only=True, data_only=True, keep_links=False)
        with closing(workbook):
            sheets = {sheet.title: Grid(source, _lines(source, sheet)) for sheet in workbook.worksheets}
            filled = [title for title, grid in sheets.items() if grid.width]
            wide = [title for title in filled if sheets[title].width > 1]
            chosen = [title for title in wide if sheets[title].headings] or wide[:1] or filled[:1]
            for title in filled:
                if title in chosen:
                    yield from sheets[title].units()
                else:
                    source.warn(f"left out the sheet “{title}”, which has no header that names languages")


def _check_parts(source: Source) -> None:
    with archive.opened(source.path) as parts:
        for part in parts.infolist():
            streamed = part.filename.startswith("xl/worksheets/")
            archive.check(source.path, part, limits.DOCUMENT_BYTES if streamed else limits.TEXT_BYTES)
            with parts.open(part) as file:
                head = file.read(4096).replace(b"\0", b"")
            is_xml = (
                part.filename.endswith((".xml", ".rels")) or head.lstrip(b"\xef\xbb\xbf\xff\xfe")[:1] == b"<"
            )
            if head and is_xml and "media/" not in part.filename and not _PLAIN_START.match(head):
                raise InputError(source.path, f"is damaged, or declares entities, in {part.filename}")


@contextmanager
def _explained(source: Source) -> Iterator[None]:
    """openpyxl meets damage with exceptions of any kind, and warns of features that only a writer needs."""
    try:
        with warnings.catch_warnings(action="ignore", category=UserWarning):
            yield
    except Exception as error:
        raise InputError(source.path, f"is damaged: {error}") from error


def _lines(source: Source, sheet: Any) -> Iterator[Line]:
    sheet.reset_dimensions()  # some programs declare too few rows
    rows = enumerate(sheet.iter_rows(values_only=True), 1)
    while True:
        source.progress(None)
        with _explained(source):
            batch = list(islice(rows, _BATCH))
        if not batch:
            return
        yield from ((number, [_text(source, value) for value in row]) for number, row in batch)


def _text(source: Source, value: object) -> str:
    if isinstance(value, str):
        return clean(value.replace("_x000D_\n", "\n")).strip()
    if isinstance(value, datetime.date | datetime.time):
        source.mended["cells that hold a date, read in the form 2004-05-03"] += 1
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, float):
        return f"{value:.15g}"
    return "" if value is None else str(value).upper()


def write(output: Output, units: Iterable[Unit]) -> None:
    workbook = Workbook(write_only=True)
    with _spooling(workbook):
        sheet = _new_sheet(workbook, output)
        for number, unit in enumerate(units):
            if number and number % (SHEET_ROWS - 1) == 0:
                sheet = _new_sheet(workbook, output)
            sheet.append([_cell(sheet, output, text) for text in output.texts(unit)])
        save(workbook, output.path)


def save(workbook: Workbook, path: Path) -> None:
    """Use this for `Workbook.save`, which on a full disk leaves its file open, or a sheet cut off."""
    with _spooling(workbook), ZipFile(path, "w", ZIP_DEFLATED) as file:
        ExcelWriter(workbook, file).write_data()
    with ZipFile(path) as file:  # on Windows, the archive that wrote a sheet cannot read it
        for sheet in workbook.worksheets:
            with file.open(sheet.path[1:]) as part:
                part.seek(-len(_SHEET_END), os.SEEK_END)
                if part.read() != _SHEET_END:  # lxml does not report that its last block found no room
                    raise OSError(_NO_ROOM)


@contextmanager
def _spooling(workbook: Workbook) -> Iterator[None]:
    """openpyxl streams each sheet into a temporary file, and leaves it open if the work fails."""
    try:
        yield
    except SerialisationError as error:
        raise OSError(_NO_ROOM) from error
    finally:
        sheets: list[Any] = list(workbook.worksheets) if workbook.write_only else []
        for sheet in sheets:
            for part, step in ((sheet._rows, "close"), (sheet._writer, "close"), (sheet._writer, "cleanup")):
                with suppress(Exception):  # it is done already, or fails for the cause that is being reported
                    getattr(part, step)()


def _new_sheet(workbook: Workbook, output: Output) -> Any:
    sheet = workbook.create_sheet()
    sheet.freeze_panes = "A2"
    sheet.sheet_format.defaultColWidth = 70
    sheet.append(list(output.languages))
    return sheet


def _cell(sheet: Any, output: Output, text: str) -> object:
    text = output.allowed(output.untagged(text))
    if len(text) > _CELL_CHARACTERS:
        raise StorageError(output.path, f"cannot hold a segment of over {_CELL_CHARACTERS:,} characters")
    cell = WriteOnlyCell(sheet, text)
    cell.data_type = "s"  # never a formula or an error value
    return cell
