"""What the server rejects or loses is kept on the user's computer, and holds up nothing else."""

import json
import random

import pytest

from euramis_desk.errors import InputError, StorageError
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.records import Change
from euramis_desk.memory.server import remote
from euramis_desk.memory.server.copy import Copy
from euramis_desk.memory.server.status import State
from tests.local_server import ADMIN

pytestmark = pytest.mark.usefixtures("by_hand")

NO_BAD = "ALTER TABLE tm_legal.units ADD CONSTRAINT polite CHECK (body::text NOT LIKE '%Bad%')"
RAISING = """
CREATE FUNCTION tm_legal.object() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'not allowed'; END $$;
CREATE CONSTRAINT TRIGGER objecting AFTER {} ON tm_legal.units DEFERRABLE INITIALLY DEFERRED
    FOR EACH ROW WHEN ({}) EXECUTE FUNCTION tm_legal.object()
"""


def on_server(team):
    rows = team.psql("mia").execute("SELECT body::text FROM tm_legal.units")
    return sorted(json.loads(body)[2]["de"][0] for (body,) in rows)


def texts(memory):
    return sorted(unit.variants["de"].text for unit in memory.units())


def kept(memory):
    return [one.unit.variants["de"].text for one in memory.store.copy.set_aside()]


def make_anew(team):
    with team.catalog() as catalog:
        catalog.drop("legal")
    team.share()


@pytest.mark.parametrize("encoding", ["WIN1252", "LATIN2", "SQL_ASCII"])
def test_setup_refuses_another_encoding(team, euramis, encoding):
    team.set_up_as_released(encoding)
    status, _, error = euramis("team", "setup", team.url(ADMIN))
    assert (status, f"encoding {encoding}" in error, "ENCODING 'UTF8'" in error) == (1, True, True)


def test_a_letter_that_the_database_lacks_holds_up_nothing(team, unit, offers, euramis):
    team.set_up_as_released("WIN1252")
    url = team.url("ann", "legal")
    with open_memory(url) as ann:
        for source, target in (("Before", "Vorher"), ("To be", "Być"), ("After", "Nachher")):
            ann.confirm(unit(source, target), key=source)
        ann.store.line.synchronize()
        assert (ann.store.status(), offers(ann, "To be")[0][2]) == ((State.CONNECTED, "", 0, 0, 1), "Być")
        with pytest.raises(StorageError, match="cannot hold “ż”"):
            ann.add([unit("Also", "Też")], origin="import")
    assert on_server(team) == ["Die Hütte ist offen.", "Nachher", "Sie ist voll.", "Vorher"]

    cause = "the database cannot hold “ć”, since its encoding is not UTF8"
    assert f"set aside: unit 4, because {cause}\n  To be | Być\n" in euramis("team", "status", url).out
    assert json.loads(euramis("team", "status", url, "--json").out)["set_aside"] == [
        {"unit": 4, "texts": {"en": "To be", "de": "Być"}, "deletion": False, "cause": cause}
    ]
    assert (
        "not on the server: 2; `euramis team status`" in euramis("tm", "edit", url, 3, "de", "Wcześniej").err
    )
    assert euramis("team", "retry", url, 4)[::2] == (
        1,
        f"euramis: {url}: 1 set aside again; unit 4: {cause}\n",
    )
    assert "has not set aside unit 5" in euramis("team", "discard", url, 4, 5).err
    assert euramis("team", "discard", url).status == 2
    assert euramis("team", "discard", url, "--all").out == "discarded: 2\n"
    with open_memory(url) as ann:
        assert (texts(ann), ann.store.status()) == (on_server(team), (State.CONNECTED, "", 0, 0, 0))


@pytest.mark.parametrize(
    ("rule", "key", "cause"),
    [
        (NO_BAD, "row", "polite"),
        (RAISING.format("INSERT", "NEW.key = 'row'"), "row", "not allowed"),
        ("CREATE INDEX ON tm_legal.units (key)", random.Random(0).randbytes(9000).hex(), "index row"),
        ("SELECT", "row\0", "NUL"),
    ],
    ids=["constraint", "trigger at commit", "too large", "NUL"],
)
def test_whatever_is_rejected_is_set_aside(team, ann, unit, rule, key, cause):
    team.psql("mia").execute(rule)
    ann.confirm(unit("Bad", "Bad"), key=key)
    ann.confirm(unit("Good", "Gut\0"), key="next")
    ann.store.line.synchronize()
    (one,) = ann.store.copy.set_aside()
    assert (on_server(team), texts(ann), cause in one.cause) == (["Gut\0"], ["Bad", "Gut\0"], True)


def test_half_a_character_is_refused_at_once(team, ann, unit, synchronized):
    with pytest.raises(InputError, match=r"U\+D83D"):
        ann.confirm(unit("Smile", "\ud83d"))
    ann.confirm(unit("Good", "Gut"))
    assert synchronized(ann) == on_server(team) == ["Gut"]


