"""Whether a table without a header holds its languages the other way round."""

import re
import tomllib
from collections.abc import Sequence
from contextlib import suppress

from euramis_desk.folders import rule_files
from euramis_desk.text.decoding import read_unicode
from euramis_desk.text.languages import base

_LEAST_WORDS = 3
_ODDS = 4


def are_swapped(languages: Sequence[str], texts: Sequence[str]) -> bool:
    """Judged by each language's small words, since a language identifier takes a second to load."""
    first, second = map(_small_words, languages)
    left, right = (re.findall(r"\w+", text.lower()) for text in texts)

    def evidence(for_first: list[str], for_second: list[str]) -> int:
        return sum(map((first - second).__contains__, for_first)) + sum(
            map((second - first).__contains__, for_second)
        )

    return evidence(right, left) >= _LEAST_WORDS + _ODDS * evidence(left, right)


def _small_words(language: str) -> set[str]:
    words: set[str] = set()
    for path in rule_files(f"terms/{base(language)}.toml"):
        with suppress(tomllib.TOMLDecodeError):  # term search, whose lists these are, reports it
            lists = tomllib.loads(read_unicode(path))
            words.update(re.findall(r"\w+", f"{lists.get('articles', '')} {lists.get('stop_words', '')}"))
    return words
