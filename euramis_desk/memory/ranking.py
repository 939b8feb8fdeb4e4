"""Which reference documents are of most use for a text."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from euramis_desk.memory.entries import wording
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.memory import Memory, watched
from euramis_desk.memory.profile import Profile
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr

CITATION_WORDS = 25  # a citation counts as much as one sentence that matches fully

_CITATION = re.compile(r"(?<![\d/])(\d{1,4})/(\d{1,5})(?![\d]|/\d)")
_CELEX = re.compile(r"(?<!\d)\d(\d{4})[A-Z]{1,2}(\d{4})(?!\d)")
_NUMBER_IN_NAME = re.compile(r"(?<!\d)(\d{1,4})[-_/. ](\d{1,5})(?!\d)")
_MATCHES = 50
_USUAL = Profile()

Number = tuple[int, int]  # a year without its century, and a serial number


class Usefulness(NamedTuple):
    document: str
    points: float
    segments: int  # of the text, that have a match in it
    words: int  # in those segments
    citations: int


def rank_documents(
    memory: Memory,
    segments: Sequence[str],
    languages: Sequence[str],
    profile: Profile = _USUAL,
    monitor: Monitor = SILENT,
) -> list[Usefulness]:
    """All of a memory's documents, most useful first: by matched words times score, and by citations."""
    records = watched(memory.store.records(), tr("Reading the memory"), len(memory), monitor)
    names = [
        name for name in dict.fromkeys(one.unit.attributes.get("document", "") for one in records) if name
    ]
    cited = [set(_readings(*found)) for text in segments for found in _CITATION.findall(wording(text))]
    lookup = Lookup([memory], languages[0], languages[1], replace(profile, limit=_MATCHES), copies=True)
    points, matched, words = Counter[str](), Counter[str](), Counter[str]()
    for text, matches in zip(segments, lookup.in_document(segments, monitor), strict=True):
        size = len(wording(text).split())
        scores = {match.attributes.get("document", ""): match.score for match in reversed(matches)}
        for name, score in scores.items():
            points[name] += size * score
            matched[name] += 1
            words[name] += size
    ranked = []
    for name in names:
        numbers = _numbers_of(name)
        citations = sum(not numbers.isdisjoint(readings) for readings in cited) if numbers else 0
        total = points[name] / 100 + CITATION_WORDS * citations
        ranked.append(Usefulness(name, total, matched[name], words[name], citations))
    return sorted(ranked, key=lambda one: (-one.points, one.document))


def _readings(first: str, second: str) -> Iterator[Number]:
    """The year comes first in 77/93/EEC and 2016/679, and last in No 1626/94."""
    for year, serial in ((first, second), (second, first)):
        if len(year) == 2 or (len(year) == 4 and year.startswith(("19", "20"))):
            yield int(year) % 100, int(serial)


def _numbers_of(name: str) -> set[Number]:
    """The document numbers in a name such as 32016R0679 or regulation_2016-679."""
    if celex := _CELEX.findall(name):
        return {(int(year) % 100, int(serial)) for year, serial in celex}
    return {number for found in _NUMBER_IN_NAME.findall(name) for number in _readings(*found)}
