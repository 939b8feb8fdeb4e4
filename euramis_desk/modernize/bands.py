"""The bands of precision that colour the words, in the window and in editions."""

from typing import NamedTuple

from euramis_desk.words import tr


class Band(NamedTuple):
    name: str  # of its style in editions
    title: str
    least: float  # precision
    meaning: str
    colour: str  # behind black text; empty for none
    underline: str  # as CSS names it, so that colour never carries the meaning alone


# Blue, yellow and vermilion after Okabe and Ito, which stay apart in all common kinds of colour blindness.
BANDS = (
    Band("sure", tr("sure"), 0.9, tr("right at least 9 times in 10"), "", "none"),
    Band("likely", tr("likely"), 0.7, tr("right 7 to 9 times in 10"), "#CDE6F7", "dotted"),
    Band("doubtful", tr("doubtful"), 0.4, tr("right 4 to 7 times in 10"), "#F7EE8A", "dashed"),
    Band("guess", tr("guess"), 0.0, tr("right less than 4 times in 10"), "#F0A070", "wavy"),
)
SURE = BANDS[0].least
DIGITS = 3  # of a precision that a project keeps
NEGLIGIBLE = 0.01


def band_of(precision: float) -> Band:
    return next((band for band in BANDS if precision >= band.least), BANDS[-1])


def percent(precision: float) -> str:
    """Rounded down, so that the figure never claims a better band than the colour, nor certainty."""
    return f"{int(round(100 * precision, 6))}%" if precision >= NEGLIGIBLE else "< 1%"
