"""Evidence from words.

A word's partner turns up by chance at its usual rate. In a translation it also turns up with the pair's
own probability, near the word's own place. So the odds for a link, from one token, are

    (1 - p) + p * (density of the partner's displacement) / (the partner's rate)

Each token is judged by probabilities that leave out its own link, so a wrong link cannot vouch for itself.
"""

from typing import NamedTuple

import numpy as np

from euramis_desk.align.links import Links, Runs
from euramis_desk.lexical.arrays import Floats, Ints, is_best, offsets, running, spread, sums
from euramis_desk.lexical.association import Occurrences, associations
from euramis_desk.lexical.cognates import WordPairs
from euramis_desk.lexical.words import Words

LEAST_STRENGTH = 4.5
RIVAL = 0.4
PRIOR_WEIGHT = 2.0
DISCOUNT = 0.8
BURST = 100.0  # sentences: a word that has occurred recurs at least this often
NEAR = 0.8
WIDTH = 0.12
WIDTH_POWER = 0.5
MOST = 0.95
SURE = 0.3
LINK_POWER = 1.0
_MOST_TOKEN_PAIRS = 8_000_000


class Matches(NamedTuple):
    """Source and target tokens whose words form a pair."""

    source: Ints
    target: Ints
    pair: Ints


def find_matches(
    source: Words, target: Words, pairs: WordPairs, tokens: Ints, low: Ints, high: Ints
) -> Matches:
    """For each of the source's `tokens`, its partners among the target's tokens from `low` to `high`."""
    first, stop = int(low.min(initial=len(target.word))), int(high.max(initial=0))
    span = max(stop - first, 0) + 1
    index = np.sort(target.word[first:stop] * span + np.arange(span - 1))
    words = source.word[tokens]
    order = np.argsort(words * len(words) + np.arange(len(words)))  # searches in order are much faster
    starts = np.searchsorted(pairs.source, words[order])
    owner, pair = spread(starts, np.searchsorted(pairs.source, words[order], "right") - starts)
    owner = order[owner]
    base = pairs.target[pair] * span - first
    starts = np.searchsorted(index, base + low[owner])
    query, found = spread(starts, np.searchsorted(index, base + high[owner]) - starts)
    return Matches(tokens[owner[query]], index[found] - base[query], pair[query])


def nearness(shift: Floats, size: Floats) -> Floats:
    """The density of a partner's displacement, as a share of a link of `size` mean sentences."""
    width = WIDTH * size**-WIDTH_POWER
    return (1 - NEAR) + NEAR / (2 * width) * np.exp(-np.abs(shift) / width)


class Direction:
    """What one side's tokens expect to find on the other side."""

    def __init__(
        self,
        own: Words,
        other: Words,
        word: Ints,
        partner: Ints,
        chance: Floats,
        seen: Floats,
        linked: Ints,
        credit: Floats,
    ) -> None:
        """`seen` weighs each token as a lesson, `linked` names its pair there or -1, and `credit` weighs that."""
        size = len(own.stems)
        chance = chance * np.minimum(1, (other.counts[partner] + 0.5) / own.counts[word])
        chance /= np.maximum(1, sums(word, chance, size) / 0.9)[word]
        self._prior = PRIOR_WEIGHT * chance
        self._linked, self._credit = linked, credit
        has = np.flatnonzero(linked >= 0)
        self._count = sums(linked[has], credit[has], len(word))
        self._discount = DISCOUNT * (chance == 0)
        self._mass = self._prior + np.maximum(self._count - self._discount, 0)
        self._own_mass = np.zeros(len(linked))
        pair = linked[has]
        self._own_mass[has] = (
            self._mass[pair]
            - self._prior[pair]
            - np.maximum(self._count[pair] - credit[has] - self._discount[pair], 0)
        )
        trials = sums(own.word, seen, size)[own.word] - seen + PRIOR_WEIGHT
        missing = np.maximum(1 - (sums(word, self._mass, size)[own.word] - self._own_mass) / trials, 1 - MOST)
        self._scale = 1 / (trials * missing)
        self._rarity = other.bounds[-1] / (other.counts[partner] + len(other) / BURST)
        self.miss = running(np.log(missing))[own.starts]

    def odds(self, token: Ints, pair: Ints) -> Floats:
        """Divided by the other side's length: how much likelier the match is in a translation."""
        mass = self._mass[pair] - self._own_mass[token] * (self._linked[token] == pair)
        return (np.maximum(mass, 0) * self._scale[token] * self._rarity[pair]).astype(np.float32)


