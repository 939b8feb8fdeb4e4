"""The doubtful places of a text, in groups that one decision can settle."""

from collections import Counter, defaultdict
from statistics import fmean
from typing import NamedTuple

from euramis_desk.modernize.corrections import columns
from euramis_desk.modernize.review import Occurrence, doubtful_words
from euramis_desk.modernize.rewording import correction_key, text_of
from euramis_desk.project.cells import Status
from euramis_desk.project.project import Project


class Doubt(NamedTuple):
    """The doubtful places of an old word that have one proposal, so that `das` and `dass` stay apart."""

    old: str
    modern: str
    precision: float
    places: list[Occurrence]
    others: Counter[str]  # how the word's other unconfirmed places read, in small letters

    @property
    def key(self) -> tuple[str, str]:
        return self.old, self.modern.lower()

    def may_decide_for_all(self, text: str) -> bool:
        """Whether correcting the word everywhere would overrule no place that the user has not seen."""
        return self.others.keys() <= {text.lower()}


def doubts_in(project: Project) -> list[Doubt]:
    """The most frequent first."""
    readings: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for cell in project.cells(columns(project)[1]):
        for word in cell.words if cell.status is not Status.CONFIRMED else ():
            readings[correction_key(word.old)][text_of(cell, word).lower()] += 1
    groups = defaultdict(list)
    for doubtful in doubtful_words(project):
        for place in doubtful.occurrences:
            groups[doubtful.old, place.modern.lower()].append(place)
    doubts = [
        Doubt(
            old,
            max(place.modern for place in places),  # in small letters, if any place has it so
            fmean(place.precision for place in places),
            places,
            readings[old] - Counter({modern: len(places)}),
        )
        for (old, modern), places in groups.items()
    ]
    return sorted(doubts, key=lambda doubt: (-len(doubt.places), doubt.precision))
