import multiprocessing
import time
from contextlib import ExitStack
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euramis_desk.errors import Cancelled, StorageError
from euramis_desk.folders import CACHE_VARIABLE
from euramis_desk.formats.registry import read_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.lookup import Filter, Lookup, Profile
from euramis_desk.memory.open import ad_hoc_memory, open_memory
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.assembly import Recipe
from euramis_desk.phrases.sentence import forms_of, is_word
from euramis_desk.phrases.suggestion import Method
from euramis_desk.text.tags import Kind, Tag, labelled
from euramis_desk.translate import assembling, assembly_cache, assembly_stock
from euramis_desk.translate.assembling import Assembler
from euramis_desk.translate.expansion import export_expanded

VERBS = {"Take": "Prenez", "Hold": "Tenez", "Raise": "Levez", "Drop": "Lâchez"}
THINGS = {"sword": "glaive", "shield": "bouclier", "staff": "bâton", "dagger": "poignard", "helmet": "casque"}
KINDS = {"heavy": "lourd", "broken": "cassé", "green": "vert", "sharp": "pointu"}
PAIRS = [
    *(
        (f"{verb} the {thing}.", f"{VERBS[verb]} le {THINGS[thing]}.")
        for verb, thing in product(VERBS, THINGS)
    ),
    *(
        (f"The {kind} {thing} falls.", f"Le {THINGS[thing]} {KINDS[kind]} tombe.")
        for kind, thing in product(KINDS, THINGS)
        if (kind, thing) != ("green", "dagger")
    ),
    *((f"See page {page} now!", f"Voyez page {page} maintenant\u00a0!") for page in (3, 14, 15)),
    *((f"{thing}s", f"{THINGS[thing]}s") for thing in ("sword", "shield", "dagger")),
]
RARE = ("Hold the falchion.", "Tenez le fauchon.")


def unit(source, target, **attributes):
    return Unit({"en": Variant(source), "fr": Variant(target)}, "en", attributes)


def prepared(*memories, **settings):
    assembler = Assembler(memories, "en", "fr", Profile(**settings))
    assembler.prepare()
    return assembler


class Stages(Monitor):
    def __init__(self, action=lambda stage: None):
        self.seen, self.action = set(), action

    def progress(self, stage, done=None):
        self.seen.add(stage)
        self.action(stage)


def is_built_anew(memory):
    stages = Stages()
    Assembler([memory], "en", "fr").prepare(stages)
    return "Aligning words" in stages.seen


@pytest.fixture(autouse=True)
def cache(home, monkeypatch):
    monkeypatch.setenv(CACHE_VARIABLE, str(home / "cache"))
    return home / "cache" / "assembly"


@pytest.fixture
def new_memory(tmp_path):
    with ExitStack() as stack:

        def make(name, units):
            memory = stack.enter_context(open_memory(tmp_path / f"{name}.edtm", create=True))
            memory.add(units, origin="first.tmx")
            return memory

        yield make


@pytest.fixture
def memory(new_memory):
    return new_memory("fencing", [unit(*pair) for pair in PAIRS])


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Raise the heavy shield.", "Levez le bouclier lourd."),
        ("The green dagger falls.", "Le poignard vert tombe."),
        ("Drop the staff now!", "Lâchez le bâton maintenant\u00a0!"),
        ("See page 271.", "Voyez page 271."),
        ("Take the SWORD now!", "Prenez le GLAIVE maintenant\u00a0!"),
        ("helmets", "casque"),
        ("See https://example.org/the/sword now!", "Voyez https://example.org/the/sword maintenant\u00a0!"),
        ("Take the sword_id %s.", "Prenez le sword_id %s."),
    ],
)
def test_new_sentences_are_assembled(memory, source, target):
    suggestion = prepared(memory).suggest(source)
    assert (suggestion.target, suggestion.coverage) == (target, 1)
    assert 0 < suggestion.score < 100


def test_pieces_say_where_they_come_from_and_what_is_left(memory):
    rare = memory.confirm(unit(*RARE))
    suggestion = prepared(memory).suggest("falchion Balmung")
    assert (suggestion.target, suggestion.coverage) == ("fauchon Balmung", 1 / 2)
    known, name = suggestion.pieces
    assert (known.source, known.target, known.span) == ("falchion", "fauchon", (0, 7))
    assert known.origin[:4] == (*RARE, "fencing", rare)
    assert (name.source, name.is_translated, name.origin) == ("Balmung", False, None)


@pytest.mark.parametrize(
    ("method", "source", "target"),
    [
        (Method.JOIN_NEIGHBOUR, "Drop the staff now!", "Lâchez le bâton maintenant\u00a0!"),
        (Method.JOIN_OVERLAP, "Raise the heavy shield", "Levez le bouclier lourd"),
        (Method.SUBSTITUTE_NEIGHBOUR, "The green dagger falls.", "Le poignard vert tombe."),
        (Method.SUBSTITUTE_OVERLAP, "Drop the heavy shield.", "Lâchez le bouclier lourd."),
    ],
)
def test_each_method_works_alone(memory, method, source, target):
    suggestion = prepared(memory).suggest(source, recipe=Recipe([method]))
    assert suggestion.target == target
    assert method in {piece.method for piece in suggestion.pieces}


