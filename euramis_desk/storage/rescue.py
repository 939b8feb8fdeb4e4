"""Saving the open version of a file that was replaced or deleted, and telling the user so."""

import shutil
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from euramis_desk.atomic import make_folder, replacing
from euramis_desk.errors import FileError, StorageError
from euramis_desk.file_kinds import kind_for
from euramis_desk.folders import documents_folder
from euramis_desk.storage.connections import explained
from euramis_desk.storage.notices import Notice, announce
from euramis_desk.storage.wal import log_of
from euramis_desk.words import tr


def save_again(path: Path, write: Callable[[Path], None]) -> Path:
    """Write a version of `path` under that name if it is free, or beside it, or else among the documents."""
    try:
        return _written(next(_free_names(path)), write)
    except StorageError:
        make_folder(documents_folder())
        return _written(next(_free_names(documents_folder() / path.name)), write)


def back_up(path: Path, version: int, write: Callable[[Path], None]) -> None:
    """Write `NAME.vN.bak` before a file is migrated. An earlier backup stays."""
    names = (log_of(path, f".v{version}{f'.{number}' if number > 1 else ''}.bak") for number in count(1))
    backup = _written(next(name for name in names if not name.exists()), write)
    with suppress(OSError):  # a private file's backup is private
        shutil.copymode(path, backup)
    message = tr(
        "{name} is now in the format of this version. Earlier versions can open its copy “{copy}”.",
        name=path.name,
        copy=backup.name,
    )
    announce(Notice(message, path, path, is_routine=True))


def _written(path: Path, write: Callable[[Path], None]) -> Path:
    with replacing(path, kind_for(path)) as draft, explained(draft):
        write(draft)
    return path


def _free_names(path: Path) -> Iterator[Path]:
    if not path.exists():
        yield path
    stem = tr("{name} (my version {date})", name=path.stem, date=f"{datetime.now():%Y-%m-%d %H.%M}")
    names = (path.with_stem(f"{stem} {number}" if number > 1 else stem) for number in count(1))
    yield from (name for name in names if not name.exists())


def moved(former: Path, path: Path) -> Notice:
    message = tr(
        "{name} was renamed or moved. Your work goes on in {path}.",
        name=former.name,
        path=_name(path, former),
    )
    return Notice(message, former, path, is_routine=True)


def written_again(former: Path, copy: Path) -> Notice:
    message = tr(
        "{name} was deleted or moved away while it was open. It has been saved again with all your work, "
        "as {copy}.",
        name=former.name,
        copy=_name(copy, former),
    )
    return Notice(message, former, copy)


def forked(former: Path, copy: Path) -> Notice:
    """Work goes on in the user's own version."""
    message = tr(
        "{name} was replaced by another version while it was open, perhaps by a sync program. Both are kept: "
        "your work goes on in {copy}, and the other version is untouched.",
        name=former.name,
        copy=_name(copy, former),
    )
    return Notice(message, former, copy)


def superseded(former: Path, path: Path, copy: Path | None, *, is_lost: bool) -> Notice:
    """Work goes on in the version that has come."""
    if copy:
        message = tr(
            "{name} was replaced by another version while it was open, perhaps by a sync program. "
            "That version is now in use. Yours is kept as {copy}: import it to have both.",
            name=path.name,
            copy=_name(copy, path),
        )
    elif is_lost:
        message = tr(
            "Another file was copied over {name} while it was open, and is now in use. "
            "The former version could not be kept.",
            name=path.name,
        )
    else:
        message = tr("{name} was replaced by a newer version, which is now in use.", name=path.name)
    return Notice(message, former, path, is_routine=not (copy or is_lost))


def unflushed(path: Path, error: FileError) -> Notice:
    message = tr(
        "{cause}. The latest changes are in “{log}”: keep that file beside it.",
        cause=str(error),
        log=log_of(path).name,
    )
    return Notice(message, path, path)


def unsaved(path: Path, error: FileError) -> Notice:
    message = tr(
        "{name} was deleted or replaced while it was open, and your version could not be saved: {cause}.",
        name=path.name,
        cause=str(error),
    )
    return Notice(message, path, path)


def _name(copy: Path, former: Path) -> str:
    return f"“{copy.name}”" if copy.parent.resolve() == former.parent.resolve() else str(copy)
