"""A transcription beside its modernization, as the writers of editions need it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from euramis_desk.modernize.bands import BANDS, Band, band_of
from euramis_desk.project.cells import Cell, Row, Status, Word
from euramis_desk.text import languages
from euramis_desk.text.tags import plain
from euramis_desk.words import tr


class Run(NamedTuple):
    text: str
    band: Band = BANDS[0]
    word: Word | None = None


class Line(NamedTuple):
    new_folio: str  # the folio that begins here, if one does
    old: Cell
    modern: Cell
    translations: Sequence[Cell]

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

    def sides(self) -> list[Iterable[Run]]:
        old, *translations = ([Run(plain(cell.text))] for cell in (self.old, *self.translations))
        return [old, self.runs(), *translations]


@dataclass(frozen=True)
class Edition:
    title: str
    languages: Sequence[str]  # of the transcription, of the modernization, and of any translations
    rows: Sequence[Row]

    @property
    def headings(self) -> list[str]:
        return [tr("Transcription"), tr("Modern spelling"), *map(languages.name, self.languages[2:])]

    @property
    def legend(self) -> Sequence[Band]:
        """The bands, or none if no word is coloured."""
        words = (line.precision(word) for line in self.lines() for word in line.modern.words)
        return BANDS if any(band_of(precision).colour for precision in words) else ()

    def lines(self) -> Iterator[Line]:
        folio = ""
        for old, modern, *translations in self.rows:
            yield Line(old.folio if old.folio != folio else "", old, modern, translations)
            folio = old.folio
