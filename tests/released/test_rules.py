"""Each kind of file in a user's data folder is still found under its name, and still takes effect."""

import json
import shutil
from pathlib import Path

import pytest

from euramis_desk import find_matches, modernize_text, split_sentences
from euramis_desk.folders import data_folder
from euramis_desk.formats.hyphens import LineJoiner
from euramis_desk.lexical.words import folded
from euramis_desk.modernize.engine import FEATURES, Weights
from euramis_desk.modernize.model import profile_weights, weights_record
from euramis_desk.modernize.profiles import load_profile
from euramis_desk.modernize.word_list import modern_words
from euramis_desk.phrases.grammar import grammar_of
from euramis_desk.text.codepages import CodePages
from euramis_desk.translate.dictionaries import read_dictionary, source_for


@pytest.fixture(autouse=True)
def stored(home):
    shutil.copytree(Path(__file__).parent / "1" / "data", data_folder())


@pytest.mark.parametrize(
    "sentences",
    [
        ["Ask Gdnr. Miller about Plt. 4 today."],
        ["Ask the Prof.", "She knows."],
        ["dig deep /", "water well"],
        ["Hurrah! The beans are up."],
        ["dig deep¶", "water well"],
    ],
    ids=["abbreviations", "withdrawn abbreviation", "language's rule", "default rule", "SRX"],
)
def test_sentence_rules(sentences):
    assert split_sentences(" ".join(sentences), "en") == sentences


def test_replacements(tmp_path):
    memory = tmp_path / "roses.tsv"
    memory.write_text(
        "en\tde\nA red bush grows on plot_east.\tEin roter Busch wächst auf plot_east.\n", "utf-8"
    )
    [[match]] = find_matches(memory, ["A yellow bush grows on plot_west."], "en", "de")
    assert match.target == "Ein gelber Busch wächst auf plot_west."


@pytest.mark.parametrize(
    ("profile", "old", "modern"),
    [
        ("de-enhg", "kloß", "Knauf"),
        ("de-enhg", "qwertz", "Quere"),
        ("generic", "ƿort", "wort"),
        ("en-herbal", "þe persely", "the parsley"),
    ],
)
def test_modernization_rules_and_word_lists(profile, old, modern):
    assert modernize_text(old, profile=profile).lower() == modern.lower()


def test_a_vocabulary():
    assert "thornwyrtle" in modern_words(load_profile("en-herbal"))


def test_weights_serve_as_long_as_the_features_stay():
    are_used = weights_record(profile_weights(load_profile("en-herbal"))) != weights_record(Weights())
    assert are_used == (FEATURES == 1)


def test_obsolete_words(euramis, tmp_path):
    (tmp_path / "old.txt").write_text("der anger", "utf-8")
    assert "Wiese" in euramis("modernize", tmp_path / "old.txt", "--replace-words").out


def test_term_lists():
    grammar = grammar_of("en")
    assert "ye" in grammar.articles
    assert "betwixt" in grammar.stop_words
    assert "thine" in grammar.openers
    assert "eth" in grammar.endings


def test_letters():
    assert folded(["ბანა"]) == ["bana"]


def test_word_forms_for_the_spelling_check():
    knows = read_dictionary("en").knows
    assert all(map(knows, ["gardenogate", "t'garden", "water'st"]))


def test_a_hunspell_dictionary():
    assert source_for("eo") == data_folder() / "dictionaries" / "eo.dic"
    assert read_dictionary(source_for("eo")).knows("ĝardenoj")


@pytest.mark.parametrize("headings", ["Endfassung\tVorlage A", "alemana\tingelesa"])
def test_names_of_columns_and_attributes(euramis, tmp_path, headings):
    table, memory = tmp_path / "beds.tsv", tmp_path / "beds.edtm"
    table.write_text(f"{headings}\tGartenteil\nBohnen\tBeans\tnorth\n", "utf-8")
    euramis("tm", "import", memory, table, "--langs", "en,de")
    unit = json.loads(euramis("tm", "list", memory, "--json").out)
    assert (unit["texts"], unit["attributes"]["domain"]) == ({"en": "Beans", "de": "Bohnen"}, "north")


def test_hyphens():
    assert LineJoiner("", ["en"]).joined(["garden-", "gate"]) == "gardengate"
    assert LineJoiner("", ["de"]).joined(["Obst-", "respektive Beerenbau"]) == "Obst- respektive Beerenbau"


def test_code_pages():
    pages = CodePages()
    assert pages.ranked("Ĉiuj ŝatas la ĝardenon ankaŭ.".encode("iso8859_3"), ["eo"])[0] == "iso8859_3"
    assert pages.windows_page("yue") == "big5hkscs"


def test_a_look_up_profile(work, euramis):
    document = work / "new.txt"
    document.write_text("Wear a veil. The pond is deep.", "utf-8")
    options = ("--input", document, "--langs", "en,de", "--lookup-profile", "Bees", "--json")
    lines = euramis("tm", "lookup", work / "managed.edtm", *options).out.splitlines()
    assert [[match["score"] for match in json.loads(line)["matches"]] for line in lines] == [[95], []]
