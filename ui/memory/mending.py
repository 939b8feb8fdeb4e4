"""Correcting or deleting a wrong unit where it is found."""

from PySide6.QtCore import Qt

from euramis_desk.memory.lookup import Match
from euramis_desk.text.tags import labelled
from euramis_desk.words import tr

from ..grid.cell_editor import text_editor
from ..kit import theme
from ..kit.jobs import wait_for
from ..kit.messages import agree
from ..kit.widgets import Dialog, label
from ..project.view import View


def edit(view: View, match: Match) -> None:
    dialog = Dialog(view, tr("Edit a Unit of {memory}", memory=match.memory.name), tr("Save"))
    source = label(labelled(match.source), wrap=True)
    editor = text_editor(dialog, tr("Translation"), match.stored_target)
    source.setFont(theme.text_font())
    source.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    dialog.fill(source, editor)
    dialog.resize(560, 260)
    editor.setFocus()
    if dialog.ask() and (text := editor.text) != match.stored_target:
        wait_for(
            view, tr("Saving"), lambda _: match.memory.set_text(match.unit_id, match.target_language, text)
        )
        view.shelf.changed.emit()


def delete(view: View, match: Match) -> None:
    pair = f"{labelled(match.source)}\n{labelled(match.stored_target)}"
    question = tr("Delete this unit from {memory}?", memory=match.memory.name)
    if agree(view, f"{question}\n\n{pair}", tr("Delete")):
        wait_for(view, tr("Deleting"), lambda _: match.memory.delete(match.unit_id))
        view.shelf.changed.emit()
