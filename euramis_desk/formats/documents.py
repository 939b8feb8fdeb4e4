"""Documents in any format, as paragraphs or as sentences."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from euramis_desk import limits
from euramis_desk.errors import InputError
from euramis_desk.formats.catalog import BY_NAME, Format, Kind, format_of, function
from euramis_desk.formats.folios import with_folios
from euramis_desk.formats.inline import self_contained
from euramis_desk.formats.source import Source
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.text import languages
from euramis_desk.text.tags import TAG, plain
from euramis_desk.words import tr

_DETECTION_SAMPLE = 400


@dataclass(frozen=True)
class Document:
    path: Path
    language: str
    segments: list[Cell]


def load_document(
    path: Path,
    language: str = "",
    *,
    segmented: bool = False,
    encoding: str | None = None,
    labels: bool = False,
    monitor: Monitor = SILENT,
) -> Document:
    """A document's sentences. If `segmented`, its lines as they are, a blank one as a single space.

    With `labels`, a web page's title and the descriptions of its pictures follow its text.
    """
    source = Source(path, [language] if language else [], encoding, monitor, unwrap=not segmented)
    format = _document_format(path)
    if labels and format.name == "html":
        format = replace(format, reader="html.paragraphs_and_labels")
    if segmented and format.name in ("text", "markdown"):
        cells = _checked(path, [Cell(line or " ") for line in source.text().removesuffix("\n").split("\n")])
    else:
        cells = _paragraphs(source, format)
    language = languages.normalize(language) if language else language_of(cells)
    if not segmented:
        cells = list(_sentences(cells, language, source))
    elif cells[0].paragraph:
        cells = [replace(cell, paragraph=0) for cell in cells]
    return Document(path, language, list(with_folios(cells, cut=False)) if format.name == "tei" else cells)


def read_paragraphs(
    path: Path, *, encoding: str | None = None, unwrap: bool = True, monitor: Monitor = SILENT
) -> list[Cell]:
    """The paragraphs that hold text, numbered from 1. One that runs over several folios is a cell on each.

    With `unwrap`, lines that were broken to fit a width are joined. Without it, every line is a paragraph.
    """
    format = _document_format(path)
    cells = _paragraphs(Source(path, (), encoding, monitor, unwrap=unwrap), format)
    return list(with_folios(cells, cut=True)) if format.name == "tei" else cells


def _document_format(path: Path) -> Format:
    limits.checked_size(path, limits.DOCUMENT_BYTES)
    format = format_of(path)
    if format.name in ("tsv", "csv"):
        return BY_NAME["text"]
    if format.is_xliff:
        return replace(format, reader="xliff.paragraphs")
    if format.kind is not Kind.DOCUMENT:
        raise InputError(path, f"holds translations ({format.title}), not a document in one language")
    return format


def _paragraphs(source: Source, format: Format) -> list[Cell]:
    cells: list[Cell] = []
    page_breaks = ""  # that stand between paragraphs, and belong to the next
    try:
        for cell in function(format.reader)(source):
            if plain(cell.text).strip():
                cells.append(Cell(page_breaks + cell.text, len(cells) + 1, cell.style))
                page_breaks = ""
            elif format.name == "tei":
                page_breaks += cell.text
    except RecursionError as error:
        raise limits.too_deep(source.path) from error
    source.report()
    return _checked(source.path, cells)


def _checked(path: Path, cells: list[Cell]) -> list[Cell]:
    if all(cell.is_empty for cell in cells):
        raise InputError(path, "holds no text")
    if any(len(cell.text) > limits.SEGMENT_CHARACTERS for cell in cells):
        raise limits.too_long(path)
    return cells


def language_of(cells: Sequence[Cell]) -> str:
    spread = cells[:: len(cells) // _DETECTION_SAMPLE + 1]
    return languages.detect("\n".join(plain(cell.text) for cell in spread))


def _sentences(paragraphs: Sequence[Cell], language: str, source: Source) -> Iterator[Cell]:
    from euramis_desk.text.segmentation import Segmenter

    segmenter, stage = Segmenter(language), tr("Finding the sentences of {name}", name=source.path.name)
    for done, paragraph in enumerate(paragraphs):
        if done % 100 == 0:
            source.monitor.progress(stage, done / len(paragraphs))
        sentences = segmenter.split(paragraph.text)
        for sentence in self_contained(sentences) if TAG.search(paragraph.text) else sentences:
            yield Cell(sentence, paragraph.paragraph, paragraph.style)
