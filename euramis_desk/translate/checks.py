"""What a translator checks before delivering."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple

from euramis_desk.modernize.tokens import FOLIO
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.term_finder import TermFinder
from euramis_desk.project.cells import Cell
from euramis_desk.text.numbers import numbers
from euramis_desk.text.tags import Tag, plain
from euramis_desk.translate import tagging
from euramis_desk.translate.term_consistency import deviations
from euramis_desk.words import counted, tr


class Check(Enum):
    """In the order in which findings are listed."""

    TAGS = auto()
    NUMBERS = auto()
    GLOSSARY = auto()
    SAME_SOURCE = auto()
    REPEATED_TERM = auto()
    EMPTY = auto()


class Finding(NamedTuple):
    row: int
    check: Check
    message: str


def check_segment(source: str, target: str, terms: TermFinder) -> Iterator[tuple[Check, str]]:
    """What can be told from one segment alone."""
    if not plain(target).strip():
        if plain(source).strip():
            yield Check.EMPTY, tr("Not translated.")
        return
    yield from ((Check.TAGS, fault) for fault in _tag_faults(source, target))
    yield from ((Check.NUMBERS, fault) for fault in _number_faults(source, target))
    yield from ((Check.GLOSSARY, fault) for fault in _glossary_faults(source, target, terms))


def check_all(
    pairs: Sequence[tuple[Cell, Cell]], terms: TermFinder, monitor: Monitor = SILENT
) -> list[Finding]:
    findings = []
    for row, (source, target) in enumerate(pairs):
        monitor.progress(tr("Checking"), row / len(pairs))
        findings += [Finding(row, *found) for found in check_segment(source.text, target.text, terms)]
    texts = {row: (plain(source.text), plain(target.text)) for row, (source, target) in enumerate(pairs)}
    translated = {row: pair for row, pair in texts.items() if all(map(str.strip, pair))}
    findings += _same_sources(translated)
    for row, term, word, times in deviations(translated, terms, monitor):
        message = counted(
            times,
            "“{term}” has “{word}” in {n} other segment, but not here.",
            "“{term}” has “{word}” in {n} other segments, but not here.",
            term=term,
            word=word,
        )
        findings.append(Finding(row, Check.REPEATED_TERM, message))
    return sorted(findings, key=lambda finding: finding.row)


def _tag_faults(source: str, target: str) -> Iterator[str]:
    if tags := tagging.missing(source, target):
        yield tr("Tags missing: {tags}.", tags=_labels(tags))
    if tags := tagging.missing(target, source):
        yield tr("Tags not in the source: {tags}.", tags=_labels(tags))
    if tags := tagging.misplaced(target):
        yield tr("Tags closed before they open: {tags}.", tags=_labels(tags))


def _number_faults(source: str, target: str) -> Iterator[str]:
    """A folio mark may be carried over or left out."""
    ours, theirs = Counter(numbers(source)), Counter(numbers(target))
    if ours - theirs and (lacking := Counter(numbers(FOLIO.sub("", source))) - theirs):
        yield tr("Numbers missing: {numbers}.", numbers=", ".join(lacking.elements()))
    if surplus := theirs - ours:
        yield tr("Numbers not in the source: {numbers}.", numbers=", ".join(surplus.elements()))


def _glossary_faults(source: str, target: str, terms: TermFinder) -> Iterator[str]:
    for term, found in {each.term: each for each in terms.terms_in(source) if each.in_glossary}.items():
        if not terms.is_translated(found, target):
            translations = "; ".join(found.translations)
            yield tr("The glossary has “{translations}” for “{term}”.", translations=translations, term=term)


def _labels(tags: Iterable[Tag]) -> str:
    return " ".join(tag.label for tag in tags)


def _same_sources(translated: dict[int, tuple[str, str]]) -> Iterator[Finding]:
    """The commonest translation of a source, or else its first, counts as the right one."""
    rows: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for row, (source, target) in translated.items():
        rows[source.strip()][target.strip()].append(row)
    for by_target in rows.values():
        usual, *others = sorted(by_target, key=lambda target: -len(by_target[target]))
        for row in (row for target in others for row in by_target[target]):
            message = tr(
                "Segment {number} has the same source and “{translation}”.",
                number=by_target[usual][0] + 1,
                translation=usual,
            )
            yield Finding(row, Check.SAME_SOURCE, message)
