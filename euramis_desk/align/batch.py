"""Align whole folders of documents, paired by name, on all cores."""

import multiprocessing
import os
import re
import signal
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, wait
from dataclasses import dataclass, replace
from multiprocessing.synchronize import Event
from pathlib import Path

from euramis_desk.align.files import Settings, align_files
from euramis_desk.atomic import make_folder
from euramis_desk.errors import Cancelled, DeskError, InputError
from euramis_desk.formats.registry import output_format
from euramis_desk.monitor import SILENT, Monitor

DEFAULT_FORMAT = "tmx"

# Names are compared whole, then without their suffix, and then without each of these language marks.
_LANGUAGE_MARKS = (
    r"(?<=\d)[a-z]{2}$|[-_. ][a-z]{2}$",
    r"[-_. ][a-z]{2}(?:[-_][a-z]{2})?$",
    r"^[a-z]{2}[-_. ]",
    r"[-_. ][a-z]{2}(?=[-_. ])",
)
_MOST_WORKERS = 61  # Windows allows no more


@dataclass(frozen=True)
class Outcome:
    documents: tuple[Path, ...]
    output: Path
    rows: int = 0
    warnings: tuple[str, ...] = ()
    error: str = ""  # why nothing was written


def pair_folders(folders: Sequence[Path]) -> tuple[list[tuple[Path, ...]], list[Path]]:
    """Documents with the same name in every folder, but for suffix and language code; and the others."""
    waiting = [_documents(folder) for folder in folders]
    paired: list[tuple[Path, ...]] = []
    for mark in (None, "", *_LANGUAGE_MARKS):
        named = [_by_name(folder, paths, mark) for folder, paths in zip(folders, waiting, strict=True)]
        found = [
            tuple(each[name] for each in named) for name in named[0] if all(name in each for each in named)
        ]
        paired += found
        waiting = [paths - {group[side] for group in found} for side, paths in enumerate(waiting)]
    return sorted(paired), sorted(path for paths in waiting for path in paths)


def align_folders(
    folders: Sequence[Path], output: Path, settings: Settings, monitor: Monitor = SILENT
) -> list[Outcome]:
    """Write an alignment into `output` for each group of documents. One that fails does not stop the rest."""
    format = output_format(output, settings.format or DEFAULT_FORMAT)
    paired, lonely = pair_folders(folders)
    if not paired:
        raise InputError(
            folders[0], f"has no document whose name is also in {' and '.join(map(str, folders[1:]))}"
        )
    for path in lonely:
        monitor.warn(f"{path}: skipped, for no document of that name is in every other folder")
    outputs = _outputs([group[0].relative_to(folders[0]) for group in paired], output, format.suffixes[0])
    jobs = list(map(Outcome, paired, outputs))
    return _run(jobs, replace(settings, format=format.name), monitor)


def _documents(folder: Path) -> set[Path]:
    if not folder.is_dir():
        raise InputError(folder, "is not a folder")
    found = (path for path in folder.rglob("*") if path.is_file())
    return {
        path
        for path in found
        if not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
    }


def _by_name(folder: Path, paths: set[Path], mark: str | None) -> dict[Path, Path]:
    """The paths whose name, without `mark` and the suffix or else whole, is no other's."""
    named = defaultdict(list)
    for path in paths:
        name = path.name if mark is None else re.sub(mark, "", path.stem.casefold(), count=1)
        named[path.parent.relative_to(folder) / name].append(path)
    return {name: found[0] for name, found in named.items() if len(found) == 1}


def _outputs(names: Sequence[Path], folder: Path, suffix: str) -> Iterator[Path]:
    taken = set()
    for name in names:
        path = folder / name.with_suffix(suffix)
        if str(path).casefold() in taken:
            path = folder / name.with_name(name.name + suffix)
        taken.add(str(path).casefold())
        make_folder(path.parent)
        yield path


def _run(jobs: Sequence[Outcome], settings: Settings, monitor: Monitor) -> list[Outcome]:
    # Forking is unsafe in a program with threads, such as the window.
    context = multiprocessing.get_context("spawn")
    cancelled = context.Event()
    workers = min(len(jobs), os.cpu_count() or 1, _MOST_WORKERS)
    with ProcessPoolExecutor(workers, context, _Worker.start, (settings, cancelled)) as pool:
        futures = [pool.submit(_Worker.align, job) for job in jobs]
        try:
            while waiting := wait(futures, timeout=0.1).not_done:
                monitor.progress(f"Aligning {len(jobs):,} documents", 1 - len(waiting) / len(jobs))
        finally:
            cancelled.set()
            pool.shutdown(cancel_futures=True)
    return list(map(_outcome, jobs, futures))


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
    def start(cls, settings: Settings, cancelled: Event) -> None:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle
        cls.settings, cls.cancelled = settings, cancelled

    @classmethod
    def align(cls, job: Outcome) -> Outcome:
        monitor = cls()
        attributes = {"document": job.documents[0].stem, **cls.settings.attributes}
        rows = align_files(job.documents, job.output, replace(cls.settings, attributes=attributes), monitor)
        return replace(job, rows=rows, warnings=tuple(monitor.warnings))

    def progress(self, stage: str, done: float | None = None) -> None:
        if self.cancelled.is_set():
            raise Cancelled

    def warn(self, message: str) -> None:
        self.warnings.append(message)
