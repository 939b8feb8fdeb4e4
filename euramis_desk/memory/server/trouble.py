"""What can come between a user and a shared memory."""

from collections.abc import Iterator
from contextlib import contextmanager

from euramis_desk.errors import DeskError, StorageError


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


@contextmanager
def needing_extra() -> Iterator[None]:
    """Around the import of a module that uses psycopg or keyring."""
    try:
        yield
    except ImportError as error:
        raise DeskError(
            "Shared memories need a part of Euramis Desk that is not installed. "
            'Add it with: pip install "euramis-desk[postgres]"'
        ) from error
