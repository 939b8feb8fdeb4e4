"""A language model over the characters of words."""

import math
from collections import Counter
from collections.abc import Iterable

EDGE = "\n"
_DISCOUNT = 0.8


class NGrams:
    """Interpolated Kneser-Ney probabilities of a character after those before it."""

    def __init__(self, words: Iterable[str], order: int) -> None:
        self.start = EDGE * (order - 1)
        padded = (f"{self.start}{word}{EDGE}" for word in words)
        level = Counter(word[at : at + order] for word in padded for at in range(len(word) - order + 1))
        self._counts: dict[str, int] = {}
        self._totals: dict[str, int] = {}
        self._kinds: Counter[str] = Counter()
        for _ in range(order):
            self._counts.update(level)
            self._kinds.update(gram[:-1] for gram in level)
            for gram, count in level.items():
                self._totals[gram[:-1]] = self._totals.get(gram[:-1], 0) + count
            level = Counter(gram[1:] for gram in level)
        self._known: dict[str, float] = {"": 1 / (self._kinds[""] + 10)}

    def _probability(self, gram: str) -> float:
        if (known := self._known.get(gram)) is not None:
            return known
        lower, history = self._probability(gram[1:]), gram[:-1]
        if not (total := self._totals.get(history)):
            return lower
        own = max(self._counts.get(gram, 0) - _DISCOUNT, 0)
        self._known[gram] = probability = (own + _DISCOUNT * self._kinds[history] * lower) / total
        return probability

    def extend(self, history: str, text: str) -> tuple[str, float]:
        """The history after `text`, and the log-probability of `text` after `history`."""
        score = 0.0
        for character in text:
            gram = history + character
            score += math.log(self._probability(gram))
            history = gram[1:]
        return history, score

    def score(self, word: str) -> float:
        return self.extend(self.start, word + EDGE)[1]
