"""Work in numbered steps, each the same in every run, so that a file can be checked against a count."""

import random
import sqlite3
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.memory import Memory
from euramis_desk.memory.open import open_memory
from euramis_desk.phrases.glossary import Entry, Glossary
from euramis_desk.project import cell_edits, row_edits
from euramis_desk.project.cells import Cell, Column, Header, Role, Status
from euramis_desk.project.edit import Place
from euramis_desk.project.project import Project

THEIRS = 10**6  # the step that only the other version of a file has


class Lost(Exception):
    pass


def expect(condition: object, failure: str) -> None:
    if not condition:
        raise Lost(failure)


def expect_sound(path: Path) -> None:
    with closing(sqlite3.connect(path)) as connection:
        expect(connection.execute("PRAGMA integrity_check").fetchone() == ("ok",), f"{path.name} is damaged")


def text(number: int) -> str:
    words = random.Random(number)
    return " ".join("".join(words.choices("abcdefghiklmnoprstu", k=6)) for _ in range(9))


def unit(number: int) -> Unit:
    return Unit({"en": Variant(text(number)), "de": Variant(text(number).upper())}, "en")


class Editing:
    name = "work.edesk"

    def create(self, path: Path) -> None:
        header = Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)))
        rows = [(Cell(f"row {n} here", link=n), Cell(f"Zeile {n} hier", link=n)) for n in range(1, 600)]
        Project.create(path, header, rows).close()

    def open(self, path: Path) -> Project:
        return Project(path)

    def step(self, project: Project, number: int) -> None:
        chance = random.Random(number)
        place = Place(chance.randrange(len(project)), chance.randrange(2), 3)
        edits = (
            lambda: project.apply(cell_edits.retype(project, place, text(number), 0)),
            lambda: project.apply(cell_edits.merge(project, place)),
            lambda: project.apply(cell_edits.split(project, place)),
            lambda: project.apply(
                row_edits.set_status(project, range(place.row, place.row + 7), Status.REVIEWED)
            ),
            project.undo,
        )
        (edits[0] if number == THEIRS else chance.choice(edits))()

    def check(self, paths: Sequence[Path], steps: Sequence[int], *, or_next: bool = False) -> None:
        """One of the files holds the table after `steps`."""
        self.create(twin := paths[0].parent.parent / "twin.edesk")
        with Project(twin) as project:
            for number in steps:
                self.step(project, number)
            tables = [project.rows()]
            if or_next:
                self.step(project, len(steps))
                tables.append(project.rows())
        twin.unlink()
        expect(any(self.rows(path) in tables for path in paths), f"no table is that after {len(steps)} edits")

    def rows(self, path: Path) -> object:
        with Project(path) as project:
            expect(all(project.as_of(state.version).rows() for state in project.history()), "a state is lost")
            return project.rows()


class Confirming:
    name, size = "memory.edtm", 1

    def create(self, path: Path) -> None:
        open_memory(path, create=True).close()

    def open(self, path: Path) -> Memory:
        memory = open_memory(path, interactive=True)
        memory.indexes_apart = False
        return memory

    def step(self, memory: Memory, number: int) -> None:
        memory.confirm(unit(number))

    def numbers(self, step: int) -> range:
        return range(step * self.size, (step + 1) * self.size)

    def check(self, paths: Sequence[Path], steps: Sequence[int], *, or_next: bool = False) -> None:
        """Together, the files hold all that `steps` stored, and no step in part."""
        held = {each for path in paths for each in self.sources(path)}
        wanted = {text(number) for step in steps for number in self.numbers(step)}
        expect(wanted <= held, f"{len(wanted - held)} of {len(wanted)} are missing")
        others = (self.numbers(THEIRS),) if len(paths) > 1 else ()
        more = held - wanted - {text(number) for numbers in others for number in numbers}
        expect(not more or (or_next and more == set(map(text, self.numbers(len(steps))))), "there are more")

    def sources(self, path: Path) -> list[str]:
        with open_memory(path) as memory:
            sources = [each.variants["en"].text for each in memory.units()]
            expect(len(sources) == len(memory), "the count of units is wrong")
            for source in sources[-1:]:
                matches = Lookup([memory], "en", "de").matches(source + " more")
                expect(matches and matches[0].target == source.upper(), "the last unit is not found")
        return sources


class Importing(Confirming):
    size = 400

    def step(self, memory: Memory, number: int) -> None:
        memory.add(map(unit, self.numbers(number)), origin=f"step {number}")


class Indexing(Importing):
    def step(self, memory: Memory, number: int) -> None:
        super().step(memory, number)
        Lookup([memory], "en", "de").prepare()


class AddingTerms(Confirming):
    name = "terms.edgl"

    def create(self, path: Path) -> None:
        Glossary(path, "en", "de", create=True).close()

    def open(self, path: Path) -> Glossary:
        glossary = Glossary(path, "en", "de")
        glossary.database.watch()
        return glossary

    def step(self, glossary: Glossary, number: int) -> None:
        glossary.change(added=[Entry(text(number), "Wort")])

    def sources(self, path: Path) -> list[str]:
        with Glossary(path, "en", "de") as glossary:
            return [entry.source for entry in glossary.entries()]


Job = Editing | Confirming
JOBS = (Editing(), Confirming(), Importing(), AddingTerms(), Editing(), Indexing())
