"""Joining the lines of a paragraph, and the words that their ends have broken."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import regex

from euramis_desk.errors import InputError
from euramis_desk.folders import rule_files
from euramis_desk.text.languages import base, detect
from euramis_desk.text.rules import read_toml

UNSPACED = regex.compile(r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\u3000-\u303f\uff00-\uffef]")

_WORD = re.compile(r"\w+(?:-\w+)*")
_BROKEN = re.compile(r"(\w+)[-\u2010]$")


class LineJoiner:
    """Whether a hyphen stays is judged by the document's own words, then by a word list."""

    def __init__(self, text: str, languages: Sequence[str]) -> None:
        self._text, self._languages = text, languages

    def joined(self, lines: Sequence[str]) -> str:
        return "".join(self._ended(*pair) for pair in pairwise(lines)) + lines[-1]

    def _ended(self, line: str, following: str) -> str:
        if line.endswith(("\xad", "¬")):
            return line[:-1]
        broken, rest = _BROKEN.search(line[-60:]), re.match(r"\w+", following)
        if broken and rest:
            return line[:-1] + self._between(broken[1], rest[0])
        return line if UNSPACED.match(line[-1]) and UNSPACED.match(following[0]) else line + " "

    def _between(self, head: str, tail: str) -> str:
        if not (head + tail).isalpha() or tail[0].isupper() != (head.isupper() and len(head) > 1):
            return "- " if tail in self._rules["conjunctions"] else "-"
        in_capitals = head.isupper()  # more often two abbreviations than one word
        head, tail = head.casefold(), tail.casefold()
        solid, hyphenated = self._words[head + tail], self._words[f"{head}-{tail}"]
        if solid or hyphenated:
            return "-" if hyphenated > solid else ""
        if head + tail in self._common_words:
            return ""
        if tail in self._rules["conjunctions"] and (len(tail) > 2 or not self._common_words):
            return "- "
        if in_capitals:
            return "-"
        both_words = len(tail) > 2 and head in self._common_words and tail in self._common_words
        return "-" if both_words and self._language not in self._rules["solid_compounds"] else ""

    @cached_property
    def _words(self) -> Counter[str]:
        # Line by line, since one search through a book would halt all other threads.
        return Counter(word for line in self._text.splitlines() for word in _WORD.findall(line.casefold()))

    @cached_property
    def _language(self) -> str:
        return base(self._languages[0]) if self._languages else detect(self._text)

    @cached_property
    def _common_words(self) -> dict[str, float]:
        import wordfreq

        known = self._language in wordfreq.available_languages("small")
        return wordfreq.get_frequency_dict(self._language, "small") if known else {}

    @cached_property
    def _rules(self) -> dict[str, list[str]]:
        rules: dict[str, list[str]] = {"solid_compounds": [], "conjunctions": []}
        for path in rule_files("formats/hyphens.toml"):
            try:
                for key, entries in read_toml(path).items():
                    rules[key] += entries
            except (KeyError, TypeError) as error:
                raise InputError(
                    path, f"should hold only the lists {' and '.join(rules)}: {error}"
                ) from error
        return rules
