"""PDF with a text layer: paragraphs are rebuilt from where the lines stand."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from ctypes import c_double, create_string_buffer
from itertools import pairwise
from statistics import median
from threading import Lock
from typing import Any, NamedTuple

import pypdfium2
import regex

from euramis_desk.errors import InputError
from euramis_desk.formats.hyphens import LineJoiner
from euramis_desk.formats.pages import begins_paragraph, ends_sentence, furniture, is_label, runs_on
from euramis_desk.formats.source import Source
from euramis_desk.project.cells import Cell
from euramis_desk.text.decoding import clean

_PDFIUM = Lock()  # it cannot serve two threads at once
# PDFium marks a hyphen at the end of a line, and leaves out the line end after it.
_LINE = re.compile("[^\r\n\x02\ufffe]+[\x02\ufffe]?")
_WORD = re.compile(r"\S+")
_LIGATURE = re.compile("[\ufb00-\ufb06]")
_UNREADABLE = re.compile("[\x00-\x08\x0e-\x1f\ue000-\uf8ff\ufffd]")
_RIGHT_TO_LEFT = regex.compile(r"[\p{bc=R}\p{bc=AL}]")
_NEARBY = 12  # lines that show a column's width
_CELL_GAP = 1.5  # in type sizes


class Line(NamedTuple):
    text: str
    page: int
    left: float
    right: float
    baseline: float
    size: float
    bold: bool | None  # None if it is in part


def paragraphs(source: Source) -> Iterator[Cell]:
    pages = _pages(source)
    text = "\n".join(line.text for page in pages for line in page)
    if not text:
        raise InputError(
            source.path, "has no text layer; it is probably a scan, which needs text recognition"
        )
    if len(_UNREADABLE.findall(text)) > len(text) / 4:
        raise InputError(
            source.path, "has fonts that do not say which letters they show; it needs text recognition"
        )
    if blank := [str(number) for number, page in enumerate(pages, 1) if not page]:
        source.warn(
            f"has no text on page {', '.join(blank[:20])}{'…' * (len(blank) > 20)}; these may be scans"
        )
    if len(_RIGHT_TO_LEFT.findall(text)) > len(text) / 10:
        source.warn("runs from right to left, and a PDF often gives such words out of order; check them")
    body, notes = _body_and_notes(_without_furniture(pages, source))
    joiner = LineJoiner(text, source.languages)
    for lines, style in ((body, ""), (notes, "note")):
        for group in _grouped(lines) if source.unwrap else ([line.text] for line in lines):
            for text in joiner.joined(group).split("\t"):
                yield Cell(text, style=style)


def _pages(source: Source) -> list[list[Line]]:
    pages = []
    try:
        with _PDFIUM, closing(pypdfium2.PdfDocument(source.path)) as document:
            for number in range(len(document)):
                source.progress(number / len(document))
                with closing(document[number]) as page, closing(page.get_textpage()) as layer:
                    pages.append(list(_lines(layer, number)))
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error).lower()
        cause = "is protected by a password; save a copy without it" if locked else "is damaged or cut off"
        raise InputError(source.path, cause) from error
    return pages


def _lines(layer: Any, page: int) -> Iterator[Line]:
    codes = (pypdfium2.raw.FPDFText_GetUnicode(layer.raw, index) for index in range(layer.count_chars()))
    held: Line | None = None
    for found in _LINE.finditer("".join(chr(code) if code < 0x110000 else "\ufffd" for code in codes)):
        places = [at for at, character in enumerate(found[0], found.start()) if not character.isspace()]
        if not places or not (text := _text(found[0])):
            continue
        boxes = [layer.get_charbox(at, loose=True) for at in (places[0], places[-1])]
        sample = [*places[:: len(places) // 5 + 1], places[-1]]
        baselines, sizes, weights = zip(*(_setting(layer, at) for at in sample), strict=True)
        left, right = min(box[0] for box in boxes), max(box[2] for box in boxes)
        if cuts := _cell_starts(layer, found, median(sizes)):
            parts = (found.string[start:end] for start, end in pairwise((found.start(), *cuts, found.end())))
            text = "\t".join(filter(None, map(_text, parts)))
        bold = weights[0] if len(set(weights)) == 1 else None
        line = Line(text, page, left, right, median(baselines), median(sizes), bold)
        size = max(held.size, line.size) if held else 0
        if held and abs(held.baseline - line.baseline) < 0.6 * size and -1 < line.left - held.right < size:
            # A raised or lowered character has cut the line.
            gap = " " if line.left - held.right > 0.15 * size else ""
            line = max(held, line, key=lambda part: len(part.text))._replace(
                text=held.text + gap + line.text, left=held.left, right=line.right
            )
        elif held:
            yield held
        held = line
    if held:
        yield held


def _cell_starts(layer: Any, line: re.Match[str], size: float) -> list[int]:
    """Where a gap parts the cells of a table. Justified text has wide gaps too, but all alike."""
    words = list(_WORD.finditer(line.string, *line.span()))
    gaps = [
        layer.get_charbox(following.start(), loose=True)[0] - layer.get_charbox(word.end() - 1, loose=True)[2]
        for word, following in pairwise(words)
    ]
    if min(gaps, default=0) < -size:  # the line does not run from left to right
        return []
    usual = min(gaps) if len(gaps) > 1 else 0
    return [
        following.start()
        for at, (gap, (word, following)) in enumerate(zip(gaps, pairwise(words), strict=True))
        if gap > max(_CELL_GAP * size, 3 * usual)
        and not (at == 0 and is_label(word[0]))
        and not (len(gaps) == 1 and runs_on(word[0], following[0]))
    ]


def _setting(layer: Any, index: int) -> tuple[float, float, bool]:
    """A character's baseline and size, and whether it is bold."""
    x, y, matrix = c_double(), c_double(), pypdfium2.raw.FS_MATRIX()
    pypdfium2.raw.FPDFText_GetCharOrigin(layer.raw, index, x, y)
    pypdfium2.raw.FPDFText_GetMatrix(layer.raw, index, matrix)
    scale = abs(complex(matrix.c, matrix.d))
    font = create_string_buffer(128)
    pypdfium2.raw.FPDFText_GetFontInfo(layer.raw, index, font, len(font), None)
    size = max(1.0, pypdfium2.raw.FPDFText_GetFontSize(layer.raw, index) * scale)
    return y.value, size, b"bold" in font.value.lower()


