"""Which documents in some folders are translations of each other, going by their names."""

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from euramis_desk.errors import InputError, cause_of
from euramis_desk.file_names import is_same_file
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.words import tr

# Names are compared whole, then without their suffix, and then without each of these language marks.
_LANGUAGE_MARKS = (
    r"(?<=\d)[a-z]{2}$|[-_. ][a-z]{2}$",
    r"[-_. ][a-z]{2}(?:[-_][a-z]{2})?$",
    r"^[a-z]{2}[-_. ]",
    r"[-_. ][a-z]{2}(?=[-_. ])",
)


class Pairing(NamedTuple):
    folders: Sequence[Path]
    pairs: list[tuple[Path, ...]]  # a document from each folder
    left_out: list[list[Path]]  # of each folder


def pair_folders(folders: Sequence[Path], monitor: Monitor = SILENT) -> Pairing:
    """Documents with the same name in every folder, but for suffix and language code."""
    waiting = [_documents(folder, monitor) for folder in folders]
    for number, folder in enumerate(folders):
        if any(is_same_file(folder, other) for other in folders[:number]):
            raise InputError(folder, "is named twice; each language needs a folder of its own")
    pairs: list[tuple[Path, ...]] = []
    for mark in (None, "", *_LANGUAGE_MARKS):
        named = [_by_name(folder, paths, mark) for folder, paths in zip(folders, waiting, strict=True)]
        common = set(named[0]).intersection(*named[1:])
        pairs += [tuple(each[name] for each in named) for name in common]
        waiting = [
            paths - {each[name] for name in common} for paths, each in zip(waiting, named, strict=True)
        ]
    return Pairing(folders, sorted(pairs), list(map(sorted, waiting)))


def shared_name(documents: Sequence[Path]) -> str:
    """`law` for `law_en.docx` and `law_de.pdf`. Where the names differ by more, that of the first."""
    for mark in ("", *_LANGUAGE_MARKS):
        names = [_without(mark, path) for path in documents]
        if names[0] and len({name.casefold() for name in names}) == 1:
            return names[0]
    return documents[0].stem


def distinct_names(documents: Sequence[Path]) -> list[str]:
    """Short names for messages: with the folder only where the files have the same name."""
    names = [path.name for path in documents]
    return names if len(set(names)) == len(names) else [str(Path(*path.parts[-2:])) for path in documents]


def _without(mark: str, path: Path) -> str:
    return re.sub(mark, "", path.stem, count=1, flags=re.IGNORECASE)


def _documents(folder: Path, monitor: Monitor) -> set[Path]:
    """Without hidden files and Word's lock files."""
    found = set()
    try:
        if not folder.is_dir():
            raise InputError(folder, "is not a folder")
        for path in folder.rglob("*"):
            monitor.progress(tr("Looking for documents"))
            is_hidden = any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
            if not is_hidden and path.is_file():
                found.add(path)
    except OSError as error:
        raise InputError(error.filename or folder, f"cannot be read: {cause_of(error)}") from error
    return found


def _by_name(folder: Path, paths: set[Path], mark: str | None) -> dict[Path, Path]:
    """The paths whose name, without `mark` and the suffix or else whole, is no other's."""
    named = defaultdict(list)
    for path in paths:
        name = path.name if mark is None else _without(mark, path).casefold()
        named[path.parent.relative_to(folder) / name].append(path)
    return {name: found[0] for name, found in named.items() if len(found) == 1}
