"""Drive the real window as a person does: by keys, clicks and answers to its dialogs."""

import time

from PySide6.QtCore import QEventLoop, QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QAction, QDragEnterEvent, QDropEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLineEdit, QMessageBox

from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.project.project import Project
from euramis_desk.ui.kit.jobs import ProgressDialog
from euramis_desk.ui.window import Window
from tests.ui.manners import check_dialog

PATIENCE = 120  # seconds; the first look at a word list builds its cache


class User:
    def __init__(self, folder):
        self.folder = folder
        self.messages = []  # the texts of the message boxes that nobody waited for
        self._answers, self._answering, self._failures = [], [], []
        self.window = Window()
        self.window.equip()
        self.window.setWindowState(Qt.WindowState.WindowNoState)
        self.window.resize(1366, 740)
        self.window.show()
        self._activate()
        self._watch()

    @property
    def view(self):
        return self.window.workspace.view

    @property
    def project(self):
        return self.window.workspace.project

    @property
    def lines(self):
        return ["|".join(cell.text for cell in row) for row in self.project.rows()]

    @property
    def news(self):
        return self.window.statusBar().currentMessage()

    def open(self, *lines, view="align", languages=("en", "de", "fr")):
        """Open a new project whose rows are written as `source|target`."""
        rows = [tuple(Cell(text, link=n) for text in line.split("|")) for n, line in enumerate(lines, 1)]
        roles = [Role.SOURCE] + [Role.TRANSLATION] * (len(rows[0]) - 1)
        path = self.folder / "work.edesk"
        with Project.create(path, Header(tuple(map(Column, languages, roles))), rows) as project:
            project.remember(view=view)
        self.window.open_files([path])

    def reopen(self):
        path = self.project.path
        self.press("Ctrl+W")
        self.window.open_files([path])

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def press(self, *chords):
        for chord in chords:
            QTest.keySequence(self._focused(), QKeySequence(chord))

    def type(self, text):
        for character in text:
            key = Qt.Key(ord(character.upper())) if character.isascii() else Qt.Key.Key_unknown
            QTest.sendKeyEvent(QTest.KeyAction.Click, self._focused(), key, character, Qt.NoModifier)

    def fill(self, field, text):
        field.selectAll()
        QTest.keyClicks(field, text) if text.isascii() else field.setText(text)

    def click(self, widget, point=None, modifier=Qt.NoModifier):
        if isinstance(widget, QAbstractButton):
            point = QPoint(8, widget.height() // 2)  # a check box does not take clicks on all its width
        QTest.mouseClick(widget, Qt.LeftButton, modifier, point or widget.rect().center())

    def click_button(self, parent, title):
        buttons = parent.findChildren(QAbstractButton)
        self.click(
            next(each for each in buttons if each.text().replace("&", "") == title and each.isVisible())
        )

    def choose(self, title):
        """Choose a command from the menus."""
        actions = self.window.findChildren(QAction)
        next(each for each in actions if each.text().replace("&", "") == title and each.isEnabled()).trigger()

    def drop(self, widget, *paths):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        for kind in (QDragEnterEvent, QDropEvent):
            QApplication.sendEvent(
                widget, kind(QPointF(5, 5), Qt.CopyAction, data, Qt.LeftButton, Qt.NoModifier)
            )
        QTest.qWait(1)

    def answer(self, *answers):
        """Each function will be called with the next dialog that opens."""
        self._answers += answers

    def accept(self, dialog):
        self.click(dialog.buttons.button(dialog.buttons.StandardButton.Ok))

    def picks(self, path):
        """An answer to a file dialog."""

        def pick(dialog):
            assert isinstance(dialog, QFileDialog)
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
            dialog.accept()

        return pick

    def wait(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not (condition() or self._failures):
            assert time.monotonic() < deadline, "what was waited for never came"
            self.pause(5)

    def pause(self, milliseconds):
        """Unlike `QTest.qWait`, an event loop lets other threads run."""
        loop = QEventLoop()
        QTimer.singleShot(milliseconds, loop.quit)
        loop.exec()

    def leave(self):
        self.window.close()
        self._timer.stop()
        self.window.deleteLater()
        if self._failures:
            raise self._failures[0]
        assert not self._answers, "an expected dialog never came"
        assert not self.messages

    def _activate(self):
        self.window.activateWindow()
        self.wait(lambda: QApplication.activeWindow() is self.window)

    def _focused(self):
        if popup := QApplication.activePopupWidget():
            return popup.focusWidget()
        if modal := QApplication.activeModalWidget():
            return modal.focusWidget() or modal
        self._activate()
        return self.window.focusWidget() or self.window

    def _watch(self):
        self._timer = QTimer(self.window, interval=5)
        # A timer does not fire while its own slot waits in a nested dialog, so each look gets another.
        self._timer.timeout.connect(lambda: QTimer.singleShot(0, self._attend))
        self._timer.start()

    def _attend(self):
        dialog = QApplication.activeModalWidget()
        if dialog is None or isinstance(dialog, ProgressDialog) or dialog in self._answering:
            return
        self._answering.append(dialog)
        try:
            check_dialog(dialog)
            if self._answers:
                self._answers.pop(0)(dialog)
            else:
                self.messages.append(
                    dialog.text() if isinstance(dialog, QMessageBox) else dialog.windowTitle()
                )
        except BaseException as failure:
            self._failures.append(failure)
        finally:
            self._answering.remove(dialog)
            if dialog.isVisible():
                dialog.reject()
