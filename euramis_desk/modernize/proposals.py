"""Gathering the candidates of all sources for old words, without regard to their neighbours."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from euramis_desk.modernize.characters import Transliteration
from euramis_desk.modernize.experience import Experience
from euramis_desk.modernize.knowledge import Knowledge, Reading
from euramis_desk.modernize.rules import MOST_BRANCHES, Forms, RuleSet, Side, apply_rules, cascade
from euramis_desk.modernize.word_list import WordList

_PART = re.compile(r"\{[^{}]+\}|[^{} ]+")
_MATCHES = 14
_COMPOUNDS = 4
_SHORTEST_PART = 3
_GOOD_MATCH = 5.0  # merit above which a word needs no guessing
_WELL_SEEN = 8  # occurrences in training from which other sources add nothing


class Match(NamedTuple):
    modern: str
    merit: float  # a rough score, to choose which matches the ranker gets to see
    rule_set: RuleSet
    rewrites: int
    branches: int


@dataclass(slots=True)
class Evidence:
    """What speaks for one candidate."""

    match: Match | None = None
    reading: Reading | None = None
    variant_reading: Reading | None = None  # of another spelling of the old word
    parts: tuple[Match, ...] = ()
    split_by_rule: bool = False
    near: bool = False
    transliteration: Transliteration | None = None


@dataclass(slots=True)
class Proposals:
    old: str  # in small letters
    plain: str
    key: str
    respelled: str
    merit: float = 0.0  # of the best match
    found: defaultdict[str, Evidence] = field(default_factory=lambda: defaultdict(Evidence))


class _Division(NamedTuple):
    word: Proposals
    parts: list[str]
    gap: str  # between the modern parts
    by_rule: bool


class Proposer:
    def __init__(self, knowledge: Knowledge, experience: Experience) -> None:
        self.knowledge, self.experience, self.profile = knowledge, experience, knowledge.profile
        self._lists = [words for words in (knowledge.words, experience.words) if words.words]

    def propose(self, olds: Sequence[str]) -> list[Proposals]:
        plain = self.profile.plain(olds)
        columns = (olds, plain, self.profile.keys(olds, Side.OLD), self.profile.respelled(plain))
        words = [Proposals(*row) for row in zip(*columns, strict=True)]
        for word, matches in zip(words, self._matches(olds, MOST_BRANCHES), strict=True):
            for match in reversed(matches):
                word.found[match.modern].match = match
            word.merit = matches[0].merit if matches else 0.0
            self._recall(word)
        doubtful = [word for word in words if word.merit < _GOOD_MATCH and not self._is_well_seen(word)]
        self._add_near(doubtful)
        self._add_parts([*self._splits(words), *self._cuts(doubtful)])
        return words

    def _is_well_seen(self, word: Proposals) -> bool:
        return word.old in self.experience.seen and self.experience.seen[word.old].total() >= _WELL_SEEN

    def _recall(self, word: Proposals) -> None:
        """Add what the dictionaries and the training say."""
        for reading in self.knowledge.readings.get(word.plain, ()):
            word.found[reading.modern].reading = reading
        for reading in reversed(self.knowledge.variants.get(word.key, ())):
            word.found[reading.modern].variant_reading = reading
        known = [word.plain or word.old, word.respelled or word.old]
        for counts in (self.experience.seen.get(word.old), self.experience.variants.get(word.key)):
            known += [modern for modern, _ in counts.most_common(6)] if counts else []
        for modern in known:
            word.found.setdefault(modern, Evidence())
        if self.experience.size:
            for spelling in self.experience.characters.transliterate(word.old):
                word.found[spelling.text].transliteration = spelling

    def _matches(self, olds: Sequence[str], most_branches: int, limit: int = _MATCHES) -> list[list[Match]]:
        """For each old word, the modern words that the rules couple it with, best first."""
        found: list[list[Match]] = [[] for _ in olds]
        if olds and self._lists:
            levels = list(cascade(self.profile.sets, olds, Side.OLD, most_branches))
            for words in self._lists:
                for number, match in self._best_in(words, levels, limit):
                    found[number].append(match)
        return [sorted(matches, key=lambda match: -match.merit) for matches in found]

    def _best_in(self, words: WordList, levels: Sequence[Forms], limit: int) -> Iterator[tuple[int, Match]]:
        old, modern, level, rewrites, branches = words.index.matches(levels)
        precision = np.array([rule_set.precision for rule_set in self.profile.sets])[level]
        merit = words.table[modern, 0] * 0.8 + 5 * np.minimum(precision, 0.7) - branches - 0.1 * rewrites
        order = np.lexsort((-merit, old))
        kept = order[np.arange(len(order)) - np.searchsorted(old[order], old[order]) < limit]
        columns = (column[kept].tolist() for column in (old, modern, merit, level, rewrites, branches))
        for number, word, worth, at, steps, forks in zip(*columns, strict=True):
            yield number, Match(words.words[word], worth, self.profile.sets[at], steps, forks)

    def _add_near(self, doubtful: Sequence[Proposals]) -> None:
        keys = self.profile.keys([word.old for word in doubtful], Side.OLD, 2)
        for words in self._lists:
            for word, nearest in zip(doubtful, words.nearest(keys), strict=True):
                for modern in nearest:
                    word.found[modern].near = True

    def _splits(self, words: Sequence[Proposals]) -> Iterator[_Division]:
        forms = apply_rules(self.profile.splits, Forms.of([word.plain for word in words]), Side.OLD, 1)
        for text, owner in zip(forms.texts, forms.owners.tolist(), strict=True):
            word, parts = words[owner], _PART.findall(text)
            if len(parts) > 1 and (" " in text or word.merit < _GOOD_MATCH):
                yield _Division(word, parts, " " if " " in text else "", True)
            if len(parts) > 1 and " " in word.plain:
                yield _Division(word, parts, "", True)

    def _cuts(self, doubtful: Sequence[Proposals]) -> Iterator[_Division]:
        for word in doubtful if self.profile.word_list else ():
            if " " not in word.plain:
                for at in range(_SHORTEST_PART, len(word.plain) - _SHORTEST_PART + 1):
                    yield _Division(word, [word.plain[:at], word.plain[at:]], "", False)

    def _add_parts(self, divisions: Sequence[_Division]) -> None:
        """Add compounds, derived words, and words that are now written apart."""
        best = self._best_for(list(dict.fromkeys(part for division in divisions for part in division.parts)))
        whole = [
            (division, tuple(best[part] for part in division.parts))
            for division in divisions
            if all(part in best for part in division.parts)
        ]
        compounds: Counter[str] = Counter()
        for (word, _, gap, by_rule), parts in sorted(whole, key=lambda item: -min(p.merit for p in item[1])):
            compounds[word.old] += not by_rule
            is_solid = min(len(part.modern) for part in parts) >= _SHORTEST_PART
            if by_rule or (is_solid and compounds[word.old] <= _COMPOUNDS):
                evidence = word.found[gap.join(part.modern for part in parts)]
                if not evidence.parts:
                    evidence.parts, evidence.split_by_rule = parts, by_rule

    def _best_for(self, parts: Sequence[str]) -> dict[str, Match]:
        """The likeliest modern form of each part. One in braces is an affix, and modern already."""
        given = {part: part.strip("{}") for part in parts if part.startswith("{")}
        given |= {part: found[0].modern for part in parts if (found := self.knowledge.readings.get(part))}
        best = {
            part: Match(text, _GOOD_MATCH + 1, self.profile.sets[0], 0, 0) for part, text in given.items()
        }
        rest = [part for part in parts if part not in best]
        matches = zip(rest, self._matches(rest, 1, limit=1), strict=True)
        return best | {part: found[0] for part, found in matches if found}
