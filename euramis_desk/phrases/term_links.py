"""Which source words each target word translates, as far as word alignment can tell."""

import numpy as np

from euramis_desk.lexical.arrays import Ints
from euramis_desk.lexical.words import numbered
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.apriori import Level
from euramis_desk.phrases.term_corpus import Corpus
from euramis_desk.phrases.word_alignment import Text, align_words
from euramis_desk.words import tr


def aligned_words(source: Corpus, target: Corpus, monitor: Monitor) -> tuple[Ints, Ints]:
    """The source word and the target word of each link."""
    _, shared = numbered(["", *source.keys, *target.keys])
    ours, our_words = _text(source, shared[1:])
    theirs, their_words = _text(target, shared[1 + len(source.keys) :])
    left, right = align_words(ours, theirs, lambda done: monitor.progress(tr("Pairing the words"), done))
    return our_words[left], their_words[right]


class Links:
    """Each array has an item for each target word."""

    def __init__(self, source: Corpus, target: Corpus, left: Ints, right: Ints) -> None:
        self._is_main, self._nowhere = target.may_end, len(source.word)

        keys = source.word[left] * len(target.keys) + target.word[right]
        _, pair, counts = np.unique(keys, return_inverse=True, return_counts=True)
        self.support = np.zeros(len(target.word), np.intp)  # how often the bitext has the same link
        np.maximum.at(self.support, right, counts[pair])

        alike = source.may_end[left] == target.may_end[right]
        self._first, self._last = np.full(len(target.word), self._nowhere), np.full(len(target.word), -1)
        np.minimum.at(self._first, right[alike], left[alike])
        np.maximum.at(self._last, right[alike], left[alike])

    def sources_of(self, level: Level) -> tuple[Ints, Ints]:
        """For each occurrence of a group, the first and the number of the source words that it translates.

        The number is 0 where the group's first or last word has no link. Stop words inside do not count.
        """
        words = level.firsts[:, None] + np.arange(level.size)
        counts = self._is_main[words] | (level.size == 1)
        first = self._first[words].min(axis=1, where=counts, initial=self._nowhere)
        last = self._last[words].max(axis=1, where=counts, initial=-1)
        is_linked = (self._last[level.firsts] >= 0) & (self._last[level.lasts] >= 0)
        return first, np.where(is_linked, last - first + 1, 0)


def _text(corpus: Corpus, numbers: Ints) -> tuple[Text, Ints]:
    """The words with a boundary around each segment, and which word stands at each position."""
    positions = np.arange(len(corpus.word)) + corpus.segment + 1
    stems, words = np.zeros((2, len(corpus.word) + len(corpus.first_of)), np.intp)
    stems[positions], words[positions] = numbers[corpus.word], np.arange(len(positions))
    return Text(stems, corpus.first_of + np.arange(len(corpus.first_of)) + 1), words
