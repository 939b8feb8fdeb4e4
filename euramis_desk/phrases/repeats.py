"""Repeated terms: their counts, which includes which, and what translating each only once saves."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from euramis_desk.lexical.arrays import Ints
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases import apriori
from euramis_desk.phrases.grammar import Grammar, grammar_of
from euramis_desk.phrases.term_corpus import Corpus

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
        for level in apriori.independent(apriori.terms(corpus, least)[shortest - 1 :], len(corpus.word)):
            monitor.progress("Counting repeated terms")
            by_size += [_term(corpus, level.size, firsts) for firsts in level.places()]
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
