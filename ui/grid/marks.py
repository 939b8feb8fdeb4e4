"""How marks and statuses look. Each has a symbol and a name as well as a colour."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from euramis_desk.project.cells import Status
from euramis_desk.project.overview import Mark
from euramis_desk.words import tr

from ..kit import theme


class Look(NamedTuple):
    icon: str
    colour: str
    name: str


def mark_looks() -> dict[Mark, Look]:
    """Gravest first."""
    colours = theme.colours()
    return {
        Mark.EMPTY: Look("circle-half-full", colours.trouble, tr("A side is empty")),
        Mark.DOUBTFUL: Look("help-circle-outline", colours.caution, tr("The link is doubtful")),
        Mark.NUMBERS: Look("pound", colours.accent, tr("The numbers differ")),
        Mark.SHIFTED: Look("swap-vertical", colours.muted, tr("Paired by an edit, not by the aligner")),
    }


def looks(marks: int, status: int) -> Sequence[Look]:
    return _looks(marks, status, theme.colours().good)


@cache
def _looks(marks: int, status: int, good: str) -> Sequence[Look]:
    statuses = {
        Status.REVIEWED: Look("check", good, tr("Reviewed")),
        Status.CONFIRMED: Look("check-circle", good, tr("Confirmed")),
    }
    if status == Status.CONFIRMED:
        marks &= ~(Mark.DOUBTFUL | Mark.SHIFTED)
    found = tuple(look for mark, look in mark_looks().items() if marks & mark)
    return (statuses[Status(status)], *found) if status else found
