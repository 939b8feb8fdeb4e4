"""Assembly's tables on disk: plain arrays, which are built again when missing, damaged or out of date."""

import secrets
import time
from contextlib import suppress
from pathlib import Path

import numpy as np

from euramis_desk.atomic import make_folder
from euramis_desk.errors import StorageError
from euramis_desk.folders import cache_folder
from euramis_desk.memory import cache_file
from euramis_desk.memory.cache_file import CacheFile, Damaged
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.tables import Tables, build_tables
from euramis_desk.translate.assembly_stock import Address, Runner, State, Stock

FORMAT = 2  # raise it whenever the tables are made differently
DAY = 24 * 3600

_CHANGED_SHARE, _MOST_CHANGES = 0.02, 200
_KEPT_FILES = 8


class Stored:
    """One build of the tables."""

    def __init__(self, path: Path) -> None:
        self.path, self.file = path, CacheFile(path)
        arrays = {name: self.file.array(name) for name in self.file.facts["arrays"]}
        self.tables = Tables(arrays) if arrays else None
        self.barred: frozenset[int] = frozenset()  # sentences whose units were found changed
        self._states = [State(*state) for state in self.file.facts["states"]]

    def address(self, sentence: int) -> Address:
        memory, unit, checksum = self.file.array("addresses").reshape(-1, 3)[sentence].tolist()
        return memory, unit, checksum

    def fits(self, stock: Stock) -> bool:
        return not self.file.is_touched() and stock.changes_since(self._states) is not None

    def is_due(self, stock: Stock) -> bool:
        """Any change counts after a day, so that deleted text leaves the disk."""
        changes = stock.changes_since(self._states)
        allowed = min(_CHANGED_SHARE * len(self.tables or ()), _MOST_CHANGES)
        is_old = time.time() - self.file.facts["built"] > DAY
        return changes is None or changes > (0 if is_old else allowed) or self.file.is_touched()


def _folder() -> Path:
    return cache_folder() / "assembly"


def load(stock: Stock) -> Stored | None:
    """The newest sound tables of these memories, though they may be due for a new build."""
    for path in sorted(_folder().glob(f"{stock.name}-{FORMAT}-*.tables"), reverse=True):
        with suppress(Damaged):
            if (stored := Stored(path)).fits(stock):
                return stored
    return None


def build(stock: Stock, run: Runner) -> Stored:
    """Each build has a new name, since Windows cannot replace a file that is in use."""
    path = _folder() / f"{stock.name}-{FORMAT}-{time.time_ns()}{secrets.token_hex(2)}.tables"
    make_folder(path.parent)
    run(_write, stock, path)
    try:
        stored = Stored(path)
    except Damaged as error:
        raise StorageError(path, "cannot be read back") from error
    _tidy(stock, path)
    return stored


def _write(stock: Stock, path: Path, monitor: Monitor) -> None:
    facts = {"states": stock.states(), "built": time.time()}
    pairs = stock.read(monitor)
    if arrays := build_tables(list(pairs), monitor):
        arrays["addresses"] = np.array(list(pairs.values()), np.int64)[arrays["pair_numbers"]]
    cache_file.write(path, {**facts, "arrays": list(arrays)}, arrays)


def _tidy(stock: Stock, new: Path) -> None:
    """Delete earlier builds, drafts of builds that were killed, and the oldest tables of other memories."""
    with suppress(OSError):
        files = sorted(new.parent.glob("*.tables"), key=lambda path: path.stat().st_mtime, reverse=True)
        earlier = [path for path in files if path.name.startswith(stock.name) and path.name < new.name]
        others = [path for path in files if not path.name.startswith(stock.name)]
        for path in (*earlier, *others[_KEPT_FILES:]):
            with suppress(OSError):
                path.unlink()
