"""Confirmed translations wait while the server is away, arrive once, and overwrite nobody's work."""

import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from euramis_desk.folders import HOME_VARIABLE
from euramis_desk.memory.records import Change
from euramis_desk.memory.server.remote import Remote
from euramis_desk.memory.server.status import Choice, State
from euramis_desk.memory.server.trouble import Refused, Unreachable
from euramis_desk.memory.store import Conflict
from euramis_desk.monitor import Monitor


def on_server(team):
    rows = team.psql("mia").execute("SELECT body #>> '{2,de,0}' FROM tm_legal.units ORDER BY 1")
    return [text for (text,) in rows]


def test_work_goes_on_while_the_server_is_away(team, ann, unit, offers, eventually):
    ann.add([unit("One day", "Ein Tga")], origin="first")
    team.server.stop("immediate")
    ann.confirm(unit("Two nights", "Zwei Nähcte"), key="row 1")
    ann.delete(ann.confirm(unit("Taken back", "Zurückgenommen"), key="row 2"))
    ann.set_text(1, "de", "Ein Tag")
    with pytest.raises(Unreachable):
        ann.add([unit("Three", "Drei")], origin="second")
    ann.close()

    warnings, monitor = [], Monitor()
    monitor.warn = warnings.append
    ann = team.open("ann", "legal", monitor=monitor)
    ann.confirm(unit("Two nights", "Zwei Nächte"), key="row 1")
    assert [offers(ann, text)[0][2] for text in ("One day", "Two nights")] == ["Ein Tag", "Zwei Nächte"]
    assert ann.store.status()[:3:2] == (State.AWAY, 2)
    assert "the server is not running there; using the copy on this computer" in warnings[0]
    with pytest.raises(Unreachable, match="cannot be reached"):
        team.open("bob", "legal")

    team.server.start()
    assert eventually(lambda: ann.store.status() == (State.CONNECTED, "", 0, 0, 0))
    assert on_server(team) == ["Ein Tag", "Zwei Nächte"]


def test_the_queue_survives_a_kill(team, home, monkeypatch):
    team.share()
    monkeypatch.setenv(HOME_VARIABLE, str(home / "ann"))
    script = (
        "import os, sys\n"
        "from euramis_desk.formats.units import Unit, Variant as V\n"
        "from euramis_desk.memory.open import open_memory\n"
        "from euramis_desk.memory.server.remote import Remote\n"
        "Remote.write = lambda *_: os._exit(9)\n"
        "with open_memory(sys.argv[1]) as memory:\n"
        "    memory.confirm(Unit({'en': V('One'), 'de': V('Eins')}, 'en'))\n"
    )
    assert (
        subprocess.run([sys.executable, "-c", script, team.url("ann", "legal")], check=False).returncode == 9
    )
    assert on_server(team) == []
    team.open("ann", "legal").close()
    assert on_server(team) == ["Eins"]


def test_closing_sends_what_waits(team, ann, unit):
    ann.confirm(unit("One", "Eins"))
    ann.close()
    assert on_server(team) == ["Eins"]


@pytest.mark.parametrize("key", [None, "row"])
@pytest.mark.parametrize("then", ["nothing", "correct", "take back"])
def test_a_lost_answer_doubles_nothing(by_hand, team, ann, unit, synchronized, monkeypatch, key, then):
    turn = Remote.turn

    @contextmanager
    def unanswered(self, *, brief):
        with turn(self, brief=brief):
            yield
        raise Unreachable("server", "the connection was lost")

    number = ann.confirm(unit("One", "Ein"), key=key)
    with monkeypatch.context() as patch:
        patch.setattr(Remote, "turn", unanswered)
        with pytest.raises(Unreachable):
            ann.store.line.synchronize()
    assert (on_server(team), ann.store.status().waiting) == (["Ein"], 1)
    if then == "correct":
        ann.set_text(number, "de", "Eins")
    elif then == "take back":
        ann.delete(number)
    assert synchronized(ann) == on_server(team) == {"nothing": ["Ein"], "correct": ["Eins"]}.get(then, [])
    assert ann.store.status() == (State.CONNECTED, "", 0, 0, 0)


@pytest.mark.parametrize("key", [None, "row"])
def test_what_two_people_confirm_alike_is_stored_once(by_hand, ann, bob, unit, synchronized, key):
    for memory in (ann, bob):
        memory.confirm(unit("One", "Eins"), key=key)
    assert (synchronized(ann, bob), bob.store.status().clashes) == (["Eins"], 0)


def test_imports_at_the_same_time_double_nothing(team, ann, bob, unit):
    units = [unit(f"Page {n}", f"Seite {n}") for n in range(300)]
    with ThreadPoolExecutor() as pool:
        reports = pool.map(lambda memory: memory.add(units, origin="same.tmx"), (ann, bob))
    assert (sorted(reports), len(on_server(team))) == ([(0, 300, 0), (300, 0, 0)], 300)


def test_two_windows_share_one_queue(by_hand, team, ann, unit):
    windows = [ann, team.open("ann", "legal")]

    def work(number):
        windows[number % 2].confirm(unit(f"Page {number}", f"{number:02}"), key=str(number))
        windows[number % 2].store.line.synchronize()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(30)))
    assert (on_server(team), len(ann)) == ([f"{number:02}" for number in range(30)], 30)


def test_a_row_is_corrected_from_another_computer(team, ann, unit, synchronized):
    ann.confirm(unit("One", "Ein"), key="row")
    synchronized(ann)
    laptop = team.open("ann", "legal", computer="laptop")
    laptop.confirm(unit("One", "Eins"), key="row")
    assert synchronized(laptop, ann) == ["Eins"]


