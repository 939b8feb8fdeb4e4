"""The commands of the Memory menu."""

from pathlib import Path

from euramis_desk.formats.registry import read_units
from euramis_desk.monitor import Monitor

from .. import files, settings
from ..actions import Command
from ..jobs import wait_for
from ..messages import tell
from ..view import View
from ..widgets import Dialog
from .chooser import BITEXTS, MemoryChooser
from .panes import Panes
from .saving import SaveToMemoryDialog


def _choose(view: View) -> None:
    chooser, dialog = MemoryChooser(view.shelf.locations), Dialog(view, "Memories of This Project", "OK")
    dialog.fill(chooser)
    dialog.resize(600, 280)
    if dialog.ask():
        view.shelf.use(chooser.chosen())
        settings.MEMORIES.set(chooser.chosen())


def _import(view: View) -> None:
    location, languages = view.shelf.locations[0], view.project.header.languages[view.shelf.source_column :]
    for path in files.choose_files(view, f"Import into {Path(location).stem}", {"Bilingual files": BITEXTS}):

        def work(monitor: Monitor, path: Path = path) -> str:
            units = read_units(path, languages, monitor=monitor)
            return str(view.shelf.memory(location, monitor).add(units, origin=path.name, monitor=monitor))

        tell(view, f"{path.name}: {wait_for(view, f'Importing {path.name}', work)}.")
        view.shelf.changed.emit()


CONCORDANCE = Command("&Concordance", Panes, Panes.show_concordance, "Ctrl+K", "text-search", "Concordance")
SAVE = Command(
    "&Save to a Memory…",
    View,
    lambda view: SaveToMemoryDialog(view).ask(),
    "Ctrl+Shift+E",
    "database-plus-outline",
    "To Memory",
)
USE = (CONCORDANCE,)
KEEP = (
    Command("Choose &Memories…", View, _choose, icon="database-outline"),
    Command("&Import a Bilingual File…", View, _import),
    SAVE,
)

MENU = (USE, KEEP)
TOOLS = (SAVE,)
CONTEXT = (USE,)
