"""What a misspelt word may have been meant to be.

Spylls's own search tries every slip against the compound rules, which takes too long for a menu.
"""

from collections import Counter
from collections.abc import Iterator

from rapidfuzz import process
from rapidfuzz.distance import OSA

from euramis_desk.translate.dictionaries import Dictionary

_MOST, _TRIED = 6, 50  # corrections that are offered, and slips that are looked up
_LETTERS, _RUN = 45, 5
_SAMPLE = 100_000  # words, from which the language's letters and their order are learned


class Corrector:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._words = list(dict.fromkeys(word.lower() for word in dictionary.words))
        text = " ".join(self._words[:: 1 + len(self._words) // _SAMPLE])
        self._letters = [letter for letter, _ in Counter(filter(str.isalpha, text)).most_common(_LETTERS)]
        self._runs = Counter(_runs(text))

    def corrections(self, word: str) -> list[str]:
        """The likeliest first, with the capital that the word has or needs."""
        small, dictionary = word.lower(), self._dictionary
        slips = sorted(dict.fromkeys(self._slips(small)), key=self._oddness)[:_TRIED]
        listed = process.extract(small, self._words, scorer=OSA.distance, score_cutoff=2, limit=50)
        candidates = sorted(
            dict.fromkeys([small, *(near for near, _, _ in listed), *slips]),
            key=lambda each: (OSA.distance(each, small), -dictionary.commonness(each)),
        )
        found: list[str] = []
        for candidate in candidates:
            cased = [candidate.capitalize()] if word[0].isupper() else [candidate, candidate.capitalize()]
            found += [each for each in cased if each != word and dictionary.knows(each)][:1]
            if len(found) == _MOST:
                break
        return found

    def _slips(self, word: str) -> Iterator[str]:
        for at in range(len(word) + 1):
            head, tail = word[:at], word[at:]
            yield head + tail[1:2] + tail[:1] + tail[2:]
            yield head + tail[1:]
            yield from (head + letter + rest for letter in self._letters for rest in (tail, tail[1:]))

    def _oddness(self, word: str) -> float:
        """By its rarest runs of letters, which is where a slip shows."""
        return sum(1 / (self._runs[run] + 1) for run in _runs(f" {word} "))


def _runs(text: str) -> Iterator[str]:
    return (text[at : at + _RUN] for at in range(len(text) - _RUN + 1))
