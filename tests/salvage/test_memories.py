import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euramis_desk.errors import InputError
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.sqlite_writer import Writer
from euramis_desk.salvage import salvage
from tests.salvage import damage
from tests.salvage.damage import PAGE, cut, make_memory, page_with, records, root_of, run_sql, sentence, zero

COUNT = 600


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    """A memory whose free pages hold deleted and rewritten units."""
    path = make_memory(tmp_path_factory.mktemp("sound") / "sound.edtm", COUNT + 200)
    with pytest.MonkeyPatch.context() as patch, open_memory(path) as memory:
        keep_deleted_text(patch)
        memory.delete(*range(101, 301))
        memory.set_text(400, "de", "Berichtigt.")
    assert run_sql(path, "DELETE FROM former", "PRAGMA freelist_count")[0][0] > 10
    return damage.Sound(path, records(path))


def keep_deleted_text(patch):
    begin = Writer.__init__

    def without_erasing(writer, connection):
        connection.execute("PRAGMA secure_delete = OFF")
        begin(writer, connection)

    patch.setattr(Writer, "__init__", without_erasing)


@pytest.fixture
def path(sound, tmp_path):
    return shutil.copyfile(sound.path, tmp_path / "damaged.edtm")


def rescued(path):
    target = path.with_name("rescued.edtm")
    target.unlink(missing_ok=True)
    return salvage(path, target), records(target)


@settings(max_examples=30)
@given(damage.HARMS, st.integers())
def test_whatever_is_rescued_was_held_and_is_counted(sound, path, harms, seed):
    path.write_bytes(content := damage.damaged(sound.path.read_bytes(), harms, seed))
    intact = {id for id, (unit, _) in sound.held.items() if unit.variants["de"].text.encode() in content}
    may_hide_leaves = "misplace" in harms and len(harms) > 1  # a leaf on the root, and no freelist
    try:
        account, found = rescued(path)
    except InputError:
        assert len(intact) < 60 or may_hide_leaves
    else:
        assert account.rescued == len(found)
        assert len(found) >= len(intact) - 60 or may_hide_leaves
        assert account.total in (COUNT, None)
        is_certain = not any("had been deleted" in note for note in account.notes)
        assert all(sound.held.get(id) == record for id, record in found.items()) or not is_certain
    assert path.read_bytes() == content
    assert [file.name for file in path.parent.glob("damaged*")] == [path.name]


@pytest.mark.parametrize("table", ["units", "origins", "revisions", "languages", "units_by_origin"])
def test_a_lost_root_costs_no_unit_and_brings_none_back(sound, path, table):
    zero(path, root_of(path, table))
    account, found = rescued(path)
    assert (found, account.summary, account.notes) == (sound.held, "All 600 units were rescued.", [])


def test_units_that_cannot_be_verified_are_kept_and_counted(sound, path):
    zero(path, root_of(path, "texts"))
    account, found = rescued(path)
    assert (found, "of 600 of them could not be verified" in account.notes[0]) == (sound.held, True)


@pytest.mark.parametrize("is_compacted", [False, True])
def test_a_lost_first_page_costs_no_unit(sound, path, is_compacted):
    run_sql(path, "VACUUM" if is_compacted else "SELECT 1")
    zero(path, 1)
    assert rescued(path.rename(path.with_suffix(".old")))[1] == sound.held


def test_without_the_freelist_the_digests_tell_what_was_deleted(sound, path):
    trunk = int.from_bytes(path.read_bytes()[32:36])
    zero(path, root_of(path, "units"), trunk)
    account, found = rescued(path)
    assert (found, account.notes) == (sound.held, [])


def test_where_nothing_tells_what_was_deleted_it_says_so(path):
    trunk = int.from_bytes(path.read_bytes()[32:36])
    zero(path, root_of(path, "units"), root_of(path, "texts"), trunk)
    assert "had been deleted or changed" in rescued(path)[0].notes[0]


def test_a_changed_letter_is_noticed(sound, path):
    text = sentence("de", 700).encode()
    path.write_bytes(path.read_bytes().replace(text, text.replace(b"700", b"701")))
    account, found = rescued(path)
    assert (sound.held.keys() - found.keys(), account.summary) == (
        {701},
        "599 of about 600 units were rescued.",
    )


@pytest.mark.parametrize("table", ["units", "texts"])
def test_an_empty_leaf_in_the_place_of_a_root_hides_nothing(sound, path, table):
    root, empty, content = root_of(path, table), root_of(path, "former"), bytearray(path.read_bytes())
    content[(root - 1) * PAGE : root * PAGE] = content[(empty - 1) * PAGE : empty * PAGE]
    path.write_bytes(content)
    assert rescued(path)[1] == sound.held


def test_a_tree_that_leads_back_to_its_root_ends(sound, path):
    root, content = root_of(path, "units"), bytearray(path.read_bytes())
    content[(root - 1) * PAGE + 8 : (root - 1) * PAGE + 12] = root.to_bytes(4)
    path.write_bytes(content)
    assert COUNT - 20 < len(rescued(path)[1]) < COUNT


def test_origins_keys_and_direction_are_kept(path):
    long = replace(damage.unit(5000), attributes={"note": "ä" * 3 * PAGE})
    with open_memory(path) as memory:
        memory.confirm(long, previous="Before.", key="project/1")
        memory.add([damage.unit(0), damage.unit(5001)], origin="again.tmx")
        memory.set_directional(False)
        origins, confirmed = memory.origins(), memory.store.confirmed("project/1")
    zero(path, root_of(path, "units"))
    rescued(path)
    with open_memory(path.with_name("rescued.edtm")) as memory:
        assert (memory.origins(), memory.directional, len(memory)) == (origins, False, COUNT + 2)
        assert memory.store.confirmed("project/1")[:3] == confirmed[:3]
        memory.remove_origin(origins[0].id)
        assert memory.get(1)  # the later import held it too


@pytest.mark.parametrize("is_its_own", [True, False])
def test_the_log_counts_if_it_is_the_files_own(sound, path, tmp_path, is_its_own):
    other = shutil.copyfile(path, tmp_path / "other.edtm")
    if not is_its_own:
        with open_memory(other) as memory:
            memory.delete(1)
    with open_memory(other) as memory, closing(sqlite3.connect(other)) as reader:
        reader.executescript("BEGIN; SELECT * FROM origins")  # which keeps the log from being flushed
        memory.confirm(damage.unit(5000))
        shutil.copyfile(f"{other}-wal", f"{path}-wal")
    zero(path, page_with(path, sentence("de", 50)))
    assert (
        damage.unit(5000).variants in [unit.variants for unit, _ in rescued(path)[1].values()]
    ) == is_its_own


def test_a_file_without_a_unit_left_is_named(path):
    cut(path, path.stat().st_size - 2 * PAGE)
    with pytest.raises(InputError, match=r"damaged\.edtm: is damaged, and no text in it can be rescued"):
        rescued(path)
    assert list(path.parent.iterdir()) == [path]
