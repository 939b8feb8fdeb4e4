"""An alignment as links between sentence numbers: `[0, 1]:[0]`."""

from collections.abc import Iterable
from itertools import count, islice

from euramis_desk.atomic import replacing
from euramis_desk.file_kinds import FileKind
from euramis_desk.formats.output import Output
from euramis_desk.project.cells import Header, Row


def write(output: Output, header: Header, rows: Iterable[Row]) -> None:
    numbers = [count() for _ in header.columns]
    with (
        replacing(output.path, FileKind.TEXT) as draft,
        draft.open("w", encoding="ascii", newline="\n") as file,
    ):
        for row in rows:
            sizes = [len(cell.breaks) + 1 if cell.text else 0 for cell in row]
            if any(sizes):
                sides = (str(list(islice(*side))) for side in zip(numbers, sizes, strict=True))
                print(*sides, sep=":", file=file)
