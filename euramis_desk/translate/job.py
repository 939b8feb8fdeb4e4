"""From a document to the table in which it is translated."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from euramis_desk.errors import InputError
from euramis_desk.formats import xliff_job
from euramis_desk.formats.catalog import format_of
from euramis_desk.formats.documents import load_document
from euramis_desk.formats.source import Source
from euramis_desk.formats.write_back import original_of
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell, Column, Header, Original, Role, Row
from euramis_desk.project.project import Project
from euramis_desk.text.languages import UNDETERMINED, base


class Job(NamedTuple):
    """The arguments of `Project.create`."""

    header: Header
    rows: list[Row]
    original: Original | None


class Sides(NamedTuple):
    """The columns from which and into which a project is translated."""

    source: int = 0
    target: int = 1

    def of(self, rows: Sequence[Row]) -> list[tuple[Cell, Cell]]:
        return [(row[self.source], row[self.target]) for row in rows]


def is_translation(header: Header) -> bool:
    """Whether a project was begun to translate one text. An alignment names a file for each side, or none."""
    first, target = header.columns[0], header.column_of(Role.TRANSLATION)
    is_one_text = bool(first.file) or first.role is Role.TRANSCRIPTION
    return target is not None and is_one_text and not header.columns[target].file


def has_drafts(project: Project) -> bool:
    """Whether any cell was filled from a match, a repetition or assembly."""
    return any(project.overview.origins(column).any() for column in range(1, project.width))


def is_xliff(path: Path) -> bool:
    return format_of(path).is_xliff


def read_job(
    path: Path,
    languages: Sequence[str] = (),
    attributes: Mapping[str, str] | None = None,
    *,
    segmented: bool = False,
    encoding: str | None = None,
    monitor: Monitor = SILENT,
) -> Job:
    """An XLIFF file keeps its segments, targets, statuses and notes. Unknown languages are `und`."""
    source, target, *_ = *languages, "", ""
    if is_xliff(path):
        own, rows = xliff_job.read(Source(path, [code for code in languages if code], encoding, monitor))
        if any(code and base(code) != base(named) for code, named in zip((source, target), own, strict=True)):
            raise InputError(path, f"is to be translated from {own[0]} into {own[1]}; choose those languages")
        source, target = own
    else:
        document = load_document(
            path, source, segmented=segmented, encoding=encoding, labels=True, monitor=monitor
        )
        source, rows = document.language, [(cell, Cell()) for cell in document.segments if not cell.is_empty]
    original = original_of(Source(path, [code for code in languages[:1] if code], encoding))
    name = original.name if original else path.name
    columns = (Column(source, Role.SOURCE, name), Column(target or UNDETERMINED, Role.TRANSLATION))
    linked = [tuple(replace(cell, link=link) for cell in row) for link, row in enumerate(rows, 1)]
    return Job(Header(columns, dict(attributes or {})), linked, original)
