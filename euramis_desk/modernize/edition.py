"""A transcription beside its modernization, as the writers of editions need it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from euramis_desk.modernize.bands import BANDS, Band, band_of
from euramis_desk.project.cells import Cell, Status, Word
from euramis_desk.text.tags import plain


class Run(NamedTuple):
    text: str
    band: Band = BANDS[0]
    word: Word | None = None


class Line(NamedTuple):
    new_folio: str  # the folio that begins here, if one does
    old: Cell
    modern: Cell

    def precision(self, word: Word) -> float:
        return 1.0 if self.modern.status is Status.CONFIRMED else word.precision

    def runs(self) -> Iterator[Run]:
        """The modern text, word by word."""
        text, done = self.modern.text, 0
        for word in self.modern.words:
            yield Run(plain(text[done : word.start]))
            yield Run(plain(text[word.start : word.end]), band_of(self.precision(word)), word)
            done = word.end
        yield Run(plain(text[done:]))


@dataclass(frozen=True)
class Edition:
    title: str
    old_language: str
    modern_language: str
    pairs: Sequence[tuple[Cell, Cell]]

    @property
    def legend(self) -> Sequence[Band]:
        """The bands, or none if no word is coloured."""
        words = (line.precision(word) for line in self.lines() for word in line.modern.words)
        return BANDS if any(band_of(precision).colour for precision in words) else ()

    def lines(self) -> Iterator[Line]:
        folio = ""
        for old, modern in self.pairs:
            yield Line(old.folio if old.folio != folio else "", old, modern)
            folio = old.folio
