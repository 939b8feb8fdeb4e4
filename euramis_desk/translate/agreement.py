"""Keeping a memory in agreement with a project's confirmed segments, whatever edits them.

The segments that an edit changes are noted in the project's file before the edit is, and stay noted until
the memory has followed. Opening a project takes up these notes, and compares no other segment. So it neither
brings back units that were deleted in the memory nor, in an old copy, undoes later work.
"""

import threading
import uuid
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from itertools import count
from typing import Any, NamedTuple

from euramis_desk.errors import DeskError
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.records import Record
from euramis_desk.memory.server.address import is_url
from euramis_desk.memory.store import Conflict
from euramis_desk.project.edit import Edit
from euramis_desk.project.project import Project
from euramis_desk.translate.confirmed import Confirming, Key, Segment, confirmed, differences, wording_of
from euramis_desk.translate.job import is_translation


class _Note(NamedTuple):
    """What the memory has yet to learn about one key."""

    time: str  # of the latest edit
    wordings: frozenset[int]  # those that the project had under it before, since the two last agreed
    segments: Sequence[Segment]  # what it has now
    is_late: bool = False  # left over from before the project was opened

    def is_overtaken(self, held: Mapping[str, Record]) -> bool:
        """Whether it is the note of an old copy, and the work has gone on in another."""
        known = self.wordings | {segment.wording for segment in self.segments}
        return self.is_late and any(
            _created(one) > self.time or (_created(one) == self.time and wording_of(one.unit) not in known)
            for one in held.values()
        )


