"""One language of an aligned memory, as arrays in which any phrase can be found."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from euramis_desk.lexical.arrays import Ints
from euramis_desk.phrases.endings import joints, other_forms
from euramis_desk.phrases.sentence import is_number, word_of

LONGEST = 12  # tokens in a subsegment
UNLINKED = 2**31 - 1
# Words after the boundary. All numbers that were carried over are one word, and all others another.
NUMBER, STRAY_NUMBER, UNKNOWN = 1, 2, 3
RESERVED = ("", " number", " stray number", " unknown")

Arrays = Mapping[str, NDArray[Any]]


def packed(texts: Iterable[str]) -> NDArray[np.uint8]:
    return np.frombuffer("\n".join(texts).encode(errors="replace"), np.uint8)


def _unpacked(data: NDArray[np.uint8]) -> list[str]:
    return data.tobytes().decode().split("\n")


def windows(words: NDArray[np.int32]) -> NDArray[np.bytes_]:
    """The words from each position onward as one string, so that numpy can sort and search phrases."""
    return np.ndarray(len(words) - LONGEST + 1, f"S{4 * LONGEST}", words, strides=4)


class Side:
    """Arrays run over the tokens of all sentences, with a boundary before and after each sentence."""

    def __init__(self, arrays: Arrays) -> None:
        self.forms = _unpacked(arrays["forms"])
        self.vocabulary = _unpacked(arrays["vocabulary"])
        self.numbers = {word: number for number, word in enumerate(self.vocabulary)}
        self.usual_form: Ints = arrays["usual_form"]  # of each word, where it does not begin a sentence
        self.rarity = arrays["rarity"]  # of each word
        self.is_capital = arrays["is_capital"]  # of each form
        self.starts: Ints = arrays["starts"]
        self.form: Ints = arrays["form"]
        self.word: NDArray[Any] = arrays["word"]
        self.sentence: Ints = arrays["sentence"]
        self.low: Ints = arrays["low"]  # the first token of the other side that each is linked to
        self.high: Ints = arrays["high"]  # and the last, or -1
        self.weight = arrays["weight"]  # running sum of the tokens' log lexical weights
        self.suffixes: Ints = arrays["suffixes"]
        self.is_common = arrays["is_common"]  # of each word: articles, prepositions, marks and the like
        self._endings = _unpacked(arrays["endings"])
        self._makes_compounds = bool(arrays["makes_compounds"][0])
        self._windows = windows(self.word)

    def words_of(self, forms: Iterable[str]) -> list[int]:
        return [NUMBER if is_number(form) else self.numbers.get(word_of(form), UNKNOWN) for form in forms]

    def nearest_words(self, forms: Sequence[str]) -> list[int]:
        """As `words_of`, but a word that is unknown stands for another form of it, if one is known."""
        return [
            self._other_form(word_of(form)) if word == UNKNOWN else word
            for form, word in zip(forms, self.words_of(forms), strict=True)
        ]

    def decompounded(self, forms: list[str]) -> list[str]:
        """`forms`, with each unknown compound of two known words cut in two."""
        if not self._makes_compounds:
            return forms
        words = zip(forms, self.nearest_words(forms), strict=True)
        return [part for form, word in words for part in (self._parts(form) if word == UNKNOWN else [form])]

    def _parts(self, form: str) -> list[str]:
        word = word_of(form)
        cuts = (joint - len(word) for joint in joints(word, self.numbers, self._endings))
        choices = ([form[:cut], form[cut:]] for cut in cuts)
        return min(choices, key=lambda parts: self.rarity[self.nearest_words(parts)].sum(), default=[form])

    def _other_form(self, word: str) -> int:
        known = (self.numbers[form] for form in other_forms(word, self._endings) if form in self.numbers)
        return next(known, UNKNOWN)

    def span(self, sentence: int) -> slice:
        return slice(int(self.starts[sentence]), int(self.starts[sentence + 1]) - 1)

    def written(self, span: slice) -> list[str]:
        return [self.forms[form] for form in self.form[span].tolist()]

    def phrases(self, starts: Ints, sizes: Ints) -> NDArray[np.int32]:
        return rows(self.word, starts, sizes)

    def has(self, phrase: Sequence[int]) -> bool:
        return bool(self.find(rows(phrase, np.array([0]), np.array([len(phrase)])))[1][0])

    def find(self, phrases: NDArray[np.int32]) -> tuple[Ints, Ints]:
        """For each row of words, padded with 0, its first occurrence in `suffixes` and its count."""
        least, most = (
            bound.view(self._windows.dtype).ravel() for bound in (phrases, np.where(phrases, phrases, -1))
        )
        first = self._windows.searchsorted(least, "left", self.suffixes)
        return first, self._windows.searchsorted(most, "right", self.suffixes) - first


def rows(words: Ints | Sequence[int], starts: Ints, sizes: Ints) -> NDArray[np.int32]:
    """Stretches of `words`, each padded with 0."""
    steps = np.arange(LONGEST)
    found: NDArray[np.int32] = np.asarray(words, np.int32).take(starts[:, None] + steps, mode="clip")
    found *= steps < sizes[:, None]
    return found
