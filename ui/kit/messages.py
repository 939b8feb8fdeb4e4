"""Telling the user: errors in a dialog, and everything else in a banner that does not interrupt."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QColor, QKeySequence, QPalette
from PySide6.QtWidgets import QAbstractButton, QFrame, QMainWindow, QMessageBox, QWidget

from euramis_desk.errors import Cancelled, DeskError
from euramis_desk.folders import APPLICATION
from euramis_desk.words import counted, tr

from . import theme
from .widgets import across, button, label, without_icons

_STATUS_MILLISECONDS = 6000
_BANNER_LINES = 3


class Banner(QFrame):
    """Warnings, which stay until they are dismissed."""

    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self._text = label(wrap=True)
        self._all = button(tr("Show All"), self._show_all)
        layout = across(self._text, self._all, button(tr("Dismiss"), self.dismiss), margin=8)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.setAutoFillBackground(True)
        self.hide()

    def add(self, warning: str) -> None:
        if warning not in self.warnings:
            self.warnings.append(warning)
        self.restyle()
        self._refresh()

    def restyle(self) -> None:
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.Window, QColor(theme.colours().caution_wash))
        self.setPalette(palette)

    def dismiss(self, warnings: Sequence[str] | None = None) -> None:
        """Take some warnings away, or all."""
        self.warnings = [] if warnings is None else [each for each in self.warnings if each not in warnings]
        self._refresh()

    def _refresh(self) -> None:
        self._text.setText("\n".join(self.warnings[-_BANNER_LINES:]))
        self._all.setVisible(len(self.warnings) > _BANNER_LINES)
        self.setVisible(bool(self.warnings))

    def _show_all(self) -> None:
        show_error(
            self,
            counted(len(self.warnings), "There was {n} warning.", "There were {n} warnings."),
            "\n".join(self.warnings),
        )


def _main_window(widget: QWidget) -> QMainWindow | None:
    parent: QWidget | None = widget
    while parent is not None and not isinstance(parent, QMainWindow):
        parent = parent.parentWidget()
    return parent


def warn(widget: QWidget, warning: str) -> None:
    window = _main_window(widget)
    if window and (banner := window.findChild(Banner)):
        banner.add(warning)


def tell(widget: QWidget, news: str) -> None:
    """Say briefly what just happened."""
    if window := _main_window(widget):
        window.statusBar().showMessage(news, _STATUS_MILLISECONDS)


def keys_of(widget: QWidget, command: str) -> str:
    """How a hint names the command with that id: by the keys it has now, or by its title if it has none."""
    window = _main_window(widget)
    if not (window and (action := window.findChild(QAction, command))):
        raise LookupError(command)
    keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    return keys or f"“{action.text().replace('&', '').removesuffix('…')}”"


def _shown(box: QMessageBox) -> QAbstractButton | None:
    """Show a box until it is answered, and return the button that was clicked."""
    box.setTextFormat(Qt.TextFormat.PlainText)
    without_icons(box.buttons())
    box.exec()
    box.deleteLater()
    return box.clickedButton()


def show_error(parent: QWidget | None, text: str, details: str = "") -> None:
    box = QMessageBox(QMessageBox.Icon.Warning, APPLICATION, text, QMessageBox.StandardButton.Ok, parent)
    box.setDetailedText(details)
    _shown(box)


def agree(parent: QWidget, question: str, verb: str) -> bool:
    box = QMessageBox(
        QMessageBox.Icon.Question, APPLICATION, question, QMessageBox.StandardButton.Cancel, parent
    )
    box.setDefaultButton(QMessageBox.StandardButton.Cancel)
    yes = box.addButton(verb, QMessageBox.ButtonRole.AcceptRole)
    return _shown(box) is yes


@contextmanager
def reported(widget: QWidget) -> Iterator[None]:
    """Around what the user asked for: trouble ends it with a message, and Cancel ends it quietly."""
    try:
        yield
    except Cancelled:
        tell(widget, tr("Cancelled. Nothing was changed."))
    except DeskError as error:
        show_error(widget, str(error))
