"""Asking the memories how some words were translated."""

from collections.abc import Sequence
from typing import NamedTuple

from euramis_desk.memory.lookup import Hit, Lookup, Side
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.phrases.grammar import grammar_of
from euramis_desk.phrases.renderings import Rendering, Sighting, renderings
from euramis_desk.text.languages import UNDETERMINED
from euramis_desk.translate.respelling import Respelling
from euramis_desk.words import tr

_HITS_COMPARED, _HITS_COUNTED = 100, 1500


class Concordance(NamedTuple):
    hits: list[Hit]
    renderings: list[Rendering]  # their spans are on the side that was not searched
    is_complete: bool


def search(
    lookup: Lookup,
    languages: Sequence[str],
    query: str,
    *,
    side: Side = Side.SOURCE,
    limit: int = _HITS_COMPARED,
    respelling: Respelling | None = None,
    monitor: Monitor = SILENT,
) -> Concordance:
    """A concordance, grouped by the translation of the words. The target language may be left out."""
    is_source = side is Side.SOURCE
    if respelling and is_source:
        hits = respelling.concordance(lookup, query, limit + 1, monitor)
    else:
        hits = lookup.concordance(query, side=side, limit=limit + 1, monitor=monitor)

    def count(words: str, most: int, where: Side = Side.TARGET if is_source else Side.SOURCE) -> int:
        monitor.progress(tr("Comparing the translations"))
        return lookup.count(words, where, min(most, _HITS_COUNTED), monitor)

    is_complete, hits = len(hits) <= limit, hits[:limit]
    total = 0 if is_complete else count(query, _HITS_COUNTED, side)
    sightings = list(map(_sighting, hits))
    grammar = grammar_of((*languages, UNDETERMINED)[is_source])
    return Concordance(hits, renderings(sightings, grammar, count, total), is_complete)


def _sighting(hit: Hit) -> Sighting:
    text, other = (hit.source, hit.target) if hit.side is Side.SOURCE else (hit.target, hit.source)
    return Sighting(text, max(hit.spans, key=lambda span: span[1] - span[0], default=(0, len(text))), other)
