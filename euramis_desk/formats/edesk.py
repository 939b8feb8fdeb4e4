"""A project as a bitext."""

from collections.abc import Iterable, Iterator

from euramis_desk.formats.output import Output
from euramis_desk.formats.source import Source
from euramis_desk.formats.table import units_of
from euramis_desk.formats.units import Unit
from euramis_desk.project.cells import Header, Row
from euramis_desk.project.project import Project


def table(source: Source) -> tuple[Header, list[Row]]:
    with Project(source.path) as project:
        return project.header, project.rows()


def read(source: Source) -> Iterator[Unit]:
    return units_of(*table(source), partial=True)


def write(output: Output, header: Header, rows: Iterable[Row]) -> None:
    Project.create(output.path, header, rows).close()
