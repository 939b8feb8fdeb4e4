"""Tokens as assembly sees them. A form is a token as written, with the space before it."""

import re
import unicodedata
from typing import NamedTuple

import regex

from euramis_desk.text.tags import TAG, Kind, Tag, pieces, plain

_UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}"
_FORM = regex.compile(
    rf"\s?(?:[[\p{{L}}--[{_UNSPACED}]]\p{{M}}\u00ad\u200c\u200d]+|\d+|\S\p{{M}}*)", regex.V1
)
_BLANKS = re.compile(r"\s{2,}|[^\S \u00a0\u202f]")

is_unspaced = regex.compile(rf"[{_UNSPACED}\u3000-\u303f\uff00-\uffef]").match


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


def anchors_of(text: str) -> list[Anchor]:
    parts = list(pieces(text))
    anchors = []
    for number, part in enumerate(parts):
        if isinstance(part, Tag):
            before, after = "".join(map(str, parts[:number])), "".join(map(str, parts[number + 1 :]))
            anchors.append(
                Anchor(part, len(forms_of(before)), plain(before)[-1:].isspace(), plain(after)[:1].isspace())
            )
    return anchors


def word_of(form: str) -> str:
    return form.lstrip().lower()


def is_word(form: str) -> bool:
    """Whether it needs translating, as numbers and punctuation do not."""
    return form.lstrip()[:1].isalpha()


def is_number(form: str) -> bool:
    return form[-1:].isdecimal()
