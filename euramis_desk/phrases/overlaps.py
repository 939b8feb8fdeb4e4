"""JOIN with overlap: a subsegment goes on from another, with which it shares words in both languages."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from euramis_desk.phrases.fragments import Excerpt, Features, Fragment, Workshop
from euramis_desk.phrases.suggestion import Method

_MOST_SHARED = 3  # tokens

Joint = tuple[int, tuple[int, ...]]  # where the shared source tokens end, and the shared target words


class Overlaps:
    """What is left of each subsegment after the words that it could share with the one before."""

    def __init__(self, workshop: Workshop, subsegments: Iterable[Fragment]) -> None:
        self._workshop = workshop
        self._cuts: dict[Joint, list[Fragment]] = defaultdict(list)
        self._rests: dict[Joint, list[Fragment]] = {}
        for fragment in subsegments:
            for joint in self._joints(fragment):
                self._cuts[joint].append(fragment)

    def after(self, fragment: Fragment) -> Iterator[Fragment]:
        for count in range(1, min(len(fragment.words), _MOST_SHARED) + 1):
            joint = (fragment.end, fragment.words[-count:])
            if joint in self._cuts:
                if joint not in self._rests:
                    self._rests[joint] = [self._rest(whole, joint) for whole in self._cuts[joint]]
                yield from self._rests[joint]

    def _starts(self, excerpt: Excerpt) -> tuple[int, int]:
        tables = self._workshop.tables
        return (
            int(tables.source.starts[excerpt.example]) + excerpt.theirs[0],
            int(tables.target.starts[excerpt.example]) + excerpt.target[0],
        )

    def _joints(self, fragment: Fragment) -> Iterator[Joint]:
        """The places where both languages can be cut without cutting a link."""
        size, side = fragment.end - fragment.start, self._workshop.tables.source
        if fragment.excerpt and size > 1:
            source, target = self._starts(fragment.excerpt)
            low, high = side.low[source : source + size].tolist(), side.high[source : source + size].tolist()
            for shared in range(1, min(size, _MOST_SHARED + 1)):
                cut = max(high[:shared]) + 1
                if high[shared - 1] >= 0 and cut <= min(low[shared:]) and cut - target < len(fragment.words):
                    yield fragment.start + shared, fragment.words[: cut - target]

    def _rest(self, whole: Fragment, joint: Joint) -> Fragment:
        assert whole.excerpt
        tables, (example, theirs, ours, target) = self._workshop.tables, whole.excerpt
        shared, count = joint[0] - whole.start, len(joint[1])
        left, right = self._starts(whole.excerpt)
        old = Features._make(whole.features)
        features = old._replace(
            inverse_lexical=float(
                tables.source.weight[left + len(ours)] - tables.source.weight[left + shared]
            ),
            direct_lexical=float(
                tables.target.weight[right + len(target)] - tables.target.weight[right + count]
            ),
            likeness=old.likeness * (1 - shared / len(ours)),
            tokens=old.tokens - count,
            overlaps=1,
        )
        excerpt = Excerpt(example, theirs[shared:], ours[shared:], target[count:])
        score = self._workshop.score(features)
        rest = Fragment(
            joint[0], whole.end, whole.words[count:], Method.JOIN_OVERLAP, features, score, excerpt
        )
        rest.follows, rest.precedes = 0.9, whole.precedes
        return self._workshop.promising(rest)
