"""A connection that gives up on a frozen server.

Keepalives do not notice one, since its system still answers them. Nor is silence proof, since a statement
may take long. So after some silence, the server is asked over a second connection what the first is doing.
"""

import socket
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

import psycopg
from psycopg.abc import PQGen

T = TypeVar("T")

SILENT_SECONDS = 5.0
_LONGEST_SECONDS = 300.0  # for a statement that the server claims to be working on


class Connection(psycopg.Connection[tuple[Any, ...]]):
    is_busy: Callable[[], bool] | None = None  # whether the server is at work for this connection
    is_cut = False

    def cut(self) -> None:
        """End any wait for an answer as if the cable were pulled. Any thread may call this."""
        self.is_cut = True
        with suppress(OSError, psycopg.Error), socket.socket(fileno=socket.dup(self.fileno())) as wire:
            wire.shutdown(socket.SHUT_RDWR)

    def wait(self, gen: PQGen[T], *arguments: Any, **options: Any) -> T:
        return super().wait(self._watched(gen), *arguments, **options)

    def _watched(self, exchange: PQGen[T]) -> PQGen[T]:
        """psycopg resumes an exchange several times a second. Since 3.2.13 it tells silence from data."""
        try:
            wanted = next(exchange)
            while True:
                start, patience, is_hopeless = time.monotonic(), SILENT_SECONDS, False
                while not (ready := (yield wanted)):
                    if is_hopeless:  # and the answer has not come while the server was being asked
                        self.cut()
                    elif (silence := time.monotonic() - start) > patience:
                        patience = 2 * silence
                        is_hopeless = silence > _LONGEST_SECONDS or not (self.is_busy and self.is_busy())
                wanted = exchange.send(ready)
        except StopIteration as end:
            result: T = end.value
            return result
