"""The way from an empty server to a working team, and URLs wherever a memory goes."""

import io
import json
import sys
from pathlib import Path

import pytest

import euramis_desk
from euramis_desk.formats.registry import read_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.server import passwords
from euramis_desk.project.project import Project

PAIRS = "The Council met.\tDer Rat tagte.\nThe Council voted.\tDer Rat stimmte ab.\n"
SECRET = "s3cr@t/wort"


@pytest.fixture
def run(euramis, tmp_path, monkeypatch):
    """Run a command that is to succeed, and return what it printed."""
    monkeypatch.chdir(tmp_path)
    Path("a.tsv").write_text(PAIRS, encoding="utf-8")
    Path("in.txt").write_text("The Council met.\n", encoding="utf-8")

    def succeed(command, *more):
        outcome = euramis(*command.split(), *more)
        assert outcome.status == 0, outcome.err
        return outcome.out

    return succeed


@pytest.fixture
def types(monkeypatch):
    return lambda line: monkeypatch.setattr(sys, "stdin", io.StringIO(f"{line}\n"))


def best(run, url):
    found = json.loads(run(f"tm lookup {url} --input in.txt --langs en,de --json"))
    return found["matches"][0]["target"]


def test_from_an_empty_server_to_a_team(run, euramis, postgres, team):
    admin, ann, bob, mia = (
        postgres.url(user, f"new_{team.database}") for user in ("admin", "ann", "bob", "mia")
    )
    run(f"team setup {admin}")
    for user in ("ann", "bob", "mia --manager"):
        run(f"team add-user {admin} {user}")
    run(f"team create {admin}#law --level reference --manager mia")
    run(f"team create {mia}#legal")
    run(f"team create {mia}#german --members ann mia")
    run(f"team members {mia}#german --add bob --remove mia")
    run(f"team grant {mia}#legal ann bob")
    run(f"team revoke {mia}#legal bob")
    run(f"team drop {mia}#law --yes")
    assert run(f"team list {bob}").splitlines() == [
        "ann: personal; written by ann",
        "bob: personal; written by bob",
        "german: virtual, managed by mia; members: ann, bob",
        "legal: group, managed by mia; written by mia, ann",
        "mia: personal; written by mia",
    ]
    assert [json.loads(line)["may_write"] for line in run(f"team list {ann} --json").splitlines()] == [
        *(True, False, False, True, False)
    ]
    run(f"tm import {ann} a.tsv --langs en,de")
    assert run(f"tm harvest {mia}#german {mia}#legal") == "2 added, 0 already present, 0 skipped\n"
    assert best(run, f"{bob}#german") == best(run, f"{bob}#legal") == "Der Rat tagte."
    refused = euramis("tm", "delete", f"{bob}#legal", "1")
    assert (refused.status, "its manager, mia, can grant it" in refused.err) == (1, True)


def test_import_creates_the_database_and_the_memory(run, postgres, team):
    url = f"postgresql://admin:@/fresh_{team.database}?host={postgres.host}&port={postgres.port}"
    for location in (url, f"{url}#law"):
        assert (
            run(f"tm import {location} a.tsv --langs en,de")
            == "a.tsv: 2 added, 0 already present, 0 skipped\n"
        )
    assert run(f"team list {url}").splitlines() == [
        "admin: personal; written by admin",
        "law: group, managed by admin; written by admin",
    ]


def test_a_url_goes_wherever_a_memory_does(run, team):
    url, other = team.url("mia", "legal"), team.url("mia", "other")
    run(f"convert a.tsv {url} --langs en,de")
    run(f"tm import {other} {url} --attr document=minutes")
    run(f"tm import copy.edtm {other}")
    run(f"tm export {url} {team.url('mia', 'third')}")
    run(f"convert {team.url('mia', 'third')} out.tmx")
    run(f"tm export {other} out.tsv")
    assert (len(list(read_units(Path("out.tmx")))), Path("out.tsv").read_text(encoding="utf-8")) == (2, PAIRS)
    assert json.loads(run(f"tm info {other} --json"))["imports"][0]["name"] == "legal"
    assert run(f"tm replace {url} Rat Beirat") == "2 units changed\n"
    run(f"tm edit {url} 1 de", "Man tagte.")
    assert (
        best(run, url)
        == euramis_desk.find_matches([url], ["The Council met."], "en", "de")[0][0].target
        == "Man tagte."
    )
    run(f"tm undo {url}")
    assert "Der Beirat tagte." in run(f"tm concordance {url} --find met")
    run(f"tm extract {other} minutes minutes.edesk")
    assert run(f"tm write-back {other} minutes minutes.edesk") == "0 units changed\n"
    assert (
        json.loads(run(f"analyze in.txt --tm {other} --langs en,de --json"))["bands"]["100"]["segments"] == 1
    )
    run(f"translate in.txt --tm {other} --langs en,de -o job.edesk")
    with Project(Path("job.edesk")) as project:
        assert (project.rows()[0][1].text, project.view["memories"]) == ("Der Rat tagte.", [other])
    assert run(f"glossary {other} --langs en,de") == run("glossary copy.edtm --langs en,de")
    Path("de.txt").write_text("Der Rat tagte.\n", encoding="utf-8")
    run(f"align in.txt de.txt --langs en,de --tm {other} -o aligned.tsv")
    assert run(f"tm remove-import {other} legal") == "2 units removed\n"


