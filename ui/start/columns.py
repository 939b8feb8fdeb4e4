"""Choosing among the languages of a file that has too many to show side by side."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from euramis_desk.errors import Cancelled
from euramis_desk.project.cells import Header, Row
from euramis_desk.text import languages
from euramis_desk.words import tr

from ..kit.widgets import Dialog, label, named

_MOST_UNASKED = 4


def wanted_columns(parent: QWidget, name: str, header: Header) -> list[int]:
    """The source and the translations that the user wants."""
    if len(header.columns) <= _MOST_UNASKED:
        return list(range(len(header.columns)))
    dialog = LanguagesDialog(parent, name, header.languages)
    if not dialog.ask():
        raise Cancelled
    return [0, *dialog.chosen()]


def narrowed(header: Header, rows: list[Row], columns: Sequence[int]) -> tuple[Header, list[Row]]:
    """A row that had text only in other columns is left out."""
    if len(columns) == len(header.columns):
        return header, rows
    kept = (tuple(row[number] for number in columns) for row in rows)
    narrow = replace(header, columns=tuple(header.columns[number] for number in columns))
    return narrow, [row for row in kept if not all(cell.is_empty for cell in row)]


class LanguagesDialog(Dialog):
    def __init__(self, parent: QWidget, name: str, codes: Sequence[str]) -> None:
        super().__init__(parent, tr("Choose the Languages"), tr("Open"))
        self.list = named(tr("Translations"), QListWidget())
        for number, code in sorted(enumerate(codes[1:], 1), key=lambda each: languages.name(each[1])):
            item = QListWidgetItem(languages.name(code), self.list)
            item.setData(Qt.ItemDataRole.UserRole, number)
            item.setCheckState(Qt.CheckState.Unchecked)
        question = tr(
            "{name} has {count} languages. Tick those that are to stand beside its source, {language}.",
            name=name,
            count=len(codes),
            language=languages.name(codes[0]),
        )
        self.fill(label(question, wrap=True), self.list)
        self.resize(380, 460)
        self.list.itemChanged.connect(self._follow)
        self._follow()

    def chosen(self) -> list[int]:
        """The numbers of their columns."""
        items = map(self.list.item, range(self.list.count()))
        return [
            item.data(Qt.ItemDataRole.UserRole)
            for item in items
            if item.checkState() is Qt.CheckState.Checked
        ]

    def _follow(self) -> None:
        self.buttons.button(self.buttons.StandardButton.Ok).setEnabled(bool(self.chosen()))
