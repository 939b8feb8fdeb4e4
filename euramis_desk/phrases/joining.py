"""JOIN: a beam search for the most fluent way to put fragments one after another, in any nearby order."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from heapq import heapify, heappop, heappush
from itertools import count
from math import inf, log
from operator import attrgetter
from typing import NamedTuple

from euramis_desk.phrases.fragments import Fragment, Workshop
from euramis_desk.phrases.language_model import BOUNDARY, SENTENCE_START
from euramis_desk.phrases.overlaps import Overlaps
from euramis_desk.phrases.suggestion import SUBSEGMENTS, Method

BEAM = 5  # drafts that are kept for each number of translated tokens
TRIES = 14  # and how many are scored to find them
MARGIN = 6.0  # by which a draft may lag behind the best
REACH = 5  # source tokens that may be put off


class Draft(NamedTuple):
    """The beginning of a translation."""

    score: float
    state: int  # of the language model
    last: Fragment
    before: "Draft | None"

    def fragments(self) -> list[Fragment]:
        found, draft = [], self
        while draft.before:
            found.append(draft.last)
            draft = draft.before
        return found[::-1]

    def words(self) -> list[int]:
        return [word for fragment in self.fragments() for word in fragment.words]


class _Choice(NamedTuple):
    """The fragments for one stretch of the source, most promising first."""

    tokens: int  # as bits
    fragments: list[Fragment]


# Minus the likely final score, a serial number, a draft, the tokens covered then, fragments, which to try.
_Try = tuple[float, int, Draft, int, list[Fragment], int]


def beginning() -> Draft:
    return Draft(0, SENTENCE_START, Fragment(0, 0, (), Method.COPIED, (), 0), None)


def order_probability(last: Fragment, fragment: Fragment) -> float:
    if last.end == fragment.start:
        return log(last.precedes * fragment.follows)
    return log((1 - last.precedes) * (1 - fragment.follows))


class Joiner:
    def __init__(self, workshop: Workshop, overlaps: Overlaps, neighbours: bool) -> None:
        """Without `neighbours`, subsegments touch only where they overlap, and keep the source's order."""
        self._weights, self._fluency = workshop.weights, workshop.tables.language_model.score
        self._overlaps, self._neighbours = overlaps, neighbours
        self._serial = count()

    def extended(self, draft: Draft, fragment: Fragment) -> Draft:
        weights, last = self._weights, draft.last
        fluency, state = self._fluency(draft.state, fragment.words)
        score = draft.score + fragment.score + weights.fluency * fluency
        score += weights.order * order_probability(last, fragment)
        return Draft(score + weights.distance * abs(fragment.start - last.end), state, fragment, draft)

    def finished(self, draft: Draft) -> Draft:
        return draft._replace(
            score=draft.score + self._weights.fluency * self._fluency(draft.state, [BOUNDARY])[0]
        )

    def join(self, drafts: list[Draft], fragments: Iterable[Fragment], span: range) -> list[Draft]:
        """The best ways to go on from `drafts` until each token of `span` is covered once."""
        choices = _choices(fragments)
        outlook = _outlook(choices, span)
        waiting: list[list[_Try]] = [[] for _ in range(len(span) + 1)]
        beam = [(draft.score, draft, (1 << span.start) - 1) for draft in drafts]
        for done in range(len(span)):
            for standing, draft, covered in beam:
                for tokens, options, cost in self._steps(draft, covered, choices, span):
                    first = options[0]
                    gain = first.promise - outlook[first.start] + outlook[first.end] + cost
                    attempt = (-standing - gain, next(self._serial), draft, covered | tokens, options, 0)
                    waiting[done + first.end - first.start].append(attempt)
            beam = self._best(waiting[done + 1], outlook, span)
        return [draft for _, draft, _ in beam]

    def _steps(
        self, draft: Draft, covered: int, choices: dict[int, list[_Choice]], span: range
    ) -> Iterator[tuple[int, list[Fragment], float]]:
        last, gap = draft.last, _first_gap(covered)
        for start in range(gap, min(gap + REACH * self._neighbours + 1, span.stop)):
            cost = 2 * self._weights.distance * (start - gap) * (start != last.end)
            for tokens, options in choices[start]:
                if tokens & covered or (start > gap and options[0].end - gap > REACH + 2):
                    break
                if not self._neighbours and last.method in SUBSEGMENTS:
                    options = [one for one in options if one.method not in SUBSEGMENTS]
                if options:
                    yield tokens, options, cost
        if last.method in SUBSEGMENTS and last.end >= gap:
            for rest in self._overlaps.after(last):
                tokens = (1 << rest.end) - (1 << rest.start)
                if rest.end <= span.stop and not tokens & covered:
                    yield tokens, [rest], 0

    def _best(
        self, waiting: list[_Try], outlook: dict[int, float], span: range
    ) -> list[tuple[float, Draft, int]]:
        """Score the most promising tries. Of drafts that would go on alike, only the best is kept."""
        heapify(waiting)
        best: dict[tuple[int, int, int], Draft] = {}
        for _ in range(TRIES):
            if not waiting:
                break
            hope, serial, draft, covered, options, rank = heappop(waiting)
            new = self.extended(draft, options[rank])
            key = (new.state, covered, new.last.end)
            if key not in best or new.score > best[key].score:
                best[key] = new
            if rank + 1 < len(options):
                hope += options[rank].promise - options[rank + 1].promise
                heappush(waiting, (hope, serial, draft, covered, options, rank + 1))
        ranked = [
            (draft.score + self._to_come(covered, end, outlook, span), draft, covered)
            for (_, covered, end), draft in best.items()
        ]
        ranked.sort(key=lambda entry: -entry[0])
        return [entry for entry in ranked[:BEAM] if entry[0] > ranked[0][0] - MARGIN]

    def _to_come(self, covered: int, end: int, outlook: dict[int, float], span: range) -> float:
        """The likely score of the tokens that are left, and of the way back to the first of them."""
        gap, front = _first_gap(covered), covered.bit_length()
        skipped = sum(
            outlook[token] - outlook[token + 1] for token in range(gap, front) if not covered >> token & 1
        )
        return outlook[front] + skipped + self._weights.distance * abs(end - gap) * (gap < span.stop)


def _first_gap(covered: int) -> int:
    return (covered ^ (covered + 1)).bit_length() - 1


def _choices(fragments: Iterable[Fragment]) -> dict[int, list[_Choice]]:
    """By their first token, shortest first."""
    spans = defaultdict(list)
    for fragment in sorted(fragments, key=attrgetter("promise"), reverse=True):
        spans[fragment.start, fragment.end].append(fragment)
    choices = defaultdict(list)
    for start, end in sorted(spans):
        choices[start].append(_Choice((1 << end) - (1 << start), spans[start, end]))
    return choices


def _outlook(choices: dict[int, list[_Choice]], span: range) -> dict[int, float]:
    """The best sum of promises from each token to the end."""
    outlook = {span.stop: 0.0}
    for start in reversed(span):
        bests = (choice.fragments[0] for choice in choices[start])
        outlook[start] = max((one.promise + outlook[one.end] for one in bests), default=-inf)
    return outlook
