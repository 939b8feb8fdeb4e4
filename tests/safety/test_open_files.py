"""Files that are copied, renamed, deleted or replaced while they are open, and the logs of crashes."""

import shutil
import sqlite3
import sys
import time
from contextlib import closing
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest

from benchmarks.kills.jobs import THEIRS, AddingTerms, Confirming, Editing, expect_sound, unit
from euramis_desk.errors import DamagedFile, StorageError
from euramis_desk.folders import documents_folder
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.open import open_memory
from euramis_desk.project.project import Project
from euramis_desk.storage import database, whereabouts
from euramis_desk.storage.connections import uri
from euramis_desk.storage.notices import listening
from euramis_desk.storage.opening import open_here
from tests.safety.test_surroundings import room_for

posix = pytest.mark.skipif(sys.platform == "win32", reason="Windows lets nobody do this to an open file")
RELEASED = Path(__file__).parent.parent / "released" / "1" / "work"


class Work:
    """A job in an open file, and another version of that file."""

    def __init__(self, job, folder):
        self.job, self.path, self.theirs = job, folder / "ours" / job.name, folder / "theirs" / job.name
        self.path.parent.mkdir()
        job.create(self.path)
        shutil.copytree(self.path.parent, self.theirs.parent)
        with job.open(self.theirs) as opened:
            job.step(opened, THEIRS)
        self.opened, self.done, self.notices = job.open(self.path), 0, []
        self.database = open_here(self.path)
        self.go_on()

    def go_on(self):
        for _ in range(5):
            self.job.step(self.opened, self.done)
            self.done += 1

    def expect_in(self, *paths):
        self.opened.close()
        for path in paths:
            expect_sound(path)
        self.job.check(paths, range(self.done))

    @property
    def files(self):
        return sorted(self.path.parent.iterdir())


def wait(condition):
    deadline = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < deadline, "what was waited for never came"
        time.sleep(0.005)


@pytest.fixture(params=[Editing(), Confirming(), AddingTerms()], ids=["project", "memory", "glossary"])
def job(request):
    return request.param


@pytest.fixture
def work(job, tmp_path, monkeypatch):
    """Its latest steps are in the log alone, since no flush comes by itself."""
    monkeypatch.setattr(database.Database, "_start_flusher", lambda _: None)
    work = Work(job, tmp_path)
    work.database._tend()
    work.go_on()
    with listening(work.notices.append):
        yield work
        work.opened.close()


def crashed(work):
    """The files as the death of the process would leave them."""
    return shutil.copytree(work.path.parent, work.path.parent.with_name("crashed")) / work.path.name


def test_the_file_alone_soon_has_every_edit(job, tmp_path):
    work = Work(job, tmp_path)
    work.go_on()
    wait(lambda: not work.database.file.handle.needs_flush)
    work.expect_in(shutil.copyfile(work.path, work.path.with_stem("copy")))


@posix
@pytest.mark.parametrize("goes_on", [False, True])
def test_a_renamed_file_is_followed(work, goes_on):
    new = work.path.rename(work.path.with_stem("new name"))
    if goes_on:
        work.go_on()
    work.expect_in(new)
    assert work.files == [new]
    assert [notice[1:] for notice in work.notices] == [(work.path, new, True)]


@posix
def test_a_file_in_a_renamed_folder_is_followed(work):
    folder = work.path.parent.rename(work.path.parent.with_name("new name"))
    work.go_on()
    work.expect_in(folder / work.path.name)
    assert list(folder.iterdir()) == [folder / work.path.name]


@posix
@pytest.mark.parametrize("is_trashed", [False, True])
def test_a_deleted_file_is_saved_again(work, tmp_path, is_trashed):
    (tmp_path / ".Trash-1000").mkdir()
    work.path.rename(tmp_path / ".Trash-1000" / work.path.name) if is_trashed else work.path.unlink()
    work.go_on()
    work.expect_in(work.path)
    assert "saved again" in work.notices[0].message


@posix
def test_a_flush_between_the_copying_and_the_deleting_of_a_move_loses_nothing(work):
    work.database.flush()
    work.path.unlink()
    work.expect_in(work.path)


@posix
def test_a_file_whose_folder_is_deleted_is_saved_among_the_documents(work):
    shutil.rmtree(work.path.parent)
    work.expect_in(documents_folder() / work.path.name)
    assert str(documents_folder()) in work.notices[0].message


@pytest.mark.parametrize("goes_on", [False, True])
@pytest.mark.parametrize("in_place", [pytest.param(False, marks=posix), True])
def test_both_versions_of_a_replaced_file_survive(work, in_place, goes_on):
    incoming = shutil.copyfile(work.theirs, work.path if in_place else work.path.with_name("incoming"))
    if not in_place:
        incoming.replace(work.path)
    if goes_on:
        work.go_on()
    work.opened.close()
    mine, theirs = work.files
    work.expect_in(mine, theirs)
    assert (theirs, [notice.is_routine for notice in work.notices]) == (work.path, [False])
    assert mine.name in work.notices[0].message
    if isinstance(work.job, Editing) or not goes_on:
        work.job.check([theirs], [THEIRS])


@posix
def test_a_file_that_is_replaced_by_its_own_copy_is_not_doubled(work):
    work.database.flush()
    shutil.copyfile(work.path, work.path.with_name("incoming")).replace(work.path)
    work.go_on()
    work.expect_in(work.path)
    assert work.files == [work.path]


