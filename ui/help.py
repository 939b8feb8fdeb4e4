"""The list of keys, and the About box."""

from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from euramis_desk import __version__

from . import theme
from .actions import Menus
from .grid.marks import looks, mark_looks
from .translate.looks import legend
from .widgets import Dialog, flat_tree, label

_IN_TEXT = {
    "Next or previous cell": "Tab, Shift+Tab",
    "Select rows": "Shift+Up, Shift+Down, or click their numbers",
    "Split the cell (Align)": "Enter",
    "Complete a term (Translate)": "Tab",
    "Line break within a cell": "Shift+Enter",
    "Next or previous word (Modernize)": "Arrow keys",
    "Correct the word (Modernize)": "Enter, or begin to type",
}


def show_keys(parent: QWidget, menus: Menus) -> None:
    tree = flat_tree("Keys and marks", ["Command", "Keys"])
    for view, marks in (
        ("Align", [*mark_looks().values(), *looks(0, 1), *looks(0, 2)]),
        ("Translate", legend()),
    ):
        section = _section(tree, f"Marks in the {view} view", {})
        for look in marks:
            QTreeWidgetItem(section, [look.name]).setIcon(0, theme.icon(look.icon, look.colour))
    _section(tree, "In the text", _IN_TEXT)
    for title, groups in menus.items():
        keyed = {
            command.name: command.shown_keys for group in groups for command in group if command.shortcuts
        }
        _section(tree, title.replace("&", ""), keyed)
    tree.expandAll()
    dialog = Dialog(parent, "Keys and Marks")
    dialog.fill(tree)
    dialog.resize(680, 620)
    dialog.ask()


def _section(tree: QTreeWidget, title: str, keys: dict[str, str]) -> QTreeWidgetItem:
    section = QTreeWidgetItem(tree, [title])
    section.setFont(0, theme.scaled(tree.font(), 1, bold=True))
    section.addChildren([QTreeWidgetItem(list(entry)) for entry in keys.items()])
    return section


def show_about(parent: QWidget) -> None:
    name = label(f"Euramis Desk {__version__}")
    name.setFont(theme.scaled(parent.font(), 1.5, bold=True))
    text = (
        "Aligns translations, modernizes old texts and looks up translation memories, offline.\n\n"
        "It follows the published description of EURAMIS, but is independent of the European Commission, "
        "which has neither made nor endorsed it."
    )
    dialog = Dialog(parent, "About Euramis Desk")
    dialog.fill(name, label(text, wrap=True))
    dialog.ask()
