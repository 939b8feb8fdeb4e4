import json
from itertools import product

import pytest

from euramis_desk.folders import CACHE_VARIABLE
from euramis_desk.formats.registry import read_units

VERBS = {"Take": "Prenez", "Hold": "Tenez", "Raise": "Levez"}
THINGS = {"sword": "glaive", "shield": "bouclier", "staff": "bâton"}


@pytest.fixture
def request_for(tmp_path, monkeypatch):
    """The memory lacks `Raise the staff.`"""
    monkeypatch.setenv(CACHE_VARIABLE, str(tmp_path / "cache"))
    lines = [
        f"{verb} the {thing}.\t{VERBS[verb]} le {THINGS[thing]}.\n" for verb, thing in product(VERBS, THINGS)
    ]
    (tmp_path / "pairs.tsv").write_text("".join(lines[:-1]), encoding="utf-8")

    def arguments(*segments):
        (tmp_path / "new.txt").write_text("\n".join(segments), encoding="utf-8")
        return tmp_path / "pairs.tsv", "--input", tmp_path / "new.txt", "--langs", "en,fr", "--segmented"

    return arguments


def test_the_assembled_suggestion_stands_among_the_matches_by_its_score(euramis, request_for):
    request = request_for("Raise the staff.", "Take the sword.")
    out = euramis("tm", "lookup", *request, "--min", "50", "--assemble", "--json").out
    new, known = (json.loads(line)["matches"] for line in out.splitlines())
    (made,) = (match for match in new if match["kind"] == "assembled")
    assert (made["target"], made["coverage"]) == ("Levez le bâton.", 1)
    assert {piece["memory"] for piece in made["pieces"]} == {"pairs.tsv"}
    assert new == sorted(new, key=lambda match: -match["score"])
    assert "assembled" not in {match["kind"] for match in known}
    assert "assembled" not in euramis("tm", "lookup", *request, "--json").out


def test_people_are_told_that_a_machine_made_it_and_what_it_left(euramis, request_for):
    out = euramis("tm", "lookup", *request_for("Raise the falchion."), "--assemble").out
    assert "assembled by machine, from 67% of the words\n    Levez le falchion.\n" in out
    assert "falchion → falchion (untranslated)" in out


def test_expand_writes_tmx(euramis, request_for, tmp_path):
    output = tmp_path / "expanded.tmx"
    result = euramis("tm", "expand", *request_for("Raise the staff."), "-o", output)
    units = list(read_units(output))
    assert result.out == f"{output}: {len(units)} units written\n"
    assert (units[0].variants["fr"].text, units[0].attributes["created_by"]) == ("Levez le bâton.", "MT!")


def test_expand_refuses_a_format_that_would_lose_the_mark(euramis, request_for, tmp_path):
    assert euramis("tm", "expand", *request_for("Raise"), "-o", tmp_path / "out.tsv").status == 2
