"""Finding the modern words that the rules bring to the same form as an old word."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from euramis_desk.modernize.rules import LONGEST_FORM, Forms, Indices, RuleSet, Side, cascade
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr

_WORDS_PER_KEY = 8
_BATCH = 50_000
_POWERS = np.cumprod(np.full(LONGEST_FORM + 1, 0x9E3779B97F4A7C15, np.uint64))
ENTRY = np.dtype([("key", "<u8"), ("word", "<u4"), ("rewrites", "u1")])


class Matches(NamedTuple):
    """Parallel arrays, with a row for each pair of an old and a modern word."""

    old: Indices
    modern: Indices
    level: Indices  # the number of the first rule set that couples them
    rewrites: Indices  # on both sides together
    branches: Indices


def _hashes(forms: Forms) -> NDArray[np.uint64]:
    if not forms.texts:
        return np.zeros(0, np.uint64)
    codes = np.frombuffer(f"{forms.lines}\n".encode("utf-32-le", "surrogatepass"), "<u4")
    ends = np.flatnonzero(codes == ord("\n")) + 1
    sizes = np.diff(ends, prepend=0)
    places = np.arange(len(codes)) - np.repeat(ends - sizes, sizes)
    return np.asarray(np.add.reduceat(codes * _POWERS[places], ends - sizes), np.uint64)


class KeyIndex:
    """For each rule set, the sorted forms of a list of words that begins with the commonest."""

    def __init__(self, tables: Sequence[NDArray[np.void]]) -> None:
        self.tables = tables  # an empty one stands for the same as the one before
        self._keys = [np.ascontiguousarray(table["key"]) for table in tables]

    @classmethod
    def build(cls, sets: Sequence[RuleSet], words: Sequence[str], monitor: Monitor = SILENT) -> "KeyIndex":
        parts = [[np.zeros(0, ENTRY)] for _ in sets]
        changes = [level == 0 for level in range(len(sets))]
        for start in range(0, len(words), _BATCH):
            monitor.progress(tr("Indexing the word list"), start / len(words))
            previous = None
            for level, forms in enumerate(cascade(sets, words[start : start + _BATCH], Side.MODERN)):
                if forms is not previous:
                    changes[level], previous = True, forms
                    table = np.zeros(len(forms.texts), ENTRY)
                    table["key"], table["word"] = _hashes(forms), forms.owners + start
                    table["rewrites"] = forms.rewrites
                parts[level].append(table)
        tables = (
            np.concatenate(part if kept else part[:1]) for part, kept in zip(parts, changes, strict=True)
        )
        return cls([table[np.lexsort((table["word"], table["key"]))] for table in tables])

    def matches(self, levels: Sequence[Forms]) -> Matches:
        """The words that meet the old forms of each rule set, each pair at its best."""
        found = np.concatenate(list(self._hits(levels)), axis=1)
        found = found[:, np.lexsort(found[[3, 4, 2, 1, 0]])]
        is_first = np.diff(found[:2], axis=1, prepend=-1).any(axis=0)
        return Matches(*found[:, is_first])

    def _hits(self, levels: Sequence[Forms]) -> Iterator[Indices]:
        current = 0
        for level, forms in enumerate(levels):
            current = level if len(self.tables[level]) else current
            keys, wanted = self._keys[current], _hashes(forms)
            first = np.searchsorted(keys, wanted)
            sizes = np.minimum(np.searchsorted(keys, wanted, "right") - first, _WORDS_PER_KEY)
            form = np.repeat(np.arange(len(wanted)), sizes)
            entries = self.tables[current][
                first[form] + np.arange(len(form)) - (np.cumsum(sizes) - sizes)[form]
            ]
            rewrites = forms.rewrites[form] + entries["rewrites"]
            row = (
                forms.owners[form],
                entries["word"],
                np.full(len(form), level),
                rewrites,
                forms.branches[form],
            )
            yield np.array(row, np.intp)
