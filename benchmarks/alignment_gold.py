"""The gold alignments, and strict F1 as Sennrich and Volk define it."""

import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from random import Random
from typing import NamedTuple

from euramis_desk.align.links import Links
from euramis_desk.project.cells import Cell

SETS = ("textberg-dev", "transread-fr", "mac-dev", "maligna", "baf", "1984-hu")

Bead = tuple[tuple[int, ...], tuple[int, ...]]


class Gold(NamedTuple):
    source: list[str]
    target: list[str]
    beads: list[Bead]

    @property
    def cells(self) -> tuple[list[Cell], list[Cell]]:
        return list(map(Cell, self.source)), list(map(Cell, self.target))

    def opening(self, size: int) -> "Gold":
        beads = self.beads[:size]
        stops = [max(number for bead in beads for number in bead[side]) + 1 for side in (0, 1)]
        return Gold(self.source[: stops[0]], self.target[: stops[1]], beads)


def lines(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").removesuffix("\n").split("\n")


def read_beads(text: Iterable[str]) -> list[Bead]:
    sides = (line.split(":") for line in text)
    return [(tuple(json.loads(source)), tuple(json.loads(target))) for source, target, *_ in sides]


def read_set(data: Path, name: str) -> list[Gold]:
    paths = sorted((data / "alignment" / name).glob("*.gold"))
    return [
        Gold(lines(path.with_suffix(".src")), lines(path.with_suffix(".tgt")), read_beads(lines(path)))
        for path in paths
    ]


def disturbed(pairs: Iterable[Sequence[str]], dice: Random) -> Gold:
    """Sentence pairs as two texts, in which 3% lose one side and 8% are run into the next on one side."""
    beads, waiting = [], iter(pairs)
    for pair in waiting:
        sides, luck = [[text] for text in pair], dice.random()
        if luck < 0.03:
            dice.choice(sides).clear()
        elif luck < 0.11 and (following := next(waiting, None)):
            sides = [list(texts) for texts in zip(pair, following, strict=True)]
            first, second = side = dice.choice(sides)
            side[:] = [f"{first.rstrip('.')}, {second[0].lower()}{second[1:]}"]
        beads.append(sides)
    return _of_texts(beads)


def excerpts(documents: Sequence[Gold], dice: Random) -> Iterator[Gold]:
    """Endless runs of 3 to 9 beads that cross no others, each with a one-to-one bead among them."""
    while True:
        gold, size = dice.choice(documents), dice.randint(3, 9)
        start = dice.randrange(len(gold.beads) - size)
        beads = gold.beads[start : start + size]
        sides = [[number for bead in beads for number in bead[side]] for side in (0, 1)]
        if any(map(_is_plain, beads)) and all(own == [*range(own[0], own[-1] + 1)] for own in sides):
            yield _of_texts(_texts(gold, beads))


def with_omission(gold: Gold, dice: Random) -> tuple[Gold, Bead]:
    """`gold` without one side of a one-to-one bead, and what is left of that bead."""
    texts = _texts(gold, gold.beads)
    chosen = dice.choice([number for number, bead in enumerate(gold.beads) if _is_plain(bead)])
    dice.choice(texts[chosen]).clear()
    gold = _of_texts(texts)
    return gold, gold.beads[chosen]


def _is_plain(bead: Bead) -> bool:
    return len(bead[0]) == len(bead[1]) == 1


def _texts(gold: Gold, beads: Iterable[Bead]) -> list[list[list[str]]]:
    return [[[gold[side][number] for number in bead[side]] for side in (0, 1)] for bead in beads]


def _of_texts(beads: Iterable[Sequence[Sequence[str]]]) -> Gold:
    gold = Gold([], [], [])
    for source, target in beads:
        first, target_first = len(gold.source), len(gold.target)
        gold.source.extend(source)
        gold.target.extend(target)
        gold.beads.append(
            (tuple(range(first, len(gold.source))), tuple(range(target_first, len(gold.target))))
        )
    return gold


def beads_of(links: Links) -> list[Bead]:
    source, target = (map(range, runs.first.tolist(), runs.stop.tolist()) for runs in links.sides)
    return list(zip(map(tuple, source), map(tuple, target), strict=True))


def strict_f1(documents: Iterable[tuple[Sequence[Bead], Sequence[Bead]]]) -> float:
    """Over (gold, found) pairs. Precision counts all beads, and recall those with two sides."""
    right = found = recalled = wanted = 0
    for gold, beads in documents:
        hits = set(gold) & set(beads)
        right, found = right + len(hits), found + len(beads)
        recalled, wanted = recalled + sum(map(all, hits)), wanted + sum(map(all, gold))
    precision, recall = right / found, recalled / wanted
    return 2 * precision * recall / (precision + recall) if right else 0.0
