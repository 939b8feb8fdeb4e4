"""The commands of the Memory menu."""

from euramis_desk.memory.server.address import is_url
from euramis_desk.words import tr

from ..kit import settings
from ..kit.actions import Command
from ..kit.jobs import wait_for
from ..kit.messages import reported
from ..kit.widgets import Dialog, label
from ..manager.opening import open_manager
from ..project.panes import Panes
from ..project.view import View
from ..window import Window
from . import extracts
from .chooser import MemoryChooser
from .importing import ProjectImportDialog, choose_imports
from .options import OptionsDialog
from .ranking import RankingDialog
from .saving import SaveToMemoryDialog


class _MemoriesDialog(Dialog):
    def __init__(self, view: View) -> None:
        super().__init__(view, tr("Memories of This Project"), tr("OK"))
        self._shelf, self.memories = view.shelf, MemoryChooser(view.shelf.locations)
        note = tr("All of these are searched. The first also stores the translations that you confirm.")
        self.fill(label(note, wrap=True), self.memories)
        self.resize(640, 340)

    def accept(self) -> None:
        with reported(self):
            self._shelf.use(self.memories.chosen())
            settings.MEMORIES.set(self.memories.chosen())
            super().accept()


def _import(view: View) -> None:
    if paths := choose_imports(view):
        ProjectImportDialog(view, paths).ask()
        view.shelf.changed.emit()


def _show_status(view: View) -> None:
    """Nothing may have been looked up yet, and so no memory opened."""
    shelf, locations = view.shelf, list(filter(is_url, view.shelf.locations))
    wait_for(
        view, tr("Connecting"), lambda monitor: [shelf.memory(location, monitor) for location in locations]
    )
    shelf.indicator.show_details()


CONCORDANCE = Command(
    "memory.search_concordance",
    tr("Conco&rdance"),
    Panes,
    Panes.show_concordance,
    "Ctrl+K",
    "text-search",
    tr("Concordance"),
)
SAVE = Command(
    "memory.save_rows",
    tr("&Save to a Memory…"),
    View,
    lambda view: SaveToMemoryDialog(view).ask(),
    "Ctrl+Shift+E",
    "database-plus-outline",
    tr("To Memory"),
)
USE = (CONCORDANCE,)
LOOK_UP = (
    Command(
        "memory.choose_memories",
        tr("Choose &Memories…"),
        View,
        lambda view: _MemoriesDialog(view).ask(),
        icon="database-outline",
    ),
    Command(
        "memory.edit_options",
        tr("&Look-up Options…"),
        View,
        lambda view: OptionsDialog(view).ask(),
        icon="tune-variant",
    ),
    Command(
        "memory.rank_documents",
        tr("Ran&k Reference Documents…"),
        View,
        lambda view: RankingDialog(view).ask(),
        enabled=lambda view: len(view.shelf.pair()) > 1,
    ),
)
KEEP = (
    Command("memory.import_files", tr("&Import a Bilingual File…"), View, _import),
    SAVE,
    Command(
        "memory.write_back",
        tr("&Write Back to the Memory"),
        View,
        extracts.write_back,
        enabled=extracts.origin_of,
    ),
)
MANAGE = (
    Command(
        "memory.open_manager",
        tr("Ma&nage Memories…"),
        Window,
        open_manager,
        "Ctrl+Shift+O",
        "database-cog-outline",
    ),
    Command(
        "memory.show_status",
        tr("S&hared Memory Status…"),
        View,
        _show_status,
        icon="lan-connect",
        enabled=lambda view: any(map(is_url, view.shelf.locations)),
    ),
)

MENU = (USE, LOOK_UP, KEEP, MANAGE)
TOOLS = (SAVE,)
CONTEXT = (USE,)
