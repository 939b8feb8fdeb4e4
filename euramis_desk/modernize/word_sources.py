"""Merging three public word lists and a profile's vocabulary into one list of modern words.

pyspellchecker says which spellings are current, simplemma adds rarer forms and capitals, wordfreq ranks.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from enum import IntEnum
from typing import NamedTuple

from euramis_desk.errors import DeskError
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

PACKAGES = ("pyspellchecker", "simplemma", "wordfreq")
_STAGE = tr("Preparing the word list")
_COMMON_LEMMA = 3.3  # on the Zipf scale, where 3 is once in a million words
_RARE, _LONGEST_RARE_WORD = 2.2, 11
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
    frequencies, checked, lemmas = _load(language, monitor)
    wanted = set(terms)
    small, capital = _lemmas_by_case(lemmas, frequencies, wanted, monitor)
    words = {}
    for word in _current([*small, *capital, *(word for word in checked if word in frequencies)], checked):
        as_small = frequencies.get(small.get(word, "").casefold(), 0.0)
        as_capital = frequencies.get(capital.get(word, "").casefold(), 0.0)
        case = Case.EITHER if word in capital else Case.SMALL
        # An imperative such as "haus" does not make the noun doubtful: its verb is too rare.
        if word in capital and (word not in small or as_small < as_capital - 0.7):
            case = Case.CAPITAL
        frequency, inflected = frequencies.get(word.casefold(), 0.0), word in small or word in capital
        words[word] = Entry(frequency, max(as_small, as_capital), word in checked, inflected, False, case)
    monitor.progress(_STAGE, 0.9)
    _add_terms(words, wanted, small, capital)
    return dict(sorted(words.items(), key=lambda item: -item[1].frequency - item[1].lemma_frequency / 10))


def _load(language: str, monitor: Monitor) -> tuple[dict[str, float], Collection[str], Mapping[str, str]]:
    import wordfreq
    from simplemma.strategies import DefaultDictionaryFactory
    from spellchecker import SpellChecker

    try:
        monitor.progress(_STAGE, 0.0)
        bands = wordfreq.read_cBpack(wordfreq.available_languages()[language])
        # Rare long words are compounds, which can be put together from their parts.
        frequencies = {
            word: 9 - number / 100
            for number, band in enumerate(bands)
            for word in band
            if len(word) <= _LONGEST_RARE_WORD or 9 - number / 100 >= _RARE
        }
        monitor.progress(_STAGE, 0.1)
        checked = SpellChecker(language=language).word_frequency.dictionary
        monitor.progress(_STAGE, 0.2)
        return frequencies, checked, DefaultDictionaryFactory(0).get_dictionary(language)
    except (LookupError, ValueError) as error:
        raise DeskError(f"there is no modern word list for the language '{language}'") from error


def _lemmas_by_case(
    lemmas: Mapping[str, str], frequencies: Mapping[str, float], terms: set[str], monitor: Monitor
) -> tuple[dict[str, str], dict[str, str]]:
    """The lemmas without and with a capital of the forms that are in use, or belong to a common word."""
    small: dict[str, str] = {}
    capital: dict[str, str] = {}
    for number, form in enumerate(lemmas):
        if number % 50_000 == 0:
            monitor.progress(_STAGE, 0.3 + 0.5 * number / len(lemmas))
        in_use = form.casefold() in frequencies
        if in_use or len(form) <= _LONGEST_RARE_WORD:
            lemma = lemmas[form]
            if in_use or lemma in terms or frequencies.get(lemma.casefold(), 0) >= _COMMON_LEMMA:
                (small if lemma.islower() else capital)[form.lower()] = lemma
    return small, capital


def _current(words: Iterable[str], checked: Collection[str]) -> list[str]:
    """Of spellings that Unicode folds together, such as daß and dass, those that the checker accepts."""
    rivals = defaultdict(list)
    for word in dict.fromkeys(words):
        if word.isalpha():
            rivals[word.casefold()].append(word)
    return [
        word for group in rivals.values() for word in [word for word in group if word in checked] or group
    ]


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