def test_look_up_goes_on_while_the_server_is_away(run, euramis, team):
    url = team.url("ann")
    run(f"tm import {url} a.tsv --langs en,de")
    team.server.stop()
    edited = euramis("tm", "edit", url, "1", "de", "Man tagte.")
    assert (edited.status, "using the copy on this computer" in edited.err) == (0, True)
    assert best(run, url) == "Man tagte."
    assert run(f"team status {url}").endswith("the server is not running there\nwaiting to be sent: 1\n")
    assert euramis("tm", "import", url, "a.tsv", "--langs", "en,de").status == 1
    team.server.start()
    assert run(f"team status {url}") == "connected\nwaiting to be sent: 0\n"
    assert team.open("bob", "ann").get(1).unit.variants["de"].text == "Man tagte."


def test_a_conflict_is_shown_and_settled(run, euramis, team):
    team.share()
    for user, text in (("ann", "Ein"), ("bob", "Eins")):
        with open_memory(team.url(user, "legal")) as memory:
            memory.confirm(Unit({"en": Variant("One"), "de": Variant(text)}, "en"), key="row")
    url = team.url("bob", "legal")
    assert run(f"team status {url}").endswith(
        "conflict in unit 1\n  mine: One | Eins\n  theirs (ann): One | Ein\n"
    )
    assert json.loads(run(f"team status {url} --json"))["conflicts"][0]["by"] == "ann"
    assert "has no conflict in unit 2" in euramis("team", "settle", url, "2", "--keep", "mine").err
    run(f"team settle {url} 1 --keep mine")
    assert run(f"tm list {team.url('ann', 'legal')}") == "1\ten: One\tde: Eins\n"


@pytest.fixture
def pat(run, team, types):
    """The URL of a user whom the server asks for a password."""
    types(SECRET)
    run(f"team add-user {team.url('admin')} pat --ask-password")
    return team.url("pat")


def test_passwords_come_from_libpq_or_the_keyring(
    run, euramis, pat, types, saved_passwords, home, monkeypatch
):
    assert "asks for pat's password; `euramis team login`" in euramis("tm", "info", pat).err
    with monkeypatch.context() as patch:
        patch.setenv("PGPASSWORD", SECRET)
        run(f"team list {pat}")
    (home / "pgpass").write_text(f"*:*:*:pat:{SECRET}\n")
    (home / "pgpass").chmod(0o600)
    run(f"team list {pat}")
    (home / "pgpass").unlink()
    types("wrong")
    assert ("refused pat's password" in euramis("team", "login", pat).err, saved_passwords) == (True, {})
    types(SECRET)
    run(f"team login {pat}")
    monkeypatch.setattr(passwords, "_held", {})
    run(f"team list {pat}")
    run(f"team logout {pat}")
    assert (euramis("team", "list", pat).status, saved_passwords) == (1, {})


def test_a_password_in_a_url_is_used_and_never_repeated(run, euramis, pat, team, home, tmp_path):
    url = pat.replace("pat@", f"pat:{SECRET}@")
    said = [run(f"tm import {url} a.tsv --langs en,de"), run(f"convert a.tsv {url} --langs en,de")]
    run(f"translate in.txt --tm={url} --langs en,de -o job.edesk")
    run(f"tm profiles {url} --save shared")
    for command in (
        f"tm undo {url}",
        f"tm info {url}#nothing",
        f"tm info {url}#a/b",
        f"tm info x {url}",
        f"segment {url}",
    ):
        outcome = euramis(*command.split())
        assert outcome.status
        said += outcome[1:]
    files = [path for folder in (home, tmp_path) for path in folder.rglob("*") if path.is_file()]
    written = [path.read_bytes().decode("latin-1") for path in (*files, team.server.folder / "log")]
    assert not [text for text in (*said, *written) if "s3cr" in text]


def test_without_the_extra_the_remedy_is_named(euramis, monkeypatch, tmp_path):
    for name in [
        name for name in sys.modules if name.endswith(("server.open", "server.store", "server.line"))
    ]:
        monkeypatch.delitem(sys.modules, name)
    monkeypatch.setitem(sys.modules, "psycopg", None)
    outcome = euramis("tm", "info", f"postgresql:///team?host={tmp_path}")
    assert (outcome.status, "psycopg[binary]" in outcome.err, "euramis-desk[" in outcome.err) == (
        1,
        True,
        False,
    )
