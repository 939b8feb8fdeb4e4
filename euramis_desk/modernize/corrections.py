"""The user's corrections, each as one edit. None of them touches the transcription."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from euramis_desk.modernize.book import At, Book
from euramis_desk.modernize.candidates import Candidate, Source
from euramis_desk.modernize.capitals import like
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.rewording import has_capital_by_place, reworded, text_of, with_corrections
from euramis_desk.modernize.similar import Analogies
from euramis_desk.modernize.tokens import correction_key
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.project.edit import Edit, cell_splices
from euramis_desk.words import tr


class Effect(NamedTuple):
    """What a correction does."""

    changed: int  # places of the corrected word that now read otherwise
    settled: int  # those that read so already, and are no longer in doubt
    similar: Counter[tuple[str, str]]  # places of other words, by old and new form


def correct_here(book: Book, at: At, text: str) -> Edit:
    cell = reworded(book.modern(at[0]), {at[1]: Candidate(text, 1.0, Source.HERE)})
    return Edit(tr("correcting a word"), cell_splices(book.column, {at[0]: cell}), rewrites=[book.column])


def correct_places(book: Book, places: Iterable[At], text: str) -> Edit:
    """A word that opens a sentence keeps its capital."""
    cells = book.moderns()
    changes: defaultdict[int, dict[int, Candidate]] = defaultdict(dict)
    for row, number in places:
        cell = cells[row]
        model = text_of(cell, cell.words[number]) if has_capital_by_place(cell, number) else ""
        changes[row][number] = Candidate(like(model, text), 1.0, Source.HERE)
    changed = {row: reworded(cells[row], words) for row, words in changes.items()}
    return Edit(tr("correcting a word"), cell_splices(book.column, changed), rewrites=[book.column])


def correct_everywhere(
    book: Book, at: At, text: str, modernizer: Modernizer | None, monitor: Monitor = SILENT
) -> Edit:
    """Correct the word `at` and all its other open places, now and in later runs.

    With a `modernizer`, similar words improve too.
    """
    (row, number), tallies = at, book.tallies()
    cells = [tally.cell for tally in tallies]
    key = correction_key(cells[row].words[number].old)
    is_by_place = has_capital_by_place(cells[row], number) and _is_small(key, text, cells, modernizer)
    correction = {key: text.lower() if is_by_place else text}
    analogies = Analogies(modernizer, correction, cells, monitor) if modernizer else None
    concerned = {key, *(analogies.words if analogies else ())}
    changed = {
        other: with_corrections(tally.cell, correction, analogies)
        for other, tally in enumerate(tallies)
        if not concerned.isdisjoint(tally.keys)
    }
    own = changed.get(row, cells[row])
    if text_of(own, own.words[number]).lower() != text.lower():  # it was corrected or confirmed before
        changed[row] = reworded(own, {number: Candidate(text, 1.0, Source.EVERYWHERE)})
    changed = {other: cell for other, cell in changed.items() if cell != cells[other]}
    header = replace(book.project.header, corrections={**book.project.header.corrections, **correction})
    splices = cell_splices(book.column, changed)
    return Edit(tr("correcting a word in all places"), splices, header, rewrites=[book.column])


def _is_small(key: str, text: str, cells: Sequence[Cell], modernizer: Modernizer | None) -> bool:
    """Whether `text`, typed at the start of a sentence, has no capital elsewhere."""
    if modernizer and modernizer.is_noun(text.partition(" ")[0]):
        return False
    if modernizer and text.lower() in modernizer.knowledge.function_words:
        return True
    readings = (
        text_of(cell, word) for cell in cells for word in cell.words if correction_key(word.old) == key
    )
    return text[1:].islower() and any(map(str.islower, readings))


def effect_of(book: Book, edit: Edit, old: str) -> Effect:
    """Of a correction of `old` that is yet to be applied."""
    key, changed, settled, similar = correction_key(old), 0, 0, Counter[tuple[str, str]]()
    for before, after in rewritten(book, edit):
        for was, now in zip(before.words, after.words, strict=True):
            differs = text_of(before, was) != text_of(after, now)
            if correction_key(now.old) == key:
                changed += differs
                settled += not differs and now.precision > was.precision
            elif differs:
                similar[correction_key(now.old), text_of(after, now)] += 1
    return Effect(changed, settled, similar)


def rewritten(book: Book, edit: Edit) -> Iterator[tuple[Cell, Cell]]:
    """Each modern cell that an edit is about to change, and what it becomes."""
    before = book.moderns()
    for _, start, size, cells in edit.splices:
        yield from zip(before[start : start + size], cells, strict=True)
