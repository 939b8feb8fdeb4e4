"""The one door to every bitext format. Documents are read through `documents`."""

from euramis_desk.formats.catalog import FORMATS, Format, Kind, format_of, is_bitext, output_format
from euramis_desk.formats.reading import Reading, read_table, read_units
from euramis_desk.formats.source import BrokenInput
from euramis_desk.formats.writing import write_table, write_units

__all__ = [
    "FORMATS",
    "BrokenInput",
    "Format",
    "Kind",
    "Reading",
    "format_of",
    "is_bitext",
    "output_format",
    "read_table",
    "read_units",
    "write_table",
    "write_units",
]
