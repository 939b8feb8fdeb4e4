"""Fragments: candidate translations for parts of one sentence, and what they are judged by."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import mul
from typing import NamedTuple

import numpy as np

from euramis_desk.lexical.arrays import Floats
from euramis_desk.phrases.aligned_side import UNKNOWN
from euramis_desk.phrases.language_model import NO_HISTORY
from euramis_desk.phrases.sampling import Sample, place_of
from euramis_desk.phrases.sentence import is_word
from euramis_desk.phrases.subsegments import Subsegments, subsegments
from euramis_desk.phrases.suggestion import Method
from euramis_desk.phrases.tables import Tables

_TRANSLATIONS = 6  # that are tried for a phrase
_LEAST_OMITTED = np.log(0.25)


class Features(NamedTuple):
    """A translation's score is the sum of these, each times its weight."""

    inverse: float = 0
    inverse_lexical: float = 0
    direct: float = 0
    direct_lexical: float = 0
    fitting: float = 0
    scarcity: float = 0  # one over the number of examples
    likeness: float = 0  # of the example to the sentence, for each source token
    subsegments: float = 0
    tokens: float = 0  # of the target
    unlinked: float = 0
    inserted: float = 0
    omitted: float = 0
    untranslated: float = 0
    copied: float = 0
    overlaps: float = 0
    kept: float = 0  # source tokens whose translation stays in a repaired match
    kept_likeness: float = 0
    gaps: float = 0
    fluency: float = 0  # the language model's log-probability
    distance: float = 0  # source tokens jumped over
    order: float = 0  # the log-probability of keeping, or not keeping, the source's order


# Fitted by benchmarks/assembly_weights.py. The two for kept tokens were then set to favour close matches,
# which costs no chrF there and gives translators a text that they recognize.
WEIGHTS = Features(
    inverse=0.28,
    inverse_lexical=0.55,
    direct=0.04,
    direct_lexical=0.55,
    fitting=0.7,
    scarcity=-0.38,
    likeness=0.83,
    subsegments=-0.01,
    tokens=1.46,
    unlinked=-0.39,
    inserted=-0.02,
    omitted=-1.16,
    untranslated=-6.0,
    copied=-1.0,
    overlaps=0.37,
    kept=-2.4,
    kept_likeness=3.4,
    gaps=-0.56,
    fluency=0.77,
    distance=-0.42,
    order=0.79,
)


class Excerpt(NamedTuple):
    """The part of an example that a fragment was taken from."""

    example: int  # a sentence of the tables, or below 0 a match
    theirs: Sequence[int]  # its source tokens
    ours: Sequence[int]  # the same tokens in the sentence to be translated
    target: Sequence[int]


@dataclass(slots=True, eq=False)
class Fragment:
    start: int
    end: int
    words: tuple[int, ...]
    method: Method
    features: Sequence[float]
    score: float  # of the features
    excerpt: Excerpt | None = None
    follows: float = 0.6  # how likely it is to come directly after the translation of the word before
    precedes: float = 0.6
    promise: float = 0  # the score with the fluency of its own words


class Workshop:
    """Makes the fragments of one sentence."""

    def __init__(self, tables: Tables, forms: list[str], weights: Features) -> None:
        self.tables, self.forms, self.weights = tables, forms, weights
        self.words = tables.source.nearest_words(forms)

    def score(self, features: Sequence[float]) -> float:
        total: float = sum(map(mul, self.weights, features))
        return total

    def promising(self, fragment: Fragment) -> Fragment:
        fluency, _ = self.tables.language_model.score(NO_HISTORY, fragment.words)
        fragment.promise = fragment.score + self.weights.fluency * fluency
        return fragment

    def copies(self) -> list[Fragment]:
        """Each token as it stands. It is a foreign word to the language model, whatever it looks like."""
        found = []
        for place, (form, word) in enumerate(
            zip(self.forms, self.tables.target.words_of(self.forms), strict=True)
        ):
            method = Method.UNTRANSLATED if is_word(form) else Method.COPIED
            features = Features(tokens=1, untranslated=is_word(form), copied=not is_word(form))
            words = (UNKNOWN if is_word(form) else word,)
            found.append(
                self.promising(Fragment(place, place + 1, words, method, features, self.score(features)))
            )
        return found

    def subsegments(self, sample: Sample) -> list[Fragment]:
        """The best translations of each phrase that the memory has."""
        table = subsegments(self.tables, sample.found, sample.counts, sample.relevance)
        table = table.take(np.flatnonzero((table.target_size > 0) | (table.direct > _LEAST_OMITTED)))
        features = np.zeros((len(table.phrase), len(Features._fields)))
        columns = {
            **{name: getattr(table, name) for name in Features._fields if name in table._fields},
            "scarcity": 1 / table.times,
            "likeness": sample.likeness[table.occurrence] * place_of(table.phrase)[1],
            "subsegments": 1,
            "tokens": table.target_size,
            "omitted": table.target_size == 0,
        }
        for name, column in columns.items():
            features[:, Features._fields.index(name)] = column
        scores: Floats = features @ self.weights
        order = np.lexsort((self.weights.tokens * table.target_size - scores, table.phrase))
        phrases = table.phrase[order]
        chosen = order[np.arange(len(order)) - phrases.searchsorted(phrases) < _TRANSLATIONS]
        return list(self._fragments(sample, table.take(chosen), features[chosen]))

    def _fragments(self, sample: Sample, table: Subsegments, features: Floats) -> Iterator[Fragment]:
        words = self.tables.target.phrases(table.target_start, table.target_size)
        columns = (words, features, features @ self.weights, table.follows, table.precedes)
        rows = zip(self._excerpts(sample, table), *(column.tolist() for column in columns), strict=True)
        for excerpt, padded, row, score, follows, precedes in rows:
            start, end, own = excerpt.ours[0], excerpt.ours[-1] + 1, tuple(padded[: len(excerpt.target)])
            yield self.promising(
                Fragment(start, end, own, Method.SUBSEGMENT, row, score, excerpt, follows, precedes)
            )

    def _excerpts(self, sample: Sample, table: Subsegments) -> Iterator[Excerpt]:
        source, target = self.tables.source, self.tables.target
        position = sample.found.start[table.occurrence]
        sentences = source.sentence[position]
        starts = (position - source.starts[sentences], table.target_start - target.starts[sentences])
        columns = np.column_stack((sentences, *place_of(table.phrase), *starts, table.target_size))
        for sentence, ours, size, theirs, first, length in columns.tolist():
            yield Excerpt(
                sentence, range(theirs, theirs + size), range(ours, ours + size), range(first, first + length)
            )
