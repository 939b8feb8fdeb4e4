import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest

from euramis_desk.errors import InputError, StorageError
from euramis_desk.project import cell_edits
from euramis_desk.project.edit import Place
from euramis_desk.project.file import SCHEMA
from euramis_desk.project.project import Project
from euramis_desk.storage.opening import open_database


def run_sql(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        return connection.execute(statement).fetchall()


def test_a_closed_project_is_one_file_that_remembers_the_place(make, tmp_path):
    with make("a|A") as project:
        project.remember(cursor=[0, 1, 1])
    assert list(tmp_path.iterdir()) == [project.path]
    with Project(project.path) as reopened:
        assert reopened.view == {"cursor": [0, 1, 1]}


def test_an_open_project_can_be_neither_opened_nor_replaced(make):
    project = make("a|A")
    with pytest.raises(StorageError, match="in use in another window"):
        Project(project.path)
    with pytest.raises(StorageError, match="in use in another window"):
        Project.create(project.path, project.header, project.rows())


@pytest.mark.parametrize(
    ("content", "cause"),
    [(None, "no such file"), (b"", "is empty"), (b"some words " * 100, "is not a Euramis Desk project")],
)
def test_unreadable_files_are_named_with_the_cause(tmp_path, content, cause):
    path = tmp_path / "Vertrag ä.edesk"
    if content is not None:
        path.write_bytes(content)
    with pytest.raises(InputError, match=f"(?i)Vertrag ä.edesk: .*({cause}|cannot find|not found)"):
        Project(path)


@pytest.mark.parametrize("damage", ["UPDATE chunk_text SET json_lines = '{'", "DELETE FROM chunk"])
def test_damage_is_reported(make, damage):
    project = make("a|A")
    project.close()
    run_sql(project.path, damage)
    with pytest.raises(InputError, match="is damaged"), Project(project.path) as reopened:
        reopened.rows()


def test_a_newer_format_is_refused_untouched(make):
    project = make("a|A")
    project.close()
    run_sql(project.path, "PRAGMA user_version = 99")
    content = project.path.read_bytes()
    with pytest.raises(InputError, match="newer Euramis Desk"):
        Project(project.path)
    with pytest.raises(StorageError, match="is not replaced, since it was saved by a newer"):
        Project.create(project.path, project.header, [])
    assert project.path.read_bytes() == content


def test_an_older_format_is_backed_up_and_migrated(make):
    project = make("a|A")
    project.close()
    version = len(SCHEMA.steps)
    (earlier := project.path.with_name(f"{project.path.name}.v{version}.bak")).write_text("an earlier backup")
    open_database(project.path, replace(SCHEMA, steps=(*SCHEMA.steps, "CREATE TABLE later (x);"))).close()
    assert run_sql(project.path, "SELECT count(*) FROM later") == [(0,)]
    assert run_sql(f"{project.path}.v{version}.2.bak", "PRAGMA user_version") == [(version,)]
    assert earlier.read_text() == "an earlier backup"


def test_on_a_full_disk_the_work_can_be_saved_elsewhere(make, lines, tmp_path):
    project = make("a|A")
    project._file.database.file.handle.writer.execute("PRAGMA max_page_count = 1")
    with pytest.raises(StorageError, match="the disk is full"):
        project.apply(cell_edits.retype(project, Place(0, 0), "long " * 9000, 0))

    project.save_as(tmp_path / "elsewhere.edesk")
    project.apply(cell_edits.retype(project, Place(0, 1), "B", 0))
    project.close()
    with Project(tmp_path / "elsewhere.edesk") as reopened:
        assert lines(reopened) == ["long " * 9000 + "|B"]
