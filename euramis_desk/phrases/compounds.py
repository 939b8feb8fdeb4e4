"""Glossary proposals: compounds and other word groups with a steady translation (Jones and Alexa 1994)."""

from collections.abc import Iterable, Iterator, Sequence

from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.grammar import Grammar, grammar_of
from euramis_desk.phrases.subsumption import LONGEST
from euramis_desk.phrases.term_corpus import Corpus
from euramis_desk.phrases.term_links import Links, aligned_words
from euramis_desk.phrases.term_pairs import Direction, Proposal
from euramis_desk.phrases.term_words import tidy, words
from euramis_desk.words import tr

_LONGEST_SEGMENT = 120  # words; longer ones align badly, and at great cost
_LEAST_DICE = 0.3


def propose(
    pairs: Iterable[tuple[str, str]], languages: Sequence[str], *, least: int = 2, monitor: Monitor = SILENT
) -> list[Proposal]:
    """The best first. Compounds are sought in both languages."""
    grammars = [grammar_of(language) for language in languages]
    distinct = list(_usable(dict.fromkeys(pairs), grammars, monitor))
    if not distinct:
        return []
    source, target = (
        Corpus(texts, grammar, roots=True, monitor=monitor)
        for texts, grammar in zip(zip(*distinct, strict=True), grammars, strict=True)
    )
    left, right = aligned_words(source, target, monitor)
    forth = _sound(
        Direction(source, target, Links(source, target, left, right), least).proposals(LONGEST, monitor)
    )
    back = _sound(Direction(target, source, Links(target, source, right, left), least).proposals(1, monitor))
    compounds = [each.turned() for each in back if each.is_compound]
    return sorted(_merged(forth, compounds, grammars), key=lambda each: (-each.score, each.source))


def _sound(proposals: Iterable[Proposal]) -> list[Proposal]:
    return [
        each
        for each in proposals
        if each.dice >= _LEAST_DICE and each.source.casefold() != each.target.casefold()
    ]


def _merged(
    forth: Sequence[Proposal], compounds: Sequence[Proposal], grammars: Sequence[Grammar]
) -> Iterator[Proposal]:
    """A compound of the target language translates its whole group, and no mere part of that."""

    def roots(text: str, side: int) -> frozenset[str]:
        return frozenset(grammars[side].root(word.key) for word in words(text)) - grammars[side].articles

    groups = {roots(each.target, 1): roots(each.source, 0) for each in compounds}
    yield from compounds
    yield from (
        each for each in forth if not roots(each.source, 0) <= groups.get(roots(each.target, 1), set())
    )


def _usable(
    pairs: Iterable[tuple[str, str]], grammars: Sequence[Grammar], monitor: Monitor
) -> Iterator[tuple[str, str]]:
    def fits(text: str, grammar: Grammar) -> bool:
        return 0 < sum(word.key not in grammar.articles for word in words(text)) <= _LONGEST_SEGMENT

    for number, (source, target) in enumerate(pairs):
        if number % 256 == 0:
            monitor.progress(tr("Reading the translations"))
        if all(map(fits, pair := (tidy(source), tidy(target)), grammars)):
            yield pair
