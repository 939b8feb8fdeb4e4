"""The translation of each word group of a bitext, by Dice's coefficient and the subsumption test.

The coefficient alone cannot tell a compound's translation from the words that always stand beside it.
So two groups count as meeting only where no word of one is aligned with a word outside the other.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, product
from math import log
from typing import NamedTuple

import numpy as np

from euramis_desk.lexical.arrays import Ints, stable_order
from euramis_desk.monitor import Monitor
from euramis_desk.phrases import apriori
from euramis_desk.phrases.apriori import Level
from euramis_desk.phrases.subsumption import LONGEST, STEADY, Candidate, dice, subsuming
from euramis_desk.phrases.term_corpus import Corpus
from euramis_desk.phrases.term_links import Links
from euramis_desk.words import tr

_DOUBT = 1.5  # a pair that was seen in this many contexts scores half of its coefficient
_STOP_WORD_WEIGHT = 0.1
_PLACES_COMPARED = 30
_SHORTEST_COMPOUND = 10  # letters
_USUAL_MISFIT, _WORD_COST = 0.4, 0.07  # as differences between the logarithms of two lengths


class Proposal(NamedTuple):
    source: str
    target: str
    score: float  # the coefficient, less for rare pairs, for unlike lengths and for stop words
    dice: float
    together: int  # how often one translates the other
    is_compound: bool  # one word on one side, several on the other
    is_stop_word: bool
    example: tuple[str, str]

    def turned(self) -> "Proposal":
        return self._replace(source=self.target, target=self.source, example=self.example[::-1])


class _Meetings(NamedTuple):
    """The places where a source group is translated by one target group."""

    size: int
    total: int  # of the source group, wherever it stands
    firsts: Ints
    target_size: int
    target_firsts: Ints


class Direction:
    def __init__(self, source: Corpus, target: Corpus, links: Links, least: int) -> None:
        self._source, self._target, self._least = source, target, least
        self._links = links
        self._ours, self._theirs = _groups(source, least), _groups(target, least)
        self._ours[1:] = apriori.independent(self._ours[1:], len(source.word))
        self._counts = np.zeros((LONGEST + 1, len(target.word)), np.int32)  # of the groups, by size and place
        for size, firsts, groups in self._theirs:
            self._counts[size, firsts] = np.bincount(groups)[groups]
        self._ratio = sum(map(len, target.texts)) / sum(map(len, source.texts))

    def proposals(self, longest: int, monitor: Monitor) -> Iterator[Proposal]:
        """The steadiest translation of each source group of up to `longest` words."""
        for alternatives in self._meetings(longest, monitor):
            monitor.progress(tr("Choosing translations"))
            yield self._proposal(alternatives)

    def _meetings(self, longest: int, monitor: Monitor) -> Iterable[list[_Meetings]]:
        """Those of each source group."""
        found: dict[tuple[int, int], list[_Meetings]] = defaultdict(list)
        for theirs in self._theirs:
            firsts, sizes = self._links.sources_of(theirs)
            for ours in self._ours[:longest]:
                monitor.progress(tr("Comparing word groups"))
                group_at, counts = np.full(len(self._source.word) + 1, -1), np.bincount(ours.groups)
                group_at[ours.firsts] = ours.groups
                met = np.flatnonzero((sizes == ours.size) & (group_at[firsts] >= 0))
                keys = group_at[firsts[met]] * len(self._target.word) + theirs.groups[met]
                for at in _runs(met, keys, self._least):
                    at = at[np.unique(firsts[at], return_index=True)[1]]  # a group may be linked twice
                    group = group_at[firsts[at[0]]]
                    meetings = _Meetings(ours.size, counts[group], firsts[at], theirs.size, theirs.firsts[at])
                    if len(at) >= self._least:
                        found[ours.size, group].append(meetings)
        return found.values()

    def _proposal(self, alternatives: Sequence[_Meetings]) -> Proposal:
        by_candidate = {self._candidate(meetings): meetings for meetings in alternatives}
        meetings = self._completed(by_candidate[subsuming(list(by_candidate))])
        _, together, strength = self._candidate(meetings)
        source, target = self._source, self._target
        is_stop_word = not source.may_end[meetings.firsts[0] + meetings.size - 1]
        contexts = _contexts(source, meetings.firsts, meetings.size)
        score = strength * contexts / (contexts + _DOUBT) / max(1, 1 + self._misfit(meetings) - _USUAL_MISFIT)
        score *= _STOP_WORD_WEIGHT if is_stop_word else 1
        is_compound = (meetings.size == 1) != (meetings.target_size == 1)
        segment = min(source.segment[meetings.firsts].tolist(), key=lambda at: len(source.texts[at]))
        example = (source.texts[segment], target.texts[segment])
        return Proposal(
            *self._written(meetings), score, strength, together, is_compound, is_stop_word, example
        )

    def _candidate(self, meetings: _Meetings) -> Candidate:
        first, size, together = meetings.target_firsts[0], meetings.target_size, len(meetings.firsts)
        strength = dice(together, meetings.total, self._counts[size, first])
        return Candidate(self._target.keys_of(first, size), together, strength)

    def _completed(self, meetings: _Meetings) -> _Meetings:
        """Alignment tends to give a compound too few words. Take in steady neighbours until lengths fit."""
        if meetings.size > 1 or _letters(self._source, meetings.firsts[0], 1) < _SHORTEST_COMPOUND:
            return meetings
        wider = (each for each in self._wider(meetings) if len(each.firsts) > STEADY * len(meetings.firsts))
        # A neighbour that stays while the source's neighbours change is part of the translation.
        word_cost = _WORD_COST * max(2 - _contexts(self._source, meetings.firsts, 1), -1)
        return min(
            (meetings, *wider),
            key=lambda each: self._misfit(each) - log(len(each.firsts)) / 2 + word_cost * each.target_size,
        )

    def _wider(self, meetings: _Meetings) -> Iterator[_Meetings]:
        """Groups that subsume the translation, and add no word that has been seen to translate another."""
        target, room = self._target, LONGEST - meetings.target_size
        for before, after in product(range(room + 1), repeat=2):
            if 0 < before + after <= room:
                size, firsts = meetings.target_size + before + after, meetings.target_firsts - before
                at = np.flatnonzero((firsts >= 0) & (self._counts[size, firsts.clip(0)] > 0))
                if len(at) <= STEADY * len(firsts):
                    continue
                added = firsts[at, None] + np.r_[:before, size - after : size]
                is_taken = target.may_end[added] & (self._links.support[added] > len(firsts))
                at = at[~is_taken.any(axis=1)]
                _, keys = np.unique(
                    target.word[firsts[at, None] + np.arange(size)], axis=0, return_inverse=True
                )
                for same in _runs(at, keys.ravel(), self._least):
                    yield _Meetings(1, meetings.total, meetings.firsts[same], size, firsts[same])

    def _misfit(self, meetings: _Meetings) -> float:
        ours = _letters(self._source, meetings.firsts[0], meetings.size)
        return abs(
            log(_letters(self._target, meetings.target_firsts[0], meetings.target_size) / ours / self._ratio)
        )

    def _written(self, meetings: _Meetings) -> tuple[str, str]:
        places = zip(
            meetings.firsts[:_PLACES_COMPARED].tolist(), meetings.target_firsts.tolist(), strict=False
        )
        forms = Counter(
            (self._source.written(ours, meetings.size), self._target.written(theirs, meetings.target_size))
            for ours, theirs in places
        )
        # Among the usual forms, the shortest is most often the one that a dictionary gives.
        usual = (pair for pair, count in forms.items() if 3 * count >= max(forms.values()))
        return min(usual, key=lambda pair: (len(pair[0]), -forms[pair], sum(map(str.isupper, "".join(pair)))))


def _letters(corpus: Corpus, first: int, size: int) -> int:
    words = slice(first, first + size)
    return int((corpus.end[words] - corpus.start[words]).sum())


def _contexts(corpus: Corpus, firsts: Ints, size: int) -> float:
    """How many different neighbours a group has on a side. A formula that recurs proves little."""
    neighbours = (corpus.word.take(places, mode="clip") for places in (firsts - 1, firsts + size))
    return sum(len(set(side.tolist())) for side in neighbours) / 2


def _groups(corpus: Corpus, least: int) -> list[Level]:
    """A stop word may stand alone, so that it finds its own partner."""
    return [*islice(apriori.levels(corpus, least), 1), *apriori.terms(corpus, least, LONGEST)[1:]]


def _runs(places: Ints, keys: Ints, least: int) -> Iterator[Ints]:
    """The places of each key that is there at least `least` times."""
    order = stable_order(keys)
    edges = np.flatnonzero(np.diff(keys[order], prepend=-1, append=-1))
    for run in np.flatnonzero(np.diff(edges) >= least):
        yield places[order[edges[run] : edges[run + 1]]]
