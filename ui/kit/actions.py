"""Commands are records. Menus, the toolbar, shortcuts and their help page are all made from them."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QToolBar

from . import settings, theme
from .messages import reported
from .toolbar import ToolBar

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Command(Generic[T]):
    """Something that the user can do while a `scope`, such as a view, is in front of them."""

    id: str  # under which the user's own keys are stored, so it never changes
    title: str
    scope: type[T]
    run: Callable[[T], object]
    keys: str | QKeySequence.StandardKey = ""  # several are separated by "; "
    icon: str = ""
    tool: str = ""  # its title on the toolbar, if it is there
    enabled: Callable[[T], object] | None = None
    checked: Callable[[T], bool] | None = None
    in_menu: bool = True
    role: QAction.MenuRole = QAction.MenuRole.NoRole  # or macOS would guess from the title where it belongs

    @property
    def shortcuts(self) -> list[QKeySequence]:
        keys = settings.KEYS.get().get(self.id, self.keys)
        if isinstance(keys, str):
            return QKeySequence.listFromString(keys) if keys else []
        return QKeySequence.keyBindings(keys)

    @property
    def name(self) -> str:
        return self.title.replace("&", "").removesuffix("…")

    @property
    def shown_keys(self) -> str:
        return next((keys.toString(QKeySequence.SequenceFormat.NativeText) for keys in self.shortcuts), "")


Group = Sequence[Command[Any]]  # a line is drawn between groups
Menus = Mapping[str, Sequence[Group]]


class Layout(NamedTuple):
    menus: Menus
    tools: Sequence[Group]
    context: Sequence[Group]


class Actions:
    """The Qt side of the commands. `scopes` returns what is in front of the user, innermost first."""

    def __init__(self, window: QMainWindow, layout: Layout, scopes: Callable[[], Iterable[object]]) -> None:
        self.layout = layout
        self._window, self._scopes = window, scopes
        self._actions: dict[Command[Any], QAction] = {}
        self._menus = {title: self._menu(title, groups) for title, groups in layout.menus.items()}
        self._toolbar = ToolBar()
        self._toolbar.titled = {self._action(each) for group in layout.tools for each in group if each.tool}
        window.addToolBar(self._toolbar)
        self._present: list[object] = []
        self._conditional: list[tuple[Command[Any], object]] = []

    def refresh(self) -> None:
        """Follow a change of view or of the project. This runs at every key, so it does the least it can."""
        if (scopes := list(self._scopes())) != self._present:
            self._present = scopes
            self._follow_scopes()
        for command, target in self._conditional:
            if command.enabled:
                self._actions[command].setEnabled(bool(command.enabled(target)))
            if command.checked:
                self._actions[command].setChecked(command.checked(target))

    def restyle(self) -> None:
        """Follow a change of colours or of keys."""
        for command, action in self._actions.items():
            action.setShortcuts(command.shortcuts)
            action.setToolTip(
                f"{command.name} ({command.shown_keys})" if action.shortcuts() else command.name
            )
            if command.icon:
                action.setIcon(theme.icon(command.icon))

    def run(self, command: Command[Any]) -> None:
        if (target := self._target(command)) is not None:
            with reported(self._window):
                command.run(target)
        self.refresh()

    def is_possible(self, command: Command[Any]) -> bool:
        return self._actions[command].isEnabled()

    def show_context_menu(self, position: QPoint) -> None:
        menu = QMenu(self._window)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._fill(menu, self._in_scope(self.layout.context))
        menu.popup(position)

    def _follow_scopes(self) -> None:
        targets = {command: self._target(command) for command in self._actions}
        for command, action in self._actions.items():
            action.setEnabled(targets[command] is not None)
        self._conditional = [
            (command, target)
            for command, target in targets.items()
            if target is not None and (command.enabled or command.checked)
        ]
        for title, menu in self._menus.items():
            menu.menuAction().setVisible(any(self._in_scope(self.layout.menus[title])))
        tools = list(self._in_scope(self.layout.tools))
        self._toolbar.clear()
        self._fill(self._toolbar, tools)
        self._toolbar.setVisible(bool(tools))
        self._toolbar.fit()

    def _target(self, command: Command[T]) -> T | None:
        return next((scope for scope in self._scopes() if isinstance(scope, command.scope)), None)

    def _in_scope(self, groups: Sequence[Group]) -> Iterator[Group]:
        for group in groups:
            if present := [command for command in group if self._target(command) is not None]:
                yield present

    def _action(self, command: Command[Any]) -> QAction:
        if command not in self._actions:
            action = self._actions[command] = QAction(command.title, self._window)
            action.setObjectName(command.id)
            action.setMenuRole(command.role)
            action.setCheckable(command.checked is not None)
            action.setIconText(command.tool)
            action.triggered.connect(lambda: self.run(command))
            self._window.addAction(action)
        return self._actions[command]

    def _fill(self, bar: QMenu | QToolBar, groups: Iterable[Group]) -> None:
        for number, group in enumerate(groups):
            if number:
                bar.addSeparator()
            actions = {command: self._action(command) for command in group}
            bar.addActions([action for command, action in actions.items() if command.in_menu])

    def _menu(self, title: str, groups: Sequence[Group]) -> QMenu:
        menu = self._window.menuBar().addMenu(title)
        self._fill(menu, groups)
        return menu
