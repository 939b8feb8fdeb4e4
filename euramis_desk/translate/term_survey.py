"""A document's repeated terms with their places, in the spelling of its transcription if it has one."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from euramis_desk.modernize.tokens import FOLIO, folio_name
from euramis_desk.phrases.repeats import Repeats, Spot, Term
from euramis_desk.phrases.term_words import tidy
from euramis_desk.project.cells import Cell
from euramis_desk.text.tags import plain
from euramis_desk.translate.old_spelling import old_span

_ALL = slice(None)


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


class Survey:
    def __init__(self, repeats: Repeats, cells: Sequence[Cell], transcription: Sequence[Cell] = ()) -> None:
        """`repeats` are those of `cells`, which are the modern spelling of any `transcription`."""
        self.repeats, self._cells, self._written = repeats, cells, transcription or cells
        self.has_folios = any(cell.folio for cell in self._written)

    def contexts(self, term: Term, chosen: slice = _ALL) -> list[Context]:
        return list(map(self._context, self.repeats.spots(term)[chosen]))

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
