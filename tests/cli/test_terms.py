import json

import pytest

from euramis_desk.formats.registry import read_units

RULES = (
    "The hut warden shall keep a guest list. Ask the hut warden. The hut warden shall keep the guest list.\n"
)
OLD = "[1r] Setz den lincken fuß vor vnd haw [1v] vnd trit mit dem linckhen fuess nach\n"
OLD += "so zuck den lincken fuß ab\n"
BITEXT = (
    "The guest list is long.\tDie Gästeliste ist lang.\n"
    "We keep a guest list here.\tWir führen hier eine Gästeliste.\n"
    "Sign the guest list and go.\tUnterschreibe die Gästeliste und geh.\n"
    "Rain and snow.\tRegen und Schnee.\n"
)


@pytest.fixture
def saved(tmp_path):
    def save(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return save


def records(outcome):
    assert outcome.status == 0, outcome.err
    return [json.loads(line) for line in outcome.out.splitlines()]


def test_terms_with_counts_places_and_the_saving(euramis, saved):
    outcome = euramis("terms", saved("rules.txt", RULES), "--langs", "en", "--json")
    short, long = records(outcome)
    assert (short["term"], short["count"], short["segments"]) == ("hut warden", 3, [1, 2, 3])
    assert (long["term"], long["count"], long["includes"]) == (
        "hut warden shall keep a guest list",
        2,
        ["hut warden"],
    )
    assert outcome.err == "repeated terms: 2; translating each once saves 45% of 20 words\n"


def test_thresholds_and_plain_output(euramis, saved):
    path = saved("rules.txt", RULES + "A warden.")
    assert euramis("terms", path, "--min-count", "3", "--min-words", "1").out == "4\twarden\n3\thut warden\n"
    assert euramis("terms", path, "--min-count", "1").status == 2


def test_an_old_text_is_counted_across_spellings_with_its_folios(euramis, saved):
    outcome = euramis("terms", path := saved("old.txt", OLD), "--langs", "de", "--json")
    [term] = records(outcome)
    assert (term["term"], term["count"], term["modern"]) == ("lincken fuß", 3, "linken Fuß")
    assert (term["forms"], term["folios"]) == ({"lincken fuß": 2, "linckhen fuess": 1}, ["1r", "1v"])
    assert "read as Early New High German" in outcome.err
    assert euramis("terms", path, "--langs", "de", "--profile", "none").out == "2\tlincken fuß\n"


def test_terms_of_a_projects_column(euramis, saved, tmp_path):
    euramis("convert", saved("a.tsv", BITEXT), project := tmp_path / "a.edesk", "--langs", "en,de")
    assert euramis("terms", project).out == "3\tguest list\n"
    assert euramis("terms", project, "--langs", "de", "--min-words", "1").out == "3\tGästeliste\n"
    assert "has no column in fr" in euramis("terms", project, "--langs", "fr").err


def test_glossary_from_a_file_whose_header_names_the_languages(euramis, saved):
    pairs = records(euramis("glossary", saved("a.tsv", "en\tde\n" + BITEXT), "--langs", "de,en", "--json"))
    assert [(pair["source"], pair["target"]) for pair in pairs] == [
        ("Gästeliste", "guest list"),
        ("und", "and"),
    ]
    assert (pairs[0]["count"], pairs[0]["compound"]) == (3, True)
    assert pairs[0]["score"] > pairs[1]["score"]


def test_glossary_against_the_order_of_a_table_without_a_header(euramis, saved):
    outcome = euramis("glossary", saved("a.tsv", BITEXT), "--langs", "de,en", "--compounds")
    assert outcome.out.split("\t", 1)[1] == "Gästeliste\tguest list\n"
    assert "has en first" in outcome.err


def test_glossary_from_a_memory_into_a_termbase(euramis, saved, tmp_path):
    euramis("tm", "import", memory := tmp_path / "a.edtm", saved("a.tsv", BITEXT), "--langs", "en,de")
    assert euramis("glossary", memory, "--langs", "de,en", "-o", out := tmp_path / "a.tbx").status == 0
    assert [[each.text for each in unit.variants.values()] for unit in read_units(out)] == [
        ["Gästeliste", "guest list"]
    ]


def test_unusable_input_is_named(euramis, saved):
    path = saved("a.tsv", "en\tde\n" + BITEXT)
    for arguments, cause in (
        (("terms", saved("empty.txt", "\n")), "holds no text"),
        (("glossary", path, "--langs", "fr,it"), "its languages are en, de"),
        (("glossary", path, "-o", path), "is also an input"),
    ):
        outcome = euramis(*arguments)
        assert (outcome.status, outcome.out, cause in outcome.err) == (1, "", True), outcome.err
