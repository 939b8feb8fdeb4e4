"""The places in a memory that bear on one sentence, and how much each does."""

from collections.abc import Collection, Sequence

import numpy as np

from euramis_desk.lexical.arrays import Floats, Ints, members, offsets, tally
from euramis_desk.phrases.aligned_side import LONGEST, Side, rows
from euramis_desk.phrases.subsegments import Occurrences, sampled

_NEAREST = 30  # sentences, in which every shared phrase is read
_LIKENESS, _NEIGHBOUR, _SAME_CASE = 5.0, 0.7, 0.7


class Sample:
    """Phrases are numbered `start * LONGEST + size - 1`, by their place in the sentence."""

    def __init__(
        self, side: Side, forms: Sequence[str], words: Sequence[int], barred: Collection[int]
    ) -> None:
        self._side, self._words = side, np.array(words, np.int32)
        starts, sizes = place_of(np.arange(len(words) * LONGEST))
        first, self.counts = side.find(rows(words, starts, sizes))
        self.counts[starts + sizes > len(words)] = 0
        found = sampled(side, first, self.counts, sizes)
        allowed = ~np.isin(side.sentence[found.start], list(barred))
        sentences, _ = tally(side.sentence[found.start[allowed]])
        likeness = self._likeness(sentences)
        self.nearest = sentences[np.lexsort((-sentences, -likeness))[:_NEAREST]]
        keys, _ = tally(np.concatenate([(found.phrase << 32 | found.start)[allowed], *self._shared()]))
        keys = keys[::-1]  # so that the newest of equally good examples is cited
        self.found = Occurrences(keys >> 32, keys & 0xFFFFFFFF, sizes[keys >> 32])
        self.likeness = likeness[sentences.searchsorted(side.sentence[self.found.start])]
        self.relevance = self._relevance(forms)

    def _tokens(self, sentences: Ints) -> tuple[Ints, Ints]:
        """The sentences' tokens, each sentence with its closing boundary, and how many each has."""
        sizes = self._side.starts[sentences + 1] - self._side.starts[sentences]
        return members(self._side.starts[sentences], sizes), sizes

    def _likeness(self, sentences: Ints) -> Floats:
        """Dice's coefficient of the words, in which rare ones count for more."""
        tokens, sizes = self._tokens(sentences)
        words, edges = self._side.word[tokens], offsets(sizes)[:-1]
        wanted = np.zeros(len(self._side.rarity), np.bool_)
        wanted[self._words] = True
        rarity, own = self._side.rarity[words], self._side.rarity[self._words].sum()
        shared = np.add.reduceat(rarity * wanted[words], edges).clip(max=own)
        likeness: Floats = 2 * shared / (own + np.add.reduceat(rarity * (words > 0), edges))
        return likeness

    def _shared(self) -> list[Ints]:
        """Phrase and position of all that the nearest sentences have in common with ours."""
        tokens, _ = self._tokens(self.nearest)
        start, place = (self._words[:, None] == self._side.word[tokens]).nonzero()
        position, words, keys = tokens[place], np.append(self._words, -1), []
        for size in range(1, LONGEST + 1):
            keys.append((start * LONGEST + size - 1) << 32 | position)
            goes_on = words[start + size] == self._side.word[position + size]
            start, position = start[goes_on], position[goes_on]
        return keys

    def _relevance(self, forms: Sequence[str]) -> Floats:
        side, (phrase, position, size) = self._side, self.found
        start, framed = place_of(phrase)[0], np.pad(self._words, 1)
        before = framed[start] == side.word[position - 1]
        after = framed[start + size + 1] == side.word[position + size]
        capitals = np.array([form.lstrip()[0].isupper() for form in forms])
        same_case = capitals[start] == side.is_capital[side.form[position]]
        context = _NEIGHBOUR * before + _NEIGHBOUR * after + _SAME_CASE * same_case
        relevance: Floats = np.exp(_LIKENESS * self.likeness + context)
        return relevance


def place_of(phrases: Ints) -> tuple[Ints, Ints]:
    return phrases // LONGEST, phrases % LONGEST + 1
