"""The search for one segment's matches."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from euramis_desk.memory.classes import Classes
from euramis_desk.memory.entries import Analyzer, Member
from euramis_desk.memory.group import Group
from euramis_desk.memory.match import Match, MatchKind
from euramis_desk.memory.pair import Route, shown_attributes
from euramis_desk.memory.profile import Profile
from euramis_desk.memory.query import Offer, Query
from euramis_desk.memory.records import fingerprint
from euramis_desk.memory.searcher import Found, Searcher
from euramis_desk.project.cells import Cell, joined

_SPARE_READS = 8  # of units of one shape, beyond the number of matches wanted
_KIND_RANKS = {kind: rank for rank, kind in enumerate(MatchKind)}
_ROUTE_KINDS = {Route.REVERSE: MatchKind.REVERSE, Route.INDIRECT: MatchKind.INDIRECT}


class Rules(NamedTuple):
    """What all requests of one look-up have in common."""

    profile: Profile
    analyzer: Analyzer
    target_classes: Classes
    copies: bool

    def query(self, text: str) -> Query:
        return Query(text, self.analyzer.classes, self.target_classes, self.profile.replace)


class Request:
    def __init__(self, rules: Rules, text: str, previous: str, following: str) -> None:
        self._rules, self._text, self._following = rules, text.strip(), following.strip()
        self._query = rules.query(text)
        self._context = fingerprint(previous)
        self._offers: dict[tuple[str, str, int], Match] = {}
        self._best: list[Match] = []
        self._least = rules.profile.threshold

    def answer(self, searchers: Sequence[Searcher]) -> list[Match]:
        """Read the most promising units first, so that their scores rule out the rest unread."""
        if not self._query.text:
            return []
        groups = [(group, searcher) for searcher in searchers for group in searcher.groups(self._query)]
        for group, searcher in sorted(groups, key=lambda found: -found[0].ceiling):
            if group.ceiling >= self._least or (self._following and group.has_opening):
                self._read_group(group, searcher)
        return self._best

    def _read_group(self, group: Group, searcher: Searcher) -> None:
        read: set[tuple[int, int]] = set()
        for member in group.members(self._query, self._context):
            key = (member.unit if self._rules.copies else member.pair, member.opening)
            if key in read or not self._has_chance(group, member):
                continue
            stored = filter(None, map(searcher.read, group.copies(member)))
            if found := next((one for one in stored if one.view.checksum == member.pair), None):
                self._consider(found, member.opening)
                read.add(key)
                if len(read) >= self._rules.profile.limit + _SPARE_READS:
                    return

    def _has_chance(self, group: Group, member: Member) -> bool:
        if member.opening:
            return bool(self._following)
        ties_count = len(self._best) < self._rules.profile.limit or member.source == self._query.checksum
        return group.ceiling - group.penalty(member) >= self._least + (not ties_count)

    @cached_property
    def _both_segments(self) -> Query:
        return self._rules.query(joined([Cell(self._text), Cell(self._following)]).text)

    def _next_matches_too(self, found: Found) -> bool:
        sentences = self._rules.analyzer.two_sentences(found.view.source)
        query = self._rules.query(self._following)
        return bool(sentences) and query.likeness(sentences[1]) >= self._rules.profile.threshold

    def _consider(self, found: Found, opening: int) -> None:
        if opening and not self._next_matches_too(found):
            return
        query = self._both_segments if opening else self._query
        for number, target in enumerate(found.view.targets):
            if offer := query.offer(found.view.source.text, target.text, self._least + found.penalty):
                self._keep(offer, self._match(found, number, offer, segments=1 + opening))

    def _match(self, found: Found, number: int, offer: Offer, segments: int) -> Match:
        record, view, route, penalty, memory = found
        kind = MatchKind.EXACT if offer.score == 100 else MatchKind.FUZZY
        kind = MatchKind.REPLACEMENT if offer.replaced else kind
        return Match(
            score=offer.score - penalty,
            kind=_ROUTE_KINDS.get(route, kind),
            in_context=kind is MatchKind.EXACT and bool(self._context) and self._context in record.contexts,
            source=view.source.text,
            target=offer.target,
            replaced=offer.replaced,
            segments=segments,
            penalty=penalty,
            attributes=shown_attributes(record.unit, view.source, view.targets[number], route),
            origin=record.origin,
            memory=memory,
            unit_id=record.id,
            stored_target=view.targets[number].text,
            target_language=view.target_codes[number],
        )

    def _keep(self, offer: Offer, match: Match) -> None:
        """Units that replacement makes alike count as one."""
        key = (offer.source, offer.target, match.unit_id if self._rules.copies else 0)
        self._offers[key] = min(self._offers.get(key, match), match, key=_rank)
        self._best = sorted(self._offers.values(), key=_rank)[: self._rules.profile.limit]
        if len(self._best) == self._rules.profile.limit:
            self._least = self._best[-1].score


def _rank(match: Match) -> tuple[int, bool, int, int]:
    return -match.score, not match.in_context, _KIND_RANKS[match.kind], match.segments
