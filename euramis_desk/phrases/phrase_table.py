"""The subsegments that are reliable enough to stand alone, written out as a phrase table."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from euramis_desk.lexical.arrays import Ints, tally
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.aligned_side import Side, rows
from euramis_desk.phrases.sentence import forms_of, is_word
from euramis_desk.phrases.subsegments import sampled, subsegments
from euramis_desk.phrases.tables import Tables
from euramis_desk.words import tr

MOST_TOKENS, LEAST_TIMES, LEAST_PROBABILITY = 7, 2, 0.4
_BATCH = 5000


class Entry(NamedTuple):
    source: str
    target: str
    probabilities: tuple[float, ...]  # inverse, inverse lexical, direct, direct lexical
    links: list[tuple[int, int]]
    sentence: int  # of the tables, where it stands so


def phrase_table(
    tables: Tables, texts: Iterable[str] | None = None, monitor: Monitor = SILENT
) -> Iterator[Entry]:
    """The translations of every phrase that recurs in the memory or, given `texts`, of those in them."""
    side = tables.source
    words = side.word if texts is None else _words(side, texts)
    for size in range(1, MOST_TOKENS + 1):
        first, counts = _recurring(side, words, size)
        for start in range(0, len(first), _BATCH):
            monitor.progress(tr("Listing subsegments"), (size - 1 + start / len(first)) / MOST_TOKENS)
            yield from _entries(tables, first[start : start + _BATCH], counts[start : start + _BATCH], size)


def _words(side: Side, texts: Iterable[str]) -> Ints:
    return np.array([word for text in texts for word in (*side.words_of(forms_of(text)), 0)], np.int32)


def _recurring(side: Side, words: Ints, size: int) -> tuple[Ints, Ints]:
    """The distinct phrases of this size in `words`, as `Side.find` locates them."""
    keys = [np.empty(0, np.intp)]
    for start in range(0, len(words), 20 * _BATCH):
        starts = np.arange(start, min(start + 20 * _BATCH, len(words)))
        phrases = rows(words, starts, np.full(len(starts), size))
        first, counts = side.find(phrases[phrases[:, :size].all(axis=1)])
        keys.append((first << 32 | counts)[counts >= LEAST_TIMES])
    distinct, _ = tally(np.concatenate(keys))
    return distinct >> 32, distinct & 0xFFFFFFFF


def _entries(tables: Tables, first: Ints, counts: Ints, size: int) -> Iterator[Entry]:
    source, target = tables.source, tables.target
    found = sampled(source, first, counts, np.full(len(first), size))
    # An example from within a sentence has no capital that belongs to its place.
    table = subsegments(tables, found, counts, 1.0 + (source.word[found.start - 1] > 0))
    reliable = (
        (table.times >= LEAST_TIMES) & (table.direct >= np.log(LEAST_PROBABILITY)) & (table.target_size > 0)
    )
    table = table.take(np.flatnonzero(reliable))
    probabilities = np.exp([table.inverse, table.inverse_lexical, table.direct, table.direct_lexical]).T
    columns = (found.start[table.occurrence], table.target_start, table.target_size, probabilities)
    for start, target_start, target_size, four in zip(*(column.tolist() for column in columns), strict=True):
        span = slice(start, start + size)
        left, right = source.written(span), target.written(slice(target_start, target_start + target_size))
        links = tables.links(span, target_start)
        if _stands_alone(left, [one for one, _ in links]) and _stands_alone(right, [one for _, one in links]):
            yield Entry(
                "".join(left).strip(), "".join(right).strip(), tuple(four), links, int(source.sentence[start])
            )


def _stands_alone(forms: list[str], linked: list[int]) -> bool:
    """Whether it begins and ends with a word that has a counterpart."""
    return all(is_word(forms[edge]) and edge in linked for edge in (0, len(forms) - 1))
