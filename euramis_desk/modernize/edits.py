"""What the user's decisions do to the table, each as one edit."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from euramis_desk.modernize.capitals import like
from euramis_desk.modernize.corrections import columns, remodernize
from euramis_desk.modernize.merging import merged
from euramis_desk.modernize.modernizer import Candidate, Modernizer
from euramis_desk.modernize.pages import modernize_cells
from euramis_desk.modernize.rewording import correction_key, has_capital_by_place, reworded, text_of
from euramis_desk.modernize.tokens import FOLIO, folio_name
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import CORRECTED, Cell, Header, Status
from euramis_desk.project.edit import Edit, Splice
from euramis_desk.project.project import Project


class Effect(NamedTuple):
    """What a correction does."""

    changed: int  # places of the corrected word that now read otherwise
    settled: int  # those that read so already, and are no longer in doubt
    similar: Counter[tuple[str, str]]  # places of other words, by old and new form


def correct_places(project: Project, places: Iterable[tuple[int, int]], text: str) -> Edit:
    """Correct some words, given by row and number. One that opens a sentence keeps its capital."""
    column, numbers = columns(project)[1], defaultdict(list)
    for row, number in places:
        numbers[row].append(number)
    splices = []
    for row, chosen in numbers.items():
        cell = project.cell(row, column)
        changes = {number: Candidate(_written(cell, number, text), 1.0, CORRECTED) for number in chosen}
        splices.append(Splice(column, row, 1, [reworded(cell, changes)]))
    return Edit("correction", splices)


def _written(cell: Cell, number: int, text: str) -> str:
    return like(text_of(cell, cell.words[number]), text) if has_capital_by_place(cell, number) else text


def effect_of(project: Project, edit: Edit, old: str) -> Effect:
    """Of a correction of `old` that is yet to be applied."""
    key, changed, settled, similar = correction_key(old), 0, 0, Counter[tuple[str, str]]()
    for before, after in _rewritten(project, edit):
        for was, now in zip(before.words, after.words, strict=True):
            differs = text_of(before, was) != text_of(after, now)
            if correction_key(now.old) == key:
                changed += differs
                settled += not differs and now.precision > was.precision
            elif differs:
                similar[correction_key(now.old), text_of(after, now)] += 1
    return Effect(changed, settled, similar)


def changed_words(project: Project, edit: Edit) -> int:
    """How many words a new run, yet to be applied, spells otherwise."""
    return sum(len(_readings(now) - _readings(was)) for was, now in _rewritten(project, edit))


def _readings(cell: Cell) -> set[tuple[int, str]]:
    return {(word.old_start, text_of(cell, word)) for word in cell.words}


def _rewritten(project: Project, edit: Edit) -> Iterator[tuple[Cell, Cell]]:
    for column, start, size, cells in edit.splices:
        yield from zip(project.cells(column, start, start + size), cells, strict=True)


def modernize_again(project: Project, header: Header, modernizer: Modernizer, monitor: Monitor) -> Edit:
    """A new run under `header`, whose corrections may be fewer than the project's."""
    edit = remodernize(project, modernizer, 0, len(project), corrections=header.corrections, monitor=monitor)
    header = _with_profile(header, modernizer, columns(project))
    return replace(edit, header=header if header != project.header else None)


def _with_profile(header: Header, modernizer: Modernizer, numbers: Sequence[int]) -> Header:
    profile = modernizer.profile
    if profile.name == header.profile:
        return header
    languages = dict(zip(numbers, (profile.old_language, profile.modern_language), strict=True))
    renamed = (
        replace(each, language=languages.get(n, each.language)) for n, each in enumerate(header.columns)
    )
    return replace(header, columns=tuple(renamed), profile=profile.name)


def mend_transcription(project: Project, row: int, text: str, modern: Cell, modernizer: Modernizer) -> Edit:
    """Give a row another transcription, and bring `modern` up to date with it. The row is open again."""
    old_column, column = columns(project)
    former = project.cell(row, old_column)
    old = former.with_text(text)
    (fresh,) = modernize_cells(modernizer, [old], project.header.corrections)
    modern = merged(old, replace(_with_signs(modern, former.text, text), status=Status.OPEN), fresh)
    olds, moderns = [old], [modern]
    if (folio := _opening_folio(text)) and folio != _opening_folio(former.text):
        rest = list(takewhile(lambda cell: cell.folio == former.folio, project.cells(old_column, row + 1)))
        olds = [replace(cell, folio=folio) for cell in (old, *rest)]
        moderns += project.cells(column, row + 1, row + len(olds))
        moderns = [replace(cell, folio=folio) for cell in moderns]
    splices = [Splice(old_column, row, len(olds), olds), Splice(column, row, len(olds), moderns)]
    return Edit("correction of the transcription", splices)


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
