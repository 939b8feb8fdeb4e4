"""The two rankings: each word on its own, then among its neighbours. Candidates are in small letters."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from euramis_desk.modernize.candidates import Candidate, Source
from euramis_desk.modernize.context import CONTEXT_RANKER, Context
from euramis_desk.modernize.experience import Experience
from euramis_desk.modernize.features import WORD_RANKER, Describer
from euramis_desk.modernize.knowledge import Knowledge
from euramis_desk.modernize.proposals import Proposals, Proposer
from euramis_desk.modernize.ranker import Option, Ranker
from euramis_desk.modernize.rules import LONGEST_FORM
from euramis_desk.modernize.tokens import is_word
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr

# Raise this when a measure or mark of either ranker comes, goes or changes its meaning, and fit the shipped
# weights again. Users' models then keep their counts, and borrow those weights.
FEATURES = 1

_BATCH = 250
_SHORTLIST = 8
_CONTENDER = 0.004  # the least chance from which the neighbours can still make a candidate win


class Weights(NamedTuple):
    words: Ranker = WORD_RANKER
    context: Ranker = CONTEXT_RANKER


class Engine:
    def __init__(self, knowledge: Knowledge, experience: Experience, weights: Weights) -> None:
        self.knowledge, self.experience, self.weights = knowledge, experience, weights
        self._proposer = Proposer(knowledge, experience)
        self._describer = Describer(knowledge, experience)
        self._context = Context(knowledge, experience)
        self._shortlists: dict[str, list[Candidate]] = {}

    def describe(
        self, olds: Sequence[str], monitor: Monitor = SILENT
    ) -> Iterator[tuple[list[Proposals], list[list[Option]]]]:
        """The words' candidates and how the ranker sees them, a batch at a time."""
        for start in range(0, len(olds), _BATCH):
            monitor.progress(tr("Looking up words"), start / len(olds))
            words = self._proposer.propose(olds[start : start + _BATCH])
            yield words, [self._describer.options(word) for word in words]

    def prepare(self, olds: Iterable[str], monitor: Monitor = SILENT) -> None:
        """Rank those words that are new. Many at once are much faster than one by one."""
        new = [
            old for old in dict.fromkeys(map(str.lower, olds)) if old not in self._shortlists and is_word(old)
        ]
        for words, choices in self.describe(new, monitor):
            self.shortlist(words, self.weights.words.chances(choices))

    def shortlist(self, words: Sequence[Proposals], chances: Sequence[Sequence[float]]) -> None:
        for word, row in zip(words, chances, strict=True):
            best = sorted(zip(word.found, row, strict=False), key=lambda item: -item[1])[:_SHORTLIST]
            self._shortlists[word.old] = [
                Candidate(modern, chance, self._describer.origin(word, modern)) for modern, chance in best
            ]

    def alone(self, old: str) -> list[Candidate]:
        """The candidates of a prepared word, best first. What is no word stays as it is."""
        if found := self._shortlists.get(old):
            return found
        if seen := self.experience.seen.get(old):
            modern, count = seen.most_common(1)[0]
            return [Candidate(modern, (count + 0.5) / (seen.total() + 1), Source.TRAINING)]
        return [Candidate(old, 0.0 if len(old) >= LONGEST_FORM else 0.95, Source.UNKNOWN)]

    def in_context(self, olds: Sequence[str]) -> Iterator[tuple[list[Candidate], list[Option]]]:
        """For each token of a text, its contenders and how the second ranker sees them."""
        shortlists = {old: self.alone(old.lower()) for old in set(olds)}
        kinds = {
            old: [best, *(other for other in others if other.precision >= _CONTENDER)]
            for old, (best, *others) in shortlists.items()
        }
        contenders = [kinds[old] for old in olds]
        return zip(contenders, self._context.options(olds, contenders), strict=True)

    def rank(self, olds: Sequence[str], monitor: Monitor = SILENT) -> list[list[Candidate]]:
        """The candidates of each token of a text, best first."""
        self.prepare(olds, monitor)
        ranked: list[list[Candidate]] = []
        described = self.in_context(olds)
        while batch := list(islice(described, _BATCH)):
            monitor.progress(tr("Choosing words"), len(ranked) / len(olds))
            chances = self.weights.context.chances([options for _, options in batch])
            for (contenders, _), row in zip(batch, chances, strict=True):
                ranked.append(self._rated(olds[len(ranked)].lower(), contenders, row))
        return ranked

    def _rated(self, old: str, contenders: list[Candidate], chances: Sequence[float]) -> list[Candidate]:
        if old not in self._shortlists:
            return contenders
        rated = [
            Candidate(text, p, origin) for (text, _, origin), p in zip(contenders, chances, strict=False)
        ]
        return sorted(rated + self._shortlists[old][len(rated) :], key=lambda candidate: -candidate.precision)
