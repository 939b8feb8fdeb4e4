"""What holds for a memory file only."""

import os
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from euramis_desk.errors import InputError, StorageError
from euramis_desk.memory.open import open_memory
from euramis_desk.storage import handle


def test_a_memory_is_a_single_file(tmp_path, unit):
    with open_memory(tmp_path / "память 1.edtm", create=True) as memory:
        memory.add([unit("One", "Eins")], origin="diary.tmx")
    assert [path.name for path in tmp_path.iterdir()] == ["память 1.edtm"]


def test_format_1_opens(tmp_path, offers):
    with open_memory(shutil.copy(Path(__file__).with_name("format-1.edtm"), tmp_path)) as memory:
        assert offers(memory, "Article 7 is deleted.") == [(100, "replacement", "Artikel 7 wird gestrichen.")]


def test_what_is_no_memory_is_refused_untouched(tmp_path, new_memory):
    new_memory(name="newer").close()
    with closing(sqlite3.connect(tmp_path / "newer.edtm")) as connection:
        connection.execute("PRAGMA user_version = 99")
    (tmp_path / "text.edtm").write_text("One\tEins\n" * 50)
    (tmp_path / "pairs.tsv").write_text("One\tEins\n")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    for name, cause in (
        ("newer.edtm", "newer"),
        ("text.edtm", "not a Euramis Desk memory"),
        ("pairs.tsv", "not a memory"),
    ):
        with pytest.raises(InputError, match=cause):
            open_memory(tmp_path / name, create=True)
    with pytest.raises(InputError, match="cannot be read"):
        open_memory(tmp_path / "missing.edtm")
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize("is_foreseen", [True, False])
def test_a_memory_in_a_read_only_folder_is_looked_up(
    new_memory, unit, offers, tmp_path, monkeypatch, is_foreseen
):
    def connect(path, **options):
        if path.parent == tmp_path:
            raise StorageError(path, "cannot be opened: its folder is read-only")
        return usual(path, **options)

    new_memory(unit("One day", "Ein Tag")).close()
    usual = handle.connect
    monkeypatch.setattr(handle, "connect", connect)
    # On Windows, `os.access` says yes whatever the access rights are.
    monkeypatch.setattr(os, "access", lambda path, _: not is_foreseen or Path(path) != tmp_path)
    with open_memory(tmp_path / "memory.edtm") as memory:
        assert offers(memory, "One day") == [(100, "exact", "Ein Tag")]
        assert not memory.writable
        with pytest.raises(StorageError, match="its folder is read-only"):
            memory.delete(1)
