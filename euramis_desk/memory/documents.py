"""A document of a memory, taken to the alignment editor and written back."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from euramis_desk.errors import DeskError
from euramis_desk.formats.table import table_of, units_of
from euramis_desk.formats.units import Unit, Variant, distinct, matched
from euramis_desk.memory.memory import Memory, in_context
from euramis_desk.memory.records import Change, Record
from euramis_desk.memory.store import Conflict
from euramis_desk.project.cells import Header, Row
from euramis_desk.text.languages import base


class Extract(NamedTuple):
    header: Header
    rows: list[Row]
    revision: int  # of the memory; `write_back` takes it


def extract(memory: Memory, document: str) -> Extract:
    """A document as a table for the alignment editor, with a column for each of its languages."""
    revision = memory.store.head().revision
    return Extract(*table_of(record.unit for record in _records(memory, document)), revision)


def write_back(
    memory: Memory, document: str, header: Header, rows: Iterable[Row], revision: int | None = None
) -> int:
    """Make a document's units what the rows now say, as one step. Return how many units changed.

    A row keeps the dates, notes and other attributes of the unit with the same source or translation.
    """
    old = _records(memory, document)
    if revision is not None and any(record.revision > revision for record in old):
        raise Conflict(
            f"{memory.location}: '{document}' has changed since it was opened, so nothing was written"
        )
    former = table_of(record.unit for record in old)[0].attributes
    edited = {key: header.attributes.get(key, "") for key in {**former, **header.attributes}}
    edited = {key: value for key, value in edited.items() if value != former.get(key, "")}
    new = list(units_of(replace(header, attributes={**former, **edited}), rows))
    if lost := _languages_without_column(old, header):
        raise DeskError(f"'{document}' also has text in {', '.join(lost)}, which the table would lose")
    ancestors = _ancestors(old, new)
    units = [_merged(unit, ancestor, edited) for unit, ancestor in zip(new, ancestors, strict=True)]
    kept = {ancestor.id for ancestor in ancestors if ancestor}
    changes = [Change(record, None) for record in old if record.id not in kept]
    changes += _in_order(ancestors, units)
    memory.revise(changes, f"edit {document}")
    return sum(change.before is None or change.before.unit != change.after for change in changes)


def _records(memory: Memory, document: str) -> list[Record]:
    records = list(memory.store.records(document=document))
    if not records:
        raise DeskError(f"{memory.location}: has no document '{document}'")
    return records


def _languages_without_column(records: list[Record], header: Header) -> list[str]:
    columns = distinct(header.languages)
    shapes = dict.fromkeys(tuple(record.unit.variants) for record in records)
    return sorted({code for codes in shapes for code in codes if code not in matched(columns, codes)})


def _ancestors(old: list[Record], new: list[Unit]) -> list[Record | None]:
    """For each new unit an old one with all its texts or, failing that, with one of them."""
    found: list[Record | None] = [None] * len(new)
    free = {record.id for record in old}
    for keys in (_all_texts, _texts):
        waiting: dict[object, deque[Record]] = defaultdict(deque)
        for record in old:
            for key in keys(record.unit):
                waiting[key].append(record)
        for number, unit in enumerate(new):
            for key in keys(unit):
                while found[number] is None and waiting[key]:
                    if (record := waiting[key].popleft()).id in free:
                        free.remove(record.id)
                        found[number] = record
    return found


def _all_texts(unit: Unit) -> list[object]:
    return [frozenset(_texts(unit))]


def _texts(unit: Unit) -> list[object]:
    return [(base(code), variant.text) for code, variant in unit.variants.items()]


def _merged(unit: Unit, ancestor: Record | None, edited: dict[str, str]) -> Unit:
    """The row's texts with the ancestor's attributes, except those that were edited in the table."""
    if ancestor is None:
        return unit
    old, variants = ancestor.unit, {}
    for code, (own_code, variant) in zip(
        matched(tuple(unit.variants), tuple(old.variants)), unit.variants.items(), strict=True
    ):
        attributes = _inherited(old.variants[code].attributes if code else {}, variant.attributes, edited)
        variants[code or own_code] = Variant(variant.text, attributes, variant.breaks)
    return Unit(variants, old.source_language, _inherited(old.attributes, unit.attributes, edited))


def _inherited(old: Mapping[str, str], new: Mapping[str, str], edited: dict[str, str]) -> dict[str, str]:
    kept = {key: value for key, value in old.items() if key not in edited}
    return kept | {key: value for key, value in new.items() if key in edited}


def _in_order(ancestors: list[Record | None], units: list[Unit]) -> Iterator[Change]:
    """A document's order is that of its ids, so the units after an inserted or moved row get new ones."""
    last, to_end, follows_change = 0, False, False
    for ancestor, record in zip(ancestors, in_context(units), strict=True):
        to_end = to_end or ancestor is None or ancestor.id < last
        changed = ancestor is None or ancestor.unit != record.unit
        if to_end or changed or follows_change:
            yield Change(
                ancestor, record.unit, record.contexts if changed or follows_change else None, to_end
            )
        last, follows_change = ancestor.id if ancestor else last, changed