@pytest.mark.parametrize("seen", [False, True], ids=["unseen", "fetched"])
@pytest.mark.parametrize(
    ("choice", "left"), [("mine", ["Eine"]), ("theirs", ["Eins"]), ("both", ["Eins", "Eine"])]
)
def test_a_correction_never_overwrites_a_colleagues(
    by_hand, ann, bob, unit, synchronized, seen, choice, left
):
    ann.confirm(unit("One", "Ein"), key="row")
    synchronized(ann, bob)
    bob.set_text(1, "de", "Eins")
    if seen:
        synchronized(ann)
    ann.confirm(unit("One", "Eine"), key="row")
    assert synchronized(ann, bob) == ["Eins"]
    (clash,) = ann.store.copy.clashes()
    texts = [one.variants["de"].text for one in (clash.mine, clash.theirs)]
    assert (texts, clash.author) == (["Eine", "Eins"], "bob")
    ann.store.settle(clash, Choice(choice))
    assert (synchronized(ann, bob), ann.store.status()) == (left, (State.CONNECTED, "", 0, 0, 0))


def test_a_correction_does_not_silently_undo_a_deletion(by_hand, ann, bob, unit, synchronized):
    ann.confirm(unit("One", "Ein"), key="row")
    synchronized(ann, bob)
    bob.delete(1)
    ann.confirm(unit("One", "Eins"), key="row")
    assert synchronized(ann, bob) == []
    (clash,) = ann.store.copy.clashes()
    assert clash.theirs is None
    ann.store.settle(clash, Choice.MINE)
    assert synchronized(ann, bob) == ["Eins"]


def test_a_clash_is_settled_only_as_it_was_shown(by_hand, ann, bob, unit, synchronized):
    ann.confirm(unit("One", "Ein"), key="row")
    bob.confirm(unit("One", "Eins"), key="row")
    synchronized(ann, bob)
    (clash,) = bob.store.copy.clashes()
    ann.confirm(unit("One", "Eine"), key="row")
    synchronized(ann, bob)
    with pytest.raises(Conflict):
        bob.store.settle(clash, Choice.MINE)
    assert synchronized(ann, bob) == ["Eine"]


def test_an_edit_of_what_was_changed_unseen_is_refused(by_hand, ann, bob, unit, synchronized):
    ann.add([unit("One", "Ein")], origin="first")
    synchronized(bob)
    ann.set_text(1, "de", "Eins")
    with pytest.raises(Conflict, match="#legal: unit 1 was changed meanwhile"):
        bob.set_text(1, "de", "Eine")
    assert synchronized(ann, bob) == ["Eins"]


def test_a_step_that_psql_overtakes_is_refused_whole(team, ann, unit, synchronized):
    def changes():
        yield from (Change(record, None) for record in ann.store.records())
        team.psql("mia").execute("UPDATE tm_legal.units SET body = replace(body::text, 'Zwo', 'Zwei')::json")

    ann.add([unit("One", "Eins"), unit("Two", "Zwo")], origin="first")
    with pytest.raises(Conflict):
        ann.revise(changes(), "delete all")
    assert (synchronized(ann), ann.undoable()) == (["Eins", "Zwei"], [])


def test_translations_wait_for_a_right_that_was_withdrawn(by_hand, team, ann, unit, synchronized):
    ann.confirm(unit("One", "Eins"))
    with team.catalog() as catalog:
        catalog.allow("legal", "ann", writing=False)
    with pytest.raises(Refused):
        ann.store.line.synchronize()
    assert (ann.store.status()[:3:2], on_server(team)) == ((State.REFUSED, 1), [])
    team.share()
    assert synchronized(ann) == on_server(team) == ["Eins"]


def test_what_waits_outlives_a_memory_that_is_made_anew(by_hand, team, ann, unit, synchronized):
    ann.add([unit("Old", "Alt")], origin="old")
    ann.confirm(unit("One", "Ein"), key="row")
    synchronized(ann)
    ann.confirm(unit("One", "Eins"), key="row")
    with team.catalog() as catalog:
        catalog.drop("legal")
    team.share()
    assert synchronized(ann) == on_server(team) == ["Eins"]


def test_a_colleagues_long_import_only_delays(team, ann, unit, synchronized):
    importer = team.psql("mia")
    with importer.transaction():
        importer.execute("LOCK TABLE tm_legal.turn")
        ann.confirm(unit("One", "Eins"))
        ann.store.line.synchronize()
        assert (ann.store.status(), on_server(team)) == ((State.CONNECTED, "", 1, 0, 0), [])
    assert synchronized(ann) == on_server(team) == ["Eins"]


@pytest.mark.parametrize("seed", range(3))
def test_whatever_the_order_the_copies_agree_and_no_last_word_is_lost(
    by_hand, team, ann, bob, unit, synchronized, seed
):
    chance, people, last = random.Random(seed), [ann, bob, team.open("mia", "legal")], {}
    for step in range(120):
        memory, key = chance.choice(people), str(chance.randrange(5))
        if chance.random() < 0.3:
            memory.store.line.synchronize()
        else:
            memory.confirm(unit(key, str(step)), key=key)
            last[memory, key] = str(step)
    stored = synchronized(*people)
    held = [clash.mine.variants["de"].text for memory in people for clash in memory.store.copy.clashes()]
    assert (sorted(stored), len(stored)) == (on_server(team), 5)
    assert sorted(stored + held) == sorted(last.values())
