"""What the file system says about an open file: whether it has changed, and where it has gone."""

import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

Identity = tuple[int, int]  # device and inode


class Signature(NamedTuple):
    """The facts of a file that change when it is written or replaced."""

    identity: Identity
    size: int
    time: int


def signature(file: str | Path | int) -> Signature | None:
    try:
        facts = os.stat(file)  # noqa: PTH116 (a descriptor has no Path)
    except OSError:
        return None
    return Signature((facts.st_dev, facts.st_ino), facts.st_size, facts.st_mtime_ns)


def identity(file: str | Path | int) -> Identity | None:
    return found.identity if (found := signature(file)) else None


def size_of(file: Path | int) -> int:
    return found.size if (found := signature(file)) else 0


def moved_to(file: Identity, former: Path) -> Path | None:
    """The new name of a file that this process has open. Windows lets nobody rename such a file.

    The trash and the hidden folders of sync programs are emptied without asking, and so do not count.
    """
    with suppress(OSError):
        for descriptor in [int(entry.name) for entry in Path("/dev/fd").iterdir()]:
            if identity(descriptor) == file and identity(path := _name_of(descriptor)) == file:
                is_hidden = any(part.startswith(".") and part not in former.parts for part in path.parts)
                return None if is_hidden or "Trash" in set(path.parts) - set(former.parts) else path
    return None


def _name_of(descriptor: int) -> Path:
    if sys.platform == "darwin":
        import fcntl

        return Path(os.fsdecode(fcntl.fcntl(descriptor, fcntl.F_GETPATH, bytes(1024)).partition(b"\0")[0]))
    return Path(f"/dev/fd/{descriptor}").readlink()


def may_write(path: Path, platform: str = sys.platform) -> bool:
    """Whether this user may change an existing file, and make its log beside it."""
    if platform != "win32":
        is_allowed = os.access(path, os.W_OK) and os.access(path.parent, os.W_OK)
        return is_allowed and bool(path.stat().st_mode & 0o222)  # which root would be free to ignore
    try:  # there `os.access` knows nothing of access rights; the folder's show when the log is made
        path.open("r+b").close()
    except OSError:
        return False
    return True
