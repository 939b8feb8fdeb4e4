"""Opening a shared memory, with its server or without."""

import hashlib
from contextlib import ExitStack, suppress
from pathlib import Path

from euramis_desk.errors import FileError, StorageError, cause_of
from euramis_desk.folders import data_folder
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.server.address import Address
from euramis_desk.memory.server.catalog import Catalog
from euramis_desk.memory.server.connection import connect, explained
from euramis_desk.memory.server.store import SharedStore
from euramis_desk.memory.server.trouble import Refused, Unreachable
from euramis_desk.monitor import Monitor


def open_shared(url: str, *, create: bool, monitor: Monitor) -> Memory:
    """Bring the local copy up to date. If there is one, it also serves when the server does not."""
    address = Address.parse(url)
    path = _copy_path(address)
    with ExitStack() as stack:
        try:
            connection = stack.enter_context(connect(address, create=create))
        except Unreachable as error:
            if not path.exists():
                raise
            store = SharedStore(address, path, None)
            store.line.trouble = error
        else:
            with explained(address):
                catalog = Catalog(connection, address)
                if create:
                    catalog.provide(address.name)
                catalog.describe(address.name)  # a mistyped name is to leave no copy behind
            store = SharedStore(address, path, connection)
            stack.callback(store.close)
            with suppress(Unreachable, Refused):
                store.line.synchronize(monitor)
        if isinstance(trouble := store.line.trouble, FileError):
            monitor.warn(f"{trouble}; using the copy on this computer")
        store.line.start()
        stack.pop_all()
    return Memory(store, str(address), address.name)


def _copy_path(address: Address) -> Path:
    """Not among the caches, since the translations that wait in it cannot be made again."""
    folder = data_folder() / "shared memories"
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise StorageError(folder, f"cannot be written: {cause_of(error)}") from error
    return folder / f"{address.name} {hashlib.sha256(address.identity.encode()).hexdigest()[:16]}.copy"
