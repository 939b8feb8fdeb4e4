"""Segmentation rules from other tools, in SRX 1.0 or 2.0."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import regex

from euramis_desk import folders
from euramis_desk.errors import InputError, cause_of
from euramis_desk.text.abbreviations import write_rule_file
from euramis_desk.text.break_rule import BreakRule

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

IMPORTED = "segmentation/imported.srx"

# SRX has Java's patterns. These are the parts that `regex` spells otherwise.
_JAVA = regex.compile(r"\\Q(?P<quoted>.*?)(?:\\E|$)|\\x\{(?P<code>\p{AHex}+)\}|\\.", regex.DOTALL)


def import_srx(path: Path) -> int:
    """Put the file's rules before the shipped ones, in place of any earlier import. Returns their number."""
    root = _parse(path)
    count = len(_rules(path, root.iterfind(".//{*}languagerule")))
    if not count or not _maps(path, root):
        raise InputError(path, "holds no SRX rules that are mapped to a language")
    write_rule_file(IMPORTED, path.read_bytes())
    return count


def has_import() -> bool:
    return (folders.user_rules_folder() / IMPORTED).exists()


def remove_import() -> None:
    (folders.user_rules_folder() / IMPORTED).unlink(missing_ok=True)


def rules_for(path: Path, language: str) -> list[BreakRule]:
    root = _parse(path)
    # Patterns such as `DE-.*` and `de_.*` expect a region, which the user need not have given.
    codes = (language, language.replace("-", "_"), f"{language}-", f"{language}_")
    names = [name for pattern, name in _maps(path, root) if any(map(pattern.fullmatch, codes))]
    if root.find("{*}header[@cascade='yes']") is None:
        names = names[:1]
    groups = {group.get("languagerulename"): group for group in root.iterfind(".//{*}languagerule")}
    return _rules(path, (groups[name] for name in names if name in groups))


def _parse(path: Path) -> "Element":
    from lxml import etree

    try:
        return etree.fromstring(path.read_bytes(), etree.XMLParser(resolve_entities=False))
    except OSError as error:
        raise InputError(path, f"cannot be read: {cause_of(error)}") from error
    except etree.XMLSyntaxError as error:
        raise InputError(path, f"is not an SRX file: {error.msg}", error.lineno) from error


def _maps(path: Path, root: "Element") -> list[tuple["regex.Pattern[str]", str]]:
    maps = []
    for entry in root.iterfind(".//{*}languagemap"):
        try:
            pattern = regex.compile(entry.get("languagepattern", ""), regex.IGNORECASE)
        except regex.error as error:
            raise InputError(path, f"faulty language pattern: {error}", entry.sourceline) from error
        maps.append((pattern, entry.get("languagerulename", "")))
    return maps


def _rules(path: Path, groups: Iterable["Element"]) -> list[BreakRule]:
    rules = []
    for rule in (rule for group in groups for rule in group.iterfind("{*}rule")):
        sides = (rule.findtext(f"{{*}}{side}", "") for side in ("beforebreak", "afterbreak"))
        try:
            rules.append(BreakRule(rule.get("break") != "no", *(_JAVA.sub(_respell, side) for side in sides)))
        except ValueError as error:
            raise InputError(path, str(error), rule.sourceline) from error
    return rules


def _respell(match: "regex.Match[str]") -> str:
    if match["quoted"] is not None:
        return regex.escape(match["quoted"])
    return f"\\U{int(match['code'], 16):08x}" if match["code"] else match[0]
