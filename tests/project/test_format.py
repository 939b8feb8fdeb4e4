"""A file of each released format stays readable, and a damaged one is never taken for a shorter table."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from euramis_desk.errors import InputError
from euramis_desk.project.cells import Basis, Origin, Original, Status, Word
from euramis_desk.project.project import Project
from euramis_desk.text.tags import labelled


@pytest.fixture
def path(tmp_path):
    return Path(shutil.copy(Path(__file__).with_name("format-1.edesk"), tmp_path))


def test_format_1_opens(path):
    with Project(path) as project:
        [(old, modern, target)] = project.rows()
        assert (labelled(old.text), old.folio, old.style) == ("haw<1/>", "2r", "heading 1")
        assert modern.words == (Word(0, 3, 0, "haw", 0.5, "rule"),)
        assert (target.sentences, target.note) == (["Cut.", "Now."], "Or hew?")
        assert target.basis == Basis(Origin.FUZZY, 80, ((0, 3),))
        assert project.original() == Original("a.txt", b"haw\r\n", "cp1252")
        assert (project.header.corrections, project.view) == ({"vnd": "und"}, {"view": "translate"})
        assert (project.header.model, project.header.replace_words) == ("my.edmodel", True)
        overview = project.overview
        assert (overview.status_of(2), overview.origins(2), overview.noted(2)) == (
            Status.CONFIRMED,
            Origin.FUZZY,
            True,
        )


@pytest.mark.parametrize(
    "damage",
    [
        "UPDATE chunk SET summary = zeroblob(length(summary) + 1)",
        "UPDATE chunk SET summary = zeroblob(length(summary) * 2) WHERE id = 1",
        "UPDATE chunk_text SET json_lines = json_lines || char(10) || '{}'",
        "UPDATE property SET json = '[[1], [2]]' WHERE name = 'order'",
    ],
)
def test_parts_that_do_not_fit_are_damage(path, damage):
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute(damage)
    with pytest.raises(InputError, match="is damaged"), Project(path) as project:
        project.rows()
