"""Reading a profile's XML file."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import regex
from lxml import etree

from euramis_desk.errors import InputError, cause_of
from euramis_desk.modernize.rules import Group, Overwrite, Pattern, Populate, Rule, RuleSet, Side
from euramis_desk.text import patterns
from euramis_desk.text.decoding import clean

VERSION = 1

_ATTRIBUTES = {
    "profile": {"version", "title", "old", "modern", "word-list", "nouns", "adjective-endings"},
    "set": {"name", "title", "precision", "paired", "capitals"},
    "respelling": set(),
    "splits": set(),
    "class": {"name"},
    "dictionary": {"file", "title", "replaces"},
    "group": {"if", "side"},
    "otherwise": set(),
    "overwrite": {"from", "to", "side", "if"},
    "populate": {"from", "to", "side", "if"},
}
_CHOICES = {
    "side": ("old", "modern", "both"),
    "nouns": ("capital", "small"),
    "capitals": ("keep", "drop"),
    "replaces": ("words", "spellings"),
}
_NEGATED_CLASS = regex.compile(r"(?<!\\)\[\^")
_HUGE_COUNT = regex.compile(r"\{\d*,?\d{3,}")
_Element = etree._Element


class Dictionary(NamedTuple):
    file: str
    title: str
    replaces: bool  # it gives other words, not other spellings


@dataclass
class RuleFile:
    settings: dict[str, str] = field(default_factory=dict)
    sets: list[RuleSet] = field(default_factory=list)
    respelling: list[Rule] = field(default_factory=list)
    splits: list[Rule] = field(default_factory=list)
    classes: dict[str, list[str]] = field(default_factory=dict)
    dictionaries: list[Dictionary] = field(default_factory=list)


def read_rule_file(path: Path) -> RuleFile:
    return _Reader(path).profile(_root(path))


def read_title(path: Path) -> str:
    try:
        return _root(path).get("title", "")
    except InputError:
        return ""


def _root(path: Path) -> _Element:
    parser = etree.XMLParser(remove_comments=True, remove_pis=True, resolve_entities=False)
    try:
        return etree.fromstring(path.read_bytes(), parser)
    except OSError as error:
        raise InputError(path, f"cannot be read: {cause_of(error)}") from error
    except etree.XMLSyntaxError as error:
        raise InputError(path, f"is not well-formed XML: {error.msg}", error.lineno) from error


class _Reader:
    def __init__(self, path: Path) -> None:
        self.path = path

    def profile(self, root: _Element) -> RuleFile:
        if not regex.fullmatch("[0-9]{1,9}", version := root.get("version", "1")):
            raise self.fault(root, f"version is '{version}', but must be a whole number")
        if int(version) > VERSION:
            raise InputError(self.path, "was written for a newer version of Euramis Desk; update the program")
        self.check(root, ["profile"])
        found = RuleFile(dict(root.attrib))
        for element in root:
            self.check(element, ["set", "respelling", "splits", "class", "dictionary"])
            if element.tag == "set":
                found.sets.append(self.rule_set(element))
            elif element.tag == "class":
                members = clean(element.text or "").split()
                found.classes.setdefault(self.need(element, "name"), []).extend(members)
            elif element.tag == "dictionary":
                file, title = self.need(element, "file"), self.need(element, "title")
                found.dictionaries.append(Dictionary(file, title, element.get("replaces") == "words"))
            else:
                (found.splits if element.tag == "splits" else found.respelling).extend(self.rules(element))
        return found

    def rule_set(self, element: _Element) -> RuleSet:
        name = self.need(element, "name")
        precision = self.share(element, "precision", 0.5)
        paired = self.share(element, "paired", precision)
        title = element.get("title", name)
        return RuleSet(name, title, precision, paired, element.get("capitals") == "keep", self.rules(element))

    def rules(self, elements: Iterable[_Element]) -> tuple[Rule, ...]:
        return tuple(map(self.rule, elements))

    def rule(self, element: _Element) -> Rule:
        self.check(element, ["overwrite", "populate", "group"])
        side = Side(element.get("side", Side.BOTH))
        condition = self.pattern(element, "if") if "if" in element.attrib else None
        label = f"if {element.get('if')}" if condition else ""
        if element.tag == "group":
            inside = self.rules(child for child in element if child.tag != "otherwise")
            outside = self.rules(rule for child in element.findall("otherwise") for rule in child)
            return Group(side, inside, condition, outside, label)
        atom = self.atom(element, side)
        return Group(side, (atom,), condition, label=label) if condition else atom

    def atom(self, element: _Element, side: Side) -> Rule:
        pattern, written = self.pattern(element, "from"), self.need(element, "to")
        if any(int(number) > pattern.compiled.groups for number in regex.findall(r"\$([0-9])", written)):
            raise self.fault(element, f"'{written}' names a bracket that '{element.get('from')}' lacks")
        replacement = regex.sub(r"\$([0-9])", r"\\g<\1>", written.replace("\\", "\\\\"))
        kind = Overwrite if element.tag == "overwrite" else Populate
        return kind(side, pattern, replacement, f"{element.get('from')} → {written or '∅'}")

    def pattern(self, element: _Element, name: str) -> Pattern:
        source = self.need(element, name)
        if _HUGE_COUNT.search(source):
            raise self.fault(element, f"'{source}' repeats more often than a word has letters")
        try:
            # Words are matched many at a time, so "any other letter" must not match the line end.
            compiled = patterns.compiled(_NEGATED_CLASS.sub(r"[^\\n", source), regex.MULTILINE)
        except ValueError as error:
            raise self.fault(element, f"'{source}' is not a regular expression: {error}") from error
        return Pattern(compiled, self.path, element.sourceline)

    def share(self, element: _Element, name: str, default: float) -> float:
        text = element.get(name, str(default))
        if not regex.fullmatch(r"0?\.[0-9]+|[01](\.0*)?", text):
            raise self.fault(element, f"{name} is '{text}', but must be a number from 0 to 1")
        return float(text)

    def need(self, element: _Element, name: str) -> str:
        if (value := element.get(name)) is None:
            raise self.fault(element, f"<{element.tag!s}> needs the attribute '{name}'")
        return clean(value)

    def check(self, element: _Element, allowed: list[str]) -> None:
        tag = str(element.tag)
        if tag not in allowed:
            raise self.fault(element, f"<{tag}> cannot stand here; expected {' or '.join(allowed)}")
        if unknown := set(element.attrib) - _ATTRIBUTES[tag]:
            raise self.fault(element, f"<{tag}> has no attribute '{min(unknown)}'")
        for name, (*some, last) in _CHOICES.items():
            if (value := element.get(name, last)) not in (*some, last):
                raise self.fault(element, f"{name} is '{value}', but must be {', '.join(some)} or {last}")

    def fault(self, element: _Element, cause: str) -> InputError:
        return InputError(self.path, cause, element.sourceline)
