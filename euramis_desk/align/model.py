"""What is known of two texts after one round, and what it says of a link."""

import numpy as np

from euramis_desk.align.cues import Agreement, join_scores, shape_scores, style_classes
from euramis_desk.align.evidence import Evidence
from euramis_desk.align.lattice import ALONE, CLOSES, CONTINUES, OPENS, Lattice
from euramis_desk.align.lengths import Lengths
from euramis_desk.align.lexicon import Lexicon
from euramis_desk.align.links import Links
from euramis_desk.align.side import Side
from euramis_desk.align.weights import WEIGHTS
from euramis_desk.lexical.arrays import Floats, running
from euramis_desk.lexical.pairs import WordPairs

Features = dict[str, Floats]


def weighed(features: Features) -> Floats:
    return np.asarray(sum(WEIGHTS[name] * values for name, values in features.items()))


class Model:
    def __init__(self, source: Side, target: Side, given: WordPairs, path: Links, ratio: float) -> None:
        self._sides = source, target
        pairs = path[path.paired]
        self.shapes = shape_scores(path)
        self.lengths = Lengths.learned(source.words, target.words, pairs, ratio)
        self.lexicon = Lexicon(source.words, target.words, given, pairs)
        lasts = Links(pairs.source.last, pairs.target.last, pairs.confidence)
        self._endings = Agreement((source.ending, target.ending), lasts)
        self._openings = {
            "openings": Agreement((source.opening, target.opening), pairs),
            "paragraphs": Agreement((source.begins_paragraph, target.begins_paragraph), pairs),
            "styles": Agreement(style_classes(source, target), pairs, trust=0.9),
        }
        # For each side, running sums over the breaks between its sentences.
        self.joins: list[Features] = [
            {name: running(values) for name, values in side.joins.items()}
            | {"learned joins": running(join_scores(side, runs, pairs.confidence))}
            for side, runs in zip(self._sides, pairs.sides, strict=True)
        ]

    def features(self, links: Links, lattice: Lattice, evidence: Evidence) -> Features:
        """For each edge of the lattice of `links`."""
        paired, role = links.paired, lattice.role
        features = {
            "shape": self.shapes[links.source.size, links.target.size][lattice.link] * (role <= OPENS),
            "gap alone": 1.0 * (~paired[lattice.link] & (role == ALONE)),
            "gap continues": 1.0 * (role == CONTINUES),
            "gap closes": 1.0 * (role == CLOSES),
        }
        kinds = (paired, self._of_pairs(links[paired], evidence)), (~paired, self._of_gaps(links[~paired]))
        for chosen, found in kinds:
            place = (np.cumsum(chosen) * chosen - 1)[lattice.link]  # -1 for a link of the other kind
            features |= {name: np.append(values, 0)[place] for name, values in found.items()}
        return features

    def _of_pairs(self, links: Links, evidence: Evidence) -> Features:
        source, target = links.sides
        ours, theirs = self.lengths.source, self.lengths.target
        here, there = (source.size, source.first), (target.size, target.first)
        words, marks = evidence.gains(links)
        return {
            "link": np.ones(len(links)),
            "joins on both sides": np.minimum(source.size, target.size) - 1.0,
            "length fit": self.lengths.fit(ours.root[here], theirs.root[there]),
            "length surprise": ours.surprise[here] + theirs.surprise[there],
            "words": words,
            "first words": np.sqrt(words + 1) - 1,  # words are not independent: the first matches say most
            "marks": marks,
            "missing words": source.total(self.lexicon.forward.misses)
            + target.total(self.lexicon.backward.misses),
            "endings": self._endings.at(source.stop - 1, target.stop - 1),
            **{name: cue.at(source.first, target.first) for name, cue in self._openings.items()},
            **{
                name: source.inner.total(joins) + target.inner.total(self.joins[1][name])
                for name, joins in self.joins[0].items()
            },
        }

    def _of_gaps(self, links: Links) -> Features:
        source, target = self._sides
        sentence = np.where(links.source.size, links.source.first, links.target.first)
        return {
            name: np.where(
                links.source.size,
                values.take(sentence, mode="clip"),
                target.gaps[name].take(sentence, mode="clip"),
            )
            for name, values in source.gaps.items()
        }
