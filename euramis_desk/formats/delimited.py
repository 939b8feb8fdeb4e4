"""Tab- and comma-separated text."""

from collections.abc import Iterable, Iterator

from euramis_desk.formats.output import Output
from euramis_desk.formats.source import Source
from euramis_desk.formats.units import Unit, Variant, distinct


def read_tsv(source: Source) -> Iterator[Unit]:
    codes = source.languages or distinct(["und", "und"])
    for line in source.lines():
        cells = zip(codes, line.split("\t"), strict=False)
        yield Unit({code: Variant(text) for code, text in cells if text.strip()}, codes[0])


def write_tsv(output: Output, units: Iterable[Unit]) -> None:
    with output.open() as file:
        for unit in units:
            file.write(
                "\t".join(output.one_line(output.untagged(text)) for text in output.texts(unit)) + "\n"
            )
