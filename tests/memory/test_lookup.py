import unicodedata
from pathlib import Path

import pytest

from euramis_desk.errors import InputError
from euramis_desk.folders import data_folder
from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.lookup import Direction, Filter, Lookup, Profile
from euramis_desk.memory.profile import delete_profile, save_profile, saved_profiles
from euramis_desk.text.tags import Kind, Tag

pytestmark = pytest.mark.usefixtures("either_index")

VALVE = "Close the main valve."


def bold(text, number=1, code="b"):
    return f"{Tag(Kind.OPEN, number, code)}{text}{Tag(Kind.CLOSE, number, code)}"


def test_matches_come_best_first_within_threshold_and_limit(new_memory, unit, offers):
    sources = ["Close the side valve.", VALVE, "close the main valve.", "Open a window."]
    memory = new_memory(*(unit(source, f"de {number}") for number, source in enumerate(sources)))
    assert offers(memory, VALVE) == [(100, "exact", "de 1"), (98, "fuzzy", "de 2"), (80, "fuzzy", "de 0")]
    assert [score for score, *_ in offers(memory, VALVE, threshold=80)] == [100, 98, 80]
    assert [score for score, *_ in offers(memory, VALVE, threshold=81)] == [100, 98]
    assert [score for score, *_ in offers(memory, VALVE, threshold=100)] == [100]
    assert [score for score, *_ in offers(memory, VALVE, limit=1)] == [100]
    assert len(offers(memory, VALVE, threshold=0)) == 4
    assert offers(memory, " ") == []


def test_decomposed_accents_and_outer_space_do_not_count(new_memory, unit, offers):
    memory = new_memory(unit("The café is open. ", "Das Café ist offen."))
    assert offers(memory, unicodedata.normalize("NFD", " The café is open."))[0][:2] == (100, "exact")


def test_every_distinct_translation_is_offered_once(new_memory, unit, offers):
    copies = [unit(VALVE, "Haupthahn schließen.", document=str(number)) for number in range(150)]
    both = Unit({"en": Variant(VALVE), "de": Variant("Eins"), "de-x-2": Variant("Zwei")}, "en")
    memory = new_memory(unit(VALVE, "Hauptventil zu."), *copies, both)
    assert {target for *_, target in offers(memory, VALVE)} == {
        "Eins",
        "Zwei",
        "Haupthahn schließen.",
        "Hauptventil zu.",
    }


def test_the_same_preceding_segment_ranks_first(new_memory, unit):
    pairs = [
        ("The door", "Die Tür"),
        ("Open it.", "Öffne sie."),
        ("The box", "Der Kasten"),
        ("Open it.", "Öffne ihn."),
    ]
    memory = new_memory(*(unit(*pair) for pair in [*pairs, ("The tin", "Die Dose"), pairs[1]]))
    lookup = Lookup([memory], "en", "de")

    def offered(text, previous):
        return [(match.target, match.in_context) for match in lookup.matches(text, previous=previous)]

    assert (
        offered("Open it.", "The door")
        == offered("Open it.", "The tin")
        == [("Öffne sie.", True), ("Öffne ihn.", False)]
    )
    assert offered("Open it.", "The box") == [("Öffne ihn.", True), ("Öffne sie.", False)]
    assert offered("Open it.", "The jar") == [("Öffne ihn.", False), ("Öffne sie.", False)]
    assert not any(in_context for _, in_context in offered("Open it!", "The door"))


def test_short_segments_match_exactly_or_by_replacement(new_memory, unit, offers):
    cells = [unit(str(number), str(number)) for number in range(700)]
    memory = new_memory(unit("A4-0195/95", "A4-0195/95 DE"), unit("OK", "Gut"), unit("7", "sieben"), *cells)
    assert offers(memory, "A4-0200/96") == [(100, "replacement", "A4-0200/96 DE")]
    assert offers(memory, "B4-0195/95") == offers(memory, "ok") == offers(memory, "OKs", threshold=50) == []
    assert offers(memory, "OK") == [(100, "exact", "Gut")]
    assert offers(memory, "7") == [(100, "exact", "7"), (100, "exact", "sieben")]
    assert offers(memory, "9000") == [(100, "replacement", "9000")]


