"""Align two lists of sentences: scout a path, then learn from it and refine it until it settles."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from euramis_desk.align.anchors import path_anchors, word_anchors
from euramis_desk.align.annexes import Abridgement
from euramis_desk.align.candidates import candidates
from euramis_desk.align.decoding import calibrated, decode
from euramis_desk.align.knowledge import KnownPairs
from euramis_desk.align.lattice import Lattice
from euramis_desk.align.lengths import Lengths, learned_ratio
from euramis_desk.align.lexicon import Lexicon
from euramis_desk.align.links import NO_LINKS, Box, Links
from euramis_desk.align.model import Model, weighed
from euramis_desk.align.scout import Scout
from euramis_desk.align.side import Side
from euramis_desk.lexical.arrays import moving_mean
from euramis_desk.lexical.cognates import cognates, identical
from euramis_desk.lexical.pairs import WordPairs
from euramis_desk.lexical.words import Words
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.words import tr

_MOST_ROUNDS = 4
_SETTLED = 0.01  # the share of links that the last round may change; up to three times that in a long text
_HOPELESS = 0.5  # the paired share of texts that are no translations
_LOST = 41  # links in a row, of which half are unpaired or wrong, send the scout out again
_PIECE = 1000  # links that are refined at once
_LINK_TOKENS = 40  # a longer link counts as several
_PASSAGE = 30  # links within which spellings are compared


def align_sentences(
    source: Sequence[Cell],
    target: Sequence[Cell],
    *,
    fixed: Links = NO_LINKS,
    known: Sequence[KnownPairs] = (),
    monitor: Monitor = SILENT,
) -> Links:
    """Links that hold every sentence once, in order. They include those `fixed` beforehand."""
    if not source or not target:
        return Links.unpaired(Box(0, len(source), 0, len(target)))
    aligner = Aligner(source, target, fixed, known, monitor)
    path = aligner.settle()
    abridged = Abridgement(source, target, path)
    if abridged.is_worthwhile and not len(fixed):
        rest = Aligner(*abridged.texts, abridged.stand_ins, known, monitor)
        return abridged.restored(calibrated(rest.settle(aligner.ratio_in(path))))
    return calibrated(path)


class Aligner:
    """Fills the boxes between the `fixed` links of two texts, neither of them empty."""

    def __init__(
        self,
        source: Sequence[Cell],
        target: Sequence[Cell],
        fixed: Links = NO_LINKS,
        known: Sequence[KnownPairs] = (),
        monitor: Monitor = SILENT,
    ) -> None:
        monitor.progress(tr("Reading the words"))
        self._sides = Side(source), Side(target)
        self._words = self._sides[0].words, self._sides[1].words
        boxes = fixed.boxes_between(Box(0, len(source), 0, len(target)))
        self._fixed = Links.chained([fixed, *(Links.unpaired(box) for box in boxes if box.is_flat)])
        self._boxes = [box for box in boxes if not box.is_flat]
        taught = (pairs.words_in(*self._words) for pairs in known if pairs)
        self._given = WordPairs.united([identical(*self._words), *taught])
        self._ratio = 1.0
        self._monitor = monitor

    def settle(self, ratio: float | None = None) -> Links:
        """`ratio` is that of the target's length to the source's, if it is known."""
        path = self._first_path(ratio)
        self._given = WordPairs.united([self._given, cognates(*self._words, self._passages(path))])
        for number in range(1, _MOST_ROUNDS + 1):
            former, path = path, self._round(number, path)
            hopeless = number > 1 and calibrated(path).paired_share() < _HOPELESS
            if hopeless or _change(former, path) < _SETTLED * np.clip(len(path) / 1000, 1, 3):
                break
        return path

    def learned(self, path: Links) -> Model:
        return Model(*self._sides, self._given, path, self._ratio)

    def ratio_in(self, path: Links) -> float:
        return learned_ratio(*self._words, path[path.paired], self._ratio)

    def _first_path(self, ratio: float | None) -> Links:
        lexicon = Lexicon(*self._words, self._given, self._fixed)
        scout = Scout(*self._sides, lexicon, word_anchors(*self._words, lexicon.pairs[:2]), self._monitor)
        self._ratio = ratio or scout.ratio()
        return self._scouted(scout, Lengths.of(*self._words, self._ratio))

    def _scouted(self, scout: Scout, lengths: Lengths) -> Links:
        return Links.chained([self._fixed, *(scout.path(box, lengths) for box in self._boxes)]).ordered()

    def _passages(self, path: Links) -> Iterator[tuple[slice, slice]]:
        for start in range(0, len(path), _PASSAGE):
            self._monitor.progress(tr("Comparing spellings"), start / len(path))
            box = path[max(start - 2, 0) : start + _PASSAGE + 2].box
            yield slice(box.top, box.bottom), slice(box.left, box.right)

    def _round(self, number: int, path: Links) -> Links:
        stage = tr("Aligning, round {number}", number=number)
        self._monitor.progress(stage, 0)
        model = self.learned(path)
        if number > 1 and _is_lost(path):
            scout = Scout(*self._sides, model.lexicon, path_anchors(path), self._monitor)
            path = self._scouted(scout, model.lengths)
        parts = [piece for part in path.within(self._boxes) for piece in _pieces(part, self._words[0])]
        done = [self._fixed]
        for count, piece in enumerate(parts):
            self._monitor.progress(stage, count / len(parts))
            links, evidence = candidates(piece, model)
            lattice = Lattice(links)
            done.append(decode(links, lattice, weighed(model.features(links, lattice, evidence))))
        return Links.chained(done).ordered()


def _is_lost(path: Links) -> bool:
    return bool(moving_mean(1 - path.confidence * path.paired, _LOST).max() > 0.5)


def _pieces(path: Links, source: Words) -> Iterator[Links]:
    """The path, cut at its surest places into pieces that bound the memory in use."""
    sureness = moving_mean(path.confidence * (path.source.size * path.target.size == 1), 9)
    work = np.cumsum(np.maximum(path.source.total(source.starts) / _LINK_TOKENS, 1))
    halves = np.searchsorted(work, np.arange(_PIECE, work[-1], _PIECE / 2)).tolist()
    cuts = (
        start + int(sureness[start : stop + 1].argmax())
        for start, stop in zip(halves[::2], halves[1::2], strict=False)
    )
    return (path[start:stop] for start, stop in pairwise(sorted({0, *cuts, len(path)})))


def _change(former: Links, path: Links) -> float:
    """The share of places between links that are new."""
    old, new = ((links.source.first << 32) + links.target.first for links in (former, path))
    return float(np.mean(old.take(np.searchsorted(old, new), mode="clip") != new))
