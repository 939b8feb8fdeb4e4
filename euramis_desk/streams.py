"""Pipes, devices and the standard streams, which have a file's name but can be read or written only once."""

import re
import stat
from pathlib import Path
from typing import BinaryIO, Literal

STANDARD_INPUT, STANDARD_OUTPUT = Path("/dev/stdin"), Path("/dev/stdout")

_STANDARD = {STANDARD_INPUT: 0, STANDARD_OUTPUT: 1, Path("/dev/stderr"): 2}
_NUMBERED = re.compile(r"/(?:dev|proc/self)/fd/(\d{1,9})")


def descriptor_of(path: Path) -> int | None:
    """The open file of this process that a name such as /dev/stdout stands for."""
    found = _NUMBERED.fullmatch(path.as_posix())
    return int(found[1]) if found else _STANDARD.get(path)


def is_pipe(path: Path) -> bool:
    """True also of a descriptor's name, even if the shell has connected a file to it."""
    return descriptor_of(path) is not None or stat.S_ISFIFO(_mode(path))


def is_stream(path: Path) -> bool:
    return is_pipe(path) or stat.S_ISCHR(_mode(path))


def _mode(path: Path) -> int:
    try:
        return path.stat().st_mode
    except OSError:  # whoever opens the file will report it
        return 0


def open_stream(path: Path, mode: Literal["rb", "wb"]) -> BinaryIO:
    """A descriptor is used as it is: opening it by name would empty a file that the shell appends to."""
    descriptor = descriptor_of(path)
    return path.open(mode) if descriptor is None else open(descriptor, mode, closefd=False)
