"""Find and replace over the whole table."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import regex

from euramis_desk.errors import DeskError
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import Cell
from euramis_desk.project.edit import NO_EDIT, Edit, Place, Splice
from euramis_desk.project.project import Project
from euramis_desk.text import patterns
from euramis_desk.text.tags import RESERVED, TAG
from euramis_desk.words import tr

_ROWS_AT_ONCE = 256
_MASK = RESERVED[0]


class Found(NamedTuple):
    place: Place
    end: int


@dataclass(frozen=True)
class Query:
    text: str
    match_case: bool = False
    whole_words: bool = False
    is_pattern: bool = False
    columns: tuple[int, ...] | None = None  # all, unless given

    @cached_property
    def _pattern(self) -> regex.Pattern[str]:
        source = self.text if self.is_pattern else regex.escape(self.text)
        flags = 0 if self.match_case else regex.IGNORECASE
        try:
            pattern = patterns.compiled(source, flags)
            return patterns.compiled(rf"(?<!\w)(?:{source})(?!\w)", flags) if self.whole_words else pattern
        except ValueError as error:
            raise DeskError(tr("The regular expression is not valid: {cause}.", cause=error)) from error

    def may_be_in(self, stored: Iterable[str]) -> bool:
        """A quick look at cells as they are stored, which spares decoding most of them."""
        if self.is_pattern:
            return True
        spelling = regex.escape(json.dumps(self.text, ensure_ascii=False)[1:-1])
        return bool(patterns.compiled(spelling, regex.IGNORECASE).search("\n".join(stored)))

    def matches(self, text: str) -> list[regex.Match[str]]:
        """Matches that lie between tags: a tag's own markup is neither found nor damaged."""
        masked = TAG.sub(lambda tag: _MASK * len(tag[0]), text)
        try:
            found = list(self._pattern.finditer(masked, timeout=patterns.SECONDS)) if self.text else []
        except TimeoutError as error:
            raise DeskError(tr("The regular expression takes too long. Make it simpler.")) from error
        inside = {at for tag in TAG.finditer(text) for at in range(tag.start() + 1, tag.end())}
        return [match for match in found if _MASK not in match[0] and match.start() not in inside]

    def replaced(self, cell: Cell, match: regex.Match[str], replacement: str) -> Cell:
        try:
            new = match.expand(replacement) if self.is_pattern else replacement
        except (regex.error, IndexError) as error:
            raise DeskError(tr("The replacement is not valid: {cause}.", cause=error)) from error
        return cell.with_text(cell.text[: match.start()] + new.replace(_MASK, "") + cell.text[match.end() :])


def find(
    project: Project, query: Query, start: Place, *, backwards: bool = False, monitor: Monitor = SILENT
) -> Found | None:
    """The first match from `start` on, or the last one before it, going round at the end."""
    behind = None
    for block in _blocks(project, start.row, backwards, monitor):
        found = [
            Found(Place(row, column, match.start()), match.end())
            for column, cells in _candidates(project, query, block)
            for row, cell in enumerate(cells, block.start)
            for match in query.matches(cell.text)
        ]
        for hit in sorted(found, reverse=backwards):
            if start.row not in block or (hit.place < start) == backwards:
                return hit
            behind = behind or hit
    return behind


def replace_one(project: Project, query: Query, found: Found, replacement: str) -> Edit:
    """Replace the match at `found`, if there is one."""
    row, column, offset = found.place
    cell = project.cell(row, column)
    for match in query.matches(cell.text) if column in _columns(project, query) else ():
        if match.span() == (offset, found.end):
            new = query.replaced(cell, match, replacement)
            after = Place(row, column, found.end + len(new.text) - len(cell.text))
            splices = [Splice(column, row, 1, [new])]
            return Edit(tr("replacing"), splices, before=found.place, after=after, rewrites=[column])
    return NO_EDIT


def replace_all(
    project: Project, query: Query, replacement: str, monitor: Monitor = SILENT
) -> tuple[Edit, int]:
    """One edit for all matches, and their number."""
    splices, count = [], 0
    for block in _blocks(project, 0, False, monitor):
        for column, cells in _candidates(project, query, block):
            before = count
            for index, cell in enumerate(cells):
                for match in reversed(query.matches(cell.text)):
                    cells[index] = query.replaced(cells[index], match, replacement)
                    count += 1
            if count > before:
                splices.append(Splice(column, block.start, len(cells), cells))
    return Edit(tr("replacing all"), splices, rewrites=_columns(project, query), is_bulk=True), count


def _blocks(project: Project, row: int, backwards: bool, monitor: Monitor) -> Iterator[range]:
    """All rows in blocks, beginning with the block that holds `row`."""
    starts = range(0, len(project), _ROWS_AT_ONCE)
    for step in range(len(starts)):
        monitor.progress(tr("Searching"), step / len(starts))
        start = starts[(row // _ROWS_AT_ONCE + (-step if backwards else step)) % len(starts)]
        yield range(start, start + _ROWS_AT_ONCE)


def _columns(project: Project, query: Query) -> list[int]:
    return [column for column in range(project.width) if query.columns is None or column in query.columns]


def _candidates(project: Project, query: Query, block: range) -> Iterator[tuple[int, list[Cell]]]:
    for column in _columns(project, query):
        if query.may_be_in(project.lines(column, block.start, block.stop)):
            yield column, project.cells(column, block.start, block.stop)
