"""What training has counted, and what follows from the counts."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import Indel

from euramis_desk.modernize.characters import CharacterModel
from euramis_desk.modernize.profiles import Profile
from euramis_desk.modernize.rules import LONGEST_FORM, Side
from euramis_desk.modernize.tokens import is_word
from euramis_desk.modernize.word_list import WordList
from euramis_desk.modernize.word_sources import Entry
from euramis_desk.monitor import SILENT, Monitor

_DISCOUNT = 0.8
_FEW = 500  # tokens, too few to show when an example should not be followed


class Couple(NamedTuple):
    """One or two old words and what stands for them in the modern text. Either side may be empty."""

    old: str
    modern: str
    precision: float = 1.0
    cognate: bool = True  # a respelling, not another word


Sentence = Sequence[Couple]


@dataclass
class Counts:
    pairs: Counter[tuple[str, str]] = field(default_factory=Counter)  # old and modern, in small letters
    replacements: Counter[tuple[str, str]] = field(default_factory=Counter)  # those that are not cognates
    apart: Counter[tuple[str, str]] = field(default_factory=Counter)  # old words left unjoined
    bigrams: Counter[tuple[str, str]] = field(default_factory=Counter)  # modern neighbours
    capitals: Counter[tuple[str, str]] = field(default_factory=Counter)  # a modern word, and as written
    decided: Counter[tuple[str, str]] = field(default_factory=Counter)  # corrections for all places

    @classmethod
    def of(cls, sentences: Iterable[Sentence]) -> "Counts":
        counts = cls()
        neighbours: Counter[tuple[str, str]] = Counter()
        for sentence in sentences:
            for old, modern, _, cognate in sentence:
                if old and modern and max(len(old), len(modern)) < LONGEST_FORM:
                    (counts.pairs if cognate else counts.replacements)[old.lower(), modern.lower()] += 1
            words = [word for couple in sentence for word in couple.modern.split()]
            counts.bigrams.update(pairwise(["", *(word.lower() for word in words if is_word(word)), ""]))
            counts.capitals.update((word.lower(), word) for last, word in pairwise(words) if last.isalpha())
            neighbours.update(pairwise(couple.old.lower() for couple in sentence if couple.old))
        groups = {tuple(old.split()) for old, _ in counts.pairs}
        counts.apart.update({pair: count for pair, count in neighbours.items() if pair in groups})
        return counts


class Experience:
    def __init__(
        self, profile: Profile, counts: Counts, replace_words: bool, monitor: Monitor = SILENT
    ) -> None:
        self.counts = counts
        self.size = counts.pairs.total()
        self.seen: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.variants: defaultdict[str, Counter[str]] = defaultdict(Counter)
        pairs = counts.pairs + counts.replacements if replace_words else counts.pairs
        keys = profile.keys([old for old, _ in pairs], Side.OLD)
        for ((old, modern), count), key in zip(pairs.items(), keys, strict=True):
            self.seen[old][modern] += count
            self.variants[key][modern] += count
        self.binding = self._binding(replace_words)
        self.decided = {old: (modern, 0.95) for old, modern in counts.decided}
        self.frequency: Counter[str] = Counter()
        for (word, _), count in counts.bigrams.items():
            self.frequency[word] += count
        self._total = self.frequency.total()
        self._followers = Counter(word for word, _ in counts.bigrams)
        self._leaders = Counter(word for _, word in counts.bigrams)
        ranked = self.frequency.most_common()
        self.words = WordList.build(profile, {word: Entry(3 + math.log10(n)) for word, n in ranked if word})
        self.characters = CharacterModel(_respellings(profile, list(counts.pairs)), monitor)

    def _binding(self, replace_words: bool) -> dict[str, tuple[str, float]]:
        """Readings that go before any ranking, with their precision.

        The ranker distrusts a rare pair that is no respelling. That is right for the slips in a corpus, but
        not for what the user has asked to have replaced, or given as one of a few examples.
        """
        found = {}
        for old, readings in self.seen.items():
            modern, count = readings.most_common(1)[0]
            is_replacement = replace_words and (old, modern) in self.counts.replacements
            if 2 * count > readings.total() and (is_replacement or self.size < _FEW):
                found[old] = (modern, count / (readings.total() + 0.4))
        return found

    def attraction(self, first: str, second: str) -> tuple[float, float]:
        """How much likelier each of two neighbours is for the other being there, as log ratios."""
        left, right = self.frequency.get(first), self.frequency.get(second)
        if not left or not right:
            return 0.0, 0.0
        together = (
            max(self.counts.bigrams.get((first, second), 0) - _DISCOUNT, 0) * self._total / left / right
        )
        return (
            math.log(together + _DISCOUNT * self._followers[first] / left),
            math.log(together + _DISCOUNT * self._leaders[second] / right),
        )


def _respellings(profile: Profile, pairs: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """The pairs that are alike enough to teach something about letters."""
    olds = profile.keys([old for old, _ in pairs], Side.OLD)
    moderns = profile.keys([modern for _, modern in pairs], Side.MODERN)
    return [
        pair
        for pair, old, modern in zip(pairs, olds, moderns, strict=True)
        if Indel.normalized_similarity(old, modern) >= 0.3
    ]
