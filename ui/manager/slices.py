"""Searching a memory a moment at a time, so that the first finds show while the search goes on."""

import time
from typing import NamedTuple

from euramis_desk.errors import DeskError
from euramis_desk.memory.browsing import Scope, search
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
    found, deadline = list[Record](), time.monotonic() + _SECONDS
    try:
        for stretch in search(memory, scope, after):
            monitor.progress("")
            found += stretch.records
            if len(found) > PAGE:
                return Slice(found[:PAGE], found[PAGE - 1].id, is_final=False)
            if time.monotonic() > deadline:
                return Slice(found, stretch.last, is_final=False)
    except DeskError as error:
        monitor.warn(str(error))
    return Slice(found, after, is_final=True)
