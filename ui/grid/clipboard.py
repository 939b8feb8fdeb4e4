"""Cut, copy and paste: of selected text, else of the whole cell, or of a block of rows."""

import json

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.project.edit import EVERY_COLUMN, Edit, Place, row_splices
from euramis_desk.text.tags import plain
from euramis_desk.words import tr

from ..kit.jobs import wait_for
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
    lines = data.data(_ROWS).toStdString().splitlines() if data else []
    if not lines or len(json.loads(lines[0])) != project.width or not view.takes_rows:
        view.editor.paste()
        return
    before, start, replaced = view.place, view.block.start, len(view.block) if view.has_block else 0

    def edit() -> Edit:
        numbered = enumerate(lines, project.overview.unused_link)
        rows = [tuple(Cell(text, link=link) for text in json.loads(line)) for link, line in numbered]
        splices = row_splices(project.width, start, replaced, rows)
        after = Place(start, before.column)
        return Edit(tr("pasting rows"), splices, before=before, after=after, rewrites=EVERY_COLUMN)

    view.model.make(edit)


def _copy_rows(view: GridView) -> None:
    project, rows = view.project, view.chosen_rows

    def spell(_: Monitor) -> tuple[str, str]:
        table = [[cell.text for cell in project.row(row)] for row in rows]
        lines = ("\t".join(" ".join(plain(text).split()) for text in texts) for texts in table)
        return "\n".join(lines), "\n".join(map(json.dumps, table))

    text, exact = wait_for(view, tr("Copying"), spell)
    data = QMimeData()
    data.setText(text)
    data.setData(_ROWS, exact.encode())
    QApplication.clipboard().setMimeData(data)
