"""The words of a segment, in the stretches that a term may span."""

import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import regex

from euramis_desk.phrases.sentence import UNSPACED
from euramis_desk.text.tags import RESERVED, plain

_LETTERS = rf"[[\p{{L}}\p{{M}}\p{{N}}]--[{UNSPACED}]]++"
_TAG = f"{RESERVED[0]}[^{RESERVED[2]}]*+{RESERVED[2]}"
_TOKEN = regex.compile(
    rf"({_LETTERS}(?:(?:[-‐‑\p{{Cf}}]|(?<=\d)[.,/](?=\d)|(?:{_TAG})++(?=\p{{Ll}})){_LETTERS})*+"
    rf"|[[{UNSPACED}]&&[\p{{L}}\p{{N}}]]\p{{M}}*+)"
    rf"|{_TAG}|(?<=\w)['’](?=\w)|([^\s\p{{Cf}}])",
    regex.V1,
)
_INVISIBLE = regex.compile(r"\p{Cf}")
_HYPHENS = str.maketrans("‐‑", "--")


class Word(NamedTuple):
    start: int  # in the tagged text
    end: int
    key: str


@lru_cache(maxsize=1 << 16)
def key_of(word: str) -> str:
    """What is compared of a word: neither case, nor tags, nor the way its letters are encoded."""
    if word.isascii():
        return word.lower()
    return unicodedata.normalize("NFKC", _INVISIBLE.sub("", plain(word))).casefold().translate(_HYPHENS)


def phrases(text: str) -> Iterator[list[Word]]:
    """The runs of words between punctuation marks. Tags and apostrophes do not end a run."""
    run: list[Word] = []
    for found in _TOKEN.finditer(text):
        if found.lastindex == 1:
            run.append(Word(*found.span(), key_of(found[0])))
        elif found.lastindex and run:
            yield run
            run = []
    if run:
        yield run


def words(text: str) -> list[Word]:
    return [word for run in phrases(text) for word in run]


def tidy(text: str) -> str:
    """Words as a term is shown and stored: on one line, without tags."""
    return " ".join(unicodedata.normalize("NFC", plain(text).replace("\u00ad", "")).split())
