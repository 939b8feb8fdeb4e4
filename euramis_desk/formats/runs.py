"""Formatted text as documents hold it, and as text with as few tags as possible."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count, groupby
from typing import TYPE_CHECKING, NamedTuple

from euramis_desk.formats.inline import Piece, spelled
from euramis_desk.formats.source import Source
from euramis_desk.project.cells import Cell
from euramis_desk.text.decoding import clean
from euramis_desk.text.tags import Kind, Tag

if TYPE_CHECKING:
    from euramis_desk.formats.xmlstream import Element

LINE_BREAK, PAGE_BREAK, FIELD = "lb", "folio", "field"

Nest = tuple["Element", ...]  # the inline elements around a run, outermost first

_SPACES = re.compile(r"[ \n\r\x0b\x0c]+")


class Mark(NamedTuple):
    """One piece of formatting, or an object in the text, in its format's own markup."""

    start: str
    end: str = ""
    meaning: str = ""


class Run(NamedTuple):
    content: str | Mark
    marks: tuple[Mark, ...] = ()
    nest: Nest = ()
    node: Element | None = None  # the element that it stands for: a picture, a tab or, unseen, a bookmark

    @property
    def is_space(self) -> bool:
        return isinstance(self.content, str) and not self.content.strip()

    @property
    def is_line_break(self) -> bool:
        return isinstance(self.content, Mark) and self.content.meaning == LINE_BREAK


@dataclass
class Paragraph:
    """What a document's `walk` yields."""

    runs: list[Run] = field(default_factory=list)
    style: str = ""
    element: Element | None = None  # which holds the runs in the document's tree
    after: Element | None = None  # the children between which they lie, if there are others
    until: Element | None = None


def wrapped(element: Element, runs: Iterable[Run], nest: Nest) -> list[Run]:
    """The runs of an inline element. One that shows nothing is kept whole, as one unseen run."""
    found = list(runs)
    return found if any(run.content for run in found) else [Run("", (), nest, element)]


def cells_of(paragraphs: Iterable[Paragraph], source: Source) -> Iterator[Cell]:
    """Two line breaks in a row part paragraphs; so does one, unless lines are to be unwrapped."""
    for number, paragraph in enumerate(paragraphs):
        if number % 200 == 0:
            source.progress(None)
        words = "".join(run.content for run in paragraph.runs if isinstance(run.content, str))
        if paragraph.style in ("header", "footer") and not any(map(str.isalpha, words)):
            continue  # a page number
        stretch: list[Run] = []
        for is_gap, group in groupby(paragraph.runs, key=lambda run: run.is_space or run.is_line_break):
            runs = list(group)
            breaks = sum(run.is_line_break for run in runs)
            if is_gap and breaks > source.unwrap:
                yield _cell(stretch, paragraph.style)
                stretch = []
            else:
                stretch += [Run(" ", runs[0].marks), *runs] if breaks else runs
        yield _cell(stretch, paragraph.style)


def _cell(runs: Sequence[Run], style: str) -> Cell:
    spaced = _evenly_spaced(runs)
    worded = [set(run.marks) for run in spaced if isinstance(run.content, str) and not run.is_space]
    common = set.intersection(*worded) if worded else set()
    own = [Run(run.content, tuple(mark for mark in run.marks if mark not in common)) for run in spaced]
    return Cell(tagged(own), style=style)


def _evenly_spaced(runs: Iterable[Run]) -> list[Run]:
    """Single spaces, none at the ends, each formatted only as far as both its neighbours are."""
    spaced: list[Run] = []
    gap = ""
    for run in runs:
        text = _SPACES.sub(" ", run.content) if isinstance(run.content, str) else "x"
        core = text.strip(" \t")
        gap += text[: len(text) - len(text.lstrip(" \t"))]
        if not core or (run.is_line_break and not spaced):
            continue
        if gap and spaced and not spaced[-1].is_line_break:
            shared = tuple(mark for mark in spaced[-1].marks if mark in run.marks)
            spaced.append(Run("\t" if "\t" in gap else " ", shared))
        spaced.append(Run(core, run.marks) if isinstance(run.content, str) else run)
        gap = text[len(text.rstrip(" \t")) :]
    while spaced and (spaced[-1].is_line_break or spaced[-1].is_space):
        spaced.pop()
    return spaced


def tagged(runs: Sequence[Run]) -> str:
    """A mark that lasts through several runs is one pair of tags, as are marks with the same extent."""
    pieces: list[Piece] = []
    opened: list[tuple[list[Mark], Tag]] = []
    numbers = count(1)
    for position, run in enumerate([*runs, Run("")]):
        while any(mark not in run.marks for marks, _ in opened for mark in marks):
            pieces.append(opened.pop()[1])
        new = [mark for mark in dict.fromkeys(run.marks) if not any(mark in marks for marks, _ in opened)]
        ends = {mark: _end_of(mark, runs, position) for mark in new}
        for _, group in groupby(sorted(new, key=lambda mark: -ends[mark]), key=ends.__getitem__):
            marks = list(group)
            meaning = "-".join(dict.fromkeys(mark.meaning for mark in marks if mark.meaning))
            start = Tag(Kind.OPEN, next(numbers), clean("".join(mark.start for mark in marks)), meaning)
            pieces.append(start)
            opened.append((marks, start._replace(kind=Kind.CLOSE, code="".join(m.end for m in marks[::-1]))))
        if isinstance(run.content, Mark):
            pieces.append(Tag(Kind.EMPTY, next(numbers), clean(run.content.start), run.content.meaning))
        else:
            pieces.append(run.content)
    # An accent may stand in a run of its own, so only neighbouring texts together can be cleaned.
    groups = groupby(pieces, key=lambda piece: isinstance(piece, str))
    return "".join(clean(spelled(group)) if is_text else spelled(group) for is_text, group in groups)


def _end_of(mark: Mark, runs: Sequence[Run], start: int) -> int:
    return next((at for at in range(start, len(runs)) if mark not in runs[at].marks), len(runs))
