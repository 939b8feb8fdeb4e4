"""Align two lists of sentences: scout a path, then learn from it and refine it until it settles."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from euramis_desk.align.anchors import path_anchors, word_anchors
from euramis_desk.align.annexes import Abridgement
from euramis_desk.align.candidates import candidates
from euramis_desk.align.decoding import calibrated, decode
from euramis_desk.align.known import known_words
from euramis_desk.align.lattice import Lattice
from euramis_desk.align.lengths import Lengths
from euramis_desk.align.lexicon import Lexicon
from euramis_desk.align.links import NO_LINKS, Box, Links
from euramis_desk.align.model import Model, weighed
from euramis_desk.align.scout import Scout
from euramis_desk.align.side import Side
from euramis_desk.lexical.arrays import moving_mean
from euramis_desk.lexical.cognates import cognates, identical
from euramis_desk.lexical.pairs import WordPairs
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell

_MOST_ROUNDS = 4
_SETTLED = 0.01  # the share of links that the last round may change; up to three times that in a long text
_LOST = 41  # links in a row, of which half are unpaired or wrong, send the scout out again
_PIECE = 1000  # links that are refined at once
_PASSAGE = 30  # links within which spellings are compared


def align_sentences(
    source: Sequence[Cell],
    target: Sequence[Cell],
    *,
    fixed: Links = NO_LINKS,
    known_pairs: Sequence[tuple[str, str]] = (),
    monitor: Monitor = SILENT,
) -> Links:
    """Links that hold every sentence once, in order. They include those `fixed` beforehand."""
    whole = Box(0, len(source), 0, len(target))
    boxes = fixed.boxes_between(whole)
    fixed = Links.chained([fixed, *(Links.unpaired(box) for box in boxes if box.is_flat)]).ordered()
    boxes = [box for box in boxes if not box.is_flat]
    if not boxes:
        return fixed
    monitor.progress("Reading the words")
    path, _ = Aligner(Side(source), Side(target), fixed, boxes, monitor).settle(known_pairs)
    abridged = Abridgement(source, target, path)
    if abridged.is_worthwhile and not len(fixed):
        rest = align_sentences(
            *abridged.texts, fixed=abridged.stand_ins, known_pairs=known_pairs, monitor=monitor
        )
        return abridged.restored(rest)
    return calibrated(path)


class Aligner:
    """Fills the `boxes` between the `fixed` links."""

    def __init__(self, source: Side, target: Side, fixed: Links, boxes: list[Box], monitor: Monitor) -> None:
        self._sides, self._words = (source, target), (source.words, target.words)
        self._fixed, self._boxes, self._monitor = fixed, boxes, monitor

    def settle(self, known_pairs: Sequence[tuple[str, str]] = ()) -> tuple[Links, Model]:
        given = WordPairs.united([identical(*self._words), known_words(*self._words, known_pairs)])
        lexicon = Lexicon(*self._words, given, self._fixed)
        scout = Scout(*self._sides, lexicon, word_anchors(*self._words, lexicon.pairs[:2]), self._monitor)
        ratio = scout.ratio()
        path = self._scouted(scout, Lengths.of(*self._words, ratio))
        given = WordPairs.united([given, cognates(*self._words, self._passages(path))])
        for number in range(_MOST_ROUNDS):
            former, model = path, Model(*self._sides, given, path, ratio)
            if number and _is_lost(path):
                scout = Scout(*self._sides, model.lexicon, path_anchors(path), self._monitor)
                path = self._scouted(scout, model.lengths)
            path = self._refined(path, model, f"Aligning, round {number + 1}")
            if _change(former, path) < _SETTLED * np.clip(len(path) / 1000, 1, 3):
                break
        return path, model

    def _scouted(self, scout: Scout, lengths: Lengths) -> Links:
        return Links.chained([self._fixed, *(scout.path(box, lengths) for box in self._boxes)]).ordered()

    def _passages(self, path: Links) -> Iterator[tuple[slice, slice]]:
        for start in range(0, len(path), _PASSAGE):
            self._monitor.progress("Comparing spellings", start / len(path))
            box = path[max(start - 2, 0) : start + _PASSAGE + 2].box
            yield slice(box.top, box.bottom), slice(box.left, box.right)

    def _refined(self, path: Links, model: Model, stage: str) -> Links:
        parts = [piece for part in path.within(self._boxes) for piece in pieces(part)]
        done = [self._fixed]
        for number, piece in enumerate(parts):
            self._monitor.progress(stage, number / len(parts))
            links, evidence = candidates(piece, model)
            lattice = Lattice(links)
            done.append(decode(links, lattice, weighed(model.features(links, lattice, evidence))))
        return Links.chained(done).ordered()


def _is_lost(path: Links) -> bool:
    return bool(moving_mean(1 - path.confidence * path.paired, _LOST).max() > 0.5)


def pieces(path: Links) -> Iterator[Links]:
    """The path, cut at its surest places into pieces that bound the memory in use."""
    sureness = moving_mean(path.confidence * (path.source.size * path.target.size == 1), 9)
    cuts = [
        start + int(sureness[start : start + _PIECE // 2].argmax())
        for start in range(_PIECE, len(path) - _PIECE // 2, _PIECE)
    ]
    return (path[start:stop] for start, stop in pairwise((0, *cuts, len(path))))


def _change(former: Links, path: Links) -> float:
    """The share of places between links that are new."""
    old, new = ((links.source.first << 32) + links.target.first for links in (former, path))
    return float(np.mean(old.take(np.searchsorted(old, new), mode="clip") != new))
