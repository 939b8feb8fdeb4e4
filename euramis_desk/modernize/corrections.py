"""Corrections and later runs, each as one edit. None of them touches the transcription."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from euramis_desk.errors import DeskError
from euramis_desk.modernize.merging import merged
from euramis_desk.modernize.modernizer import Candidate, Modernizer
from euramis_desk.modernize.pages import modernize_cells
from euramis_desk.modernize.rewording import (
    EVERYWHERE,
    correction_key,
    has_capital_by_place,
    reworded,
    text_of,
    with_corrections,
)
from euramis_desk.modernize.similar import Analogies
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import CORRECTED, Cell, Role, Status
from euramis_desk.project.edit import Edit, Place, Splice
from euramis_desk.project.project import Project


def columns(project: Project) -> tuple[int, int]:
    """The numbers of the transcription's column and of the modernization's."""
    old, modern = project.header.column_of(Role.TRANSCRIPTION), project.header.column_of(Role.MODERNIZATION)
    if old is None or modern is None:
        raise DeskError(f"{project.path.name} has no transcription with a modernization beside it")
    return old, modern


def correct_here(project: Project, row: int, word_index: int, text: str) -> Edit:
    column = columns(project)[1]
    cell = reworded(project.cell(row, column), {word_index: Candidate(text, 1.0, CORRECTED)})
    word = cell.words[word_index]
    before, after = Place(row, column, word.start), Place(row, column, word.end)
    return Edit("correction", [Splice(column, row, 1, [cell])], before=before, after=after)


def correct_everywhere(
    project: Project,
    old: str,
    text: str,
    *,
    modernizer: Modernizer | None = None,
    at: tuple[int, int] | None = None,
) -> Edit:
    """Correct every open place of `old`, now and in later runs.

    With a `modernizer`, similar words improve too. `at` is the row and the word where the user stands,
    which changes even if it was corrected or confirmed before.
    """
    column, key = columns(project)[1], correction_key(old)
    cells = project.cells(column)
    remembered = text.lower() if _capital_is_by_place(old, text, cells, modernizer, at) else text
    analogies = Analogies(modernizer, {key: remembered}, cells) if modernizer else None
    changed = [
        cell if cell.status is Status.CONFIRMED else with_corrections(cell, {key: remembered}, analogies)
        for cell in cells
    ]
    if at and text_of(changed[at[0]], changed[at[0]].words[at[1]]).lower() != text.lower():
        changed[at[0]] = reworded(changed[at[0]], {at[1]: Candidate(text, 1.0, EVERYWHERE)})
    header = replace(project.header, corrections={**project.header.corrections, key: remembered})
    return Edit("correction in all places", _splices(column, 0, cells, changed), header)


def _capital_is_by_place(
    old: str, text: str, cells: Sequence[Cell], modernizer: Modernizer | None, at: tuple[int, int] | None
) -> bool:
    """Whether `text` was only given a capital because it was typed at the start of a sentence."""
    key = correction_key(old)
    places = [
        (row, index, word)
        for row, cell in enumerate(cells)
        for index, word in enumerate(cell.words)
        if correction_key(word.old) == key
    ]
    origins = [at] if at else [(row, index) for row, index, word in places if word.old == old]
    if not any(has_capital_by_place(cells[row], index) for row, index in origins):
        return False
    if modernizer and modernizer.is_noun(text.partition(" ")[0]):
        return False
    if modernizer and text.lower() in modernizer.knowledge.function_words:
        return True
    return text[1:].islower() and any(text_of(cells[row], word).islower() for row, _, word in places)


def remodernize(
    project: Project,
    modernizer: Modernizer,
    start: int,
    stop: int,
    *,
    corrections: Mapping[str, str] | None = None,
    monitor: Monitor = SILENT,
) -> Edit:
    """Modernize rows again, keeping all that the user has corrected, typed or confirmed.

    `corrections` stand in for the project's corrections for all places.
    """
    old_column, column = columns(project)
    olds, cells = project.cells(old_column, start, stop), project.cells(column, start, stop)
    corrections = project.header.corrections if corrections is None else corrections
    fresh = modernize_cells(modernizer, olds, corrections, monitor=monitor)
    changed = [merged(*row) for row in zip(olds, cells, fresh, strict=True)]
    return Edit("modernizing", _splices(column, start, cells, changed))


def _splices(column: int, start: int, before: Sequence[Cell], after: Sequence[Cell]) -> list[Splice]:
    """One splice for each run of changed cells."""
    runs: list[tuple[int, list[Cell]]] = []
    for row, (was, cell) in enumerate(zip(before, after, strict=True), start):
        if cell != was:
            if not runs or runs[-1][0] + len(runs[-1][1]) != row:
                runs.append((row, []))
            runs[-1][1].append(cell)
    return [Splice(column, row, len(cells), cells) for row, cells in runs]