def test_a_match_that_is_newer_than_the_tables_is_repaired(memory):
    assembler = prepared(memory)
    new = memory.confirm(
        unit("Always polish the sword before dawn.", "Toujours polir le glaive avant l'aube.")
    )
    text = "Always polish the helmet before dawn."
    suggestion = assembler.suggest(text, Lookup([memory], "en", "fr").matches(text))
    assert suggestion.target == "Toujours polir le casque avant l'aube."
    assert [suggestion.pieces[end].origin.unit_id for end in (0, -1)] == [new, new]
    assert suggestion.pieces[0].method is Method.KEPT


@pytest.mark.parametrize(
    ("source", "more", "target"),
    [
        ("of the", [], "des"),
        ("the the", [], "des des"),
        ("of the", [("quite another thing", "ein des des also")], "des des"),
    ],
)
def test_a_word_is_doubled_at_a_seam_only_as_in_the_source_or_the_memory(new_memory, source, more, target):
    memory = new_memory("seams", [unit(*pair) for pair in (("of", "des"), ("the", "des"), *more)])
    assert prepared(memory).suggest(source).target == target


def test_tags_go_with_their_words(memory):
    bold = [Tag(kind, 1, "<b>") for kind in (Kind.OPEN, Kind.CLOSE)]
    suggestion = prepared(memory).suggest("Raise the {}heavy{} shield.".format(*bold))
    assert labelled(suggestion.target) == "Levez le bouclier <1>lourd</1>."


def test_a_new_compound_is_translated_by_its_parts(new_memory):
    kinds, things = {"Fecht": "fencing", "Ritter": "knight"}, {"schule": "school", "meister": "master"}
    pairs = [(kind + thing, f"{kinds[kind]} {things[thing]}") for kind, thing in product(kinds, things)]
    memory = new_memory("german", [unit(*pair) for pair in (*pairs[1:], *kinds.items(), *things.items())])
    assert prepared(memory).suggest("Fechtschule").target == "Fencing school"


def test_of_too_large_a_memory_the_newest_units_serve(memory, monkeypatch):
    memory.confirm(unit(*RARE))
    monkeypatch.setattr(assembly_stock, "MOST_CHARACTERS", 200)
    assembler, warnings, monitor = Assembler([memory], "en", "fr"), [], Monitor()
    monitor.warn = warnings.append
    assembler.prepare(monitor)
    assert warnings == ["Assembled suggestions draw on the newest 6 of 46 translations."]
    assert assembler.suggest("Raise the falchion.").target == "Raise le fauchon."


def test_scripts_without_spaces(new_memory):
    verbs, things = {"take": "拿", "drop": "放", "see": "看"}, {"swords": "剑", "books": "书", "tea": "茶"}
    pairs = [(f"{verb} {thing}", verbs[verb] + things[thing]) for verb, thing in product(verbs, things)]
    memory = new_memory("chinese", [unit(*pair) for pair in pairs[:-1]])
    assert prepared(memory).suggest("see tea").target == "看茶"


@pytest.mark.parametrize("text", ["", " ", "12.", "Quite unheard", "sword " * 300, "Take the sword."])
def test_nothing_is_suggested_where_it_would_add_nothing(memory, text):
    assert prepared(memory).suggest(text, Lookup([memory], "en", "fr").matches(text)) is None


@pytest.mark.parametrize("pairs", [[], [("a", "b")], [("long " * 300, "long")]])
def test_a_memory_that_teaches_nothing_is_no_error(new_memory, pairs):
    assembler = prepared(new_memory("bare", [unit(*pair) for pair in pairs]))
    assert (assembler.is_due, assembler.suggest("sword")) == (False, None)


def test_every_word_is_in_one_piece_and_every_number_is_kept(memory):
    assembler = prepared(memory)
    lookup = Lookup([memory], "en", "fr", Profile(threshold=40))
    words = st.sampled_from(
        ["Take", "the", "The", "green", "sword", "falls", ".", "page", "8", "90", "odd", "("]
    )

    @settings(max_examples=150)
    @given(st.lists(words, max_size=9).map(" ".join))
    def check(text):
        if suggestion := assembler.suggest(text, lookup.matches(text)):
            quoted = [form.strip() for piece in suggestion.pieces for form in forms_of(piece.source)]
            assert sorted(filter(is_word, quoted)) == sorted(filter(is_word, text.split()))
            assert [suggestion.target.count(one) for one in "89"] == [text.count(one) for one in "89"]
            assert all(suggestion.target[slice(*piece.span)] == piece.target for piece in suggestion.pieces)

    check()


