"""From page breaks in a text to the folio of each cell."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from euramis_desk.formats.runs import PAGE_BREAK
from euramis_desk.project.cells import Cell
from euramis_desk.text.tags import Tag, pieces


def with_folios(cells: Iterable[Cell], *, cut: bool) -> Iterator[Cell]:
    """Give each cell the folio on which it begins. With `cut`, a new page's first word begins a new cell."""
    folio = ""
    for cell in cells:
        text, start = "", folio
        for piece in pieces(cell.text):
            if isinstance(piece, Tag) and piece.meaning == PAGE_BREAK:
                folio = piece.code
                start = start if text.strip() else folio
                continue
            rest = str(piece)
            if cut and start != folio:
                word = "" if text[-1].isspace() else re.split(r"\s", rest, maxsplit=1)[0]
                if word != rest:
                    yield replace(cell, text=(text + word).strip(), folio=start)
                    text, start, rest = "", folio, rest[len(word) :]
            text += rest.lstrip(" ") if text.endswith(" ") else rest
        if text.strip():
            yield replace(cell, text=text.strip(), folio=start)
