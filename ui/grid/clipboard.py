"""Cut, copy and paste: of selected text, else of the whole cell, or of a block of rows."""

import json

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from euramis_desk.project.cells import Cell
from euramis_desk.project.edit import Edit, Place, row_splices
from euramis_desk.text.tags import plain

from .view import GridView

_ROWS = "application/x-euramis-rows"


def copy(view: GridView) -> None:
    if view.has_block:
        _copy_rows(view)
        return
    if not view.editor.selected_text:
        view.editor.selectAll()
    view.editor.copy()


def cut(view: GridView) -> None:
    copy(view)
    if view.has_block:
        view.delete_block()
    elif not view.editor.isReadOnly():
        view.editor.textCursor().removeSelectedText()


def paste(view: GridView) -> None:
    """Copied rows go in above the cursor's, or in the place of the selected ones."""
    data, project = QApplication.clipboard().mimeData(), view.project
    table = json.loads(data.data(_ROWS).toStdString()) if data and data.hasFormat(_ROWS) else []
    if not table or len(table[0]) != project.width or not view.takes_rows:
        view.editor.paste()
        return
    numbered = enumerate(table, project.overview.unused_link)
    rows = [tuple(Cell(text, link=link) for text in texts) for link, texts in numbered]
    start, replaced = view.block.start, len(view.block) if view.has_block else 0
    splices = row_splices(project.width, start, replaced, rows)
    view.model.apply(Edit("paste rows", splices, before=view.place, after=Place(start, view.place.column)))


def _copy_rows(view: GridView) -> None:
    table = [[cell.text for cell in view.project.row(row)] for row in view.chosen_rows]
    data = QMimeData()
    data.setText("\n".join("\t".join(" ".join(plain(text).split()) for text in texts) for texts in table))
    data.setData(_ROWS, json.dumps(table).encode())
    QApplication.clipboard().setMimeData(data)
