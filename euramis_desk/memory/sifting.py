"""SQL that sifts and groups the stored units, many times faster than reading each of them would."""

import json
import re
from collections.abc import Collection
from functools import cache
from itertools import pairwise

from euramis_desk.formats.units import Unit, Variant

_OUTLINES = """
SELECT json_remove(json_extract(body, '$[1]'){paths}), (
    SELECT json_group_object(key, json_remove(json_extract(value, '$[1]'){paths}))
    FROM json_each(body, '$[2]')
), count(*) FROM units WHERE id > ? AND id <= ? GROUP BY 1, 2 ORDER BY min(units.id)
"""

_MOST_PATHS = 100  # a function of SQLite's takes few more arguments
_MOST_WORDS, _MOST_LETTERS = 8, 40
_CASED_CODES = 0x20000  # no later character has a case
_UNFIT = re.compile(r'[\x00-\x1f"\\/*?\[\ud800-\udfff]')  # JSON may escape these, or GLOB has a use for them
_ESCAPED = r"*\u*"  # what was written with psql may spell any letter so
_TURKISH = "iIıİ"


def outlines_without(keys: Collection[str]) -> str:
    """A query that takes two bounds of ids. A key that its paths cannot spell is left in."""
    paths = [f""", '$."{key}"'""" for key in keys if "'" not in key and not _UNFIT.search(key)]
    return _OUTLINES.format(paths="".join(paths[:_MOST_PATHS]))


def outline(shared: str, by_language: str, count: int) -> tuple[Unit, int]:
    """For a row of that query: a unit with no text, and how many are like it."""
    variants = {code: Variant("", own) for code, own in json.loads(by_language).items()}
    return Unit(variants, attributes=json.loads(shared)), count


def containing_any(words: Collection[str]) -> tuple[str, list[str]]:
    """A condition, with its values, that every unit meets which has one of `words` in any case."""
    parts = [max(_UNFIT.split(word), key=len)[:_MOST_LETTERS] for word in words]
    if not (0 < len(parts) <= _MOST_WORDS and all(parts)):
        return "1", []
    # SQLite finds a plain first letter much sooner than one of a set.
    patterns = [f"*{first}{_any_case(part[1:])}*" for part in parts for first in _cases(part[0])]
    return "(" + " OR ".join(["body GLOB ?"] * (len(patterns) + 1)) + ")", [*patterns, _ESCAPED]


def surest_part(value: str) -> str:
    """What every text has that folds to the same as `value`: `ss` may be one letter there."""
    folded = value.casefold()
    joined = {"".join(pair) for key in _by_folding() for pair in pairwise(key)}
    doubtful = {at + step for at in range(len(folded)) if folded[at : at + 2] in joined for step in (0, 1)}
    return max("".join("\0" if at in doubtful else one for at, one in enumerate(folded)).split("\0"), key=len)


def _any_case(text: str) -> str:
    return "".join(f"[{cases}]" if len(cases := _cases(letter)) > 1 else letter for letter in text)


def _cases(letter: str) -> str:
    return _TURKISH if letter in _TURKISH else _by_folding().get(letter.casefold(), letter)


@cache
def _by_folding() -> dict[str, str]:
    """The letters that differ in case only, such as `s`, `S` and `ſ`."""
    letters: dict[str, str] = {}
    for letter in map(chr, range(_CASED_CODES)):
        if (folded := letter.casefold()) != letter:
            letters[folded] = letters.get(folded, folded if len(folded) == 1 else "") + letter
    return letters
