"""What the user's memories and glossaries teach. It is learned once, and serves any number of texts."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain

import numpy as np

from euramis_desk.formats.units import Unit, matched
from euramis_desk.lexical.arrays import Ints, is_best
from euramis_desk.lexical.association import Occurrences, associations
from euramis_desk.lexical.pairs import WordPairs
from euramis_desk.lexical.words import Words
from euramis_desk.text.tags import plain

_TERM_CHARACTERS = 40
_SENTENCE_CHARACTERS = 1000
_MOST_CHARACTERS = 1_500_000  # a side, of the sentences that are searched for associations
_LEAST_STRENGTH = 7
_RAREST = 3


class KnownPairs:
    """Sentences and terms of one language, each with its translation into another."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._pairs = [(plain(left), plain(right)) for left, right in pairs]

    def __len__(self) -> int:
        return len(self._pairs)

    def words_in(self, source: Words, target: Words) -> WordPairs:
        """The words of two texts that are known to belong together."""
        present = {text for text in map(plain, source.sentences) if len(text) > _TERM_CHARACTERS}
        sentences = _tokenized([pair for pair in self._pairs if pair[0] in present])
        wholes = (pair for known in (self._terms, sentences) for pair in _of_wholes((source, target), known))
        associated = (
            (source.number_of[word], target.number_of[partner], chance)
            for word, partner, chance in self._associated
            if word in source.number_of and partner in target.number_of
        )
        return WordPairs.listed(chain(wholes, associated))

    @cached_property
    def _terms(self) -> tuple[Words, Words]:
        return _tokenized([pair for pair in self._pairs if len(pair[0]) <= _TERM_CHARACTERS])

    @cached_property
    def _associated(self) -> list[tuple[str, str, float]]:
        """Stems that keep each other's company, with the chance that the one renders the other."""
        pairs = [pair for pair in self._pairs if max(map(len, pair)) < _SENTENCE_CHARACTERS]
        left, right = _tokenized(pairs[:: sum(len(text) for text, _ in pairs) // _MOST_CHARACTERS + 1])
        found = associations(
            Occurrences(left.sentence, left.word), Occurrences(right.sentence, right.word), len(left)
        )
        best = is_best(found.source, found.strength, 0.5) & is_best(found.target, found.strength, 0.5)
        chances = found.together / (np.maximum(left.counts[found.source], right.counts[found.target]) + 2)
        return [
            (left.stems[found.source[pair]], right.stems[found.target[pair]], float(chances[pair]))
            for pair in np.flatnonzero(best & (found.strength > _LEAST_STRENGTH))
        ]


class Knowledge:
    """The texts of some units, in whatever languages they have."""

    def __init__(self, units: Iterable[Unit] = ()) -> None:
        self._texts: dict[tuple[str, ...], list[tuple[str, ...]]] = defaultdict(list)  # by their languages
        self._pairs: dict[tuple[str, str], KnownPairs] = {}
        for unit in units:
            self._texts[tuple(unit.variants)].append(tuple(one.text for one in unit.variants.values()))

    def __bool__(self) -> bool:
        return bool(self._texts)

    def between(self, source_language: str, target_language: str) -> KnownPairs:
        languages = source_language, target_language
        if languages not in self._pairs:
            self._pairs[languages] = KnownPairs(self._in(languages))
        return self._pairs[languages]

    def _in(self, languages: tuple[str, str]) -> Iterator[tuple[str, str]]:
        for codes, units in self._texts.items():
            source, target = matched(languages, codes)
            if source and target and source != target:
                left, right = codes.index(source), codes.index(target)
                yield from ((texts[left], texts[right]) for texts in units)


NO_KNOWLEDGE = Knowledge()


def _tokenized(pairs: Sequence[tuple[str, str]]) -> tuple[Words, Words]:
    return Words([left for left, _ in pairs]), Words([right for _, right in pairs])


def _of_wholes(texts: tuple[Words, Words], known: tuple[Words, Words]) -> Iterator[tuple[int, int, float]]:
    """A term or sentence whose words are all in both texts is recognized by the rarest of them."""
    numbers = list(map(_numbers_in, texts, known))
    is_present = np.ones(len(known[0]), np.bool_)
    for own, number in zip(known, numbers, strict=True):
        is_present[own.sentence[(number < 0) & ~own.is_mark[own.word]]] = False
    present = np.flatnonzero(is_present)
    sides = (_rarest(*side, present) for side in zip(texts, known, numbers, strict=True))
    for left, right in zip(*sides, strict=True):
        yield from ((word, partner, 0.85 / max(len(left), len(right))) for word in left for partner in right)


def _numbers_in(text: Words, known: Words) -> Ints:
    """For each known token, the number of its word in `text`. It is -1 for a missing word and for a mark."""
    numbers = np.array([text.number_of.get(stem, -1) for stem in known.stems], np.intp)
    return np.where(known.is_mark, -1, numbers)[known.word]


def _rarest(text: Words, known: Words, numbers: Ints, segments: Ints) -> Iterator[list[int]]:
    """For each of these known segments, its words that are rarest in `text`."""
    counts = text.counts.tolist()
    for start, stop in zip(known.starts[segments], known.starts[segments + 1], strict=True):
        rarest = sorted(set(numbers[start:stop].tolist()) - {-1}, key=counts.__getitem__)[:_RAREST]
        yield [word for word in rarest if counts[word] <= 2 * counts[rarest[0]]]
