"""From a document's paragraphs to the rows of a project, and from those to their modern cells."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, pairwise
from types import MappingProxyType

from euramis_desk.modernize.bands import DIGITS
from euramis_desk.modernize.candidates import Candidate
from euramis_desk.modernize.capitals import SENTENCE_ENDS
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.rewording import with_corrections
from euramis_desk.modernize.similar import Analogies
from euramis_desk.modernize.tokens import (
    BROKEN_END,
    FOLIO,
    Token,
    correction_key,
    folio_name,
    marks_within,
    tokens,
)
from euramis_desk.modernize.wiki import is_wiki, without_markup
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell, Column, Header, Role, Row, Word
from euramis_desk.words import tr

_LONGEST_ROW = 3000  # characters; a page shows whole rows


def transcription_rows(paragraphs: Sequence[Cell]) -> list[Cell]:
    """A cell for each line, cut at folio marks. A broken word is never parted from its end."""
    rows: list[Cell] = []
    folio = given = ""
    for line in _lines(paragraphs):
        if line.folio != given:
            folio = given = line.folio
        for text in chain.from_iterable(map(_shortened, _cut(line.text))):
            marks = list(FOLIO.finditer(text))
            opening = folio_name(marks[0]) if marks and marks[0].start() == 0 else folio
            rows.append(Cell(text, line.paragraph, line.style, opening, link=len(rows) + 1))
            folio = folio_name(marks[-1]) if marks else folio
    return rows


def _lines(paragraphs: Sequence[Cell]) -> list[Cell]:
    if any(is_wiki(paragraph.text) for paragraph in paragraphs):
        paragraphs = _without_wiki(paragraphs)
    groups: list[tuple[Cell, list[str]]] = []
    for paragraph in paragraphs:
        for text in filter(None, map(str.strip, paragraph.text.split("\n"))):
            if groups and BROKEN_END.search(groups[-1][1][-1]):
                groups[-1][1].append(text)
            else:
                groups.append((paragraph, [text]))
    return [replace(paragraph, text="\n".join(texts)) for paragraph, texts in groups]


def _without_wiki(paragraphs: Sequence[Cell]) -> list[Cell]:
    if any(paragraph.folio for paragraph in paragraphs):
        return [replace(paragraph, text=without_markup(paragraph.text)) for paragraph in paragraphs]
    # Templates and notes can run over several lines.
    text = without_markup("\n".join(paragraph.text for paragraph in paragraphs))
    return [Cell(line, number) for number, line in enumerate(text.split("\n"))]


def _cut(text: str) -> list[str]:
    cuts = [mark.start() for mark in FOLIO.finditer(text)]
    for token in tokens(text) if cuts else ():
        if not text[token.start : token.end].isalpha():
            cuts = [token.end if token.start < cut < token.end else cut for cut in cuts]
    cuts = [cut for cut in cuts if text[cut : cut + 1] not in tuple(".,;:!?")]
    return _parts(text, [0, *cuts])


def _shortened(text: str) -> list[str]:
    """A line that runs on for pages is cut between words, at the end of a sentence if it has any."""
    cuts = [0]
    for last, token in pairwise(tokens(text)) if len(text) > _LONGEST_ROW else ():
        enough = _LONGEST_ROW // 2 if last.text in SENTENCE_ENDS else _LONGEST_ROW
        if token.is_word and text[token.start - 1] == " " and token.start - cuts[-1] > enough:
            cuts.append(token.start)
    return _parts(text, cuts)


def _parts(text: str, starts: Sequence[int]) -> list[str]:
    return [part for start, end in pairwise((*starts, len(text))) if (part := text[start:end].strip())]


def modernized_table(
    modernizer: Modernizer, olds: Sequence[Cell], file: str, monitor: Monitor
) -> tuple[Header, list[Row]]:
    """A new project's content. `file` is the name of the transcription's document, if it has one."""
    profile, moderns = modernizer.profile, modernize_cells(modernizer, olds, monitor=monitor)
    columns = (
        Column(profile.old_language, Role.TRANSCRIPTION, file),
        Column(profile.modern_language, Role.MODERNIZATION),
    )
    return made_by(modernizer, Header(columns)), list(zip(olds, moderns, strict=True))


def made_by(modernizer: Modernizer, header: Header) -> Header:
    """`header` with all that a later run needs to give the same words."""
    return replace(
        header,
        profile=modernizer.profile.name,
        model=modernizer.model_path,
        replace_words=modernizer.replace_words,
    )


def modernize_cells(
    modernizer: Modernizer,
    cells: Sequence[Cell],
    corrections: Mapping[str, str] = MappingProxyType({}),
    *,
    monitor: Monitor = SILENT,
) -> list[Cell]:
    """The modern cell for each cell of a transcription."""
    corrected = {correction_key(old): modern for old, modern in corrections.items()}
    rows = _grouped(modernizer, cells, corrected, monitor)
    olds = [old for cell, row in zip(cells, rows, strict=True) for old, _ in _stream(cell.text, row)]
    best = iter(modernizer.modernize(olds, monitor=monitor))
    modern = []
    for cell, row in zip(cells, rows, strict=True):
        chosen = [(token, next(best)) for _, token in _stream(cell.text, row)]
        modern.append(_written(cell, [(token, found) for token, found in chosen if token and token.is_word]))
    if not corrected:
        return modern
    analogies = Analogies(modernizer, corrected, modern, monitor)
    return [with_corrections(cell, corrected, analogies) for cell in modern]


def _stream(text: str, row: Sequence[Token]) -> Iterator[tuple[str, Token | None]]:
    """A cell's tokens, with one more for each line end."""
    end = 0
    for token in row:
        if "\n" in text[end : token.start]:
            yield "\n", None
        yield token.text, token
        end = token.end
    yield "\n", None


def _grouped(
    modernizer: Modernizer, cells: Sequence[Cell], corrected: Mapping[str, str], monitor: Monitor
) -> list[list[Token]]:
    """Each cell's tokens, with two that make one word taken as one."""
    rows = []
    for number, cell in enumerate(cells):
        monitor.progress(tr("Finding the words"), number / len(cells))
        rows.append(list(tokens(cell.text)))
    starts = modernizer.groups([token.text for row in rows for token in row], monitor=monitor)
    grouped: list[list[Token]] = []
    place = -1
    for cell, row in zip(cells, rows, strict=True):
        kept: list[Token] = []
        for token in row:
            last = kept[-1] if kept else token
            pair = f"{last.text} {token.text}"
            free = last.text.lower() not in corrected and token.text.lower() not in corrected
            wanted = pair.lower() in corrected or (free and place in starts)
            if wanted and cell.text[last.end : token.start] == " " and " " not in last.text:
                kept[-1] = Token(last.start, token.end, pair, True)
            else:
                kept.append(token)
            place += 1
        grouped.append(kept)
    return grouped


def _written(cell: Cell, chosen: Sequence[tuple[Token, Candidate]]) -> Cell:
    pieces, words = [], []
    done = size = 0
    for token, (text, precision, origin) in chosen:
        old = cell.text[token.start : token.end]
        start = size + token.start - done
        marks = marks_within(old)
        pieces += [cell.text[done : token.start], text, marks]
        words.append(Word(start, start + len(text), token.start, old, round(precision, DIGITS), origin))
        size = start + len(text) + len(marks)
        done = token.end + (marks.endswith("\n") and cell.text.startswith(" ", token.end))
    text = "".join((*pieces, cell.text[done:]))
    return Cell(text, cell.paragraph, cell.style, cell.folio, link=cell.link, words=tuple(words))
