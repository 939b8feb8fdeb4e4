"""The manager's link to the main window."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from euramis_desk.errors import DeskError
from euramis_desk.memory.memory import Memory
from euramis_desk.project.project import Project
from euramis_desk.words import tr

from ..kit.messages import reported, warn
from ..memory.locations import is_stored, personal_memory, usual_memories
from .commands import LAYOUT
from .session import opened
from .window import Manager

if TYPE_CHECKING:
    from ..window import Window


def is_for_manager(paths: Sequence[Path]) -> bool:
    return len(paths) == 1 and is_stored(str(paths[0]))


def open_manager(window: "Window", location: str = "") -> None:
    """Show the manager, with the memory at `location` or else the one that stores translations."""
    known = window.workspace.shelf.locations if window.workspace else usual_memories()
    manager = next((one for one in window.findChildren(Manager) if not one.is_closed), None)
    if manager is None:
        manager = _connected(window, Manager(window, LAYOUT, _first(window, location, known[0]), known))
    elif location:
        manager.open(location)
    manager.show()
    manager.raise_()
    manager.activateWindow()


def _first(window: "Window", wanted: str, usual: str) -> Memory:
    """A memory that has gone missing must not bar the way to the others."""
    try:
        return opened(window, wanted or usual)
    except DeskError as error:
        if wanted or usual == personal_memory():
            raise
        warn(window, str(error))
        return opened(window, personal_memory())


def _connected(window: "Window", manager: Manager) -> Manager:
    def look_up_again() -> None:
        if window.workspace:
            window.workspace.shelf.changed.emit()

    def edit(project: Project) -> None:
        manager.close()  # it would cover the editor
        with reported(window):
            window.show_project(project)
            warn(window, tr("When the alignment is right, choose Memory ▸ Write Back to the Memory."))

    manager.changed.connect(look_up_again)
    manager.documents.extracted.connect(edit)
    return manager
