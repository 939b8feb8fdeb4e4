"""When an assembled suggestion is asked for, and when it is used."""

import pytest

from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.lookup import Lookup, Profile
from euramis_desk.memory.open import open_memory
from euramis_desk.phrases.suggestion import Suggestion
from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.translate.analysis import analyze, profile_for_analysis
from euramis_desk.translate.job import Sides
from euramis_desk.translate.pretranslation import pretranslated

HEADER = Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)))
CLOSE, FAR = "The guest pays the fees.", "Nobody knows why."
ROWS = [(Cell(CLOSE), Cell()), (Cell(FAR), Cell())]


@pytest.fixture
def lookup(tmp_path):
    with open_memory(tmp_path / "huts.edtm", create=True) as memory:
        unit = Unit({"en": Variant("The guest pays the fee."), "de": Variant("Der Gast zahlt.")}, "en")
        memory.add([unit], origin="huts")
        yield Lookup([memory], "en", "de", profile_for_analysis(Profile()))


def test_the_analysis_assembles_only_where_that_can_change_the_band(lookup):
    asked = []

    def suggest(text, matches):
        asked.append(text)
        return Suggestion("Niemand weiß es.", 80, 1.0, ())

    bands = analyze(HEADER, ROWS, Sides(), lookup, suggest).with_assembly
    assert (asked, [band for band, count in bands.items() if count.words]) == ([FAR], ["95-99", "75-84"])


@pytest.mark.parametrize(("coverage", "target"), [(0.3, ""), (0.4, "Niemand knows why.")])
def test_a_suggestion_that_translates_little_is_not_used(lookup, coverage, target):
    suggestion = Suggestion("Niemand knows why.", 20, coverage, ())
    rows, _ = pretranslated(HEADER, ROWS, Sides(), lookup, lambda *_: suggestion)
    assert [row[1].text for row in rows] == ["Der Gast zahlt.", target]
