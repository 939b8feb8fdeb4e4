"""The way of one word through the rules, for those who write them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.rules import Forms, Group, Populate, Rule, Side, apply_rules, cascade
from euramis_desk.modernize.tokens import letters
from euramis_desk.words import tr


class Step(NamedTuple):
    rule: str  # such as "ck → k"
    populates: bool  # the earlier forms stay too
    forms: list[str]  # the new ones


class Stage(NamedTuple):
    """What one rule set does."""

    title: str
    precision: float  # as the rule file gives it
    steps: list[Step]
    matches: list[tuple[str, int]]  # the modern words first met here, with the rewrites on both sides


def steps(modernizer: Modernizer, word: str, side: Side = Side.OLD) -> list[Stage]:
    """A stage for each rule set. Only an old word is looked up in the word list."""
    sets, words = modernizer.profile.sets, modernizer.knowledge.words
    levels = list(cascade(sets, [letters(word)], side))
    hits = words.index.matches(levels)
    stages = []
    for level, rule_set in enumerate(sets):
        forms = levels[max(level - 1, 0)]
        forms = (
            forms if rule_set.keeps_capitals else replace(forms, texts=[text.lower() for text in forms.texts])
        )
        here = (hits.level == level) & (side is Side.OLD)
        found = sorted(zip(hits.rewrites[here].tolist(), hits.modern[here].tolist(), strict=True))
        matches = [(words.words[number], rewrites) for rewrites, number in found]
        stages.append(
            Stage(tr(rule_set.title), rule_set.precision, list(_steps(rule_set.rules, forms, side)), matches)
        )
    return stages


def _steps(rules: Sequence[Rule], forms: Forms, side: Side) -> Iterator[Step]:
    for rule in rules:
        after = apply_rules([rule], forms, side)
        if new := [text for text in dict.fromkeys(after.texts) if text not in forms.texts]:
            if isinstance(rule, Group):
                for branch, entering in rule.branches(forms):
                    yield from _steps(branch, entering, side)
            else:
                yield Step(rule.label, isinstance(rule, Populate), new)
        forms = after
