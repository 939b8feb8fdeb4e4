"""Taking units out of a memory: exporting, splitting by document, and harvesting into a higher memory."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from pathlib import Path

from euramis_desk.atomic import replacing
from euramis_desk.errors import StorageError, cause_of
from euramis_desk.file_kinds import FileKind
from euramis_desk.formats.reading import narrowed
from euramis_desk.formats.registry import write_units
from euramis_desk.formats.units import Unit, distinct
from euramis_desk.memory.browsing import Scope, browse
from euramis_desk.memory.inventory import count_kinds
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import SUFFIX, open_memory
from euramis_desk.memory.records import ImportReport
from euramis_desk.memory.server.address import is_url
from euramis_desk.memory.sqlite_store import SqliteStore
from euramis_desk.monitor import SILENT, Monitor, Relay
from euramis_desk.words import tr

_UNFIT_FOR_A_NAME = re.compile(
    r'[\x00-\x1f<>:"/\\|?*]|^\.|[. ]$|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))', re.IGNORECASE
)
_NAME_BYTES = 160


def harvest(
    source: Memory, target: Memory, scopes: Iterable[Scope], monitor: Monitor = SILENT
) -> ImportReport:
    """Copy parts of a memory, such as `Scope(document=name)`, into a higher one, as one import."""
    units = (record.unit for scope in scopes for record in browse(source, scope, monitor=monitor))
    return target.add(units, origin=f"harvest from {source.name}", monitor=monitor)


def split(
    memory: Memory,
    folder: Path,
    suffix: str,
    scopes: Iterable[Scope],
    monitor: Monitor = SILENT,
    *,
    format: str | None = None,
) -> dict[Path, int]:
    """Write each document to a new file of its own, in the memory's order. Return their numbers of units."""
    parts = [replace(scope, document=name) for scope in scopes for name in _documents(memory, scope, monitor)]
    written: dict[Path, int] = {}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for number, part in enumerate(parts):
            path = _unused_path(folder, part.document or "no document", suffix)
            written[path] = 0
            step = _Step(monitor, number / len(parts))
            units = (record.unit for record in browse(memory, part, monitor=step))
            written[path] = export(units, path, origin=memory.name, format=format, monitor=step)
    except BaseException as error:
        for path in written:
            path.unlink(missing_ok=True)
        if isinstance(error, OSError):
            raise StorageError(folder, f"cannot be written: {cause_of(error)}") from error
        raise
    return written


def export(
    units: Iterable[Unit],
    location: str | Path,
    languages: Sequence[str] = (),
    *,
    origin: str,
    format: str | None = None,
    monitor: Monitor = SILENT,
) -> int:
    """Write units as any bitext, or as a new memory."""
    path = Path(location)
    if not is_url(location) and (format or path.suffix.lower() != SUFFIX):
        return write_units(path, units, languages, format=format, monitor=monitor)
    with _new_memory(location, monitor) as memory:
        chosen = (narrowed(unit, distinct(languages)) for unit in units)
        return memory.add(chosen, origin=origin, monitor=monitor).added


class _Step(Relay):
    """Keeps the bar from starting again with each document."""

    def __init__(self, monitor: Monitor, done: float) -> None:
        super().__init__(monitor)
        self._done = done

    def progress(self, stage: str, done: float | None = None) -> None:
        super().progress(tr("Splitting"), self._done)


def _documents(memory: Memory, scope: Scope, monitor: Monitor) -> Iterable[str]:
    kinds = count_kinds(memory, scope, monitor)
    return dict.fromkeys(dict(kind.shared).get("document", "") for kind in kinds)


@contextmanager
def _new_memory(location: str | Path, monitor: Monitor) -> Iterator[Memory]:
    path, cause = Path(location), "exists, and a memory is never replaced; import or harvest into it instead"
    if is_url(location):
        with open_memory(location, create=True, monitor=monitor) as memory:
            if len(memory):
                raise StorageError(memory.location, cause)
            yield memory
    elif path.exists():
        raise StorageError(path, cause)
    else:
        with (
            replacing(path, FileKind.MEMORY) as draft,
            Memory(SqliteStore(draft, create=True), str(path), path.stem) as memory,
        ):
            yield memory


def _unused_path(folder: Path, name: str, suffix: str) -> Path:
    stem = _UNFIT_FOR_A_NAME.sub("_", name.encode()[:_NAME_BYTES].decode(errors="ignore"))
    paths = (folder / (f"{stem} ({number}){suffix}" if number > 1 else stem + suffix) for number in count(1))
    return next(path for path in paths if not path.exists())
