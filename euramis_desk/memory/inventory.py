"""What a memory holds: its documents and attribute values, with counts."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple

from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.units import Unit
from euramis_desk.memory.browsing import ALL, Scope, browse
from euramis_desk.memory.memory import Memory
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.project.cells import ATTRIBUTES
from euramis_desk.words import tr

_UNLISTED = ("created", "changed", "note")  # nearly every unit has its own
_MOST_VALUES = 1000  # of another tool's attribute, among twice as many units in a row

_Attributes = tuple[tuple[str, str], ...]


class Kind(NamedTuple):
    """All that an inventory lists of a unit. Most units are of the same kind as many others."""

    shared: _Attributes
    by_language: tuple[tuple[str, _Attributes], ...]


@dataclass
class Tally:
    units: int = 0
    languages: Counter[str] = field(default_factory=Counter)
    values: dict[str, Counter[str]] = field(default_factory=dict)  # by key; "" counts the units without it


@dataclass
class Inventory:
    total: Tally
    documents: dict[tuple[str, str], Tally]  # by name and language, which the multilingual view leaves empty


def inventory(
    memory: Memory, scope: Scope = ALL, *, by_language: bool = False, monitor: Monitor = SILENT
) -> Inventory:
    return summed(count_kinds(memory, scope, monitor), scope.language, by_language, monitor)


def count_kinds(memory: Memory, scope: Scope = ALL, monitor: Monitor = SILENT) -> Counter[Kind]:
    """In the order in which they first occur. This is the part that reads the memory."""
    unlisted = set(_UNLISTED)
    while True:
        kinds = Counter[Kind]()
        for batch in _batches(memory, scope, unlisted, monitor):
            if serial := _serial_keys(batch):
                unlisted |= serial
                break  # and begin again without them
            kinds.update(batch)
        else:
            return kinds


def summed(kinds: Mapping[Kind, int], language: str, by_language: bool, monitor: Monitor) -> Inventory:
    """The multilingual view has shared attributes only; `by_language` adds each version's own."""
    total, documents = _Count(), defaultdict[tuple[str, str], _Count](_Count)
    for version, languages, attributes, units in _views(kinds, language, by_language, monitor):
        for count in (total, documents[attributes.get("document", ""), version]):
            count.add(languages, attributes, units)
    return Inventory(total.tally(), {key: documents.pop(key).tally() for key in sorted(documents)})


def total_of(kinds: Mapping[Kind, int], language: str, by_language: bool, monitor: Monitor) -> Tally:
    """What `summed` has as its total, without the cost of a tally for each document."""
    total = _Count()
    for _, languages, attributes, units in _views(kinds, language, by_language, monitor):
        total.add(languages, attributes, units)
    return total.tally()


def _batches(memory: Memory, scope: Scope, unlisted: set[str], monitor: Monitor) -> Iterator[Counter[Kind]]:
    if replace(scope, language="") != ALL:
        records = browse(memory, scope, monitor=monitor)
        while batch := Counter(_kind(one.unit, unlisted) for one in islice(records, 2 * _MOST_VALUES)):
            yield batch
        return
    done, total = 0, len(memory)
    for outlines in memory.store.outlines(unlisted):
        monitor.progress(tr("Counting"), done / max(total, done, 1))
        batch = Counter[Kind]()
        for unit, count in outlines:
            done += count
            if scope.holds(unit):
                batch[_kind(unit, unlisted)] += count
        yield batch


def _serial_keys(batch: Iterable[Kind]) -> set[str]:
    """Other tools give each unit a number, a date or a context. Lists of these would only be slow."""
    pairs = {pair for kind in batch for _, own in (("", kind.shared), *kind.by_language) for pair in own}
    values = Counter(key for key, _ in pairs if key not in ATTRIBUTES)
    return {key for key, number in values.items() if number > _MOST_VALUES}


def _kind(unit: Unit, unlisted: set[str]) -> Kind:
    def listed(attributes: Mapping[str, str]) -> _Attributes:
        return tuple((key, value) for key, value in attributes.items() if value and key not in unlisted)

    return Kind(
        listed(unit.attributes), tuple((code, listed(one.attributes)) for code, one in unit.variants.items())
    )


def _views(
    kinds: Mapping[Kind, int], language: str, by_language: bool, monitor: Monitor
) -> Iterator[tuple[str, list[str], dict[str, str], int]]:
    """The version, languages, attributes and number of the units of each kind."""
    scope, stage = Scope(language=language), tr("Counting")
    for kind, units in kinds.items():
        monitor.progress(stage)
        versions = [(code, own) for code, own in kind.by_language if scope.takes(code)]
        if by_language:
            yield from ((code, [code], dict(kind.shared + own), units) for code, own in versions)
        elif versions:
            yield "", [code for code, _ in kind.by_language], dict(kind.shared), units


class _Count:
    def __init__(self) -> None:
        self._units, self._languages = 0, Counter[str]()
        self._values = defaultdict[str, Counter[str]](Counter)  # several in one, as they are stored

    def add(self, languages: Iterable[str], attributes: Mapping[str, str], units: int) -> None:
        self._units += units
        for code in languages:
            self._languages[code] += units
        for key, value in attributes.items():
            self._values[key][value] += units

    def tally(self) -> Tally:
        values = {key: Counter[str]() for key in sorted(self._values)}
        for key, stored in self._values.items():
            for several, units in stored.items():
                for value in dict.fromkeys(several.split(SEPARATOR)):
                    values[key][value] += units
            if without := self._units - stored.total():
                values[key][""] += without
        return Tally(self._units, self._languages, values)
