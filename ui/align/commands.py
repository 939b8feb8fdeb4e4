"""The commands of the Align view."""

from collections.abc import Callable
from functools import partial

from euramis_desk.project import cell_edits, row_edits
from euramis_desk.project.edit import Edit, Place
from euramis_desk.project.project import Project

from ..actions import Command
from .view import AlignView


def _editing(
    title: str, edit: Callable[[Project, Place], Edit], keys: str, icon: str = "", tool: str = ""
) -> Command[AlignView]:
    return Command(
        title, AlignView, lambda view: view.model.apply(edit(view.project, view.place)), keys, icon, tool
    )


def _merge_rows(view: AlignView) -> None:
    rows = view.block if len(view.block) > 1 else range(view.place.row, view.place.row + 2)
    view.model.apply(row_edits.merge_rows(view.project, view.place, rows))


def _delete_rows(view: AlignView) -> None:
    view.model.apply(row_edits.delete_rows(view.project, view.place, view.block))


CELLS = (
    _editing("&Merge with the Cell Below", cell_edits.merge, "Ctrl+J", "arrow-collapse-vertical", "Merge"),
    _editing("&Split at the Cursor", cell_edits.split, "Ctrl+L", "arrow-split-horizontal", "Split"),
    _editing("&Insert an Empty Cell", cell_edits.insert, "Ctrl+I", "table-row-plus-before", "Insert"),
    _editing("&Delete the Cell", cell_edits.delete, "Ctrl+D", "table-row-remove", "Delete"),
)
MOVES = (
    _editing("Swap with the Cell &Above", partial(cell_edits.swap, step=-1), "Alt+Up", "arrow-up"),
    _editing("Swap with the Cell &Below", partial(cell_edits.swap, step=1), "Alt+Down", "arrow-down"),
    _editing("Move the Text Before the Cursor &Up", cell_edits.move_head_up, "Alt+PgUp"),
    _editing("Move the Text After the Cursor Do&wn", cell_edits.move_tail_down, "Alt+PgDown"),
)
ROWS = (
    Command("Merge &Rows", AlignView, _merge_rows, "Ctrl+Shift+J"),
    _editing("Insert an &Empty Row", row_edits.insert_row, "Ctrl+Shift+I"),
    Command("De&lete Rows", AlignView, _delete_rows, "Ctrl+Shift+D", "delete-outline"),
)
