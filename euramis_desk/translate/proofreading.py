"""Which words of a translation have their spelling checked, and the words that the user has vouched for."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import regex

from euramis_desk.atomic import make_folder, replacing
from euramis_desk.phrases.sentence import UNSPACED
from euramis_desk.text.languages import base
from euramis_desk.text.rules import read_list
from euramis_desk.text.tags import TAG, plain
from euramis_desk.translate.dictionaries import own_folder

_LONGEST = 64
_CODE = regex.compile(r"[@_\\=]|://|\w\.\w|[%$&{]\w")
_NAME = regex.compile(r"\d|.\p{Lu}")
# A hyphen at the end belongs to the word, as in "Ein- und Ausfuhr".
_WORD = regex.compile(rf"(?V1)[\w\xad--[{UNSPACED}]]+(?:['’][\w\xad]+)*(?:-(?!\w))?")
_AS_LISTED = str.maketrans("’", "'", "\xad")


class Word(NamedTuple):
    start: int  # in the tagged text
    end: int
    form: str  # as a dictionary would list it


def words_to_check(target: str, source: str = "") -> list[Word]:
    """Not names and codes: words that the source has too, or with digits or inner capitals, and addresses."""
    copied = _forms_in(source) if target else ()
    tagged = {at for tag in TAG.finditer(target) for at in range(*tag.span())}
    offsets = [at for at in range(len(target)) if at not in tagged] if tagged else range(len(target))
    return [
        Word(offsets[chunk.start() + start], offsets[chunk.start() + end - 1] + 1, form)
        for chunk in re.finditer(r"\S+", plain(target))
        for start, end, form in _words_in(chunk[0])
        if form not in copied
    ]


@lru_cache(16)
def _forms_in(source: str) -> set[str]:
    return {word.form for chunk in plain(source).split() for word in _words_in(chunk)}


@lru_cache(1 << 14)
def _words_in(chunk: str) -> list[Word]:
    """Of what stands between two spaces. A keystroke changes only one such chunk."""
    words = [Word(*word.span(), _form(word[0])) for word in _WORD.finditer(chunk)]
    return [] if _CODE.search(chunk) else [word for word in words if _is_ordinary(word.form)]


def _form(word: str) -> str:
    return unicodedata.normalize("NFC", word.translate(_AS_LISTED))


def _is_ordinary(form: str) -> bool:
    return 1 < len(form) <= _LONGEST and not _NAME.search(form)


def own_words(language: str) -> list[str]:
    path = _own_words_file(language)
    return [_form(word) for line in read_list(path) for word in line.split()] if path.exists() else []


def save_own_words(language: str, words: Iterable[str]) -> None:
    path = _own_words_file(language)
    make_folder(path.parent)
    with replacing(path) as draft:
        draft.write_text("".join(f"{word}\n" for word in sorted(set(words), key=str.casefold)), "utf-8")


def _own_words_file(language: str) -> Path:
    return own_folder() / f"my-words-{base(language)}.txt"
