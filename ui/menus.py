"""Every command, in the order of the menus."""

from functools import partial

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices, QKeySequence

from euramis_desk.atomic import make_folder
from euramis_desk.folders import user_rules_folder

from . import help, project_commands, settings
from .actions import Command, Layout
from .align import commands as align
from .align.batch import BatchDialog
from .align.view import AlignView
from .command_list import find_command
from .grid import commands as grid
from .memory import commands as memory
from .modernize import commands as modernize
from .preferences import PreferencesDialog
from .terms import commands as terms
from .translate import commands as translate
from .view import View
from .window import Window
from .workspace import Workspace

Keys = QKeySequence.StandardKey


def _view_switch(name: str, keys: str, icon: str) -> Command[Workspace]:
    adds_its_column = name == "translate"
    return Command(
        f"&{name.capitalize()}",
        Workspace,
        project_commands.show_translate_view if adds_its_column else lambda space: space.show_view(name),
        keys,
        icon,
        tool=name.capitalize(),
        enabled=lambda space: adds_its_column or space.offers(name),
        checked=lambda space: space.view_name == name,
    )


def _adjust(setting: settings.Number, step: int, window: Window) -> None:
    setting.set(setting.get() + step)
    window.restyle()


def _edit_preferences(window: Window) -> None:
    if PreferencesDialog(window).ask():
        window.restyle()


def _toggle_reviewing(_: AlignView) -> None:
    settings.REVIEW_WHEN_PAGING.set(not settings.REVIEW_WHEN_PAGING.get())


def _show_rules_folder(_: Window) -> None:
    make_folder(user_rules_folder())
    QDesktopServices.openUrl(QUrl.fromLocalFile(user_rules_folder()))


