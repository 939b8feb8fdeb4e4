"""A part of a memory, and finding its units."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.profile import Filter
from euramis_desk.memory.records import Record
from euramis_desk.memory.sifting import surest_part
from euramis_desk.memory.store import Stretch
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.search import Query
from euramis_desk.text.languages import base, normalize
from euramis_desk.words import tr


@dataclass(frozen=True)
class Scope:
    """A part of a memory. The default is all of it."""

    filter: Filter = field(default_factory=Filter)
    text: Query | None = None
    language: str = ""  # the units that have it; text is then sought and replaced in it only
    document: str | None = None  # "" for the units of no document
    origin: int | None = None

    @property
    def clues(self) -> list[str]:
        """Words of which each of its units has one, if there are any such."""
        if self.text and not self.text.is_pattern:
            return [self.text.text]
        wanted = ([surest_part(value) for value in values] for values in self.filter.only.values())
        return min((one for one in wanted if one and all(one)), key=len, default=[])

    def takes(self, code: str) -> bool:
        return not self.language or normalize(self.language) in (code, base(code))

    def variants(self, unit: Unit) -> dict[str, Variant]:
        return {code: one for code, one in unit.variants.items() if self.takes(code)}

    def attributes(self, unit: Unit) -> dict[str, str]:
        """With the values of both levels, since several languages may each have their translator."""
        merged = dict(unit.attributes)
        for variant in self.variants(unit).values():
            for key, value in variant.attributes.items():
                merged[key] = SEPARATOR.join(filter(None, (merged.get(key), value)))
        return merged

    def holds(self, unit: Unit) -> bool:
        variants = self.variants(unit).values()
        if not variants or (self.filter and not self.filter.accepts(self.attributes(unit))):
            return False
        return self.text is None or any(self.text.matches(variant.text) for variant in variants)


ALL = Scope()


def browse(
    memory: Memory, scope: Scope = ALL, *, clues: Collection[str] = (), monitor: Monitor = SILENT
) -> Iterator[Record]:
    """The records in `scope`, in the order of their ids. Those with none of any `clues` may be left out."""
    done, total = 0, len(memory)
    for stretch in search(memory, scope, clues=clues):
        monitor.progress(tr("Reading the memory"), done / max(total, done, 1))
        yield from stretch.records
        done += stretch.size


def search(memory: Memory, scope: Scope, after: int = 0, clues: Collection[str] = ()) -> Iterator[Stretch]:
    """What `browse` finds, a few units at a time, from the id `after` on."""
    for stretch in memory.store.stretches(
        after=after, document=scope.document, origin=scope.origin, containing=clues or scope.clues
    ):
        yield stretch._replace(records=[one for one in stretch.records if scope.holds(one.unit)])
