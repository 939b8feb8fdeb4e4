import re

import pytest

from euramis_desk.errors import Cancelled
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.compounds import propose
from euramis_desk.phrases.grammar import grammar_of
from euramis_desk.phrases.renderings import Sighting, renderings
from euramis_desk.phrases.subsumption import Candidate, subsuming

BULLETINS = [
    ("Es besteht eine mässige Schneebrettgefahr.", "There is a moderate risk of slab avalanche."),
    (
        "Die Schneebrettgefahr ist gering und der Wind schwach.",
        "The risk of slab avalanche is low and the wind weak.",
    ),
    ("Oberhalb von 2000 m herrscht Schneebrettgefahr.", "Above 2000 m there is a risk of slab avalanche."),
    (
        "Im Wallis und im Tessin steigt die Schneebrettgefahr.",
        "In Valais and in Ticino the risk of slab avalanche rises.",
    ),
    ("Schnee und Regen fallen im Norden.", "Snow and rain are falling in the north."),
    ("Der Wind ist stark und kalt.", "The wind is strong and cold."),
    ("Die Gefahr ist gering.", "The risk is low."),
    ("Eine Lawine erreichte die Strasse.", "An avalanche reached the road."),
    ("Strassen und Wege sind offen.", "Roads and paths are open."),
]


def test_a_compound_gets_its_word_group_and_a_conjunction_one_word():
    proposals = {each.source: each for each in propose(BULLETINS, ["de", "en"])}
    best = next(iter(proposals.values()))
    assert best[:2] == ("Schneebrettgefahr", "risk of slab avalanche")
    assert (best.dice, best.together, best.is_compound, best.example) == (1, 4, True, BULLETINS[0])
    assert (proposals["und"].target, proposals["und"].is_stop_word) == ("and", True)
    assert proposals["Strasse"].target == "road"
    assert "Wind" not in proposals


def test_a_compound_of_the_target_language_gets_its_whole_group():
    proposals = propose([pair[::-1] for pair in BULLETINS], ["en", "de"])
    assert [each.source for each in proposals if each.target == "Schneebrettgefahr"] == [
        "risk of slab avalanche"
    ]


def test_copies_of_a_pair_are_no_evidence():
    assert propose([BULLETINS[0]] * 5, ["de", "en"]) == []


def test_empty_sides_and_languages_without_lists():
    assert propose([("", "x"), ("die", "the"), ("…", "!")], ["de", "en"]) == []
    assert ("gering", "low") in [each[:2] for each in propose(BULLETINS, ["xx", "yy"])]


def test_it_can_be_cancelled():
    class Impatient(Monitor):
        def progress(self, stage, done=None):
            if stage == "Pairing the words":
                raise Cancelled

    with pytest.raises(Cancelled):
        propose(BULLETINS, ["de", "en"], monitor=Impatient())


def test_a_steady_longer_group_subsumes_a_stronger_word():
    def chosen(*candidates):
        return " ".join(subsuming([Candidate(tuple(text.split()), *rest) for text, *rest in candidates]).keys)

    whole = "risk of slab avalanche"
    assert (
        chosen(("slab", 20, 1), ("moderate local", 12, 0.5), (whole, 12, 0.53), (f"local {whole}", 9, 0.5))
        == whole
    )
    assert chosen(("and", 40, 1), ("in the", 12, 0.33), ("wind and rain", 4, 0.2)) == "and"


def test_hits_are_grouped_by_translation_in_any_inflection():
    memory = [
        ("The warden locks the hut.", "Der Hüttenwart schließt die Hütte."),
        ("Ask the warden.", "Fragen Sie den Hüttenwart."),
        ("The duty of the warden ends.", "Die Pflicht des Hüttenwarts endet."),
        ("No warden sleeps here.", "Kein Aufseher schläft hier."),
        ("Each warden has a key.", "Jeder Aufseher hat einen Schlüssel."),
        ("Call the night warden.", "Ruf den Nachtaufseher."),
        ("The hut has a key.", "Die Hütte hat einen Schlüssel."),
    ]
    hits = [Sighting(ours, re.search("warden", ours).span(), theirs) for ours, theirs in memory[:6]]

    def count(query, limit):
        return sum(
            bool(re.search(query.strip('"').replace("*", r"\w*"), text, re.IGNORECASE)) for _, text in memory
        )

    first, second, compound = renderings(hits, grammar_of("de"), count)
    assert (first.text, list(first.spans), second.text, list(second.spans)) == (
        "Hüttenwart",
        [0, 1, 2],
        "Aufseher",
        [3, 4],
    )
    assert hits[2].translation[slice(*first.spans[2])] == "Hüttenwarts"
    assert compound == ("Nachtaufseher", {5: (8, 21)})


def test_compounds_of_real_legislation(shared_data):
    lines = (shared_data / "memories" / "dgt.en-de.tsv").read_text(encoding="utf-8").splitlines()
    proposals = {
        each.source: each.target.lower()
        for each in propose((tuple(line.split("\t"))[::-1] for line in lines), ["de", "en"])
    }
    assert (proposals["Geschäftsordnung"], proposals["und"]) == ("rules of procedure", "and")
