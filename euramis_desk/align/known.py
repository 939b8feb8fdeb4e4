"""Word pairs from the user's memory and glossary."""

from collections.abc import Iterator, Sequence

import numpy as np

from euramis_desk.lexical.arrays import is_best
from euramis_desk.lexical.association import Occurrences, associations
from euramis_desk.lexical.pairs import WordPairs
from euramis_desk.lexical.words import Words
from euramis_desk.text.tags import plain

_TERM_CHARACTERS = 40
_MOST_CHARACTERS = 1_500_000  # a side, of the sentences that are searched for associations
_LONGEST = 1000
_LEAST_STRENGTH = 7
_RAREST = 3


def known_words(source: Words, target: Words, known_pairs: Sequence[tuple[str, str]]) -> WordPairs:
    """Words of the two texts that `known_pairs`, of sentences or terms, show to belong together."""
    if not known_pairs:
        return WordPairs.listed([])
    pairs = [(plain(left), plain(right)) for left, right in known_pairs]
    present = set(map(plain, source.sentences))
    wholes = [pair for pair in pairs if pair[0] in present or len(pair[0]) <= _TERM_CHARACTERS]
    return WordPairs.listed([*_of_wholes(source, target, wholes), *_associated(source, target, pairs)])


def _of_wholes(
    source: Words, target: Words, pairs: Sequence[tuple[str, str]]
) -> Iterator[tuple[int, int, float]]:
    """A term or sentence that is in both texts is recognized by its rarest words."""
    sides = (
        _rarest(text, Words([pair[side] for pair in pairs])) for side, text in enumerate((source, target))
    )
    for left, right in zip(*sides, strict=True):
        yield from ((word, partner, 0.85 / max(len(left), len(right))) for word in left for partner in right)


def _rarest(text: Words, known: Words) -> Iterator[list[int]]:
    """For each known segment, its words that are rarest in `text`, or none if `text` lacks one."""
    numbers = [text.number_of.get(stem, -1) for stem in known.stems]
    counts, is_mark = text.counts.tolist(), known.is_mark.tolist()
    for segment in np.split(known.word, known.starts[1:])[:-1]:
        words = {numbers[word] for word in segment.tolist() if not is_mark[word]}
        rarest = [] if -1 in words else sorted(words, key=counts.__getitem__)[:_RAREST]
        yield [word for word in rarest if counts[word] <= 2 * counts[rarest[0]]]


def _associated(
    source: Words, target: Words, pairs: Sequence[tuple[str, str]]
) -> Iterator[tuple[int, int, float]]:
    pairs = [pair for pair in pairs if max(map(len, pair)) < _LONGEST]
    pairs = pairs[:: sum(len(left) for left, _ in pairs) // _MOST_CHARACTERS + 1]
    left, right = (Words([pair[side] for pair in pairs]) for side in (0, 1))
    found = associations(
        Occurrences(left.sentence, left.word), Occurrences(right.sentence, right.word), len(pairs)
    )
    best = is_best(found.source, found.strength, 0.5) & is_best(found.target, found.strength, 0.5)
    chances = found.together / (np.maximum(left.counts[found.source], right.counts[found.target]) + 2)
    for pair in np.flatnonzero(best & (found.strength > _LEAST_STRENGTH)):
        word, partner = left.stems[found.source[pair]], right.stems[found.target[pair]]
        if word in source.number_of and partner in target.number_of:
            yield source.number_of[word], target.number_of[partner], chances[pair]
