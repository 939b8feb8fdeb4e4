"""Small pieces that keep dialogs and panes alike."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QIcon, QPalette, QShowEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QLayout,
    QLineEdit,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QVBoxLayout,
    QWidget,
)

W = TypeVar("W", bound=QWidget)
STRETCH = None
Part = QWidget | QLayout | None


def named(name: str, widget: W) -> W:
    """`widget` with the name that a screen reader gives it."""
    widget.setAccessibleName(name)
    return widget


def search_field(hint: str) -> QLineEdit:
    return named(hint, QLineEdit(placeholderText=hint, clearButtonEnabled=True))


def check_box(text: str, checked: bool) -> QCheckBox:
    box = QCheckBox(text)
    box.setChecked(checked)
    return box


class _Roomy(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        return super().sizeHint(option, index) + QSize(12, 6)


def flat_tree(name: str, columns: Sequence[str]) -> QTreeWidget:
    """A list with columns, each as wide as its text."""
    tree = named(name, QTreeWidget())
    tree.setHeaderLabels(columns)
    tree.setRootIsDecorated(False)
    tree.setItemDelegate(_Roomy(tree))
    tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    return tree


def label(text: str = "", *, muted: bool = False, wrap: bool = False) -> QLabel:
    """A label that shows its text as it is, so that a user's `<b>` is never taken for markup."""
    widget = QLabel(text)
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(wrap)
    if muted:
        widget.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return widget


def button(text: str, action: Callable[[], object]) -> QPushButton:
    widget = QPushButton(text)
    widget.setAutoDefault(False)
    widget.clicked.connect(lambda: action())
    return widget


def choice_box(name: str, choices: Iterable[tuple[object, str]], current: object = None) -> QComboBox:
    """A drop-down list of (value, title) pairs. `currentData()` is the chosen value."""
    box = named(name, QComboBox())
    for value, title in choices:
        box.addItem(title, value)
    box.setCurrentIndex(max(box.findData(current), 0))
    return box


def form(*rows: tuple[str, QWidget]) -> QFormLayout:
    """Fields below each other, each beside its title."""
    layout = QFormLayout()
    for title, field in rows:
        layout.addRow(title, field)
    return layout


def across(*parts: Part, margin: int = 0) -> QBoxLayout:
    return _filled(QHBoxLayout(), parts, margin)


def down(*parts: Part, margin: int = 0) -> QBoxLayout:
    return _filled(QVBoxLayout(), parts, margin)


def _filled(layout: QBoxLayout, parts: Iterable[Part], margin: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    for part in parts:
        if isinstance(part, QWidget):
            layout.addWidget(part)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addStretch(1)
    return layout


def without_icons(buttons: Iterable[QAbstractButton]) -> None:
    """Qt's stock pictures do not go with ours."""
    for each in buttons:
        each.setIcon(QIcon())


class Dialog(QDialog):
    """A modal dialog. `verb` names its default button; without one, there is only Close."""

    def __init__(self, parent: QWidget, title: str, verb: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Ok | standard.Cancel if verb else standard.Close)
        if verb:
            self.buttons.button(standard.Ok).setText(verb)
        without_icons(self.buttons.buttons())
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def fill(self, *parts: Part) -> None:
        layout = down(*parts, self.buttons, margin=16)
        layout.setSpacing(10)
        self.setLayout(layout)

    def showEvent(self, event: QShowEvent) -> None:
        """A size that suits most screens must not push the buttons off a small one."""
        self.resize(self.size().boundedTo(self.screen().availableSize() * 0.92))
        super().showEvent(event)

    def ask(self) -> bool:
        """Show the dialog until it is answered. Its fields can be read until the event loop runs again."""
        accepted = self.exec() == QDialog.DialogCode.Accepted
        self.deleteLater()
        # When a progress dialog and this one close together, some window managers leave no window active.
        if QApplication.applicationState() == Qt.ApplicationState.ApplicationActive and (
            parent := self.parentWidget()
        ):
            parent.activateWindow()
        return accepted
