"""The commands of the Modernize view."""

from functools import partial

from euramis_desk.modernize.corrections import remodernize
from euramis_desk.project import row_edits

from ..actions import Command
from ..jobs import wait_for
from ..messages import tell
from ..widgets import counted
from .view import ModernizeView


def _split_row(view: ModernizeView) -> None:
    if (spot := view.spot) and spot.number and spot.old:
        offsets = {view.old_column: spot.word.old_start, view.modern_column: spot.word.start}
        view.model.apply(row_edits.split_row(view.project, view.place, offsets))
    else:
        tell(view, "Put the cursor on the word with which the new row is to begin.")


def _merge_rows(view: ModernizeView) -> None:
    view.model.apply(
        row_edits.merge_rows(view.project, view.place, range(view.place.row, view.place.row + 2))
    )


def _modernize_again(view: ModernizeView) -> None:
    project = view.project
    job = view.engine.job(
        lambda modernizer, monitor: remodernize(project, modernizer, 0, len(project), monitor=monitor),
        reload=True,
    )
    edit = wait_for(view, "Modernizing", job)
    view.model.apply(edit)
    changed = sum(len(splice.cells) for splice in edit.splices)
    tell(view, f"{counted(changed, 'row')} changed. Your corrections are kept.")


WORDS = (
    Command(
        "&Correct the Word…", ModernizeView, ModernizeView.offer_choices, "F2", "pencil-outline", "Correct"
    ),
    *(
        Command(
            f"Take Alternative {key}",
            ModernizeView,
            partial(ModernizeView.take, number=key - 1),
            f"Ctrl+{key}",
            in_menu=False,
        )
        for key in range(1, 10)
    ),
)
ROWS = (
    Command("&Split the Row Before This Word", ModernizeView, _split_row, "Ctrl+L"),
    Command("&Merge with the Row Below", ModernizeView, _merge_rows, "Ctrl+J"),
    Command("Modernize &Again", ModernizeView, _modernize_again, "F5", "refresh"),
)

MENU = (WORDS, ROWS)
TOOLS = WORDS[:1]
CONTEXT = (WORDS, ROWS)
