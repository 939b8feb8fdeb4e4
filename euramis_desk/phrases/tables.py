"""All that assembly learns from a memory: its aligned tokens, their lexical weights and a language model.

Subsegments are not listed, which would take many times the room. They are read off the aligned tokens
when asked for (Callison-Burch, Bannard and Schroeder 2005), so each still knows its unit.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from euramis_desk.lexical.arrays import Flags, Floats, Ints, running
from euramis_desk.lexical.words import numbered
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases import language_model
from euramis_desk.phrases.aligned_side import (
    LONGEST,
    NUMBER,
    RESERVED,
    STRAY_NUMBER,
    UNLINKED,
    Arrays,
    Side,
    packed,
    windows,
)
from euramis_desk.phrases.endings import endings_in, makes_compounds
from euramis_desk.phrases.sentence import forms_of, is_number, word_of
from euramis_desk.phrases.word_alignment import Text, align_words
from euramis_desk.phrases.word_weights import count_links, link_pair
from euramis_desk.text.folding import fold
from euramis_desk.words import tr

MOST_TOKENS = 200  # in a sentence to learn from; aligning takes their cube in time
_STEM_LETTERS = 5
_COMMON_SHARE, _COMMON_TIMES = 0.002, 20


class Example(NamedTuple):
    """A unit with its words aligned."""

    source: list[str]  # forms
    target: list[str]
    source_words: list[int]
    target_words: list[int]
    links: list[tuple[int, int]]


class Tables:
    def __init__(self, arrays: Arrays) -> None:
        def part(name: str) -> Arrays:
            return {
                key.partition(".")[2]: array for key, array in arrays.items() if key.startswith(f"{name}.")
            }

        self.source, self.target = Side(part("source")), Side(part("target"))
        self.language_model = language_model.LanguageModel(part("model"))
        self.pair_numbers: Ints = arrays["pair_numbers"]  # of each sentence, among the pairs given
        self._words, self._left, self._right = part("words"), arrays["left"], arrays["right"]

    def __len__(self) -> int:
        return len(self.pair_numbers)

    def links(self, source: slice, target_start: int) -> list[tuple[int, int]]:
        """The links of these source tokens, counted from their start and from `target_start`."""
        found = slice(*self._left.searchsorted(np.array((source.start, source.stop), self._left.dtype)))
        left, right = self._left[found] - source.start, self._right[found] - target_start
        return list(zip(left.tolist(), right.tolist(), strict=True))

    def example(self, sentence: int) -> Example:
        left, right = self.source.span(sentence), self.target.span(sentence)
        words = self.source.word[left].tolist(), self.target.word[right].tolist()
        return Example(
            self.source.written(left), self.target.written(right), *words, self.links(left, right.start)
        )

    def aligned(self, source: str, target: str) -> Example | None:
        """Align a unit that may be newer than the tables."""
        left, right = forms_of(source), forms_of(target)
        if not _is_usable(left, right):
            return None
        words = self.source.words_of(left), self.target.words_of(right)
        stems = numbered(map(_stem, left + right))[1]
        same = stems[: len(left), None] == stems[len(left) :]
        links = link_pair(self._words, *words, same.astype(np.float32))
        ends = np.array(links, np.intp).reshape(-1, 2).T
        carried = _one_to_one(ends[0], ends[1], same[*ends])
        marked = (
            _with_numbers(np.array(side), end[carried]).tolist()
            for side, end in zip(words, ends, strict=True)
        )
        return Example(left, right, next(marked), next(marked), links)


class _Tokens:
    """One language while the tables are built."""

    def __init__(self, sentences: Iterable[list[str]]) -> None:
        self.forms, self.form = numbered(chain([""], chain.from_iterable([*one, ""] for one in sentences)))
        self.starts = np.flatnonzero(self.form == 0) + 1
        words = (RESERVED[NUMBER] if is_number(form) else word_of(form) for form in self.forms)
        self.vocabulary, numbers = numbered(chain(RESERVED, words))
        self.word_of_form = numbers[len(RESERVED) :]
        self.word = self.word_of_form[self.form]

    def arrays(self, own: Ints, partners: Ints, other: "_Tokens", weights: Floats) -> Arrays:
        low, high = np.full(len(self.word), UNLINKED), np.full(len(self.word), -1)
        np.minimum.at(low, own, partners)
        np.maximum.at(high, own, partners)
        low[self.starts - 1] = high[self.starts - 1] = other.starts - 1
        word = np.pad(self.word, (0, LONGEST)).astype(np.int32)
        counts = np.bincount(self.word, minlength=len(self.vocabulary))
        endings = endings_in(self.vocabulary)
        small = {"form": self.form, "sentence": np.cumsum(self.form == 0) - 1, "low": low, "high": high}
        return {
            **{name: array.astype(np.int32) for name, array in small.items()},
            "forms": packed(self.forms),
            "vocabulary": packed(self.vocabulary),
            "usual_form": self._usual_forms(),
            "rarity": np.log(1 + len(self.starts) / (counts + 1)).astype(np.float32),
            "is_capital": np.array([form.lstrip()[:1].isupper() for form in self.forms]),
            "is_common": self._common(counts),
            "endings": packed(endings),
            "makes_compounds": np.array([makes_compounds(self.vocabulary, endings)]),
            "starts": self.starts,
            "word": word,
            "weight": running(weights),
            "suffixes": windows(word).argsort(kind="stable"),
        }

    def _common(self, counts: Ints) -> Flags:
        is_mark = np.array([not word[:1].isalpha() for word in self.vocabulary])
        common: Flags = is_mark | (counts >= max(_COMMON_SHARE * len(self.word), _COMMON_TIMES))
        common[: len(RESERVED)] = False
        return common

    def _usual_forms(self) -> Ints:
        """Counted after words only, since capitals follow many marks. 0 where a word never stands there."""
        after_word = np.array([form[-1:].isalpha() for form in self.forms])[self.form[:-1]]
        counts = np.bincount(self.form[1:][after_word], minlength=len(self.forms))
        ranked = counts.argsort(kind="stable")[np.count_nonzero(counts == 0) :]
        ranks = np.zeros(len(self.vocabulary), np.intp)
        np.maximum.at(ranks, self.word_of_form[ranked], np.arange(len(ranked)) + 1)
        return np.concatenate(([0], ranked))[ranks]


def build_tables(pairs: Sequence[tuple[str, str]], monitor: Monitor = SILENT) -> dict[str, NDArray[Any]]:
    """The arrays that `Tables` takes. There are none if no pair can be learned from."""
    numbers, source, target = _tokenized(pairs, monitor)
    if not numbers:
        return {}
    left, right = _link(source, target, lambda done: monitor.progress(tr("Aligning words"), done))
    if not len(left):
        return {}
    monitor.progress(tr("Indexing subsegments"))
    words, source_weights, target_weights = count_links(source.word, target.word, left, right)
    parts = {
        "words": words,
        "source": source.arrays(left, right, target, source_weights),
        "target": target.arrays(right, left, source, target_weights),
    }
    monitor.progress(tr("Learning the target language"))
    parts["model"] = language_model.learn(target.word, len(target.vocabulary))
    return {
        **{f"{part}.{name}": array for part, arrays in parts.items() for name, array in arrays.items()},
        "pair_numbers": np.array(numbers),
        "left": left.astype(np.int32),
        "right": right.astype(np.int32),
    }


def _tokenized(pairs: Sequence[tuple[str, str]], monitor: Monitor) -> tuple[list[int], _Tokens, _Tokens]:
    numbers, sources, targets = [], [], []
    for number, (source, target) in enumerate(pairs):
        if number % 1000 == 0:
            monitor.progress(tr("Reading the words"), number / len(pairs))
        left, right = forms_of(source), forms_of(target)
        if _is_usable(left, right):
            numbers.append(number)
            sources.append("\n".join(left))  # a string for each token would take ten times the room
            targets.append("\n".join(right))
    return numbers, _Tokens(one.split("\n") for one in sources), _Tokens(one.split("\n") for one in targets)


def _is_usable(source: list[str], target: list[str]) -> bool:
    return 0 < len(source) <= MOST_TOKENS and 0 < len(target) <= MOST_TOKENS


def _stem(form: str) -> str:
    return form.lstrip() if is_number(form) else fold(form.lstrip())[:_STEM_LETTERS]


def _link(source: _Tokens, target: _Tokens, progress: Callable[[float], None]) -> tuple[Ints, Ints]:
    """Align the words, and tell the numbers that were carried over from the others."""
    stems = numbered(map(_stem, source.forms + target.forms))[1]
    ours, theirs = stems[source.form], stems[len(source.forms) + target.form]
    left, right = align_words(Text(ours, source.starts), Text(theirs, target.starts), progress)
    carried = _one_to_one(left, right, ours[left] == theirs[right])
    source.word, target.word = (
        _with_numbers(source.word, left[carried]),
        _with_numbers(target.word, right[carried]),
    )
    return left, right


def _one_to_one(left: Ints, right: Ints, same: Flags) -> Flags:
    """Which links join two like tokens, neither of which is linked to a third like it."""
    alone: Flags = (np.bincount(left, same)[left] == 1) & (np.bincount(right, same)[right] == 1)
    return same & alone


def _with_numbers(words: Ints, carried: Ints) -> Ints:
    marked = np.where(words == NUMBER, STRAY_NUMBER, words)
    marked[carried] = words[carried]
    return marked
