"""What a memory holds: its documents and attribute values, with counts."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.units import Unit
from euramis_desk.memory.management import ALL, Scope, browse
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import attributes_of
from euramis_desk.monitor import SILENT, Monitor

_UNLISTED = ("created", "changed", "note")  # nearly every unit has its own


@dataclass
class Tally:
    units: int = 0
    languages: Counter[str] = field(default_factory=Counter)
    values: dict[str, Counter[str]] = field(default_factory=dict)  # by key; "" counts the units without it


@dataclass
class Inventory:
    total: Tally
    documents: dict[tuple[str, str], Tally]  # by name and language, which the multilingual view leaves empty


# Units that agree in all that is listed are counted together, which is much faster than one by one.
_Kind = tuple[
    str, tuple[str, ...], tuple[tuple[str, str], ...]
]  # language of the view, languages, attributes


def inventory(
    memory: Memory, scope: Scope = ALL, *, by_language: bool = False, monitor: Monitor = SILENT
) -> Inventory:
    """The multilingual view has shared attributes only; `by_language` adds each version's own."""
    kinds = Counter[_Kind]()
    for record in browse(memory, scope, monitor=monitor):
        kinds.update(_kinds(record.unit, scope, by_language))
    total, documents = Tally(), defaultdict[tuple[str, str], Tally](Tally)
    for (language, languages, attributes), count in kinds.items():
        for tally in (total, documents[dict(attributes).get("document", ""), language]):
            _count(tally, languages, attributes, count)
    return Inventory(total, dict(sorted(documents.items())))


def _kinds(unit: Unit, scope: Scope, by_language: bool) -> list[_Kind]:
    if not by_language:
        return [("", tuple(unit.variants), _listed(attributes_of(unit)))]
    return [(code, (code,), _listed(attributes_of(unit, one))) for code, one in scope.variants(unit).items()]


def _listed(attributes: dict[str, str]) -> tuple[tuple[str, str], ...]:
    return tuple((key, value) for key, value in attributes.items() if value and key not in _UNLISTED)


def _count(
    tally: Tally, languages: tuple[str, ...], attributes: tuple[tuple[str, str], ...], count: int
) -> None:
    held = dict(attributes)
    for key in sorted(held.keys() - tally.values.keys()):
        tally.values[key] = +Counter({"": tally.units})
    for key, values in tally.values.items():
        values.update(dict.fromkeys(held.get(key, "").split(SEPARATOR), count))
    tally.languages.update(dict.fromkeys(languages, count))
    tally.units += count
