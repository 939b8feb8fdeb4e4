"""File names as users type them, and as text."""

import glob
import ntpath
import os
import posixpath
import re
import sys
from pathlib import Path

_UNDECODED = re.compile("[\ud800-\udfff]")
_OFFICE_LOCK = "~$"


def readable(name: str) -> str:
    """A name as valid Unicode, for showing and storing. The file cannot be opened by it.

    Python keeps each byte that is not UTF-8 as a lone surrogate. Most such names come from Western Windows.
    """

    def character(found: re.Match[str]) -> str:
        byte = ord(found[0]) - 0xDC00
        return bytes([byte]).decode("cp1252", "replace") if 0x80 <= byte <= 0xFF else "\ufffd"

    return _UNDECODED.sub(character, name)


def is_same_file(one: Path, other: Path) -> bool:
    """Whether two existing names lead to one file. Some drives on Windows give every file the inode 0."""
    return one.samefile(other) and (one.stat().st_ino != 0 or one.resolve() == other.resolve())


def with_home(name: str, platform: str = sys.platform) -> str:
    """A typed name with `~/` as the home folder. Windows would take `~draft.docx` for somebody's home too."""
    if platform != "win32":
        return posixpath.expanduser(name) if name == "~" or "/" in name else name
    return ntpath.expanduser(name) if name[:2] in ("~", "~/", "~\\") else name


def matching_files(argument: str, platform: str = sys.platform) -> list[str]:
    """The files that an argument such as `*.tsv` stands for on Windows, whose shells leave that to programs.

    Elsewhere, and where nothing matches, it is the argument itself.
    """
    if platform != "win32" or not re.search(r"[*?]", argument):
        return [argument]
    drive, rest = ntpath.splitdrive(argument)  # \\?\C: holds no wildcard
    pattern = drive + rest.replace("\\", os.sep).replace("[", "[[]")
    found = glob.glob(pattern)  # noqa: PTH207 (pathlib takes no absolute pattern)
    names = (name for name in found if not ntpath.basename(name).startswith(_OFFICE_LOCK))
    return sorted(names, key=str.casefold) or [argument]
