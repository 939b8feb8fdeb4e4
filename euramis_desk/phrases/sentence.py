"""Tokens as assembly sees them. A form is a token as written, with the space before it."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import regex

from euramis_desk.text.tags import TAG, Kind, Tag, pieces, plain

UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}"
_LETTERS = rf"[[\p{{L}}--[{UNSPACED}]]\p{{M}}\u00ad\u200c\u200d]+"
# Addresses, identifiers and placeholders go into a translation unchanged, so they count as numbers.
_CODE = r"(?:https?://|www\.)[!-~]*[\w/]|[A-Za-z0-9.]{1,64}+[_@][\w.@-]*\w|(?<!\d)%[\d$.]*[a-z]{1,2}\b"
_FORM = regex.compile(rf"\s?(?:(?=[\w%])(?:{_CODE})|{_LETTERS}|\d+|\S\p{{M}}*)", regex.V1)
_NUMBER = re.compile(r"\s?(?:\d|%.|\S+?[_@.:].)")
_BLANKS = re.compile(r"\s{2,}|[^\S \u00a0\u202f]")

is_unspaced = regex.compile(rf"[{UNSPACED}\u3000-\u303f\uff00-\uffef]").match


class Anchor(NamedTuple):
    """Where a tag stands among the tokens."""

    tag: Tag
    place: int  # the number of tokens that begin before it
    space_before: bool
    space_after: bool


def forms_of(text: str) -> list[str]:
    """Formatting may change within a word, but a tag that stands alone, such as a line break, ends one."""
    if TAG.search(text):
        text = "".join(map(_visible, pieces(text)))
    return _FORM.findall(_BLANKS.sub(" ", unicodedata.normalize("NFC", text).strip()))


def _visible(piece: str | Tag) -> str:
    return piece if isinstance(piece, str) else " " * (piece.kind is Kind.EMPTY)


def anchors_of(text: str, forms: Sequence[str]) -> list[Anchor]:
    starts = [0, *accumulate(len(form.lstrip()) for form in forms)][:-1]
    visible, anchors, before = plain(text), [], ""
    for piece in pieces(text):
        if isinstance(piece, str):
            before += piece
        else:
            place = bisect_left(starts, len("".join(unicodedata.normalize("NFC", before).split())))
            anchors.append(Anchor(piece, place, before[-1:].isspace(), visible[len(before) :][:1].isspace()))
    return anchors


def word_of(form: str) -> str:
    return form.lstrip().lower()


def is_word(form: str) -> bool:
    """Whether it needs translating, as numbers and punctuation do not."""
    return form.lstrip()[:1].isalpha() and not is_number(form)


def is_number(form: str) -> bool:
    return bool(_NUMBER.match(form))
