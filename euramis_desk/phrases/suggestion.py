"""What assembly returns."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple


class Method(StrEnum):
    """How a piece came into a suggestion."""

    SUBSEGMENT = "subsegment"
    JOIN_NEIGHBOUR = "join-neighbour"
    JOIN_OVERLAP = "join-overlap"
    SUBSTITUTE_NEIGHBOUR = "substitute-neighbour"
    SUBSTITUTE_OVERLAP = "substitute-overlap"
    KEPT = "kept"
    COPIED = "copied"
    UNTRANSLATED = "untranslated"


COMBINATIONS = frozenset(
    (Method.JOIN_NEIGHBOUR, Method.JOIN_OVERLAP, Method.SUBSTITUTE_NEIGHBOUR, Method.SUBSTITUTE_OVERLAP)
)
SUBSEGMENTS = COMBINATIONS | {Method.SUBSEGMENT}


class CitedUnit(NamedTuple):
    """A stored unit that a piece was taken from."""

    source: str
    target: str
    memory: str  # its name
    unit_id: int
    penalty: int = 0


@dataclass(frozen=True, slots=True)
class Piece:
    source: str  # without tags; an ellipsis stands between words that are not neighbours
    target: str  # without tags; empty where the words need no translation
    span: tuple[int, int]  # in the suggestion's target
    method: Method
    origin: CitedUnit | None  # None where the source was copied

    @property
    def is_translated(self) -> bool:
        return self.method is not Method.UNTRANSLATED


@dataclass(frozen=True, slots=True)
class Suggestion:
    target: str  # with the source's tags
    score: int  # below 100
    coverage: float  # the share of the source's words that are translated
    pieces: tuple[Piece, ...]  # in the order of the target
