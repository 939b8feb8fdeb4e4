"""The units that assembly may draw on, and the state of their memories."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, islice
from typing import Any, NamedTuple

from euramis_desk.memory.memory import Memory, watched
from euramis_desk.memory.pair import Pair, Route
from euramis_desk.memory.profile import Direction, Profile, dump_profile
from euramis_desk.memory.records import Record, attributes_of, checksum, is_machine_made
from euramis_desk.memory.store import Cursor
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.suggestion import CitedUnit
from euramis_desk.words import tr

MOST_CHARACTERS = 60_000_000  # to learn from, which bounds the time and room of a build

_FARTHEST = {Direction.SAME: Route.DIRECT, Direction.EITHER: Route.REVERSE, Direction.ANY: Route.INDIRECT}
_AFTER_ALL_UNITS = 2**32

Address = tuple[int, int, int]  # a memory's number, a unit's id and the checksum of its two texts
Runner = Callable[..., Any]  # calls a function with some arguments and a monitor, perhaps in another process


class State(NamedTuple):
    """A memory at one time."""

    mark: str  # tells its history from any other
    revision: int
    retired: int
    directional: bool


class Stock:
    """What a look-up under the same profile could offer, except for the work of machines."""

    def __init__(self, memories: Sequence[Memory], pair: Pair, profile: Profile) -> None:
        self.memories, self.pair, self._profile = memories, pair, profile
        self._contents: dict[Memory, str] = {}

    @property
    def name(self) -> str:
        """The same for the same memories, languages and filters."""
        settings = dump_profile(self._profile)
        names = [
            one.location if one.is_ad_hoc else (one.location, one.store.token(0)) for one in self.memories
        ]
        return hashlib.sha256(
            ascii((names, *self.pair, settings["direction"], settings["filter"])).encode()
        ).hexdigest()[:24]

    def note_contents(self, run: Runner) -> None:
        """Call this first. A file that is read anew each time has no history, so its content stands in."""
        for memory in self.memories:
            if memory.is_ad_hoc and memory not in self._contents:
                self._contents[memory] = run(_digest, memory)

    def states(self) -> list[State]:
        heads = [(memory, memory.store.head()) for memory in self.memories]
        return [
            State(self._mark(one, head.revision), head.revision, head.retired, head.directional)
            for one, head in heads
        ]

    def changes_since(self, states: Sequence[State]) -> int | None:
        """About how many units were added, edited or deleted. None if these are not our memories' states."""
        changes = 0
        for memory, state in zip(self.memories, states, strict=True):
            head = memory.store.head()
            if (self._mark(memory, state.revision), head.directional) != (state.mark, state.directional):
                return None
            if head.revision != state.revision:
                written = memory.store.count_changed(Cursor(state.revision, _AFTER_ALL_UNITS))
                changes += max(written, head.retired - state.retired)
        return changes

    def read(self, monitor: Monitor) -> dict[tuple[str, str], Address]:
        """Each distinct pair of texts and its unit. The first memory prevails, and in it the newest unit."""
        found = {}
        for number, memory in reversed(list(enumerate(self.memories))):
            directional = memory.directional
            for record in _records(memory, monitor):
                for texts in self._pairs(record, directional):
                    found[texts] = (number, record.id, checksum("\0".join(texts)))
        totals = accumulate(len(source) + len(target) for source, target in reversed(found))
        room = sum(total <= MOST_CHARACTERS for total in totals)
        if room == len(found):
            return found
        monitor.warn(
            tr(
                "Assembled suggestions draw on the newest {some} of {all} translations.",
                some=room,
                all=len(found),
            )
        )
        return dict(islice(found.items(), len(found) - room, None))

    def origin(self, address: Address) -> CitedUnit | None:
        """The unit, if it still has the same texts and may still be offered."""
        number, unit, expected = address
        memory = self.memories[number]
        if record := memory.get(unit):
            for texts in self._pairs(record, memory.directional):
                if checksum("\0".join(texts)) == expected:
                    return CitedUnit(*texts, memory.name, record.id, self._penalty(memory, record))
        return None

    def _pairs(self, record: Record, directional: bool) -> Iterator[tuple[str, str]]:
        view = self.pair.view(record.unit)
        if view and (view.route <= _FARTHEST[self._profile.direction] or not directional):
            for target in view.targets:
                attributes = attributes_of(record.unit, view.source, target)
                if not is_machine_made(attributes) and self._profile.filter.accepts(attributes):
                    yield view.source.text, target.text

    def _penalty(self, memory: Memory, record: Record) -> int:
        penalties = self._profile.penalties.items()
        return sum(points for name, points in penalties if name == record.origin or memory.is_named(name))

    def _mark(self, memory: Memory, revision: int) -> str:
        return self._contents.get(memory) or memory.store.token(revision)


def _digest(memory: Memory, monitor: Monitor) -> str:
    digest = hashlib.sha256()
    for record in _records(memory, monitor):
        digest.update(ascii(record.unit).encode())
    return digest.hexdigest()


def _records(memory: Memory, monitor: Monitor) -> Iterator[Record]:
    return watched(memory.store.records(), tr("Reading {name}", name=memory.name), len(memory), monitor)
