"""The commands of the Align view."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import groupby

from euramis_desk.monitor import Monitor
from euramis_desk.project import cell_edits, row_edits
from euramis_desk.project.cells import Role, joined
from euramis_desk.project.edit import Edit, Place
from euramis_desk.project.project import Project
from euramis_desk.text.tags import plain
from euramis_desk.translate.job import has_drafts, is_translation
from euramis_desk.words import tr

from ..kit import files
from ..kit.actions import Command
from ..kit.jobs import wait_for
from ..kit.messages import tell
from ..kit.reading import read_table_asking
from ..memory.chooser import BITEXTS
from .sentence_rules import SentenceRulesDialog
from .view import AlignView

_PREVIEWED_ROWS = 100


def _editing(
    id: str, title: str, edit: Callable[[Project, Place], Edit], keys: str, icon: str = "", tool: str = ""
) -> Command[AlignView]:
    return Command(
        id, title, AlignView, lambda view: view.model.apply(edit(view.project, view.place)), keys, icon, tool
    )


def _merge_rows(view: AlignView) -> None:
    rows = view.block if len(view.block) > 1 else range(view.place.row, view.place.row + 2)
    view.model.make(partial(row_edits.merge_rows, view.project, view.place, rows))


def _delete_rows(view: AlignView) -> None:
    view.model.apply(row_edits.delete_rows(view.project, view.place, view.block))


def _realign(view: AlignView, rows: range) -> None:
    def work(monitor: Monitor) -> Edit:
        from euramis_desk.align.realign import realign

        return realign(view.project, rows, knowledge=view.knowledge(locations, monitor), monitor=monitor)

    locations = view.shelf.locations
    edit = wait_for(view, tr("Realigning"), work)
    view.model.apply(replace(edit, before=view.place, after=Place(view.block.start, view.place.column)))
    ends = {"first": rows.start + 1, "last": rows.stop}
    if edit.splices:
        tell(view, tr("Rows {first} to {last} were realigned around the confirmed ones.", **ends))
    else:
        tell(view, tr("The aligner would change nothing in rows {first} to {last}.", **ends))


def _realign_onwards(view: AlignView) -> None:
    _realign(view, view.block if view.has_block else range(view.place.row, len(view.project)))


def _can_realign(view: AlignView) -> bool:
    """A modernization or a translation is made row by row, and would be parted from its source."""
    project = view.project
    is_modernized = project.header.column_of(Role.MODERNIZATION) is not None
    return not (is_modernized or is_translation(project.header) or has_drafts(project))


def _add_alignments(view: AlignView) -> None:
    project = view.project
    title = tr("Merge In Alignments of the Same Original")
    if paths := files.choose_files(view, title, {tr("Alignments"): BITEXTS}):
        tables = [read_table_asking(view, path, project.header.languages[:1]) for path in paths]

        def work(monitor: Monitor) -> Edit:
            from euramis_desk.align.merge import merge_tables

            header, rows = merge_tables([(project.header, project.rows()), *tables], monitor)
            tables.clear()  # later, freeing them would add to the wait for the new page
            return row_edits.replace_table(project, tr("merging alignments"), header, rows)

        view.model.apply(wait_for(view, tr("Merging"), work))


def _edit_sentence_rules(view: AlignView) -> None:
    cells = view.project.cells(view.place.column, view.top, view.top + _PREVIEWED_ROWS)
    paragraphs = groupby((cell for cell in cells if not cell.is_empty), lambda cell: cell.paragraph)
    text = "\n".join(plain(joined(list(paragraph)).text) for _, paragraph in paragraphs)
    SentenceRulesDialog(view, view.project.header.languages[view.place.column], text).ask()


ALIGNER = (
    Command(
        "align.realign",
        tr("Realign from &Here or the Selected Rows"),
        AlignView,
        _realign_onwards,
        "Ctrl+R",
        "auto-fix",
        tr("Realign"),
        _can_realign,
    ),
    Command(
        "align.realign_all",
        tr("Realig&n All"),
        AlignView,
        lambda view: _realign(view, range(len(view.project))),
        "Ctrl+Shift+R",
        enabled=_can_realign,
    ),
    Command(
        "align.add_alignments",
        tr("Merge In &Other Alignments…"),
        AlignView,
        _add_alignments,
        enabled=_can_realign,
    ),
    Command("align.edit_sentence_rules", tr("Sen&tence Rules…"), AlignView, _edit_sentence_rules),
)
CELLS = (
    _editing(
        "align.merge_cells",
        tr("&Merge with the Cell Below"),
        cell_edits.merge,
        "Ctrl+J",
        "arrow-collapse-vertical",
        tr("Merge"),
    ),
    _editing(
        "align.split_cell",
        tr("&Split at the Cursor"),
        cell_edits.split,
        "Ctrl+L",
        "arrow-split-horizontal",
        tr("Split"),
    ),
    _editing(
        "align.insert_cell",
        tr("&Insert an Empty Cell"),
        cell_edits.insert,
        "Ctrl+I",
        "table-row-plus-before",
        tr("Insert"),
    ),
    _editing(
        "align.delete_cell",
        tr("&Delete the Cell"),
        cell_edits.delete,
        "Ctrl+D",
        "table-row-remove",
        tr("Delete"),
    ),
)
MOVES = (
    _editing(
        "align.swap_up",
        tr("Swap with the Cell &Above"),
        partial(cell_edits.swap, step=-1),
        "Alt+Up",
        "arrow-up",
    ),
    _editing(
        "align.swap_down",
        tr("Swap with the Cell &Below"),
        partial(cell_edits.swap, step=1),
        "Alt+Down",
        "arrow-down",
    ),
    _editing(
        "align.move_text_up",
        tr("Move the Text Before the Cursor &Up"),
        cell_edits.move_head_up,
        "Alt+PgUp",
    ),
    _editing(
        "align.move_text_down",
        tr("Move the Text After the Cursor Do&wn"),
        cell_edits.move_tail_down,
        "Alt+PgDown",
    ),
)
ROWS = (
    Command("align.merge_rows", tr("Mer&ge Rows"), AlignView, _merge_rows, "Ctrl+Shift+J"),
    _editing("align.insert_row", tr("Insert an &Empty Row"), row_edits.insert_row, "Ctrl+Shift+I"),
    Command(
        "align.delete_rows", tr("De&lete Rows"), AlignView, _delete_rows, "Ctrl+Shift+D", "delete-outline"
    ),
)

MENU = (CELLS, MOVES, ROWS, ALIGNER)
TOOLS = (*CELLS, ALIGNER[0])
CONTEXT = (CELLS, ROWS)
