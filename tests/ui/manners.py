"""What is asked of every dialog that a test opens."""

import re
from collections import Counter

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QAbstractButton, QFileDialog, QGroupBox, QLabel, QTabBar

from euramis_desk.ui import language
from euramis_desk.words import Catalogue

SMALL_SCREEN = QSize(1366, 700)  # less a title bar and a panel


def mnemonics(*titles):
    return [letter.lower() for title in titles for letter in re.findall(r"&(.)", title.replace("&&", ""))]


def clashes(titles):
    return [letter for letter, count in Counter(mnemonics(*titles)).items() if count > 1]


def titles_in(dialog):
    def shown(kind):
        return [each for each in dialog.findChildren(kind) if each.isVisible() and each.window() is dialog]

    return [
        *(button.text() for button in shown(QAbstractButton)),
        *(label.text() for label in shown(QLabel) if label.buddy()),
        *(group.title() for group in shown(QGroupBox)),
        *(bar.tabText(tab) for bar in shown(QTabBar) for tab in range(bar.count())),
    ]


def check_dialog(dialog):
    if isinstance(dialog, QFileDialog):  # Qt's own
        return
    least = dialog.minimumSize()
    assert least.boundedTo(SMALL_SCREEN) == least, f"{dialog.windowTitle()} does not fit a small screen"
    for catalogue in (Catalogue(), *map(language.QtCatalogue, language.catalogues().values())):
        titles = [catalogue.translate(title) for title in titles_in(dialog) if mnemonics(title)]
        assert not clashes(titles), f"{dialog.windowTitle()} has one Alt key twice: {titles}"
