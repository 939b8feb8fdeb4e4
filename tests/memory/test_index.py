import random
import shutil

import pytest

from euramis_desk.errors import Cancelled
from euramis_desk.folders import CACHE_VARIABLE
from euramis_desk.memory import index, shard
from euramis_desk.memory.browsing import Scope
from euramis_desk.memory.lookup import Filter, Lookup, Profile
from euramis_desk.memory.management import plan_deletion
from euramis_desk.memory.open import open_memory
from euramis_desk.memory.scoring import score
from euramis_desk.monitor import Monitor

CHANCE = random.Random(1)
WORDS = ["".join(CHANCE.choices("abcdeéfghiklmnoprstuz", k=CHANCE.randint(3, 9))) for _ in range(400)]
SENTENCES = list(dict.fromkeys(" ".join(CHANCE.choices(WORDS, k=CHANCE.randint(1, 25))) for _ in range(1200)))


class Cancelling(Monitor):
    def progress(self, stage, done=None):
        raise Cancelled


@pytest.fixture
def fill(new_memory, unit):
    def make(count=400, name="memory"):
        units = (
            unit(text, f"de {number}", year=str(2000 + number % 3))
            for number, text in enumerate(SENTENCES[:count])
        )
        memory = new_memory(*units, name=name)
        Lookup([memory], "en", "de").prepare()
        return memory

    return make


def shards(cache):
    return sorted(cache.rglob("*.shard"))


def identities(cache):
    return [(path, path.stat().st_ino) for path in shards(cache)]


@pytest.mark.parametrize("wanted", [Filter(), Filter(only={"year": ("2000",)})])
def test_the_index_finds_what_a_full_search_finds(fill, monkeypatch, wanted):
    monkeypatch.setattr(shard, "_SCANNED", 0)
    monkeypatch.setattr(shard, "_SCANNED_IF_SELECTED", 0)
    lookup = Lookup([fill(len(SENTENCES))], "en", "de", Profile(filter=wanted))
    chance, accepted = random.Random(2), SENTENCES[:: 3 if wanted else 1]
    for text in chance.sample(accepted, 25):
        query = "".join(
            chance.choice(["", "x", char.upper(), char * 2]) if chance.random() < 0.2 else char
            for char in text
        )
        best = max(score(query.strip(), source, 70) for source in accepted)
        assert [match.score for match in lookup.matches(query)[:1]] == [best] * (best >= 70)


def test_opening_and_storing_one_unit_rebuild_nothing(fill, new_memory, unit, offers, cache):
    fill().close()
    before = identities(cache)
    memory = new_memory()
    memory.confirm(unit("A brand new sentence", "Neu"))
    assert offers(memory, "A brand new sentence")[0][2] == "Neu"
    assert offers(memory, SENTENCES[7])[0][2] == "de 7"
    assert identities(cache) == before != []


