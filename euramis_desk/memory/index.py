"""The index of one memory for one language pair: a cache that follows the store.

It is a chain of shards, each of which holds the units written between two cursors, and the most recent
units in memory. A shard's name says where it fits and in whose history, so any process can pick up the
chain, and one that is missing, stale or damaged is simply built again.
"""

import os
import re
import shutil
import threading
import time
from contextlib import suppress
from pathlib import Path

from euramis_desk.errors import StorageError, cause_of
from euramis_desk.memory.cache_file import Damaged
from euramis_desk.memory.entries import Analyzer, Entries
from euramis_desk.memory.pair import Pair
from euramis_desk.memory.shard import Shard, write_shard
from euramis_desk.memory.store import Cursor, Head, Store
from euramis_desk.monitor import Monitor
from euramis_desk.processes import in_process
from euramis_desk.words import tr

FORMAT = 4  # of shards; raise it whenever they, or the shapes in them, are made differently
RECENT_UNITS = 300
UNITS_BUILT_HERE = 3000  # they take less time than starting a process
SHARD_BYTES = 560 * 2**20

_SMALL_SHARD = 5000  # units; it is merged at once, since every shard adds to the cost of a look-up
_STALE_SHARE = 0.25
_AFTER_ALL_UNITS = 2**32
_UNUSED_SECONDS = 90 * 24 * 3600
_NAME = re.compile(r"(\d+)\.(\d+)-(\d+)\.(\d+)-(\w+)\.shard")

Part = Shard | Entries


class Index:
    """Hold `lock` to `refresh`, and to search its `parts`."""

    def __init__(self, store: Store, analyzer: Analyzer, root: Path, *, apart: bool = False) -> None:
        """With `apart`, a long build is left to another process."""
        self._store, self._analyzer, self._root, self._apart = store, analyzer, root, apart
        self._revision: int | None = None
        self._token = ""  # of that revision; it differs if the file has been replaced by another version
        self.lock = threading.Lock()
        self.shards: list[Shard] = []
        self.recent = Entries(analyzer, Cursor())

    @property
    def parts(self) -> list[Part]:
        parts: list[Part] = [*self.shards, self.recent]
        return [part for part in parts if len(part.units)]

    def refresh(self, head: Head, monitor: Monitor) -> None:
        is_replaced = self._revision is not None and self._store.token(self._revision) != self._token
        if is_replaced or any(shard.file.is_touched() for shard in self.shards):
            self._revision = None
        if head.revision == self._revision:
            return
        if self._revision is None or self._is_due(head):
            self._revision = None  # so that a cancelled build is taken up again
            self._adopt(self._chain())
            if self._apart and self._is_due(head) and self._plan(head)[1] > UNITS_BUILT_HERE:
                recipe = (self._store, self._analyzer.pair, self._analyzer.keys, self._root)
                in_process(_refresh, *recipe, monitor=monitor, stage=tr("Indexing the memory"))
                self._adopt(self._chain())
            if self._is_due(head):
                with suppress(Damaged):  # another process has at once superseded a new shard
                    self._build(head, monitor)
                self._adopt(self._chain())
        for record in self._store.changed(self.recent.end):
            self.recent.add(record)
        self._revision, self._token = head.revision, self._store.token(head.revision)

    @property
    def _folder(self) -> Path:
        return self._root / f"{self._store.token(0)}_{self._analyzer.name}_{FORMAT}"

    def _adopt(self, shards: list[Shard]) -> None:
        self.shards = shards
        self.recent = Entries(self._analyzer, shards[-1].end if shards else Cursor())

    def _is_due(self, head: Head) -> bool:
        waiting = self.recent.seen + self._store.count_changed(self.recent.end)
        return waiting > RECENT_UNITS or self._is_stale(head)

    def _is_stale(self, head: Head) -> bool:
        """Whether so many units were edited or deleted that their old entries crowd out the live ones."""
        retired = head.retired - self.shards[0].retired if self.shards else 0
        return retired > RECENT_UNITS + _STALE_SHARE * head.units

    def _on_disk(self) -> list[tuple[Cursor, Cursor, Path]]:
        """The shards of this history. A copy of the memory that has gone its own way may have others."""
        found = []
        with suppress(OSError):
            for path in self._folder.iterdir():
                if name := _NAME.fullmatch(path.name):
                    numbers = [int(number) for number in name.groups()[:4]]
                    if self._store.token(numbers[2]) == name[5]:
                        found.append((Cursor(*numbers[:2]), Cursor(*numbers[2:]), path))
        return found

    def _chain(self) -> list[Shard]:
        shards: list[Shard] = []
        for start, _, path in sorted(self._on_disk(), key=lambda shard: (shard[0], [-n for n in shard[1]])):
            if start == (shards[-1].end if shards else Cursor()):
                with suppress(Damaged):
                    shards.append(Shard(path))
        with suppress(OSError):
            os.utime(self._folder)
        return shards

    def _plan(self, head: Head) -> tuple[list[Shard], int]:
        """The shards that a build keeps, and about how many units it indexes."""
        shards = [] if self._is_stale(head) else list(self.shards)
        total = self._store.count_changed(shards[-1].end if shards else Cursor())
        while shards and shards[-1].seen <= max(_SMALL_SHARD, total) and not shards[-1].is_full:
            total += shards.pop().seen
        return shards, total

    def _build(self, head: Head, monitor: Monitor) -> None:
        shards, total = self._plan(head)
        self._adopt(shards)
        entries = Entries(self._analyzer, self.recent.start)
        for done, record in enumerate(self._store.changed(entries.start)):
            if done % 500 == 0:
                monitor.progress(tr("Indexing the memory"), min(1, done / max(total, 1)))
            entries.add(record)
            if entries.size > SHARD_BYTES:
                shards.append(self._write(entries, head, monitor))
                entries = Entries(self._analyzer, entries.end)
        # Ending at the head, and not at the last unit, puts this shard before any with deleted units.
        entries.end = max(entries.end, Cursor(head.revision, _AFTER_ALL_UNITS))
        if entries.end != entries.start:
            shards.append(self._write(entries, head, monitor))
        self._tidy(shards)

    def _write(self, entries: Entries, head: Head, monitor: Monitor) -> Shard:
        start, end = entries.start, entries.end
        name = f"{start.revision}.{start.unit}-{end.revision}.{end.unit}-{self._store.token(end.revision)}"
        facts = {"retired": head.retired, "full": entries.size > SHARD_BYTES}
        path = self._folder / f"{name}.shard"
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            write_shard(path, entries, facts, monitor)
        except OSError as error:
            raise StorageError(path, f"cannot be written: {cause_of(error)}") from error
        except StorageError:
            with suppress(Damaged):  # on Windows, where another process built the same shard and has it open
                return Shard(path)
            raise
        return Shard(path)

    def _tidy(self, shards: list[Shard]) -> None:
        """Delete superseded shards, and indexes that nobody uses."""
        kept = {shard.path for shard in shards}
        for _, end, path in self._on_disk():
            if path not in kept and shards and end <= shards[-1].end:
                with suppress(OSError):  # Windows keeps a file that another process has mapped
                    path.unlink()
        with suppress(OSError):
            for folder in self._root.iterdir():
                if time.time() - folder.stat().st_mtime > _UNUSED_SECONDS:
                    shutil.rmtree(folder, ignore_errors=True)


def _refresh(store: Store, pair: Pair, keys: tuple[str, ...], root: Path, monitor: Monitor) -> None:
    Index(store, Analyzer(pair, keys), root).refresh(store.head(), monitor)
