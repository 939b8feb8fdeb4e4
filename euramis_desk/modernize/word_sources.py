"""Merging three public word lists and a profile's vocabulary into one list of modern words.

pyspellchecker says which spellings are current, simplemma adds rarer forms and capitals, wordfreq ranks.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from enum import IntEnum
from typing import NamedTuple

from euramis_desk.errors import DeskError
from euramis_desk.monitor import Monitor

PACKAGES = ("pyspellchecker", "simplemma", "wordfreq")
_STAGE = "Preparing the word list"
_COMMON_LEMMA = 3.3  # on the Zipf scale, where 3 is once in a million words
_TERM = 4.9  # how common the profile's terms are in the texts that it is made for
_TERM_FORM = 3.9


class Case(IntEnum):
    SMALL = 0
    EITHER = 1
    CAPITAL = 2


class Entry(NamedTuple):
    frequency: float = 0.0  # Zipf
    lemma_frequency: float = 0.0
    checked: bool = False  # the spelling checker accepts it
    inflected: bool = False  # it is a form of a known lemma
    term: bool = False  # it is in the profile's vocabulary
    case: int = Case.SMALL


def merged_words(language: str, terms: Sequence[str], monitor: Monitor) -> dict[str, Entry]:
    """Words in small letters, the commonest first."""
    frequencies, counts, lemmas = _load(language, monitor)
    common = {word for word, frequency in frequencies.items() if frequency >= _COMMON_LEMMA}
    wanted = set(terms)
    small: dict[str, str] = {}
    capital: dict[str, str] = {}
    for form, lemma in lemmas:
        word = form.lower()
        if word.casefold() in frequencies or lemma in wanted or lemma.casefold() in common:
            (small if lemma.islower() else capital)[word] = lemma
    monitor.progress(_STAGE, 0.7)
    words = {}
    for word in _current([*small, *capital, *counts], counts):
        frequency = frequencies.get(word.casefold(), 0.0)
        as_small, as_capital = (
            frequencies.get(side.get(word, "").casefold(), 0.0) for side in (small, capital)
        )
        inflected = word in small or word in capital
        if inflected or frequency:
            case = Case.SMALL if word not in capital else Case.EITHER
            # An imperative such as "haus" does not make the noun doubtful: its verb is too rare.
            if word in capital and (word not in small or as_small < as_capital - 0.7):
                case = Case.CAPITAL
            words[word] = Entry(frequency, max(as_small, as_capital), word in counts, inflected, False, case)
    monitor.progress(_STAGE, 0.9)
    _add_terms(words, wanted, small, capital)
    return dict(sorted(words.items(), key=lambda item: -item[1].frequency - item[1].lemma_frequency / 10))


def _load(
    language: str, monitor: Monitor
) -> tuple[dict[str, float], dict[str, int], Iterable[tuple[str, str]]]:
    import wordfreq
    from simplemma.strategies import DefaultDictionaryFactory
    from spellchecker import SpellChecker

    try:
        monitor.progress(_STAGE, 0.0)
        bands = wordfreq.read_cBpack(wordfreq.available_languages()[language])
        frequencies = {word: 9 - number / 100 for number, band in enumerate(bands) for word in band}
        monitor.progress(_STAGE, 0.1)
        counts = dict(SpellChecker(language=language).word_frequency.dictionary)
        monitor.progress(_STAGE, 0.2)
        return frequencies, counts, DefaultDictionaryFactory(0).get_dictionary(language).items()
    except (LookupError, ValueError) as error:
        raise DeskError(f"there is no modern word list for the language '{language}'") from error


def _current(words: Iterable[str], counts: Mapping[str, int]) -> list[str]:
    """Of spellings that Unicode folds together, such as daß and dass, those that the checker accepts."""
    rivals = defaultdict(list)
    for word in dict.fromkeys(words):
        if word.isalpha():
            rivals[word.casefold()].append(word)
    return [word for group in rivals.values() for word in [word for word in group if word in counts] or group]


def _add_terms(
    words: dict[str, Entry], terms: set[str], small: Mapping[str, str], capital: Mapping[str, str]
) -> None:
    """Make the terms and their inflected forms common, and give them the terms' capitals."""
    found = [(term.lower(), term, _TERM) for term in sorted(terms)]
    for side in (small, capital):
        found += [
            (word, lemma, _TERM_FORM) for word, lemma in side.items() if lemma in terms and word in words
        ]
    for word, lemma, floor in found:
        known = words.get(word, Entry())
        case = Case.SMALL if lemma.islower() else Case.CAPITAL
        if known.term:
            case = case if case == known.case else Case.EITHER
        elif word in words and known.case != case and (floor < _TERM or case == Case.SMALL):
            case = Case.EITHER
        # Rare forms, such as subjunctives, must not overtake the common forms of the same word.
        frequency = floor if floor == _TERM else min(floor, known.frequency + 2) + known.frequency / 10
        frequency, lemma_frequency = max(known.frequency, frequency), max(known.lemma_frequency, _TERM)
        words[word] = Entry(frequency, lemma_frequency, known.checked or floor == _TERM, True, True, case)
