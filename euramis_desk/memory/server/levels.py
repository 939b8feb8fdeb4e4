"""The levels of shared memories, and what there is to tell of one. This module needs no driver."""

from enum import StrEnum
from typing import NamedTuple

from euramis_desk.formats.units import Unit


class Level(StrEnum):
    PERSONAL = "personal"  # named after its owner, who alone writes it
    VIRTUAL = "virtual"  # the union of its members, with no units of its own
    GROUP = "group"  # a manager harvests into it, and says who else may write
    REFERENCE = "reference"  # the same, for the whole service


class Description(NamedTuple):
    name: str
    level: Level
    manager: str
    members: list[str]
    directional: bool
    user: str  # who is asking
    may_write: bool
    may_manage: bool

    @property
    def refusal(self) -> str:
        """Why the user cannot write here, if so."""
        if self.level is Level.VIRTUAL:
            return "is a virtual memory, which shows its members' memories; write to your own instead"
        if self.may_write:
            return ""
        if self.level is Level.PERSONAL:
            return f"is {self.manager}'s personal memory, which {self.user} may read but not write"
        return f"{self.user} has no right to write here; its manager, {self.manager}, can grant it"


class State(StrEnum):
    CONNECTED = "connected"
    AWAY = "away"
    PASSWORD = "password needed"
    REFUSED = "refused"  # the server is there, but the memory or a right is not


class Status(NamedTuple):
    state: State
    cause: str
    waiting: int  # translations that the server does not have yet
    clashes: int


class Clash(NamedTuple):
    """A translation that was held back, because a colleague had changed or deleted its unit."""

    number: int
    mine: Unit | None  # None if the user took the translation back
    theirs: Unit | None  # as it now stands; None if it is deleted
    author: str


class Choice(StrEnum):
    MINE = "mine"
    THEIRS = "theirs"
    BOTH = "both"
