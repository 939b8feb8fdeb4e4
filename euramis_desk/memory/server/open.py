"""Opening a shared memory, with its server or without."""

import hashlib
from contextlib import ExitStack
from pathlib import Path

from euramis_desk.errors import FileError, StorageError, cause_of
from euramis_desk.folders import data_folder
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.passwords import take_address
from euramis_desk.memory.server.store import SharedStore
from euramis_desk.memory.server.trouble import Missing, Refused, Unreachable
from euramis_desk.monitor import SILENT, Monitor


def open_shared(
    url: str, *, create: bool = False, patient: bool = False, monitor: Monitor = SILENT
) -> Memory:
    """Bring the local copy up to date. If there is one, it also serves when the server does not.

    A `patient` caller watches the store's `status`, and takes the memory whatever the server says.
    """
    address = take_address(url)
    with ExitStack() as stack:
        store = SharedStore(address, copy_path(address), SILENT if patient else monitor)
        stack.callback(store.close)
        try:
            if create:
                store.line.provide()
            store.line.synchronize(monitor)
        except (Unreachable, Refused, Missing) as error:
            if not patient:
                _excuse(error, store, monitor)
        store.line.start()
        stack.pop_all()
    return Memory(store, str(address), address.name)


def _excuse(error: FileError, store: SharedStore, monitor: Monitor) -> None:
    if isinstance(error, Missing) or not store.copy.has_met_server:
        raise error
    monitor.warn(f"{error}; using the copy on this computer")


def copy_path(address: Address) -> Path:
    """Not among the caches, since the translations that wait in it cannot be made again."""
    folder = data_folder() / "shared memories"
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise StorageError(folder, f"cannot be written: {cause_of(error)}") from error
    return folder / f"{address.name} {hashlib.sha256(address.identity.encode()).hexdigest()[:16]}.copy"
