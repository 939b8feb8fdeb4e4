"""Words that are spelled alike in two languages."""

from collections.abc import Iterable

import numpy as np
from rapidfuzz.distance import Indel
from rapidfuzz.process import cdist

from euramis_desk.lexical.arrays import Ints, tally
from euramis_desk.lexical.pairs import WordPairs
from euramis_desk.lexical.words import Words

_SHORTEST, _LONGEST = 4, 40  # letters
_MOST_WORDS = 3000  # of one passage
_FEW_TIMES = 20
_COMMON = 0.005  # times a sentence
_MOST_DIFFERENT = np.float32(0.3)


def identical(source: Words, target: Words) -> WordPairs:
    """Numbers, names, acronyms and punctuation. Short words are often alike by accident."""
    return WordPairs.listed(
        (word, target.number_of[stem], 0.9 if stem.isdecimal() else 0.7 if len(stem) > 3 else 0.4)
        for word, stem in enumerate(source.stems)
        if stem in target.number_of
    )


def cognates(source: Words, target: Words, passages: Iterable[tuple[slice, slice]]) -> WordPairs:
    """Similar words within passages (slices of sentences) that correspond, which keeps the work linear."""
    ours, theirs = _Spellings(source), _Spellings(target)
    found = [WordPairs.listed([])]
    for passage, counterpart in passages:
        left, right = ours.within(passage), theirs.within(counterpart)
        forms = ours.forms[left].tolist(), theirs.forms[right].tolist()
        distances = cdist(*forms, scorer=Indel.distance, dtype=np.int8)
        letters = np.add.outer(ours.letters[left], theirs.letters[right])
        rows, columns = np.divmod(np.flatnonzero(distances <= letters * _MOST_DIFFERENT), max(len(right), 1))
        different = distances[rows, columns]
        shared = (letters[rows, columns] - different) / 2
        # Long words may differ more: what counts is how far shared letters outnumber the others.
        chance = 0.5 * np.minimum((shared - 0.75 * different - 1) / 4, 1)
        words, partners = source.word_of_spelling[left[rows]], target.word_of_spelling[right[columns]]
        found.append(WordPairs(words[chance > 0], partners[chance > 0], chance[chance > 0]))
    return WordPairs.united(found)


class _Spellings:
    """The spellings that are worth comparing."""

    def __init__(self, words: Words) -> None:
        self._words = words
        self.forms = np.array(words.forms, object)
        fitting = [len(form) if form.isalpha() and len(form) <= _LONGEST else 0 for form in words.forms]
        # The partner of a common word shows by the company that it keeps.
        is_rare = words.counts[words.word_of_spelling] <= max(_FEW_TIMES, _COMMON * len(words))
        self.letters = np.array(fitting, np.int8) * is_rare

    def within(self, sentences: slice) -> Ints:
        starts = self._words.starts
        spellings = self._words.spelling[starts[sentences.start] : starts[sentences.stop]]
        return tally(spellings[self.letters[spellings] >= _SHORTEST])[0][:_MOST_WORDS]
