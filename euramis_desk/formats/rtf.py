"""Rich Text Format documents."""

import re
from collections.abc import Iterator

from euramis_desk import limits
from euramis_desk.errors import InputError
from euramis_desk.formats.rtf_codes import Control, Parser
from euramis_desk.formats.runs import LINE_BREAK, Mark, Paragraph, Run, cells_of
from euramis_desk.formats.source import Source
from euramis_desk.formats.styles import style_name
from euramis_desk.project.cells import Cell
from euramis_desk.text.decoding import text_blocks
from euramis_desk.text.encoding import encoding_of

_PARAGRAPH_ENDS = ("par", "cell", "nestcell", "row", "sect")
_RAW_BYTE = re.compile("[\x80-\xff]")


def paragraphs(source: Source) -> Iterator[Cell]:
    return cells_of(_walk(source), source)


def _text(source: Source) -> str:
    """RTF is ASCII, but some programs write other bytes as they are, or save it all as Unicode."""
    limits.checked_size(source.path, limits.TEXT_BYTES)
    data = source.path.read_bytes().decode("latin-1")
    if re.search(r"\\bin\d", data):  # counts bytes, so they must stay as they are
        return data
    encoding = source.encoding or encoding_of(source.path, declared="cp1252")
    if source.encoding or encoding.startswith("utf"):
        return "".join(text_blocks(source.path, encoding, source.monitor))
    return _RAW_BYTE.sub(lambda found: f"\\'{ord(found[0]):x}", data)


def _walk(source: Source) -> Iterator[Paragraph]:
    """The running text, then the footnotes."""
    parser = Parser("cp1252")
    styles: dict[int, str] = {}
    unfinished = {part: Paragraph() for part in ("", "shptxt", "footnote")}
    notes: list[Paragraph] = []
    for state, event in parser.events(_text(source)):
        style = state.numbers.get("s", 0)
        if state.part == "stylesheet" and isinstance(event, str) and "cs" not in state.numbers:
            styles.setdefault(style, style_name(event.strip("; ")))
        if state.part not in unfinished or not state.is_visible:
            continue
        paragraph = unfinished[state.part]
        if state.part != "footnote" and unfinished["footnote"].runs:
            notes.append(unfinished["footnote"])
            unfinished["footnote"] = Paragraph()
        if isinstance(event, str):
            paragraph.runs.append(Run(event, state.marks))
            paragraph.style = "note" if state.part == "footnote" else styles.get(style, "")
        elif event == Control("line"):
            paragraph.runs.append(Run(Mark("\\line ", meaning=LINE_BREAK), state.marks))
        elif event.word in _PARAGRAPH_ENDS:
            unfinished[state.part] = Paragraph()
            if state.part == "footnote":
                notes.append(paragraph)
            else:
                yield paragraph
    if not parser.is_complete:
        raise InputError(source.path, "is cut off before its end")
    yield from (unfinished[""], unfinished["shptxt"], *notes, unfinished["footnote"])
