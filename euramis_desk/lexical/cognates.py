"""Words that are spelled alike in two languages."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from rapidfuzz.distance import Indel
from rapidfuzz.process import cdist

from euramis_desk.lexical.arrays import Floats, Ints, tally
from euramis_desk.lexical.words import Words

SHORTEST = 4
LEAST_SIMILARITY = 0.7
SCALE = 0.5
POWER = 1


class WordPairs(NamedTuple):
    source: Ints
    target: Ints
    chance: Floats  # that the one is rendered by the other

    @classmethod
    def united(cls, parts: Iterable["WordPairs"]) -> "WordPairs":
        """Each pair once, at its highest chance, in order of source and target."""
        source, target, chance = map(np.concatenate, zip(*parts, strict=True))
        order = np.lexsort((-chance, target, source))
        new = (np.diff(source[order], prepend=-1) != 0) | (np.diff(target[order], prepend=-1) != 0)
        return cls(source[order[new]], target[order[new]], chance[order[new]])

    @classmethod
    def listed(cls, pairs: Iterable[tuple[int, int, float]]) -> "WordPairs":
        source, target, chance = np.array(list(pairs), np.float64).reshape(-1, 3).T
        return cls(source.astype(np.intp), target.astype(np.intp), chance)


def identical(source: Words, target: Words) -> WordPairs:
    """Numbers, names, acronyms and punctuation. Short words are often alike by accident."""
    pairs = WordPairs.listed(
        (word, target.number_of[stem], 0.9 if stem.isdecimal() else 0.7 if len(stem) > 3 else 0.4)
        for word, stem in enumerate(source.stems)
        if stem in target.number_of
    )
    return pairs


def cognates(source: Words, target: Words, passages: Iterable[tuple[slice, slice]]) -> WordPairs:
    """Similar words within passages (slices of sentences) that correspond, which keeps the work linear."""
    sides = [(words, np.array(words.forms, object), _sizes(words)) for words in (source, target)]
    found = [WordPairs.listed([])]
    for passage in passages:
        left, right = (
            _long_spellings(words, sizes, part)
            for (words, _, sizes), part in zip(sides, passage, strict=True)
        )
        distances = cdist(
            sides[0][1][left].tolist(), sides[1][1][right].tolist(), scorer=Indel.distance, dtype=np.int16
        )
        total = np.add.outer(sides[0][2][left], sides[1][2][right])
        rows, columns = np.nonzero(distances <= total * np.float32(1 - LEAST_SIMILARITY))
        distance, size = distances[rows, columns], total[rows, columns]
        shared = (size - distance) / 2
        # Long words may differ more: what counts is how far shared letters outnumber the others.
        chance = SCALE * np.clip((shared - 0.75 * distance - 1) / 4, 0, 1) ** POWER
        kept = chance > 0
        found.append(
            WordPairs(
                source.word_of_spelling[left[rows[kept]]],
                target.word_of_spelling[right[columns[kept]]],
                chance[kept],
            )
        )
    return WordPairs.united(found)


def _sizes(words: Words) -> Ints:
    return np.array([len(form) * form.isalpha() for form in words.forms], np.int16)


def _long_spellings(words: Words, sizes: Ints, sentences: slice) -> Ints:
    spellings = words.spelling[words.starts[sentences.start] : words.starts[sentences.stop]]
    return tally(spellings[sizes[spellings] >= SHORTEST])[0]
