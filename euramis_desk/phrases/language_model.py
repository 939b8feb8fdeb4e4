"""A 5-gram language model with interpolated, modified Kneser-Ney smoothing (Chen and Goodman 1998).

It is an automaton whose states are the n-grams. They are numbered by length, then by their beginning,
then by their last word, so the continuations of each are neighbours. State 0 is the empty history.
"""

from bisect import bisect_left
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from euramis_desk.lexical.arrays import Floats, Ints, sums

ORDER = 5
BOUNDARY = 0  # the word between sentences
NO_HISTORY, SENTENCE_START = 0, 1  # states


class LanguageModel:
    def __init__(self, arrays: Mapping[str, NDArray[Any]]) -> None:
        # Single values come several times faster from a memoryview than from an array.
        self._word, self._first, self._shorter, self._logarithm, self._backoff = (
            arrays[name].data for name in ("word", "first", "shorter", "logarithm", "backoff")
        )

    def score(self, state: int, words: Iterable[int]) -> tuple[float, int]:
        """The log-probability of `words` after `state`, and the state after them."""
        known, first, shorter = self._word, self._first, self._shorter
        total = 0.0
        for word in words:
            while state:
                end = first[state + 1]
                found = bisect_left(known, word, first[state], end)
                if found < end and known[found] == word:
                    break
                total += self._backoff[state]
                state = shorter[state]
            else:
                found = word + 1
            total += self._logarithm[found]
            state = found if first[found] < first[found + 1] else shorter[found]
        return total, state


def learn(text: Ints, vocabulary: int) -> dict[str, NDArray[Any]]:
    """The model of `text`, which begins and ends with a boundary. Its words are below `vocabulary`."""
    word, history, shorter, counts, levels = _ngrams(text, vocabulary)
    # An n-gram that longer ones back off to counts once for each word that it was seen to follow.
    followed = np.bincount(shorter, minlength=len(word))
    counts = np.where(followed > 0, followed, counts)
    probability, backoff = np.full(len(word), 1 / vocabulary), np.ones(len(word))
    for level in levels:
        discount = _discounts(counts[level])[counts[level].clip(max=3)]
        totals = np.bincount(history[level], counts[level]).clip(1)[history[level]]
        backoff[history[level]] = sums(history[level], discount, level.start)[history[level]] / totals
        lower = backoff[history[level]] * probability[shorter[level]]
        probability[level] = (counts[level] - discount) / totals + lower
    return {
        "word": word.astype(np.int32),
        "first": (history[1:].searchsorted(np.arange(len(word) + 1)) + 1).astype(np.int32),
        "shorter": shorter.astype(np.int32),
        "logarithm": np.log(probability).astype(np.float32),
        "backoff": np.log(backoff).astype(np.float32),
    }


def _ngrams(text: Ints, vocabulary: int) -> tuple[Ints, Ints, Ints, Ints, list[slice]]:
    """For each state its last word, the states without its last and its first word, and its count."""
    none = np.zeros(vocabulary + 1, np.intp)
    columns = [(np.arange(-1, vocabulary), none, none, np.bincount(text + 1, minlength=vocabulary + 1))]
    levels = [slice(1, vocabulary + 1)]
    state = text.astype(np.intp) + 1  # of the n-gram that ends at each position
    ends = np.arange(1, len(text))
    for _ in range(ORDER - 1):
        keys = state[ends - 1] * vocabulary + text[ends]
        keys, which, counts = np.unique(keys, return_inverse=True, return_counts=True)
        shorter = np.empty(len(keys), np.intp)
        shorter[which] = state[ends]
        columns.append((keys % vocabulary, keys // vocabulary, shorter, counts))
        levels.append(slice(levels[-1].stop, levels[-1].stop + len(keys)))
        state[ends] = which + levels[-1].start
        ends = ends[text[ends] != BOUNDARY] + 1
    word, history, shorter, counts = map(np.concatenate, zip(*columns, strict=True))
    return word, history, shorter, counts, levels


def _discounts(counts: Ints) -> Floats:
    """What is taken from counts of 0, 1, 2 and more. The bounds matter for very small memories only."""
    times = np.bincount(counts.clip(max=5), minlength=6)[1:5] + 1
    count = np.arange(1, 4)
    estimate = count - (count + 1) * times[0] / (times[0] + 2 * times[1]) * times[1:] / times[:-1]
    return np.concatenate(([0], estimate.clip(0.3, count - 0.05)))
