"""The gold alignments, and strict F1 as Sennrich and Volk define it."""

import json
from collections.abc import Iterable, Sequence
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
    gold, waiting = Gold([], [], []), iter(pairs)
    for pair in waiting:
        sides, luck = [[text] for text in pair], dice.random()
        if luck < 0.03:
            dice.choice(sides).clear()
        elif luck < 0.11 and (following := next(waiting, None)):
            sides = [list(texts) for texts in zip(pair, following, strict=True)]
            first, second = side = dice.choice(sides)
            side[:] = [f"{first.rstrip('.')}, {second[0].lower()}{second[1:]}"]
        source, target = (
            tuple(range(len(text), len(text) + len(side))) for text, side in zip(gold[:2], sides, strict=True)
        )
        gold.beads.append((source, target))
        gold.source.extend(sides[0])
        gold.target.extend(sides[1])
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
