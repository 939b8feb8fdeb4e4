"""The spelling check, with a small Hunspell dictionary of the user's."""

import pytest
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from euramis_desk.translate.dictionaries import own_folder


@pytest.fixture
def speller(user):
    own_folder().mkdir(parents=True)
    (own_folder() / "de_DE.aff").write_text("SET UTF-8\n", "utf-8")
    (own_folder() / "de_DE.dic").write_text("4\ndie\nHütte\nist\nalt\n", "utf-8")
    user.open("Kroes's hut is old.|Die Hüte ist alt.", "Kroes|Kroes", "Crosswise|Zwerch", view="translate")
    user.wait(lambda: underlined(user) == ["Hüte", "Zwerch"])
    return user


def underlined(user):
    return [each.cursor.selectedText() for row in user.view.page.editors for each in row[1].extraSelections()]


def choose_from_menu(user, title):
    menu = QApplication.activePopupWidget()
    user.click(menu, menu.actionGeometry(next(a for a in menu.actions() if a.text() == title)).center())


def test_a_key_leads_from_word_to_word(speller):
    speller.press("Shift+F7")
    choose_from_menu(speller, "&Skip to the Next")
    assert speller.view.selected_text() == "Zwerch"
    choose_from_menu(speller, "&Add to My Words")
    speller.press("Shift+F7")
    choose_from_menu(speller, "Hütte")
    speller.press("Shift+F7")
    assert (speller.project.cell(0, 1).text, speller.news) == (
        "Die Hütte ist alt.",
        "No misspelt word was found.",
    )
    speller.press("Ctrl+Z")
    speller.wait(lambda: underlined(speller) == ["Hüte"])


def test_the_context_menu_of_a_misspelt_word_offers_corrections(speller):
    editor = speller.view.editor
    editor.select(6, 6)
    point = editor.viewport().mapToGlobal(editor.cursorRect().center())
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, speller.view.mapFromGlobal(point), point)
    QApplication.sendEvent(speller.view, event)
    choose_from_menu(speller, "Hütte")
    assert speller.project.cell(0, 1).text == "Die Hütte ist alt."


def test_a_word_is_not_underlined_while_it_is_typed(speller):
    speller.press("End")
    speller.type(" Zwerch")
    assert underlined(speller) == ["Hüte", "Zwerch"]
    speller.type(" ")
    assert underlined(speller) == ["Hüte", "Zwerch", "Zwerch"]


def test_the_switch_and_the_list_of_own_words(speller):
    def add(dialog):
        assert "de_DE.dic" in dialog.about.text()
        speller.type("hüte")
        speller.accept(dialog)

    speller.choose("Underline Misspelt Words")
    assert underlined(speller) == []
    speller.answer(add)
    speller.choose("Dictionary…")
    speller.choose("Underline Misspelt Words")
    speller.wait(lambda: underlined(speller) == ["Zwerch"])


def test_a_broken_dictionary_is_reported_once(user):
    own_folder().mkdir(parents=True)
    for suffix in ("aff", "dic"):
        (own_folder() / f"de_DE.{suffix}").touch()
    user.open("Hut|Hütte", view="translate")
    user.wait(lambda: user.window.banner.warnings)
    assert user.window.banner.warnings == [
        f"Spelling is not checked. {own_folder() / 'de_DE.dic'}: holds no words"
    ]