def test_a_changed_unit_is_not_offered_though_the_tables_are_older(memory):
    rare = memory.confirm(unit(*RARE))
    assembler = prepared(memory)
    assert assembler.suggest("Drop the falchion.").target == "Lâchez le fauchon."
    memory.set_text(rare, "fr", "Tenez le badelaire.")
    assert assembler.suggest("Drop the falchion.").target == "Lâchez le falchion."
    assert assembler.is_due
    assembler.prepare()
    assert assembler.suggest("Drop the falchion.").target == "Lâchez le badelaire."
    memory.delete(rare)
    assert assembler.suggest("Drop the falchion.").target == "Lâchez le falchion."


def test_filters_and_penalties_apply_across_memories(memory, new_memory):
    memories, text = (memory, new_memory("drafts", [unit(*RARE, domain="draft")])), "Drop the falchion."
    usual = prepared(*memories).suggest(text)
    assert "drafts" in {piece.origin.memory for piece in usual.pieces if piece.origin}
    assert prepared(*memories, penalties={"drafts": 10}).suggest(text).score == usual.score - 10
    assert (
        "fauchon"
        not in prepared(*memories, filter=Filter(exclude={"domain": ("draft",)})).suggest(text).target
    )


def test_tables_are_kept_until_they_are_missing_or_damaged(memory, cache):
    assert (is_built_anew(memory), is_built_anew(memory)) == (True, False)
    (path,) = cache.iterdir()
    path.write_bytes(path.read_bytes()[:-200] + b"?" * 200)
    assert is_built_anew(memory)
    (path,) = cache.iterdir()
    path.unlink()
    assert is_built_anew(memory)


def test_a_small_change_waits_for_a_day(memory, monkeypatch):
    memory.add([unit(f"Line {number}", f"Ligne {number}") for number in range(60)], origin="more")
    assembler = prepared(memory)
    memory.delete(1)
    assert not assembler.is_due
    tomorrow = time.time() + assembly_cache.DAY + 1
    monkeypatch.setattr(time, "time", lambda: tomorrow)
    assert assembler.is_due


def test_the_tables_of_a_bitext_file_serve_while_its_content_is_the_same():
    def look_up(pairs):
        with ad_hoc_memory([unit(*pair) for pair in pairs], "pairs.tsv") as memory:
            return is_built_anew(memory)

    assert [look_up(PAIRS), look_up(PAIRS), look_up([RARE, *PAIRS[1:]])] == [True, False, True]


def test_a_cache_that_cannot_be_written_is_named(memory, cache):
    cache.parent.mkdir(exist_ok=True)
    cache.write_text("in the way")
    with pytest.raises(StorageError, match="assembly: cannot be written"):
        prepared(memory)


def test_a_build_in_its_own_process_can_be_cancelled_and_done_again(memory, monkeypatch):
    monkeypatch.setattr(assembling, "_OWN_PROCESS_FROM", 0)
    assembler = Assembler([memory], "en", "fr")
    others = set(multiprocessing.active_children())

    def cancel(stage):
        assert assembler.suggest("Raise the heavy shield.") is None
        if set(multiprocessing.active_children()) - others:
            raise Cancelled

    with pytest.raises(Cancelled):
        assembler.prepare(Stages(cancel), apart=True)
    assert (assembler.is_due, set(multiprocessing.active_children()) - others) == (True, set())
    assembler.prepare(apart=True)
    assert assembler.suggest("Raise the heavy shield.").target == "Levez le bouclier lourd."


def exported(path, memory, segments=None):
    count = export_expanded(path, prepared(memory), segments)
    units = list(read_units(path))
    assert count == len(units)
    assert {(one.attributes["created_by"], one.attributes["translator"]) for one in units} == {
        ("MT!", "machine")
    }
    return {(one.variants["en"].text, one.variants["fr"].text): one.attributes for one in units}


def test_the_expanded_memory_has_subsegments_with_their_figures(memory, tmp_path):
    units = exported(tmp_path / "expanded.tmx", memory)
    assert units["the sword", "le glaive"]["x-assembly-alignment"] == "0-0 1-1"
    assert units["sword", "glaive"]["x-assembly-probabilities"] == "1 1 1 1"
    assert units.keys().isdisjoint(PAIRS)


def test_for_a_document_it_has_the_segments_that_can_be_assembled_whole(memory, tmp_path):
    units = exported(
        tmp_path / "expanded.tmx", memory, ["Raise the heavy shield.", "Take the sword.", "Take Balmung."]
    )
    assert [pair for pair in units if pair[0].endswith(".")] == [
        ("Raise the heavy shield.", "Levez le bouclier lourd.")
    ]
    assert not any("dagger" in source for source, _ in units)


def test_machine_made_units_are_not_learned_from(memory):
    memory.confirm(unit(*RARE, created_by="MT!"))
    assert prepared(memory).suggest("Drop the falchion.").target == "Lâchez le falchion."
