"""What can come between a user and a shared memory."""

from contextlib import AbstractContextManager

from euramis_desk import extras
from euramis_desk.errors import StorageError
from euramis_desk.words import tr


class Unreachable(StorageError):
    """There is no connection. Trying again later may help."""


class Silent(Unreachable):
    """The server is frozen, or the way to it is blocked."""


class PasswordNeeded(Unreachable):
    """The server asks for a password, or has refused the one that it was given."""


class Busy(StorageError):
    """A colleague is writing."""


class Refused(StorageError):
    """The user lacks a right."""


class Missing(StorageError):
    """The server has no memory of that name."""


def needing_extra() -> AbstractContextManager[None]:
    """Around the import of a module that uses psycopg or keyring."""
    return extras.needing(
        "postgres", tr("Shared memories need a part of Euramis Desk that is not installed.")
    )
