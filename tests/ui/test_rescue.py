import pytest

from euramis_desk.phrases.glossary import Entry, Glossary
from euramis_desk.project.project import Project
from euramis_desk.ui.faults import FaultReporter
from euramis_desk.ui.manager.window import Manager
from tests.salvage.damage import cut, make_memory, make_project, page_with, sentence, zero


def accept_offer(user, name):
    """Answer the offer and the account that follows it. The list that is returned gets the account."""
    told = []

    def agree(box):
        assert box.text().startswith(f"“{name}” is damaged.\n\nRescue what is readable")
        user.click_button(box, "Rescue")

    user.answer(agree, lambda box: told.append(box.text()))
    return told


@pytest.mark.parametrize("damage", [lambda path: cut(path, 9000), lambda path: zero(path, 1)])
def test_a_project_that_does_not_open_is_rescued_and_shown(user, damage):
    damage(path := make_project(user.folder / "book.edesk", 400))
    content, told = path.read_bytes(), accept_offer(user, "book.edesk")
    user.window.open_files([path])
    user.wait(lambda: user.window.workspace)
    assert "800 cells with text were rescued" in told[0]
    assert "The new file is “book (rescued).edesk”" in told[0]
    assert (user.project.path.name, len(user.project)) == ("book (rescued).edesk", 400)
    assert (user.window.workspace.view_name, path.read_bytes()) == ("translate", content)


def test_declining_makes_nothing(user):
    cut(path := make_project(user.folder / "book.edesk", 400), 9000)
    user.answer(lambda box: user.click_button(box, "Cancel"))
    user.window.open_files([path])
    user.pause(20)
    assert list(user.folder.iterdir()) == [path]


def test_damage_that_shows_on_paging_gets_the_offer(user, monkeypatch):
    path = make_project(user.folder / "book.edesk", 400)
    with Project(path) as project:
        project.remember(view="align")
    zero(path, page_with(path, sentence("de", 370)))
    user.window.open_files([path])
    monkeypatch.setattr("sys.excepthook", FaultReporter())
    told = accept_offer(user, "book.edesk")
    user.press("Ctrl+End")
    user.wait(lambda: user.project.path != path)
    assert "Column 2 (German) has gaps in rows" in told[0]


@pytest.mark.parametrize("damage", [lambda path: cut(path, 9000), lambda path: zero(path, 1)])
def test_the_manager_goes_on_with_a_rescued_memory(user, damage):
    damage(path := make_memory(user.folder / "law.edtm", 400))
    told = accept_offer(user, "law.edtm")
    user.window.open_files([path])
    user.wait(lambda: user.window.findChild(Manager))
    memory = user.window.findChild(Manager).memory
    assert (memory.name, f"{len(memory)} " in told[0]) == ("law (rescued)", True)


def test_a_project_goes_on_with_its_rescued_memory_and_glossary(user):
    memory, glossary = make_memory(user.folder / "law.edtm", 400), user.folder / "law.edgl"
    with Glossary(glossary, "en", "de", create=True) as terms:
        terms.change(added=[Entry(f"door {n}", f"Tür {n}") for n in range(900)])
    with Project(make_project(user.folder / "book.edesk", 5)) as project:
        project.remember(memories=[str(memory)], glossary=str(glossary), top=0)
    cut(memory, 9000)
    cut(glossary, 9000)
    user.window.open_files([project.path])
    banner, shelf = user.window.banner, user.window.workspace.shelf
    user.wait(lambda: len(banner.warnings) == 2)
    for warning in banner.warnings[::-1]:
        accept_offer(user, warning[1:9])
        user.click_button(banner, "Rescue…")
        user.wait(lambda warning=warning: warning not in banner.warnings)
    assert shelf.locations == [str(user.folder / "law (rescued).edtm")]
    assert shelf.terminology.glossary(1).path.name == "law (rescued).edgl"
