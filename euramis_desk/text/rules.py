"""Files under rules/. They must be Unicode, since nobody would hear of a wrong guess at a code page.

A file may state its version: `version = 1` in TOML, and a line `# version 1` in a plain list. Without one it
is of version 1.
"""

import re
import tomllib
from pathlib import Path
from typing import Any

from euramis_desk.atomic import make_folder, replacing
from euramis_desk.errors import InputError
from euramis_desk.folders import user_rules_folder
from euramis_desk.text.decoding import read_unicode

VERSION = 1

_STATED = re.compile(r"#\s*version (\d{1,9})")


def read_toml(path: Path) -> dict[str, Any]:
    """The file's tables, without its version."""
    try:
        tables = tomllib.loads(read_unicode(path))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(path, f"is not TOML: {error}") from error
    _check(path, tables.pop("version", 1))
    return tables


def read_list(path: Path) -> list[str]:
    """The file's lines, without blank ones and comments."""
    lines = [line.strip() for line in read_unicode(path).splitlines()]
    for stated in filter(None, map(_STATED.fullmatch, lines)):
        _check(path, int(stated[1]))
    return [line for line in lines if line and not line.startswith("#")]


def save_own(name: str, content: bytes) -> None:
    path = user_rules_folder() / name
    make_folder(path.parent)
    with replacing(path) as draft:
        draft.write_bytes(content)


def _check(path: Path, version: object) -> None:
    if not isinstance(version, int):
        raise InputError(path, "must give its version as a whole number")
    if version > VERSION:
        raise InputError(path, "was written for a newer version of Euramis Desk; update the program")
