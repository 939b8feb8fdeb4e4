"""Choosing how many words translate a word: the subsumption test of Jones and Alexa (1994)."""

from collections.abc import Sequence
from typing import NamedTuple

LONGEST = 7  # words of a group, articles aside
STEADY = 0.5


class Candidate(NamedTuple):
    keys: tuple[str, ...]
    together: int  # how often it meets the source
    dice: float


def dice(together: float, one: float, other: float) -> float:
    return float(2 * together / (one + other))


def subsuming(candidates: Sequence[Candidate]) -> Candidate:
    """The strongest candidate, or a longer one that subsumes it.

    Each part of a compound's translation is associated with the compound, and the rarest part most of all.
    So a longer group prevails if the strongest one mostly stands inside it. What merely stands beside the
    translation of a simple word changes from place to place.
    """
    best = max(candidates, key=lambda each: (each.dice, each.together, len(each.keys)))
    steady = (each for each in candidates if each.together > STEADY * best.together and _holds(each, best))
    return max(steady, key=lambda each: (len(each.keys), each.dice))


def _holds(whole: Candidate, part: Candidate) -> bool:
    return any(whole.keys[at : at + len(part.keys)] == part.keys for at in range(len(whole.keys)))
