from contextlib import ExitStack
from functools import cache

import pytest

from euramis_desk.folders import user_rules_folder
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.pages import modernize_cells, transcription_rows
from euramis_desk.monitor import Monitor
from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.project.project import Project

shipped = cache(Modernizer)


@pytest.fixture
def german():
    return shipped("de-enhg")


@pytest.fixture
def dutch():
    return shipped("nl-middle")


@pytest.fixture
def modern(german):
    """The modern text of an old one."""

    def run(text, modernizer=german, **corrections):
        return modernize_cells(modernizer, [Cell(text)], corrections)[0].text

    return run


@pytest.fixture
def project_of(german, tmp_path):
    """A modernized project with a row for each line."""
    with ExitStack() as stack:

        def create(*lines):
            rows = transcription_rows([Cell(line) for line in lines])
            header = Header((Column("de-x-enhg", Role.TRANSCRIPTION), Column("de", Role.MODERNIZATION)))
            pairs = zip(rows, modernize_cells(german, rows), strict=True)
            return stack.enter_context(Project.create(tmp_path / "book.edesk", header, pairs))

        yield create


@pytest.fixture
def own_file():
    """Write a file into a profile in the user's rules folder."""

    def write(text, profile="mine", name="profile.xml"):
        path = user_rules_folder() / "modernization" / profile / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write


class Ears(Monitor):
    def __init__(self):
        self.warnings = []

    def warn(self, message):
        self.warnings.append(message)


@pytest.fixture
def ears():
    return Ears()
