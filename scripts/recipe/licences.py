"""Gather the licences of all that went into a bundle.

Usage: licences.py BUNDLE ORIGINS, where ORIGINS lists the files that were packed.
"""

import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path
from typing import NamedTuple

_LEGAL = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)
_DEBIAN_TEXTS = Path("/usr/share/common-licenses")
_PREFACE = """\
Euramis Desk is bundled with the works below. Each has a folder here, with its licence texts and, in METADATA,
its authors, the credits for its data and fonts, and the address of its source.

Qt and PySide6 are used under the GNU LGPL 3 (https://www.gnu.org/licenses/lgpl-3.0.html). Their source is at
https://download.qt.io, and their libraries in _internal/PySide6 may be replaced by others. Of PyInstaller,
only the parts that start a program are here, and its licence exempts those from the GPL.

"""


class Work(NamedTuple):
    name: str
    terms: str
    texts: dict[str, Path]


def packages(packed: set[Path]) -> Iterator[Work]:
    for package in distributions():
        files = {file.as_posix(): Path(os.path.normpath(file.locate())) for file in package.files or ()}
        if package.name != "euramis-desk" and not packed.isdisjoint(files.values()):
            texts = {
                re.sub(r"^.*?\.dist-info/(licenses/)?", "", name): path
                for name, path in files.items()
                if name.endswith(".dist-info/METADATA") or (_LEGAL.search(name) and ".py" not in path.suffix)
            }
            yield Work(f"{package.name} {package.version}", _terms(package), texts)


def _terms(package: Distribution) -> str:
    facts = package.metadata
    classes = [line.rpartition(" :: ")[2] for line in facts.get_all("Classifier", []) if "License ::" in line]
    stated = facts.get("License-Expression") or ", ".join(classes) or facts.get("License") or "see its folder"
    return stated.splitlines()[0]


def python() -> Work:
    places = (Path(sysconfig.get_path("stdlib"), "LICENSE.txt"), Path(sys.base_prefix, "LICENSE.txt"))
    texts = {path.name: path for path in places if path.exists()}
    return Work(f"Python {platform.python_version()}", "Python Software Foundation License", texts)


def system_libraries(packed: set[Path]) -> Iterator[Work]:
    """On Linux, a few come from the machine that builds. Only Debian's way to their licences is known."""
    for library in packed:
        if library.is_absolute() and re.fullmatch(r"(/usr)?/lib[^/]*(/[\w-]+)?/lib[^/]+", library.as_posix()):
            texts = {}
            if shutil.which("dpkg"):
                owner = subprocess.run(["dpkg", "-S", f"*/{library.name}"], capture_output=True, text=True)
                text = Path("/usr/share/doc", owner.stdout.partition(":")[0], "copyright")
                texts = {text.name: text} if text.exists() else {}
            yield Work(library.name, "from the system's distribution", texts)


def main(bundle: Path, origins: Path) -> None:
    packed = {Path(line) for line in origins.read_text("utf-8").splitlines()}
    works = sorted([python(), *packages(packed), *system_libraries(packed)], key=lambda one: one.name.lower())
    # Qt's wheels have no licence text, and Debian's notices refer to these.
    common = {path.name: path for path in _DEBIAN_TEXTS.glob("*")}
    folder = bundle / "licences"
    for name, _, texts in (*works, Work("common", "", common)):
        for relative, path in texts.items():
            (folder / name / relative).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, folder / name / relative)
    index = "".join(f"{work.name}: {work.terms}\n" for work in works)
    (folder / "README.txt").write_text(_PREFACE + index, "utf-8")
    bare = [work.name for work in works if not set(work.texts) - {"METADATA"}]
    print(f"The licences of {len(works)} works are in {folder}. No text came with: {', '.join(bare)}.")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
