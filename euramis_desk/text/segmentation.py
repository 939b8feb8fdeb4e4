"""Cutting a paragraph into sentences, by the rules and abbreviation lists in rules/segmentation."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

from euramis_desk import folders
from euramis_desk.errors import InputError
from euramis_desk.text import abbreviations, languages, srx
from euramis_desk.text.abbreviations import Abbreviations
from euramis_desk.text.break_rule import BreakRule
from euramis_desk.text.decoding import opened
from euramis_desk.text.rules import read_toml
from euramis_desk.text.tags import Kind, Tag, pieces, plain

_SPACE = re.compile(r"\s*")


class Segmenter:
    """One language's rules, as they are on disk now. Make one and use it for a whole document."""

    def __init__(self, language: str, own_abbreviations: Sequence[str] | None = None) -> None:
        """`own_abbreviations` stand in for the user's saved list, to preview a change."""
        own = abbreviations.own(language) if own_abbreviations is None else own_abbreviations
        self._abbreviations = Abbreviations([*abbreviations.shipped(language), *own])
        self._rules = [rule for path in _rule_files(language) for rule in _read_rules(path, language)]

    def split(self, text: str) -> list[str]:
        """The sentences of one paragraph of tagged text. Only white space is lost."""
        words = plain(text)
        cuts = [end for end in self._candidates(words) if self._breaks_at(words, end)]
        if words != text:
            cuts = list(_among_tags(text, cuts))
        parts = (text[start:end].strip() for start, end in pairwise((0, *cuts, None)))
        return [part for part in parts if part]

    def _candidates(self, text: str) -> list[int]:
        ends = {_text_end(text, at) for rule in self._rules if rule.breaks for at in rule.places(text)}
        return sorted(ends - {0, len(text.rstrip())})

    def _breaks_at(self, text: str, end: int) -> bool:
        """The first rule that fits decides. Rules differ on which side of the space a break lies."""
        start = _text_start(text, end)
        if self._abbreviations.hold(text, end, start):
            return False
        fitting = (rule for rule in self._rules if rule.fits(text, end) or rule.fits(text, start))
        return next((rule.breaks for rule in fitting), True)


def _text_end(text: str, at: int) -> int:
    while at and text[at - 1].isspace():
        at -= 1
    return at


def _text_start(text: str, at: int) -> int:
    space = _SPACE.match(text, at)
    return space.end() if space else at


def _among_tags(text: str, cuts: Sequence[int]) -> Iterator[int]:
    """Offsets in the plain text as offsets in `text`. Tags that end a sentence stay with it."""
    waiting = list(reversed(cuts))
    seen = position = 0
    cut: int | None = None  # moves right until the next sentence begins
    for piece in pieces(text):
        if isinstance(piece, Tag):
            if cut is not None and (
                piece.kind is Kind.CLOSE or (piece.kind is Kind.EMPTY and cut == position)
            ):
                cut = position + len(str(piece))
        else:
            if cut is not None and not piece.isspace():
                yield cut
                cut = None
            while waiting and waiting[-1] <= seen + len(piece):
                inside = waiting.pop() - seen
                if piece[inside:].strip():
                    yield position + inside
                else:
                    cut = position + inside
            seen += len(piece)
        position += len(str(piece))


def _rule_files(language: str) -> list[Path]:
    """In order of precedence: the user's before the shipped, and a language's before the default."""
    names = (srx.IMPORTED, f"segmentation/{languages.base(language)}.toml", "segmentation/default.toml")
    found = [path for name in names for path in folders.rule_files(name)]
    return sorted(found, key=lambda path: not path.is_relative_to(folders.user_rules_folder()))


def _read_rules(path: Path, language: str) -> list[BreakRule]:
    with opened(path) as file:
        return _parse_rules(path, file.read(), language)


@lru_cache(maxsize=64)
def _parse_rules(path: Path, content: bytes, language: str) -> list[BreakRule]:
    """`content` only keeps the cache fresh."""
    if path.suffix == ".srx":
        return srx.rules_for(path, language)
    try:
        return [_rule(path, entry) for entry in read_toml(path).get("rule", [])]
    except (TypeError, ValueError) as error:
        raise InputError(path, str(error)) from error


def _rule(path: Path, entry: object) -> BreakRule:
    if not isinstance(entry, dict) or not isinstance(entry.get("break"), bool):
        raise TypeError("each [[rule]] needs `break = true` or `break = false`")
    if set(entry) - {"break", "before", "after"}:
        raise ValueError("a [[rule]] may hold only `break`, `before` and `after`")
    return BreakRule(entry["break"], entry.get("before", ""), entry.get("after", ""), path)
