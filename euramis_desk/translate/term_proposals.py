"""The pairs that a glossary should have, by a project's own translations and its memories."""

from collections.abc import Iterator, Sequence
from itertools import chain

from euramis_desk.memory.memory import Memory
from euramis_desk.memory.pair import Pair
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.compounds import propose
from euramis_desk.phrases.glossary import Entry
from euramis_desk.phrases.term_finder import glossary_finder
from euramis_desk.phrases.term_pairs import Proposal
from euramis_desk.text.languages import normalize


def proposals_for(
    own: Sequence[tuple[str, str]], memories: Sequence[Memory], languages: tuple[str, str], monitor: Monitor
) -> tuple[list[Proposal], set[str]]:
    """The best first, and the terms among them that the project's `own` sources have."""
    found = propose(chain(own, _pairs_in(memories, languages)), languages, monitor=monitor)
    proposals = [each for each in found if not each.is_stop_word]
    finder = glossary_finder(languages, (Entry(each.source, each.target) for each in proposals))
    return proposals, finder.listed_in(source for source, _ in own)


def _pairs_in(memories: Sequence[Memory], languages: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Each source with each of its translations."""
    pair = Pair(*map(normalize, languages))
    views = (pair.view(unit) for memory in memories for unit in memory.units())
    return ((view.source.text, target.text) for view in views if view for target in view.targets)