class Lexicon:
    def __init__(self, source: Words, target: Words, given: WordPairs, links: Links) -> None:
        """Word pairs: those `given` beforehand, and those that the paired `links` show."""
        self.source, self.target = source, target
        links = _lessons(source, target, links)
        (link, left), (target_link, right) = source.tokens_of(*links.source), target.tokens_of(*links.target)
        pairs, strength = _candidates(
            given,
            Occurrences(link, source.word[left]),
            Occurrences(target_link, target.word[right]),
            len(links),
        )
        matches = find_matches(
            source,
            target,
            pairs,
            left,
            target.starts[links.target.first][link],
            target.starts[links.target.stop][link],
        )
        link_of = np.zeros(len(source.word), np.intp)
        link_of[left] = link
        owner = link_of[matches.source]
        shift = _share(source, links.source, owner, matches.source) - _share(
            target, links.target, owner, matches.target
        )
        size = np.maximum(links.source.total(source.bounds) / (source.bounds[-1] / len(source)), 0.1)
        near = nearness(shift, size[owner])
        score = strength[matches.pair] * near**LINK_POWER
        won = np.flatnonzero(is_best(matches.source, score) & is_best(matches.target, score))
        matches, owner, near = Matches(*(column[won] for column in matches)), owner[won], near[won]
        times = np.bincount(matches.pair, minlength=len(strength))
        kept = (pairs.chance > 0) | (times > 1)
        self.pairs = pairs = WordPairs(*(column[kept] for column in pairs))
        pair = np.where(kept, np.cumsum(kept) - 1, -1)[matches.pair]
        directions = []
        for own, other, word, partner, tokens, token_link, found, other_found, runs in (
            (
                source,
                target,
                pairs.source,
                pairs.target,
                left,
                link,
                matches.source,
                matches.target,
                links.target,
            ),
            (
                target,
                source,
                pairs.target,
                pairs.source,
                right,
                target_link,
                matches.target,
                matches.source,
                links.source,
            ),
        ):
            seen, credit = np.zeros((2, len(own.word)))
            seen[tokens] = links.confidence[token_link]
            linked = np.full(len(own.word), -1)
            linked[found] = pair
            by_chance = (
                other.counts[other.word[other_found]] / other.bounds[-1] * runs.total(other.bounds)[owner]
            )
            credit[found] = seen[found] * near / (near + by_chance)
            directions.append(Direction(own, other, word, partner, pairs.chance, seen, linked, credit))
        self.forward, self.backward = directions


def _lessons(source: Words, target: Words, links: Links) -> Links:
    """The links to learn from: an even sample of the sure ones, where there are very many."""
    work = links.source.total(source.starts) * links.target.total(target.starts)
    usable = np.flatnonzero((work > 0) & (work < 40_000) & (links.confidence > SURE))
    return links[usable[:: int(work[usable].sum() // _MOST_TOKEN_PAIRS) + 1]]


def _candidates(
    given: WordPairs, source: Occurrences, target: Occurrences, size: int
) -> tuple[WordPairs, Floats]:
    found = associations(source, target, size)
    kept = found.strength > LEAST_STRENGTH
    kept &= is_best(found.source, found.strength, RIVAL) | is_best(found.target, found.strength, RIVAL)
    left, right, strength = found.source[kept], found.target[kept], found.strength[kept]
    pairs = WordPairs.united([given, WordPairs(left, right, np.zeros(len(left)))])
    strengths = 20 * pairs.chance
    width = pairs.target.max(initial=0) + 1
    strengths[np.searchsorted(pairs.source * width + pairs.target, left * width + right)] += strength
    return pairs, strengths


def _share(words: Words, runs: Runs, owner: Ints, token: Ints) -> Floats:
    """How far through its run each token stands."""
    return (words.place[token] - words.bounds[runs.first][owner]) / runs.total(words.bounds)[owner]


class Evidence:
    """The matches within a band, where source sentence `top + r` may go with targets `low[r]` to `high[r]`."""

    def __init__(self, lexicon: Lexicon, top: int, low: Ints, high: Ints, commonest: float = np.inf) -> None:
        """Words that occur more than `commonest` times a sentence are left out."""
        self._lexicon = lexicon
        source, target = lexicon.source, lexicon.target
        tokens = np.arange(source.starts[top], source.starts[top + len(low)])
        tokens = tokens[source.counts[source.word[tokens]] <= commonest * len(source) + 3]
        row = source.sentence[tokens] - top
        matches = find_matches(
            source, target, lexicon.pairs, tokens, target.starts[low][row], target.starts[high][row]
        )
        self._left, self._right = matches.source, matches.target
        self.row, self.column = source.sentence[matches.source], target.sentence[matches.target]
        self._forward = lexicon.forward.odds(matches.source, matches.pair)
        self._backward = lexicon.backward.odds(matches.target, matches.pair)

    def rough_gains(self) -> Floats:
        """Each match's worth if its two sentences alone were linked, whatever the order of their words."""
        source, target = self._lexicon.source.bounds, self._lexicon.target.bounds
        forward = self._forward / (target[self.column + 1] - target[self.column] + 10).astype(np.float32)
        backward = self._backward / (source[self.row + 1] - source[self.row] + 10).astype(np.float32)
        return np.log((1 + forward) * (1 + backward))

    def gains(self, links: Links) -> dict[str, Floats]:
        """The worth of all the matches in each link."""
        source, target = self._lexicon.source, self._lexicon.target
        cell = self.row * (len(target) + 1) + self.column
        order = np.argsort(cell)
        cell = cell[order]
        link, row = spread(*links.source)
        starts, stops = (
            np.searchsorted(cell, row * (len(target) + 1) + at[link])
            for at in (links.target.first, links.target.stop)
        )
        owner, match = spread(starts, stops - starts)
        link, match = link[owner], order[match]
        left, right = self._left[match], self._right[match]
        shift = _share(source, links.source, link, left) - _share(target, links.target, link, right)
        size = np.maximum(links.source.total(source.bounds) / (source.bounds[-1] / len(source)), 0.1)
        near = nearness(shift.astype(np.float32), size.astype(np.float32)[link])
        result = {"words": 0, "marks": 0}
        for own, other, runs, other_runs, token, odds in (
            (source, target, links.source, links.target, left, self._forward),
            (target, source, links.target, links.source, right, self._backward),
        ):
            slots = offsets(runs.total(own.starts))
            slot = (slots[:-1] - own.starts[runs.first])[link] + token
            weight = odds[match] * near / other_runs.total(other.bounds)[link]
            # Several partners of one token share its gain.
            total = sums(slot, weight, slots[-1])[slot] + 1e-9
            gain = np.log1p(total) * weight / total
            mark = own.is_mark[own.word[token]]
            result["words"] += sums(link, gain * ~mark, len(links))
            result["marks"] += sums(link, gain * mark, len(links))
        return result
