"""A project finds the files that it remembers when their folder has moved."""

import shutil
from itertools import pairwise
from pathlib import Path

import pytest

from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.project.paths import followed, located, remember_new
from euramis_desk.project.project import Project

SERVER = "postgresql://ann@server/team#legal"
COLUMNS = (Column("en", Role.SOURCE), Column("de", Role.TRANSLATION))
PLACES = ["work/huts.edtm", "work/memories/huts.edtm", "memories/huts.edtm", "huts.edtm"]

of_either_release = pytest.mark.parametrize("is_released", [False, True])


def touched(path):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch()
    return str(path)


def create(path, is_released=False, model="", **settings):
    path.parent.mkdir(parents=True, exist_ok=True)
    with Project.create(path, Header(COLUMNS, model=model), [(Cell("a"), Cell())]) as project:
        (Project.remember if is_released else remember_new)(project, **settings)


def opened(path):
    with Project(path) as project:
        project.remember(**followed(project, project.view.get))
        return {**project.view, "model": str(located(project.header.model, project))}


def naming(file):
    lists = {"memories": [file, SERVER], "inputs": [file], "lessons": [file]}
    return {**lists, "glossary": file, "images": file, "model": file, "extract": {"location": file, "n": 1}}


@of_either_release
@pytest.mark.parametrize("carry", [shutil.move, shutil.copytree])
@pytest.mark.parametrize("place", PLACES)
def test_all_that_is_remembered_goes_along_again_and_again(tmp_path, place, carry, is_released):
    folders = [tmp_path / "job", tmp_path / "done" / "2024" / "huts", tmp_path / "again"]
    create(folders[0] / "work/a.edesk", is_released, **naming(touched(folders[0] / place)))
    folders[1].parent.mkdir(parents=True)
    for old, new in pairwise(folders):
        carry(old, new)
        for _ in range(2):
            assert naming(str(new / place)).items() <= opened(new / "work/a.edesk").items()


@of_either_release
@pytest.mark.parametrize("folder", [r"C:\Users\Ann\Job", r"\\server\share\Job", "/Users/ann/Job"])
@pytest.mark.parametrize("place", PLACES)
def test_paths_of_another_system_are_understood(tmp_path, place, folder, is_released):
    def foreign(path):
        return f"{folder}/{path}".replace("/", "\\" if "\\" in folder else "/")

    settings = {} if is_released else {"folder": foreign("work")}
    create(tmp_path / "work/a.edesk", is_released=True, memories=[foreign(place)], **settings)
    memory = touched(tmp_path / place)
    assert opened(tmp_path / "work/a.edesk")["memories"] == [memory]


@of_either_release
def test_a_project_that_moves_alone_keeps_its_memory(tmp_path, is_released):
    memory = touched(tmp_path / "memories/huts.edtm")
    create(tmp_path / "job/a.edesk", is_released, memories=[memory])
    touched(tmp_path / "other/huts.edtm")
    moved = (tmp_path / "job/a.edesk").rename(tmp_path / "other/a.edesk")
    assert opened(moved)["memories"] == [memory]


def test_a_backup_beside_the_project_does_not_stand_in_for_a_drive_that_is_away(tmp_path):
    memory = str(tmp_path / "drive/huts.edtm")
    create(tmp_path / "job/a.edesk", memories=[memory])
    touched(tmp_path / "job/huts.edtm")
    assert opened(tmp_path / "job/a.edesk")["memories"] == [memory]


def test_a_memory_that_arrives_after_its_project_is_found_then(tmp_path):
    memory = str(tmp_path / "job/huts.edtm")
    create(tmp_path / "job/a.edesk", memories=[memory])
    new = (tmp_path / "job").rename(tmp_path / "new")
    assert opened(new / "a.edesk")["memories"] == [memory]
    memory = touched(new / "huts.edtm")
    assert opened(new / "a.edesk")["memories"] == [memory]


def test_saving_beside_a_memory_of_the_same_name_does_not_change_over_to_it(tmp_path):
    memory, other = touched(tmp_path / "job/huts.edtm"), Path(touched(tmp_path / "other/huts.edtm"))
    create(tmp_path / "job/a.edesk", memories=[memory])
    with Project(tmp_path / "job/a.edesk") as project:
        project.save_as(other.with_name("a.edesk"))
        project.remember(**followed(project, project.view.get, may_be_copy=False))
    assert opened(other.with_name("a.edesk"))["memories"] == [memory]
