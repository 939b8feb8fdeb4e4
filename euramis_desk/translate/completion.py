"""Finishing a term that the translator has begun to type."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import regex

from euramis_desk.phrases.term_finder import Occurrence
from euramis_desk.text.folding import fold
from euramis_desk.text.tags import plain

_CODE = regex.compile(r"(?<![\w/.-])(?=[\w/.-]*\d)\w[\w/.-]*\w")  # such as 2004/38/EC
_LEAST_TYPED = 2
_LEAST_SAVED = 2


class Completion(NamedTuple):
    typed: int  # the number of characters before the cursor that it replaces
    text: str


def candidates(source: str, terms: Iterable[Occurrence]) -> list[str]:
    """The translations of a segment's terms, and its reference numbers."""
    return list(
        dict.fromkeys(
            [*(text for term in terms for text in term.translations), *_CODE.findall(plain(source))]
        )
    )


def complete(before: str, after: str, offered: Sequence[str]) -> Completion | None:
    """The candidate of which most was typed `before` the cursor; of equals, one that is still unused."""
    if after[:1].isalnum():
        return None
    found = [
        Completion(size, text)
        for text in offered
        for size in range(_LEAST_TYPED, min(len(text) - _LEAST_SAVED, len(before)) + 1)
        if fold(before[-size:]) == fold(text[:size]) and not before[-size - 1 : -size].isalnum()
    ]
    best = min(found, key=lambda each: (-each.typed, fold(each.text) in fold(before + after)), default=None)
    if best and before[-best.typed].isupper():  # the sentence begins here
        return best._replace(text=best.text[0].upper() + best.text[1:])
    return best
