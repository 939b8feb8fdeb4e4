"""Every command, in the order of the menus."""

from functools import partial

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices, QKeySequence

from euramis_desk.atomic import make_folder
from euramis_desk.folders import user_rules_folder
from euramis_desk.words import tr

from . import files, help, project_commands, settings
from .actions import Command, Layout
from .align import commands as align
from .align.batch import BatchDialog
from .align.view import AlignView
from .command_list import find_command
from .grid import commands as grid
from .memory import commands as memory
from .modernize import commands as modernize
from .preferences import PreferencesDialog
from .start import opening
from .terms import commands as terms
from .translate import commands as translate
from .view import View
from .window import Window
from .workspace import Workspace

Keys = QKeySequence.StandardKey


def _view_switch(name: str, title: str, keys: str, icon: str) -> Command[Workspace]:
    adds_its_column = name == "translate"
    return Command(
        f"window.{name}_view",
        title,
        Workspace,
        project_commands.show_translate_view if adds_its_column else lambda space: space.show_view(name),
        keys,
        icon,
        tool=title.replace("&", ""),
        enabled=lambda space: adds_its_column or space.offers(name),
        checked=lambda space: space.view_name == name,
    )


def _adjust(setting: settings.Number, step: int, window: Window) -> None:
    setting.set(setting.get() + step)
    window.restyle()


def _choose_files(window: Window) -> None:
    if paths := files.choose_files(window, tr("Open"), opening.KINDS):
        window.open_files(paths)


def _edit_preferences(window: Window) -> None:
    if PreferencesDialog(window).ask():
        window.restyle()


def _toggle_reviewing(_: AlignView) -> None:
    settings.REVIEW_WHEN_PAGING.set(not settings.REVIEW_WHEN_PAGING.get())


def _show_rules_folder(_: Window) -> None:
    make_folder(user_rules_folder())
    QDesktopServices.openUrl(QUrl.fromLocalFile(user_rules_folder()))


