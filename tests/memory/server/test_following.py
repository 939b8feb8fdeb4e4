"""A local copy follows the server, whoever writes there and in whatever order."""

import json

import pytest

from euramis_desk.errors import Cancelled
from euramis_desk.memory.server import remote
from euramis_desk.memory.server.levels import Level
from euramis_desk.monitor import Monitor

INSERT = "INSERT INTO tm_legal.units (body) VALUES (%s)"


def body(source, target):
    return json.dumps(["en", {}, {"en": [source, {}, []], "de": [target, {}, []]}, []])


def test_additions_edits_and_deletions_reach_a_colleague(ann, bob, unit, offers, synchronized):
    ann.add([unit("One day", "Ein Tga"), unit("Two nights", "Zwei Nächte")], origin="first.tmx")
    assert synchronized(bob) == ["Ein Tga", "Zwei Nächte"]
    assert (offers(bob, "One day"), bob.origins()) == ([(100, "exact", "Ein Tga")], ann.origins())
    ann.set_text(1, "de", "Ein Tag")
    ann.delete(2)
    ann.set_directional(False)
    assert (synchronized(bob), bob.directional) == (["Ein Tag"], False)
    assert (offers(bob, "One day"), offers(bob, "Two nights")) == ([(100, "exact", "Ein Tag")], [])
    ann.undo()
    assert (synchronized(bob), bob.undoable()) == (["Ein Tag", "Zwei Nächte"], [])


def test_nobody_has_to_ask_for_changes(ann, bob, unit, offers, eventually):
    ann.confirm(unit("One day", "Ein Tag"), key="row")
    assert eventually(lambda: offers(bob, "One day")) == [(100, "exact", "Ein Tag")]


def test_only_what_changed_is_written_again(ann, bob, unit, synchronized):
    ann.add([unit(f"Page {n}", f"Seite {n}") for n in range(50)], origin="pages")
    synchronized(bob)
    before = [memory.store.head() for memory in (ann, bob)]
    ann.set_text(7, "de", "Blatt 6")
    synchronized(ann, bob)
    for memory, head in zip((ann, bob), before, strict=True):
        assert [one.id for one in memory.store.records() if one.revision > head.revision] == [7]


def test_transactions_that_commit_out_of_order(team, ann, bob, unit, synchronized):
    slow = team.psql("mia")
    with slow.transaction():
        slow.execute(INSERT, [body("Begun first", "Zuerst begonnen")])
        ann.confirm(unit("Begun later", "Später begonnen"))
        assert synchronized(ann, bob) == ["Später begonnen"]
    assert synchronized(ann, bob) == ["Später begonnen", "Zuerst begonnen"]


def test_a_change_that_commits_during_an_import_is_not_skipped(team, ann, unit, synchronized):
    def units():
        team.psql("mia").execute(INSERT, [body("Meanwhile", "Inzwischen")])
        yield unit("One", "Eins")

    ann.add(units(), origin="import")
    assert synchronized(ann) == ["Eins", "Inzwischen"]


def test_psql_is_followed_and_its_mistakes_stop_nobody(team, ann, synchronized):
    psql = team.psql("mia")
    for wrong in ("1", "{}", body("One", 1), body("One", "\ud800"), '["en", {}, {}, []]', "[1, 2, 3, 4]"):
        psql.execute(INSERT, [wrong])
    psql.execute(INSERT, [body("One", "Ein")])
    assert (synchronized(ann), ann.origins()[0].name) == (["Ein"], "added on the server")
    psql.execute("""UPDATE tm_legal.units SET body = replace(body::text, '"Ein"', '"Eins"')::json""")
    assert synchronized(ann) == ["Eins"]
    ann.set_text(1, "de", "Eine")
    psql.execute("TRUNCATE tm_legal.units")
    assert synchronized(ann) == []


def test_a_cancelled_first_copy_is_taken_up_again(team, ann, unit, synchronized, monkeypatch):
    class Impatient(Monitor):
        def progress(self, stage, done=None):
            raise Cancelled

    monkeypatch.setattr(remote, "_PAGE", 1)
    ann.add([unit(f"Page {n}", str(n)) for n in range(2100)], origin="pages")
    with pytest.raises(Cancelled):
        team.open("mia", "legal", monitor=Impatient())
    assert synchronized(team.open("mia", "legal")) == list(map(str, range(2100)))


def test_a_restored_backup_is_followed(team, ann, bob, unit, synchronized):
    server = team.server
    where = ("-h", server.host, "-p", str(server.port), "-U", "admin", "-d", team.database)
    ann.add([unit("Old", "Alt")], origin="old")
    server.run("pg_dump", *where, "--format=custom", "--file=backup")
    ann.add([unit("Lost", "Verloren")], origin="lost")
    synchronized(bob)
    bob.close()
    server.run("pg_restore", *where, "--clean", "--single-transaction", "backup")
    for text in ("Neu", "Neuer"):
        ann.add([unit("New", text)], origin="new")
    assert synchronized(ann, team.open("bob", "legal")) == ["Alt", "Neu", "Neuer"]


def test_removing_an_import_spares_what_a_colleagues_import_held(team, ann, bob, unit, synchronized):
    ann.add([unit("One", "Eins"), unit("Two", "Zwei")], origin="first")
    assert bob.add([unit("Two", "Zwei"), unit("Three", "Drei")], origin="second") == (1, 1, 0)
    mia = team.open("mia", "legal")
    assert mia.remove_origin(mia.origins()[0].id) == 1
    assert synchronized(ann, bob, mia) == ["Zwei", "Drei"]
    assert [(one.name, one.units) for one in ann.origins()] == [("second", 2)]


def test_a_virtual_memory_is_the_union_of_its_members(team, unit, offers, synchronized):
    ann, bob = team.open("ann"), team.open("bob")
    ann.add([unit("One day", "Ein Tag")], origin="diary.tmx")
    with team.catalog() as catalog:
        catalog.create("german", Level.VIRTUAL, members=["ann", "bob"])
        union = team.open("bob", "german")
        bob.confirm(unit("One day", "Eines Tages"))
        synchronized(bob)
        assert synchronized(union) == ["Ein Tag", "Eines Tages"]
        assert [one.name for one in union.origins()] == ["ann: diary.tmx", "bob: confirmed translations"]
        catalog.set_members("german", ["bob"])
        synchronized(union)
        assert offers(union, "One day") == [(100, "exact", "Eines Tages")]
        catalog.set_members("german", ["ann", "bob"])
        team.psql("bob").execute("REVOKE ALL ON SCHEMA tm_bob FROM PUBLIC")
    assert synchronized(team.open("ann", "german")) == ["Ein Tag"]
