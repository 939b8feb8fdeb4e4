"""A text as arrays of numbered words, on which word groups are counted."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from euramis_desk.lexical.arrays import Flags, Ints, offsets
from euramis_desk.lexical.words import numbered
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.grammar import Grammar
from euramis_desk.phrases.term_words import phrases, tidy
from euramis_desk.words import tr

# Counting takes a pass for each word of the longest term, so a text without punctuation is cut as well.
LONGEST_RUN = 500

_STOP_WORD_SHARE, _STOP_WORD_COUNT, _STOP_WORD_LETTERS = 0.003, 8, 4
_STOP_WORD_VARIETY = 0.5


class Corpus:
    """Each array has an item for each word. A word is `joined` if a term may run on from it to the next."""

    def __init__(
        self, texts: Sequence[str], grammar: Grammar, *, roots: bool = False, monitor: Monitor = SILENT
    ) -> None:
        """Articles are left out. With `roots`, the inflections of a word have one number."""
        self.texts = texts
        numbers: dict[str, int] = defaultdict(count().__next__)
        table: list[int] = []
        self.size = runs = 0  # `size` counts the articles too
        for segment, text in enumerate(texts):
            if segment % 256 == 0:
                monitor.progress(tr("Reading the words"), segment / len(texts))
            for run in phrases(text):
                for at, (start, end, key) in enumerate(run):
                    runs += at % LONGEST_RUN == 0
                    if key not in grammar.articles:
                        table += (numbers[key], segment, runs, start, end, self.size + at)
                self.size += len(run)
        columns = np.array(table, np.intp).reshape(-1, 6).T.copy()
        self.word, self.segment, run_of, self.start, self.end, self.ordinal = columns
        self.keys = list(numbers)
        self.joined: Flags = np.diff(run_of, append=-1) == 0
        self.first_of = offsets(np.bincount(self.segment, minlength=len(texts)))  # each segment's first word
        self.grammar = grammar if grammar.stop_words else replace(grammar, stop_words=self._stop_words())
        self.may_begin = self._where(self.grammar.may_begin)
        self.may_end = self._where(self.grammar.may_end)
        if roots:
            self.keys, root_of = numbered(map(self.grammar.root, self.keys))
            self.word = root_of[self.word]

    def written(self, first: int, size: int) -> str:
        return tidy(self.texts[self.segment[first]][self.start[first] : self.end[first + size - 1]])

    def keys_of(self, first: int, size: int) -> tuple[str, ...]:
        return tuple(self.keys[word] for word in self.word[first : first + size].tolist())

    def _where(self, test: Callable[[str], bool]) -> Flags:
        return np.fromiter(map(test, self.keys), np.bool_)[self.word]

    def _stop_words(self) -> frozenset[str]:
        """For a language without a list: the short, frequent words that go with ever different ones."""
        size = len(self.keys)
        counts = np.bincount(self.word, minlength=size)
        left: Ints = np.flatnonzero(self.joined)
        pairs = np.unique(self.word[left] * size + self.word[left + 1])
        before, after = (np.bincount(side, minlength=size) for side in np.divmod(pairs, max(size, 1)))
        is_frequent = counts >= max(_STOP_WORD_COUNT, _STOP_WORD_SHARE * len(self.word))
        # New neighbours grow rarer as a text grows, about as the power 0.8 of its length.
        is_varied = np.maximum(before, after) >= _STOP_WORD_VARIETY * counts**0.8
        found = (self.keys[word] for word in np.flatnonzero(is_frequent & is_varied))
        return frozenset(key for key in found if len(key) <= _STOP_WORD_LETTERS)
