"""Finding the files that a project remembers, after its folder was moved, renamed or copied.

Paths are kept absolute, together with the folder in which the project then stood. They may be another
system's. A project from the first release does not know its former folder, so its files are searched for.
"""

from collections.abc import Callable, Iterator
from pathlib import Path, PurePath, PurePosixPath, PureWindowsPath
from typing import Any

from euramis_desk.project.project import Project

_LISTS, _SINGLE = ("memories", "inputs", "lessons"), ("glossary", "images")  # settings that hold paths
_FOLDERS_ABOVE = 2  # those that a search takes in, besides the project's own

Recall = Callable[[str], Any]


def remember_new(project: Project, **settings: Any) -> None:
    """Keep the settings of a project that has just been made, whose paths are right as they are."""
    project.remember(**settings, folder=str(_folder(project)))


def followed(project: Project, recall: Recall, *, may_be_copy: bool = True) -> dict[str, Any]:
    """The settings to remember anew, if the project is no longer where it was. `recall` gives the old ones.

    Of a file that is both in its old place and with the project, a copy takes the latter.
    """
    here, last = str(_folder(project)), recall("folder") or ""
    earlier: dict[str, str] = recall("former_folders") or {}
    pending: dict[str, str] = {}

    def follow(kept: str) -> str:
        former = earlier.get(kept, last)
        if former == here or not _parsed(kept).is_absolute():  # such as the address of a server
            return kept
        if found := _find(kept, former, project, may_be_copy):
            return found
        pending[kept] = former  # it may yet arrive
        return kept

    settings: dict[str, Any] = {"folder": here, "former_folders": pending}
    settings |= {name: list(dict.fromkeys(map(follow, recall(name)))) for name in _LISTS if recall(name)}
    settings |= {name: follow(recall(name)) for name in _SINGLE if recall(name)}
    if extract := recall("extract"):
        settings["extract"] = {**extract, "location": follow(extract["location"])}
    if model := project.header.model:  # only an edit changes the header, so `located` looks for it each time
        pending[model] = earlier.get(model, last)
    return {name: value for name, value in settings.items() if (recall(name) or None) != (value or None)}


def located(kept: str | None, project: Project) -> Path | None:
    """Where a file or folder that the project remembers is now, or else where it was."""
    if not kept:
        return None
    former = project.view.get("former_folders", {}).get(kept, project.view.get("folder", ""))
    return Path(_find(kept, former, project, may_be_copy=True) or kept)


def _find(kept: str, former: str, project: Project, may_be_copy: bool) -> str | None:
    path, here, is_there = _parsed(kept), _folder(project), _exists(kept)
    if is_there and not may_be_copy:
        return kept
    if former and (moved := _moved_along(path, _parsed(former), here)) and _exists(moved):
        return str(moved)
    if is_there and former:
        return kept
    for old, new in _possible_moves(path, here):
        found = new / PurePath(*path.relative_to(old).parts)
        # Beside a file that is still there, only the project's twin shows that their folder was copied.
        twin = Path(old, here.relative_to(new), project.path.name)
        if _exists(found) and (not is_there or _exists(twin)):
            return str(found)
    return kept if is_there else None


def _moved_along(path: PurePath, former: PurePath, here: Path) -> Path | None:
    """The place that lies from `here` as `path` did from `former`."""
    for old, new in zip((former, *former.parents), (here, *here.parents), strict=False):
        if type(old) is type(path) and path.is_relative_to(old):
            return new.joinpath(*path.relative_to(old).parts)
    return None


def _possible_moves(path: PurePath, here: Path) -> Iterator[tuple[PurePath, Path]]:
    """A folder that held `path`, and one around the project that it may have become. The likeliest first."""
    for new in (here, *here.parents[:_FOLDERS_ABOVE]):
        yield from ((old, new) for old in reversed(path.parents))


def _parsed(path: str) -> PurePath:
    """By the rules of the system that wrote it."""
    return PurePosixPath(path) if path.startswith("/") else PureWindowsPath(path)


def _folder(project: Project) -> Path:
    folder = project.path.absolute().parent
    return folder.resolve() if ".." in folder.parts else folder


def _exists(path: str | Path) -> bool:
    try:
        return Path(path).exists()
    except OSError:  # such as a folder that this user may not enter
        return False
