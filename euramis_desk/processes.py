"""Work in a process of its own. On a thread, long stretches of Python would make the window's keys lag.

A new process imports the program's main module again, so the public API must never come here.
"""

import io
import multiprocessing
import os
import pickle
import signal
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from euramis_desk import words
from euramis_desk.errors import DeskError
from euramis_desk.monitor import Monitor
from euramis_desk.words import tr

T = TypeVar("T")

SPAWN = multiprocessing.get_context("spawn")  # forking is unsafe in a program with threads
_PATIENCE = 0.05  # seconds between chances to cancel


def in_process(work: Callable[..., T], *arguments: object, monitor: Monitor, stage: str = "") -> T:
    """Return `work(*arguments, monitor)`, or raise what it raises. Cancelling ends the process at once."""
    ours, theirs = SPAWN.Pipe()
    process = SPAWN.Process(target=_serve, args=(theirs, words.catalogue()), daemon=True)
    process.start()
    try:
        theirs.close()
        _send(ours, (work, arguments))
        result: T = _follow(ours, monitor, stage)
        return result
    except (EOFError, ConnectionError) as error:
        raise DeskError(tr("The work stopped early; the computer may be short of memory.")) from error
    finally:
        process.terminate()
        process.join()
        ours.close()


def follow_parent() -> None:
    """In a new process: leave Ctrl+C to the program, and end with it even if it is killed."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def _follow(connection: Connection, monitor: Monitor, stage: str) -> Any:
    done = None
    while True:
        monitor.progress(stage, done)
        if connection.poll(_PATIENCE):
            match _receive(connection):
                case "progress", stage, done:
                    pass
                case "warning", message:
                    monitor.warn(message)
                case "error", error:
                    raise error
                case "result", result:
                    return result


def _serve(connection: Connection, catalogue: words.Catalogue) -> None:
    follow_parent()
    words.use(catalogue)
    with suppress(EOFError, ConnectionError, MemoryError):
        try:
            work, arguments = _receive(connection)
            result = work(*arguments, _Sender(connection))
        except MemoryError:
            raise
        except Exception as error:
            error.add_note(traceback.format_exc())
            _send(connection, ("error", error))
        else:
            _send(connection, ("result", result))


class _Sender(Monitor):
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def progress(self, stage: str, done: float | None = None) -> None:
        _send(self._connection, ("progress", stage, done))

    def warn(self, message: str) -> None:
        _send(self._connection, ("warning", message))


def _send(connection: Connection, value: object) -> None:
    pickle.dump(value, _Stream(connection), pickle.HIGHEST_PROTOCOL)
    connection.send_bytes(b"")


def _receive(connection: Connection) -> Any:
    return pickle.load(_Stream(connection, b"".join(iter(connection.recv_bytes, b""))))


class _Stream:
    """Pickling halts all other threads, except while it calls these methods, as it does for each frame."""

    def __init__(self, connection: Connection, received: bytes = b"") -> None:
        self._connection, self._received = connection, io.BytesIO(received)

    def write(self, frame: Any) -> None:
        if view := memoryview(frame):
            self._connection.send_bytes(view.tobytes("A"))

    def read(self, size: int) -> bytes:
        return self._received.read(size)

    def readline(self) -> bytes:
        return self._received.readline()
