"""Optional parts of the program, and the command that installs one that is missing.

Euramis Desk is on no package index, where its name could be a stranger's. So the command names only what
the extra requires, which also makes it the same for an installation from a folder, a wheel or git.
"""

import os
import re
import shlex
import shutil
import sys
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path

from euramis_desk.errors import DeskError
from euramis_desk.words import tr

_NAME = "euramis-desk"
_SOURCES = Path(__file__).parent.parent
_IS_WINDOWS = os.name == "nt"
_OWN_EXTRAS = re.compile(r"euramis[-_.]desk *\[(.*?)\]", re.IGNORECASE)
_EXTRA_MARKER = re.compile(r"""(?:;|\band) *extra *== *["']([\w.-]+)["']$""")


@contextmanager
def needing(extra: str, lack: str) -> Iterator[None]:
    """Turn a failed import into an error that says `lack`, a sentence, and how to install the extra."""
    try:
        yield
    except ImportError as error:
        raise DeskError(f"{lack} {_remedy(extra)}") from error


def requirements(extra: str) -> list[str]:
    """The packages that an extra asks for, with those of the other extras that it includes."""
    found: list[str] = []
    for requirement in _declared().get(extra, ()):
        if included := _OWN_EXTRAS.match(requirement):
            found += (one for name in included[1].split(",") for one in requirements(name.strip()))
        else:
            found.append(requirement.replace('"', "'"))  # Windows cannot nest double quotes
    return list(dict.fromkeys(found))


def _remedy(extra: str) -> str:
    if getattr(sys, "frozen", False) or not (packages := requirements(extra)):
        return tr("It cannot be added to this copy. The manual's page “Installing” says how to get another.")
    commands = "\n".join(" ".join(map(_quoted, words)) for words in _commands(packages))
    if _IS_WINDOWS:
        advice = tr("To add it, run this in the Command Prompt, and start Euramis Desk again:")
    else:
        advice = tr("To add it, run this in a terminal, and start Euramis Desk again:")
    return f"{advice}\n{commands}"


def _commands(packages: list[str]) -> list[list[str]]:
    python = re.sub(r"(?i)(?<=python)w(?=\.exe$)", "", sys.executable)  # pythonw would print nothing
    with_pip = [python, "-m", "pip", "install", *packages]
    if find_spec("pip"):
        return [with_pip]
    if uv := shutil.which("uv"):  # pipx may have used a uv of its own, which no shell finds
        return [[uv, "pip", "install", "--python", python, *packages]]
    return [[python, "-m", "ensurepip"], with_pip]


def _declared() -> dict[str, list[str]]:
    """The requirements of each extra. Sources come first, since an editable installation lags behind them."""
    from importlib import metadata  # slow to import

    with suppress(OSError, ValueError, KeyError):
        project = tomllib.loads((_SOURCES / "pyproject.toml").read_text("utf-8"))["project"]
        if project["name"] == _NAME:
            return dict(project["optional-dependencies"])
    extras: dict[str, list[str]] = {}
    with suppress(metadata.PackageNotFoundError):
        for line in metadata.requires(_NAME) or ():
            if marker := _EXTRA_MARKER.search(line):
                extras.setdefault(marker[1], []).append(line[: marker.start()].strip())
    return extras


def _quoted(word: str) -> str:
    if _IS_WINDOWS:
        return word if re.fullmatch(r"[\w.:\\-]+", word) else f'"{word}"'
    return shlex.quote(word)
