"""News of what has happened to a file, for whichever window or command is running.

It comes from any thread and at any time, so no job's `Monitor` could carry it.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple


class Notice(NamedTuple):
    message: str
    former: Path  # where the file was
    path: Path  # where work goes on
    is_routine: bool = False  # the user need do nothing

    def followed(self, location: str) -> str:
        """A remembered path, which changes if it was that of this file."""
        return str(self.path.absolute()) if location == str(self.former.absolute()) else location


_listeners: list[Callable[[Notice], object]] = []


@contextmanager
def listening(listener: Callable[[Notice], object]) -> Iterator[None]:
    _listeners.append(listener)
    try:
        yield
    finally:
        _listeners.remove(listener)


def announce(notice: Notice) -> None:
    for listener in _listeners.copy():
        listener(notice)