def test_trouble_that_is_no_units_fault_sets_nothing_aside(team, ann, unit):
    ann.confirm(unit("Good", "Gut"))
    team.psql("mia").execute(RAISING.format("INSERT", "true").replace("'not allowed'", "disk_full"))
    with pytest.raises(StorageError, match="disk_full"):
        ann.store.line.synchronize()
    assert ann.store.status()[2:] == (1, 0, 0)


@pytest.mark.parametrize("remedy", ["retry", "confirm", "replace"])
def test_a_rejected_translation_can_still_be_sent(team, ann, unit, synchronized, remedy):
    team.psql("mia").execute(NO_BAD)
    ann.confirm(unit("Good", "Gut"))
    number = ann.confirm(unit("Bath", "Bad"), key="row")
    synchronized(ann)
    if remedy == "retry":
        team.psql("mia").execute("ALTER TABLE tm_legal.units DROP CONSTRAINT polite")
        ann.store.retry([number])
    elif remedy == "confirm":
        ann.confirm(unit("Bath", "Wanne"), key="row")
    else:
        changes = zip(ann.store.records(), (unit("Good", "Gut!"), unit("Bath", "Wanne")), strict=True)
        ann.revise([Change(*change) for change in changes], "replace")
    assert (len(synchronized(ann, team.open("bob", "legal"))), kept(ann)) == (2, [])


def test_an_edit_during_the_rejection_is_not_set_aside(team, ann, unit, synchronized, monkeypatch):
    def edit_first(copy, rejections, reject=Copy.reject):
        ann.confirm(unit("Bath", "Wanne"), key="row")
        reject(copy, rejections)

    team.psql("mia").execute(NO_BAD)
    ann.confirm(unit("Bath", "Bad"), key="row")
    with monkeypatch.context() as patch:
        patch.setattr(Copy, "reject", edit_first)
        ann.store.line.synchronize()
    assert synchronized(ann) == on_server(team) == ["Wanne"]


def test_discarding_a_rejected_deletion_brings_the_unit_back(team, ann, unit):
    team.psql("mia").execute(RAISING.format("DELETE", "true"))
    number = ann.confirm(unit("Good", "Gut"), key="row")
    ann.delete(number)
    (one,) = ann.store.copy.set_aside()
    assert (one.is_deletion, kept(ann), texts(ann)) == (True, ["Gut"], [])
    ann.store.copy.discard([number])
    assert (ann.store.confirmed("row").id, ann.store.status()[2:]) == (number, (0, 0, 0))


@pytest.mark.parametrize("seed", range(3))
def test_exactly_the_bad_ones_are_set_aside(team, ann, unit, seed):
    team.psql("mia").execute(NO_BAD)
    chance, last = random.Random(seed), {}
    for step in range(80):
        if chance.random() < 0.15:
            ann.store.line.synchronize()
        key = str(chance.randrange(20))
        last[key] = f"{chance.choice(['Bad', 'Gut', 'Gut'])} {step}"
        ann.confirm(unit(key, last[key]), key=key)
    ann.store.line.synchronize()
    bad = {text for text in last.values() if "Bad" in text}
    assert (set(kept(ann)), texts(ann)) == (bad, sorted(last.values()))
    assert {*last.values()} - bad <= {*on_server(team)}
    ann.store.copy.discard(one.number for one in ann.store.copy.set_aside())
    assert (texts(ann), ann.store.status()[2:]) == (on_server(team), (0, 0, 0))


def test_what_is_lost_twice_is_kept_in_every_version(team, ann, unit, synchronized):
    for text in ("Ein", "Eins", "Eine"):
        ann.confirm(unit("One", text), key="row")
        synchronized(ann)
        make_anew(team)
        assert synchronized(ann) == []
    assert kept(ann) == ["Ein", "Eins", "Eine"]
    ann.store.retry(one.number for one in ann.store.copy.set_aside())
    assert synchronized(ann) == ["Ein", "Eins", "Eine"]


def test_what_two_people_send_again_or_import_again_is_stored_once(team, ann, bob, unit, synchronized):
    ann.add([unit("One", "Eins"), unit("Two", "Zwei")], origin="first")
    synchronized(ann, bob)
    make_anew(team)
    ann.add([unit("One", "Eins")], origin="again")
    synchronized(ann, bob)
    for memory in (ann, bob):
        memory.store.copy.retry(one.number for one in memory.store.copy.set_aside())
    assert (synchronized(ann, bob), kept(ann), bob.store.status()[2:]) == (["Zwei", "Eins"], [], (0, 0, 0))


def test_nothing_counts_as_lost_while_the_memory_is_being_copied_again(team, ann, unit, monkeypatch):
    def watch(copy, *arguments, take=Copy.take):
        counts.append(ann.store.status().set_aside)
        take(copy, *arguments)

    for text in ("Eins", "Zwei", "Drei"):
        ann.add([unit(text, text)], origin=text)
    team.psql("mia").execute("DELETE FROM tm_legal.log WHERE place = 3")
    counts = []
    monkeypatch.setattr(remote, "_PAGE", 1)
    monkeypatch.setattr(Copy, "take", watch)
    ann.store.line.synchronize()
    assert (counts, kept(ann)) == ([0, 0], ["Drei"])
