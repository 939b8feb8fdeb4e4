"""Inline tags, kept inside ordinary strings.

A tag is spelled with Unicode noncharacters, which no document may contain. So tagged text can be
stored, joined, compared and cut between tags like any other string.
"""

import re
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

_START, _FIELD, _END = "\ufdd0", "\ufdd1", "\ufdd2"
RESERVED = _START + _FIELD + _END
TAG = re.compile(f"{_START}([^{_START}{_END}]*){_END}")


class Kind(StrEnum):
    OPEN = "<"
    CLOSE = ">"
    EMPTY = "/"


class Tag(NamedTuple):
    """`number` pairs a tag with its other half, and with its counterpart in a translation."""

    kind: Kind
    number: int
    code: str = ""  # the original format's markup
    meaning: str = ""  # such as "bold"

    def __str__(self) -> str:
        return _START + _FIELD.join((self.kind, str(self.number), self.code, self.meaning)) + _END

    @property
    def label(self) -> str:
        """The short form that people see."""
        return {Kind.OPEN: "<{}>", Kind.CLOSE: "</{}>", Kind.EMPTY: "<{}/>"}[self.kind].format(self.number)


def pieces(text: str) -> Iterator[str | Tag]:
    """The runs of text and the tags of `text`, in order. Their `str`s add up to it."""
    for position, piece in enumerate(TAG.split(text)):
        if position % 2:
            kind, number, code, meaning = piece.split(_FIELD)
            yield Tag(Kind(kind), int(number), code, meaning)
        elif piece:
            yield piece


def plain(text: str) -> str:
    return TAG.sub("", text) if _START in text else text


def labelled(text: str) -> str:
    """`text` with each tag in its short form."""
    return "".join(piece.label if isinstance(piece, Tag) else piece for piece in pieces(text))
