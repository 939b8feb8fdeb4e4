"""One suite for every store: each test runs on a file and on PostgreSQL."""

import pickle
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from euramis_desk.errors import Cancelled, DeskError, StorageError
from euramis_desk.folders import HOME_VARIABLE
from euramis_desk.formats.registry import read_units, write_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory import index
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.store import Conflict
from euramis_desk.text.tags import Kind, Tag

RICH = Unit(
    {
        "en-GB": Variant(f"One {Tag(Kind.EMPTY, 1, '<br/>')}day 😀. Two.", breaks=(23,)),
        "de-DE": Variant("Eines\tTages,\nzwei.", {"translator": "ann"}),
        "fr": Variant("=Un jour"),
    },
    "en-GB",
    {"document": "diary", "year": "1996", "Client": "Acme", "created": "2001-02-03T04:05:06Z"},
)


@pytest.fixture
def location(either_store):
    return either_store


def targets(memory):
    return [unit.variants["de"].text for unit in memory.units()]


def test_units_come_back_whole(location, monkeypatch, tmp_path):
    odd = Unit({"en": Variant("a\\N\\t\0b"), "de": Variant('\\. "{x}",\r\n')})
    with open_memory(location("память 1"), create=True) as memory:
        memory.add([RICH, odd], origin="diary.tmx")
    monkeypatch.setenv(HOME_VARIABLE, str(tmp_path / "another computer"))
    with open_memory(location("память 1")) as memory:
        assert (memory.name, len(memory), list(memory.units())) == ("память 1", 2, [RICH, odd])
        assert memory.languages() == {"en-GB": 1, "de-DE": 1, "fr": 1, "en": 1, "de": 1}


def test_an_import_is_accounted_for(new_memory, unit):
    memory = new_memory(unit("One", "Eins", document="a"))
    units = [
        unit("One", "Eins", document="a"),
        unit("One", "Eins"),
        unit("One", "Eins", document="b"),
        unit("One", "eins", document="a"),
        unit("Eins", "One", ("de", "en"), document="a"),
        unit("Two", " "),
        unit("Page 3", "Seite 3", changed_by="replacement"),
    ]
    assert memory.add(units, origin="second") == (3, 2, 2)
    head, origins = memory.store.head(), memory.origins()
    assert memory.add(units, origin="second") == (0, 5, 2)
    assert (memory.store.head(), memory.origins()) == (head, origins)


def test_foreign_attributes_tell_units_apart_but_bookkeeping_does_not(new_memory, unit):
    memory = new_memory(unit("One", "Eins", Client="Acme", usagecount="1"))
    assert (
        memory.add([unit("One", "Eins", Client="Acme", usagecount="2", Tool="x")], origin="later").added == 0
    )
    assert memory.add([unit("One", "Eins", Client="Zenith")], origin="other").added == 1
    assert memory.add([unit("One", "Eins", Client=str(n)) for n in range(99)], origin="many").added == 19


@pytest.mark.parametrize("format", ["tmx", "xliff", "xliff2", "twb", "tsv", "csv", "xlsx", "edesk"])
def test_a_memorys_own_export_changes_nothing(new_memory, unit, tmp_path, format):
    memory = new_memory(RICH, unit("One", "Eins"), unit("Two", "Zwei", document="other"))
    path = tmp_path / f"export.{format.rstrip('2')}"
    write_units(path, memory.units(), ["en", "de"], format=format)
    assert memory.add(read_units(path, ["en", "de"]), origin="export") == (0, 3, 0)


@pytest.mark.parametrize("suffix", ["tmx", "xliff", "tsv"])
def test_an_export_of_two_translations_changes_nothing(new_memory, tmp_path, suffix):
    memory = new_memory(RICH)
    path = tmp_path / f"export.{suffix}"
    write_units(path, memory.units(), ["fr", "de"])
    assert memory.add(read_units(path, ["fr", "de"]), origin="export") == (0, 1, 0)


def test_a_memory_arrives_in_another_process_for_look_up(new_memory, unit, offers):
    memory = new_memory(unit("One day", "Ein Tag"))
    with pickle.loads(pickle.dumps(memory)) as sent:
        assert (sent.name, sent.location, sent.writable) == (memory.name, memory.location, False)
        assert offers(sent, "One day") == [(100, "exact", "Ein Tag")]


def test_a_cancelled_import_is_absent(new_memory, unit):
    def units():
        yield unit("Two", "Zwei")
        raise Cancelled

    memory = new_memory(unit("One", "Eins"))
    with pytest.raises(Cancelled):
        memory.add(units(), origin="second")
    assert (len(memory), targets(memory), len(memory.origins())) == (1, ["Eins"], 1)


def test_an_import_that_is_killed_is_absent(new_memory, unit, offers):
    memory = new_memory(unit("One day", "Ein Tag"))
    script = (
        "import os, sys\n"
        "from euramis_desk.formats.units import Unit, Variant as V\n"
        "from euramis_desk.memory.open import open_memory\n"
        "memory = open_memory(sys.argv[1])\n"
        "memory.confirm(Unit({'en': V('Two nights'), 'de': V('Zwei Nächte')}, 'en'))\n"
        "units = (Unit({'en': V(str(n)), 'de': V('x')}) if n < 500 else os._exit(9) for n in range(501))\n"
        "memory.add(units, origin='killed')\n"
    )
    assert offers(memory, "Two nights") == []
    assert subprocess.run([sys.executable, "-c", script, memory.location], check=False).returncode == 9
    assert targets(memory) == ["Ein Tag", "Zwei Nächte"]
    assert offers(memory, "Two nights") == [(100, "exact", "Zwei Nächte")]


