import csv
import subprocess
import sys

import pytest
from lxml import etree

from euramis_desk.errors import Cancelled, InputError, StorageError
from euramis_desk.formats.catalog import function
from euramis_desk.formats.registry import FORMATS, is_bitext, read_table, read_units, write_table, write_units
from euramis_desk.formats.source import BrokenInput
from euramis_desk.formats.table import table_of, units_of
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Column, Header, Role, Status
from euramis_desk.text.encoding import read_text

HEADER = Header(
    (Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)), {"year": "2004", "translator": "AB"}
)
ROWS = [
    (Cell("One. Two.", breaks=(5,)), Cell("Eins, zwei.")),
    (Cell(), Cell("Nur hier.")),
    (Cell(" "), Cell()),
]
UNIT = Unit({"en": Variant("door"), "de": Variant("Tür")}, "en")
WRITABLE = [format.name for format in FORMATS if format.writable]


def test_every_listed_function_exists():
    names = [name for format in FORMATS for name in (format.reader, format.writer) if name]
    assert all(callable(function(name)) for name in names)


def test_importing_the_registry_loads_no_heavy_package():
    code = "import sys, euramis_desk.formats.registry, euramis_desk.formats.documents; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"lxml", "numpy", "openpyxl", "pypdfium2", "babel", "py3langid"} & set(loaded.split())


def test_rows_become_units_and_rows_again():
    (unit,) = units_of(HEADER, ROWS)
    assert unit.attributes == {"year": "2004"}
    assert unit.variants == {
        "en": Variant("One. Two.", {}, (5,)),
        "de": Variant("Eins, zwei.", {"translator": "AB"}),
    }
    header, rows = table_of([unit, unit], ["en", "de"])
    assert header == HEADER
    assert [[cell.link for cell in row] for row in rows] == [[1, 1], [2, 2]]


@pytest.mark.parametrize("suffix", [".tmx", ".csv", ".xlsx", ".xlf", ".txt", ".edesk"])
def test_two_columns_in_one_language_are_both_kept(saved, suffix):
    header = Header((Column("de", Role.TRANSCRIPTION), Column("de", Role.MODERNIZATION)))
    write_table(out := saved(f"a{suffix}"), header, [(Cell("vnd"), Cell("und"))])
    for languages in ([], ["de", "de"]):
        again, rows = read_table(out, languages)
        assert (again.languages, [[cell.text for cell in row] for row in rows]) == (
            ["de", "de"],
            [["vnd", "und"]],
        )


def test_rows_with_an_empty_side_are_kept_in_tsv_and_beads(saved):
    write_table(tsv := saved("a.tsv"), HEADER, ROWS)
    write_table(beads := saved("a.beads"), HEADER, ROWS)
    assert tsv.read_text() == "One. Two.\tEins, zwei.\n\tNur hier.\n"
    assert beads.read_text() == "[0, 1]:[0]\n[]:[1]\n[2]:[]\n"


def test_a_project_keeps_its_cells_and_gives_chosen_columns(saved):
    rows = [(Cell("a", folio="2r"), Cell("b", status=Status.CONFIRMED))]
    write_table(out := saved("a.edesk"), HEADER, rows)
    assert read_table(out) == (HEADER, rows)
    assert read_table(out, ["de", "en"])[1] == [rows[0][::-1]]


def test_a_language_that_first_appears_late_gets_its_column(saved):
    late = Unit({"en-GB": Variant("door"), "fr": Variant("porte")})
    assert write_units(out := saved("a.tsv"), iter([UNIT] * 2500 + [late])) == 2501
    assert out.read_text("utf-8").splitlines()[-2:] == ["door\tTür\t", "door\t\tporte"]


@pytest.mark.parametrize("format", WRITABLE)
def test_a_failed_export_leaves_the_old_file(saved, format):
    def failing():
        yield UNIT
        raise Cancelled

    out = saved("out", "old")
    with pytest.raises(Cancelled):
        write_units(out, failing(), ["en", "de"], format=format)
    assert [path.read_text() for path in out.parent.iterdir()] == ["old"]


@pytest.mark.parametrize("format", WRITABLE)
def test_a_missing_folder_is_named(tmp_path, format):
    with pytest.raises(StorageError, match=r"out: cannot be written"):
        write_units(tmp_path / "none" / "out", [UNIT], format=format)


