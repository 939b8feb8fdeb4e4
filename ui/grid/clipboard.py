"""Cut, copy and paste: of selected text, else of the whole cell, or of a block of rows."""

import json

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from euramis_desk.monitor import Monitor
from euramis_desk.project import row_edits
from euramis_desk.project.cells import Cell
from euramis_desk.project.edit import Edit
from euramis_desk.project.project import Project
from euramis_desk.project.records import load_cell
from euramis_desk.text.tags import plain
from euramis_desk.words import tr

from ..kit.jobs import wait_for
from .view import GridView

_ROWS = "application/x-euramis-stored-rows"  # a line for each row: its cells as the project stores them
_DOCUMENT = "application/x-euramis-document"  # which they come from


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
    is_own = data.data(_DOCUMENT).toStdString() == _document_of(project)
    place, start = view.place, view.block.start
    replaced = view.block if view.has_block else range(start, start)

    def cell(record: str) -> Cell:
        """Paragraphs, folios and modernized words mean nothing in another document."""
        whole = load_cell(record)
        return whole if is_own else Cell(whole.text, breaks=whole.breaks, note=whole.note)

    def edit() -> Edit:
        rows = [tuple(map(cell, json.loads(line))) for line in lines]
        return row_edits.paste_rows(project, place, replaced, rows)

    view.model.make(edit)


def _document_of(project: Project) -> str:
    first = project.header.columns[0]
    return f"{first.role} {first.file}"


def _copy_rows(view: GridView) -> None:
    project, rows = view.project, view.chosen_rows

    def spell(_: Monitor) -> tuple[str, str]:
        table = [[project.lines(n, row, row + 1)[0] for n in range(project.width)] for row in rows]
        lines = ("\t".join(" ".join(plain(load_cell(one).text).split()) for one in row) for row in table)
        return "\n".join(lines), "\n".join(map(json.dumps, table))

    text, exact = wait_for(view, tr("Copying"), spell)
    data = QMimeData()
    data.setText(text)
    data.setData(_ROWS, exact.encode())
    data.setData(_DOCUMENT, _document_of(project).encode())
    QApplication.clipboard().setMimeData(data)
