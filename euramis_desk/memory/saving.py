"""Saving a project's rows to a memory, in the place of what that project saved there before."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from euramis_desk.formats.units import Unit
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import ImportReport, Origin, flat
from euramis_desk.monitor import SILENT, Monitor


class Saved(NamedTuple):
    report: ImportReport
    removed: int  # units of earlier saves
    receipts: list[str]  # name this save, for the project to remember


def save_units(
    memory: Memory,
    units: Sequence[Unit],
    name: str,
    receipts: Collection[str],
    *,
    replace: bool,
    monitor: Monitor = SILENT,
) -> Saved:
    """Import `units` under `name`. `receipts` are those of the project's earlier saves.

    The old units go first: an import that brings nothing new leaves no trace, and would go with them.
    """
    earlier = [one for one in memory.origins() if replace and _is_own(one, memory, units, name, receipts)]
    removed = []
    try:
        for origin in earlier:
            removed.append(memory.remove_origin(origin.id, monitor))
        known = {origin.id for origin in memory.origins()}
        report = memory.add(units, origin=name, monitor=monitor)
    except BaseException:
        for _ in removed:
            memory.undo()
        raise
    new = [_receipt(one) for one in memory.origins() if one.id not in known and one.name == name]
    return Saved(report, sum(removed), new)


def _receipt(origin: Origin) -> str:
    return f"{origin.date} {origin.units} {origin.name}"


def _is_own(
    origin: Origin, memory: Memory, units: Sequence[Unit], name: str, receipts: Collection[str]
) -> bool:
    """The name alone does not tell: projects are renamed, and unrelated ones may have the same."""
    if _receipt(origin) in receipts:
        return True
    if origin.name not in (name, *(receipt.split(" ", 2)[2] for receipt in receipts)):
        return False
    texts = {flat(variant.text) for unit in units for variant in unit.variants.values()}
    stored = (record.unit.variants.values() for record in memory.store.records(origin=origin.id))
    return 2 * sum(any(flat(one.text) in texts for one in variants) for variants in stored) > origin.units
