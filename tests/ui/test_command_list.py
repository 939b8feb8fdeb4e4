from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QKeySequenceEdit

from euramis_desk.ui.kit import settings


def assign(user, words, keys, *answers):
    def choose(dialog):
        user.fill(dialog.search, words)
        user.click_button(dialog, "Change Keys…")

    def press(dialog):
        dialog.findChild(QKeySequenceEdit).setKeySequence(QKeySequence(keys))
        user.accept(dialog)

    user.answer(choose, press, *answers)
    user.press("Ctrl+P")


def test_a_command_is_found_and_run(user):
    def find(dialog):
        user.type("cell below")
        user.press("Down", "Return")

    user.open("a|A", "b|B")
    user.answer(find)
    user.press("Ctrl+P")
    assert user.lines == ["b|A", "a|B"]


def test_keys_can_be_changed(user):
    user.open("a|A", "b|", "c|C")
    assign(user, "merge cell below", "F12")
    user.press("Ctrl+J", "F12")
    assert user.lines == ["a b|A", "c|C"]
    assert list(settings.KEYS.get().values()) == ["F12"]


def test_keys_are_taken_from_a_rival_only_in_the_same_view(user):
    def take(box):
        assert box.text() == "These keys belong to “Split at the Cursor”."
        user.click_button(box, "Take Them")

    user.open("a|A", "b|", "c|C")
    assign(user, "merge cell below", "Ctrl+L", take)
    user.press("Ctrl+L")
    assert user.lines == ["a b|A", "c|C"]


def test_a_key_that_types_is_refused(user):
    user.open("a|A")
    assign(user, "merge cell below", "Shift+M")
    assert "types text" in user.messages.pop()
    assert not settings.KEYS.get()
