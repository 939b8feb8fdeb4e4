"""A project as a bitext."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from euramis_desk.errors import Advised, StorageError
from euramis_desk.formats.output import Output
from euramis_desk.formats.source import Source
from euramis_desk.formats.table import units_of
from euramis_desk.formats.units import Unit
from euramis_desk.project.cells import Header, Row
from euramis_desk.project.project import Project


def table(source: Source) -> tuple[Header, list[Row]]:
    with Project(source.path, read_only=True) as project:
        return project.header, project.rows()


def copy(path: Path, target: Path, header: Header, rows: Iterable[Row]) -> None:
    """Some or all columns of a project. Its original belongs to its first column."""
    with Project(path, read_only=True) as project:
        original = project.original() if header.columns[0] == project.header.columns[0] else None
    Project.create(target, header, rows, original).close()


def read(source: Source) -> Iterator[Unit]:
    return units_of(*table(source), partial=True, mark_drafts=True)


def write(output: Output, header: Header, rows: Iterable[Row]) -> None:
    if len(header.columns) < 2:
        cause = Advised("cannot be written: a project needs two languages", "see --langs")
        raise StorageError(output.path, cause)
    Project.create(output.path, header, rows).close()
