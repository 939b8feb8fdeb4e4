"""Plain text."""

from collections.abc import Iterator

from euramis_desk.formats.source import Source
from euramis_desk.project.cells import Cell


def paragraphs(source: Source) -> Iterator[Cell]:
    return (Cell(line.strip()) for line in source.text().split("\n"))
