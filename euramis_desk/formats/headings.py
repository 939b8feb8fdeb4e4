"""What a table's column headings say."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from babel import Locale, UnknownLocaleError
from babel.core import get_global

from euramis_desk.formats.attributes import Names, bare
from euramis_desk.text.languages import UNDETERMINED, base, is_code, normalize

_LONGEST = 50


class Heading(NamedTuple):
    language: str = ""
    role: str = ""  # "source" or "target"
    is_guess: bool = False  # an everyday word, such as Term, which a first unit might hold as well

    @property
    def is_text(self) -> bool:
        return bool(self.language or self.role)

    def is_like(self, other: "Heading") -> bool:
        """Whether the two have a role or a language in common, as a word and its translation would."""
        return self.role == other.role != "" or self.language == other.language != ""


class Headings:
    def __init__(self, names: Names, expected: Sequence[str]) -> None:
        self._names = names
        self._expected = {UNDETERMINED, *map(base, expected)}

    def of(self, cells: Sequence[str]) -> list[Heading] | None:
        """The headings, if the row is a header. `German, Deutsch` is a translation, and so is none."""
        if sum(0 < len(cell) <= _LONGEST for cell in cells) < 2:
            return None
        headings = [self.heading(cell.strip()) for cell in cells]
        for at, cell in enumerate(cells):
            if not (_are_enough(headings) or headings[at].is_text or len(cell) > _LONGEST):
                guess = self._loose_heading(cell.strip())
                if not any(heading.is_like(guess) for heading in headings):
                    headings[at] = guess
        return headings if _are_enough(headings) else None

    def heading(self, text: str) -> Heading:
        if len(text) > _LONGEST:
            return Heading()
        if role := self._names.headings.get(bare(text)):
            return Heading(role=role)
        if language := self._language(text):
            return Heading(language)
        return self._with_language(text, self._names.headings)

    def _loose_heading(self, text: str) -> Heading:
        """`Term (en)` and `Term (de)` may stand side by side, so with a language it has no role."""
        if role := self._names.loose_headings.get(bare(text)):
            return Heading(role=role, is_guess=True)
        language = self._with_language(text, self._names.loose_headings).language
        return Heading(language, is_guess=bool(language))

    def _with_language(self, text: str, roles: Mapping[str, str]) -> Heading:
        """Such as `Source (en-US)` or `German translation`."""
        for gap in re.finditer(r"[\s_:(\[]+", text):
            halves = text[: gap.start()], text[gap.end() :].rstrip(")]")
            for label, name in (halves, halves[::-1]):
                role = roles.get(bare(label), "")
                if role and (language := self._language(name)):
                    return Heading(language, role)
        return Heading()

    def _language(self, text: str) -> str:
        english = Locale("en")
        if is_code(text):
            code = normalize(text)
            if base(code) in self._expected or base(code) in english.languages:
                return code
            if len(text) == 3 and len(short := get_global("language_aliases").get(code, "")) == 2:
                return str(short)
        name, _, detail = (part.strip(" )") for part in text.partition("("))
        if not name or not name.replace(" ", "").isalpha() or name.count(" ") > 2:
            return ""
        named = (_language_names(locale).get(name.casefold()) for locale in self._names.heading_languages)
        language = next(filter(None, named), "")
        if language and is_code(detail) and base(detail) == language != detail.lower():
            return normalize(detail)
        regions = (code for code, region in english.territories.items() if detail in (code, region))
        return normalize(f"{language}-{next(regions, '')}") if language else ""


def _are_enough(headings: Sequence[Heading]) -> bool:
    return len({heading for heading in headings if heading.is_text}) > 1


@cache
def _language_names(locale: str) -> dict[str, str]:
    try:
        languages = Locale.parse(locale).languages
    except (UnknownLocaleError, ValueError):
        return {}
    # Rare languages' names, such as Even and Male, are too often ordinary words.
    common = {code: name for code, name in languages.items() if len(base(code)) == 2 or " " in name}
    return {name.casefold(): code for code, name in common.items()}
