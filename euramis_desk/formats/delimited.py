"""Tab- and comma-separated text."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice

from euramis_desk import limits
from euramis_desk.formats.grid import SAMPLE_ROWS, Grid, Line, has_header
from euramis_desk.formats.output import Output
from euramis_desk.formats.source import Source
from euramis_desk.formats.units import Unit

_DELIMITERS = "\t;,|"
# A spreadsheet would run such a cell as a formula. An apostrophe before it keeps it text.
_FORMULA = re.compile(r"'*\s*[=+\-@]")
_QUOTED_FIELD = re.compile(r'(?<![^\t\n])"((?:[^"]|"")*+)"(?![^\t\n])')

csv.field_size_limit(max(csv.field_size_limit(), limits.SEGMENT_CHARACTERS))


def read_tsv(source: Source) -> Iterator[Unit]:
    lines = source.lines()
    sample = list(islice(lines, SAMPLE_ROWS))
    if not any("\t" in line for line in sample) and _fitness(sample, _delimiter(sample)) > 0.7:
        rows = _csv_rows(source, sample, lines)
    elif _is_quoted(sample):
        source.warn("has quoted cells, as spreadsheets write them; the quoting was removed")
        rows = _quoted_rows(source, chain(sample, lines), "\t")
    else:
        numbered = enumerate(chain(sample, lines), 1)
        rows = ((number, [cell.strip() for cell in line.split("\t")]) for number, line in numbered)
    return Grid(source, rows).units()


def read_csv(source: Source) -> Iterator[Unit]:
    lines = source.lines()
    return Grid(source, _csv_rows(source, list(islice(lines, SAMPLE_ROWS)), lines)).units()


def _csv_rows(source: Source, sample: list[str], rest: Iterator[str]) -> Iterator[Line]:
    if declared := re.fullmatch(r'"?sep=([^"\w])"?', sample[0] if sample else ""):
        delimiter, sample[0] = declared[1], ""
    else:
        delimiter = _delimiter(sample)
    for number, cells in _quoted_rows(source, chain(sample, rest), delimiter):
        yield number, [cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell for cell in cells]


def _quoted_rows(source: Source, lines: Iterable[str], delimiter: str) -> Iterator[Line]:
    padding = re.compile(rf'(?<=") +(?={re.escape(delimiter)}|$)')
    held: list[str] = []

    def fed() -> Iterator[str]:
        for line in lines:
            held.append(line)
            yield line + "\n"

    reader = csv.reader(fed(), delimiter=delimiter, strict=True, skipinitialspace=True)
    while True:
        number = reader.line_num + 1
        held.clear()
        try:
            cells = next(reader, None)
        except csv.Error:
            cells = _one_row(padding.sub("", "\n".join(held)), delimiter)
            if cells is None:
                taken = f" (lines {number} to {reader.line_num} are affected)" if len(held) > 1 else ""
                source.broken(f"has a quotation mark that is not closed or not doubled{taken}", number)
                continue
        if cells is None:
            return
        yield number, [cell.strip() for cell in cells]


def _one_row(text: str, delimiter: str) -> list[str] | None:
    with suppress(csv.Error):
        return next(csv.reader([text], delimiter=delimiter, strict=True, skipinitialspace=True))
    return None


def _delimiter(sample: Sequence[str]) -> str:
    return max(_DELIMITERS, key=lambda delimiter: _fitness(sample, delimiter))


def _fitness(sample: Sequence[str], delimiter: str) -> float:
    """The share of rows that `delimiter` cuts alike. Cuts before a space count less: prose has them too."""
    rows: list[list[str]] = []
    with suppress(csv.Error):
        rows.extend(filter(None, csv.reader(sample, delimiter=delimiter)))
    widths = Counter[int]()
    for row in rows:
        if len(row) > 1:
            widths[len(row)] += 1 if any(cell.startswith(" ") for cell in row[1:]) else 2
    return max(widths.values(), default=0) / max(1, 2 * len(rows))


def _is_quoted(sample: Sequence[str]) -> bool:
    """Plain TSV may hold quotations too, so ask for something that only quoting explains."""
    text = "\n".join(sample)
    contents = _QUOTED_FIELD.findall(text)
    rest = _QUOTED_FIELD.sub("", text)
    if len(sample) == SAMPLE_ROWS:  # the sample may end within a cell
        rest = re.sub(r'(?<![^\t\n])"[^\t]*\Z', "", rest)
    if not contents or '"' in rest:
        return False
    if not rest.strip() and len(contents) > 2:
        return True
    # A quotation that goes on in a later cell spans a tab, which a spreadsheet's cell hardly ever holds.
    if "," not in rest and len(rest.split()) > 1 and all("," in one and "\t" not in one for one in contents):
        return True  # Excel quotes just the cells that hold a comma
    return any('""' in content or ("\n" in content and "\t" not in content) for content in contents)


def write_tsv(output: Output, units: Iterable[Unit]) -> None:
    """There is no header and no quoting, unless the file would then be read back as other units."""
    rows = ([output.one_line(output.untagged(text)) for text in output.texts(unit)] for unit in units)
    sample = list(islice(rows, SAMPLE_ROWS))
    if has_header(sample, output.languages):
        sample.insert(0, list(output.languages))
    is_quoted = _is_quoted(["\t".join(row) for row in sample[:SAMPLE_ROWS]])
    with output.open() as file:
        for row in chain(sample, rows):
            file.write("\t".join(map(_quoted, row) if is_quoted else row) + "\n")


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if '"' in text else text


def write_csv(output: Output, units: Iterable[Unit]) -> None:
    with output.open("utf-8-sig", newline="") as file:  # Excel needs the mark
        writer = csv.writer(file)
        writer.writerow(output.languages)
        for unit in units:
            texts = (output.allowed(output.untagged(text)) for text in output.texts(unit))
            writer.writerow("'" + text if _FORMULA.match(text) else text for text in texts)
