"""A process that does a job, and reports every step that it has finished."""

import multiprocessing
import random
import time
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path

from benchmarks.kills.jobs import Job, expect
from euramis_desk.errors import DamagedFile, InputError, StorageError
from euramis_desk.storage.notices import listening

_PAUSES = (0, 0, 0, 0.002, 0.02, 0.1)  # seconds between steps


def _work(job: Job, path: Path, parent: Connection) -> None:
    notices: list[str] = []
    with listening(lambda notice: notices.append(notice.message)), job.open(path) as opened:
        done = 0
        while not parent.poll(random.choice(_PAUSES)):
            # A memory refuses a write while it is away or half copied. The window then tries again, too.
            with suppress(*(() if path.suffix == ".edesk" else (StorageError, DamagedFile, InputError))):
                job.step(opened, done)
                done += 1
                parent.send(done)
        parent.recv()
        parent.send(None)
        parent.recv()
    parent.send(notices)


class Victim:
    def __init__(self, job: Job, path: Path) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(job, path, theirs))
        self._process.start()
        theirs.close()
        self._done = self._pipe.recv()

    @property
    def steps(self) -> range:
        """Those that it has reported, once it has paused or ended."""
        return range(self._done)

    def work_on(self, seconds: float) -> None:
        time.sleep(seconds)
        expect(self._process.is_alive(), "the victim ended by itself")

    def pause(self) -> None:
        """Stop working, but keep the file open."""
        self._pipe.send("pause")
        while done := self._pipe.recv():
            self._done = done

    def quit(self) -> list[str]:
        """After `pause`, close the file. Return what the user was told."""
        self._pipe.send("quit")
        notices = self._pipe.recv()
        self._process.join()
        return notices

    def kill(self) -> None:
        self._process.kill()
        self._process.join()
        with suppress(EOFError, OSError):
            while done := self._pipe.recv():
                self._done = done
