"""The commands that need no project."""

from functools import partial

from PySide6.QtGui import QAction, QKeySequence

from euramis_desk import launcher
from euramis_desk.folders import user_rules_folder
from euramis_desk.words import tr

from .help.about import show_about
from .help.command_list import find_command
from .kit import files, settings
from .kit.actions import Command
from .kit.jobs import wait_for
from .kit.messages import agree, tell
from .preferences import PreferencesDialog
from .window import Window

Roles = QAction.MenuRole


def _align_folders(window: Window) -> None:
    from .align.batch import BatchDialog

    if result := BatchDialog(window).result_to_open():
        window.open_files([result])


def _adjust(setting: settings.Number, step: int, window: Window) -> None:
    setting.set(setting.get() + step)
    window.restyle()


def _edit_preferences(window: Window) -> None:
    if PreferencesDialog(window).ask():
        window.restyle()


def _show_rules_folder(_: Window) -> None:
    files.show_folder(user_rules_folder())


def _add_launcher(window: Window) -> None:
    question = tr("Put Euramis Desk among this computer's programs, and let it open projects and memories?")
    if agree(window, question, tr("Add")):
        path = wait_for(window, tr("Adding the launcher"), launcher.add_launcher)
        tell(window, tr("The launcher is {path}.", path=path))


def _show_help(window: Window, page: str = "") -> None:
    """Without a `page`, the one for the view in front."""
    from .help.window import show_help  # slow to import

    show_help(
        window,
        window.commands.layout.menus,
        page or (window.workspace.view_name if window.workspace else "window"),
    )


BEGIN = (
    Command("window.align", tr("&Align Documents…"), Window, partial(Window.begin, job="align"), "Ctrl+N"),
    Command("window.align_folders", tr("Align &Folders…"), Window, _align_folders),
    Command("window.modernize", tr("&Modernize a Text…"), Window, partial(Window.begin, job="modernize")),
    Command("window.translate", tr("&Translate a Document…"), Window, partial(Window.begin, job="translate")),
    Command(
        "window.open",
        tr("&Open…"),
        Window,
        Window.choose_files,
        QKeySequence.StandardKey.Open,
        "folder-open-outline",
    ),
)
LEAVE = (
    Command(
        "window.close",
        tr("&Close Project"),
        Window,
        Window.close_project,
        "Ctrl+W",
        enabled=lambda window: window.workspace,
    ),
    Command("window.quit", tr("&Quit"), Window, Window.close, "Ctrl+Q", role=Roles.QuitRole),
)
SIZES = (
    Command(
        "window.larger", tr("&Larger Text"), Window, partial(_adjust, settings.FONT_SIZE, 1), "Ctrl++; Ctrl+="
    ),
    Command(
        "window.smaller", tr("&Smaller Text"), Window, partial(_adjust, settings.FONT_SIZE, -1), "Ctrl+-"
    ),
    Command("window.more_rows", tr("M&ore Rows"), Window, partial(_adjust, settings.ROWS, 1), "Ctrl+."),
    Command("window.fewer_rows", tr("&Fewer Rows"), Window, partial(_adjust, settings.ROWS, -1), "Ctrl+,"),
)
PREFERENCES = (
    Command(
        "window.preferences",
        tr("&Preferences…"),
        Window,
        _edit_preferences,
        icon="cog-outline",
        role=Roles.PreferencesRole,
    ),
    Command("window.rules", tr("Show My &Rules Folder"), Window, _show_rules_folder),
)
HELP = (
    Command("window.help", tr("&Manual"), Window, _show_help, "F1", "help-circle-outline"),
    Command("window.keys", tr("&Keys and Marks"), Window, partial(_show_help, page="keys"), "Shift+F1"),
    Command(
        "window.commands",
        tr("&Find a Command or Change Its Keys…"),
        Window,
        lambda window: find_command(window, window.commands),
        "Ctrl+P",
    ),
)
ABOUT = (
    Command("window.launcher", tr("Add a &Launcher…"), Window, _add_launcher),
    Command("window.about", tr("&About Euramis Desk"), Window, show_about, role=Roles.AboutRole),
)