BEGIN = (
    Command(
        "window.align_documents",
        tr("&Align Documents…"),
        Window,
        lambda window: window.begin("align"),
        "Ctrl+N",
    ),
    Command("window.align_folders", tr("Align &Folders…"), Window, lambda window: BatchDialog(window).ask()),
    Command(
        "window.modernize_text", tr("&Modernize a Text…"), Window, lambda window: window.begin("modernize")
    ),
    Command(
        "window.translate_document",
        tr("&Translate a Document…"),
        Window,
        lambda window: window.begin("translate"),
    ),
    Command("window.open", tr("&Open…"), Window, _choose_files, Keys.Open, "folder-open-outline"),
)
ATTRIBUTES = Command(
    "window.document_attributes",
    tr("&Document Attributes…"),
    Workspace,
    lambda space: project_commands.AttributesDialog(space).ask(),
    "Alt+Return",
)
EXPORT = Command(
    "window.export",
    tr("&Export…"),
    Workspace,
    project_commands.export,
    "Ctrl+E",
    "export-variant",
    tr("Export"),
)
PROJECT = (
    ATTRIBUTES,
    Command("window.save", tr("Save"), Workspace, project_commands.confirm_saved, Keys.Save, in_menu=False),
    Command("window.save_as", tr("&Save As…"), Workspace, project_commands.save_as, "Ctrl+Shift+S"),
    EXPORT,
)
LEAVE = (
    Command(
        "window.close_project",
        tr("&Close Project"),
        Window,
        Window.close_project,
        "Ctrl+W",
        enabled=lambda window: window.workspace,
    ),
    Command("window.quit", tr("&Quit"), Window, Window.close, "Ctrl+Q"),
)
HISTORY = (
    Command(
        "window.undo",
        tr("&Undo"),
        Workspace,
        Workspace.undo,
        Keys.Undo,
        "undo",
        enabled=lambda space: space.project.undoable,
    ),
    Command(
        "window.redo",
        tr("&Redo"),
        Workspace,
        Workspace.redo,
        "Ctrl+Shift+Z; Ctrl+Y",
        "redo",
        enabled=lambda space: space.project.redoable,
    ),
)
FIND = Command(
    "window.find",
    tr("&Find…"),
    Workspace,
    lambda space: space.find_bar.begin(replacing=False),
    Keys.Find,
    "magnify",
)
SEARCH = (
    FIND,
    Command("window.find_next", tr("Find &Next"), Workspace, lambda space: space.find_bar.find_next(), "F3"),
    Command(
        "window.find_previous",
        tr("Find Pre&vious"),
        Workspace,
        lambda space: space.find_bar.find_next(backwards=True),
        "Shift+F3",
    ),
    # Cmd+H hides a program on macOS.
    Command(
        "window.replace",
        tr("R&eplace…"),
        Workspace,
        lambda space: space.find_bar.begin(replacing=True),
        "Ctrl+H; Ctrl+Shift+H",
    ),
)
CONFIRM = Command(
    "window.confirm",
    tr("C&onfirm and Go On"),
    View,
    lambda view: view.confirm(),
    "Ctrl+Return; Ctrl+Enter",
    "check-circle-outline",
    tr("Confirm"),
)
STATUS = (
    CONFIRM,
    Command(
        "window.reopen",
        tr("Reope&n"),
        View,
        lambda view: view.reopen(),
        "Ctrl+Shift+Return; Ctrl+Shift+Enter",
    ),
)
SWITCHES = (
    _view_switch("align", tr("&Align"), "Ctrl+Shift+A", "compare-horizontal"),
    _view_switch("modernize", tr("&Modernize"), "Ctrl+Shift+M", "script-text-outline"),
    _view_switch("translate", tr("&Translate"), "Ctrl+Shift+T", "translate"),
)
SIZES = (
    Command(
        "window.larger_text",
        tr("&Larger Text"),
        Window,
        partial(_adjust, settings.FONT_SIZE, 1),
        "Ctrl++; Ctrl+=",
    ),
    Command(
        "window.smaller_text", tr("&Smaller Text"), Window, partial(_adjust, settings.FONT_SIZE, -1), "Ctrl+-"
    ),
    Command("window.more_rows", tr("M&ore Rows"), Window, partial(_adjust, settings.ROWS, 1), "Ctrl+."),
    Command("window.fewer_rows", tr("&Fewer Rows"), Window, partial(_adjust, settings.ROWS, -1), "Ctrl+,"),
)
PREFERENCES = (
    Command(
        "window.preferences", tr("Font and &Preferences…"), Window, _edit_preferences, icon="cog-outline"
    ),
    Command("window.show_rules_folder", tr("Show My &Rules Folder"), Window, _show_rules_folder),
)
ATTENTION = Command(
    "window.next_to_check",
    tr("Next to &Check"),
    View,
    lambda view: view.go_to_attention(),
    "Ctrl+U",
    "alert-circle-outline",
    tr("Next to Check"),
)
PAGES = (
    Command("window.next_screen", tr("&Next Screen"), View, lambda view: view.turn_page(1), "PgDown"),
    Command("window.previous_screen", tr("&Previous Screen"), View, lambda view: view.turn_page(-1), "PgUp"),
    Command(
        "window.mark_passed_rows",
        tr("&Mark Passed Rows as Reviewed"),
        AlignView,
        _toggle_reviewing,
        checked=lambda _: settings.REVIEW_WHEN_PAGING.get(),
    ),
)
PLACES = (
    ATTENTION,
    Command(
        "window.previous_to_check",
        tr("Previous to C&heck"),
        View,
        lambda view: view.go_to_attention(backwards=True),
        "Ctrl+Shift+U",
    ),
    Command("window.first_row", tr("&First Row"), View, lambda view: view.jump_to(0), "Ctrl+Home"),
    Command(
        "window.last_row", tr("&Last Row"), View, lambda view: view.jump_to(len(view.project) - 1), "Ctrl+End"
    ),
    Command("window.go_to_row", tr("&Row…"), Workspace, project_commands.go_to_row, "Ctrl+G"),
)
HELP = (
    Command(
        "window.commands",
        tr("&Find a Command or Change Its Keys…"),
        Window,
        lambda window: find_command(window, window.commands),
        "Ctrl+P",
    ),
    Command(
        "window.help",
        tr("&Keys and Marks"),
        Window,
        lambda window: help.show_keys(window, window.commands.layout.menus),
        "F1",
    ),
    Command("window.about", tr("&About Euramis Desk"), Window, help.show_about),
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
