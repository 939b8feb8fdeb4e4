"""Files to damage, and ways to damage them."""

import random
import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from hypothesis import strategies as st

from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.open import open_memory
from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.project.edit import Edit, cell_splices
from euramis_desk.project.project import Project

PAGE = 4096
HEADER = Header((Column("en", Role.SOURCE, "door.txt"), Column("de", Role.TRANSLATION)), {"year": "1570"})
_WORDS = {
    "en": "the door of the old house was open and nobody knew where its key had gone",
    "de": "die Tür des alten Hauses war offen und niemand wusste wohin ihr Schlüssel gekommen war",
}


class Sound(NamedTuple):
    """A file before any damage, and its units or rows."""

    path: Path
    held: dict | list

    def __repr__(self):
        return self.path.name


def sentence(language, number):
    chance = random.Random(f"{language}{number}")
    return f"{' '.join(chance.choices(_WORDS[language].split(), k=chance.randint(4, 30)))} {number}."


def unit(number):
    variants = {code: Variant(sentence(code, number)) for code in _WORDS}
    return Unit(variants, "en", {"document": f"book {number // 100}"})


def make_memory(path, count):
    with open_memory(path, create=True) as memory:
        memory.add(map(unit, range(count // 2)), origin="first.tmx")
        memory.add(map(unit, range(count // 2, count)), origin="second.tmx")
    return path


def records(path):
    """What a rescue must keep of each unit, by its id."""
    with open_memory(path) as memory:
        return {one.id: (one.unit, one.contexts) for one in memory.store.records()}


def table(count):
    return [tuple(Cell(sentence(code, n), n, link=n) for code in _WORDS) for n in range(1, count + 1)]


def make_project(path, count, original=None):
    with Project.create(path, HEADER, table(count), original) as project:
        project.remember(view="translate", top=7)
    return path


def retype(project, row, column, text):
    cell = replace(project.cell(row, column), text=text)
    project.apply(Edit("Type", cell_splices(column, {row: cell}), rewrites=[column]))


def rows(path):
    with Project(path) as project:
        return project.rows()


def run_sql(path, *statements):
    """As SQLite does on Windows, this leaves deleted rows in the free pages."""
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.execute("PRAGMA secure_delete = OFF")
        return [connection.execute(statement).fetchall() for statement in statements][-1]


def root_of(path, table):
    return run_sql(path, f"SELECT rootpage FROM sqlite_master WHERE name = '{table}'")[0][0]


def page_with(path, text):
    return path.read_bytes().index(text.encode()) // PAGE + 1


def cut(path, size):
    path.write_bytes(path.read_bytes()[:-size])


def zero(path, *pages):
    content = bytearray(path.read_bytes())
    for page in pages:
        content[(page - 1) * PAGE : page * PAGE] = bytes(PAGE)
    path.write_bytes(content)


HARMS = st.lists(st.sampled_from(["zero", "garble", "misplace", "cut"]), min_size=1, max_size=4)


def damaged(content, harms, seed):
    """`content` with pages or sectors zeroed, garbled or written to the wrong place, or cut short."""
    content, chance = bytearray(content), random.Random(seed)
    for harm in sorted(harms, key="cut".__eq__):
        size = PAGE if harm == "misplace" else chance.choice([PAGE, 512])
        among = chance.choice([len(content), 16 * PAGE])  # the roots are at the start
        start, other = chance.randrange(0, among, size), chance.randrange(0, len(content), size)
        if harm == "cut":
            del content[chance.randrange(len(content)) + 1 :]
        else:
            fillings = {
                "zero": bytes(size),
                "garble": chance.randbytes(size),
                "misplace": content[other:][:size],
            }
            content[start : start + size] = fillings[harm]
    return bytes(content)
