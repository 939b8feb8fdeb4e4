from itertools import count

import pytest

from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.project.project import Project


@pytest.fixture
def make(tmp_path):
    """Make a project from rows written as `source|target`."""
    opened, numbers = [], count()

    def make(*lines):
        rows = [tuple(Cell(text, link=n) for text in line.split("|")) for n, line in enumerate(lines, 1)]
        targets = [Column(code, Role.TRANSLATION) for code in ("de", "fr")[: len(rows[0]) - 1]]
        header = Header((Column("en", Role.SOURCE), *targets))
        opened.append(Project.create(tmp_path / f"{next(numbers)}.edesk", header, rows))
        return opened[-1]

    yield make
    for project in opened:
        project.close()


@pytest.fixture
def lines():
    return lambda project: ["|".join(cell.text for cell in row) for row in project.rows()]
