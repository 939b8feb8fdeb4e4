"""A list of modern words with its index, and the cache that spares building it again."""

import hashlib
import zipfile
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import chain
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA
from rapidfuzz.process import cdist

from euramis_desk import __version__
from euramis_desk.atomic import make_folder, replacing
from euramis_desk.errors import StorageError
from euramis_desk.folders import cache_folder
from euramis_desk.modernize.key_index import KeyIndex
from euramis_desk.modernize.profiles import Profile
from euramis_desk.modernize.rules import Group, Rule, Side
from euramis_desk.modernize.word_sources import PACKAGES, Entry, merged_words
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.text.rules import read_list
from euramis_desk.words import tr

_FORMAT = 2
_COMMON_WORDS = 25_000  # those searched for a slip of the pen
_NEAREST = 4
_UNKNOWN = Entry()


class WordList:
    def __init__(
        self, profile: Profile, words: list[str], table: NDArray[np.float32], index: KeyIndex
    ) -> None:
        self.words, self.table, self.index = words, table, index
        self._profile = profile
        # Not dict(zip(…)), which would keep other threads waiting for a tenth of a second.
        self._numbers = {word: number for number, word in enumerate(words)}

    @classmethod
    def build(cls, profile: Profile, entries: Mapping[str, Entry], monitor: Monitor = SILENT) -> "WordList":
        """`entries` begin with the commonest word."""
        words = list(entries)
        table = np.fromiter(chain.from_iterable(entries.values()), np.float32).reshape(-1, len(Entry._fields))
        return cls(profile, words, table, KeyIndex.build(profile.sets, words, monitor))

    def __contains__(self, word: str) -> bool:
        return word in self._numbers

    def __getitem__(self, word: str) -> Entry:
        number = self._numbers.get(word)
        return _UNKNOWN if number is None else Entry._make(self.table[number].tolist())

    def nearest(self, keys: Sequence[str]) -> list[list[str]]:
        """For each key, the commonest words whose own key is a letter or two away."""
        if not keys or not self.words:
            return [[] for _ in keys]
        found = []
        for key, row in zip(keys, cdist(keys, self._keys, scorer=OSA.distance, dtype=np.uint8), strict=True):
            near = np.flatnonzero(row <= (1 if len(key) < 6 else 2))
            found.append([self.words[at] for at in near[np.argsort(row[near], kind="stable")[:_NEAREST]]])
        return found

    @cached_property
    def _keys(self) -> list[str]:
        return self._profile.keys(self.words[:_COMMON_WORDS], Side.MODERN, 2)


def modern_words(profile: Profile, monitor: Monitor = SILENT) -> WordList:
    """The profile's word list, from the cache if its rules and vocabulary are as they were."""
    terms = _terms(profile)
    if not profile.word_list:
        return WordList.build(profile, {term.lower(): Entry(4.0, 4.0, True, True, True) for term in terms})
    path = _cache_path(profile, terms)
    monitor.progress(tr("Loading the word list"))
    try:
        return _load(profile, path)
    except (OSError, ValueError, LookupError, EOFError, zipfile.BadZipFile):
        words = WordList.build(profile, merged_words(profile.word_list, terms, monitor), monitor)
    try:
        _save(words, path)
    except (OSError, StorageError) as error:
        monitor.warn(f"the word list could not be kept, and will be prepared again next time ({error})")
    return words


def needs_building(profile: Profile) -> bool:
    """Whether `modern_words` would take many seconds."""
    return bool(profile.word_list) and not _cache_path(profile, _terms(profile)).exists()


def _terms(profile: Profile) -> list[str]:
    return [
        term for path in profile.files("vocabulary.txt") for line in read_list(path) for term in line.split()
    ]


def _cache_path(profile: Profile, terms: Sequence[str]) -> Path:
    from importlib.metadata import version

    rules = [(found.name, _modern_rules(found.rules)) for found in profile.sets]
    recipe = (_FORMAT, __version__, [version(name) for name in PACKAGES], profile.word_list, terms, rules)
    return (
        cache_folder() / f"words-{profile.name}-{hashlib.sha256(repr(recipe).encode()).hexdigest()[:16]}.npz"
    )


def _modern_rules(rules: Sequence[Rule]) -> list[object]:
    """What the index depends on. A rule for the old side can change without a new build."""
    return [
        (rule.label, _modern_rules(rule.rules), _modern_rules(rule.otherwise))
        if isinstance(rule, Group)
        else (type(rule).__name__, rule.label)
        for rule in rules
        if rule.side is not Side.OLD
    ]


def _load(profile: Profile, path: Path) -> WordList:
    with path.open("rb") as file, np.load(file) as arrays:
        words, table, *tables = (arrays[f"arr_{number}"] for number in range(2 + len(profile.sets)))
    return WordList(profile, words.tobytes().decode().split("\n"), table, KeyIndex(tables))


def _save(words: WordList, path: Path) -> None:
    make_folder(path.parent)
    with replacing(path) as draft, draft.open("wb") as file:
        np.savez(
            file, np.frombuffer("\n".join(words.words).encode(), np.uint8), words.table, *words.index.tables
        )
    for outdated in path.parent.glob(f"{path.stem.rpartition('-')[0]}-{'?' * 16}.npz"):
        if outdated != path:
            outdated.unlink(missing_ok=True)
