"""What the three views have in common."""

from typing import NamedTuple

from PySide6.QtCore import QPoint, Signal
from PySide6.QtWidgets import QWidget

from euramis_desk.project.cells import Column, Role
from euramis_desk.project.edit import Edit, Place
from euramis_desk.text import languages
from euramis_desk.words import tr

from ..memory.shelf import Shelf
from .model import ProjectModel


class Progress(NamedTuple):
    done: int
    total: int
    text: str


class View(QWidget):
    """One way to edit the project's table. Only the view in front follows edits; `enter` catches up."""

    changed = Signal()  # the progress, or which commands are possible
    menu_requested = Signal(QPoint)

    def __init__(self, model: ProjectModel, shelf: Shelf) -> None:
        super().__init__()
        self.model, self.shelf = model, shelf
        self.project = model.project

    def enter(self, place: Place) -> None:
        """Show the table as it is now, with the cursor at `place` or near it."""
        raise NotImplementedError

    def follow(self, edit: Edit) -> None:
        """Show an edit, and put the cursor where it says."""
        raise NotImplementedError

    def leave(self) -> None:
        """Drop what rests on the table as it is, since another view is about to edit it."""

    def finish(self) -> None:
        """Stop background work, because the project closes."""

    def restyle(self) -> None:
        """Follow a change of the preferences."""
        raise NotImplementedError

    @property
    def place(self) -> Place:
        raise NotImplementedError

    @property
    def progress(self) -> Progress:
        raise NotImplementedError

    @property
    def columns(self) -> list[int]:
        """The project's columns that are shown."""
        return list(range(self.project.width))

    def is_editable(self, column: int) -> bool:
        return True

    def take_keyboard(self) -> None:
        raise NotImplementedError

    def jump_to(self, row: int) -> None:
        raise NotImplementedError

    def selected_text(self) -> str:
        raise NotImplementedError

    def select(self, place: Place, end: int) -> None:
        """Show a stretch of a cell, without taking the keyboard from where it is."""
        raise NotImplementedError

    def turn_page(self, step: int) -> None:
        raise NotImplementedError

    def go_to_attention(self, backwards: bool = False) -> None:
        raise NotImplementedError

    def confirm(self) -> None:
        raise NotImplementedError

    def reopen(self) -> None:
        raise NotImplementedError


def column_title(column: Column) -> str:
    stages = {Role.TRANSCRIPTION: tr("Transcription"), Role.MODERNIZATION: tr("Modern spelling")}
    return stages.get(column.role) or languages.name(column.language)
