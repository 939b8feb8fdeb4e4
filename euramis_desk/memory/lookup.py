"""Finding translations in several memories at once."""

from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter

from euramis_desk.memory import concordance
from euramis_desk.memory.classes import classes_for
from euramis_desk.memory.entries import Analyzer
from euramis_desk.memory.match import Hit, Match, MatchKind, Side
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.pair import Pair, Route, shown_attributes
from euramis_desk.memory.profile import Direction, Filter, Profile
from euramis_desk.memory.query import Query
from euramis_desk.memory.records import fingerprint
from euramis_desk.memory.searcher import Candidate, Searcher
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell, joined
from euramis_desk.text.languages import normalize

__all__ = [
    "Direction",
    "Filter",
    "Hit",
    "Lookup",
    "Match",
    "MatchKind",
    "Profile",
    "Side",
]

_USUAL = Profile()
_READ_PER_MATCH, _READ_ANYWAY = 4, 24
_KINDS = {kind: rank for rank, kind in enumerate(MatchKind)}
_ROUTE_KINDS = {Route.REVERSE: MatchKind.REVERSE, Route.INDIRECT: MatchKind.INDIRECT}


class Lookup:
    """Cheap to make, safe to share between threads, and always in step with its memories."""

    def __init__(
        self,
        memories: Iterable[Memory],
        source_language: str,
        target_language: str,
        profile: Profile = _USUAL,
        *,
        copies: bool = False,
    ) -> None:
        """With `copies`, a translation is listed for each unit that holds it, not only once."""
        self._copies = copies
        pair = Pair(normalize(source_language), normalize(target_language))
        self.profile = profile
        self._analyzer = Analyzer(pair, (*profile.filter.only, *profile.filter.exclude))
        self._target_classes = classes_for(pair.target)
        self._searchers = [Searcher(memory, self._analyzer, profile) for memory in memories]

    def prepare(self, monitor: Monitor = SILENT) -> None:
        """Build what the indexes lack now, with progress and Cancel, rather than in the next look-up."""
        for searcher in self._searchers:
            searcher.prepare(monitor)

    def matches(self, text: str, *, previous: str = "", following: str = "") -> list[Match]:
        """The best matches for a segment, best first. Each distinct translation is offered once."""
        query = self._query(text)
        if not query.text:
            return []
        context = fingerprint(previous)
        candidates = [one for searcher in self._searchers for one in searcher.candidates(query, context)]
        candidates.sort(key=attrgetter("promise"), reverse=True)
        best = _Best(self.profile, self._copies)
        tried: set[tuple[int, int]] = set()
        patience = _READ_ANYWAY + _READ_PER_MATCH * self.profile.limit
        for candidate in candidates:
            member = candidate.member
            copy = (member.unit if self._copies else member.pair, member.opening)
            if copy in tried or not best.has_room(candidate, query) or (member.opening and not following):
                continue
            found = self._read(candidate, query, (text, following), context, best.least)
            if found is not None:
                tried.add(copy)
                best.add(found)
                if len(tried) >= patience:
                    break
        return best.matches

    def in_document(self, segments: Sequence[str], monitor: Monitor = SILENT) -> Iterator[list[Match]]:
        """The matches of each segment, with its neighbours as context."""
        self.prepare(monitor)
        previous = ""
        for number, text in enumerate(segments):
            monitor.progress("Looking up", number / len(segments))
            ahead = (segments[place] for place in range(number + 1, len(segments)))
            following = next(filter(str.strip, ahead), "") if text.strip() else ""
            yield self.matches(text, previous=previous, following=following)
            previous = text if text.strip() else previous

    def concordance(
        self, query: str, *, side: str = Side.SOURCE, limit: int = 100, monitor: Monitor = SILENT
    ) -> list[Hit]:
        """Units that hold the words, those that have them as a phrase first. Quotes ask for the phrase only.

        `*` stands for any letters and `?` for one. Case and accents do not count.
        """
        self.prepare(monitor)
        return concordance.search(self._searchers, query, Side(side), limit, monitor)

    def _query(self, text: str) -> Query:
        return Query(text, self._analyzer.classes, self._target_classes, self.profile.replace)

    def _read(
        self, candidate: Candidate, query: Query, texts: tuple[str, str], context: int, least: int
    ) -> list[tuple[str, Match]] | None:
        """A unit's matches, each with its source after replacements. None if the unit is gone."""
        searcher, member = candidate.searcher, candidate.member
        if (stored := searcher.read(member.unit)) is None or stored[1].checksum != member.pair:
            return None
        record, view, penalty = stored
        if member.opening:
            sentences = self._analyzer.two_sentences(view.source)
            if not sentences or self._query(texts[1]).likeness(sentences[1]) < self.profile.threshold:
                return []
            query = self._query(joined([Cell(text.strip()) for text in texts]).text)
        found = []
        for code, target in zip(view.target_codes, view.targets, strict=True):
            if offer := query.offer(view.source.text, target.text, least + penalty):
                identical = offer.score == 100 and not offer.replaced
                kind = (
                    MatchKind.EXACT
                    if identical
                    else MatchKind.REPLACEMENT
                    if offer.replaced
                    else MatchKind.FUZZY
                )
                match = Match(
                    score=offer.score - penalty,
                    kind=_ROUTE_KINDS.get(view.route, kind),
                    in_context=identical and bool(context) and context in record.contexts,
                    source=view.source.text,
                    target=offer.target,
                    replaced=offer.replaced,
                    segments=1 + member.opening,
                    penalty=penalty,
                    attributes=shown_attributes(record.unit, view.source, target, view.route),
                    origin=record.origin,
                    memory=searcher.memory,
                    unit_id=record.id,
                    stored_target=target.text,
                    target_language=code,
                )
                found.append((offer.source, match))
        return found


class _Best:
    """The best matches so far. Units that replacement makes alike count as one."""

    def __init__(self, profile: Profile, copies: bool) -> None:
        self._profile, self._copies = profile, copies
        self._offers: dict[tuple[str, str, int], Match] = {}
        self.matches: list[Match] = []
        self.least = profile.threshold

    def has_room(self, candidate: Candidate, query: Query) -> bool:
        if len(self.matches) < self._profile.limit or candidate.member.source == query.checksum:
            return candidate.ceiling >= self.least
        return candidate.ceiling >= self.least + 1

    def add(self, found: list[tuple[str, Match]]) -> None:
        for source, match in found:
            key = (source, match.target, match.unit_id if self._copies else 0)
            self._offers[key] = min(self._offers.get(key, match), match, key=_rank)
            self.matches = sorted(self._offers.values(), key=_rank)[: self._profile.limit]
            if len(self.matches) == self._profile.limit:
                self.least = self.matches[-1].score


def _rank(match: Match) -> tuple[int, bool, int, int]:
    return -match.score, not match.in_context, _KINDS[match.kind], match.segments
