"""The bands of precision that colour the words, in the window and in editions."""

from typing import NamedTuple


class Band(NamedTuple):
    name: str
    least: float  # precision
    meaning: str
    colour: str  # behind black text; empty for none
    underline: str  # as CSS names it, so that colour never carries the meaning alone


# Blue, yellow and vermilion after Okabe and Ito, which stay apart in all common kinds of colour blindness.
BANDS = (
    Band("sure", 0.9, "right at least 9 times in 10", "", "none"),
    Band("likely", 0.7, "right 7 to 9 times in 10", "#CDE6F7", "dotted"),
    Band("doubtful", 0.4, "right 4 to 7 times in 10", "#F7EE8A", "dashed"),
    Band("guess", 0.0, "right less than 4 times in 10", "#F0A070", "wavy"),
)
SURE = BANDS[0].least


def band_of(precision: float) -> Band:
    return next((band for band in BANDS if precision >= band.least), BANDS[-1])
