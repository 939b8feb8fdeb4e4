"""Segmentation rules from other tools, in SRX 1.0 or 2.0."""

import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import regex

from euramis_desk import folders, limits
from euramis_desk.errors import InputError
from euramis_desk.text import patterns
from euramis_desk.text.break_rule import BreakRule
from euramis_desk.text.decoding import opened
from euramis_desk.text.rules import save_own

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

IMPORTED = "segmentation/imported.srx"

# SRX has Java's patterns. These are the parts that `regex` spells otherwise.
_JAVA = regex.compile(r"\\Q(?P<quoted>.*?)(?:\\E|$)|\\x\{(?P<code>\p{AHex}{1,8})\}|\\.", regex.DOTALL)


def import_srx(path: Path) -> int:
    """Put the file's rules before the shipped ones, in place of any earlier import. Returns their number."""
    root = _parse(path)
    count = len(_rules(path, root.iterfind(".//{*}languagerule")))
    if not count or not _maps(path, root):
        raise InputError(path, "holds no SRX rules that are mapped to a language")
    save_own(IMPORTED, path.read_bytes())
    return count


def has_import() -> bool:
    return (folders.user_rules_folder() / IMPORTED).exists()


def remove_import() -> None:
    (folders.user_rules_folder() / IMPORTED).unlink(missing_ok=True)


def rules_for(path: Path, language: str) -> list[BreakRule]:
    root = _parse(path)
    # Patterns such as `DE-.*` and `de_.*` expect a region, which the user need not have given.
    codes = (language, language.replace("-", "_"), f"{language}-", f"{language}_")
    try:
        names = [
            name
            for pattern, name in _maps(path, root)
            if any(pattern.fullmatch(code, timeout=patterns.SECONDS) for code in codes)
        ]
    except TimeoutError as error:
        raise InputError(path, "has a language pattern that takes too long; simplify it") from error
    if root.find("{*}header[@cascade='yes']") is None:
        names = names[:1]
    groups = {group.get("languagerulename"): group for group in root.iterfind(".//{*}languagerule")}
    return _rules(path, (groups[name] for name in names if name in groups))


def _parse(path: Path) -> "Element":
    from lxml import etree

    limits.checked_size(path, limits.TEXT_BYTES)
    try:
        with opened(path) as file:
            return etree.fromstring(file.read(), etree.XMLParser(resolve_entities=False))
    except etree.XMLSyntaxError as error:
        raise InputError(path, f"is not an SRX file: {error.msg}", error.lineno) from error


def _maps(path: Path, root: "Element") -> list[tuple["regex.Pattern[str]", str]]:
    maps = []
    for entry in root.iterfind(".//{*}languagemap"):
        try:
            pattern = patterns.compiled(entry.get("languagepattern", ""), regex.IGNORECASE)
        except ValueError as error:
            raise InputError(path, f"faulty language pattern: {error}", entry.sourceline) from error
        maps.append((pattern, entry.get("languagerulename", "")))
    return maps


def _rules(path: Path, groups: Iterable["Element"]) -> list[BreakRule]:
    rules = []
    for rule in (rule for group in groups for rule in group.iterfind("{*}rule")):
        sides = (rule.findtext(f"{{*}}{side}", "") for side in ("beforebreak", "afterbreak"))
        before, after = (_JAVA.sub(_respell, unicodedata.normalize("NFC", side)) for side in sides)
        if before or after:  # editors of SRX leave blank rules behind
            rules.append(BreakRule(rule.get("break") != "no", before, after, path, rule.sourceline))
    return rules


def _respell(match: "regex.Match[str]") -> str:
    if match["quoted"] is not None:
        return regex.escape(match["quoted"])
    return f"\\U{int(match['code'], 16):08x}" if match["code"] else match[0]