class Agreement:
    """Follows every edit of `project`. `settle` may run on any thread, while the project is being edited.

    A translation's confirmed segments all belong in the memory. In an alignment, to confirm is to pin, and
    only rows that a `Confirming` edit has stored are followed.
    """

    def __init__(self, project: Project) -> None:
        self._project, self._lock = project, threading.Lock()
        self._key: str = project.view.get("key", "")  # tells the project's units from others'
        # The first release followed few edits, so a unit from before this time may have any earlier wording.
        self._since: str = project.view.get("agreed_since", _now() if self._key else "")
        self.edits = 0  # how many have changed a confirmed segment
        self._notes: dict[Key, _Note] = {}
        self._followed: set[tuple[int, int]] = set()  # the columns and links of rows that belong there
        self._seen: list[Any] = project.view.get("memory_seen", [])  # its lineage, and a revision and token
        self._take_up(project.view.get("unsettled", ()))
        project.before_saving = self._note

    @property
    def is_settled(self) -> bool:
        return not self._notes

    @property
    def unstored(self) -> int:
        """The number of confirmed translations that wait for the memory."""
        with self._lock:
            return sum(len(note.segments) for key, note in self._notes.items() if key[:2] in self._followed)

    def settle(self, memory: Memory, translator: str = "", others: Sequence[Memory] = ()) -> None:
        """Write what waits into `memory`. Outdated units also leave `others`, which may once have been first.

        After a `DeskError` the rest still waits.
        """
        with self._lock:  # withdrawals first: they show which of an alignment's rows were stored
            notes = sorted(self._notes.items(), key=lambda entry: bool(entry[1].segments))
        for key, note in notes:
            for other in others:
                with suppress(DeskError):
                    self._withdraw(other, key, note)
            with suppress(Conflict):  # someone has just changed the unit, so the next round looks again
                self._write(memory, key, note, translator)
                with self._lock:
                    if self._notes.get(key) is note:
                        del self._notes[key]
        store = memory.store
        if not is_url(memory.location):  # each computer has its own copy, with other tokens
            self._seen = [store.token(0), revision := store.head().revision, store.token(revision)]

    @property
    def has_met_memory(self) -> bool:
        return bool(self._seen)

    def is_missed_by(self, memory: Memory) -> bool:
        """Whether this is a version of the memory that lacks the latest writes, such as a backup."""
        lineage, revision, token = self._seen or ("", 0, "")
        return memory.store.token(0) == lineage and memory.store.token(revision) != token

    def note_all(self) -> None:
        """Have all confirmed segments of a translation stored where the memory lacks them."""
        project = self._project
        for column in range(project.width) if is_translation(project.header) else ():
            found = confirmed(project, column, project.overview.links(column).tolist())
            with self._lock:
                for key, segments in found.items():
                    self._notes.setdefault(key, _Note(_now(), frozenset(), segments, is_late=True))
                    self._followed.add(key[:2])

    def save(self) -> None:
        """Note in the project's file what still waits. Call it after `settle`, and not during an edit."""
        with self._lock:
            notes = [
                [*key, note.time, sorted(note.wordings), key[:2] in self._followed]
                for key, note in self._notes.items()
            ]
        if notes or self._project.view.get("unsettled") or self._seen:
            self._project.remember(
                key=self._key, agreed_since=self._since, unsettled=notes, memory_seen=self._seen
            )

    def _take_up(self, stored: Sequence[tuple[int, int, int, str, list[int], bool]]) -> None:
        """The segments are read from the table, since the edit itself may never have been saved."""
        links, segments = [link for _, link, *_ in stored], dict[Key, list[Segment]]()
        for column in {column for column, *_ in stored}:
            segments |= confirmed(self._project, column, links)
        for column, link, source, time, wordings, is_followed in stored:
            key = Key(column, link, source)
            self._notes[key] = _Note(time, frozenset(wordings), segments.get(key, ()), is_late=True)
            if is_followed:
                self._followed.add(key[:2])

    def _note(self, edit: Edit, after: Project) -> None:
        follows_all, time = is_translation(after.header), _now()
        if not (self._key or follows_all or isinstance(edit, Confirming)):
            return
        if found := list(differences(edit, self._project, after)):
            self._key = self._key or uuid.uuid4().hex
            self.edits += 1
            with self._lock:
                for key, was, now, is_confirming in found:
                    wordings = frozenset(segment.wording for segment in was)
                    earlier = self._notes[key].wordings if key in self._notes else frozenset()
                    self._notes[key] = _Note(time, wordings | earlier, now)
                    if follows_all or is_confirming:
                        self._followed.add(key[:2])
            self.save()

    def _write(self, memory: Memory, key: Key, note: _Note, translator: str) -> None:
        name = f"{self._key}/{key}"
        held = memory.store.confirmed_under(name)
        if held:
            self._followed.add(key[:2])
        if key[:2] not in self._followed or note.is_overtaken(held):
            return
        places = {wording_of(record.unit): place for place, record in held.items()}
        outdated, free = self._outdated(memory, held, note), _free_keys(name, held, memory)
        for wording, segment in {segment.wording: segment for segment in note.segments}.items():
            place = places.get(wording)
            if not (place and (note.is_late or _is_edited(held[place], memory))):
                place = place or (outdated.pop() if outdated else next(free))
                memory.confirm(segment.unit(translator, note.time), previous=segment.previous, key=place)
        for place in outdated:
            memory.withdraw(held[place])

    def _withdraw(self, memory: Memory, key: Key, note: _Note) -> None:
        held = memory.store.confirmed_under(f"{self._key}/{key}")
        for place in () if note.is_overtaken(held) else self._outdated(memory, held, note):
            self._followed.add(key[:2])
            memory.withdraw(held[place])

    def _outdated(self, memory: Memory, held: Mapping[str, Record], note: _Note) -> list[str]:
        """The keys of units whose wording the project has replaced. Any other is someone's correction."""
        wanted = {segment.wording for segment in note.segments}

        def is_own(record: Record) -> bool:
            if wording_of(record.unit) in note.wordings:
                return True
            return bool(wanted) and "" < _created(record) <= self._since and not _is_edited(record, memory)

        return [place for place, one in held.items() if wording_of(one.unit) not in wanted and is_own(one)]


def _free_keys(name: str, held: Mapping[str, Record], memory: Memory) -> Iterator[str]:
    """Keys that spare the units of others. A shared memory does that itself, and reports a conflict."""
    if name not in held or is_url(memory.location):
        yield name
    yield from (key for number in count(2) if (key := f"{name}/{number}") not in held)


def _is_edited(record: Record, memory: Memory) -> bool:
    return "changed" in record.unit.attributes or memory.store.was_revised(record.id)


def _created(record: Record) -> str:
    return record.unit.attributes.get("created", "")


def _now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
