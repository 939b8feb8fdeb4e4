"""The commands of both views that show a grid."""

from functools import partial

from PySide6.QtGui import QKeySequence

from euramis_desk.words import tr

from ..kit.actions import Command
from . import clipboard
from .view import GridView

Keys = QKeySequence.StandardKey


def _select_screen(step: int, view: GridView) -> None:
    view.move_by(step * view.slots, extend=True)


def _select_to_end(step: int, view: GridView) -> None:
    view.move_by(step * len(view.project), extend=True)


CLIPBOARD = (
    Command("grid.cut", tr("Cu&t"), GridView, clipboard.cut, Keys.Cut, "content-cut"),
    Command("grid.copy", tr("&Copy"), GridView, clipboard.copy, Keys.Copy, "content-copy"),
    Command("grid.paste", tr("&Paste"), GridView, clipboard.paste, Keys.Paste, "content-paste"),
)
SELECTION = (
    Command(
        "grid.select_row",
        tr("Select Ro&w"),
        GridView,
        lambda view: view.move_by(0, extend=True),
        "Ctrl+Shift+Space",
    ),
    Command(
        "grid.select_screen_down",
        tr("Select a Screen Down"),
        GridView,
        partial(_select_screen, 1),
        "Shift+PgDown",
        in_menu=False,
    ),
    Command(
        "grid.select_screen_up",
        tr("Select a Screen Up"),
        GridView,
        partial(_select_screen, -1),
        "Shift+PgUp",
        in_menu=False,
    ),
    Command(
        "grid.select_to_first",
        tr("Select to the First Row"),
        GridView,
        partial(_select_to_end, -1),
        "Ctrl+Shift+Home",
    ),
    Command(
        "grid.select_to_last",
        tr("Select to the Last Row"),
        GridView,
        partial(_select_to_end, 1),
        "Ctrl+Shift+End",
    ),
)