@posix
def test_a_version_that_finds_no_room_is_announced_and_can_be_saved_later(work):
    work.path.unlink()
    with room_for(1000):
        work.database._tend()
        assert not work.database.is_in_place
    assert "could not be saved" in work.notices[0].message
    work.expect_in(work.path)


@posix
def test_a_full_disk_during_the_first_flush_of_a_released_memory_spoils_nothing(tmp_path):
    path, notices = shutil.copyfile(RELEASED / "managed.edtm", tmp_path / "m.edtm"), []
    with listening(notices.append), room_for(path.stat().st_size), open_memory(path) as memory:
        count = len(memory)
        memory.confirm(unit(1))
        wait(lambda: notices)
        assert len(memory) == count + 1
    assert "m.edtm-wal" in notices[0].message
    with open_memory(path) as memory:
        assert len(list(memory.units())) == count + 1
    expect_sound(path)


@pytest.mark.parametrize("job", [Confirming()])
def test_a_log_does_not_spoil_a_copy_that_the_first_release_has_added_to(work):
    path = crashed(work)
    shutil.copyfile(work.path, work.theirs)
    with closing(sqlite3.connect(work.theirs, isolation_level=None)) as connection:  # which leaves no stamp
        connection.execute("CREATE TABLE more AS SELECT zeroblob(400000)")
    work.job.check([shutil.copyfile(work.theirs, path)], range(5))
    expect_sound(path)


def test_a_crash_loses_nothing(work):
    work.expect_in(crashed(work))


def test_a_log_finds_its_file_under_another_name(work):
    path = crashed(work)
    new = path.rename(path.with_stem("new name"))
    work.job.check([new], range(work.done))
    assert list(new.parent.iterdir()) == [new]


def test_a_log_is_not_taken_by_a_copy_beside_its_file(work):
    path = crashed(work)
    work.job.check([shutil.copyfile(path, path.with_stem("copy"))], range(5))
    work.job.check([path], range(work.done))


@pytest.mark.parametrize("is_earlier", [False, True])
def test_a_log_is_never_applied_to_another_file(work, is_earlier):
    if is_earlier:
        shutil.copyfile(work.path, work.theirs)
        work.database.flush()
        work.go_on()
    path = shutil.copyfile(work.theirs, crashed(work))
    work.job.check([path], range(5) if is_earlier else [THEIRS])
    expect_sound(path)


def test_a_log_of_the_first_release_does_not_spoil_another_file(tmp_path):
    path = shutil.copyfile(RELEASED / "aligned.edesk", tmp_path / "work.edesk")
    with Project(path, read_only=True) as project:
        rows = project.rows()
    shutil.copyfile(RELEASED / "crashed.edesk-wal", tmp_path / "work.edesk-wal")
    with Project(path) as project:
        assert project.rows() == rows


def test_a_rollback_journal_is_not_applied_to_another_file(job, tmp_path):
    with closing(sqlite3.connect(other := tmp_path / "other", isolation_level=None)) as connection:
        connection.executescript("PRAGMA cache_size = 1; CREATE TABLE t (x); INSERT INTO t VALUES (1); BEGIN")
        connection.execute("UPDATE t SET x = zeroblob(999999)")
        (tmp_path / "ours").mkdir()
        job.create(path := tmp_path / "ours" / job.name)
        shutil.copyfile(f"{other}-journal", f"{path}-journal")
    job.check([path], [])


def test_a_file_that_is_cut_within_its_last_page_is_damaged(job, tmp_path):
    job.create(path := tmp_path / job.name)
    path.write_bytes(path.read_bytes()[:-100])
    with pytest.raises(DamagedFile):
        job.open(path)


@posix
def test_a_look_up_follows_the_version_that_replaces_its_memory(tmp_path):
    for name, numbers in (("ours.edtm", [1]), ("theirs.edtm", [2, 3])):
        with open_memory(tmp_path / name, create=True) as memory:
            for number in numbers:
                memory.confirm(unit(number))
    with open_memory(tmp_path / "ours.edtm") as memory:
        lookup = Lookup([memory], "en", "de")

        def found():
            return [n for n in (1, 2, 3) if lookup.matches(unit(n).variants["en"].text + " x")]

        assert found() == [1]
        (tmp_path / "theirs.edtm").replace(tmp_path / "ours.edtm")
        assert found() == [2, 3]


@posix
def test_a_memory_that_is_away_takes_no_unit_until_it_is_back(tmp_path):
    (away := tmp_path / ".unplugged").mkdir()
    with open_memory(path := tmp_path / "m.edtm", create=True) as memory:
        path.rename(away / path.name)
        with pytest.raises(StorageError, match="moved or deleted"):
            memory.confirm(unit(1))
        (away / path.name).rename(path)
        memory.confirm(unit(1))
        assert len(memory) == 1


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        (PureWindowsPath(r"\\server\share\my #1.edtm"), "file:////server/share/my%20%231.edtm"),
        (PureWindowsPath(r"C:\Büro\50%?.edtm"), "file:///C:/B%C3%BCro/50%25%3F.edtm"),
        (PurePosixPath("/home/a b.edtm"), "file:///home/a%20b.edtm"),
    ],
)
def test_a_path_becomes_a_uri_without_a_host(path, expected):
    assert uri(path) == expected


def test_on_windows_the_right_to_write_is_tried_and_not_asked_for(tmp_path, monkeypatch):
    def denied(*_):
        raise PermissionError

    (path := tmp_path / "m.edtm").touch()
    assert whereabouts.may_write(path, "win32")
    monkeypatch.setattr(Path, "open", denied)
    assert not whereabouts.may_write(path, "win32")
