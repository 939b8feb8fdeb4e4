"""Replacement classes: the numbers, months and the like in a text of one language."""

import re
import zlib
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import regex

from euramis_desk.errors import DeskError, InputError
from euramis_desk.folders import rule_files
from euramis_desk.memory.notation import NUMBER, Notation
from euramis_desk.text.decoding import read_unicode
from euramis_desk.text.languages import base, normalize
from euramis_desk.text.patterns import SECONDS, compiled
from euramis_desk.text.rules import read_toml

NUMBERS = "number"
IN_DATES = "in dates"

Closed = dict[str, dict[str, list[str]]]  # class, then grammatical form, then the members in order


class Element(NamedTuple):
    start: int
    end: int
    text: str
    kind: str  # the name of its class


class Classes:
    def __init__(self, closed: Closed, patterns: dict[str, str], notation: Notation) -> None:
        self.notation = notation
        self._closed = closed
        self._open = {kind: regex.compile(pattern) for kind, pattern in patterns.items()}
        self._kinds: dict[str, str] = {}
        self._readings: dict[str, list[tuple[str, int]]] = defaultdict(list)
        for kind, forms in closed.items():
            for form, members in forms.items():
                for place, member in enumerate(members):
                    for spelling in filter(None, dict.fromkeys(_spellings(member))):
                        if self._kinds.setdefault(spelling, kind) == kind:
                            self._readings[spelling].append((form, place))
        self._pattern = re.compile("|".join((NUMBER, *_by_initial(list(self._kinds)))))
        self.fingerprint = zlib.crc32(repr((self._kinds, patterns)).encode())

    def elements(self, text: str) -> list[Element]:
        """The elements of `text` in order. Of two that overlap, the earlier and then the longer counts."""
        found = [
            Element(*one.span(), one[0], self._kinds.get(one[0], NUMBERS))
            for one in self._pattern.finditer(text)
        ]
        others = [element for kind in self._open for element in self._matches(kind, text)]
        if not others:
            return found
        kept: list[Element] = []
        for element in sorted(found + others, key=lambda one: (one.start, -one.end)):
            if not kept or element.start >= kept[-1].end:
                kept.append(element)
        return kept

    def is_closed(self, kind: str) -> bool:
        return kind in self._closed

    def place(self, element: Element) -> int | None:
        """Which member of its closed class `element` is, unless that is ambiguous."""
        places = {place for _, place in self._readings.get(element.text, ())}
        return places.pop() if len(places) == 1 else None

    def forms(self, element: Element) -> set[str]:
        return {form for form, _ in self._readings.get(element.text, ())}

    def inflected(self, place: int, like: Element, in_date: bool) -> str | None:
        """The member at `place`, in the form and case of `like`. None where that form is ambiguous."""
        readings = self._readings[like.text]
        if in_date:
            readings = [reading for reading in readings if reading[0] == IN_DATES] or readings
        words = set()
        for form, old_place in readings:
            members = self._closed[like.kind][form]
            case = _spellings(members[old_place]).index(like.text)
            words.add(_spellings(members[place])[case] if place < len(members) else "")
        return (words.pop() or None) if len(words) == 1 else None

    def _matches(self, kind: str, text: str) -> list[Element]:
        pattern = self._open[kind]
        try:
            found = pattern.finditer(text, timeout=SECONDS)
            return [Element(*one.span(), one[0], kind) for one in found if one[0]]
        except TimeoutError as error:
            raise DeskError(f"the pattern of the replacement class '{kind}' takes too long") from error


def _spellings(word: str) -> list[str]:
    cases = (word, word[:1].upper() + word[1:], word.upper())
    return [*cases, *(case.replace("’", "'") for case in cases)]


def _by_initial(words: list[str]) -> Iterator[str]:
    """Patterns for whole words. Each begins with a literal, which lets the search skip ahead."""
    endings = defaultdict(list)
    for word in sorted(words, key=len, reverse=True):
        endings[word[0]].append(re.escape(word[1:]))
    for initial, rest in endings.items():
        yield rf"{re.escape(initial)}(?<!\w.)(?:{'|'.join(rest)})(?!\w)"


def classes_for(language: str) -> Classes:
    """The classes from Unicode's locale data, the shipped rules and the user's, as the files now stand."""
    names = dict.fromkeys(("open", base(language), normalize(language)))
    paths = (path for name in names for path in rule_files(f"replacements/{name}.toml"))
    return _load(normalize(language), tuple((path, read_unicode(path)) for path in paths))


@lru_cache(maxsize=64)
def _load(language: str, files: tuple[tuple[Path, str], ...]) -> Classes:
    """The files come with their texts, so that one that was edited is read again."""
    closed, notation = _from_locale(language)
    patterns: dict[str, str] = {}
    for path, _ in files:
        for kind, rule in read_toml(path).items():
            if isinstance(rule, str):
                patterns[kind] = _checked_pattern(path, kind, rule)
            else:
                closed.setdefault(kind, {}).update(_checked_forms(path, kind, rule))
            if cause := _clash(kind, closed, patterns):
                raise InputError(path, f"'{kind}' {cause}")
    return Classes(closed, patterns, notation)


def _clash(kind: str, closed: Closed, patterns: dict[str, str]) -> str:
    if kind == NUMBERS:
        return "is built in; choose another name"
    if kind in closed and kind in patterns:
        return "is both a pattern and a list of words"
    if len({len(members) for members in closed.get(kind, {}).values()}) > 1:
        return "has forms that differ in their number of members"
    return ""


def _checked_pattern(path: Path, kind: str, pattern: str) -> str:
    try:
        compiled(pattern)
    except ValueError as error:
        raise InputError(path, f"the pattern of '{kind}' is wrong: {error}") from error
    return pattern


def _checked_forms(path: Path, kind: str, forms: Any) -> dict[str, list[str]]:
    if not isinstance(forms, dict) or not all(isinstance(words, str) for words in forms.values()):
        raise InputError(path, f"'{kind}' must be a pattern, or a table of lines like: form = \"one, two\"")
    return {form: [word.strip() for word in words.split(",")] for form, words in forms.items()}


def _from_locale(language: str) -> tuple[Closed, Notation]:
    from babel import Locale, localedata, numbers

    name = next(filter(localedata.exists, (language.replace("-", "_"), base(language))), None)
    if name is None or base(language) == "und":
        return {}, Notation()
    locale = Locale.parse(name)
    closed: Closed = {}
    for kind, names in (("month", locale.months), ("weekday", locale.days)):
        for form, context in ((IN_DATES, "format"), ("alone", "stand-alone")):
            words = [word for _, word in sorted(names[context]["wide"].items())]
            if not any(char.isdigit() for word in words for char in word):
                closed.setdefault(kind, {})[form] = words
    return closed, Notation(numbers.get_decimal_symbol(locale), numbers.get_group_symbol(locale))
