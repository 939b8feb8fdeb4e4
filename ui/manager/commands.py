"""The manager's own menus."""

from PySide6.QtGui import QKeySequence

from euramis_desk.words import tr

from ..help.command_list import find_command
from ..kit.actions import Command, Layout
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


def _show_help(manager: Manager) -> None:
    from ..help.window import show_help  # slow to import

    show_help(manager, LAYOUT.menus, "memories")


def _can_show_units(page: Page) -> bool:
    part = None if isinstance(page, UnitsPage) else page.part
    return part is not None and len(part.scopes) == 1


def _export(manager: Manager) -> None:
    ExportDialog(manager, manager.memory, manager.page.part).ask()


def _split(manager: Manager) -> None:
    SplitDialog(manager, manager.memory, manager.page.part).ask()


OPEN = (
    Command("manager.new_memory", tr("&New Memory…"), Manager, Manager.create_memory, Keys.New),
    Command(
        "manager.open_memory",
        tr("&Open a Memory…"),
        Manager,
        Manager.choose_memory,
        Keys.Open,
        "folder-open-outline",
    ),
    Command(
        "manager.open_shared",
        tr("Open a Sha&red Memory…"),
        Manager,
        Manager.choose_shared_memory,
        icon="account-group-outline",
    ),
)
IMPORT = Command(
    "manager.import_files",
    tr("&Import Files…"),
    Manager,
    Manager.import_files,
    "Ctrl+I",
    "import",
    tr("Import"),
    _is_writable,
)
EXPORT = Command(
    "manager.export_units",
    tr("E&xport Units…"),
    Manager,
    _export,
    "Ctrl+E",
    "export-variant",
    tr("Export"),
    _has_units,
)
HARVEST = Command(
    "manager.harvest_units",
    tr("&Harvest into a Higher Memory…"),
    Manager,
    _harvest,
    "",
    "database-arrow-up-outline",
    tr("Harvest"),
    _has_units,
)
SPLIT = Command(
    "manager.split_memory",
    tr("&Split by Document…"),
    Manager,
    _split,
    "",
    "call-split",
    tr("Split"),
    _has_units,
)
LEAVE = (
    Command(
        "manager.show_status",
        tr("Shared Memory S&tatus…"),
        Manager,
        lambda manager: manager.indicator.show_details(),
        icon="lan-connect",
        enabled=lambda manager: manager.indicator.stores,
    ),
    Command("manager.compact_memory", tr("Com&pact…"), Manager, Manager.compact, enabled=_is_writable),
    Command("manager.close_window", tr("&Close the Manager"), Manager, Manager.close, "Ctrl+W"),
)
UNDO = Command(
    "manager.undo_change",
    tr("&Undo the Last Change…"),
    Manager,
    Manager.undo,
    Keys.Undo,
    "undo",
    enabled=lambda manager: manager.memory.writable and manager.memory.undoable(),
)
REPLACE = Command(
    "manager.replace_text",
    tr("&Replace in the Memory…"),
    Manager,
    _replace,
    "Ctrl+H; Ctrl+Shift+H",
    "find-replace",
    tr("Replace"),
    lambda manager: _is_writable(manager) and _has_units(manager),
)
UNITS = (
    Command(
        "manager.edit_unit",
        tr("&Edit Unit…"),
        UnitsPage,
        UnitsPage.edit,
        "F2",
        "pencil-outline",
        tr("Edit"),
        _can_change,
    ),
    Command(
        "manager.delete_units",
        tr("&Delete Units"),
        UnitsPage,
        UnitsPage.delete,
        _DELETE,
        "delete-outline",
        tr("Delete"),
        _can_change,
    ),
)
DELETE_FOUND = Command(
    "manager.delete_found",
    tr("Delete &All Units Found…"),
    UnitsPage,
    UnitsPage.delete_found,
    enabled=lambda page: page.part and page.session.memory.writable and page.table.lines,
)
DOCUMENTS = (
    Command(
        "manager.align_document",
        tr("&Open in the Align View"),
        DocumentsPage,
        DocumentsPage.open_in_editor,
        "Ctrl+Shift+A",
        "compare-horizontal",
        tr("Open in Align"),
        lambda page: page.part and len(page.part.scopes) == 1,
    ),
    Command(
        "manager.set_attribute",
        tr("&Set an Attribute…"),
        DocumentsPage,
        DocumentsPage.set_attribute,
        "Alt+Return",
        "tag-outline",
        tr("Set Attribute"),
        _can_change,
    ),
    Command(
        "manager.delete_documents",
        tr("Delete Do&cuments…"),
        DocumentsPage,
        DocumentsPage.delete,
        "Ctrl+D",
        "delete-outline",
        tr("Delete"),
        _can_change,
    ),
)
ATTRIBUTES = (
    Command(
        "manager.harmonize_values",
        tr("Harmonize &Values…"),
        AttributesPage,
        AttributesPage.harmonize,
        "",
        "merge",
        tr("Harmonize"),
        _can_change,
    ),
    Command(
        "manager.map_attribute",
        tr("&Map to a Standard Attribute…"),
        AttributesPage,
        AttributesPage.map,
        icon="tag-arrow-right-outline",
        tool=tr("Map"),
        enabled=lambda page: page.key and page.session.memory.writable,
    ),
)
IMPORTS = (
    Command(
        "manager.remove_import",
        tr("Remove This &Import…"),
        ImportsPage,
        ImportsPage.remove,
        "",
        "delete-outline",
        tr("Remove"),
        _can_change,
    ),
)
SHOW_UNITS = Command(
    "manager.show_units",
    tr("Show Their &Units"),
    Page,
    Page.show_units,
    icon="table-eye",
    enabled=_can_show_units,
)
VIEW = (
    Command("manager.find_text", tr("&Find…"), Manager, Manager.begin_search, Keys.Find, "magnify"),
    Command(
        "manager.filter_units", tr("F&ilter…"), UnitsPage, UnitsPage.choose_filter, "Ctrl+L", "filter-outline"
    ),
    Command("manager.go_to_unit", tr("&Go to Unit…"), UnitsPage, UnitsPage.go_to_unit, "Ctrl+G"),
    SHOW_UNITS,
    Command("manager.refresh_tab", tr("&Refresh"), Manager, Manager.refresh, "F5"),
)
HELP = (
    Command("manager.show_help", tr("&Manual"), Manager, _show_help, "F1", "help-circle-outline"),
    Command(
        "manager.find_command",
        tr("&Find a Command or Change Its Keys…"),
        Manager,
        lambda manager: find_command(manager, manager.commands),
        "Ctrl+P",
    ),
)

LAYOUT = Layout(
    menus={
        tr("&Memory"): (OPEN, (IMPORT, EXPORT, HARVEST, SPLIT), LEAVE),
        tr("&Edit"): ((UNDO, REPLACE), (*UNITS, DELETE_FOUND), DOCUMENTS, ATTRIBUTES, IMPORTS),
        tr("&View"): (VIEW,),
        tr("&Help"): (HELP,),
    },
    tools=((IMPORT, EXPORT, HARVEST, SPLIT), (UNDO, REPLACE), (*UNITS, *DOCUMENTS, *ATTRIBUTES, *IMPORTS)),
    context=((SHOW_UNITS,), (*UNITS, DELETE_FOUND, *DOCUMENTS, *ATTRIBUTES, *IMPORTS), (EXPORT, HARVEST)),
)
