"""Kill the program at random moments, and see that nothing it had acknowledged is lost.

Usage: python -m benchmarks.kills [KILLS]

Each victim is a process that reports every finished step. This tests the death of a process,
not the loss of power.
"""

import argparse
import multiprocessing
import os
import random
import sqlite3
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, suppress
from itertools import count, islice
from multiprocessing.connection import Connection
from pathlib import Path

from euramis_desk.folders import CACHE_VARIABLE, HOME_VARIABLE
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.open import open_memory
from euramis_desk.project import cell_edits, row_edits
from euramis_desk.project.cells import Cell, Column, Header, Role, Status
from euramis_desk.project.edit import Place
from euramis_desk.project.project import Project

BATCH = 1500


class Lost(Exception):
    pass


def expect(condition: bool, failure: str) -> None:
    if not condition:
        raise Lost(failure)


def unit(number: int) -> Unit:
    words = random.Random(number)
    text = " ".join("".join(words.choices("abcdefghiklmnoprstu", k=6)) for _ in range(9))
    return Unit({"en": Variant(text), "de": Variant(text.upper())}, "en")


def expect_found(path: Path, number: int) -> None:
    wanted = unit(number).variants
    with open_memory(path) as memory:
        matches = Lookup([memory], "en", "de").matches(wanted["en"].text + " more")
    expect(bool(matches) and matches[0].target == wanted["de"].text, f"unit {number} is not found")


class Editing:
    name = "work.edesk"

    def steps(self, path: Path) -> Iterator[None]:
        header = Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)))
        rows = [(Cell(f"row {n} here", link=n), Cell(f"Zeile {n} hier", link=n)) for n in range(1, 600)]
        with Project.create(path, header, rows) as project:
            yield
            for step in count():
                self.edit(project, random.Random(step))
                yield

    def edit(self, project: Project, chance: random.Random) -> None:
        place = Place(chance.randrange(len(project)), chance.randrange(2), 3)
        edits = (
            lambda: project.apply(cell_edits.retype(project, place, f"typed {chance.random()}", 0)),
            lambda: project.apply(cell_edits.merge(project, place)),
            lambda: project.apply(cell_edits.split(project, place)),
            lambda: project.apply(
                row_edits.set_status(project, range(place.row, place.row + 7), Status.REVIEWED)
            ),
            project.undo,
        )
        chance.choice(edits)()

    def check(self, path: Path, done: int) -> None:
        """The table must be that of a run that was stopped after the last acknowledged edit, or the next."""
        tables = []
        for number, steps in enumerate((done + 1, done + 2)):
            twin = path.with_name(f"twin {number}.edesk")
            with closing(self.steps(twin)) as run:
                list(islice(run, steps))
            with Project(twin) as project:
                tables.append(project.rows())
        with Project(path) as project:
            expect(project.rows() in tables, f"the table is not that after {done} edits")


class Importing:
    name, size = "memory.edtm", BATCH

    def steps(self, path: Path) -> Iterator[None]:
        with open_memory(path, create=True) as memory:
            yield
            for start in count(step=self.size):
                memory.add(map(unit, range(start, start + self.size)), origin=f"from {start}")
                yield

    def check(self, path: Path, done: int) -> None:
        with open_memory(path) as memory:
            stored = sum(1 for _ in memory.units())
            expect(stored == len(memory), "the count of units is wrong")
        expect(stored in (done * self.size, (done + 1) * self.size), f"{stored} units after {done} steps")
        if done:
            expect_found(path, done * self.size - 1)


class Confirming(Importing):
    size = 1

    def steps(self, path: Path) -> Iterator[None]:
        with open_memory(path, create=True) as memory:
            yield
            for number in count():
                memory.confirm(unit(number))
                yield


class Indexing:
    name = "memory.edtm"

    def steps(self, path: Path) -> Iterator[None]:
        with open_memory(path, create=True) as memory:
            memory.add(map(unit, range(4 * BATCH)), origin="all")
            yield
            # Each pair of languages has its own index, so one or another is always being built.
            for languages in (("en", "de"), ("de", "en")):
                Lookup([memory], *languages).prepare()
                yield
            for start in count(4 * BATCH, BATCH):
                memory.add(map(unit, range(start, start + BATCH)), origin="more")
                Lookup([memory], "en", "de").prepare()
                yield

    def check(self, path: Path, done: int) -> None:
        for number in (0, 2 * BATCH, (2 + max(done, 2)) * BATCH - 1):
            expect_found(path, number)


JOBS = (Editing(), Importing(), Indexing(), Confirming())


def work(job: Editing | Importing | Indexing, path: Path, parent: Connection) -> None:
    for done, _ in enumerate(job.steps(path)):
        parent.send(done)


def kill_once(job: Editing | Importing | Indexing, folder: Path, delay: float) -> None:
    os.environ[HOME_VARIABLE] = os.environ[CACHE_VARIABLE] = str(folder)
    context, path = multiprocessing.get_context("spawn"), folder / job.name
    reader, writer = context.Pipe(duplex=False)
    victim = context.Process(target=work, args=(job, path, writer))
    victim.start()
    writer.close()
    done = reader.recv()
    time.sleep(delay)
    expect(victim.is_alive(), "the victim ended by itself")
    victim.kill()
    victim.join()
    with suppress(EOFError, OSError):
        while True:
            done = reader.recv()
    job.check(path, done)
    with closing(sqlite3.connect(path)) as connection:
        expect(connection.execute("PRAGMA integrity_check").fetchone() == ("ok",), "SQLite finds damage")


def main(kills: int) -> int:
    chance, survived, lost = random.Random(1), Counter[str](), 0
    for number in range(kills):
        job = JOBS[number % len(JOBS)]
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            try:
                kill_once(job, Path(folder), chance.uniform(0, 0.5))
                survived[type(job).__name__.lower()] += 1
            except Lost as loss:
                lost += 1
                print(f"kill {number + 1}, {type(job).__name__.lower()}: {loss}")
    print(f"{kills - lost} of {kills} kills lost nothing: {dict(survived)}")
    return bool(lost)


if __name__ == "__main__":
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("kills", type=int, nargs="?", default=200, metavar="KILLS")
    sys.exit(main(arguments.parse_args().kills))
