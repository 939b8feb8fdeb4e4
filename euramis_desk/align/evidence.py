"""What the words that two passages share say for each link between them."""

from functools import cached_property

import numpy as np

from euramis_desk.align.lexicon import Lexicon
from euramis_desk.align.links import Links, Runs
from euramis_desk.align.placement import nearness
from euramis_desk.lexical.arrays import Floats, Ints, offsets, spread, stable_order, sums
from euramis_desk.lexical.pairs import find_matches
from euramis_desk.lexical.words import Words

_BATCH = 500  # links, whose matches fit the processor's cache


class Evidence:
    """The matches in a band, where source sentence `top + r` may go with targets `low[r]` to `high[r]`."""

    def __init__(self, lexicon: Lexicon, top: int, low: Ints, high: Ints, commonest: float = np.inf) -> None:
        """Words that occur more than `commonest` times a sentence are left out."""
        self._words = source, target = lexicon.source, lexicon.target
        tokens = np.arange(source.starts[top], source.starts[top + len(low)])
        tokens = tokens[source.counts[source.word[tokens]] <= commonest * len(source) + 3]
        row = source.sentence[tokens] - top
        matches = find_matches(
            source, target, lexicon.pairs, tokens, target.starts[low][row], target.starts[high][row]
        )
        self._top, self._low, self._high = top, low, high
        self._tokens = matches.source, matches.target
        self._odds = (
            lexicon.forward.odds(matches.source, matches.pair),
            lexicon.backward.odds(matches.target, matches.pair),
        )
        self.row, self.column = source.sentence[matches.source], target.sentence[matches.target]

    def rough_gains(self) -> Floats:
        """Each match's worth if its two sentences alone were linked, whatever the order of their words."""
        source, target = (words.bounds for words in self._words)
        forward = self._odds[0] / (target[self.column + 1] - target[self.column] + 10).astype(np.float32)
        backward = self._odds[1] / (source[self.row + 1] - source[self.row] + 10).astype(np.float32)
        return np.log((1 + forward) * (1 + backward))

    def gains(self, links: Links) -> tuple[Floats, Floats]:
        """The log-odds from each link's matching words, and those from its matching punctuation."""
        batches = (links[start : start + _BATCH] for start in range(0, len(links) + 1, _BATCH))
        words, marks = np.concatenate([self._gains(batch) for batch in batches]).T
        return words, marks

    def _gains(self, links: Links) -> Floats:
        source, target = self._words
        link, match = self._inside(links)
        left, right = (tokens[match] for tokens in self._tokens)
        near = nearness(source, target, links, link, (left, right))
        forward = self._odds[0][match] * near / links.target.total(target.bounds)[link]
        backward = self._odds[1][match] * near / links.source.total(source.bounds)[link]
        gain = _shared(source, links.source, link, left, forward)
        gain += _shared(target, links.target, link, right, backward)
        is_mark = source.is_mark[source.word[left]] | target.is_mark[target.word[right]]
        return sums(2 * link + is_mark, gain, 2 * len(links)).reshape(-1, 2)

    def _inside(self, links: Links) -> tuple[Ints, Ints]:
        """Each link with each of its matches."""
        base, cell_starts, order = self._index
        link, row = spread(links.source.first - self._top, links.source.size)
        ends = np.array([links.target.first, links.target.stop])[:, link]
        starts, stops = cell_starts[base[row] + ends.clip(self._low[row], self._high[row])]
        owner, match = spread(starts, stops - starts)
        return link[owner], order[match]

    @cached_property
    def _index(self) -> tuple[Ints, Ints, Ints]:
        """Each row's base, which with a column gives a cell; where each cell's matches begin; the matches."""
        row_starts = offsets(self._high - self._low)
        base = row_starts[:-1] - self._low
        cells = base[self.row - self._top] + self.column
        return base, offsets(np.bincount(cells, minlength=row_starts[-1])), stable_order(cells)


def _shared(words: Words, runs: Runs, link: Ints, token: Ints, odds: Floats) -> Floats:
    """Each match's part of its token's log-odds. The odds from a token's several partners add up."""
    slots = offsets(words.starts[runs.stop] - words.starts[runs.first])
    slot = (slots[:-1] - words.starts[runs.first])[link] + token
    total = sums(slot, odds, slots[-1])[slot].astype(np.float32) + 1e-4
    return np.asarray(np.log(1 + total) / total * odds)
