"""Dictionaries live in a process of their own: reading one takes seconds of Python that would halt typing."""

from collections.abc import Callable, Collection
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, wait
from functools import cache, lru_cache
from typing import TypeVar

from euramis_desk.errors import DeskError
from euramis_desk.monitor import Monitor
from euramis_desk.processes import SPAWN, follow_parent
from euramis_desk.translate.corrections import Corrector
from euramis_desk.translate.dictionaries import Source, read_dictionary
from euramis_desk.words import tr

A = TypeVar("A")
T = TypeVar("T")

_PATIENCE = 0.05  # seconds between chances to cancel
_KEPT = 2  # dictionaries


def unknown_words(source: Source, words: Collection[str], monitor: Monitor) -> set[str]:
    return _ask(_unknown, source, words, monitor)


def corrections_for(source: Source, word: str, monitor: Monitor) -> list[str]:
    return _ask(_corrections, source, word, monitor)


def _ask(question: Callable[[Source, A], T], source: Source, about: A, monitor: Monitor) -> T:
    try:
        future = _process().submit(question, source, about)
        while not wait([future], _PATIENCE).done:
            monitor.progress(tr("Reading the dictionary"))
        return future.result()
    except BrokenExecutor as error:
        _process.cache_clear()
        raise DeskError(tr("The spelling check stopped; the computer may be short of memory.")) from error


@cache
def _process() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(1, SPAWN, follow_parent)


def _unknown(source: Source, words: Collection[str]) -> set[str]:
    knows = _dictionary(source).knows
    return {word for word in words if not knows(word)}


def _corrections(source: Source, word: str) -> list[str]:
    return _corrector(source).corrections(word)


_dictionary = lru_cache(_KEPT)(read_dictionary)


@lru_cache(_KEPT)
def _corrector(source: Source) -> Corrector:
    return Corrector(_dictionary(source))
