"""Every command in one searchable list, from which it can be run or given other keys."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QKeySequenceEdit, QLineEdit, QTreeWidgetItem, QWidget

from euramis_desk.words import tr

from ..kit import settings
from ..kit.actions import Actions, Command
from ..kit.messages import agree, show_error
from ..kit.widgets import STRETCH, Dialog, across, button, flat_tree, label, named
from ..project.view import View


class CommandList(Dialog):
    def __init__(self, parent: QWidget, actions: Actions) -> None:
        super().__init__(parent, tr("Commands and Keys"), tr("Run"))
        self._actions = actions
        self._menus = {
            command: title.replace("&", "")
            for title, groups in actions.layout.menus.items()
            for group in groups
            for command in group
        }
        self._listed: list[Command[Any]] = []
        self.search = named(tr("Find a command"), QLineEdit(placeholderText=tr("Type to find a command")))
        self.list = flat_tree(tr("Commands"), [tr("Command"), tr("Keys"), tr("Menu")])
        keys = across(
            button(tr("&Change Keys…"), self._change_keys),
            button(tr("Reset &All Keys"), self._reset),
            STRETCH,
        )
        self.fill(self.search, self.list, keys)
        self.resize(640, 520)
        self.search.textChanged.connect(lambda: self._refresh())
        self.list.itemDoubleClicked.connect(self.accept)
        self._refresh()

    @property
    def command(self) -> Command[Any] | None:
        row = self.list.currentIndex().row()
        return self._listed[row] if row >= 0 else None

    def accept(self) -> None:
        if self.command and self._actions.is_possible(self.command):
            super().accept()

    def _refresh(self, row: int = 0) -> None:
        words = self.search.text().lower().split()
        found = [
            command
            for command, menu in self._menus.items()
            if all(word in f"{command.name} {command.shown_keys} {menu}".lower() for word in words)
        ]
        self._listed = sorted(found, key=lambda command: not self._actions.is_possible(command))
        self.list.clear()
        for command in self._listed:
            item = QTreeWidgetItem(self.list, [command.name, command.shown_keys, self._menus[command]])
            if not self._actions.is_possible(command):
                item.setText(2, tr("{menu} (not now)", menu=item.text(2)))
                for column in range(item.columnCount()):
                    item.setForeground(column, self.palette().placeholderText())
        self._select(row)

    def _select(self, row: int) -> None:
        self.list.setCurrentIndex(self.list.model().index(max(0, min(row, len(self._listed) - 1)), 0))

    def _change_keys(self) -> None:
        if (command := self.command) is None:
            return
        field = named(tr("New keys"), QKeySequenceEdit(maximumSequenceLength=1, clearButtonEnabled=True))
        dialog = Dialog(self, command.name, tr("OK"))
        dialog.fill(label(tr("Press the new keys, or leave the field empty for none.")), field)
        if dialog.ask():
            self._assign(command, field.keySequence())

    def _assign(self, command: Command[Any], keys: QKeySequence) -> None:
        if _types_text(keys):
            show_error(self, tr("That key types text. Add Ctrl or Alt, or take a function key."))
            return
        rivals = [
            other
            for other in self._menus
            if other is not command and keys in other.shortcuts and _meet(command, other)
        ]
        names = "”, “".join(rival.name for rival in rivals)
        if rivals and not agree(self, tr("These keys belong to “{names}”.", names=names), tr("Take Them")):
            return
        changes = {rival: [other for other in rival.shortcuts if other != keys] for rival in rivals} | {
            command: [keys]
        }
        self._store(
            settings.KEYS.get() | {each.id: QKeySequence.listToString(new) for each, new in changes.items()}
        )

    def _reset(self) -> None:
        if settings.KEYS.get() and agree(self, tr("Give every command its usual keys again?"), tr("Reset")):
            self._store({})

    def _store(self, keys: dict[str, str]) -> None:
        settings.KEYS.set(keys)
        self._actions.restyle()
        self._refresh(self.list.currentIndex().row())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._select(self.list.currentIndex().row() + (1 if event.key() == Qt.Key.Key_Down else -1))
        else:
            super().keyPressEvent(event)


def find_command(parent: QWidget, actions: Actions) -> None:
    dialog = CommandList(parent, actions)
    if dialog.ask() and dialog.command:
        actions.run(dialog.command)


def _types_text(keys: QKeySequence) -> bool:
    name = keys.toString().removeprefix("Shift+")
    return len(name) == 1 or name == "Space"


def _meet(one: Command[Any], other: Command[Any]) -> bool:
    """Whether both can be possible at once. Those of different views never are."""
    scopes = one.scope, other.scope
    return (
        not all(issubclass(scope, View) for scope in scopes)
        or issubclass(*scopes)
        or issubclass(*scopes[::-1])
    )
