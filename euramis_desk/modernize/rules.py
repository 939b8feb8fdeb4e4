"""Rewrite rules, which bring an old and a modern spelling of one word to a common form.

Rules work on many words at once, one to a line, so that a whole word list passes in seconds.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import Self

import numpy as np
import regex
from numpy.typing import NDArray

from euramis_desk.errors import InputError

LONGEST_FORM = 80
MOST_FORMS = 200  # of one word
MOST_BRANCHES = 2  # populating rules on the way to one form
_SECONDS = 2.0  # for one rule, and as much again for every 100,000 forms

Indices = NDArray[np.intp]


class Side(StrEnum):
    OLD = "old"
    MODERN = "modern"
    BOTH = "both"


@dataclass(frozen=True)
class Forms:
    """What has become of some words."""

    texts: list[str]
    owners: Indices  # the number of the word that each form comes from
    rewrites: Indices  # how many rules led to it
    branches: Indices  # how many of those were populating

    @classmethod
    def of(cls, words: Sequence[str]) -> Self:
        texts = [word.replace("\n", " ")[:LONGEST_FORM] for word in words]
        return cls(texts, np.arange(len(texts)), *np.zeros((2, len(texts)), np.intp))

    @cached_property
    def lines(self) -> str:
        return "\n".join(self.texts)

    def take(self, chosen: Indices) -> "Forms":
        texts = [self.texts[number] for number in chosen.tolist()]
        return Forms(texts, self.owners[chosen], self.rewrites[chosen], self.branches[chosen])

    def __add__(self, other: "Forms") -> "Forms":
        return Forms(
            self.texts + other.texts,
            np.concatenate((self.owners, other.owners)),
            np.concatenate((self.rewrites, other.rewrites)),
            np.concatenate((self.branches, other.branches)),
        )

    def plainest(self) -> list[str]:
        """Each word's form that no populating rule has touched, in the words' order."""
        trunk = np.flatnonzero(self.branches == 0)
        return self.take(trunk[np.argsort(self.owners[trunk])]).texts


@dataclass(frozen=True)
class Pattern:
    """A regular expression that cannot hang, and knows where it was written."""

    compiled: regex.Pattern[str]
    path: Path
    line: int | None

    def rewrite(self, forms: Forms, replacement: str) -> list[str]:
        """The forms with every match replaced."""
        try:
            seconds = _SECONDS * (1 + len(forms.texts) / 100_000)
            lines = self.compiled.sub(replacement, forms.lines, timeout=seconds)
        except TimeoutError as error:
            raise self._too_slow() from error
        if lines == forms.lines:
            return forms.texts
        texts = lines.split("\n")
        if len(texts) != len(forms.texts):
            raise InputError(self.path, "this rule reaches beyond the end of a word", self.line)
        if max(map(len, texts)) > LONGEST_FORM:
            return [text[:LONGEST_FORM] for text in texts]
        return texts

    def matches(self, text: str) -> list[regex.Match[str]]:
        try:
            return list(self.compiled.finditer(text, timeout=_SECONDS))
        except TimeoutError as error:
            raise self._too_slow() from error

    def _too_slow(self) -> InputError:
        return InputError(self.path, "this rule takes too long; simplify it", self.line)

    def found_in(self, forms: Forms) -> NDArray[np.bool_]:
        return _differ(forms.texts, self.rewrite(forms, "\0"))


def _differ(before: list[str], after: list[str]) -> NDArray[np.bool_]:
    if before is after:
        return np.zeros(len(before), np.bool_)
    return np.fromiter(map(str.__ne__, before, after), np.bool_, len(before))


@dataclass(frozen=True)
class Overwrite:
    """Changes a form wherever it matches."""

    side: Side
    pattern: Pattern
    replacement: str
    label: str

    def apply(self, forms: Forms, side: Side, most_branches: int) -> Forms:
        texts = self.pattern.rewrite(forms, self.replacement)
        if texts is forms.texts:
            return forms
        return replace(forms, texts=texts, rewrites=forms.rewrites + _differ(forms.texts, texts))


@dataclass(frozen=True)
class Populate:
    """Keeps a form, and adds a changed one for each place where it matches."""

    side: Side
    pattern: Pattern
    replacement: str
    label: str

    def apply(self, forms: Forms, side: Side, most_branches: int) -> Forms:
        has_room = np.bincount(forms.owners)[forms.owners] < MOST_FORMS
        young = forms.take(np.flatnonzero(has_room & (forms.branches < most_branches)))
        everywhere = self.pattern.rewrite(young, self.replacement)
        parents, texts = [], []
        for number in np.flatnonzero(_differ(young.texts, everywhere)).tolist():
            for text in self._variants(young.texts[number], everywhere[number]):
                parents.append(number)
                texts.append(text)
        if not texts:
            return forms
        added = Forms(texts, young.owners[parents], young.rewrites[parents] + 1, young.branches[parents] + 1)
        return forms + added

    def _variants(self, text: str, everywhere: str) -> list[str]:
        matches = self.pattern.matches(text)
        if len(matches) < 2:
            return [everywhere]
        return [
            (text[: match.start()] + match.expand(self.replacement) + text[match.end() :])[:LONGEST_FORM]
            for match in matches
        ]


@dataclass(frozen=True)
class Group:
    """A branch of rules, which only the forms that meet its condition enter."""

    side: Side
    rules: tuple["Rule", ...]
    condition: Pattern | None = None
    otherwise: tuple["Rule", ...] = ()
    label: str = ""

    def apply(self, forms: Forms, side: Side, most_branches: int) -> Forms:
        first, *rest = (apply_rules(rules, part, side, most_branches) for rules, part in self.branches(forms))
        return sum(rest, first)

    def branches(self, forms: Forms) -> list[tuple[Sequence["Rule"], Forms]]:
        """The rules that each part of the forms goes through."""
        if self.condition is None:
            return [(self.rules, forms)]
        met = self.condition.found_in(forms)
        if not met.any():
            return [(self.otherwise, forms)]
        return [
            (self.rules, forms.take(np.flatnonzero(met))),
            (self.otherwise, forms.take(np.flatnonzero(~met))),
        ]


Rule = Overwrite | Populate | Group


def apply_rules(rules: Sequence[Rule], forms: Forms, side: Side, most_branches: int = MOST_BRANCHES) -> Forms:
    for rule in rules:
        if forms.texts and rule.side in (side, Side.BOTH):
            forms = rule.apply(forms, side, most_branches)
    return forms


@dataclass(frozen=True)
class RuleSet:
    name: str
    title: str  # in the user's words
    precision: float  # of a match in the word list, before calibration
    paired_precision: float  # of a match in the parallel sentence
    keeps_capitals: bool
    rules: tuple[Rule, ...]


def cascade(
    sets: Sequence[RuleSet], words: Sequence[str], side: Side, most_branches: int = MOST_BRANCHES
) -> Iterator[Forms]:
    """The forms of `words` after each set, which goes on from where the one before it stopped."""
    forms = Forms.of(words)
    for rule_set in sets:
        if not rule_set.keeps_capitals and (lowered := forms.lines.lower()) != forms.lines:
            forms = replace(forms, texts=[text[:LONGEST_FORM] for text in lowered.split("\n")])
        forms = apply_rules(rule_set.rules, forms, side, most_branches)
        yield forms
