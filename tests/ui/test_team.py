from unittest.mock import Mock

import keyring
import pytest
from PySide6.QtCore import Qt

from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.server import line, passwords
from euramis_desk.ui.manager.window import Manager

SOURCE = "The hut opens in May."


@pytest.fixture(autouse=True)
def quick(monkeypatch):
    monkeypatch.setattr(line, "POLL_SECONDS", 0.1)
    monkeypatch.setattr(line, "RETRY_SECONDS", 0.1)


@pytest.fixture
def translator(team, user):
    team.share()
    user.open(f"{SOURCE}|", "Dogs must stay outside.|", view="translate")
    return user


def german(memory):
    memory.store.line.synchronize()
    return [unit.variants["de"].text for unit in memory.units()]


def shows(user, text):
    indicator = user.view.shelf.indicator
    user.wait(lambda: indicator.isVisible() and indicator.text() == text)


def connect(user, dialog, url):
    user.fill(dialog.address, url)
    user.press("Return")


def listed(dialog):
    return [list(one.cells) for one in dialog.table.lines]


def select(dialog, name):
    dialog.table.go_to([one.item.name for one in dialog.table.lines].index(name))


def confirm(user, text):
    user.press("Ctrl+A")
    user.type(text)
    user.press("Ctrl+Return")


def test_a_shared_memory_is_chosen_searched_and_written(translator, team):
    def pick(dialog):
        connect(translator, dialog, team.url("ann"))
        assert listed(dialog)[:3] == [
            ["ann", "Personal", "", "Search and write"],
            ["legal", "Group", "mia", "Search and write"],
            ["bob", "Personal", "", "Search only"],
        ]
        point = dialog.table.visualRect(dialog.table.model().index(2, 0)).center()
        translator.click(dialog.table.viewport(), point, Qt.ControlModifier)
        translator.accept(dialog)

    def choose(dialog):
        translator.click_button(dialog, "Add Shared…")
        dialog.memories.list.setCurrentRow(1)
        translator.click_button(dialog, "Store Here")
        translator.accept(dialog)

    team.open("bob").add([Unit({"en": Variant(SOURCE), "de": Variant("Im Mai.")}, "en")], origin="huts")
    translator.answer(choose, pick)
    translator.choose("Choose Memories…")
    translator.wait(lambda: translator.view.matches)
    assert [(match.target, match.memory.name) for match in translator.view.matches] == [("Im Mai.", "bob")]
    confirm(translator, "Ab Mai.")
    colleague = team.open("bob", "ann")
    translator.wait(lambda: german(colleague) == ["Ab Mai."])
    translator.press("Ctrl+Z")
    translator.wait(lambda: german(colleague) == [])


def test_translations_wait_for_the_server_and_the_window_says_so(translator, team):
    def look(dialog):
        assert [tuple(one.cells) for one in dialog.waiting.lines] == [(SOURCE, "Ab Mai.")]
        assert "the server is not running" in dialog.note.text()

    translator.view.shelf.use([team.url("ann", "legal")])
    shows(translator, "Connected")
    team.server.stop()
    confirm(translator, "Ab Mai.")
    shows(translator, "Server away · 1 translation waiting")
    translator.reopen()
    shows(translator, "Server away · 1 translation waiting")
    translator.answer(look)
    translator.click(translator.view.shelf.indicator)
    team.server.start()
    shows(translator, "Connected")
    assert german(team.open("bob", "legal")) == ["Ab Mai."]


def test_a_conflict_is_announced_and_settled(translator, team):
    def decide(dialog):
        texts = [side.toPlainText().splitlines()[4] for side in (dialog.mine, dialog.theirs)]
        assert texts == ["Ab Mai.", "Im Mai."]
        translator.click_button(dialog, "Keep Both")

    bob = team.open("bob", "legal")
    translator.view.shelf.use([team.url("ann", "legal")])
    confirm(translator, "Mai.")
    translator.wait(lambda: german(bob))
    bob.set_text(1, "de", "Im Mai.")
    translator.press("Up")
    confirm(translator, "Ab Mai.")
    shows(translator, "Connected · 1 conflict")
    assert ("held back" in translator.window.banner.warnings[0], german(bob)) == (True, ["Im Mai."])
    translator.answer(lambda dialog: translator.click(dialog.settle_button), decide)
    translator.choose("Shared Memory Status…")
    translator.wait(lambda: german(bob) == ["Im Mai.", "Ab Mai."])
    shows(translator, "Connected")


@pytest.mark.parametrize("choice", ["Send Again", "Discard…"])
def test_a_rejected_translation_is_announced_and_decided_on(translator, team, choice):
    def decide(dialog):
        ((source, target, cause),) = (one.cells for one in dialog.table.lines)
        assert (source, target, "constraint" in cause) == (SOURCE, "Ab Mai.", True)
        psql.execute("ALTER TABLE tm_legal.units DROP CONSTRAINT closed")
        translator.click_button(dialog, choice)

    psql, bob = team.psql("mia"), team.open("bob", "legal")
    psql.execute("ALTER TABLE tm_legal.units ADD CONSTRAINT closed CHECK (body::text NOT LIKE '%Mai%')")
    translator.view.shelf.use([team.url("ann", "legal")])
    confirm(translator, "Ab Mai.")
    confirm(translator, "Hunde.")
    shows(translator, "Connected · 1 translation set aside")
    assert ("set aside" in translator.window.banner.warnings[0], german(bob)) == (True, ["Hunde."])
    agreeing = [lambda box: translator.click_button(box, "Discard")] * (choice != "Send Again")
    translator.answer(lambda dialog: translator.click(dialog.set_aside_button), decide, *agreeing)
    translator.choose("Shared Memory Status…")
    shows(translator, "Connected")
    assert german(bob) == ["Hunde.", "Ab Mai."][: 1 if agreeing else 2]


