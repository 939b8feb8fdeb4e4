"""Repeated terms: their counts, which includes which, and what translating each only once saves."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from euramis_desk.lexical.arrays import Ints, stable_order
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.apriori import levels
from euramis_desk.phrases.corpus import Corpus
from euramis_desk.phrases.grammar import Grammar, grammar_of

_FORMS_COMPARED = 50


class Spot(NamedTuple):
    segment: int
    start: int  # in its tagged text
    end: int


@dataclass(eq=False, slots=True)
class Term:
    text: str  # as it is most often written
    keys: tuple[str, ...]  # its words, without the articles
    firsts: Ints  # where it stands among the corpus's words
    includes: list["Term"] = field(default_factory=list, repr=False)  # the longest terms inside it
    included_in: list["Term"] = field(default_factory=list, repr=False)

    @property
    def count(self) -> int:
        return len(self.firsts)


class Repeats:
    def __init__(
        self,
        texts: Sequence[str],
        language: str,
        *,
        least: int = 2,
        shortest: int = 2,
        monitor: Monitor = SILENT,
    ) -> None:
        """The terms of `shortest` words or more that occur at least `least` times, the commonest first.

        A term that only ever occurs inside one longer term is left out.
        """
        self._corpus = corpus = Corpus(texts, grammar_of(language), monitor=monitor)
        self.texts, self.words = texts, corpus.size
        by_size = []
        for size, firsts in _groups(corpus, least, shortest):
            monitor.progress("Counting repeated terms")
            by_size.append(_term(corpus, size, firsts))
        self.terms = sorted(by_size, key=lambda term: (-term.count, -len(term.keys), term.firsts[0]))
        self.saved_words = _saved(corpus, by_size[::-1])
        _link(self.terms)

    @property
    def grammar(self) -> Grammar:
        return self._corpus.grammar

    @property
    def saved_share(self) -> float:
        return self.saved_words / max(self.words, 1)

    def spots(self, term: Term) -> list[Spot]:
        corpus, lasts = self._corpus, term.firsts + len(term.keys) - 1
        columns = (corpus.segment[term.firsts], corpus.start[term.firsts], corpus.end[lasts])
        return list(map(Spot, *(column.tolist() for column in columns)))


def _groups(corpus: Corpus, least: int, shortest: int) -> Iterator[tuple[int, Ints]]:
    """The size and the places of each term, the shortest first."""
    total = len(corpus.word)
    # For each word, the count of the next longer term that begins there, and of the one that ends there.
    begins, ends = np.zeros(total, np.intp), np.zeros(total, np.intp)
    found = []
    for size, firsts, groups in levels(corpus, least):
        fit = corpus.may_begin[firsts] & corpus.may_end[firsts + size - 1] & (size >= shortest)
        found.append((size, firsts[fit], groups[fit]))
    kept = []
    for size, firsts, groups in reversed(found):
        counts, lasts = np.bincount(groups)[groups], firsts + size - 1
        is_free = (counts > begins[firsts]) & (counts > ends[lasts])
        begins[firsts] = ends[lasts] = counts
        kept.append((size, firsts[is_free], groups[is_free]))
    for size, firsts, groups in reversed(kept):
        order = stable_order(groups)
        for places in np.split(firsts[order], np.flatnonzero(np.diff(groups[order])) + 1):
            if len(places):
                yield size, places


def _term(corpus: Corpus, size: int, firsts: Ints) -> Term:
    forms = Counter(corpus.written(first, size) for first in firsts[:_FORMS_COMPARED].tolist())
    # Of two forms that are as common, the one with a capital more likely began a sentence.
    text = max(forms, key=lambda form: (forms[form], form[0].islower()))
    return Term(text, corpus.keys_of(firsts[0], size), firsts)


def _link(terms: Sequence[Term]) -> None:
    beginning_at: dict[int, list[Term]] = defaultdict(list)
    for term in sorted(terms, key=lambda term: -len(term.keys)):
        for first in term.firsts.tolist():
            beginning_at[first].append(term)
    for term in terms:
        first = reach = int(term.firsts[0])
        end = first + len(term.keys)
        for at in range(first, end):
            inside = (
                one for one in beginning_at.get(at, ()) if one is not term and at + len(one.keys) <= end
            )
            if (part := next(inside, None)) and at + len(part.keys) > reach:
                reach = at + len(part.keys)
                if part not in term.includes:
                    term.includes.append(part)
                    part.included_in.append(term)


def _saved(corpus: Corpus, longest_first: Sequence[Term]) -> int:
    """The words that need no translating. A term's first occurrence does, but for the terms inside it."""
    is_saved, saved = bytearray(len(corpus.word)), 0
    ordinal = corpus.ordinal.tolist()
    for term in longest_first:
        size, reach = len(term.keys), 0
        for first in term.firsts.tolist():
            if first >= reach and is_saved.find(1, first, first + size) < 0:
                if reach:
                    is_saved[first : first + size] = b"\1" * size
                    saved += ordinal[first + size - 1] - ordinal[first] + 1
                reach = first + size
    return saved
