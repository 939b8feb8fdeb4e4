"""Which words translate each other in these two texts, and how reliably.

A word's partner turns up by chance at its usual rate. In a translation it also turns up with the pair's
own probability p, near the word's own place. So the odds for a link, from one token, are

    (1 - p) + p * nearness / (the number of partners that chance would put there)

Each token is judged by probabilities that leave out its own link, so a wrong link cannot vouch for itself.
"""

from typing import NamedTuple

import numpy as np

from euramis_desk.align.links import Links, Runs
from euramis_desk.align.placement import nearness
from euramis_desk.lexical.arrays import Floats, Ints, is_best, running, sums
from euramis_desk.lexical.association import Occurrences, associations
from euramis_desk.lexical.pairs import Matches, WordPairs, find_matches
from euramis_desk.lexical.words import Words

_LEAST_CONFIDENCE = 0.3  # of a link that is learned from
_MOST_TOKEN_PAIRS = 2_000_000  # in all those links
_MOST_IN_A_LINK = 40_000
_LEAST_STRENGTH = 4.5
_RIVAL = 0.4  # a pair is tried if it is this strong beside the best of either word
_GIVEN_STRENGTH = 20.0  # that of a pair which is certain beforehand
_PRIOR_WEIGHT = 2.0  # in tokens
_DISCOUNT = 0.8  # from the count of a pair that only the texts suggest
_RECURRENCE = 100  # sentences: a word that has occurred is expected again at least this often


class Lessons(NamedTuple):
    """What the links show of one side's tokens."""

    seen: Floats  # for each token, the confidence of its link if that is learned from
    token: Ints  # those that found a partner there
    pair: Ints
    credit: Floats  # the probability that this was no accident


class Direction:
    """What the tokens of one side expect to find on the other."""

    def __init__(self, own: Words, other: Words, pairs: WordPairs, lessons: Lessons) -> None:
        """`pairs.source` are words of `own`."""
        word, partner, chance = pairs
        size = len(own.stems)
        chance = chance * np.minimum(1, (other.counts[partner] + 0.5) / own.counts[word])
        prior = _PRIOR_WEIGHT * chance / np.maximum(1, sums(word, chance, size) / 0.9)[word]
        count = np.maximum(sums(lessons.pair, lessons.credit, len(word)) - _DISCOUNT * (chance == 0), 0)
        self._mass = (prior + count).astype(np.float32)
        self._own_pair = np.full(len(own.word), -1, np.int32)
        self._own_pair[lessons.token] = lessons.pair
        self._own_mass = np.zeros(len(own.word), np.float32)
        self._own_mass[lessons.token] = np.minimum(lessons.credit, count[lessons.pair])
        trials = sums(own.word, lessons.seen, size)[own.word] - lessons.seen + _PRIOR_WEIGHT
        missing = np.maximum(1 - (sums(word, self._mass, size)[own.word] - self._own_mass) / trials, 0.05)
        self._scale = (1 / (trials * missing)).astype(np.float32)
        expected = other.counts[partner] + len(other) / _RECURRENCE
        self._spacing = (other.bounds[-1] / expected).astype(np.float32)
        # The log-odds up to each sentence, if nothing matched.
        self.misses = running(np.log(missing) * ~own.is_crowded)[own.starts]

    def odds(self, token: Ints, pair: Ints) -> Floats:
        """What a match adds to the odds of a miss, times the length of the text that it was found in."""
        mass = self._mass[pair] - self._own_mass[token] * (self._own_pair[token] == pair)
        return np.asarray(np.maximum(mass, 0) * self._scale[token] * self._spacing[pair])


class Lexicon:
    def __init__(self, source: Words, target: Words, given: WordPairs, links: Links) -> None:
        """Word pairs: those `given` beforehand, and those that `links` show."""
        self.source, self.target = source, target
        links = _sample(source, target, links)
        pairs, matches, link, near = _linked_words(source, target, given, links)
        kept = (pairs.chance > 0) | (np.bincount(matches.pair, minlength=len(pairs.chance)) > 1)
        self.pairs = WordPairs(pairs.source[kept], pairs.target[kept], pairs.chance[kept])
        live = kept[matches.pair]
        left, right, link, near = matches.source[live], matches.target[live], link[live], near[live]
        pair = (np.cumsum(kept) - 1)[matches.pair[live]]

        def lessons(own: Words, runs: Runs, token: Ints, by_chance: Floats) -> Lessons:
            seen = np.zeros(len(own.word))
            owner, tokens = own.tokens_of(*runs)
            seen[tokens] = links.confidence[owner] * ~own.is_crowded[tokens]
            return Lessons(seen, token, pair, seen[token] * near / (near + by_chance))

        ours = lessons(source, links.source, left, _expected(target, links.target, link, right))
        theirs = lessons(target, links.target, right, _expected(source, links.source, link, left))
        self.forward = Direction(source, target, self.pairs, ours)
        self.backward = Direction(
            target, source, WordPairs(self.pairs.target, self.pairs.source, self.pairs.chance), theirs
        )


def _sample(source: Words, target: Words, links: Links) -> Links:
    """The links to learn from: the sure ones or, where they are very many, an even sample."""
    work = links.source.total(source.starts) * links.target.total(target.starts)
    usable = np.flatnonzero((work > 0) & (work < _MOST_IN_A_LINK) & (links.confidence > _LEAST_CONFIDENCE))
    return links[usable[:: int(work[usable].sum() // _MOST_TOKEN_PAIRS) + 1]]


def _linked_words(
    source: Words, target: Words, given: WordPairs, links: Links
) -> tuple[WordPairs, Matches, Ints, Floats]:
    """Candidate pairs, and the matches in which each token is the other's best, with link and nearness."""
    (link, left), (target_link, right) = source.tokens_of(*links.source), target.tokens_of(*links.target)
    occurrences = Occurrences(link, source.word[left]), Occurrences(target_link, target.word[right])
    pairs, strength = _candidates(given, *occurrences, len(links))
    low, high = target.starts[links.target.first][link], target.starts[links.target.stop][link]
    matches = find_matches(source, target, pairs, left, low, high)
    link_of = np.zeros(len(source.word), np.intp)
    link_of[left] = link
    link = link_of[matches.source]
    near = nearness(source, target, links, link, matches[:2])
    score = strength[matches.pair] * near
    won = np.flatnonzero(is_best(matches.source, score) & is_best(matches.target, score))
    return pairs, Matches(*(column[won] for column in matches)), link[won], near[won]


def _candidates(
    given: WordPairs, source: Occurrences, target: Occurrences, size: int
) -> tuple[WordPairs, Floats]:
    found = associations(source, target, size)
    kept = is_best(found.source, found.strength, _RIVAL) | is_best(found.target, found.strength, _RIVAL)
    kept &= found.strength > _LEAST_STRENGTH
    learned = WordPairs(found.source[kept], found.target[kept], np.zeros(np.count_nonzero(kept)))
    pairs = WordPairs.united([given, learned])
    strength = _GIVEN_STRENGTH * pairs.chance
    strength[np.searchsorted(pairs.keys, learned.keys)] += found.strength[kept]
    return pairs, strength


def _expected(words: Words, runs: Runs, link: Ints, token: Ints) -> Floats:
    """How often chance alone would put each token's word into its run."""
    return words.counts[words.word[token]] * runs.total(words.bounds)[link] / max(words.bounds[-1], 1)
