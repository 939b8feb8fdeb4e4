"""Project and memory agree in the window, and find each other after a move."""

import shutil

import pytest

from euramis_desk.memory.open import open_memory
from euramis_desk.project.cells import Status
from euramis_desk.ui.align.commands import ALIGNER
from tests.safety.test_open_files import posix


@pytest.fixture
def translator(user, euramis):
    """With the first segment confirmed, in a job that has a folder of its own."""
    text, job = user.write("job/rules.txt", "The hut is open. Dogs stay outside."), user.folder / "job"
    euramis("tm", "import", job / "m.edtm", user.write("m.tsv", "Yes\tJa\n"), "--langs", "en,de")
    euramis("translate", text, "--tm", job / "m.edtm", "--langs", "en,de", "-o", job / "a.edesk")
    user.window.open_files([job / "a.edesk"])
    user.type("Die Bude ist offen.")
    user.press("Ctrl+Return", "Up")
    return user


def offered(user, *targets):
    user.wait(
        lambda: user.view.matches is not None and [one.target for one in user.view.matches] == [*targets]
    )


def stored(folder):
    with open_memory(folder / "m.edtm") as memory:
        return [unit.variant("de").text for unit in memory.units()][1:]


def test_replace_all_keeps_a_segment_confirmed_and_the_matches_follow(translator):
    offered(translator, "Die Bude ist offen.")
    bar = translator.window.workspace.find_bar
    translator.press("Ctrl+H")
    translator.type("Bude")
    translator.fill(bar.replacement, "Hütte")
    translator.click(bar.replace_all_button)
    offered(translator, "Die Hütte ist offen.")
    assert translator.project.cell(0, 1).status is Status.CONFIRMED
    translator.press("Esc", "Ctrl+Z")
    offered(translator, "Die Bude ist offen.")


def test_typing_withdraws_the_unit_and_undo_restores_it(translator):
    translator.reopen()
    translator.type("x")
    offered(translator)
    translator.press("Ctrl+Z")
    offered(translator, "Die Bude ist offen.")


def test_typing_in_the_align_view_is_stored_once(translator):
    offered(translator, "Die Bude ist offen.")
    translator.window.workspace.show_view("align")
    translator.press("End")
    translator.type(" Immer.")
    translator.press("Ctrl+W")
    assert stored(translator.folder / "job") == ["Die Bude ist offen. Immer."]
    with open_memory(translator.folder / "job/m.edtm") as memory:
        assert memory.store.head().retired < len(" Immer.")


def test_what_could_not_be_stored_at_closing_is_stored_at_opening(translator):
    job, away = translator.folder / "job", translator.folder / "away"
    translator.press("Ctrl+W")
    (job / "m.edtm").rename(away)
    translator.window.open_files([job / "a.edesk"])
    translator.press("Ctrl+A")
    translator.type("Offen.")
    translator.press("Ctrl+Return", "Ctrl+W")
    assert "tries again when you next open it" in translator.messages.pop()
    away.rename(job / "m.edtm")
    translator.window.open_files([job / "a.edesk"])
    translator.wait(lambda: stored(job) == ["Offen."])


@pytest.mark.parametrize("carry", [shutil.move, shutil.copytree])
def test_a_folder_that_was_moved_or_copied_uses_its_own_memory(translator, carry):
    translator.press("Down", "Ctrl+W")
    new = carry(translator.folder / "job", translator.folder / "new")
    translator.window.open_files([new / "a.edesk"])
    translator.type("Raus.")
    translator.press("Ctrl+Return", "Ctrl+W")
    assert stored(new) == ["Die Bude ist offen.", "Raus."]


def can_realign(user):
    user.window.workspace.show_view("align")
    return [command.enabled(user.view) for command in ALIGNER[:3]]


def test_a_translation_cannot_be_realigned(translator):
    assert can_realign(translator) == [False] * 3


def test_an_alignment_can_be_realigned_until_it_has_drafts(user):
    user.open("Yes|Ja", "Yes|", view="translate")
    assert can_realign(user) == [True] * 3
    user.window.workspace.show_view("translate")
    user.press("Ctrl+Return")
    assert can_realign(user) == [False] * 3


@pytest.mark.parametrize("is_open", [False, pytest.param(True, marks=posix)])
def test_an_older_memory_that_is_put_back_gets_the_confirmed_segments_again(translator, is_open):
    job = translator.folder / "job"
    offered(translator, "Die Bude ist offen.")
    translator.reopen()
    older = shutil.copyfile(job / "m.edtm", translator.folder / "older")
    translator.press("Down")
    translator.type("Hunde bleiben draußen.")
    translator.press("Ctrl+Return")
    translator.wait(lambda: len(stored(job)) == 2)
    if not is_open:
        translator.press("Ctrl+W")
    older.replace(job / "m.edtm")
    translator.window.open_files([job / "a.edesk"])
    translator.wait(lambda: stored(job) == ["Die Bude ist offen.", "Hunde bleiben draußen."])
