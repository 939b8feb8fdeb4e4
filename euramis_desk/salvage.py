"""Rescuing what is readable of a damaged project, memory or glossary. The damaged file is only read."""

import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from euramis_desk.atomic import replacing
from euramis_desk.errors import DamagedFile, InputError, StorageError
from euramis_desk.file_kinds import kind_for
from euramis_desk.formats.catalog import FORMATS
from euramis_desk.memory import open as memories
from euramis_desk.memory import salvage as memory_salvage
from euramis_desk.memory import schema as memory_schema
from euramis_desk.monitor import SILENT, Monitor, Relay
from euramis_desk.phrases import glossary
from euramis_desk.phrases import salvage as glossary_salvage
from euramis_desk.project import file as project_file
from euramis_desk.project import salvage as project_salvage
from euramis_desk.project.salvage_chunks import TEXTS
from euramis_desk.storage.connections import alone, is_sound
from euramis_desk.storage.opening import open_database
from euramis_desk.storage.pages import Pages
from euramis_desk.storage.recovery import remove_log
from euramis_desk.storage.remains import Account, Remains, Table, remains_of
from euramis_desk.storage.schema import Schema
from euramis_desk.text.decoding import opened


class _Kind(NamedTuple):
    suffix: str
    schema: Schema
    content: Table  # a file with a row of it is of this kind
    rescue: Callable[[Remains, Path], Account]


_KINDS = (
    _Kind(memories.SUFFIX, memory_schema.SCHEMA, memory_salvage.UNITS, memory_salvage.rescue),
    _Kind(project_file.SUFFIX, project_file.SCHEMA, TEXTS, project_salvage.rescue),
    _Kind(glossary.SUFFIX, glossary.SCHEMA, glossary_salvage.ENTRIES, glossary_salvage.rescue),
)


def salvage(path: Path, target: Path, monitor: Monitor = SILENT) -> Account:
    """Write what is readable of `path` as a new file of its kind, and return how much that was."""
    if (kind := _kind_of(path)) is None:
        raise _nothing_left(path)
    with _rescued(path, kind, monitor) as (copy, account):
        keep(copy, target)
    return account


@contextmanager
def salvaged(path: Path, monitor: Monitor = SILENT) -> Iterator[tuple[Path, Monitor]]:
    """Yield a file to read in the place of `path`, and the monitor for reading it.

    That is `path` itself, unless it is a damaged file of ours. Then it is a temporary copy of what is left,
    and `monitor` is warned of what is not.
    """
    if kind := _kind_of(path):
        with _rescued(path, kind, monitor) as (copy, account):
            if not (account.is_complete and is_sound(alone(path)) and _opens(path, kind)):
                for sentence in (f"is damaged. {account.summary}", *account.notes):
                    monitor.warn(f"{path}: {sentence}")
                yield copy, _Renaming(monitor, copy, path)
                return
    yield path, monitor


def keep(copy: Path, target: Path) -> None:
    """Save a rescued copy under a name that no file has."""
    if target.exists():
        raise StorageError(target, "exists; choose another name for what is rescued")
    with replacing(target, kind_for(copy)) as draft:
        shutil.copyfile(copy, draft)
    remove_log(target.resolve())  # that of a former file of this name


@contextmanager
def _rescued(path: Path, kind: _Kind, monitor: Monitor) -> Iterator[tuple[Path, Account]]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        copy = Path(folder, path.stem + kind.suffix)
        with remains_of(path, kind.schema, monitor) as remains:
            account = kind.rescue(remains, copy)
        if not account.rescued and account.total != 0:
            raise _nothing_left(path)
        try:
            yield copy, account
        except InputError as error:
            error.path = path if error.path == copy else error.path
            raise


def _opens(path: Path, kind: _Kind) -> bool:
    with suppress(DamagedFile):
        open_database(path, kind.schema, read_only=True).close()
        return True
    return False


def _nothing_left(path: Path) -> InputError:
    return InputError(path, "is damaged, and no text in it can be rescued; use a backup or an earlier copy")


def _kind_of(path: Path) -> _Kind | None:
    """By the file's header or, where that is destroyed, by its suffix and its content."""
    if not path.is_file():
        return None
    with opened(path) as file:
        header = Pages(file).header
    for kind in _KINDS:
        if header and header.application_id == kind.schema.application_id:
            return None if header.version > len(kind.schema.steps) and is_sound(alone(path)) else kind
    suffix = path.suffix.lower()
    is_unknown = not any(suffix in format.suffixes for format in FORMATS)
    candidates = [kind for kind in _KINDS if kind.suffix == suffix] or (_KINDS if is_unknown else ())
    for kind in candidates:
        with remains_of(path, kind.schema) as remains:
            is_another_programs = header and remains.roots and kind.content.name not in remains.roots
            if not is_another_programs and any(remains.rows(kind.content)):
                return kind
    return None


class _Renaming(Relay):
    """Warnings on the copy name the file that the user knows."""

    def __init__(self, monitor: Monitor, copy: Path, path: Path) -> None:
        super().__init__(monitor)
        self._names = str(copy), str(path)

    def warn(self, message: str) -> None:
        super().warn(message.replace(*self._names))