def test_the_translation_gets_the_querys_tags(new_memory, unit, offers):
    memory = new_memory(unit(f"Press {bold('Start')} now.", f"Jetzt {bold('Start')} drücken."))
    ours = bold("Start", 4, "<w:b/>")
    assert offers(memory, f"Press {ours} now.") == [(100, "exact", f"Jetzt {ours} drücken.")]
    assert offers(memory, "Press Start now.") == [(99, "fuzzy", "Jetzt Start drücken.")]


@pytest.mark.parametrize("breaks", [(), (15,)])
def test_two_sentences_are_found_from_the_first(new_memory, breaks):
    source = Variant("Stop the pump. Then wait for 5 minutes.", breaks=breaks)
    memory = new_memory(Unit({"en": source, "de": Variant("Pumpe anhalten und 5 Minuten warten.")}, "en"))
    lookup = Lookup([memory], "en", "de")
    (match,) = lookup.matches("Stop the pump.", following="Then wait for 20 minutes.")
    assert (match.score, match.segments, match.target) == (100, 2, "Pumpe anhalten und 20 Minuten warten.")
    assert lookup.matches("Stop the pumps.", following="Then wait for 5 minutes.")[0].score == 97
    assert lookup.matches("Stop the pump.", following="Then call for a mechanic.") == []
    assert lookup.matches("Stop the pump.") == []
    assert lookup.matches(source.text)[0].segments == 1


def test_directions(new_memory):
    def entry(original, text):
        variants = {code: Variant(f"{text} {code}", {"translator": "ann"}) for code in ("en", "fr", "de")}
        return Unit(variants, original)

    memory = new_memory(entry("en", "Entry a"), entry("fr", "Entry b"), entry("de", "Entry c"))

    def found(direction):
        matches = Lookup([memory], "en-GB", "fr", Profile(direction=direction)).matches("Entry x en")
        return [(match.target, match.kind, match.attributes.get("translator")) for match in matches]

    everything = [
        ("Entry a fr", "fuzzy", "ann"),
        ("Entry b fr", "reverse", None),
        ("Entry c fr", "indirect", None),
    ]
    assert [found(direction) for direction in Direction] == [everything[:1], everything[:2], everything]
    memory.set_directional(False)
    assert [kind for _, kind, _ in found(Direction.SAME)] == ["fuzzy"] * 3


def test_a_pair_held_in_both_directions_is_offered_as_direct(new_memory, unit, offers):
    memory = new_memory(unit("Good day", "Guten Tag"), unit("Guten Tag", "Good day", ("de", "en")))
    assert offers(memory, "Good day", direction=Direction.EITHER) == [(100, "exact", "Guten Tag")]


def test_regional_variants_are_told_apart(new_memory, offers):
    texts = {"en-US": "In January", "de-DE": "Im Januar", "de-AT": "Im Jänner"}
    memory = new_memory(Unit({code: Variant(text) for code, text in texts.items()}, "en-US"))
    assert offers(memory, "In January", ("en", "de-AT"))[0][2] == "Im Jänner"
    assert offers(memory, "In January", ("en", "de"))[0][2] == "Im Januar"
    assert offers(memory, "In January", ("en", "fr")) == []


@pytest.mark.parametrize(
    ("wanted", "right"),
    [
        (Filter(only={"domain": ("LAW",)}), {"old"}),
        (Filter(only={"domain": ("law", "farming")}), {"old", "new"}),
        (Filter(only={"domain": ("law",), "year": ("2010",)}), set()),
        (Filter(exclude={"translator": ("bob",)}), {"old", "bare"}),
        (Filter(exclude={"domain": ("",)}), {"old", "new"}),
        (Filter(only={"Client": ("Acme",)}), {"bare"}),
        (Filter(from_year=2010), {"new"}),
        (Filter(until_year=1996), {"old"}),
    ],
)
def test_filters(new_memory, unit, offers, wanted, right):
    new = Unit(
        {"en": Variant(VALVE), "de": Variant("new", {"translator": "bob"})},
        "en",
        {"year": "2010", "domain": f"fish{SEPARATOR}farming"},
    )
    memory = new_memory(
        unit(VALVE, "old", year="1996", domain="law"), new, unit(VALVE, "bare", Client="Acme")
    )
    assert {target for *_, target in offers(memory, VALVE, filter=wanted)} == right


