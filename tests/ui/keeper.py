"""Driving the memory manager's window."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from euramis_desk.ui.manager.opening import open_manager
from euramis_desk.ui.manager.window import Manager


class Keeper:
    """The user, at the manager's window."""

    def __init__(self, user, location):
        self.user = user
        open_manager(user.window, str(location))
        self.window = user.window.findChild(Manager)

    def press(self, *chords):
        for chord in chords:
            self.settle()
            self.window.activateWindow()
            self.user.wait(lambda: QApplication.activeWindow() is self.window)
            QTest.keySequence(self.window.focusWidget(), QKeySequence(chord))

    def type(self, text):
        QTest.keyClicks(self.window.focusWidget(), text)

    def undo(self):
        self.user.answer(lambda box: self.user.click_button(box, "Undo"))
        self.press("Ctrl+Z")

    def settle(self):
        self.user.wait(lambda: not self.window.units.is_reading)

    def find(self, text):
        self.press("Ctrl+F")
        self.user.fill(self.window.page.search, text)
        self.press("Return")

    def turn_to(self, page, *rows):
        tabs = self.window.tabs
        self.user.click(tabs.tabBar(), tabs.tabBar().tabRect(tabs.indexOf(page)).center())
        self.pick(page.table, *rows)

    def pick(self, table, *titles):
        for number, title in enumerate(titles):
            row = [line.cells[0] for line in table.lines].index(title)
            point = table.visualRect(table.model().index(row, 0)).center()
            self.user.click(table.viewport(), point, Qt.ControlModifier if number else Qt.NoModifier)

    def cells(self, *columns):
        self.settle()
        return [tuple(line.cells[n] for n in columns) for line in self.window.page.table.lines]

    @property
    def numbers(self):
        return [number for (number,) in self.cells(0)]

    @property
    def german(self):
        return [one.variant("de").text for one in self.window.memory.units()]

    def values(self, key):
        return [one.attributes.get(key, "") for one in self.window.memory.units()]

    @property
    def news(self):
        return self.window.statusBar().currentMessage()


def select(box, title):
    box.setCurrentIndex(box.findText(title))
    assert box.currentText() == title
    box.activated.emit(box.currentIndex())
