"""Align a document with its translations."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import zip_longest

from euramis_desk.align.cutting import cut_like
from euramis_desk.align.knowledge import NO_KNOWLEDGE, Knowledge
from euramis_desk.align.links import Links
from euramis_desk.align.pairing import distinct_names
from euramis_desk.align.rows import Group, groups, row_of
from euramis_desk.align.sentences import align_sentences
from euramis_desk.formats.documents import Document
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell, Column, Header, Role, Row
from euramis_desk.text.tags import plain

_ANNEX = 10  # unpaired sentences in a row that deserve a warning
_MOST_WARNINGS = 5
_RELATED = 0.55  # the share of the shorter text that a translation pairs with confidence
_FEWEST = 5  # sentences from which that share can be judged


def align_documents(
    documents: Sequence[Document],
    *,
    knowledge: Knowledge = NO_KNOWLEDGE,
    cut: bool = True,
    monitor: Monitor = SILENT,
) -> list[Row]:
    """Rows that hold every sentence once. The first document is the source.

    With `cut`, a text without punctuation is cut where the sentences of its modern version end.
    """
    if cut:
        columns = [document.segments for document in documents]
        documents = [replace(each, segments=cut_like(each.segments, columns, monitor)) for each in documents]
    source, *targets = documents
    paths = [
        align_sentences(
            sentences_of(source),
            sentences_of(target),
            known=[knowledge.between(source.language, target.language)],
            monitor=monitor,
        )
        for target in targets
    ]
    return rows_along(paths, documents, monitor)


def rows_along(paths: Sequence[Links], documents: Sequence[Document], monitor: Monitor) -> list[Row]:
    """The rows that the paths from the first document to each other make. What is odd in them is reported."""
    for target, path in zip(documents[1:], paths, strict=True):
        for warning in _warnings((documents[0], target), path):
            monitor.warn(warning)
    columns = [document.segments for document in documents]
    found = _with_blank_lines(groups(paths, monitor), columns)
    return [row_of(columns, group, link) for link, group in enumerate(found, 1)]


def header_for(documents: Sequence[Document], attributes: Mapping[str, str]) -> Header:
    columns = (
        Column(document.language, Role.TRANSLATION if number else Role.SOURCE, document.path.name)
        for number, document in enumerate(documents)
    )
    return Header(tuple(columns), attributes)


def sentences_of(document: Document) -> list[Cell]:
    """The cells that hold text. A blank line begins a paragraph."""
    sentences, blanks = [], 0
    for cell in document.segments:
        if cell.is_empty:
            blanks += 1
        else:
            sentences.append(replace(cell, paragraph=cell.paragraph + blanks) if blanks else cell)
    return sentences


def _with_blank_lines(found: Iterable[Group], columns: Sequence[Sequence[Cell]]) -> Iterator[Group]:
    """Groups of sentences as groups of cells. Blank lines between them are paired with each other."""
    if not any(cell.is_empty for column in columns for cell in column):
        yield from found
        return
    lines = [[line for line, cell in enumerate(column) if not cell.is_empty] for column in columns]
    done = [0] * len(columns)
    for spans, confidence in found:
        filled = [own[span] for own, span in zip(lines, spans, strict=True)]
        starts = [own[0] if own else at for own, at in zip(filled, done, strict=True)]
        yield from _blank_groups(done, starts)
        done = [own[-1] + 1 if own else at for own, at in zip(filled, done, strict=True)]
        yield Group(list(map(slice, starts, done)), confidence)
    yield from _blank_groups(done, list(map(len, columns)))


def _blank_groups(starts: Sequence[int], stops: Sequence[int]) -> Iterator[Group]:
    for lines in zip_longest(*map(range, starts, stops)):
        yield Group([slice(0) if line is None else slice(line, line + 1) for line in lines], 1.0)


def _warnings(pair: tuple[Document, Document], path: Links) -> list[str]:
    names = distinct_names([document.path for document in pair])
    if path.paired_share() < _RELATED and min(runs.size.sum() for runs in path.sides) >= _FEWEST:
        return [f"{names[0]} and {names[1]} do not look like translations of each other"]
    annexes = [
        (side, int(runs.first[gap.start]), len(gap))
        for side, runs in enumerate(path.sides)
        for gap in path.gaps(side)
        if len(gap) >= _ANNEX
    ]
    named = annexes if len(annexes) <= _MOST_WARNINGS else annexes[: _MOST_WARNINGS - 1]
    warnings = [
        f"{names[side]}: sentences {first + 1:,} to {first + size:,} "
        f"(“{plain(sentences_of(pair[side])[first].text)[:40]}…”) have no counterpart in {names[1 - side]}"
        for side, first, size in named
    ]
    if more := len(annexes) - len(named):
        warnings.append(f"{more} more passages have no counterpart")
    return warnings
