"""Telling the user: errors in a dialog, and everything else in a banner that does not interrupt."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QColor, QKeySequence, QPalette
from PySide6.QtWidgets import QAbstractButton, QFrame, QMainWindow, QMessageBox, QWidget

from euramis_desk.errors import Cancelled, DamageMessage, DeskError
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
        self._damaged: dict[str, Path] = {}  # by the warning that names it
        self._rescue = button(tr("Rescue…"), self._offer_rescue)
        layout = across(self._text, self._rescue, self._all, button(tr("Dismiss"), self.dismiss), margin=8)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.setAutoFillBackground(True)
        self.hide()

    def add(self, warning: str) -> None:
        if isinstance(warning, DamageMessage):
            path, warning = warning.path, _damage(warning.path)
            self._damaged[warning] = path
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

    def dismiss_damage(self, path: Path) -> None:
        self.dismiss([warning for warning, damaged in self._damaged.items() if damaged == path])

    def _offer_rescue(self) -> None:
        _offer_rescue(self, [*self._damaged.values()][-1])

    def _refresh(self) -> None:
        self._damaged = {warning: path for warning, path in self._damaged.items() if warning in self.warnings}
        self._rescue.setVisible(bool(self._damaged))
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


def inform(parent: QWidget, text: str) -> None:
    _shown(
        QMessageBox(QMessageBox.Icon.Information, APPLICATION, text, QMessageBox.StandardButton.Ok, parent)
    )


def show_error(parent: QWidget | None, text: str, details: str = "") -> None:
    if parent and isinstance(text, DamageMessage):
        _offer_rescue(parent, text.path)
        return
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


def _damage(path: Path) -> str:
    return tr("“{name}” is damaged.", name=path.name)


def _offer_rescue(parent: QWidget, path: Path) -> None:
    from ..rescue import rescue

    offer = tr("Rescue what is readable into a new file? The damaged file is left as it is.")
    window = _main_window(parent) or parent
    if agree(parent, f"{_damage(path)}\n\n{offer}", tr("Rescue")):
        # Afterwards, since whatever met the damage may be closed to make room for the new file.
        QTimer.singleShot(0, window, lambda: rescue(window, path))


@contextmanager
def reported(widget: QWidget) -> Iterator[None]:
    """Around what the user asked for: trouble ends it with a message, and Cancel ends it quietly."""
    try:
        yield
    except Cancelled:
        tell(widget, tr("Cancelled. Nothing was changed."))
    except DeskError as error:
        show_error(widget, str(error))
