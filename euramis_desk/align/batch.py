"""Align whole folders of documents, on all cores."""

import os
import pickle
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import chain, count
from multiprocessing.synchronize import Event
from pathlib import Path
from tempfile import TemporaryDirectory

from euramis_desk.align.files import Settings, align_files
from euramis_desk.align.pairing import Pairing, pair_folders, shared_name
from euramis_desk.atomic import make_folder
from euramis_desk.errors import Cancelled, DeskError, InputError, StorageError, cause_of
from euramis_desk.formats.registry import output_format
from euramis_desk.monitor import SILENT, Monitor
from euramis_desk.processes import SPAWN, follow_parent
from euramis_desk.words import counted

_DEFAULT_FORMAT = "tmx"
_MOST_WORKERS = 61  # Windows allows no more


@dataclass(frozen=True)
class Outcome:
    documents: tuple[Path, ...]
    output: Path
    rows: int = 0
    warnings: tuple[str, ...] = ()
    error: str = ""  # why nothing was written


def align_folders(
    folders: Sequence[Path], output: Path, settings: Settings, monitor: Monitor = SILENT
) -> list[Outcome]:
    pairing = pair_folders(folders, monitor)
    for path in chain(*pairing.left_out) if pairing.pairs else ():
        monitor.warn(f"{path}: skipped, for no document of that name is in every other folder")
    return align_pairs(pairing, output, settings, monitor)


def align_pairs(pairing: Pairing, output: Path, settings: Settings, monitor: Monitor) -> list[Outcome]:
    """Write an alignment into the folder `output` for each pair. One that fails does not stop the rest."""
    format = output_format(output, settings.format or _DEFAULT_FORMAT)
    first, *others = pairing.folders
    if not pairing.pairs:
        raise InputError(first, f"has no document whose name is also in {' and '.join(map(str, others))}")
    outputs = _outputs(pairing, output, format.suffixes[0])
    return _run(list(map(Outcome, pairing.pairs, outputs)), replace(settings, format=format.name), monitor)


def _outputs(pairing: Pairing, output: Path, suffix: str) -> Iterator[Path]:
    """Named after the pairs, in the same subfolders. No two are alike, even where case does not count."""
    taken = set()
    for pair in pairing.pairs:
        folder = output / pair[0].parent.relative_to(pairing.folders[0])
        names = chain((shared_name(pair), pair[0].name), (f"{pair[0].name} {number}" for number in count(2)))
        name = next(name for name in names if str(folder / name).casefold() not in taken)
        taken.add(str(folder / name).casefold())
        make_folder(folder)
        yield folder / (name + suffix)


def _run(jobs: Sequence[Outcome], settings: Settings, monitor: Monitor) -> list[Outcome]:
    stage = counted(len(jobs), "Aligning {n} document", "Aligning {n} documents")
    cancelled = SPAWN.Event()
    workers = min(len(jobs), os.cpu_count() or 1, _MOST_WORKERS)
    with (
        _on_disk(settings) as file,
        ProcessPoolExecutor(workers, SPAWN, _Worker.start, (file, cancelled)) as pool,
    ):
        futures = [pool.submit(_Worker.align, job) for job in jobs]
        try:
            while waiting := wait(futures, timeout=0.1).not_done:
                monitor.progress(stage, 1 - len(waiting) / len(jobs))
        finally:
            cancelled.set()
            pool.shutdown(cancel_futures=True)
    return list(map(_outcome, jobs, futures))


@contextmanager
def _on_disk(settings: Settings) -> Iterator[Path]:
    """They may hold whole memories. As an argument, they would halt all threads once for each worker."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder, "settings")
        try:
            with path.open("wb") as file:
                pickle.dump(settings, file)
        except OSError as error:
            raise StorageError(path, f"cannot be written: {cause_of(error)}") from error
        yield path


def _outcome(job: Outcome, future: Future[Outcome]) -> Outcome:
    try:
        return future.result()
    except DeskError as error:
        return replace(job, error=str(error))
    except (BrokenExecutor, MemoryError):
        return replace(job, error=f"{job.documents[0]}: aligning was cut short, perhaps for lack of memory")
    except Exception as error:  # a fault of ours, which must not cost the user the other pairs
        return replace(job, error=f"{job.documents[0]}: the aligner failed ({error!r})")


class _Worker(Monitor):
    """One job's monitor in a worker process, which holds what all its jobs share."""

    settings: Settings
    cancelled: Event

    def __init__(self) -> None:
        self.warnings: list[str] = []

    @classmethod
    def start(cls, settings: Path, cancelled: Event) -> None:
        follow_parent()
        cls.settings, cls.cancelled = pickle.loads(settings.read_bytes()), cancelled

    @classmethod
    def align(cls, job: Outcome) -> Outcome:
        monitor = cls()
        attributes = {"document": shared_name(job.documents), **cls.settings.attributes}
        rows = align_files(job.documents, job.output, replace(cls.settings, attributes=attributes), monitor)
        return replace(job, rows=rows, warnings=tuple(monitor.warnings))

    def progress(self, stage: str, done: float | None = None) -> None:
        if self.cancelled.is_set():
            raise Cancelled

    def warn(self, message: str) -> None:
        self.warnings.append(message)
