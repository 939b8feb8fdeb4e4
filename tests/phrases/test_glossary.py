import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from translate.storage import tbx

from euramis_desk.errors import InputError
from euramis_desk.formats.registry import read_units
from euramis_desk.phrases.glossary import Change, Entry, Glossary
from euramis_desk.phrases.glossary_files import entries_of, write_entries

ENTRIES = [
    Entry("Ort", "point", "of the sword; <never> “place”"),
    Entry("Ort", "tip", "of the sword; <never> “place”"),
    Entry("=Hut & Leger", "guard 🗡"),
]


def read(path, languages=("de", "en")):
    return list(entries_of(read_units(path, languages), languages))


def test_entries_are_on_disk_at_once_and_serve_both_directions(tmp_path):
    with Glossary(tmp_path / "a.edgl", "de-AT", "en", create=True) as glossary:
        change = glossary.change(added=[Entry(" Ort\n", "point"), Entry("Ort", "point"), Entry("Hut", "")])
        assert change == Change((), (Entry("Ort", "point"),))
        with Glossary(glossary.path, "en-GB", "de") as turned, Glossary(glossary.path, "de", "fr") as other:
            assert (turned.entries(), other.entries()) == ([Entry("point", "Ort")], [])


def test_a_mended_translation_keeps_its_rank(tmp_path):
    with Glossary(tmp_path / "a.edgl", "de", "en", create=True) as glossary:
        glossary.change(added=[Entry("Ort", "pint"), Entry("Ort", "tip")])
        glossary.change([Entry("Ort", "pint")], [Entry("Ort", "point"), Entry("Ort", "end")])
        assert [entry.target for entry in glossary.entries()] == ["point", "tip", "end"]


def test_another_kind_of_file_is_refused(tmp_path):
    (path := tmp_path / "a.edgl").write_text("Ort\tpoint\n" * 20)
    with pytest.raises(InputError, match="is not a Euramis Desk glossary"):
        Glossary(path, "de", "en", create=True)


@pytest.mark.parametrize("suffix", ["tbx", "xml", "csv", "xlsx"])
def test_each_format_brings_back_synonyms_and_notes(tmp_path, suffix):
    write_entries(path := tmp_path / f"terms.{suffix}", ENTRIES, ["de", "en"])
    assert read(path) == ENTRIES
    assert read(path, ("en", "de"))[1] == Entry("tip", "Ort", ENTRIES[1].note)


def test_another_program_reads_our_tbx(tmp_path):
    write_entries(path := tmp_path / "terms.tbx", ENTRIES, ["de", "en"])
    units = tbx.tbxfile.parsestring(path.read_bytes()).units
    assert [(unit.source, unit.target) for unit in units] == [("Ort", "point"), ("=Hut & Leger", "guard 🗡")]


def test_multiterm_with_named_indexes_fields_and_a_forbidden_term(tmp_path):
    (path := tmp_path / "export.xml").write_text(
        """<?xml version="1.0" encoding="UTF-16"?><mtf><conceptGrp><concept>7</concept>
        <descripGrp><descrip type="Domain">fencing</descrip></descripGrp>
        <languageGrp><language type="Deutsch"/><termGrp><term>Ort</term></termGrp></languageGrp>
        <languageGrp><language type="English" lang="EN-GB"/>
          <termGrp><term>place</term>
            <descripGrp><descrip type="Status">Forbidden</descrip></descripGrp></termGrp>
          <termGrp><term>point</term>
            <descripGrp><descrip type="Definition">a <xref Tlink="x">blade</xref>'s end</descrip></descripGrp>
          </termGrp>
        </languageGrp></conceptGrp></mtf>""",
        encoding="utf-16",
    )
    assert read(path) == [Entry("Ort", "point", "domain: fencing; definition: a blade's end")]


def test_a_deprecated_term_of_tbx_is_found_but_not_offered(tmp_path):
    (path := tmp_path / "terms.tbx").write_text(
        """<tbx xmlns="urn:iso:std:iso:30042:ed-2"><text><body><conceptEntry>
        <langSec xml:lang="de"><termSec><term>Ort</term></termSec></langSec>
        <langSec xml:lang="en"><termSec><term>point</term></termSec><termSec><term>place</term>
          <termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></termSec></langSec>
        </conceptEntry></body></text></tbx>"""
    )
    assert read(path) == [Entry("Ort", "point")]
    assert read(path, ("en", "de")) == [Entry("point", "Ort"), Entry("place", "Ort")]


def test_a_termbase_from_another_tool(shared_data):
    entries = read(shared_data / "formats" / "tbx" / "sdl_tbx.tbx")
    assert {"Zickzackfalz", "Harmonikafalz"} <= {entry.source for entry in entries}


def test_format_1_opens_and_a_newer_one_is_refused_untouched(tmp_path):
    path = Path(shutil.copy(Path(__file__).with_name("format-1.edgl"), tmp_path))
    with Glossary(path, "de", "en") as glossary:
        assert glossary.entries() == [Entry("Ort", "point", "of the sword"), Entry("Blöße", "opening")]
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA user_version = 99")
    before = path.read_bytes()
    with pytest.raises(InputError, match="newer Euramis Desk"):
        Glossary(path, "de", "en")
    assert path.read_bytes() == before
