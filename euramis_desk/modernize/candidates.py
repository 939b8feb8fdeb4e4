"""A proposal for a word, and where it came from. Projects store the origins, so their codes never change."""

from enum import StrEnum
from typing import NamedTuple

from euramis_desk.project.cells import CORRECTED
from euramis_desk.words import tr


class Candidate(NamedTuple):
    text: str
    precision: float  # the chance that it is right
    origin: str  # a `Source`, with a colon and a detail after some


class Source(StrEnum):
    HERE = CORRECTED
    EVERYWHERE = "corrected-everywhere"
    ANALOGY = "like"  # with the corrected word
    OWN_DICTIONARY = "own-dictionary"
    TRAINING = "training"
    TRAINED_VARIANT = "trained-variant"
    TRAINED_LETTERS = "trained-letters"
    PROFILE = "profile"  # with the title of a rule set or dictionary, which a colleague's profile may lack
    MODERN = "modern"
    SPLIT = "split"
    JOINED = "joined"
    COMPOUND = "compound"
    NEAR = "near"
    UNKNOWN = "unknown"

    def of(self, detail: str) -> str:
        return f"{self}:{detail}"


_EXPLANATIONS: dict[str, str] = {
    Source.HERE: tr("your correction"),
    Source.EVERYWHERE: tr("your correction for all places"),
    Source.OWN_DICTIONARY: tr("your dictionary"),
    Source.TRAINING: tr("your training"),
    Source.TRAINED_VARIANT: tr("a similar word in your training"),
    Source.TRAINED_LETTERS: tr("letter patterns from your training"),
    Source.MODERN: tr("already modern"),
    Source.SPLIT: tr("written as two words"),
    Source.JOINED: tr("written as one word"),
    Source.COMPOUND: tr("put together from known parts"),
    Source.NEAR: tr("a similar modern word"),
    Source.UNKNOWN: tr("unknown word"),
}


def explained(origin: str) -> str:
    """In the user's words. A code from a later release is shown as it is."""
    source, _, detail = origin.partition(":")
    if source == Source.ANALOGY:
        return tr("like your correction of “{word}”", word=detail)
    return tr(detail) if source == Source.PROFILE else _EXPLANATIONS.get(source, origin)
