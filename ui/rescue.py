"""Rescuing a damaged project, memory or glossary as a new file, and going on with that."""

import os
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QApplication, QWidget

from euramis_desk.atomic import make_folder
from euramis_desk.folders import documents_folder
from euramis_desk.phrases.glossary import SUFFIX as GLOSSARY_SUFFIX
from euramis_desk.salvage import salvage
from euramis_desk.words import tr

from .kit import files, settings
from .kit.jobs import wait_for
from .kit.messages import Banner, inform, reported
from .manager.window import Manager
from .memory.locations import is_stored, usual_memories
from .window import Window


def rescue(asking: QWidget, path: Path) -> None:
    """`asking` is the main window or the manager."""
    with reported(asking):
        folder = path.parent if os.access(path.parent, os.W_OK) else documents_folder()
        make_folder(folder)
        target = files.unused(folder / (tr("{name} (rescued)", name=path.stem) + path.suffix))
        account = wait_for(asking, tr("Rescuing"), lambda job: salvage(path, target, job))
        place = tr(
            "The new file is “{name}”, in the folder “{folder}”.", name=target.name, folder=folder.name
        )
        inform(asking, "\n\n".join((account.summary, *account.notes, place)))
        window = asking if isinstance(asking, Window) else asking.parentWidget()
        # A dialog that is still open may depend on the project that is shown.
        if isinstance(window, Window) and not QApplication.activeModalWidget():
            for banner in window.findChildren(Banner):
                banner.dismiss_damage(path)
            _go_on(window, path, target, in_manager=isinstance(asking, Manager))


def _go_on(window: Window, damaged: Path, rescued: Path, *, in_manager: bool) -> None:
    shelf = window.workspace and window.workspace.shelf
    if rescued.suffix.lower() == GLOSSARY_SUFFIX:
        if shelf:
            shelf.terminology.use_glossary(rescued)
        return
    if is_stored(str(rescued)):
        if str(damaged) in usual_memories():
            settings.MEMORIES.set(_swapped(usual_memories(), damaged, rescued))
        if shelf and {str(damaged), str(rescued)} & set(shelf.locations):
            shelf.use(_swapped(shelf.locations, damaged, rescued))
            if not in_manager:
                return
    window.open_files([rescued])


def _swapped(locations: Sequence[str], damaged: Path, rescued: Path) -> list[str]:
    return [str(rescued) if location == str(damaged) else location for location in locations]
