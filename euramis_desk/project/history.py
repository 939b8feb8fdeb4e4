"""Earlier states of a project: why one is kept, and for how long.

A state lies in the project's own file, and shares all chunks that have not changed since. So keeping one
costs next to nothing, and the history goes wherever the file goes.
"""

import time
from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from euramis_desk.project.column import ChunkedColumn
from euramis_desk.project.edit import Edit
from euramis_desk.words import tr

# Reasons, as they are stored
OPENED, WORKING, REPLACED = "opened", "working", "replaced"
BEFORE = "before "  # and the label of a bulk edit

INTERVAL_SECONDS = 10 * 60
BULK_CELLS = 5
MOST_STATES = 200
MOST_BYTES = 20 * 2**20
ALWAYS_KEPT = 3  # the newest, whatever their size

_DAY, _MONTH = timedelta(days=1), timedelta(days=30)


class State(NamedTuple):
    version: int  # from 1, and never used again in this file
    date: datetime
    reason: str

    @property
    def is_routine(self) -> bool:
        return self.reason in (OPENED, WORKING)

    @property
    def description(self) -> str:
        if self.reason.startswith(BEFORE):
            return tr("before {edit}", edit=self.reason.removeprefix(BEFORE))
        return {
            OPENED: tr("on opening"),
            WORKING: tr("during work"),
            REPLACED: tr("before the project was replaced"),
        }.get(self.reason, self.reason)


def routine_reason(kept_at: float | None) -> str:
    """Why a state is due before an ordinary edit, if one is. `kept_at` is the monotonic time of the last."""
    if kept_at is None:
        return OPENED
    return WORKING if time.monotonic() - kept_at >= INTERVAL_SECONDS else ""


def is_bulk(edit: Edit, before: Sequence[ChunkedColumn], after: Sequence[ChunkedColumn]) -> bool:
    """Whether the edit says so, or takes the text of many cells out of a column."""

    def is_changed(column: int) -> bool:
        if sum(splice.size for splice in edit.splices if splice.column == column) < BULK_CELLS:
            return False
        old, new = before[column].summary, after[column].summary
        if old["wording"] is new["wording"]:
            return False
        lost = np.isin(old["wording"], new["wording"], invert=True) & ~old["empty"]
        return bool(lost.sum() >= BULK_CELLS)

    return edit.is_bulk or any(map(is_changed, range(min(len(before), len(after)))))


def thinned(states: Sequence[State], now: datetime) -> list[State]:
    """The states that are worth keeping. Both lists are by date, oldest first."""
    latest = {_period(state, now - state.date): state for state in states[:-ALWAYS_KEPT]}
    kept = sorted(latest.values(), key=states.index)
    while len(kept) + ALWAYS_KEPT > MOST_STATES:
        # One that came right after another adds least to it.
        kept.remove(min(pairwise(kept), key=lambda pair: pair[1].date - pair[0].date)[1])
    return [*kept, *states[-ALWAYS_KEPT:]]


def _period(state: State, age: timedelta) -> object:
    """Of the states that share a period, only the latest stays."""
    if age > _MONTH:
        return f"{state.date:%Y-%m}", state.is_routine
    return state.date.date() if state.is_routine and age > _DAY else state
