"""Start the program in the language of its preferences, visit each view, and print what it shows as JSON."""

import json
import sys
from collections import defaultdict

from PySide6.QtCore import QPoint
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QAbstractButton, QApplication, QMenu

from euramis_desk.folders import data_folder
from euramis_desk.ui.app import Application


def titles(menu):
    return [action.text() for action in menu.actions() if action.isVisible() and action.text()]


def look_at(window, seen):
    seen["bars"].append(titles(window.menuBar()))
    seen["menus"] += [(menu.title(), titles(menu)) for menu in window.menuBar().findChildren(QMenu)]
    window.commands.show_context_menu(QPoint())
    popup = QApplication.activePopupWidget()
    seen["context menus"].append(titles(popup))
    popup.close()


def tour():
    from tests.ui.keeper import Keeper
    from tests.ui.user import User

    user, seen = User(data_folder()), defaultdict(list)
    user.answer(lambda dialog: seen.update(buttons=[b.text() for b in dialog.findChildren(QAbstractButton)]))
    user.window.findChild(QAction, "window.preferences").trigger()
    keys = user.window.findChild(QAction, "window.quit").shortcut()
    seen["quit"] = keys.toString(QKeySequence.SequenceFormat.NativeText)
    for card in user.window.start_page.cards.values():
        user.click(card.sample_button)
        seen["samples"].append(user.project.path.stem)
        look_at(user.window, seen)
        memory = next(user.project.path.parent.glob("*.edtm"))
        user.window.close_project()
    keeper = Keeper(user, memory)
    for tab in range(keeper.window.tabs.count()):
        keeper.settle()
        keeper.window.tabs.setCurrentIndex(tab)
        look_at(keeper.window, seen)
    keeper.window.close()
    user.leave()
    return seen


if __name__ == "__main__":
    faults = []
    sys.excepthook = lambda *fault: (faults.append(fault), sys.__excepthook__(*fault))
    application = Application()
    print(json.dumps(tour()))
    sys.exit(bool(faults))
