"""Finding a memory's old-spelling units by their modern spelling, through copies made for look-up."""

import re
import threading
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.lookup import Hit, Lookup, Side
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import ad_hoc_memory
from euramis_desk.memory.records import Origin
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.text.languages import base
from euramis_desk.translate.old_spelling import Speller, old_span

_SAMPLE_UNITS = 40
_WITH_WILDCARD = re.compile(r"(\S*[*?]\S*)")


class _Copy(NamedTuple):
    units: list[Unit]
    memory: Memory


class Respelling:
    """Each import of a memory is judged by its first units, so a large modern one costs next to nothing."""

    def __init__(self, speller: Speller, language: str) -> None:
        self.speller, self._language = speller, base(language)
        self._copies: dict[tuple[str, int], _Copy] = {}
        self._states: dict[Memory, tuple[object, list[Memory]]] = {}
        # The old sources of each modern one with its target.
        self._written: dict[tuple[str, str], dict[str, None]] = {}
        self._made: list[Memory] = []  # another thread may still be reading an outdated one
        self._lock = threading.Lock()

    def with_copies(self, memories: Sequence[Memory], monitor: Monitor = SILENT) -> list[Memory]:
        """The memories, and after them the copies, which bear their names."""
        with self._lock:
            for memory in memories:
                state = (memory.store.head(), self.speller.corrections)
                if memory not in self._states or self._states[memory][0] != state:
                    copies = (self._copy(memory, origin, monitor) for origin in memory.origins())
                    self._states[memory] = (state, [copy for copy in copies if copy])
            return [*memories, *(copy for memory in memories for copy in self._states[memory][1])]

    def modern_query(self, query: str, monitor: Monitor = SILENT) -> str:
        parts = _WITH_WILDCARD.split(query)
        return "".join(
            part if at % 2 else self.speller.modern(part, monitor) for at, part in enumerate(parts)
        )

    def concordance(self, lookup: Lookup, query: str, limit: int, monitor: Monitor = SILENT) -> list[Hit]:
        """Hits for the words as typed and in modern spelling, each as its memory holds it."""
        hits: dict[tuple[str, str], Hit] = {}
        for words in dict.fromkeys((query, self.modern_query(query, monitor))):
            for hit in lookup.concordance(words, side=Side.SOURCE, limit=2 * limit, monitor=monitor):
                for written in self._as_written(hit):
                    hits.setdefault((written.source, written.target), written)
        return list(hits.values())[:limit]

    def close(self) -> None:
        for memory in self._made:
            memory.close()

    def _as_written(self, hit: Hit) -> Iterator[Hit]:
        if hit.memory not in self._made:
            yield hit
            return
        old = list(self._written[hit.source, hit.target])
        for text, modern in zip(old, self.speller.cells(old), strict=True):
            spans = (old_span(modern, *span) for span in hit.spans)
            yield replace(hit, source=text, spans=tuple(filter(None, spans)))

    def _copy(self, memory: Memory, origin: Origin, monitor: Monitor) -> Memory | None:
        def units(most: int | None = None) -> list[Unit]:
            records = islice(memory.store.records(origin=origin.id), most)
            return [record.unit for record in records if len(self._codes(record.unit)) == 1]

        if not self.speller.is_old(self._sources(units(_SAMPLE_UNITS)), monitor):
            return None
        key, old = (memory.location, origin.id), units()
        modern = self.speller.cells(self._sources(old), monitor)
        respelled = [self._respelled(unit, cell.text) for unit, cell in zip(old, modern, strict=True)]
        if key not in self._copies or self._copies[key].units != respelled:
            copy = ad_hoc_memory(respelled, origin.name, monitor)
            copy.name, copy.location = memory.name, memory.location
            self._copies[key] = _Copy(respelled, copy)
            self._made.append(copy)
        return self._copies[key].memory

    def _codes(self, unit: Unit) -> list[str]:
        """A unit with two texts in the language has its modern spelling already."""
        return [code for code in unit.variants if base(code) == self._language]

    def _sources(self, units: Sequence[Unit]) -> list[str]:
        return [unit.variants[self._codes(unit)[0]].text for unit in units]

    def _respelled(self, unit: Unit, text: str) -> Unit:
        [code] = self._codes(unit)
        old = unit.variants[code]
        for variant in unit.variants.values():
            self._written.setdefault((text, variant.text), {})[old.text] = None
        return replace(unit, variants={**unit.variants, code: Variant(text, old.attributes)})
