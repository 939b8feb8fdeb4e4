"""What is known of two texts after one round, and how it scores a link."""

import numpy as np

from euramis_desk.align.cues import Agreement, Side, shape_scores, style_classes
from euramis_desk.align.lattice import ALONE, CLOSES, CONTINUES, OPENS, Lattice
from euramis_desk.align.lengths import Lengths
from euramis_desk.align.lexicon import Evidence, Lexicon
from euramis_desk.align.links import Links
from euramis_desk.align.weights import WEIGHTS
from euramis_desk.lexical.arrays import Floats, running
from euramis_desk.lexical.cognates import WordPairs

Features = dict[str, Floats]


class Model:
    def __init__(self, source: Side, target: Side, given: WordPairs, links: Links, ratio: float) -> None:
        self.sides = source, target
        self.shapes = shape_scores(links)
        links = links[links.paired]
        self.lengths = Lengths.learned(source.words, target.words, links, ratio)
        self.lexicon = Lexicon(source.words, target.words, given, links)
        firsts = links.source.first, links.target.first, links.confidence
        self._endings = Agreement(
            source.ending, target.ending, links.source.stop - 1, links.target.stop - 1, links.confidence
        )
        self._openings = {
            "openings": Agreement(source.opening, target.opening, *firsts),
            "paragraphs": Agreement(source.begins_paragraph, target.begins_paragraph, *firsts),
            "styles": Agreement(*style_classes(source, target), *firsts),
        }
        self.joins = [
            {
                name: running(values)
                for name, values in {
                    **side.joins,
                    "learned joins": side.learned_joins(runs, links.confidence),
                }.items()
            }
            for side, runs in zip(self.sides, links.sides, strict=True)
        ]

    def features(self, links: Links, lattice: Lattice, evidence: Evidence) -> Features:
        """For each edge of the lattice."""
        paired = links.paired
        features = {}
        for chosen, found in (
            (paired, self._of_pairs(links[paired], evidence)),
            (~paired, self._of_gaps(links[~paired])),
        ):
            for name, values in found.items():
                features[name] = np.zeros(len(lattice.link))
                features[name][np.flatnonzero(chosen[lattice.link])] = values[
                    (np.cumsum(chosen) - 1)[lattice.link[chosen[lattice.link]]]
                ]
        gap = ~paired[lattice.link]
        shape = self.shapes[links.source.size, links.target.size][lattice.link]
        features["shape"] = shape * (lattice.role <= OPENS)
        features["gap alone"] = 1.0 * (gap & (lattice.role == ALONE))
        features["gap continues"] = 1.0 * (lattice.role == CONTINUES)
        features["gap closes"] = 1.0 * (lattice.role == CLOSES)
        return features

    def _of_pairs(self, links: Links, evidence: Evidence) -> Features:
        source, target = links.sides
        lengths, lexicon = self.lengths, self.lexicon
        left, right = (
            lengths.source.root[source.size, source.first],
            lengths.target.root[target.size, target.first],
        )
        features = {
            "link": np.ones(len(links)),
            "joins": source.size + target.size - 2.0,
            "joins on both sides": np.minimum(source.size, target.size) - 1.0,
            "length fit": lengths.fit(left, right),
            "length miss": np.abs(left - right),
            "length surprise": lengths.source.surprise[source.size, source.first]
            + lengths.target.surprise[target.size, target.first],
            "missing words": source.total(lexicon.forward.miss) + target.total(lexicon.backward.miss),
            "endings": self._endings.at(source.stop - 1, target.stop - 1),
            **{name: cue.at(source.first, target.first) for name, cue in self._openings.items()},
            **evidence.gains(links),
        }
        features["root words"] = np.sqrt(features["words"] + 1) - 1
        features["log size"] = np.log(left + right)
        for name in self.joins[0]:
            features[name] = sum(
                joins[name][runs.stop - 1] - joins[name][runs.first]
                for joins, runs in zip(self.joins, links.sides, strict=True)
            )
        return features

    def _of_gaps(self, links: Links) -> Features:
        return {
            name: sum(
                side.gaps[name].take(runs.first, mode="clip") * runs.size
                for side, runs in zip(self.sides, links.sides, strict=True)
            )
            for name in self.sides[0].gaps
        }


def weighed(features: Features) -> Floats:
    return np.asarray(sum(WEIGHTS.get(name, 0) * values for name, values in features.items()))