def flip_middle(path):
    with path.open("r+b") as file:
        file.seek(path.stat().st_size // 3)
        file.write(b"\xff" * (path.stat().st_size // 3))


def cut_off(path):
    path.write_bytes(path.read_bytes()[:3000])


@pytest.mark.parametrize(
    "damage", [flip_middle, cut_off, lambda path: path.write_bytes(b""), lambda path: path.unlink()]
)
def test_a_damaged_or_missing_index_is_rebuilt(fill, new_memory, offers, cache, damage):
    fill().close()
    (path,) = shards(cache)
    size = path.stat().st_size
    damage(path)
    assert offers(new_memory(), SENTENCES[7])[0][2] == "de 7"
    assert path.stat().st_size == size
    assert b"\xff" * 1000 not in path.read_bytes()


@pytest.mark.skipif("sys.platform == 'win32'", reason="a mapped file cannot be replaced there")
def test_damage_is_noticed_while_the_memory_is_open(fill, cache):
    lookup = Lookup([fill()], "en", "de")
    lookup.prepare()
    cut_off(shards(cache)[0])
    assert lookup.matches(SENTENCES[7])[0].target == "de 7"


def test_an_index_that_was_only_touched_is_kept(fill, new_memory, offers, cache):
    fill().close()
    before = identities(cache)
    shards(cache)[0].touch()
    assert offers(new_memory(), SENTENCES[7])[0][2] == "de 7"
    assert identities(cache) == before


def test_copies_of_a_memory_that_go_their_own_ways(fill, new_memory, unit, offers, tmp_path):
    fill().close()
    shutil.copy(tmp_path / "memory.edtm", tmp_path / "copy.edtm")
    one, other = new_memory(), new_memory(name="copy")
    one.add([unit(text, "one") for text in SENTENCES[400:750]], origin="a")
    other.add([unit(text, "other") for text in SENTENCES[750:1100]], origin="b")
    for memory, text, right in ((one, SENTENCES[500], "one"), (other, SENTENCES[800], "other")) * 2:
        assert offers(memory, text, threshold=100) == [(100, "exact", right)]
    assert offers(one, SENTENCES[800], threshold=100) == []


def test_a_large_memory_has_several_shards_and_a_cancelled_build_goes_on(
    new_memory, unit, monkeypatch, cache
):
    class Impatient(Monitor):
        def progress(self, stage, done=None):
            if len(shards(cache)) == 2:
                raise Cancelled

    monkeypatch.setattr(index, "SHARD_BYTES", 200_000)
    memory = new_memory(*(unit(text, f"de {number}") for number, text in enumerate(SENTENCES)))
    lookup = Lookup([memory], "en", "de")
    with pytest.raises(Cancelled):
        lookup.prepare(Impatient())
    begun = identities(cache)
    numbers = range(0, len(SENTENCES), 37)
    assert [lookup.matches(SENTENCES[number])[0].target for number in numbers] == [
        f"de {number}" for number in numbers
    ]
    assert set(begun) < set(identities(cache))


def test_small_additions_are_merged_and_mass_deletions_swept(fill, unit, offers, cache):
    memory = fill()
    memory.add([unit(text, "more") for text in SENTENCES[400:]], origin="more")
    assert offers(memory, SENTENCES[900])[0][2] == "more"
    (merged,) = shards(cache)
    size = merged.stat().st_size
    memory.revise(plan_deletion(memory, Scope(origin=2)), "delete")
    assert offers(memory, SENTENCES[900], threshold=100) == []
    (swept,) = shards(cache)
    assert swept.stat().st_size < size / 2


def test_a_deleted_copy_does_not_hide_the_others(new_memory, unit, offers, either_index):
    memory = new_memory(*(unit("Same text", "Gleich", document=str(number)) for number in range(200)))
    assert offers(memory, "Same text") == [(100, "exact", "Gleich")]
    for unit_id in (1, 200):
        memory.delete(unit_id)
    assert offers(memory, "Same text") == [(100, "exact", "Gleich")]


def test_look_up_works_where_no_cache_can_be_kept(fill, offers, tmp_path, monkeypatch):
    (tmp_path / "a file").touch()
    monkeypatch.setenv(CACHE_VARIABLE, str(tmp_path / "a file"))
    assert offers(fill(), SENTENCES[7])[0][2] == "de 7"


def test_the_windows_memories_are_indexed_in_another_process(new_memory, unit, cache, monkeypatch):
    location = new_memory(*(unit(text, f"de {at}", Client="A") for at, text in enumerate(SENTENCES))).location
    monkeypatch.setattr(index, "UNITS_BUILT_HERE", 1000)
    monkeypatch.delattr(index, "write_shard")
    with open_memory(location, interactive=True) as memory:
        lookup = Lookup([memory], "en", "de", Profile(filter=Filter(only={"Client": ("A",)})))
        with pytest.raises(Cancelled):
            lookup.prepare(Cancelling())
        assert lookup.matches(SENTENCES[7])[0].target == "de 7"
    assert len(shards(cache)) == 1


def test_waiting_for_another_threads_build_can_be_cancelled(fill):
    memory = fill()
    with memory.index("en", "de").lock, pytest.raises(Cancelled):
        Lookup([memory], "en", "de").prepare(Cancelling())


def test_a_second_writer_is_seen(fill, unit):
    memory = fill()
    lookup = Lookup([memory], "en", "de", Profile(threshold=100))
    assert lookup.matches(SENTENCES[7])[0].target == "de 7"
    with open_memory(memory.location) as other:
        other.update(8, unit("Quite another text", "Anders"))
    assert lookup.matches(SENTENCES[7]) == []
    assert lookup.matches("Quite another text")[0].target == "Anders"
