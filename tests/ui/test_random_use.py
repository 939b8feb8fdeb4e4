"""A user who does anything at all breaks nothing, and Ctrl+Z still leads back to the start."""

import os
import random

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication

from euramis_desk.ui.grid.view import GridView

KEYS = """
    Up Down Left Right Tab Shift+Tab Home End Return Esc Del Backspace Shift+Down Shift+Up Shift+Right
    PgDown PgUp
    Ctrl+J Ctrl+L Ctrl+Shift+J Ctrl+Shift+D Alt+Up Alt+Down Alt+PgUp Alt+PgDown Ctrl+X Ctrl+C Ctrl+V
    Ctrl+Z Ctrl+Z
    Ctrl+Y Ctrl+Return Ctrl+U Ctrl+0 Ctrl+1 Ctrl+Home Ctrl+End Ctrl+I Ctrl+D Ctrl+. Ctrl+, F9
    Ctrl+Shift+A Ctrl+Shift+M Ctrl+Shift+T
"""


def into_english(user):
    def answer(dialog):
        user.fill(dialog.language.lineEdit(), "en")
        user.accept(dialog)

    user.answer(answer)
    user.press("Ctrl+Shift+T")


def act(user, chance):
    roll = chance.random()
    if roll < 0.8:
        user.press(chance.choice(KEYS.split()))
    elif roll < 0.9:
        user.type(chance.choice(["a", " ", "7", "ſé"]))
    elif isinstance(user.view, GridView) and not QApplication.activePopupWidget():
        if roll < 0.95:
            user.view.bar.setValue(chance.randrange(40))
        else:
            shown = [editor for row in user.view.page.editors for editor in row if editor.isVisible()]
            user.click(chance.choice(shown).viewport(), QPoint(chance.randrange(200), 8))
    QApplication.processEvents()


def assert_screen_shows_table(user):
    view = user.view
    if isinstance(view, GridView):
        shown = [[editor.text for editor in row] for row in view.page.editors[: len(view.shown_rows)]]
        assert shown == [
            [user.project.cell(row, column).text for column in view.columns] for row in view.shown_rows
        ]


@pytest.mark.parametrize("seed", range(int(os.environ.get("RANDOM_USE_SEEDS", 1))))
@pytest.mark.parametrize("job", ["align", "modernize", "translate"])
def test_random_use(user, job, seed):
    user.click(user.window.start_page.cards[job].sample_button)
    start, chance = user.project.rows(), random.Random(f"{job} {seed}")
    if job == "modernize":
        into_english(user)
    for _ in range(200):
        act(user, chance)
        assert_screen_shows_table(user)
    if popup := QApplication.activePopupWidget():
        popup.close()
    user.messages.clear()  # dialogs that were opened and cancelled

    user.view.take_keyboard()
    user.press(*["Ctrl+Z"] * len(user.project.undoable))
    assert user.project.rows() == start
