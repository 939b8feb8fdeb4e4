"""Repeated terms that are translated in one way as a rule, and in another here and there."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import regex

from euramis_desk.monitor import Monitor
from euramis_desk.phrases.term_finder import TermFinder
from euramis_desk.text.folding import fold
from euramis_desk.words import tr

_WORD = regex.compile(r"\p{L}{4,}")
_STEM_LETTERS = 6
_LEAST_DICE, _RIVAL_DICE = 0.7, 0.3
_LEAST_SHARE = 2 / 3  # of a term's segments that have its usual translation


class Deviation(NamedTuple):
    row: int
    term: str
    word: str  # which its translation usually has
    times: int


class _Side:
    """Which rows have which stems."""

    def __init__(self, texts: Mapping[int, str]) -> None:
        self.words = {row: _stems(text) for row, text in texts.items()}
        self.rows: dict[str, set[int]] = defaultdict(set)
        for row, stems in self.words.items():
            for stem in stems:
                self.rows[stem].add(row)

    def associated(self, rows: set[int], least: float) -> set[str]:
        """The stems whose Dice coefficient with these rows is `least` or more."""
        counts = Counter(stem for row in rows for stem in self.words[row])
        return {
            stem for stem, count in counts.items() if 2 * count >= least * (len(rows) + len(self.rows[stem]))
        }


def _stems(text: str) -> dict[str, str]:
    return {fold(word)[:_STEM_LETTERS]: word for word in _WORD.findall(text)}


def deviations(
    pairs: Mapping[int, tuple[str, str]], terms: TermFinder, monitor: Monitor
) -> Iterator[Deviation]:
    """For terms that the glossary lacks. A sentence that is repeated whole counts once."""
    first_rows = {pair: row for row, pair in reversed([*pairs.items()])}
    distinct = {row: pair for pair, row in first_rows.items()}
    sources, targets = (_Side({row: pair[side] for row, pair in distinct.items()}) for side in (0, 1))
    rows_of: dict[str, set[int]] = defaultdict(set)
    for row, (source, _) in distinct.items():
        monitor.progress(tr("Comparing the terms"))
        for occurrence in terms.terms_in(source):
            if not occurrence.in_glossary:
                rows_of[occurrence.term].add(row)
    for done, (term, rows) in enumerate(rows_of.items()):
        monitor.progress(tr("Comparing the terms"), done / len(rows_of))
        found: dict[int, Deviation] = {}
        for stem in _usual(term, rows, sources, targets):
            having = rows & targets.rows[stem]
            word = targets.words[min(having)][stem]
            for row in sorted(rows - having):
                if not terms.holds(distinct[row][1], word):
                    found.setdefault(row, Deviation(row, term, word, len(having)))
        yield from found.values()


def _usual(term: str, rows: set[int], sources: _Side, targets: _Side) -> Iterator[str]:
    """The stems of a term's usual translation: those that no word beside the term explains."""
    own = _stems(term)
    for stem in sorted(targets.associated(rows, _LEAST_DICE)):
        having = rows & targets.rows[stem]
        if _LEAST_SHARE * len(rows) <= len(having) < len(rows):
            rivals = sources.associated(targets.rows[stem], _RIVAL_DICE) - own.keys()
            if not any(rows & sources.rows[rival] == having for rival in rivals):
                yield stem
