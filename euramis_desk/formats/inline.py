"""Inline tags on their way into and out of files."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

from euramis_desk.text.tags import Kind, Tag, pieces

Piece = str | Tag


def partners(parts: Sequence[Piece]) -> dict[int, int]:
    """For the position of each tag whose other half is among `parts`, the position of that half."""
    waiting: dict[int, list[int]] = {}
    found = {}
    for position, piece in enumerate(parts):
        if isinstance(piece, Tag) and piece.kind is Kind.OPEN:
            waiting.setdefault(piece.number, []).append(position)
        elif isinstance(piece, Tag) and piece.kind is Kind.CLOSE and waiting.get(piece.number):
            start = waiting[piece.number].pop()
            found[start], found[position] = position, start
    return found


def well_nested(pairs: dict[int, int]) -> bool:
    opened = []
    for position in sorted(pairs):
        if pairs[position] > position:
            opened.append(position)
        elif opened.pop() != pairs[position]:
            return False
    return True


def spelled(parts: Iterable[Piece]) -> str:
    return "".join(map(str, parts))


def tags_of(text: str) -> list[Tag]:
    return [piece for piece in pieces(text) if isinstance(piece, Tag)]


def self_contained(sentences: Iterable[str], *, renumber: bool = True) -> Iterator[str]:
    """A paragraph's sentences, each with tags numbered from 1 and with both halves of every pair."""
    split = [list(pieces(sentence)) for sentence in sentences]
    tags = (piece for parts in split for piece in parts if isinstance(piece, Tag))
    ends = {tag.number: tag for tag in tags if tag.kind is Kind.CLOSE}
    opened: dict[int, Tag] = {}
    for parts in split:
        whole: list[Piece] = [*opened.values(), *parts]
        for piece in parts:
            if isinstance(piece, Tag) and piece.kind is Kind.OPEN and piece.number in ends:
                opened[piece.number] = piece
            elif isinstance(piece, Tag) and piece.kind is Kind.CLOSE:
                opened.pop(piece.number, None)
        whole += (ends[number] for number in reversed(opened))
        numbers: dict[int, int] = {}
        yield spelled(
            piece._replace(number=numbers.setdefault(piece.number, len(numbers) + 1))
            if renumber and isinstance(piece, Tag)
            else piece
            for piece in whole
        )


def spanning(left: str, right: str) -> list[tuple[Tag, Tag]]:
    """The opening tags in two neighbouring texts of the pairs that go on from one into the other."""
    opening = {tag.number: tag for tag in tags_of(left) if tag.kind is Kind.OPEN}
    found = []
    for end, start in zip(reversed(list(pieces(left))), pieces(right), strict=False):
        own = opening.get(end.number) if isinstance(end, Tag) and end.kind is Kind.CLOSE else None
        if not own or not isinstance(start, Tag) or own != start._replace(number=own.number):
            break
        if not own.code and own.number != start.number:
            break  # only its number tells what a bare tag is
        found.append((own, start))
    return found


def rejoined(left: str, right: str) -> tuple[str, str]:
    """Two neighbouring texts, without the tags that only close and open again between them."""
    before, after = list(pieces(left)), list(pieces(right))
    count = len(list(takewhile(lambda pair: pair[0] == pair[1], spanning(left, right))))
    return spelled(before[: len(before) - count]), spelled(after[count:])
