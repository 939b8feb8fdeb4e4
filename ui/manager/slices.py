"""Searching a memory a moment at a time, so that the first finds show while the search goes on."""

import time
from typing import NamedTuple

from euramis_desk.errors import DeskError
from euramis_desk.memory.management import Scope
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import Record
from euramis_desk.monitor import Monitor

PAGE = 200
_SECONDS = 0.1


class Slice(NamedTuple):
    records: list[Record]
    last: int  # the id after which the next slice begins
    is_final: bool


def read_slice(memory: Memory, scope: Scope, after: int, monitor: Monitor) -> Slice:
    found, deadline = [], time.monotonic() + _SECONDS
    sought = scope.text.text.casefold() if scope.text and not scope.text.is_pattern else ""
    try:
        for record in memory.store.records(after=after, document=scope.document, origin=scope.origin):
            if _may_hold(record, sought) and scope.holds(record.unit):
                found.append(record)
            if len(found) == PAGE or time.monotonic() > deadline:
                return Slice(found, record.id, is_final=False)
    except DeskError as error:
        monitor.warn(str(error))
    return Slice(found, after, is_final=True)


def _may_hold(record: Record, sought: str) -> bool:
    """Much quicker than the search itself, which must keep out of tags."""
    return any(sought in variant.text.casefold() for variant in record.unit.variants.values())