def test_a_keyring_that_fails_keeps_nobody_from_connecting(translator, team, monkeypatch):
    def sign_in(dialog):
        dialog.remember.setChecked(True)
        translator.fill(dialog.password, "s3cret")
        translator.accept(dialog)

    with team.catalog("admin") as catalog:
        catalog.add_user("pat", "s3cret")
    for method in ("get_password", "set_password"):
        monkeypatch.setattr(keyring.get_keyring(), method, Mock(side_effect=Exception(1312, "CredWrite")))
    translator.answer(sign_in, lambda box: translator.messages.append(box.text()))
    translator.view.shelf.use([team.url("pat")])
    shows(translator, "Connected")
    assert "kept until you quit" in translator.messages.pop()


def test_undoing_a_confirmation_spares_a_colleagues_correction(translator, team):
    bob, url = team.open("bob", "legal"), team.url("ann", "legal")
    translator.view.shelf.use([url])
    confirm(translator, "Mai.")
    translator.wait(lambda: german(bob))
    bob.set_text(1, "de", "Im Mai.")
    assert german(translator.view.shelf.memory(url, None)) == ["Im Mai."]
    translator.press("Ctrl+Z", "Ctrl+W")
    assert german(bob) == ["Im Mai."]


@pytest.mark.parametrize("remember", [False, True])
def test_a_password_is_asked_for_and_kept_in_the_keyring_only(
    translator, team, saved_passwords, home, remember
):
    def sign_in(dialog):
        dialog.remember.setChecked(remember)
        for password in ("wrong", "s3cret"):
            assert (dialog.isVisible(), saved_passwords) == (True, {})
            translator.fill(dialog.password, password)
            translator.accept(dialog)

    with team.catalog("admin") as catalog:
        catalog.add_user("pat", "s3cret")
    translator.answer(sign_in)
    translator.view.shelf.use([team.url("pat")])
    shows(translator, "Connected")
    assert list(saved_passwords.values()) == ["s3cret"] * remember
    passwords._held.clear()
    translator.answer(*[lambda dialog: dialog.reject()] * (not remember))
    translator.reopen()
    shows(translator, "Connected" if remember else "Password needed")
    files = [path for folder in (home, translator.folder) for path in folder.rglob("*") if path.is_file()]
    assert not [path for path in files if b"s3cret" in path.read_bytes()]


def test_saving_replaces_only_ones_own_rows(team, user):
    def pick(dialog):
        connect(user, dialog, team.url("ann").replace("ann@", "ann:s3cret@"))
        assert dialog.address.text() == team.url("ann")
        select(dialog, "bob")
        user.accept(dialog)
        select(dialog, "legal")
        user.accept(dialog)

    def save(dialog):
        user.click(dialog.memory.shared_button)
        user.accept(dialog)

    team.share()
    bob = team.open("bob", "legal")
    bob.add([Unit({"en": Variant("Cats."), "de": Variant("Katzen.")})], origin="work.edesk (bob)")
    user.open("Dogs.|Hunde.")
    for _ in range(2):
        user.answer(save, pick, lambda box: user.messages.append(box.text()))
        user.choose("Save to a Memory…")
        assert "bob's personal memory" in user.messages.pop()
    assert german(bob) == ["Katzen.", "Hunde."]


def test_a_manager_creates_grants_and_harvests(team, user):
    def create(dialog):
        user.fill(dialog.name, "law")
        user.accept(dialog)

    def grant(dialog):
        dialog.list.findItems("bob", Qt.MatchExactly)[0].setCheckState(Qt.Checked)
        user.accept(dialog)

    def pick_source(dialog):
        connect(user, dialog, team.url("mia", "ann"))
        user.accept(dialog)

    def pick_higher(dialog):
        connect(user, dialog, team.url("mia"))
        user.click(dialog.new_button)
        user.click(dialog.people_button)
        user.accept(dialog)

    def harvest(dialog):
        user.click(dialog.higher.shared_button)
        user.accept(dialog)

    team.open("ann").add([Unit({"en": Variant("Dogs."), "de": Variant("Hunde.")})], origin="dogs")
    user.choose("Manage Memories…")
    user.answer(pick_source)
    user.choose("Open a Shared Memory…")
    manager = user.window.findChild(Manager)
    assert manager.summary.text() == "1 unit · English, German · read-only"
    user.answer(harvest, pick_higher, create, grant)
    user.choose("Harvest into a Higher Memory…")
    user.wait(lambda: manager.indicator.text() == "Connected")
    bob = team.open("bob", "law")
    assert (german(bob), bob.writable, team.open("ann", "law").writable) == (["Hunde."], True, False)
