"""Correcting or deleting a wrong unit where it is found."""

from PySide6.QtCore import Qt

from euramis_desk.memory.lookup import Match
from euramis_desk.text.tags import labelled

from .. import theme
from ..grid.cell_editor import text_editor
from ..jobs import wait_for
from ..messages import agree
from ..view import View
from ..widgets import Dialog, label


def edit(view: View, match: Match) -> None:
    dialog = Dialog(view, f"Edit a Unit of {match.memory.name}", "Save")
    source = label(labelled(match.source), wrap=True)
    editor = text_editor(dialog, "Translation", match.stored_target)
    source.setFont(theme.text_font())
    source.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    dialog.fill(source, editor)
    dialog.resize(560, 260)
    editor.setFocus()
    if dialog.ask() and (text := editor.text) != match.stored_target:
        wait_for(view, "Saving", lambda _: match.memory.set_text(match.unit_id, match.target_language, text))
        view.shelf.changed.emit()


def delete(view: View, match: Match) -> None:
    pair = f"{labelled(match.source)}\n{labelled(match.stored_target)}"
    if agree(view, f"Delete this unit from {match.memory.name}?\n\n{pair}", "Delete"):
        wait_for(view, "Deleting", lambda _: match.memory.delete(match.unit_id))
        view.shelf.changed.emit()
