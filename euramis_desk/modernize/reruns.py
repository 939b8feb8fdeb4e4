"""Modernizing rows again, keeping all that the user has corrected, typed or confirmed."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import takewhile

from rapidfuzz.distance import Levenshtein

from euramis_desk.modernize.book import Book
from euramis_desk.modernize.corrections import rewritten
from euramis_desk.modernize.merging import merged
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.pages import made_by, modernize_cells
from euramis_desk.modernize.profiles import Profile
from euramis_desk.modernize.rewording import text_of
from euramis_desk.modernize.tokens import FOLIO, folio_name
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell, Header, Status
from euramis_desk.project.edit import Edit, Splice, cell_splices
from euramis_desk.words import tr


def modernize_again(
    book: Book, modernizer: Modernizer, corrections: Mapping[str, str], monitor: Monitor = SILENT
) -> Edit:
    """`corrections` become the project's corrections for all places."""
    olds, cells = book.olds(), book.moderns()
    fresh = modernize_cells(modernizer, olds, corrections, monitor=monitor)
    changed = {}
    for row, cell in enumerate(map(merged, olds, cells, fresh)):
        monitor.progress(tr("Keeping your corrections"), row / len(cells))
        if cell != cells[row]:
            changed[row] = cell
    header = replace(made_by(modernizer, _in_languages_of(modernizer.profile, book)), corrections=corrections)
    return Edit(
        tr("modernizing again"),
        cell_splices(book.column, changed),
        header if header != book.project.header else None,
        rewrites=[book.column],
        is_bulk=True,
    )


def _in_languages_of(profile: Profile, book: Book) -> Header:
    header = book.project.header
    if profile.name == header.profile:
        return header
    languages = {book.old_column: profile.old_language, book.column: profile.modern_language}
    renamed = (
        replace(each, language=languages.get(n, each.language)) for n, each in enumerate(header.columns)
    )
    return replace(header, columns=tuple(renamed))


def changed_words(book: Book, edit: Edit) -> int:
    """How many words a new run, yet to be applied, spells otherwise."""
    return sum(len(_readings(now) - _readings(was)) for was, now in rewritten(book, edit))


def _readings(cell: Cell) -> set[tuple[int, str]]:
    return {(word.old_start, text_of(cell, word)) for word in cell.words}


def mend_transcription(book: Book, row: int, text: str, modern: Cell, modernizer: Modernizer) -> Edit:
    """Give a row another transcription, and bring `modern` up to date with it. The row is open again."""
    project, former = book.project, book.old(row)
    old = former.with_text(text)
    (fresh,) = modernize_cells(modernizer, [old], project.header.corrections)
    modern = merged(old, replace(_with_signs(modern, former.text, text), status=Status.OPEN), fresh)
    olds, moderns = [old], [modern]
    if (folio := _opening_folio(text)) and folio != _opening_folio(former.text):
        rest = takewhile(lambda cell: cell.folio == former.folio, book.olds()[row + 1 :])
        olds = [replace(cell, folio=folio) for cell in (old, *rest)]
        moderns += project.cells(book.column, row + 1, row + len(olds))
        moderns = [replace(cell, folio=folio) for cell in moderns]
    splices = [Splice(book.old_column, row, len(olds), olds), Splice(book.column, row, len(olds), moderns)]
    return Edit(tr("editing the transcription"), splices, rewrites=[book.old_column, book.column])


def _with_signs(modern: Cell, former: str, text: str) -> Cell:
    """Carry over a sign or digit that was put for another, which `merged` would take for the user's own."""
    characters = list(modern.text)
    for change in Levenshtein.editops(former, text):
        before = [word for word in modern.words if word.old_start <= change.src_pos]
        old_end, end = (before[-1].old_start + len(before[-1].old), before[-1].end) if before else (0, 0)
        at = end + change.src_pos - old_end
        if change.tag == "replace" and at >= end and modern.text.startswith(former[change.src_pos], at):
            characters[at] = text[change.dest_pos]
    return replace(modern, text="".join(characters))


def _opening_folio(text: str) -> str:
    return folio_name(mark) if (mark := FOLIO.match(text)) else ""
