"""Merging a new run into a modern cell that the user may have worked on.

A cell's words remember where they stood in the transcription. So the user's typing can be told from
what the last run wrote, even if the transcription has changed since.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from euramis_desk.modernize.candidates import Source
from euramis_desk.modernize.tokens import marks_within, tokens
from euramis_desk.project.cells import Cell, Status, Word


class _Stretch(NamedTuple):
    """What lies between two words of a cell. -1 and the number of words stand for its ends."""

    cell: Cell
    after: int
    before: int

    @property
    def start(self) -> int:
        return self.cell.words[self.after].end if self.after >= 0 else 0

    @property
    def is_last(self) -> bool:
        return self.before == len(self.cell.words)

    @property
    def text(self) -> str:
        return self.cell.text[self.start : None if self.is_last else self.cell.words[self.before].start]

    @property
    def words(self) -> Sequence[Word]:
        return self.cell.words[self.after + 1 : self.before]

    @property
    def old_start(self) -> int:
        word = self.cell.words[self.after] if self.after >= 0 else None
        return word.old_start + len(word.old) if word else 0

    @property
    def old_size(self) -> int | None:
        """Its length in the transcription, which nothing records after the last word."""
        return None if self.is_last else self.cell.words[self.before].old_start - self.old_start

    @property
    def is_typed(self) -> bool:
        gaps = (_Stretch(self.cell, at, at + 1) for at in range(self.after, self.before))
        return any(word.origin == Source.HERE for word in self.words) or any(gap._is_altered for gap in gaps)

    @property
    def _is_altered(self) -> bool:
        if self.old_size is None:
            return any(token.is_word for token in tokens(self.text))
        marks = marks_within(self.cell.words[self.after].old) if self.after >= 0 else ""
        return not marks and len(self.text) != self.old_size


def merged(old: Cell, cell: Cell, fresh: Cell) -> Cell:
    """`fresh`, the new run on `old`, with all that the user has corrected, typed or confirmed in `cell`."""
    if cell.is_empty and cell.status is not Status.CONFIRMED:
        return fresh
    pieces, words = [], []
    size = 0
    for text, inside in _parts(old.text, cell, fresh):
        pieces.append(text)
        words += [word.moved(size) for word in inside]
        size += len(text)
    result = replace(cell, text="".join(pieces), words=tuple(words), folio=fresh.folio)
    return result if result.text == cell.text else replace(result, status=Status.OPEN, breaks=())


def _parts(old: str, cell: Cell, fresh: Cell) -> Iterator[tuple[str, list[Word]]]:
    """The merged cell piece by piece, each with its words counted from its own start."""
    confirmed = cell.status is Status.CONFIRMED
    anchors = [(-1, -1), *_partners(cell.words, fresh.words), (len(cell.words), len(fresh.words))]
    for (last_was, last_now), (was, now) in pairwise(anchors):
        former, new = _Stretch(cell, last_was, was), _Stretch(fresh, last_now, now)
        chosen = former if confirmed or _is_kept(former, new) else new
        moved = (word.moved(-chosen.start, new.old_start - chosen.old_start) for word in chosen.words)
        yield chosen.text, [word for word in moved if old.startswith(word.old, word.old_start)]
        if not former.is_last:
            word, source = fresh.words[now], fresh
            if confirmed or cell.words[was].origin == Source.HERE:
                word, source = cell.words[was]._replace(old_start=word.old_start, old=word.old), cell
            yield source.text[word.start : word.end], [word.moved(-word.start)]


def _is_kept(former: _Stretch, new: _Stretch) -> bool:
    if former.is_typed:
        has_grown = bool(new.words) and former.old_size != new.old_size
        return not has_grown or bool(former.words) or any(token.is_word for token in tokens(former.text))
    # One sign for another, such as a comma for a virgule, leaves no trace but the difference itself.
    return bool(former.text) and not former.words and not new.words and former.old_size == new.old_size


def _partners(before: Sequence[Word], after: Sequence[Word]) -> Iterator[tuple[int, int]]:
    """The words of two runs that stand for the same word of the transcription, mended or not."""
    for block in Levenshtein.opcodes([word.old for word in before], [word.old for word in after]):
        if block.tag in ("equal", "replace"):
            for was, now in enumerate(range(block.dest_start, block.dest_end), block.src_start):
                if Levenshtein.normalized_similarity(before[was].old, after[now].old) >= 0.5 and (
                    before[was].old.count(" ") == after[now].old.count(" ")
                ):
                    yield was, now
