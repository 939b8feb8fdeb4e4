"""From the links of one source with each translation to the rows of one table."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from euramis_desk.align.links import Links
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell, Row, joined
from euramis_desk.words import tr

_BATCH = 1000  # rows between chances to cancel


class Group(NamedTuple):
    """The sentences of each column that make one row."""

    spans: Sequence[slice]
    confidence: float


def groups(paths: Sequence[Links], monitor: Monitor = SILENT) -> Iterator[Group]:
    """The smallest groups that take no link apart. All `paths` have the same source."""
    cuts = set.intersection(*({0, *path.source.stop.tolist()} for path in paths))
    waiting = [_ends(path)[::-1] for path in paths]
    done = [0] * len(paths)
    for number, (start, stop) in enumerate(pairwise((0, *sorted(cuts), max(cuts)))):
        if number % _BATCH == _BATCH - 1:
            monitor.progress(tr("Making the rows"), number / len(cuts))
        # Sentences that only a translation has, and that lie between rows, get rows of their own.
        for column, links in enumerate(waiting):
            while links and links[-1][0] == start:
                before = [start, *done]
                _, done[column], confidence = links.pop()
                yield Group(list(map(slice, before, (start, *done))), confidence)
        if start < stop:
            before, confidence = [start, *done], 1.0
            for column, links in enumerate(waiting):
                reached, least = start, 1.0
                while reached < stop:
                    reached, done[column], chance = links.pop()
                    least = min(least, chance)
                confidence *= least
            yield Group(list(map(slice, before, (stop, *done))), confidence)


def _ends(path: Links) -> list[tuple[int, int, float]]:
    return list(
        zip(path.source.stop.tolist(), path.target.stop.tolist(), path.confidence.tolist(), strict=True)
    )


def row_of(columns: Sequence[Sequence[Cell]], group: Group, link: int) -> Row:
    confidence = round(group.confidence, 3)
    cells = (_cell(column[span]) for column, span in zip(columns, group.spans, strict=True))
    return tuple(replace(cell, link=link, confidence=confidence) for cell in cells)


def _cell(sentences: Sequence[Cell]) -> Cell:
    """A blank line among the sentences leaves a break, so that lines can still be counted."""
    if len(sentences) == 1:
        return sentences[0]
    whole = joined(sentences)
    blanks = sum(cell.is_empty and bool(cell.text) for cell in sentences)
    return replace(whole, breaks=whole.breaks[:1] * blanks + whole.breaks)
