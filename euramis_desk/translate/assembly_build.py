"""Building assembly's tables into a file. Large ones get a process of their own, which spares the window."""

import multiprocessing
import signal
from collections.abc import Mapping
from contextlib import suppress
from itertools import chain, islice
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

import numpy as np

from euramis_desk.errors import DeskError
from euramis_desk.memory import cache_file
from euramis_desk.monitor import Monitor
from euramis_desk.phrases.tables import build_tables
from euramis_desk.translate.assembly_stock import Address

OWN_PROCESS_FROM = 3000  # pairs
_BATCH = 2000
_PATIENCE = 0.1  # seconds between chances to cancel

Pairs = Mapping[tuple[str, str], Address]


def build_file(path: Path, pairs: Pairs, facts: Mapping[str, Any], monitor: Monitor) -> None:
    if len(pairs) < OWN_PROCESS_FROM:
        _build(path, pairs, facts, monitor)
        return
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(theirs,), daemon=True)
    process.start()
    try:
        theirs.close()
        ours.send((path, facts))
        _send(ours, pairs, monitor)
        _follow(ours, monitor)
    except (EOFError, ConnectionError) as error:
        raise DeskError(
            "Learning from the memory stopped early; the computer may be short of memory."
        ) from error
    finally:
        process.terminate()
        process.join()
        ours.close()


def _build(path: Path, pairs: Pairs, facts: Mapping[str, Any], monitor: Monitor) -> None:
    arrays = build_tables(list(pairs), monitor)
    if arrays:
        arrays["addresses"] = np.array(list(pairs.values()), np.int64)[arrays["pair_numbers"]]
    cache_file.write(path, {**facts, "arrays": list(arrays)}, arrays)


def _send(connection: Connection, pairs: Pairs, monitor: Monitor) -> None:
    """In batches, and an empty one last: no other thread runs while one is packed."""
    entries = iter(pairs.items())
    while batch := list(islice(entries, _BATCH)):
        monitor.progress("Reading words", 0)
        connection.send(batch)
    connection.send([])


def _follow(connection: Connection, monitor: Monitor) -> None:
    """The process sends its progress, and at last None or what went wrong."""
    message: tuple[str, float | None] | Exception | None = ("Reading words", 0)
    while isinstance(message, tuple):
        monitor.progress(*message)
        if connection.poll(_PATIENCE):
            message = connection.recv()
    if message:
        raise message


class _Relay(Monitor):
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def progress(self, stage: str, done: float | None = None) -> None:
        self._connection.send((stage, done))


def _serve(connection: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's business
    with suppress(EOFError, ConnectionError):  # the parent is gone
        try:
            path, facts = connection.recv()
            pairs = dict(chain.from_iterable(iter(connection.recv, [])))
            _build(path, pairs, facts, _Relay(connection))
        except MemoryError:
            return
        except Exception as error:
            connection.send(error)
        else:
            connection.send(None)
