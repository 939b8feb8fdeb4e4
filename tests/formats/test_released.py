"""Exports of the first release, which must go on being read as the same units."""

from pathlib import Path

import pytest

from euramis_desk.formats.registry import read_units
from euramis_desk.formats.units import Unit, Variant

BOLD, PLAIN = "\ufdd0<\ufdd11\ufdd1<b>\ufdd1bold\ufdd2", "\ufdd0>\ufdd11\ufdd1</b>\ufdd1bold\ufdd2"
ATTRIBUTES = {"document": "14/2024", "service": "SG", "year": "2024", "type": "act", "domain": "huts"}


def unit(breaks=()):
    source = Variant(f"{BOLD}One.{PLAIN} Two.", {}, breaks)
    return Unit({"en-GB": source, "de": Variant("Eins, zwei.", {"translator": "AB"})}, "en-GB", ATTRIBUTES)


@pytest.mark.parametrize(
    ("name", "expected"),
    [("format-1.tmx", unit((34,))), ("format-1.xliff1.xlf", unit()), ("format-1.xliff2.xlf", unit())],
)
def test_an_export_is_still_read(name, expected):
    assert list(read_units(Path(__file__).with_name(name))) == [expected]
