from contextlib import closing

import pytest

from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.open import open_memory
from euramis_desk.translate.old_spelling import Speller, old_profile
from euramis_desk.translate.respelling import Respelling
from euramis_desk.translate.term_search import search

OLD = {
    "Setz den linckhen fuess vor vnd haw": "Set the left foot forward and cut",
    "vnd spring mit dem lincken fuß": "and spring with the left foot",
}
MODERN = {"Der linke Fuß steht vorn.": "The left foot is in front.", "Wir gehen heute.": "We go today."}


def units(pairs):
    return [Unit({"de": Variant(source), "en": Variant(target)}, "de") for source, target in pairs.items()]


@pytest.fixture
def memory(tmp_path):
    with open_memory(tmp_path / "Fencing.edtm", create=True) as memory:
        memory.add(units(OLD), origin="old")
        memory.add(units(MODERN), origin="modern")
        yield memory


@pytest.fixture
def respelling():
    with closing(Respelling(Speller("de-enhg"), "de")) as respelling:
        yield respelling


def test_old_units_match_a_modern_query_and_follow_the_memory(memory, respelling):
    def best(text):
        [match, *_] = Lookup(respelling.with_copies([memory]), "de", "en").matches(text)
        return match.score, match.target, match.memory.name

    query = respelling.speller.modern("Setz den lincken fuß vor vnd haw")
    assert best(query) == (100, "Set the left foot forward and cut", "Fencing")
    assert [len(each) for each in respelling.with_copies([memory])] == [4, 2]
    memory.set_text(1, "en", "Left foot forward, and cut")
    assert best(query)[1] == "Left foot forward, and cut"


@pytest.mark.parametrize("query", ["lincken fuß", '"linken Fuß"', "lincken f*"])
def test_the_concordance_finds_every_spelling_and_shows_it_as_written(memory, respelling, query):
    lookup = Lookup(respelling.with_copies([memory]), "de", "en")
    hits, [rendering], _ = search(lookup, ["de", "en"], query, respelling=respelling)
    found = {hit.source: hit.source[slice(*hit.spans[0])] for hit in hits}
    assert (len(hits), found) == (2, dict(zip(OLD, ("linckhen fuess", "lincken fuß"), strict=True)))
    assert rendering.text == "left foot"


def test_a_projects_corrections_count(respelling):
    assert respelling.speller.modern("mit dem schwert") == "mit dem Schwert"
    respelling.speller.corrections = {"schwert": "Degen"}
    assert respelling.speller.modern("mit dem schwert") == "mit dem Degen"


def test_old_spelling_is_recognized_by_forms_that_are_no_modern_words():
    assert old_profile(["Der Kunde nennt die Nummer des Kunden."], "de") is None
    assert (
        old_profile(["Doe quam die coninc ende seide dat hi niet en wiste, ende si gingen"], "nl").name
        == "nl-middle"
    )
    assert old_profile(list(OLD), "de").name == "de-enhg"
    assert old_profile(list(MODERN), "de") is old_profile(list(OLD), "en") is old_profile([], "de") is None


def test_many_texts_are_modernized_alike_in_another_process():
    texts = [f"vnd haw {number}" for number in range(100)]
    speller = Speller("de-enhg", apart=True)
    speller.corrections = {"haw": "schlag"}
    assert speller.cells(texts)[7].text == "und schlag 7"
