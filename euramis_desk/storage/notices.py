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
