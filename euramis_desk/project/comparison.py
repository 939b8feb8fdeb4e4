"""What differs between two states of a project."""

from collections import Counter
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

import numpy as np
from rapidfuzz.distance import Indel

from euramis_desk.project.cells import Row
from euramis_desk.project.project import Project
from euramis_desk.words import counted, tr


class Difference(NamedTuple):
    """A row that reads otherwise, or that only one state has."""

    number: int  # from 0, in the later state
    earlier: Row
    later: Row


def summary(earlier: Project, later: Project) -> str:
    """The difference in a few words. It reads no text."""
    then, now = Counter(_wordings(earlier)), Counter(_wordings(later))
    parts = []
    if rows := max((then - now).total(), (now - then).total()):
        parts.append(counted(rows, "the text of {n} row", "the text of {n} rows"))
    elif _wordings(earlier) != _wordings(later):
        parts.append(tr("the order of the rows"))
    if rows := abs(int(earlier.overview.pinned.sum()) - int(later.overview.pinned.sum())):
        parts.append(counted(rows, "{n} confirmation", "{n} confirmations"))
    if earlier.header != later.header:
        parts.append(tr("languages, attributes or corrections"))
    return ", ".join(parts) or tr("nothing in the text")


def differences(earlier: Project, later: Project) -> Iterator[Difference]:
    """The rows whose text differs, in order."""
    blocks = Indel.editops(_wordings(earlier), _wordings(later)).as_matching_blocks()
    old = new = 0
    for block in blocks:  # the last is empty, and stands at the end
        for was, now in zip_longest(range(old, block.a), range(new, block.b)):
            yield Difference(
                block.b if now is None else now,
                () if was is None else earlier.row(was),
                () if now is None else later.row(now),
            )
        old, new = block.a + block.size, block.b + block.size


def _wordings(project: Project) -> list[int]:
    """A number for each row's text. An empty cell adds nothing to it, and so neither does a new column."""
    factors = np.arange(project.width, dtype=np.int64) * 2 + 1
    wordings = np.array([project.overview.wordings(column) for column in range(project.width)], np.int64)
    return list((factors @ wordings).tolist())
