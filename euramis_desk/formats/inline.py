"""Inline tags on their way into and out of files."""

from collections.abc import Sequence

from euramis_desk.text.tags import Kind, Tag

Piece = str | Tag


def partners(pieces: Sequence[Piece]) -> dict[int, int]:
    """For the position of each tag whose other half is among `pieces`, the position of that half."""
    waiting: dict[int, list[int]] = {}
    found = {}
    for position, piece in enumerate(pieces):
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


def spelled(pieces: Sequence[Piece]) -> str:
    return "".join(map(str, pieces))
