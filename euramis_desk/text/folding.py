"""Case and accent folding that keeps every character in its place, so offsets carry over."""

import unicodedata
from collections.abc import Callable
from contextlib import suppress


class _Table(dict[int, str]):
    """A table for `str.translate` that fills itself with the characters it meets."""

    def __init__(self, convert: Callable[[str], str]) -> None:
        self._convert = convert

    def __missing__(self, code: int) -> str:
        self[code] = self._convert(chr(code))
        return self[code]


def _small(char: str) -> str:
    return next((form for form in (char.casefold(), char.lower()) if len(form) == 1), char)


def _basic(char: str) -> str:
    if not char.isalpha():
        return _small(char)
    letter, *marks = list(unicodedata.normalize("NFD", _small(char)))
    if not all(map(unicodedata.combining, marks)):
        return char  # a Hangul syllable, whose parts are letters
    # Strokes and hooks, as in ø and ł, do not decompose; only the name tells the basic letter.
    with suppress(KeyError, ValueError):
        letter = unicodedata.lookup(unicodedata.name(letter).partition(" WITH ")[0])
    return _small(letter) if len(letter) == 1 else _small(char)


_SMALL, _BASIC = _Table(_small), _Table(_basic)


def fold_case(text: str) -> str:
    return text.lower() if text.isascii() else text.translate(_SMALL)


def fold(text: str) -> str:
    """`text` in small letters without accents."""
    return text.lower() if text.isascii() else text.translate(_BASIC)
