"""Plain lists of the abbreviations after which no sentence ends.

`Dr.` never ends a sentence, `No. 1` does not before any number, and `-Dr.` takes back an earlier entry.
"""

import re
from collections.abc import Iterable
from pathlib import Path

from euramis_desk import folders
from euramis_desk.text import languages, rules

_ENTRY = re.compile(r"(?P<dropped>-?)\s*(?P<words>.*?)\.?(?P<number>\s+\d+)?")
_NUMBER = re.compile(r"[(\[§]?\s?(?:\d|[IVXLC]{2,}\b|[A-Z][- ]?\d|[IVX][.,;)])")
_WORD_START = re.compile(r"(?<!\w)\w")
_LONGEST = 24


class Abbreviations:
    def __init__(self, entries: Iterable[str]) -> None:
        self._needs_number: dict[str, bool] = {}
        for entry in filter(None, (_ENTRY.fullmatch(" ".join(line.split())) for line in entries)):
            # A stop inside `op. cit.` ends no sentence either; `_WORD_START` finds the last word alone.
            for word in f"{entry['words']}.".replace(". ", ".\n").splitlines():
                for form in (word, word[0].upper() + word[1:], word.upper()):
                    if entry["dropped"]:
                        self._needs_number.pop(form, None)
                    elif entry["number"]:
                        self._needs_number.setdefault(form, True)
                    else:
                        self._needs_number[form] = False

    def hold(self, text: str, end: int, following: int) -> bool:
        """Whether an abbreviation stops at `end`, and ties to the text from `following`."""
        for start in _WORD_START.finditer(text, max(0, end - _LONGEST), end):
            needs_number = self._needs_number.get(text[start.start() : end])
            if needs_number is not None and (not needs_number or _NUMBER.match(text, following)):
                return True
        return False


def shipped(language: str) -> list[str]:
    paths = (path for path in folders.rule_files(_name(language)) if path != _own(language))
    return [line for path in paths for line in rules.read_list(path)]


def own(language: str) -> list[str]:
    return rules.read_list(_own(language)) if _own(language).exists() else []


def save_own(language: str, entries: Iterable[str]) -> None:
    rules.save_own(
        _name(language), "".join(f"{entry.strip()}\n" for entry in entries if entry.strip()).encode()
    )


def _name(language: str) -> str:
    return f"segmentation/{languages.base(language)}.txt"


def _own(language: str) -> Path:
    return folders.user_rules_folder() / _name(language)
