"""Assembling the translation of one sentence from subsegments (Baisa, Horák and Medveď 2015)."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from rapidfuzz.distance import Indel

from euramis_desk.phrases.fragments import WEIGHTS, Features, Fragment, Workshop
from euramis_desk.phrases.joining import Draft, Joiner, beginning, order_probability
from euramis_desk.phrases.language_model import BOUNDARY, SENTENCE_START
from euramis_desk.phrases.overlaps import Overlaps
from euramis_desk.phrases.sampling import Sample
from euramis_desk.phrases.substitution import Frame, Gap
from euramis_desk.phrases.suggestion import COMBINATIONS, Method
from euramis_desk.phrases.tables import Example, Tables

_COMPARED, _REPAIRED = 4, 2  # of the nearest sentences
_LEAST_LIKENESS = 0.4


class Recipe(NamedTuple):
    """How to assemble. Only measurements need another than the usual one."""

    methods: Collection[Method] = COMBINATIONS
    weights: Features = WEIGHTS


class Assembly:
    """The search for one sentence. Nothing is taken from the `barred` sentences of the tables."""

    def __init__(
        self,
        tables: Tables,
        forms: list[str],
        matches: Sequence[Example],
        barred: Collection[int],
        recipe: Recipe,
    ) -> None:
        forms = tables.source.decompounded(forms)
        self.tables, self.forms, self._methods = tables, forms, recipe.methods
        self._examples = {-1 - number: match for number, match in enumerate(matches)}
        self._workshop = Workshop(tables, forms, recipe.weights)
        self._sample = Sample(tables.source, forms, self._workshop.words, barred)
        self._copies = self._workshop.copies()
        self._subsegments = self._workshop.subsegments(self._sample)
        overlaps = Overlaps(
            self._workshop, self._subsegments if Method.JOIN_OVERLAP in recipe.methods else ()
        )
        self._joiner = Joiner(self._workshop, overlaps, Method.JOIN_NEIGHBOUR in recipe.methods)

    def example(self, number: int) -> Example:
        """A sentence of the tables. The matches are numbered from -1 downward."""
        if number not in self._examples:
            self._examples[number] = self.tables.example(number)
        return self._examples[number]

    def drafts(self) -> list[Draft]:
        """Whole translations, best first."""
        drafts = self._joiner.join([beginning()], self._subsegments + self._copies, range(len(self.forms)))
        if Method.SUBSTITUTE_NEIGHBOUR in self._methods or Method.SUBSTITUTE_OVERLAP in self._methods:
            drafts += [draft for frame in self._frames() for draft in self._repaired(frame)]
        return sorted(map(self._joiner.finished, drafts), key=lambda draft: -draft.score)

    def best(self) -> Draft:
        """Where joining and repairing come to the same words, the repair is easier to check."""
        drafts = self.drafts()
        alike = [draft for draft in drafts if draft.words() == drafts[0].words()]
        return max(alike, key=lambda draft: any(one.method is Method.KEPT for one in draft.fragments()))

    def features(self, draft: Draft) -> Features:
        fragments = draft.fragments()
        steps = list(pairwise([beginning().last, *fragments]))
        return Features._make(
            np.sum([fragment.features for fragment in fragments], axis=0).tolist()
        )._replace(
            fluency=self.tables.language_model.score(SENTENCE_START, [*draft.words(), BOUNDARY])[0],
            distance=sum(abs(fragment.start - last.end) for last, fragment in steps),
            order=sum(order_probability(*step) for step in steps),
        )

    def _frames(self) -> list[Frame]:
        """The matches and the nearest sentences that are most worth repairing."""
        side, words = self.tables.source, self._workshop.words
        nearest = self._sample.nearest.tolist()
        nearest.sort(
            key=lambda number: Indel.normalized_distance(words, side.word[side.span(number)].tolist())
        )
        numbers = [*(number for number in self._examples if number < 0), *nearest[:_COMPARED]]
        # Of two copies of a unit the match is cited, since the user sees it.
        distinct = {
            (*self.example(one).source, "", *self.example(one).target): one for one in reversed(numbers)
        }
        frames = [
            Frame(self._workshop, one, self.example(one)) for one in numbers if one in distinct.values()
        ]
        useful = [frame for frame in frames if frame.keeps_words and frame.likeness >= _LEAST_LIKENESS]
        return sorted(useful, key=lambda frame: -frame.likeness)[:_REPAIRED]

    def _repaired(self, frame: Frame) -> list[Draft]:
        drafts = [beginning()]
        for step in frame.steps(Method.SUBSTITUTE_OVERLAP in self._methods):
            if isinstance(step, Gap):
                drafts = self._joiner.join(drafts, self._fillers(step), step.span)
            else:
                drafts = [self._joiner.extended(draft, step) for draft in drafts]
        return drafts

    def _fillers(self, gap: Gap) -> list[Fragment]:
        start, stop = gap.differing.start, gap.differing.stop
        fillers = gap.neighbours + self._copies[start:stop]
        for one in self._subsegments:
            if gap.span.start <= one.start < stop and start < one.end <= gap.span.stop:
                within = start <= one.start and one.end <= stop
                method = Method.SUBSTITUTE_NEIGHBOUR if within else Method.SUBSTITUTE_OVERLAP
                if method in self._methods:
                    fillers.append(replace(one, method=method))
        return fillers
