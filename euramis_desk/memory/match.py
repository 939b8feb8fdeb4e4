"""What a look-up returns."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import Span


class MatchKind(StrEnum):
    """In the order in which matches of one score rank."""

    EXACT = "exact"
    REPLACEMENT = "replacement"
    FUZZY = "fuzzy"
    REVERSE = "reverse"
    INDIRECT = "indirect"


class Side(StrEnum):
    SOURCE = "source"
    TARGET = "target"


@dataclass(frozen=True, slots=True)
class Match:
    score: int  # after replacements and penalty
    kind: MatchKind
    in_context: bool  # identical, and after the same segment
    source: str  # as stored
    target: str  # on offer: after replacements, and with the query's tags
    replaced: tuple[Span, ...]  # in `target`
    segments: int  # 2 where it translates the query together with the following segment
    penalty: int
    attributes: Mapping[str, str]
    origin: str
    memory: Memory
    unit_id: int
    stored_target: str
    target_language: str  # the unit's own code for it, as `Memory.set_text` takes it


@dataclass(frozen=True, slots=True)
class Hit:
    source: str
    target: str
    side: Side
    spans: tuple[Span, ...]  # in the text of that side
    attributes: Mapping[str, str]
    memory: Memory
    unit_id: int
