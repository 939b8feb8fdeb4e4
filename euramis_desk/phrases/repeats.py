"""Repeated terms: their counts, which includes which, and what translating each only once saves."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, compress, starmap
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from euramis_desk.lexical.arrays import Ints
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases import apriori
from euramis_desk.phrases.grammar import grammar_of
from euramis_desk.phrases.phrase_index import PhraseIndex
from euramis_desk.phrases.term_corpus import Corpus
from euramis_desk.phrases.term_words import tidy
from euramis_desk.text.folding import fold
from euramis_desk.words import tr

LEAST_COUNT = 2

_FORMS_COMPARED = 50


class Spot(NamedTuple):
    segment: int
    start: int  # in its tagged text
    end: int


@dataclass(eq=False, slots=True)
class Term:
    """Plain values only, since a long text has a hundred thousand terms."""

    text: str  # as it is most often written
    count: int
    first_spot: int  # among those of all terms
    includes: tuple[int, ...]  # the numbers of the longest terms inside it
    included_in: tuple[int, ...]


class _Group(NamedTuple):
    size: int
    firsts: Ints  # where it stands among the corpus's words


class Repeats:
    def __init__(
        self,
        texts: Sequence[str],
        language: str,
        least: int = LEAST_COUNT,
        shortest: int = 2,
        monitor: Monitor = SILENT,
    ) -> None:
        """The terms of `shortest` words or more that occur at least `least` times, the commonest first.

        A term that only ever occurs inside one longer term is left out.
        """
        corpus = Corpus(texts, grammar_of(language), monitor=monitor)
        groups = []
        for level in apriori.independent(apriori.terms(corpus, least)[shortest - 1 :], len(corpus.word)):
            monitor.progress(tr("Counting repeated terms"))
            groups += [_Group(level.size, firsts) for firsts in level.places()]
        self.grammar, self.words, self.saved_words = corpus.grammar, corpus.size, _saved(corpus, groups[::-1])
        groups.sort(key=lambda group: (-len(group.firsts), -group.size, group.firsts[0]))
        self.terms, self._spots = _terms(corpus, groups), _spots(corpus, groups)
        phrases = (" ".join(corpus.keys_of(firsts[0], size)) for size, firsts in groups)
        self.index = PhraseIndex(dict(zip(phrases, self.terms, strict=True)))
        self._searched = [_searched(term.text) for term in self.terms]

    @property
    def saved_share(self) -> float:
        return self.saved_words / max(self.words, 1)

    @property
    def shortest_terms(self) -> list[Term]:
        """Those that include no other: the roots of the tree."""
        return [term for term in self.terms if not term.includes]

    def parts_of(self, term: Term) -> list[Term]:
        return [self.terms[number] for number in term.includes]

    def wholes_of(self, term: Term) -> list[Term]:
        return [self.terms[number] for number in term.included_in]

    def holding(self, letters: str, respelled: str = "") -> list[Term]:
        """The terms that hold these letters in either spelling. Case and accents do not count."""
        one, other = _searched(tidy(letters)), _searched(tidy(respelled or letters))
        return list(compress(self.terms, [one in text or other in text for text in self._searched]))

    def spots(self, term: Term) -> list[Spot]:
        return list(starmap(Spot, self._spots[term.first_spot : term.first_spot + term.count].tolist()))


def _searched(text: str) -> str:
    return fold(text.casefold())


def _terms(corpus: Corpus, groups: Sequence[_Group]) -> list[Term]:
    parts = list(_parts(groups))
    wholes: list[list[int]] = [[] for _ in groups]
    for whole, numbers in enumerate(parts):
        for part in numbers:
            wholes[part].append(whole)
    counts = [len(group.firsts) for group in groups]
    texts = (_written(corpus, group) for group in groups)
    return list(map(Term, texts, counts, accumulate(counts, initial=0), parts, map(tuple, wholes)))


def _written(corpus: Corpus, group: _Group) -> str:
    forms = Counter(corpus.written(first, group.size) for first in group.firsts[:_FORMS_COMPARED].tolist())
    # Of two forms that are as common, the one with a capital more likely began a sentence.
    return max(forms, key=lambda form: (forms[form], form[0].islower()))


def _spots(corpus: Corpus, groups: Sequence[_Group]) -> NDArray[np.int32]:
    """A row for each `Spot` of each group."""
    none = np.empty(0, np.intp)
    firsts = np.concatenate([none, *(group.firsts for group in groups)])
    lasts = np.concatenate([none, *(group.firsts + group.size - 1 for group in groups)])
    return np.column_stack((corpus.segment[firsts], corpus.start[firsts], corpus.end[lasts])).astype(np.int32)


def _parts(groups: Sequence[_Group]) -> Iterator[tuple[int, ...]]:
    """For each group the numbers of the longest ones inside it."""
    sizes = [group.size for group in groups]
    beginning_at: dict[int, list[int]] = defaultdict(list)
    for number in sorted(range(len(groups)), key=lambda number: -sizes[number]):
        for first in groups[number].firsts.tolist():
            beginning_at[first].append(number)
    for number, (size, firsts) in enumerate(groups):
        first = reach = int(firsts[0])
        parts = []
        for at in range(first, first + size):
            inside = (one for one in beginning_at.get(at, ()) if sizes[one] <= first + size - at)
            part = next((one for one in inside if one != number), None)
            if part is not None and at + sizes[part] > reach:
                reach = at + sizes[part]
                parts.append(part)
        yield tuple(dict.fromkeys(parts))


def _saved(corpus: Corpus, longest_first: Sequence[_Group]) -> int:
    """The words that need no translating. A term's first occurrence does, but for the terms inside it."""
    is_saved, saved = bytearray(len(corpus.word)), 0
    ordinal = corpus.ordinal.tolist()
    for size, firsts in longest_first:
        reach = 0
        for first in firsts.tolist():
            if first >= reach and is_saved.find(1, first, first + size) < 0:
                if reach:
                    is_saved[first : first + size] = b"\1" * size
                    saved += ordinal[first + size - 1] - ordinal[first] + 1
                reach = first + size
    return saved
