"""SUBSTITUTE: a stored translation, with gaps where its source differs from the sentence to be translated."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from rapidfuzz.distance import Indel

from euramis_desk.phrases.aligned_side import STRAY_NUMBER
from euramis_desk.phrases.fragments import Excerpt, Features, Fragment, Workshop
from euramis_desk.phrases.sentence import is_number, is_word, word_of
from euramis_desk.phrases.suggestion import Method
from euramis_desk.phrases.tables import Example

_IN_ORDER = 0.8


class Gap(NamedTuple):
    differing: range  # tokens of the sentence
    span: range  # with the neighbours that a subsegment may overlap
    neighbours: list[Fragment]  # the stored translations of those


class Frame:
    """One example, compared with the sentence."""

    def __init__(self, workshop: Workshop, number: int, example: Example) -> None:
        self._workshop, self._number, self._example = workshop, number, example
        self._targets: list[set[int]] = [set() for _ in example.source]
        self._sources: list[set[int]] = [set() for _ in example.target]
        for left, right in example.links:
            self._targets[left].add(right)
            self._sources[right].add(left)
        self._ours = self._closed(self._shared())  # for each of its source tokens that stays
        self._theirs = {ours: theirs for theirs, ours in self._ours.items()}
        self._kept = self._kept_targets()
        self.likeness = 2 * len(self._ours) / (len(example.source) + len(workshop.words))
        self.keeps_words = any(
            is_word(example.target[token]) and self._sources[token] for token in self._kept
        )

    def _shared(self) -> dict[int, int]:
        """A single token between two differences is shared by chance."""
        example, workshop = self._example, self._workshop
        theirs, ours = _keys(example.source, example.source_words), _keys(workshop.forms, workshop.words)
        return {
            block.a + step: block.b + step
            for block in Indel.editops(theirs, ours).as_matching_blocks()
            if block.size > 1 or block.a == block.b == 0 or len(theirs) - block.a == len(ours) - block.b == 1
            for step in range(block.size)
        }

    def _closed(self, shared: dict[int, int]) -> dict[int, int]:
        """A token stays only if all of its translation can, which a compound may prevent."""
        while True:
            lost = {
                token
                for token, sources in enumerate(self._sources)
                if self._example.target_words[token] == STRAY_NUMBER or not sources <= shared.keys()
            }
            staying = {
                theirs: ours for theirs, ours in shared.items() if lost.isdisjoint(self._targets[theirs])
            }
            if len(staying) == len(shared):
                return shared
            shared = staying

    def _kept_targets(self) -> set[int]:
        """Unlinked words stay between two words that do."""
        kept: set[int] = set()
        waiting: list[int] = []
        after_kept = True
        for token, sources in enumerate(self._sources):
            if sources or self._example.target_words[token] == STRAY_NUMBER:
                stays = bool(sources) and sources <= self._ours.keys()
                kept.update([token] * stays, waiting * (stays and after_kept))
                waiting, after_kept = [], stays
            else:
                waiting.append(token)
        return kept.union(waiting * after_kept)

    def _place(self, gap: range) -> float:
        """A gap belongs where most of what it replaces stood, or else beside its neighbour."""
        first = self._theirs.get(gap.start - 1, -1) + 1
        end = self._theirs.get(gap.stop, len(self._targets))
        if replaced := sorted(set().union(*self._targets[first:end])):
            holes = {token: sum(kept < token for kept in self._kept) for token in replaced}
            widest = Counter(holes.values()).most_common(1)[0][0]
            return next(token for token in replaced if holes[token] == widest)
        if gap.stop == len(self._workshop.words):
            return len(self._sources)
        return next((max(targets) + 0.5 for targets in reversed(self._targets[:first]) if targets), -1)

    def steps(self, overlapping: bool) -> Iterator[Fragment | Gap]:
        """Kept stretches and gaps, in the order of the translation."""
        runs = groupby(range(len(self._workshop.words)), self._theirs.__contains__)
        gaps = [range(run[0], run[-1] + 1) for shared, tokens in runs if not shared and (run := list(tokens))]
        left, free, behind = sorted(self._kept), set(self._ours), 0
        stretches: list[tuple[list[int], Gap | None]] = []
        for place, differing in sorted(((self._place(gap), gap) for gap in gaps), key=lambda found: found[0]):
            before, left = (
                [token for token in left if token < place],
                [token for token in left if token > place],
            )
            gap = (
                self._widened(differing, before, left, free) if overlapping else Gap(differing, differing, [])
            )
            stretches.append((before, gap))
        stretches.append((left, None))
        owners = self._owners(free)
        for tokens, following in stretches:
            ahead = following.span if following else range(len(self._workshop.words), 0)
            owning = tokens if following else [*tokens, -1]
            theirs = [token for token, target in owners.items() if target in owning]
            # It stands in for the source on both sides, so that the example's order costs nothing.
            yield self._fragment(range(behind, ahead.start), theirs, tokens)
            if following:
                yield following
            behind = ahead.stop

    def _owners(self, tokens: set[int]) -> dict[int, int]:
        """For each source token a target token to go with, or -1. An unlinked one goes with the next."""
        owners, owner = {}, -1
        for token in sorted(tokens, reverse=True):
            word, targets = word_of(self._example.source[token]), self._targets[token]
            copies = [one for one in targets if word_of(self._example.target[one]) == word]
            owners[token] = owner = min(copies or targets, default=owner)
        return owners

    def _widened(self, differing: range, before: list[int], after: list[int], free: set[int]) -> Gap:
        """The gap with each neighbour that is one in both languages. Those are taken out of the arguments."""
        start, stop, neighbours = differing.start, differing.stop, []
        for ours, stretch, is_left in ((start - 1, before, True), (stop, after, False)):
            theirs = self._theirs.get(ours, -1)
            targets = sorted(self._targets[theirs]) if theirs in free else []
            edge = slice(-len(targets), None) if is_left else slice(len(targets))
            if (
                targets
                and stretch[edge] == targets
                and all(self._sources[one] == {theirs} for one in targets)
            ):
                del stretch[edge]
                free.remove(theirs)
                neighbours.append(self._fragment(range(ours, ours + 1), [theirs], targets))
                start, stop = min(start, ours), max(stop, ours + 1)
        return Gap(differing, range(start, stop), neighbours)

    def _fragment(self, span: range, theirs: list[int], targets: list[int]) -> Fragment:
        kept = len(theirs)
        features = Features(tokens=len(targets), kept=kept, kept_likeness=kept * self.likeness, gaps=1)
        words = tuple(self._example.target_words[token] for token in targets)
        excerpt = Excerpt(self._number, theirs, [self._ours[token] for token in theirs], targets)
        score = self._workshop.score(features)
        fragment = Fragment(
            span.start, span.stop, words, Method.KEPT, features, score, excerpt, _IN_ORDER, _IN_ORDER
        )
        return self._workshop.promising(fragment)


def _keys(forms: Sequence[str], words: Sequence[int]) -> list[str | int]:
    """Numbers are told apart by their use alone, and words by their spelling."""
    return [word if is_number(form) else word_of(form) for form, word in zip(forms, words, strict=True)]
