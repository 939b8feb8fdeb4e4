"""What a memory needs of its storage.

Every write is one transaction and makes a new revision. Indexes follow a store through `changed`, and
check each unit against `get` before offering it, so they need no word of deletions. A store on a server
answers all reads from a local copy, whose revisions count the order in which changes reached it.
"""

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, Protocol

from euramis_desk.errors import DeskError
from euramis_desk.formats.units import Unit
from euramis_desk.memory.records import Change, Origin, Record


class Conflict(DeskError):
    """Someone else changed a unit between its reading and its writing."""


class Head(NamedTuple):
    """The state of a store after its latest write."""

    revision: int
    units: int
    retired: int  # how many versions of units were ever replaced or deleted
    directional: bool


class Cursor(NamedTuple):
    """A place in the order of changes."""

    revision: int = 0
    unit: int = 0


class Stretch(NamedTuple):
    """What was found among some units that follow each other."""

    records: list[Record]
    last: int  # the id of the last of those units
    size: int  # their number


class Undone(NamedTuple):
    label: str
    restored: int
    kept: int  # units that were edited again since, and stay as they are


class Store(Protocol):
    """All methods may be called from any thread, and no read waits for a write.

    Sent to another process, a store arrives as its file, for reading.
    """

    @property
    def path(self) -> Path:
        """That of the file, or of the local copy."""

    def close(self) -> None: ...

    def head(self) -> Head: ...

    def refusal(self) -> str:
        """Why this user may not write, if so."""

    def token(self, revision: int) -> str:
        """A random name, which tells this history from that of a copy. Empty for an unknown revision."""

    def languages(self) -> dict[str, int]:
        """The number of units in each language, largest first."""

    def origins(self) -> list[Origin]: ...

    def get(self, unit_id: int) -> Record | None: ...

    def confirmed(self, key: str) -> Record | None:
        """The unit that was `put` under `key`."""

    def confirmed_under(self, key: str) -> dict[str, Record]:
        """The units that were `put` under `key` or under `key/…`, by their keys."""

    def was_revised(self, unit_id: int) -> bool:
        """Whether one of the steps that can be undone changed the unit."""

    def records(
        self, *, after: int = 0, document: str | None = None, origin: int | None = None
    ) -> Iterator[Record]:
        """Records in order of their ids."""

    def stretches(
        self, *, after: int, document: str | None, origin: int | None, containing: Collection[str] = ()
    ) -> Iterator[Stretch]:
        """The same, a few at a time. Most of those with none of the words `containing` are passed over."""

    def outlines(self, without: Collection[str]) -> Iterator[list[tuple[Unit, int]]]:
        """Some thousand units at a time, less text and some attributes. Those then alike come as a count."""

    def changed(self, after: Cursor) -> Iterator[Record]:
        """The records written since `after`, in that order."""

    def count_changed(self, after: Cursor) -> int: ...

    def add(self, records: Iterable[Record], origin: str) -> tuple[int, int]:
        """Import the units that no stored one `covers`. Return how many were added, and how many not."""

    def put(self, record: Record, origin: str, key: str | None) -> int:
        """Store one unit, in the place of any with the same `key`, and return its id."""

    def revise(self, changes: Iterable[Change], label: str) -> int:
        """Make all changes as one step, or raise `Conflict`. Return their number.

        The step can be undone if it has a `label`.
        """

    def remove_origin(self, origin: int, label: str, doomed: Iterable[Record]) -> int:
        """Delete an import's records, except those that a later import held too. It can be undone."""

    def undoable(self) -> list[str]:
        """The labels of the steps that can be undone, latest first."""

    def undo(self) -> Undone | None: ...

    def compact(self) -> None:
        """Forget the steps that can be undone, and give back the room of all that was deleted."""

    def set_directional(self, directional: bool) -> None: ...
