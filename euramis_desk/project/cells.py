"""What the table holds. All of it is immutable, so an edit can keep the old value for undo."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum, StrEnum
from itertools import pairwise
from typing import NamedTuple

import regex
from rapidfuzz.distance import Postfix, Prefix

from euramis_desk.text.tags import plain

ATTRIBUTES = ("document", "service", "year", "type", "domain", "translator")
CORRECTED = "corrected"  # the origin of a word that the user has typed or chosen

_UNSPACED = regex.compile(r"[\p{Han}\p{Hiragana}\p{Katakana}\u3000-\u303f\uff00-\uffef]")


class Status(IntEnum):
    """How far a cell has been checked against its source."""

    OPEN = 0
    REVIEWED = 1  # seen while paging
    CONFIRMED = 2  # pinned: shifting and realigning leave the row together


class Word(NamedTuple):
    """A word of a modernized cell, and the part of the transcription that it stands for."""

    start: int
    end: int
    old_start: int
    old: str
    precision: float
    origin: str  # a code for where the proposal came from

    def moved(self, by: int, old_by: int = 0) -> "Word":
        return self._replace(start=self.start + by, end=self.end + by, old_start=self.old_start + old_by)

    def within(self, start: int, end: int) -> "Word":
        return self._replace(start=min(max(self.start, start), end), end=min(max(self.end, start), end))


class Origin(IntEnum):
    """Where a translation came from that nobody has typed in yet."""

    CONTEXT = 1  # an exact match that followed the same segment
    EXACT = 2
    FUZZY = 3
    ASSEMBLED = 4
    REPEATED = 5  # from another row with the same source


class Basis(NamedTuple):
    origin: Origin
    score: int = 0
    replaced: tuple[tuple[int, int], ...] = ()  # numbers and the like, which were changed to fit the source


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""  # with inline tags
    paragraph: int = 0  # the document's paragraph in which the text begins
    style: str = ""  # that paragraph's style
    folio: str = ""
    breaks: tuple[int, ...] = ()  # where the second and later sentences begin
    link: int = 0  # shared by cells that were paired, so a row shows when its column has shifted
    confidence: float = 1.0  # the chance that this pairing is right
    status: Status = Status.OPEN
    words: tuple[Word, ...] = ()
    basis: Basis | None = None
    note: str = ""

    @property
    def is_empty(self) -> bool:
        return not self.text.strip()

    @property
    def sentences(self) -> list[str]:
        parts = (self.text[start:end].strip() for start, end in pairwise((0, *self.breaks, None)))
        return [part for part in parts if part]

    def with_text(self, text: str) -> "Cell":
        """The cell after typing. Breaks and words follow their text; a touched word becomes a correction."""
        if text == self.text:
            return self
        start = Prefix.similarity(self.text, text)
        end = len(self.text) - Postfix.similarity(self.text[start:], text[start:])
        growth = len(text) - len(self.text)
        breaks = (at if at <= start else at + growth for at in self.breaks if not start < at < end)
        inner = tuple(sorted({at for at in breaks if 0 < at < len(text)}))
        words = _retyped(self.words, start, end, text[start : end + growth])
        return replace(self, text=text, breaks=inner, words=tuple(words), basis=None)

    def part(self, start: int, end: int | None = None) -> "Cell":
        """The stretch between two offsets, without the space around it.

        The record of a deleted word, which has no length, goes with the part before a cut.
        """
        stretch = self.text[start:end]
        end = start + len(stretch)
        words = [w for w in self.words if start <= w.start and w.end <= end and not 0 < start == w.end]
        start += len(stretch) - len(stretch.lstrip())
        end = start + len(stretch.strip())
        return replace(
            self,
            text=stretch.strip(),
            breaks=tuple(at - start for at in self.breaks if start < at < end),
            words=tuple(word.within(start, end).moved(-start) for word in words),
            basis=self.basis if stretch.strip() == self.text else None,
        )


Row = tuple[Cell, ...]


def _retyped(words: tuple[Word, ...], start: int, end: int, typed: str) -> Iterator[Word]:
    """The words after `typed` took the place of the text from `start` to `end`."""
    growth, is_taken = len(typed) - (end - start), False
    for word in words:
        extended = start == end and (
            (start == word.end and typed[0].isalpha()) or (end == word.start and typed[-1].isalpha())
        )
        if word.start >= end and (is_taken or not extended):
            yield word.moved(growth)
        elif word.end <= start and not extended:
            yield word
        elif word.start <= start and end <= word.end:
            is_taken = True
            yield word._replace(end=word.end + growth, precision=1.0, origin=CORRECTED)
        elif start <= word.start and word.end <= end and not typed:
            # A deleted word stays on record, or a later run would bring it back.
            yield word._replace(start=start, end=start, precision=1.0, origin=CORRECTED)


def joined(cells: Sequence[Cell]) -> Cell:
    """One cell that holds the text of all, and comes from where the first did."""
    filled = [cell for cell in cells if not cell.is_empty]
    whole = filled[0] if filled else Cell()
    for cell in filled[1:]:
        head = whole.text + _gap(whole.text, cell.text)
        whole = replace(
            whole,
            text=head + cell.text,
            breaks=(*whole.breaks, len(head), *(at + len(head) for at in cell.breaks)),
            words=(*whole.words, *(word.moved(len(head)) for word in cell.words)),
            basis=None,
        )
    return replace(whole, note=" ".join(dict.fromkeys(cell.note for cell in cells if cell.note)))


def _gap(left: str, right: str) -> str:
    edges = plain(left)[-1:] + plain(right)[:1]
    return "" if _UNSPACED.search(edges) or any(map(str.isspace, edges)) else " "


class Role(StrEnum):
    SOURCE = "source"
    TRANSLATION = "translation"
    TRANSCRIPTION = "transcription"
    MODERNIZATION = "modernization"


@dataclass(frozen=True, slots=True)
class Column:
    language: str
    role: Role
    file: str = ""  # the name of the document that it was read from


class Original(NamedTuple):
    """The document that is being translated, kept so that it can be written again."""

    name: str
    content: bytes
    encoding: str = ""  # where the file does not tell


@dataclass(frozen=True, slots=True)
class Header:
    """What a project knows beside its rows."""

    columns: tuple[Column, ...]
    attributes: Mapping[str, str] = field(default_factory=dict)  # keys from ATTRIBUTES
    profile: str = ""  # the modernizer's
    corrections: Mapping[str, str] = field(default_factory=dict)  # old word to modern, for all places
    model: str = ""  # the path of the modernizer's model
    replace_words: bool = False  # whether it puts today's words for obsolete ones

    @property
    def languages(self) -> list[str]:
        return [column.language for column in self.columns]

    def column_of(self, role: Role) -> int | None:
        return next((number for number, column in enumerate(self.columns) if column.role is role), None)
