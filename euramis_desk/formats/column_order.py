"""Whether a table without a header holds its languages the other way round."""

import re
from collections.abc import Sequence
from contextlib import suppress

from euramis_desk.errors import InputError
from euramis_desk.folders import rule_files
from euramis_desk.text.languages import base
from euramis_desk.text.rules import read_toml

_LEAST_WORDS = 3
_ODDS = 4


def are_swapped(languages: Sequence[str], texts: Sequence[str]) -> bool:
    """Judged by each language's small words, since a language identifier takes a second to load."""
    first, second = map(_small_words, languages)
    first, second = first - second, second - first
    left, right = (re.findall(r"\w+", text.lower()) for text in texts)

    def evidence(for_first: list[str], for_second: list[str]) -> int:
        return sum(word in first for word in for_first) + sum(word in second for word in for_second)

    return evidence(right, left) >= _LEAST_WORDS + _ODDS * evidence(left, right)


def _small_words(language: str) -> set[str]:
    words: set[str] = set()
    for path in rule_files(f"terms/{base(language)}.toml"):
        with suppress(InputError):  # term search, whose lists these are, reports it
            lists = read_toml(path)
            words.update(re.findall(r"\w+", f"{lists.get('articles', '')} {lists.get('stop_words', '')}"))
    return words
