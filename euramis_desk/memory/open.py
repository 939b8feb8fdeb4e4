"""Opening a memory file, or anything else that can be looked up like one."""

import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from euramis_desk.errors import InputError
from euramis_desk.formats.reading import Reading, in_languages
from euramis_desk.formats.registry import Kind, format_of, read_units
from euramis_desk.formats.units import Unit
from euramis_desk.memory.folder import Aligner, folder_units
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.progress import OneStage
from euramis_desk.memory.server.address import is_url
from euramis_desk.memory.server.trouble import needing_extra
from euramis_desk.memory.sqlite_store import SqliteStore
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.processes import in_process
from euramis_desk.storage.database import PATIENCE
from euramis_desk.words import tr

SUFFIX = ".edtm"
BYTES_READ_HERE = 100_000  # they take less time than starting a process

_INTERACTIVE_PATIENCE = 0.3  # seconds; look-ups queue behind a write that waits


def open_memory(
    location: str | Path,
    *,
    create: bool = False,
    languages: Sequence[str] = (),
    align: Aligner | None = None,
    interactive: bool = False,
    monitor: Monitor = SILENT,
) -> Memory:
    """Open an .edtm file or a URL or, for look-up only, a bitext, a project or a folder of documents.

    `languages` serve for files that do not name theirs. `align` aligns a folder's document pairs.

    The window's memories are `interactive`: they are read and indexed in another process, a file that is
    locked is soon given up, and a server's trouble is left to the store's `status`.
    """
    if is_url(location):
        with needing_extra():
            from euramis_desk.memory.server.open import open_shared
        memory = open_shared(str(location), create=create, patient=interactive, monitor=monitor)
    elif create or _is_memory_file(Path(location)):
        memory = _open_file(Path(location).absolute(), create, interactive)
    else:
        memory = _read_ad_hoc(Path(location).absolute(), languages, align, interactive, monitor)
    memory.indexes_apart = interactive
    return memory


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
    name = Path(location).name
    return _temporary(location, name, lambda file: _write(units, name, file, monitor))


def _is_memory_file(path: Path) -> bool:
    return path.suffix.lower() == SUFFIX or (path.is_file() and is_memory(path))


def _open_file(path: Path, create: bool, interactive: bool) -> Memory:
    if not _is_memory_file(path):
        raise InputError(path, f"is not a memory, whose name ends in {SUFFIX}")
    store = SqliteStore(path, create=create, patience=_INTERACTIVE_PATIENCE if interactive else PATIENCE)
    if interactive:
        store.database.watch()
    return Memory(store, str(path), path.stem, is_read_only=bool(store.database.refusal))


def _read_ad_hoc(
    path: Path, languages: Sequence[str], align: Aligner | None, interactive: bool, monitor: Monitor
) -> Memory:
    def fill(file: Path) -> None:
        if interactive and (path.is_dir() or (path.is_file() and path.stat().st_size > BYTES_READ_HERE)):
            stage = tr("Reading {name}", name=path.name)
            in_process(_convert, path, languages, align, file, monitor=monitor, stage=stage)
        else:
            _convert(path, languages, align, file, monitor)

    return _temporary(str(path), path.name, fill)


def _convert(
    path: Path, languages: Sequence[str], align: Aligner | None, file: Path, monitor: Monitor
) -> None:
    reading = OneStage(monitor, tr("Reading {name}", name=path.name))
    if path.is_dir():
        units = folder_units(path, languages, align, monitor)
    else:  # asking a file for two languages would declare the first its source, and hide indirect matches
        units = read_units(path, languages if format_of(path).columnar else (), monitor=reading)
    _write(units, path.name, file, reading)


def _write(units: Iterable[Unit], name: str, file: Path, monitor: Monitor) -> None:
    with Memory(SqliteStore(file, create=True), str(file), name) as memory:
        memory.add(units, origin=name, monitor=monitor)


def _temporary(location: str, name: str, fill: Callable[[Path], None]) -> Memory:
    """A memory for look-up only, in a file that `fill` makes and closing deletes."""
    with ExitStack() as resources:
        folder = resources.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True))
        file = Path(folder, f"temporary{SUFFIX}")
        fill(file)
        memory = Memory(SqliteStore(file), location, name, is_read_only=True, is_ad_hoc=True)
        memory.resources.push(resources.pop_all())
    return memory
