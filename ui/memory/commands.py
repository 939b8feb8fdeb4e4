"""The commands of the Memory menu."""

from functools import partial

from euramis_desk.memory.server.address import is_url
from euramis_desk.words import tr

from .. import settings
from ..actions import Command
from ..jobs import wait_for
from ..manager.opening import open_manager
from ..messages import reported
from ..panes import Panes
from ..view import View
from ..widgets import Dialog
from ..window import Window
from . import extracts
from .chooser import MemoryChooser
from .importing import ImportDialog, choose_imports
from .locations import name_of
from .options import OptionsDialog
from .ranking import RankingDialog
from .saving import SaveToMemoryDialog


class _MemoriesDialog(Dialog):
    def __init__(self, view: View) -> None:
        super().__init__(view, "Memories of This Project", "OK")
        self._shelf, self.memories = view.shelf, MemoryChooser(view.shelf.locations)
        self.fill(self.memories)
        self.resize(600, 320)

    def accept(self) -> None:
        with reported(self):
            self._shelf.use(self.memories.chosen())
            settings.MEMORIES.set(self.memories.chosen())
            super().accept()


def _import(view: View) -> None:
    shelf, location = view.shelf, view.shelf.locations[0]
    if paths := choose_imports(view, name_of(location)):
        memory = partial(shelf.memory, location)
        ImportDialog(view, paths, name_of(location), memory, shelf.pair(view.place.column)).ask()
        shelf.changed.emit()


def _show_status(view: View) -> None:
    """Nothing may have been looked up yet, and so no memory opened."""
    shelf, locations = view.shelf, list(filter(is_url, view.shelf.locations))
    wait_for(view, "Connecting", lambda monitor: [shelf.memory(location, monitor) for location in locations])
    shelf.indicator.show_details()


CONCORDANCE = Command(
    "memory.concordance",
    tr("&Concordance"),
    Panes,
    Panes.show_concordance,
    "Ctrl+K",
    "text-search",
    tr("Concordance"),
)
SAVE = Command(
    "memory.save_memory",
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
        "memory.look_up_options",
        tr("&Look-up Options…"),
        View,
        lambda view: OptionsDialog(view).ask(),
        icon="tune-variant",
    ),
    Command(
        "memory.rank_reference_documents",
        tr("&Rank Reference Documents…"),
        View,
        lambda view: RankingDialog(view).ask(),
        enabled=lambda view: len(view.shelf.pair()) > 1,
    ),
)
KEEP = (
    Command("memory.import_bilingual_file", tr("&Import a Bilingual File…"), View, _import),
    SAVE,
    Command(
        "memory.write_back_memory",
        tr("&Write Back to the Memory"),
        View,
        extracts.write_back,
        enabled=extracts.origin_of,
    ),
)
MANAGE = (
    Command(
        "memory.manage_memories",
        tr("Ma&nage Memories…"),
        Window,
        open_manager,
        "Ctrl+Shift+O",
        "database-cog-outline",
    ),
    Command(
        "memory.shared_memory_status",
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
