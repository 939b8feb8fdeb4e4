"""How much of a document the memories hold already, in the bands by which translations are priced."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import regex

from euramis_desk.memory.lookup import Lookup, Match, Profile
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.sentence import UNSPACED
from euramis_desk.project.cells import Header, Row
from euramis_desk.text.tags import labelled, plain
from euramis_desk.translate.job import Sides
from euramis_desk.translate.pretranslation import Suggest, matches_by_row
from euramis_desk.words import tr

REPETITIONS, CONTEXT, NONE = "repetitions", "context", "none"
_SCORED = {"100": 100, "95-99": 95, "85-94": 85, "75-84": 75, "50-74": 50}
_BEST_ASSEMBLED = _SCORED["85-94"]  # no suggestion reaches a higher band
TITLES = {
    REPETITIONS: tr("Repetitions"),
    CONTEXT: tr("Context match"),
    **{band: f"{band.replace('-', '–')}%" for band in _SCORED},
    NONE: tr("No match"),
}

_WORD = regex.compile(rf"[{UNSPACED}]|[^\s{UNSPACED}]+")


class Count(NamedTuple):
    segments: int = 0
    words: int = 0
    characters: int = 0  # without spaces

    def plus(self, other: "Count") -> "Count":
        return Count(*map(sum, zip(self, other, strict=True)))


@dataclass
class Analysis:
    bands: dict[str, Count] = field(default_factory=lambda: dict.fromkeys(TITLES, Count()))
    with_assembly: dict[str, Count] | None = None  # where a suggestion's score counts if it is higher

    @property
    def total(self) -> Count:
        return Count(*map(sum, zip(*self.bands.values(), strict=True)))

    @property
    def headings(self) -> list[str]:
        more = [tr("Segments with assembly"), tr("Words with assembly")] if self.with_assembly else []
        return [tr("Band"), tr("Segments"), tr("Words"), tr("Characters"), *more]

    def table(self) -> Iterator[tuple[str, list[int]]]:
        """A row for each band and one for the total, as `headings` says."""
        for band, count in self.bands.items():
            yield TITLES[band], [*count, *(self.with_assembly[band][:2] if self.with_assembly else ())]
        yield tr("Total"), [*self.total, *(self.total[:2] if self.with_assembly else ())]


def profile_for_analysis(profile: Profile) -> Profile:
    return replace(profile, threshold=min(_SCORED.values()), limit=2)


def count_of(text: str) -> Count:
    """A word is what stands between spaces and is not only punctuation; in Chinese, a character."""
    tokens = _WORD.findall(plain(text))
    return Count(1, sum(any(map(str.isalnum, token)) for token in tokens), sum(map(len, tokens)))


def analyze(
    header: Header,
    rows: Sequence[Row],
    sides: Sides,
    lookup: Lookup,
    suggest: Suggest | None = None,
    monitor: Monitor = SILENT,
) -> Analysis:
    """`lookup` needs a `profile_for_analysis`. A repetition counts as such unless it has an exact match."""
    analysis = Analysis(with_assembly=dict.fromkeys(TITLES, Count()) if suggest else None)
    seen: set[str] = set()
    wanted = [not row[sides.source].is_empty for row in rows]
    for number, matches in matches_by_row(header, rows, sides, lookup, wanted, monitor):
        best = matches[0] if matches else None
        for row in rows[number : number + (best.segments if best else 1)]:
            text = row[sides.source].text
            is_repeated, count = labelled(text) in seen, count_of(text)
            seen.add(labelled(text))
            band = _band(best, is_repeated)
            analysis.bands[band] = analysis.bands[band].plus(count)
            if suggest and analysis.with_assembly:
                is_settled = is_repeated or (best and (best.segments > 1 or best.score >= _BEST_ASSEMBLED))
                suggestion = None if is_settled else suggest(text, matches)
                band = _band(best, is_repeated, suggestion.score if suggestion else 0)
                analysis.with_assembly[band] = analysis.with_assembly[band].plus(count)
    return analysis


def _band(match: Match | None, is_repeated: bool, assembled: int = 0) -> str:
    score = max(match.score if match else 0, assembled)
    if match and score == 100 and match.in_context:
        return CONTEXT
    if is_repeated and score < 100:
        return REPETITIONS
    return next((band for band, least in _SCORED.items() if score >= least), NONE)
