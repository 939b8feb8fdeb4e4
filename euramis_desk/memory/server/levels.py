"""The levels of shared memories, and what there is to tell of one. This module needs no driver."""

from enum import StrEnum
from typing import NamedTuple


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