@pytest.mark.parametrize("format", ["tmx", "tsv", "xlsx", "twb", "xliff"])
def test_reading_can_be_cancelled(saved, format):
    class Impatient(Monitor):
        def progress(self, stage, done=None):
            raise Cancelled

    write_units(out := saved("out"), [UNIT], format=format)
    with pytest.raises(Cancelled):
        list(read_units(out, monitor=Impatient()))


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("<tmx></tmx>", True),
        ("The door\tDie Tür\n", True),
        ("1.\tFirst item\n", False),
        (r"{\rtf1 a}", False),
    ],
)
def test_bitexts_are_told_from_documents_by_content(saved, content, expected):
    assert is_bitext(saved("a.txt", content)) is expected


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.tmx", "just words", "does not begin as XML"),
        ("a.tmx", "<other/>", "not TMX"),
        ("a.tbx", "<other/>", "not TBX"),
        ("a.tmx", "", "is empty"),
        ("a.tmx", "<html><p>Not found</p></html>", "is a document"),
        ("a.xlsx", "just words", "is not what its name says"),
        ("a.xlsx", b"PK\3\4 and no more", "damaged or cut off"),
        ("a.xls", b"\xd0\xcf\x11\xe0", "old or password-protected"),
        ("a.zip", {"a.tmx": ""}, "unpack it"),
    ],
)
def test_unusable_files_get_a_cause(saved, texts, name, content, cause):
    with pytest.raises(InputError, match=cause):
        texts(saved(name, content))


def test_real_tools_files_are_read_whole_and_export_as_valid_tmx(shared_data, tmp_path):
    folder, out = shared_data / "formats", tmp_path / "out.tmx"
    dtd = etree.DTD(str(folder / "dtd" / "tmx14.dtd"))
    manifest = csv.DictReader((folder / "MANIFEST.tsv").read_text("utf-8").splitlines(), delimiter="\t")
    entries = [entry for entry in manifest if not entry["file"].startswith(("dtd", "srx"))]
    assert entries
    for entry in entries:
        reading = read_units(folder / entry["file"])
        units = list(reading)
        second_segments = entry["file"] == "xliff/xliff12_gimp.xliff"  # the manifest counts <trans-unit>s
        assert len(units) + reading.skipped == int(entry["units"]) + second_segments, entry["file"]
        write_units(out, units)
        assert dtd.validate(etree.parse(str(out))), entry["file"]
        assert list(read_units(out)) == units, entry["file"]


@pytest.mark.parametrize("format", ["tmx", "xliff", "twb", "csv", "tsv", "tbx"])
def test_a_stray_byte_costs_one_unit(saved, texts, heard, format):
    pairs = [{"en": "door", "de": "Tür"}, {"en": "bad", "de": "bös"}, {"en": "oil", "de": "Öl"}]
    units = [Unit({code: Variant(text) for code, text in pair.items()}, "en") for pair in pairs]
    write_units(path := saved("a"), units, format=format)
    path.write_bytes(path.read_bytes().replace(b"bad", b"b\xffd"))
    with pytest.raises(BrokenInput, match=r"line \d+: is not utf-8"):
        texts(path, ["en", "de"], format=format)
    assert texts(path, ["en", "de"], format=format, salvage=True) == pairs[::2]
    assert "skipped 1 unit: broken" in heard


@pytest.mark.parametrize("format", ["tmx", "xliff", "xliff2", "tbx", "multiterm"])
def test_faulty_xml_costs_one_unit(saved, texts, heard, format):
    units = [Unit({"en": Variant(text), "de": Variant("x")}, "en") for text in ("one", "two", "three")]
    write_units(path := saved("a"), units, format=format)
    path.write_text(read_text(path).replace("two", "t<o"), "utf-8")
    assert texts(path, salvage=True) == [{"en": "one", "de": "x"}, {"en": "three", "de": "x"}]
    assert "skipped 1 unit: broken" in heard


def test_only_the_command_line_names_its_options(saved, texts, heard, euramis):
    path = saved("a.tsv", "1\tThe café\tDas Café\n", "cp1252")
    texts(path, ["en", "de"])
    assert len(heard.warnings) == 2
    assert "--" not in heard
    told = euramis("convert", path, path.with_suffix(".tmx"), "--langs", "en,de").err
    assert "”); see --encoding\n" in told
    assert "left out column 1; see --columns\n" in told
    write_units(path, [Unit({code: Variant("a") for code in ("en", "de", "fr")})], format="tmx")
    assert "not en, de, fr; choose two with --langs" in euramis("convert", path, path.with_suffix(".xlf")).err
