"""Align two lists of sentences: scout a path, then learn from it and refine it until it settles."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from euramis_desk.align.anchors import anchors
from euramis_desk.align.candidates import candidates
from euramis_desk.align.decoding import calibrated, decode
from euramis_desk.align.known import known_words
from euramis_desk.align.lattice import Lattice
from euramis_desk.align.lengths import Lengths, likely_ratios
from euramis_desk.align.lexicon import Lexicon
from euramis_desk.align.links import NO_LINKS, Box, Links
from euramis_desk.align.model import Model, weighed
from euramis_desk.align.scout import scout
from euramis_desk.align.side import Side
from euramis_desk.lexical.arrays import Ints
from euramis_desk.lexical.cognates import cognates, identical
from euramis_desk.lexical.pairs import WordPairs
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell

_MOST_ROUNDS = 4
_SETTLED = 0.01  # the share of links that the last round may change; up to three times that in a long text
_LOST = 40  # links in a row, of which half are unpaired or wrong, send the scout out again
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
    return calibrated(path)


class Aligner:
    """Fills the `boxes` between the `fixed` links."""

    def __init__(self, source: Side, target: Side, fixed: Links, boxes: list[Box], monitor: Monitor) -> None:
        self._sides, self._words = (source, target), (source.words, target.words)
        self._fixed, self._boxes, self._monitor = fixed, boxes, monitor

    def settle(self, known_pairs: Sequence[tuple[str, str]] = ()) -> tuple[Links, Model]:
        given = WordPairs.united([identical(*self._words), known_words(*self._words, known_pairs)])
        path, ratio = self._first_path(given)
        given = WordPairs.united([given, cognates(*self._words, self._passages(path))])
        for number in range(_MOST_ROUNDS):
            former, model = path, Model(*self._sides, given, path, ratio)
            if number and _is_lost(path):
                path = self._scouted(self._anchors(model.lexicon), model.lengths, model.lexicon)[0]
            path = self._refined(path, model, f"Aligning, round {number + 1}")
            if _change(former, path) < _SETTLED * np.clip(len(path) / 1000, 1, 3):
                break
        return path, model

    def _first_path(self, given: WordPairs) -> tuple[Links, float]:
        lexicon = Lexicon(*self._words, given, self._fixed)
        places = self._anchors(lexicon)
        paths = {
            ratio: self._scouted(places, Lengths.of(*self._words, ratio), lexicon)
            for ratio in likely_ratios(*self._words, *places)
        }
        ratio = max(paths, key=lambda ratio: paths[ratio][1])
        return paths[ratio][0], ratio

    def _anchors(self, lexicon: Lexicon) -> tuple[Ints, Ints]:
        return anchors(*self._words, (lexicon.pairs.source, lexicon.pairs.target))

    def _scouted(self, places: tuple[Ints, Ints], lengths: Lengths, lexicon: Lexicon) -> tuple[Links, float]:
        paths, scores = zip(
            *(scout(box, places, lengths, lexicon, self._monitor) for box in self._boxes), strict=True
        )
        return Links.chained([self._fixed, *paths]).ordered(), sum(scores)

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
    return bool(np.convolve(1 - path.confidence * path.paired, np.ones(_LOST)).max() > _LOST / 2)


def pieces(path: Links) -> Iterator[Links]:
    """The path, cut at its surest places into pieces that bound the memory in use."""
    sureness = np.convolve(path.confidence * (path.source.size * path.target.size == 1), np.hanning(15))[7:]
    cuts = [
        start + int(sureness[start : start + _PIECE // 2].argmax())
        for start in range(_PIECE, len(path) - _PIECE // 2, _PIECE)
    ]
    return (path[start:stop] for start, stop in pairwise((0, *cuts, len(path))))


def _change(former: Links, path: Links) -> float:
    """The share of places between links that are new."""
    old, new = ((links.source.first << 32) + links.target.first for links in (former, path))
    return float(np.mean(old.take(np.searchsorted(old, new), mode="clip") != new))