def _text(raw: str) -> str:
    text = re.sub("[\x02\ufffe]", "-", raw).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    text = _LIGATURE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
    return re.sub("[ \t]+", " ", clean(text)).strip()


def _without_furniture(pages: Sequence[list[Line]], source: Source) -> list[list[Line]]:
    downwards = [list(_with_gaps(sorted(page, key=lambda line: -line.baseline))) for page in pages]
    found = furniture([[line.text if line else "" for line in page] for page in downwards])
    dropped = {page[at] for page, places in zip(downwards, found, strict=True) for at in places}
    if dropped:
        source.mended["running heads and page numbers left out"] += len(dropped)
    return [[line for line in page if line not in dropped] for page in pages]


def _with_gaps(lines: Sequence[Line]) -> Iterator[Line | None]:
    for at, line in enumerate(lines):
        if at and _step(lines[at - 1], line) > 1.6:
            yield None
        yield line


def _body_and_notes(pages: Sequence[list[Line]]) -> tuple[list[Line], list[Line]]:
    """Small print below a page's text would interrupt the sentence that goes on overleaf."""
    sizes = Counter(round(line.size, 1) for page in pages for line in page for _ in line.text.split())
    small = 0.92 * max(sizes, key=sizes.__getitem__, default=0)
    body: list[Line] = []
    notes: list[Line] = []
    for page in pages:
        foot = min((line.baseline for line in page if line.size >= small), default=-1e9)
        below = [line for line in page if line.baseline < foot]
        if not any(re.match(r"[(\[]?[\d*†¹²³]", line.text) for line in below):
            below = []
        body += (line for line in page if line not in below)
        notes += below
    return body, notes


def _grouped(lines: Sequence[Line]) -> Iterator[list[str]]:
    steps = sorted(step for pair in pairwise(lines) if 0.8 < (step := _step(*pair)) < 3)
    leading = steps[len(steps) // 4] if steps else 1.2
    held: list[str] = []
    for at, line in enumerate(lines):
        held.append(line.text)
        nearby = lines[max(0, at - _NEARBY) : at + _NEARBY]
        if (
            at + 1 == len(lines)
            or begins_paragraph(lines[at + 1].text, held)
            or _ends_paragraph(line, lines[at + 1], nearby, leading)
        ):
            yield held
            held = []


def _step(line: Line, following: Line) -> float:
    """The way down to the next line, in type sizes; 0 where a new page or column begins."""
    return max(0, line.baseline - following.baseline) / line.size if line.page == following.page else 0


def _ends_paragraph(line: Line, following: Line, nearby: Sequence[Line], leading: float) -> bool:
    step = _step(line, following)
    if runs_on(line.text, following.text) and step < 2.5 * leading:
        return False
    if step > 1.25 * leading or abs(line.size - following.size) > 0.1 * line.size:
        return True
    if "\t" in following.text or {line.bold, following.bold} == {True, False}:
        return True
    column = [each for each in nearby if each.page == line.page and each.left < line.right]
    margin = max((each.right for each in column), default=line.right)
    is_justified = sum(margin - each.right < 0.3 * line.size for each in column) > max(3, len(column) / 3)
    if is_justified and not line.text.isalpha():  # a single word cannot be stretched
        room_needed = line.size
    else:
        share = (len(following.text.split(" ")[0]) + 3) / len(following.text)
        room_needed = 1.2 * min(1, share) * (following.right - following.left) + line.size
    indented = step > 0 and following.left > line.left + line.size
    return line.right + room_needed < margin or (indented and ends_sentence(line.text))
