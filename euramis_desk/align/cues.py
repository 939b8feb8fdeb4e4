"""Evidence from how sentences begin and end, and from paragraphs and their styles."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from euramis_desk.align.lengths import LONGEST
from euramis_desk.align.links import Links, Runs
from euramis_desk.lexical.arrays import Floats, Ints, spread, sums
from euramis_desk.lexical.words import Words
from euramis_desk.project.cells import Cell

_ENDINGS = {".": 1, "?": 2, "!": 3, ";": 4, ":": 5, ",": 6, "-": 7, "..": 7, "...": 7}
_CLOSERS = ('"', "'", ")")
_CAPITAL, _SMALL, _NUMBER, _SPEECH, _BRACKET, _OTHER = range(6)
JOIN_PRIOR = 10.0
AGREE_PRIOR = 1.0
SHAPE_PRIOR = 40.0


def _opening(spelling: str, form: str) -> int:
    if spelling[0].isalpha():
        return _SMALL if spelling[0].islower() else _CAPITAL
    if form.isdecimal():
        return _NUMBER
    return {'"': _SPEECH, "'": _SPEECH, "-": _SPEECH, "(": _BRACKET}.get(form, _OTHER)


class Side:
    """One document's sentences, with what can be seen of them without the other."""

    def __init__(self, cells: Sequence[Cell]) -> None:
        self.words = words = Words([cell.text for cell in cells])
        # The last entry serves for sentences without tokens.
        spelling = np.append(words.spelling, -1)
        filled = np.diff(words.starts) > 0
        first = spelling[np.where(filled, words.starts[:-1], -1)]
        last = spelling[np.where(filled, words.starts[1:] - 1, -1)]
        before = spelling[np.where(np.diff(words.starts) > 1, words.starts[1:] - 2, -1)]
        forms = [*words.forms, ""]
        self.opening = np.array(
            [_opening(words.spellings[s], forms[s]) if s >= 0 else _OTHER for s in first.tolist()]
        )
        closed = np.array([forms[s] in _CLOSERS for s in last.tolist()])
        mark = np.array([_ENDINGS.get(forms[s], 0) for s in np.where(closed, before, last).tolist()])
        self.ending = 2 * mark + closed
        self.begins_paragraph = (np.diff([cell.paragraph for cell in cells], prepend=-1) != 0).astype(np.intp)
        self.styles = [cell.style for cell in cells]
        length = np.diff(words.bounds) + 1
        short = np.log(length.mean() / length)
        marks = sums(words.sentence, words.is_mark[words.word], len(words))
        opened, shut = (
            np.cumsum(
                np.bincount(words.sentence[words.word == words.number_of.get(b, -1)], minlength=len(words))
            )
            for b in "()"
        )
        following = np.append(self.opening[1:], _CAPITAL)
        # What speaks for joining a sentence to the next one, and for leaving it unpaired.
        self.joins = {
            "join after a pause": np.isin(mark, (4, 5, 6)),
            "join after colon": mark == 5,
            "join after no mark": mark == 0,
            "join after exclamation": np.isin(mark, (2, 3)),
            "join after quote": closed,
            "join before lower case": following == _SMALL,
            "join before speech": following == _SPEECH,
            "join in brackets": np.diff(opened - shut, prepend=0) > 0,
            "join short first": np.maximum(short, 0),
            "join short second": np.maximum(np.append(short[1:], 0), 0),
        }
        self.gaps = {
            "gap short": np.maximum(short, 0),
            "gap long": np.maximum(-short, 0),
            "gap no mark": mark == 0,
            "gap no words": marks == np.diff(words.starts),
            "gap pause": np.isin(mark, (4, 5, 6)) | (self.opening == _SMALL),
        }
        self.break_kind = (self.ending * 6 + following) * 2 + np.append(self.begins_paragraph[1:], 1)

    def __len__(self) -> int:
        return len(self.words)

    def learned_joins(self, runs: Runs, weight: Floats) -> Floats:
        """For the break after each sentence: how much likelier breaks of its kind are to lie inside a link."""
        owner, sentence = spread(*runs)
        kind, weight, inside = self.break_kind[sentence], weight[owner], sentence + 1 < runs.stop[owner]
        size = self.break_kind.max() + 2
        seen, joined = (
            sums(kind, weight, size)[self.break_kind],
            sums(kind, weight * inside, size)[self.break_kind],
        )
        seen[sentence] -= weight
        joined[sentence] -= weight * inside
        rate = (weight @ inside + 1) / (weight.sum() + 10)
        # Where every sentence is a paragraph, paragraphs say nothing.
        expected = rate * np.where(self.break_kind % 2, max(0.05, self.begins_paragraph.mean() ** 8), 1)
        chance = (np.maximum(joined, 0) + JOIN_PRIOR * expected) / (seen + JOIN_PRIOR)
        return np.asarray(np.log(chance / (1 - chance) * (1 - rate) / rate))


class Agreement:
    """How much likelier two classes are at the same edge of a link than apart. Equal ones start ahead."""

    def __init__(self, source: Ints, target: Ints, rows: Ints, columns: Ints, weight: Floats) -> None:
        self._source, self._target = source, target
        size = max(source.max(), target.max()) + 1
        left, right = (
            (np.bincount(side, minlength=size) + 0.5) / (len(side) + 0.5) for side in (source, target)
        )
        seen = sums(source[rows] * size + target[columns], weight, size * size).reshape(size, size)
        expected = np.outer(seen.sum(axis=1), seen.sum(axis=0)) / max(weight.sum(), 1)
        prior = 0.5 + np.diag(0.5 / np.maximum(np.maximum(left, right), 0.1))
        self._table = np.log((seen + AGREE_PRIOR * prior) / (expected + AGREE_PRIOR))

    def at(self, rows: Ints, columns: Ints) -> Floats:
        return self._table[self._source[rows], self._target[columns]]


def style_classes(source: Side, target: Side) -> tuple[Ints, Ints]:
    numbers = {style: number for number, style in enumerate(dict.fromkeys(source.styles + target.styles))}
    left, right = (np.minimum([numbers[style] for style in side.styles], 255) for side in (source, target))
    return left, right


@cache
def _usual_shapes() -> Floats:
    down, across = np.indices((LONGEST + 1, LONGEST + 1))
    usual = np.where(
        down * across,
        0.13 ** (down + across - 2.0) * 1.6 ** np.maximum(np.abs(down - across) - 1, 0),
        0.015 * (down + across == 1),
    )
    return np.asarray(usual / usual.sum())


def shape_scores(links: Links) -> Floats:
    """The log-probability of each shape. A run of unpaired sentences counts once."""
    shape = links.source.size * (LONGEST + 1) + links.target.size
    weight = links.confidence * (links.paired | (np.diff(shape, prepend=-1) != 0))
    usual = _usual_shapes()
    seen = sums(shape, weight, usual.size).reshape(usual.shape)
    return np.log((seen + SHAPE_PRIOR * usual + 1e-9) / (seen.sum() + SHAPE_PRIOR))
