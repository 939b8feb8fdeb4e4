"""How a local copy stands with its server. This module needs no driver."""

from enum import StrEnum
from typing import NamedTuple

from euramis_desk.formats.units import Unit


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
    set_aside: int


class Clash(NamedTuple):
    """A translation that was held back, because a colleague had changed or deleted its unit."""

    number: int
    mine: Unit | None  # None if the user took the translation back
    theirs: Unit | None  # as it now stands; None if it is deleted
    author: str


class SetAside(NamedTuple):
    """A translation that is kept on this computer alone: the server rejected it, or lost it in a restore."""

    number: int
    unit: Unit | None
    cause: str
    is_deletion: bool  # what the server rejected was deleting the unit


class Choice(StrEnum):
    MINE = "mine"
    THEIRS = "theirs"
    BOTH = "both"
