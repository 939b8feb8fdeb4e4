"""The window while things happen to its files, and its history."""

import shutil
import subprocess
import sys
from dataclasses import replace

import pytest
from PySide6.QtGui import QAction

from euramis_desk.formats.catalog import format_of
from euramis_desk.memory.open import open_memory
from euramis_desk.phrases.glossary import Entry, Glossary
from euramis_desk.project import cell_edits
from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.project.gate import RefusedEdit
from euramis_desk.project.project import Project
from euramis_desk.translate.project_glossary import personal_glossary
from euramis_desk.ui.faults import FaultReporter
from euramis_desk.ui.kit import settings
from euramis_desk.ui.memory.locations import personal_memory
from tests.project.test_file import run_sql
from tests.safety.test_open_files import posix

HEADER = Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)))


def lines_in(path):
    with Project(path, read_only=True) as project:
        return ["|".join(cell.text for cell in row) for row in project.rows()]


def targets_in(path):
    with open_memory(path) as memory:
        return [unit.variants["de"].text for unit in memory.units()]


def sync_another_version(user):
    Project.create(incoming := user.folder / "incoming.edesk", HEADER, [(Cell("x"), Cell("X"))]).close()
    return incoming.replace(user.project.path)


def test_cleared_translations_come_back_from_the_history(user):
    def restore(dialog):
        assert [line.cells[1:] for line in dialog.states.lines] == [
            ("on opening", "nothing in the text"),
            ("before clearing translations", "the text of 2 rows"),
            ("on opening", "the text of 1 row"),
        ]
        dialog.states.go_to(1)
        assert "<b>Eins" in dialog.details.toPlainText()
        user.accept(dialog)

    user.open("one|", "two|Zwei", view="translate")
    user.type("<b>Eins")
    user.choose("Select to the Last Row")
    user.press("Delete")
    user.reopen()
    cleared = user.project.path
    user.answer(restore, user.picks(user.folder / "back.edesk"))
    user.choose("History…")
    user.wait(lambda: user.project.path.name == "back.edesk")
    assert (user.lines, lines_in(cleared)) == (["one|<b>Eins", "two|Zwei"], ["one|", "two|"])


def test_a_copy_without_history_is_saved(user):
    user.open("a|A")
    user.type("b")
    user.answer(user.picks(copy := user.folder / "client.edesk"))
    user.choose("Save a Copy without History…")
    with Project(copy, read_only=True) as project:
        assert (lines_in(copy), project.history()) == (["ba|A"], [])


@posix
def test_the_window_follows_a_renamed_project(user):
    user.open("a|A")
    user.type("b")
    new = user.project.path.rename(user.folder / "new name.edesk")
    user.wait(lambda: user.window.windowTitle().startswith("new name"))
    assert settings.RECENT_PROJECTS.get() == [str(new)]
    assert not user.window.banner.warnings
    user.type("c")
    user.press("Ctrl+W")
    assert lines_in(new) == ["bca|A"]


@posix
def test_a_replaced_project_is_announced_and_both_versions_survive(user):
    user.open("a|A")
    user.type("b")
    theirs = sync_another_version(user)
    user.wait(lambda: user.window.banner.warnings)
    user.type("c")
    mine = user.project.path
    assert mine.name in user.window.banner.warnings[0]
    user.press("Ctrl+Z", "Ctrl+Y", "Ctrl+W")
    assert (lines_in(mine), lines_in(theirs)) == (["bca|A"], ["x|X"])


@posix
def test_a_replacement_just_before_quitting_is_announced_in_a_dialog(user):
    user.open("a|A")
    sync_another_version(user)
    user.window.close()
    assert "Both are kept" in user.messages.pop()


@posix
def test_confirmations_follow_a_renamed_memory(user):
    user.open("one|eins", "two|zwei", view="translate")
    user.press("Ctrl+Return")
    shelf, new = user.window.workspace.shelf, user.folder / "renamed.edtm"
    user.wait(lambda: shelf._confirmations._agreement.is_settled)
    shutil.move(personal_memory(), new)
    user.press("Ctrl+Return")
    user.wait(lambda: shelf.locations == [str(new)])
    user.reopen()
    assert (user.window.workspace.shelf.locations, targets_in(new)) == ([str(new)], ["eins", "zwei"])


