"""TEI, read as the source has it: `orig`, `abbr` and `sic`, not the editor's alternatives."""

import re
from collections.abc import Iterator

from euramis_desk.errors import InputError
from euramis_desk.formats import xmlstream
from euramis_desk.formats.runs import PAGE_BREAK, Mark, Paragraph, Run, cells_of
from euramis_desk.formats.source import Source
from euramis_desk.formats.xmlstream import Element, local
from euramis_desk.project.cells import Cell

_BLOCK = re.compile(
    r"ab|argument|byline|cell|closer|dateline|div\d?|docTitle|epigraph|figure|head|item|l|lg|line|list|opener"
    "|p|row|salute|signed|sp|speaker|table|text|titlePart|trailer|u|zone"
)
_STYLES = {"head": "heading 1", "l": "verse", "item": "list", "cell": "table"}
_LEFT_OUT = ("teiHeader", "facsimile", "standOff", "del", "fw", "figDesc", "desc", "index", "metamark")
_PREFERRED = {"choice": ("orig", "abbr", "sic", "am"), "app": ("lem", "rdg")}
_BREAKS = ("lb", "cb", "pb")
_WORD_GOES_ON = ("¬", "\xad", "⸗", "=", "-")


def paragraphs(source: Source) -> Iterator[Cell]:
    """A page break stands in the text as a tag, from which `documents` takes the folio."""
    root = xmlstream.tree(source)
    texts = [each for each in root.iter("{*}text") if not any(map(_is_within_text, each.iterancestors()))]
    texts = texts or root.findall(".//{*}sourceDoc")
    if not texts:
        raise InputError(source.path, "has no TEI <text>")
    reader = _Reader(source)
    for text in texts:
        reader.read(text, "")
    while reader.notes:
        reader.end_paragraph()
        reader.read_content(reader.notes.pop(0), "note")
    return cells_of(reader.paragraphs, source)


def _is_within_text(ancestor: Element) -> bool:
    return local(ancestor) in ("text", "teiHeader")


class _Reader:
    def __init__(self, source: Source) -> None:
        self._source = source
        self.paragraphs = [Paragraph()]
        self.notes: list[Element] = []
        self._joining = False  # within a word that a line's end has broken

    def end_paragraph(self) -> None:
        self.paragraphs.append(Paragraph())
        self._joining = False

    def read(self, element: Element, style: str) -> None:
        name = local(element)
        if name in _BREAKS:
            self._break(element)
        elif name == "note":
            self._note(element)
        elif name in _PREFERRED:
            readings = (each for wanted in _PREFERRED[name] for each in element.iterfind(f"{{*}}{wanted}"))
            for reading in [*readings, *element][:1]:
                self.read_content(reading, style)
        elif name == "subst":  # the space between its parts is only the file's layout
            for part in element:
                self.read(part, style)
        elif name in ("gap", "space"):
            self._add("[…]" if name == "gap" else " ", style)
        elif _BLOCK.fullmatch(name):
            self.end_paragraph()
            self.read_content(element, style if style == "note" else _STYLES.get(name, style))
            self.end_paragraph()
        elif name not in _LEFT_OUT:
            self.read_content(element, style)

    def read_content(self, element: Element, style: str) -> None:
        self._add(element.text, style)
        for child in element:
            self.read(child, style)
            self._add(child.tail, style)

    def _add(self, text: str | None, style: str) -> None:
        if text := (text or "").lstrip() if self._joining else text:
            self._joining = False
            self.paragraphs[-1].runs.append(Run(text.replace("\t", " ")))
            self.paragraphs[-1].style = style

    def _note(self, note: Element) -> None:
        """A note with a place on the page is the source's own. Any other is an editor's."""
        if note.get("place") and not note.get("resp") and note.get("type") != "editorial":
            self.notes.append(note)
        else:
            self._source.mended["editors' notes left out"] += 1

    def _break(self, element: Element) -> None:
        runs = self.paragraphs[-1].runs
        while runs and runs[-1].is_space:
            runs.pop()
        last = runs[-1].content.rstrip() if runs and isinstance(runs[-1].content, str) else ""
        hyphenated = last.endswith(_WORD_GOES_ON) and last[-2:-1].isalpha() and element.get("break") != "yes"
        if element.get("break") == "no" or (hyphenated and last[-1] not in "-="):
            self._joining = True
            if last:
                runs[-1] = Run(last[:-1] if last.endswith(_WORD_GOES_ON) else last)
        elif hyphenated and self._source.unwrap:  # may be the word's own hyphen, so it stays
            self._joining = True
            runs[-1] = Run(last)
        elif not self._joining and self._source.unwrap:
            runs.append(Run(" "))
        elif not self._joining:
            self.end_paragraph()
        if local(element) == "pb" and element.get("n"):
            self.paragraphs[-1].runs.append(Run(Mark(element.get("n", ""), meaning=PAGE_BREAK)))
