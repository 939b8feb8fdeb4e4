"""Read-only folders, vanished files and full disks: a clear message, and the work can go elsewhere."""

import os
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from euramis_desk.atomic import replacing
from euramis_desk.errors import StorageError
from euramis_desk.formats.registry import write_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.open import open_memory
from euramis_desk.project import cell_edits
from euramis_desk.project.cells import Cell, Column, Header, Role
from euramis_desk.project.edit import Place
from euramis_desk.project.project import Project

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX permissions and limits")

HEADER = Header((Column("en", Role.SOURCE), Column("de", Role.TRANSLATION)))
UNIT = Unit({"en": Variant("The hut is open."), "de": Variant("Die Hütte ist offen.")}, "en")
NOBODY = 65534


def type_into(project, text):
    project.apply(cell_edits.retype(project, Place(0, 1), text, 0))


def translation_in(path):
    with Project(path) as project:
        return project.cell(0, 1).text


@pytest.fixture
def folder():
    """One that any user can reach, with a project and a memory in a subfolder."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name, "Ärchiv 档案")
        folder.mkdir()
        folder.parent.chmod(0o777)
        Project.create(folder / "work.edesk", HEADER, [(Cell("one"), Cell("eins"))]).close()
        with open_memory(folder / "memory.edtm", create=True) as memory:
            memory.confirm(UNIT)
            # Imports and rules are loaded now, while they can be read.
            Lookup([memory], "en", "de").matches("The hut is open!")
        yield folder


@contextmanager
def read_only(folder):
    """Root may write anywhere, so it acts as nobody for a while."""
    is_root = os.getuid() == 0
    folder.chmod(0o555)
    if is_root:
        os.setresuid(NOBODY, NOBODY, 0)
    try:
        yield
    finally:
        if is_root:
            os.setresuid(0, 0, 0)
        folder.chmod(0o755)


@contextmanager
def room_for(size):
    """Writes past `size` fail in the system, as on a full disk."""
    import resource

    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)


def test_a_project_in_a_read_only_folder_opens_and_is_saved_elsewhere(folder):
    with read_only(folder), Project(folder / "work.edesk") as project:
        with pytest.raises(StorageError, match=r"work\.edesk: .*read-only"):
            type_into(project, "Eins!")
        project.save_as(folder.parent / "mine.edesk")
    assert (translation_in(folder / "work.edesk"), translation_in(folder.parent / "mine.edesk")) == (
        "eins",
        "Eins!",
    )


def test_a_memory_in_a_read_only_folder_is_read_but_not_written(folder):
    with read_only(folder), open_memory(folder / "memory.edtm") as memory:
        assert [unit.variants for unit in memory.units()] == [UNIT.variants]
        with pytest.raises(StorageError, match=r"memory\.edtm: .*read-only"):
            memory.confirm(Unit({"en": Variant("No."), "de": Variant("Nein.")}))


def test_an_export_into_a_read_only_folder_names_its_target(folder):
    with read_only(folder), pytest.raises(StorageError, match=r"out\.txt: .*permission denied"):
        replacing(folder / "out.txt").__enter__()


def test_a_reader_without_rights_keeps_its_units_while_the_owner_imports(folder):
    path = folder / "memory.edtm"
    more = [Unit({"en": Variant(f"Hut {n} is shut."), "de": Variant(f"Hütte {n}")}) for n in range(3000)]
    with read_only(folder):
        reader = open_memory(path)
    with reader, open_memory(path) as owner:
        assert not reader.writable
        owner.add(more, origin="more")
        owner.compact()
        owner.store.database.flush()
        assert [unit.variants for unit in reader.units()] == [UNIT.variants]


def test_a_write_protected_project_is_left_as_it_is(folder):
    path = folder / "work.edesk"
    path.chmod(0o444)
    before = path.read_bytes()
    with Project(path) as project, pytest.raises(StorageError, match="read-only"):
        type_into(project, "Eins!")
    with pytest.raises(StorageError, match="read-only"):
        Project.create(path, HEADER, [(Cell("two"), Cell("zwei"))])
    assert path.read_bytes() == before


def test_an_edit_that_found_no_room_is_written_with_the_next(folder):
    with Project(folder / "work.edesk") as project:
        with room_for(1 << 20), pytest.raises(StorageError, match="disk is full"):
            type_into(project, "lang " * 300_000)
        project.apply(cell_edits.retype(project, Place(0, 0), "long", 0))
    assert translation_in(folder / "work.edesk") == "lang " * 300_000


def test_an_import_that_finds_no_room_is_absent(folder):
    units = (Unit({"en": Variant(f"{n} " + "long " * 200), "de": Variant("lang")}) for n in range(4000))
    with open_memory(folder / "memory.edtm") as memory:
        with room_for(1 << 20), pytest.raises(StorageError, match="disk is full"):
            memory.add(units, origin="long")
        assert len(memory) == 1


def test_an_export_that_finds_no_room_leaves_the_old_file(folder):
    target = folder / "out.tmx"
    target.write_text("old")
    before = set(folder.iterdir())
    with room_for(1 << 20), pytest.raises(StorageError, match=r"out\.tmx: cannot be written"):
        write_units(target, [UNIT] * 20_000)
    assert (target.read_text(), set(folder.iterdir())) == ("old", before)


def test_a_private_file_stays_private_when_it_is_replaced(folder):
    target = folder / "out.tmx"
    target.touch(0o600)
    write_units(target, [UNIT])
    assert target.stat().st_mode & 0o777 == 0o600
