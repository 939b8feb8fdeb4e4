"""Choosing among the languages of a file that has too many to show side by side."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from euramis_desk.errors import Cancelled
from euramis_desk.project.cells import Header, Row
from euramis_desk.text import languages

from ..widgets import Dialog, label, named

_MOST_UNASKED = 4


def narrowed(parent: QWidget, name: str, header: Header, rows: list[Row]) -> tuple[Header, list[Row]]:
    """The table with its source and the translations that the user wants."""
    if len(header.columns) <= _MOST_UNASKED:
        return header, rows
    dialog = LanguagesDialog(parent, name, header.languages)
    if not dialog.ask():
        raise Cancelled
    kept = [0, *dialog.chosen()]
    columns = tuple(header.columns[number] for number in kept)
    return replace(header, columns=columns), [tuple(row[number] for number in kept) for row in rows]


class LanguagesDialog(Dialog):
    def __init__(self, parent: QWidget, name: str, codes: Sequence[str]) -> None:
        super().__init__(parent, "Languages", "Open")
        self.list = named("Translations", QListWidget())
        for code in codes[1:]:
            QListWidgetItem(languages.name(code), self.list).setCheckState(Qt.CheckState.Unchecked)
        question = f"{name} has {len(codes)} languages. Which shall stand beside {languages.name(codes[0])}?"
        self.fill(label(question, wrap=True), self.list)
        self.resize(380, 460)
        self.list.itemChanged.connect(self._follow)
        self._follow()

    def chosen(self) -> list[int]:
        """The numbers of their columns."""
        states = (self.list.item(row).checkState() for row in range(self.list.count()))
        return [number for number, state in enumerate(states, 1) if state is Qt.CheckState.Checked]

    def _follow(self) -> None:
        self.buttons.button(self.buttons.StandardButton.Ok).setEnabled(bool(self.chosen()))
