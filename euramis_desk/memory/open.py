"""Opening a memory file, or anything else that can be looked up like one."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from euramis_desk.errors import InputError, StorageError, cause_of
from euramis_desk.formats.reading import Reading, in_languages
from euramis_desk.formats.registry import Kind, format_of, read_units
from euramis_desk.formats.units import Unit
from euramis_desk.memory.folder import Aligner, folder_units
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.server.address import is_url
from euramis_desk.memory.server.trouble import needing_extra
from euramis_desk.memory.sqlite_store import SqliteStore
from euramis_desk.monitor import SILENT, Monitor

SUFFIX = ".edtm"


def open_memory(
    location: str | Path,
    *,
    create: bool = False,
    languages: Sequence[str] = (),
    align: Aligner | None = None,
    monitor: Monitor = SILENT,
) -> Memory:
    """Open an .edtm file or a URL or, for look-up only, a bitext, a project or a folder of documents.

    `languages` serve for files that do not name theirs. `align` aligns a folder's document pairs.
    """
    if is_url(location):
        with needing_extra():
            from euramis_desk.memory.server.open import open_shared
        return open_shared(str(location), create=create, monitor=monitor)
    path = Path(location).absolute()
    if create or path.suffix.lower() == SUFFIX or (path.is_file() and is_memory(path)):
        return _open_file(path, create)
    if path.is_dir():
        return ad_hoc_memory(folder_units(path, languages, align, monitor), str(path), monitor)
    return ad_hoc_memory(_bitext_units(path, languages, monitor), str(path), monitor)


def is_memory(location: str | Path) -> bool:
    """By its content, and not by its name."""
    return is_url(location) or format_of(Path(location)).kind is Kind.MEMORY


@contextmanager
def memory_units(location: str | Path, languages: Sequence[str], monitor: Monitor) -> Iterator[Reading]:
    """A memory's units, as `read_units` gives those of a bitext."""
    with open_memory(location, monitor=monitor) as memory:
        yield in_languages(
            memory.units(), Path(memory.name if is_url(location) else location), languages, monitor
        )


def ad_hoc_memory(units: Iterable[Unit], location: str, monitor: Monitor = SILENT) -> Memory:
    """A memory for look-up only, such as one of an open project's rows. Closing it leaves nothing behind."""
    with ExitStack() as resources:
        folder = resources.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True))
        store = SqliteStore(Path(folder, f"ad hoc{SUFFIX}"), create=True)
        resources.callback(store.close)
        memory = Memory(store, location, Path(location).name)
        memory.add(units, origin=memory.name, monitor=monitor)
        memory.is_read_only = memory.is_ad_hoc = True
        memory.resources.push(resources.pop_all())
    return memory


def _bitext_units(path: Path, languages: Sequence[str], monitor: Monitor) -> Iterable[Unit]:
    """Asking a file for two languages would declare the first its source, and hide indirect matches."""
    return read_units(path, languages if format_of(path).columnar else (), monitor=monitor)


def _open_file(path: Path, create: bool) -> Memory:
    if create and path.suffix.lower() != SUFFIX and not (path.is_file() and is_memory(path)):
        raise InputError(path, f"is not a memory, whose name ends in {SUFFIX}")
    try:
        return Memory(SqliteStore(path, create=create), str(path), path.stem)
    except StorageError:
        if create or os.access(path.parent, os.W_OK):
            raise
        return _snapshot(path)


def _snapshot(path: Path) -> Memory:
    """SQLite's locks need a writable folder. Without them, only a copy is safe from another user's writes."""
    with ExitStack() as resources:
        folder = resources.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True))
        try:
            copy = shutil.copyfile(path, Path(folder, path.name))
        except OSError as error:
            raise InputError(path, f"cannot be read: {cause_of(error)}") from error
        memory = Memory(SqliteStore(copy), str(path), path.stem)
        memory.is_read_only = True
        memory.resources.push(resources.pop_all())
    return memory
