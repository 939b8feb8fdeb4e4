"""What a translator checks before delivering."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.term_finder import TermFinder
from euramis_desk.project.cells import Cell
from euramis_desk.text.numbers import numbers
from euramis_desk.text.tags import Tag, plain
from euramis_desk.translate import tagging
from euramis_desk.translate.term_consistency import deviations


class Check(StrEnum):
    EMPTY = "Empty"
    TAGS = "Tags"
    NUMBERS = "Numbers"
    GLOSSARY = "Glossary"
    SAME_SOURCE = "Same source"
    REPEATED_TERM = "Repeated term"


class Finding(NamedTuple):
    row: int
    check: Check
    message: str


def check_segment(source: str, target: str, terms: TermFinder) -> Iterator[tuple[Check, str]]:
    """What can be told from one segment alone."""
    if not plain(target).strip():
        if plain(source).strip():
            yield Check.EMPTY, "Not translated."
        return
    tags = {
        "Tags missing": tagging.missing(source, target),
        "Tags too many": tagging.missing(target, source),
        "Tags closed before they open": tagging.misplaced(target),
    }
    yield from ((Check.TAGS, f"{fault}: {_labels(found)}.") for fault, found in tags.items() if found)
    ours, theirs = Counter(numbers(source)), Counter(numbers(target))
    for fault, surplus in {
        "Numbers missing": ours - theirs,
        "Numbers not in the source": theirs - ours,
    }.items():
        if surplus:
            yield Check.NUMBERS, f"{fault}: {', '.join(surplus.elements())}."
    unused = (
        each for each in terms.terms_in(source) if each.in_glossary and not terms.is_translated(each, target)
    )
    for term, translations in {each.term: each.translations for each in unused}.items():
        yield Check.GLOSSARY, f"The glossary has “{'” or “'.join(translations)}” for “{term}”."


def check_all(
    pairs: Sequence[tuple[Cell, Cell]], terms: TermFinder, monitor: Monitor = SILENT
) -> list[Finding]:
    findings = []
    for row, (source, target) in enumerate(pairs):
        monitor.progress("Checking", row / len(pairs))
        findings += [Finding(row, *found) for found in check_segment(source.text, target.text, terms)]
    texts = {row: (plain(source.text), plain(target.text)) for row, (source, target) in enumerate(pairs)}
    translated = {row: pair for row, pair in texts.items() if all(map(str.strip, pair))}
    findings += _same_sources(translated)
    findings += (
        Finding(row, Check.REPEATED_TERM, f"“{term}” has “{word}” in {times} other segments, but not here.")
        for row, term, word, times in deviations(translated, terms, monitor)
    )
    return sorted(findings, key=lambda finding: finding.row)


def _labels(tags: Iterable[Tag]) -> str:
    return " ".join(tag.label for tag in tags)


def _same_sources(translated: dict[int, tuple[str, str]]) -> Iterator[Finding]:
    """The commonest translation of a source, or else its first, counts as the right one."""
    rows: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for row, (source, target) in translated.items():
        rows[source.strip()][target.strip()].append(row)
    for by_target in rows.values():
        usual, *others = sorted(by_target, key=lambda target: -len(by_target[target]))
        message = f"Segment {by_target[usual][0] + 1} has the same source and “{usual}”."
        yield from (
            Finding(row, Check.SAME_SOURCE, message) for target in others for row in by_target[target]
        )
