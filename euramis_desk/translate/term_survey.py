"""A document's repeated terms with their places, in the spelling of its transcription if it has one."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from euramis_desk.modernize.tokens import FOLIO, folio_name
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.repeats import Repeats, Spot, Term
from euramis_desk.phrases.term_words import tidy
from euramis_desk.project.cells import Cell
from euramis_desk.text.folding import fold
from euramis_desk.text.tags import plain
from euramis_desk.translate.old_spelling import old_span


class Context(NamedTuple):
    spot: Spot  # in the cells that were counted
    folio: str
    text: str  # the whole segment, as written
    start: int
    end: int

    def excerpt(self, reach: int) -> tuple[str, str, str]:
        """The term, between about `reach` characters of whole words on either side."""
        sides = (self.text[: self.start], self.text[self.end :])
        before, after = (re.sub(r"\s+", " ", plain(side)) for side in sides)
        before = before if len(before) <= reach else "…" + before[-reach:].split(" ", 1)[-1]
        after = after if len(after) <= reach else after[:reach].rsplit(" ", 1)[0] + "…"
        return before, tidy(self.text[self.start : self.end]), after


class Survey(Repeats):
    def __init__(
        self,
        cells: Sequence[Cell],
        language: str,
        transcription: Sequence[Cell] = (),
        *,
        least: int = 2,
        shortest: int = 2,
        monitor: Monitor = SILENT,
    ) -> None:
        """With a `transcription`, `cells` are its modern spelling."""
        super().__init__(
            [cell.text for cell in cells], language, least=least, shortest=shortest, monitor=monitor
        )
        self._cells, self._written = cells, transcription or cells
        self.has_folios = any(cell.folio for cell in self._written)

    @property
    def shortest_terms(self) -> list[Term]:
        """Those that include no other: the roots of the tree."""
        return [term for term in self.terms if not term.includes]

    def holding(self, *spellings: str) -> list[Term]:
        """The terms that hold the letters of one of `spellings`. Case and accents do not count."""
        wanted = [fold(tidy(spelling).casefold()) for spelling in spellings]
        return [term for term in self.terms if any(map(fold(term.text.casefold()).__contains__, wanted))]

    def contexts(self, term: Term) -> list[Context]:
        return list(map(self._context, self.spots(term)))

    def folios(self, term: Term) -> list[str]:
        contexts = self.contexts(term) if self.has_folios else ()
        return list(dict.fromkeys(context.folio for context in contexts if context.folio))

    def forms(self, term: Term) -> Counter[str]:
        """How often the term is written in each way."""
        return Counter(tidy(text[start:end]) for *_, text, start, end in self.contexts(term))

    def _context(self, spot: Spot) -> Context:
        row, start, end = spot
        cell, written = self._cells[row], self._written[row]
        span = None if cell is written else old_span(cell, start, end)
        text, (start, end) = (written.text, span) if span else (cell.text, (start, end))
        marks = list(FOLIO.finditer(text, endpos=start)) if written.folio else []
        return Context(spot, folio_name(marks[-1]) if marks else written.folio, text, start, end)
