"""Writing units or rows in any format, whole or not at all."""

import pickle
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from euramis_desk.atomic import replacing
from euramis_desk.file_kinds import kind_for
from euramis_desk.formats.catalog import function, output_format
from euramis_desk.formats.output import Output
from euramis_desk.formats.reading import narrowed, read_table
from euramis_desk.formats.table import Shape, languages_in, shape_of, table_of, units_of
from euramis_desk.formats.units import Unit, distinct
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Header, Row
from euramis_desk.words import tr

TABLE_FORMATS = ("beads", "edesk")  # their writers take rows

_BATCH = 1000


def write_units(
    path: Path,
    units: Iterable[Unit],
    languages: Sequence[str] = (),
    *,
    format: str | None = None,
    monitor: Monitor = SILENT,
) -> int:
    """Write `units` in `languages`, or in all that they have, and return how many were written."""
    chosen = output_format(path, format)
    output = Output(path, distinct(languages))
    count = 0

    def fitting(wanted: tuple[str, ...]) -> Iterator[Unit]:
        nonlocal count
        for number, whole in enumerate(units):
            if number % _BATCH == 0:
                monitor.progress(tr("Writing {name}", name=path.name))
            unit = narrowed(whole, wanted)
            if len(unit.variants) > 1 or (chosen.columnar and len(unit.variants) == len(whole.variants) == 1):
                count += 1
                yield unit
            else:
                output.changed["units left out for lack of a translation"] += 1

    stream = fitting(distinct(languages))
    if chosen.name in TABLE_FORMATS:
        function(chosen.writer)(output, *table_of(stream, languages))
    else:
        with replacing(path, kind_for(path, chosen.name)) as draft, TemporaryFile(dir=draft.parent) as spool:
            if chosen.columnar and len(languages) < 2:
                shapes, stream = _surveyed(stream, spool)
                output.languages = languages_in(shapes, distinct(languages))
            function(chosen.writer)(replace(output, path=draft), stream)
    output.report(monitor)
    return count


def write_table(
    path: Path, header: Header, rows: Iterable[Row], *, format: str | None = None, monitor: Monitor = SILENT
) -> None:
    chosen = output_format(path, format)
    if chosen.name in TABLE_FORMATS:
        function(chosen.writer)(Output(path, header.languages), header, rows)
    else:
        units = units_of(header, rows, partial=True, mark_drafts=True)
        write_units(path, units, header.languages, format=format, monitor=monitor)


def convert_project(
    path: Path, target: Path, languages: Sequence[str], *, format: str, monitor: Monitor = SILENT
) -> int:
    """Write a project's rows and return their number. Units would lose status, folios and empty lines."""
    header, rows = read_table(path, languages, monitor=monitor)
    if format == "edesk":
        function("edesk.copy")(path, target, header, rows)
    else:
        write_table(target, header, rows, format=format, monitor=monitor)
    return len(rows)


def _surveyed(units: Iterator[Unit], spool: IO[bytes]) -> tuple[Counter[Shape], Iterator[Unit]]:
    """Learn the languages of a stream that can be read only once, and may not fit in memory.

    Only what was pickled here, into a file without a name, is unpickled.
    """
    shapes, batches = Counter[Shape](), 0
    while batch := list(islice(units, _BATCH)):
        shapes.update(map(shape_of, batch))
        pickle.dump(batch, spool)
        batches += 1
    spool.seek(0)
    return shapes, (unit for _ in range(batches) for unit in pickle.load(spool))
