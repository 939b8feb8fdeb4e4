"""Drives that give every file the inode 0, as WebDAV and some cloud drives do on Windows."""

import os

import pytest

from benchmarks.kills.jobs import Confirming
from euramis_desk.atomic import refuse_overwriting
from euramis_desk.errors import StorageError
from euramis_desk.file_kinds import FileKind, kind_of
from euramis_desk.memory.open import open_memory


class WithoutInode:
    st_ino = 0

    def __init__(self, facts):
        self._facts = facts

    def __getattr__(self, name):
        return getattr(self._facts, name)


@pytest.fixture
def drive(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(os, "stat", lambda *args, stat=os.stat, **more: WithoutInode(stat(*args, **more)))
        yield tmp_path


def test_an_output_is_not_taken_for_another_file(drive):
    for name in ("in.txt", "out.txt"):
        (drive / name).touch()
    refuse_overwriting(drive / "out.txt", drive / "in.txt")
    with pytest.raises(StorageError, match="is also an input"):
        refuse_overwriting(drive / ".." / drive.name / "in.txt", drive / "in.txt")


def test_a_memory_is_not_taken_for_another_that_is_open(drive):
    job, one, other = Confirming(), drive / "one.edtm", drive / "other.edtm"
    job.create(one)
    job.create(other)
    with job.open(one) as first, job.open(other) as second:
        job.step(second, 0)
        assert (len(first), len(second)) == (0, 1)


def test_a_text_is_not_taken_for_a_memory_that_is_open(drive):
    (drive / "in.txt").write_text("The well is dry.")
    with open_memory(drive / "m.edtm", create=True):
        assert kind_of(drive / "in.txt") is FileKind.TEXT