BEGIN = (
    Command("&Align Documents…", Window, lambda window: window.begin("align"), "Ctrl+N"),
    Command("Align &Folders…", Window, lambda window: BatchDialog(window).ask()),
    Command("&Modernize a Text…", Window, lambda window: window.begin("modernize")),
    Command("&Translate a Document…", Window, lambda window: window.begin("translate")),
    Command("&Open…", Window, Window.choose_files, Keys.Open, "folder-open-outline"),
)
ATTRIBUTES = Command(
    "&Document Attributes…",
    Workspace,
    lambda space: project_commands.AttributesDialog(space).ask(),
    "Alt+Return",
)
EXPORT = Command("&Export…", Workspace, project_commands.export, "Ctrl+E", "export-variant", "Export")
PROJECT = (
    ATTRIBUTES,
    Command("Save", Workspace, project_commands.confirm_saved, Keys.Save, in_menu=False),
    Command("&Save As…", Workspace, project_commands.save_as, "Ctrl+Shift+S"),
    EXPORT,
)
LEAVE = (
    Command(
        "&Close Project", Window, Window.close_project, "Ctrl+W", enabled=lambda window: window.workspace
    ),
    Command("&Quit", Window, Window.close, "Ctrl+Q"),
)
HISTORY = (
    Command(
        "&Undo", Workspace, Workspace.undo, Keys.Undo, "undo", enabled=lambda space: space.project.undoable
    ),
    Command(
        "&Redo",
        Workspace,
        Workspace.redo,
        "Ctrl+Shift+Z; Ctrl+Y",
        "redo",
        enabled=lambda space: space.project.redoable,
    ),
)
FIND = Command("&Find…", Workspace, lambda space: space.find_bar.begin(replacing=False), Keys.Find, "magnify")
SEARCH = (
    FIND,
    Command("Find &Next", Workspace, lambda space: space.find_bar.find_next(), "F3"),
    Command("Find Pre&vious", Workspace, lambda space: space.find_bar.find_next(backwards=True), "Shift+F3"),
    # Cmd+H hides a program on macOS.
    Command(
        "R&eplace…", Workspace, lambda space: space.find_bar.begin(replacing=True), "Ctrl+H; Ctrl+Shift+H"
    ),
)
CONFIRM = Command(
    "C&onfirm and Go On",
    View,
    lambda view: view.confirm(),
    "Ctrl+Return; Ctrl+Enter",
    "check-circle-outline",
    "Confirm",
)
STATUS = (
    CONFIRM,
    Command("Reope&n", View, lambda view: view.reopen(), "Ctrl+Shift+Return; Ctrl+Shift+Enter"),
)
SWITCHES = (
    _view_switch("align", "Ctrl+Shift+A", "compare-horizontal"),
    _view_switch("modernize", "Ctrl+Shift+M", "script-text-outline"),
    _view_switch("translate", "Ctrl+Shift+T", "translate"),
)
SIZES = (
    Command("&Larger Text", Window, partial(_adjust, settings.FONT_SIZE, 1), "Ctrl++; Ctrl+="),
    Command("&Smaller Text", Window, partial(_adjust, settings.FONT_SIZE, -1), "Ctrl+-"),
    Command("M&ore Rows", Window, partial(_adjust, settings.ROWS, 1), "Ctrl+."),
    Command("&Fewer Rows", Window, partial(_adjust, settings.ROWS, -1), "Ctrl+,"),
)
PREFERENCES = (
    Command("Font and &Preferences…", Window, _edit_preferences, icon="cog-outline"),
    Command("Show My &Rules Folder", Window, _show_rules_folder),
)
ATTENTION = Command(
    "Next to &Check",
    View,
    lambda view: view.go_to_attention(),
    "Ctrl+U",
    "alert-circle-outline",
    "Next to Check",
)
PAGES = (
    Command("&Next Screen", View, lambda view: view.turn_page(1), "PgDown"),
    Command("&Previous Screen", View, lambda view: view.turn_page(-1), "PgUp"),
    Command(
        "&Mark Passed Rows as Reviewed",
        AlignView,
        _toggle_reviewing,
        checked=lambda _: settings.REVIEW_WHEN_PAGING.get(),
    ),
)
PLACES = (
    ATTENTION,
    Command("Previous to C&heck", View, lambda view: view.go_to_attention(backwards=True), "Ctrl+Shift+U"),
    Command("&First Row", View, lambda view: view.jump_to(0), "Ctrl+Home"),
    Command("&Last Row", View, lambda view: view.jump_to(len(view.project) - 1), "Ctrl+End"),
    Command("&Row…", Workspace, project_commands.go_to_row, "Ctrl+G"),
)
HELP = (
    Command(
        "&Find a Command or Change Its Keys…",
        Window,
        lambda window: find_command(window, window.commands),
        "Ctrl+P",
    ),
    Command(
        "&Keys and Marks", Window, lambda window: help.show_keys(window, window.commands.layout.menus), "F1"
    ),
    Command("&About Euramis Desk", Window, help.show_about),
)

LAYOUT = Layout(
    menus={
        "&File": (BEGIN, PROJECT, LEAVE),
        "&Edit": (HISTORY, grid.CLIPBOARD, grid.SELECTION, SEARCH, STATUS),
        "&View": (SWITCHES, SIZES, PREFERENCES),
        "&Go": (PAGES, PLACES),
        "&Alignment": align.MENU,
        "&Spelling": modernize.MENU,
        "&Translation": translate.MENU,
        "Te&rms": terms.MENU,
        "&Memory": memory.MENU,
        "&Help": (HELP,),
    },
    tools=(
        SWITCHES,
        (*HISTORY, FIND),
        (*align.TOOLS, *modernize.TOOLS, *translate.TOOLS),
        (ATTENTION, CONFIRM),
        (*memory.TOOLS, EXPORT),
    ),
    context=(
        grid.CLIPBOARD,
        *align.CONTEXT,
        *modernize.CONTEXT,
        *translate.CONTEXT,
        STATUS,
        *terms.CONTEXT,
        *memory.CONTEXT,
    ),
)