@posix
def test_terms_follow_a_renamed_glossary(user):
    user.open("one|eins", view="translate")
    terminology, new = user.window.workspace.shelf.terminology, user.folder / "renamed.edgl"
    terminology.change(1, added=[Entry("one", "eins")])
    user.wait(lambda: terminology.survey and terminology._watched._open)
    personal_glossary().rename(new)
    terminology.change(1, added=[Entry("two", "zwei")])
    user.wait(lambda: user.window.workspace.model.recall("glossary") == str(new))
    with Glossary(new, "en", "de") as glossary:
        assert (len(glossary.entries()), personal_glossary().exists()) == (2, False)


def test_a_project_with_uneven_columns_opens_padded_and_says_so(user):
    rows = [(Cell(f"s{n}"), Cell(f"t{n}")) for n in range(200)]
    Project.create(path := user.folder / "uneven.edesk", HEADER, rows).close()
    run_sql(path, "UPDATE property SET json = '[[1, 2], [3]]' WHERE name = 'order'")
    user.window.open_files([path])
    user.wait(lambda: user.window.banner.warnings)
    assert "padded with 100 empty cells" in user.window.banner.warnings[0]
    assert user.lines[99:101] == ["s99|t99", "s100|"]
    user.reopen()
    user.pause(20)
    assert not user.window.banner.warnings


def test_a_refused_edit_is_reported_as_our_fault(user):
    user.open("a|A")
    with pytest.raises(RefusedEdit) as refusal:
        user.view.model.apply(replace(cell_edits.retype(user.project, user.view.place, "", 0), rewrites=()))
    FaultReporter()(RefusedEdit, refusal.value, None)
    assert "The fault is in Euramis Desk" in user.messages.pop()
    assert user.lines == ["a|A"]


def test_looking_at_an_open_project_s_kind_does_not_unlock_it(user):
    user.open("a|A")
    assert format_of(user.project.path).name == "edesk"
    command = [sys.executable, "-m", "euramis_desk.cli", "convert", user.write("a.tsv", "en\tde\nb\tB\n")]
    result = subprocess.run([*command, user.project.path], capture_output=True, text=True)
    assert "in use" in result.stderr


def test_shifting_a_cell_in_the_translation_of_a_document_brings_a_warning(user, euramis):
    document, path = user.write("a.txt", "One.\n\nTwo.\n"), user.folder / "a.edesk"
    euramis("translate", document, "--langs", "en,de", "-o", path)
    user.window.open_files([path])
    user.press("Ctrl+Shift+A")
    user.type("Eins")
    assert not user.window.banner.warnings
    user.press("Ctrl+I")
    assert "in the wrong place" in user.window.banner.warnings[0]


@pytest.mark.parametrize(("typed", "segments"), [("", 2), ("Meine Worte.", 1)])
def test_no_match_is_offered_that_would_replace_the_next_translation(user, typed, segments):
    tsv = user.write("m.tsv", "en\tde\nThe hut is open. It has beds.\tBeides.\nThe hut is open!\tEins.\n")
    user.open("The hut is open.|", f"It has beds.|{typed}", view="translate")
    user.window.workspace.shelf.include(str(tsv))
    user.wait(lambda: user.view.offers.matches)
    assert max(match.segments for match in user.view.offers.matches) == segments


def test_saving_to_a_memory_replaces_the_project_s_own_units_whatever_its_name(user):
    def save():
        user.answer(user.accept)
        user.choose("Save to a Memory…")

    user.open("one|eins", "two|zwei")
    save()
    user.press("Ctrl+W")
    renamed = (user.folder / "work.edesk").rename(user.folder / "renamed.edesk")
    user.open("unrelated|fremd")
    save()
    user.window.open_files([renamed])
    user.press("Tab")
    user.type("k")
    save()
    assert targets_in(personal_memory()) == ["fremd", "keins", "zwei"]
    assert "replaces 2 units" in user.news


def test_a_glossary_is_imported_into_another(user):
    def add(dialog):
        user.answer(user.picks(other))
        user.click_button(dialog, "Import…")

    with Glossary(other := user.folder / "my version.edgl", "de", "en", create=True) as glossary:
        glossary.change(added=[Entry("Hütte", "hut")])
    user.open("hut|", view="translate")
    user.answer(add)
    user.window.findChild(QAction, "terms.edit_glossary").trigger()
    assert user.view.shelf.terminology.glossary(1).entries() == [Entry("hut", "Hütte")]
