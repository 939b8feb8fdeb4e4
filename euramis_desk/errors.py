"""Trouble that a user can act on. Any other exception is a fault in the program."""

from os import PathLike
from pathlib import Path
from typing import Self


class Advised(str):
    """A warning, or the cause of an error, with the `advice` that only the command line adds to it."""

    advice: str

    def __new__(cls, message: str, advice: str = "") -> Self:
        advised = super().__new__(cls, message)
        advised.advice = advice
        return advised


class DeskError(Exception):
    """Its message is written for the user, and is shown without a traceback."""


class FileError(DeskError):
    """Trouble with one file, named with the place in it and the cause."""

    def __init__(self, path: str | PathLike[str], cause: str, line: int | None = None) -> None:
        super().__init__(path, cause, line)
        self.path, self.cause, self.line = path, cause, line

    def __str__(self) -> str:
        place = f", line {self.line}" if self.line else ""
        return f"{self.path}{place}: {self.cause}"


class InputError(FileError):
    """A file cannot be read, or its content cannot be used."""


class DamageMessage(str):
    """The message of a `DamagedFile`. Wherever the window shows it, it offers to rescue that file."""

    path: Path  # absolute


class DamagedFile(InputError):
    """A project, memory or glossary is cut short or corrupt. Part of it may still be salvaged."""

    def __init__(self, path: str | PathLike[str], cause: str = "is damaged", line: int | None = None) -> None:
        super().__init__(path, Advised(cause, "`euramis convert --salvage` rescues what is readable"), line)

    def __str__(self) -> str:
        message = DamageMessage(super().__str__())
        message.path = Path(self.path).absolute()
        return message


class StorageError(FileError):
    """A file cannot be written: the disk is full, the folder read-only, the file locked."""


class Cancelled(Exception):
    """The user stopped a job."""


def cause_of(error: OSError) -> str:
    """The system's reason, worded to follow a file name."""
    reason = error.strerror or str(error)
    return reason[:1].lower() + reason[1:]
