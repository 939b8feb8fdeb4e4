"""Noticing examples that have the modern text where the old one belongs."""

from collections.abc import Iterable
from itertools import chain, islice
from pathlib import Path

from euramis_desk.modernize.tokens import tokens
from euramis_desk.modernize.training import Lessons
from euramis_desk.modernize.word_list import WordList
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

_SAMPLE = 5000  # pairs
_MORE_MODERN, _FEWEST_MODERN = 0.1, 5  # a share and a number of different words
_MORE_VARIED, _FEWEST_VARIANTS = 0.05, 20


def old_side_first(path: Path, lessons: Lessons, words: WordList, monitor: Monitor) -> Lessons:
    """A word list tells the modern side. Without one, the only sign is that old spelling varies more."""
    coupled = (
        (old, modern) for sentence in lessons.coupled for old, modern, *_ in sentence if old and modern
    )
    pairs = list(islice(chain(lessons.parallel, coupled), _SAMPLE))
    first, second = (_words(pair[side] for pair in pairs) for side in (0, 1))
    known = [sum(word in words for word in side) for side in (first, second)]
    if any(known):
        lead = known[0] - known[1] / max(len(second), 1) * len(first)
        if lead >= max(_FEWEST_MODERN, _MORE_MODERN * len(first)):
            monitor.warn(tr("{path} has the modern text first, so its sides were swapped.", path=path))
            return _swapped(lessons)
    elif len(second) - len(first) >= max(_FEWEST_VARIANTS, _MORE_VARIED * len(first)):
        monitor.warn(
            tr("{path} may have the modern text first. If so, swap its sides and train again.", path=path)
        )
    return lessons


def _words(texts: Iterable[str]) -> set[str]:
    return {token.text.lower() for text in set(texts) for token in tokens(text) if token.is_word}


def _swapped(lessons: Lessons) -> Lessons:
    return lessons._replace(
        coupled=[
            [each._replace(old=each.modern, modern=each.old) for each in row] for row in lessons.coupled
        ],
        parallel=[(old, modern) for modern, old in lessons.parallel],
    )