def test_removing_an_import_spares_what_a_later_one_held(new_memory, unit):
    memory = new_memory(unit("One", "Eins"), unit("Two", "Zwei"))
    memory.add([unit("Two", "Zwei"), unit("Three", "Drei")], origin="second")
    first, second = memory.origins()
    assert memory.remove_origin(first.id) == 1
    assert (targets(memory), [(one.name, one.units) for one in memory.origins()]) == (
        ["Zwei", "Drei"],
        [("second", 2)],
    )
    assert memory.remove_origin(second.id) == 2
    memory.undo()
    memory.undo()
    assert (targets(memory), memory.origins()) == (["Eins", "Zwei", "Drei"], [first, second])
    assert memory.remove_origin(first.id) == 1


def test_a_correction_replaces_the_confirmed_unit(new_memory, unit, either_index):
    memory = new_memory()
    lookup = Lookup([memory], "en", "de")
    assert lookup.matches("Good day") == []
    first = memory.confirm(unit("Good day", "Guten Tga"), previous="Dear Ann,", key="letter/2")
    assert [match.target for match in lookup.matches("Good day")] == ["Guten Tga"]
    assert memory.confirm(unit("Good day", "Guten Tag"), previous="Dear Ann,", key="letter/2") == first
    (match,) = lookup.matches("Good day", previous="Dear Ann,")
    assert (match.target, match.in_context, match.unit_id, len(memory)) == ("Guten Tag", True, first, 1)
    assert memory.confirm(unit("Good day", "Guten Tag"), previous="Dear Bob,") == first
    assert lookup.matches("Good day", previous="Dear Bob,")[0].in_context


def test_a_unit_is_mended_and_deleted_from_its_match(new_memory, unit, offers, either_index):
    memory = new_memory(unit("Good day", "Guten Tga", ("en-GB", "de-DE")))
    (match,) = Lookup([memory], "en", "de").matches("Good day")
    memory.set_text(match.unit_id, match.target_language, "Guten Tag")
    assert offers(memory, "Good day") == [(100, "exact", "Guten Tag")]
    memory.delete(match.unit_id)
    assert (offers(memory, "Good day"), len(memory), memory.languages()) == ([], 0, {})
    assert memory.undoable() == ["delete unit 1", "edit unit 1"]
    assert [memory.undo().restored, memory.undo().restored, memory.undo()] == [1, 1, None]
    assert offers(memory, "Good day") == [(100, "exact", "Guten Tga")]
    with pytest.raises(DeskError, match="two languages"):
        memory.set_text(match.unit_id, "de", " ")


def test_two_edits_do_not_overwrite_each_other(new_memory, unit):
    ours, theirs = new_memory(unit("One", "Ein")), new_memory()
    read = ours.get(1)
    theirs.set_text(1, "de", "Eins")
    with pytest.raises(Conflict):
        ours.update(1, unit("One", "Eine"), revision=read.revision)
    assert targets(ours) == ["Eins"]


def test_undo_keeps_what_was_confirmed_since(new_memory, unit):
    memory = new_memory()
    memory.set_text(memory.confirm(unit("One", "Ein"), key="row"), "de", "Eine")
    memory.confirm(unit("One", "Eins"), key="row")
    assert (memory.undo()[1:], targets(memory)) == ((0, 1), ["Eins"])


def test_look_ups_do_not_wait_for_an_import(new_memory, unit, offers):
    importing = new_memory(unit("One day", "Ein Tag"))
    midway, go_on = threading.Event(), threading.Event()

    def units():
        yield unit("Two nights", "Zwei Nächte")
        midway.set()
        go_on.wait(20)

    with ThreadPoolExecutor() as pool:
        job = pool.submit(importing.add, units(), origin="slow")
        midway.wait(20)
        both = (importing, new_memory())
        during = [(len(offers(memory, "One day")), len(offers(memory, "Two nights"))) for memory in both]
        go_on.set()
    assert (during, job.result().added) == ([(1, 0), (1, 0)], 1)
    assert [len(offers(memory, "Two nights")) for memory in both] == [1, 1]


def test_threads_share_one_memory_and_one_lookup(new_memory, unit, monkeypatch):
    monkeypatch.setattr(index, "RECENT_UNITS", 15)
    memory = new_memory()
    lookup = Lookup([memory], "en", "de")

    def work(number):
        text = f"Sentence {''.join(chr(97 + int(digit)) for digit in str(number))} is here"
        memory.confirm(unit(text, str(number)), key=str(number))
        return lookup.matches(text)[0].target

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(100))) == list(map(str, range(100)))


def test_a_closed_memory_says_so(new_memory):
    memory = new_memory()
    lookup = Lookup([memory], "en", "de")
    memory.close()
    with pytest.raises(StorageError, match="has been closed"):
        lookup.matches("Anything")