def test_a_narrow_filter_finds_its_match_behind_many_better_ones(new_memory, unit, offers):
    words = [a + b for a in "abcdefghij" for b in "klmnopqrstuvwxyz"]
    crowd = [unit(f"{VALVE} {word}", word, domain="common") for word in words]
    memory = new_memory(unit("Close any side valve.", "rare", domain="rare"), *crowd)
    wanted = Filter(only={"domain": ("rare",)})
    assert offers(memory, VALVE, threshold=60, filter=wanted) == [(66, "fuzzy", "rare")]


def test_several_memories_with_penalties(new_memory, unit):
    raw = new_memory(unit(VALVE, "raw"), name="aligned")
    own = new_memory(unit("Close the main valves.", "own"), name="own")
    own.add([unit(VALVE, "doubtful")], origin="web.tmx")

    def found(**penalties):
        matches = Lookup([raw, own], "en", "de", Profile(penalties=penalties)).matches(VALVE)
        return [(match.score, match.target, match.memory.name) for match in matches]

    assert found(aligned=10, **{"web.tmx": 31}) == [(95, "own", "own"), (90, "raw", "aligned")]
    assert found(**{"own.edtm": 1, "web.tmx": 2}) == [
        (100, "raw", "aligned"),
        (97, "doubtful", "own"),
        (94, "own", "own"),
    ]


def test_profiles_are_saved_by_name():
    wanted = Filter({"domain": ("law", "fish")}, {"translator": ("bob",)}, 1996, 2001)
    profile = Profile(55, 3, Direction.ANY, False, wanted, {"aligned": 5}, ("a.edtm",))
    save_profile("Recht €", profile)
    save_profile("plain", Profile())
    delete_profile("plain")
    assert saved_profiles() == {"Recht €": profile}


@pytest.mark.parametrize(
    "text",
    [
        "{",
        "[]",
        "{}",
        *(f'{{"version": 1, "profiles": {{"a": {one}}}}}' for one in ('{"threshold": 700}', '{"filter": 3}')),
    ],
)
def test_a_damaged_profile_file_is_named_and_kept(text):
    path = data_folder() / "lookup-profiles.json"
    path.parent.mkdir(parents=True)
    path.write_text(text)
    with pytest.raises(InputError, match="does not hold look-up profiles"):
        save_profile("new", Profile())
    assert path.read_text() == text


def test_profiles_of_format_1_are_read_and_newer_ones_refused():
    text = Path(__file__).with_name("profiles-1.json").read_text("utf-8")
    path = data_folder() / "lookup-profiles.json"
    path.parent.mkdir(parents=True)
    path.write_text(text, "utf-8")
    wanted = Filter({"domain": ("law",)}, {"translator": ("bob", "")}, 1996, None)
    assert saved_profiles() == {
        "Law": Profile(55, 3, Direction.ANY, False, wanted, {"old.tmx": 5}, ("a.edtm",))
    }
    path.write_text(text.replace('"version": 1', '"version": 2'), "utf-8")
    with pytest.raises(InputError, match="newer Euramis Desk"):
        save_profile("new", Profile())


def test_a_machines_unit_does_not_pass_for_a_persons(new_memory, unit, offers, either_index):
    memory = new_memory(unit("One day", "Ein Tag"), unit("One day", "Eins Tag", created_by="MT!"))
    assert [offer[::2] for offer in offers(memory, "One day")] == [(100, "Ein Tag"), (85, "Eins Tag")]
    assert len(offers(memory, "One day", threshold=90)) == 1
    memory.set_text(2, "de", "Eines Tages")
    assert [score for score, *_ in offers(memory, "One day")] == [100, 100]
