"""The words of a project's modernization, at hand for work on all of them."""

from typing import NamedTuple

from euramis_desk.errors import DeskError
from euramis_desk.modernize.bands import SURE
from euramis_desk.modernize.tokens import correction_key
from euramis_desk.project.cells import Cell, Role, Status
from euramis_desk.project.project import Project

At = tuple[int, int]  # a row, and the number of a word in it


class Tally(NamedTuple):
    """A modern cell and the words that are open in it, which a confirmed one has none of."""

    cell: Cell
    keys: tuple[str, ...]  # the old words, as corrections name them
    doubtful: tuple[int, ...]  # the numbers of those that are still to be checked


class Book:
    """Decoding all words takes a large part of a second, so each cell is kept until it changes."""

    def __init__(self, project: Project) -> None:
        old, modern = map(project.header.column_of, (Role.TRANSCRIPTION, Role.MODERNIZATION))
        if old is None or modern is None:
            raise DeskError(f"{project.path.name} has no transcription with a modernization beside it")
        self.project, self.old_column, self.column = project, old, modern
        self._known: dict[str, Tally] = {}

    def tallies(self) -> list[Tally]:
        """One for each row, as the project is now."""
        lines = self.project.lines(self.column)
        tallies = [self._known.get(line) or _tally(self.modern(row)) for row, line in enumerate(lines)]
        self._known = dict(zip(lines, tallies, strict=True))
        return tallies

    def olds(self) -> list[Cell]:
        return self.project.cells(self.old_column)

    def moderns(self) -> list[Cell]:
        return [tally.cell for tally in self.tallies()]

    def old(self, row: int) -> Cell:
        return self.project.cell(row, self.old_column)

    def modern(self, row: int) -> Cell:
        return self.project.cell(row, self.column)


def _tally(cell: Cell) -> Tally:
    words = () if cell.status is Status.CONFIRMED else cell.words
    doubtful = (number for number, word in enumerate(words) if word.precision < SURE)
    return Tally(cell, tuple(correction_key(word.old) for word in words), tuple(doubtful))
