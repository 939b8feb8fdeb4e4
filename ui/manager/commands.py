"""The manager's own menus."""

from collections.abc import Callable

from PySide6.QtGui import QKeySequence

from ..actions import Command, Layout
from .attributes import AttributesPage
from .documents import DocumentsPage
from .exchange import ExportDialog, HarvestDialog, SplitDialog
from .imports import ImportsPage
from .page import Page
from .replacing import ReplaceDialog
from .units import UnitsPage
from .window import Manager

Keys = QKeySequence.StandardKey
_DELETE = "Del; Ctrl+Backspace"


def _can_change(page: Page) -> bool:
    return page.session.memory.writable and bool(page.table.chosen_rows)


def _has_units(manager: Manager) -> bool:
    return len(manager.memory) > 0


def _is_writable(manager: Manager) -> bool:
    return manager.memory.writable


def _replace(manager: Manager) -> None:
    ReplaceDialog(manager, manager.session, manager.page.part, manager.units.search.text()).ask()


def _harvest(manager: Manager) -> None:
    dialog = HarvestDialog(manager, manager.memory, manager.page.part, manager.known)
    if dialog.ask():
        manager.remember(dialog.higher.location())
        manager.changed.emit()


def _can_show_units(page: Page) -> bool:
    part = None if isinstance(page, UnitsPage) else page.part
    return part is not None and len(part.scopes) == 1


def _tool(title: str, run: Callable[[Manager], object], keys: str, icon: str) -> Command[Manager]:
    """A command on the memory's units, with its first word on the toolbar."""
    word = title.replace("&", "").removesuffix("…").split()[0]
    return Command(title, Manager, run, keys, icon, word, enabled=_has_units)


OPEN = (
    Command("&New Memory…", Manager, Manager.create_memory, Keys.New),
    Command("&Open a Memory…", Manager, Manager.choose_memory, Keys.Open, "folder-open-outline"),
    Command("Open a Sha&red Memory…", Manager, Manager.choose_shared_memory, icon="account-group-outline"),
)
IMPORT = Command("&Import Files…", Manager, Manager.import_files, "Ctrl+I", "import", "Import", _is_writable)
EXPORT = _tool(
    "&Export Units…",
    lambda one: ExportDialog(one, one.memory, one.page.part).ask(),
    "Ctrl+E",
    "export-variant",
)
HARVEST = _tool("&Harvest into a Higher Memory…", _harvest, "", "database-arrow-up-outline")
SPLIT = _tool(
    "&Split by Document…", lambda one: SplitDialog(one, one.memory, one.page.part).ask(), "", "call-split"
)
LEAVE = (
    Command(
        "Shared Memory S&tatus…",
        Manager,
        lambda manager: manager.indicator.show_details(),
        icon="lan-connect",
        enabled=lambda manager: manager.indicator.stores,
    ),
    Command("Com&pact…", Manager, Manager.compact, enabled=_is_writable),
    Command("&Close the Manager", Manager, Manager.close, "Ctrl+W"),
)
UNDO = Command(
    "&Undo the Last Change…",
    Manager,
    Manager.undo,
    Keys.Undo,
    "undo",
    enabled=lambda manager: manager.memory.writable and manager.memory.undoable(),
)
REPLACE = Command(
    "&Replace in the Memory…",
    Manager,
    _replace,
    "Ctrl+H; Ctrl+Shift+H",
    "find-replace",
    "Replace",
    lambda manager: _is_writable(manager) and _has_units(manager),
)
UNITS = (
    Command("&Edit Unit…", UnitsPage, UnitsPage.edit, "F2", "pencil-outline", "Edit", _can_change),
    Command("&Delete Units", UnitsPage, UnitsPage.delete, _DELETE, "delete-outline", "Delete", _can_change),
)
DELETE_FOUND = Command(
    "Delete &All Units Found…",
    UnitsPage,
    UnitsPage.delete_found,
    enabled=lambda page: page.part and page.session.memory.writable and page.table.lines,
)
DOCUMENTS = (
    Command(
        "&Open in the Alignment Editor",
        DocumentsPage,
        DocumentsPage.open_in_editor,
        "Ctrl+Shift+A",
        "compare-horizontal",
        "Open in Editor",
        lambda page: page.part and len(page.part.scopes) == 1,
    ),
    Command(
        "&Set an Attribute…",
        DocumentsPage,
        DocumentsPage.set_attribute,
        "Alt+Return",
        "tag-outline",
        "Set Attribute",
        _can_change,
    ),
    Command(
        "Delete Do&cuments…",
        DocumentsPage,
        DocumentsPage.delete,
        "Ctrl+D",
        "delete-outline",
        "Delete",
        _can_change,
    ),
)
ATTRIBUTES = (
    Command(
        "&Harmonize Values…", AttributesPage, AttributesPage.harmonize, "", "merge", "Harmonize", _can_change
    ),
    Command(
        "&Map to Our Attribute…",
        AttributesPage,
        AttributesPage.map,
        icon="tag-arrow-right-outline",
        tool="Map to Ours",
        enabled=lambda page: page.key and page.session.memory.writable,
    ),
)
IMPORTS = (
    Command(
        "Remove This &Import…", ImportsPage, ImportsPage.remove, "", "delete-outline", "Remove", _can_change
    ),
)
SHOW_UNITS = Command("Show Their &Units", Page, Page.show_units, icon="table-eye", enabled=_can_show_units)
VIEW = (
    Command("&Find…", Manager, Manager.begin_search, Keys.Find, "magnify"),
    Command("F&ilter…", UnitsPage, UnitsPage.choose_filter, "Ctrl+L", "filter-outline"),
    Command("&Go to Unit…", UnitsPage, UnitsPage.go_to_unit, "Ctrl+G"),
    SHOW_UNITS,
    Command("&Refresh", Manager, Manager.refresh, "F5"),
)

LAYOUT = Layout(
    menus={
        "&Memory": (OPEN, (IMPORT, EXPORT, HARVEST, SPLIT), LEAVE),
        "&Edit": ((UNDO, REPLACE), (*UNITS, DELETE_FOUND), DOCUMENTS, ATTRIBUTES, IMPORTS),
        "&View": (VIEW,),
    },
    tools=((IMPORT, EXPORT, HARVEST, SPLIT), (UNDO, REPLACE), (*UNITS, *DOCUMENTS, *ATTRIBUTES, *IMPORTS)),
    context=((SHOW_UNITS,), (*UNITS, DELETE_FOUND, *DOCUMENTS, *ATTRIBUTES, *IMPORTS), (EXPORT, HARVEST)),
)
