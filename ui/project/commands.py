"""The commands that every view of a project has."""

from functools import partial

from PySide6.QtGui import QKeySequence

from euramis_desk.formats.registry import FORMATS, write_table
from euramis_desk.project.file import SUFFIX
from euramis_desk.project.handover import hand_over
from euramis_desk.words import tr

from ..align.view import AlignView
from ..kit import files, settings
from ..kit.actions import Command
from ..kit.jobs import wait_for
from ..kit.messages import tell
from ..modernize.exporting import export_edition
from ..modernize.view import ModernizeView
from ..start.job_dialog import PROJECTS
from .dialogs import AddTranslationDialog, AttributesDialog, RowDialog
from .exporting import export_project
from .history import HistoryDialog
from .view import View
from .workspace import Workspace

Keys = QKeySequence.StandardKey


def save_as(space: Workspace) -> None:
    if chosen := files.choose_target(space, tr("Save As"), files.unused(space.project.path), PROJECTS):
        space.model.save_as(chosen[0])
        space.changed.emit()
        tell(space, tr("Your work now goes to {path}.", path=chosen[0]))


def _confirm_saved(space: Workspace) -> None:
    """For the habit of Ctrl+S."""
    if space.model.save():
        tell(space, tr("Every edit is saved at once, in {path}.", path=space.project.path))
    else:
        save_as(space)


def _show_history(space: Workspace) -> None:
    dialog = HistoryDialog(space, space.project)
    if dialog.ask():
        space.project_chosen.emit(dialog.restored)


def _hand_over(space: Workspace) -> None:
    path = space.project.path
    proposal = files.unused(path.with_stem(tr("{name} (without history)", name=path.stem)))
    if chosen := files.choose_target(space, tr("Save a Copy without History"), proposal, PROJECTS):
        wait_for(space, tr("Saving"), lambda _: hand_over(space.project, chosen[0]), cancellable=False)
        tell(space, tr("{name} holds the project as it is now, and nothing earlier.", name=chosen[0].name))


def _export(space: Workspace) -> None:
    if isinstance(space.view, ModernizeView):
        export_edition(space.view)
        return
    project = space.project
    export_project(
        space.view,
        tr("Export"),
        [form for form in FORMATS if form.writable and SUFFIX not in form.suffixes],
        lambda path, name, job: write_table(path, project.header, project.rows(), format=name, monitor=job),
    )


def _show_view(name: str, space: Workspace) -> None:
    """A modernized text gets its third column here."""
    if space.offers(name) or AddTranslationDialog(space).ask():
        space.show_view(name)


def _view_switch(name: str, title: str, keys: str, icon: str) -> Command[Workspace]:
    return Command(
        f"project.{name}_view",
        title,
        Workspace,
        partial(_show_view, name),
        keys,
        icon,
        tool=title.replace("&", ""),
        enabled=lambda space: name == "translate" or space.offers(name),
        checked=lambda space: space.view_name == name,
    )


EXPORT = Command(
    "project.export", tr("&Export…"), Workspace, _export, "Ctrl+E", "export-variant", tr("Export")
)
FILE = (
    Command(
        "project.attributes",
        tr("&Document Attributes…"),
        Workspace,
        lambda space: AttributesDialog(space).ask(),
        "Alt+Return",
    ),
    Command("project.save", tr("Save"), Workspace, _confirm_saved, Keys.Save, in_menu=False),
    Command("project.save_as", tr("&Save As…"), Workspace, save_as, "Ctrl+Shift+S"),
    Command("project.history", tr("&History…"), Workspace, _show_history, icon="history"),
    Command("project.hand_over", tr("Save a Copy &without History…"), Workspace, _hand_over),
    EXPORT,
)
HISTORY = (
    Command(
        "project.undo",
        tr("&Undo"),
        Workspace,
        Workspace.undo,
        Keys.Undo,
        "undo",
        enabled=lambda space: space.project.undoable,
    ),
    Command(
        "project.redo",
        tr("&Redo"),
        Workspace,
        Workspace.redo,
        "Ctrl+Shift+Z; Ctrl+Y",
        "redo",
        enabled=lambda space: space.project.redoable,
    ),
)
FIND = Command(
    "project.find",
    tr("&Find…"),
    Workspace,
    lambda space: space.find_bar.begin(replacing=False),
    Keys.Find,
    "magnify",
)
SEARCH = (
    FIND,
    Command("project.find_next", tr("Find &Next"), Workspace, lambda space: space.find_bar.find_next(), "F3"),
    Command(
        "project.find_previous",
        tr("Find Pre&vious"),
        Workspace,
        lambda space: space.find_bar.find_next(backwards=True),
        "Shift+F3",
    ),
    # Cmd+H hides a program on macOS.
    Command(
        "project.replace",
        tr("R&eplace…"),
        Workspace,
        lambda space: space.find_bar.begin(replacing=True),
        "Ctrl+H; Ctrl+Shift+H",
    ),
)
CONFIRM = Command(
    "project.confirm",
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
        "project.reopen",
        tr("Reopen"),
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
PAGES = (
    Command("project.next_screen", tr("&Next Screen"), View, lambda view: view.turn_page(1), "PgDown"),
    Command("project.previous_screen", tr("&Previous Screen"), View, lambda view: view.turn_page(-1), "PgUp"),
    Command(
        "project.review_when_paging",
        tr("&Mark Passed Rows as Reviewed"),
        AlignView,
        lambda _: settings.REVIEW_WHEN_PAGING.set(not settings.REVIEW_WHEN_PAGING.get()),
        checked=lambda _: settings.REVIEW_WHEN_PAGING.get(),
    ),
)
ATTENTION = Command(
    "project.next_to_check",
    tr("Next to &Check"),
    View,
    lambda view: view.go_to_attention(),
    "Ctrl+U",
    "alert-circle-outline",
    tr("Next to Check"),
)
PLACES = (
    ATTENTION,
    Command(
        "project.previous_to_check",
        tr("Previous to C&heck"),
        View,
        lambda view: view.go_to_attention(backwards=True),
        "Ctrl+Shift+U",
    ),
    Command("project.first_row", tr("&First Row"), View, lambda view: view.jump_to(0), "Ctrl+Home"),
    Command(
        "project.last_row",
        tr("&Last Row"),
        View,
        lambda view: view.jump_to(len(view.project) - 1),
        "Ctrl+End",
    ),
    Command("project.go_to_row", tr("&Row…"), Workspace, lambda space: RowDialog(space).ask(), "Ctrl+G"),
)
