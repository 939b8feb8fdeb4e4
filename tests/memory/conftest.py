from contextlib import ExitStack
from functools import partial

import pytest

from euramis_desk.folders import CACHE_VARIABLE
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory import index
from euramis_desk.memory.lookup import Lookup, Profile
from euramis_desk.memory.open import open_memory


@pytest.fixture(autouse=True)
def cache(home, monkeypatch):
    """Indexes are what these tests are about, so each test has a cache of its own."""
    monkeypatch.setenv(CACHE_VARIABLE, str(home / "cache"))
    return home / "cache"


@pytest.fixture(params=["recent", "shard"])
def either_index(request, monkeypatch):
    """Run a test with the units among the recent ones, and again with all of them indexed on disk."""
    if request.param == "shard":
        monkeypatch.setattr(index, "RECENT_UNITS", 0)


@pytest.fixture
def unit():
    def make(source, target, languages=("en", "de"), **attributes):
        return Unit(
            dict(zip(languages, map(Variant, (source, target)), strict=True)), languages[0], attributes
        )

    return make


@pytest.fixture
def location(tmp_path):
    """Where the memory of a name is. Tests that hold for every store put `either_store` in its place."""
    return lambda name: tmp_path / f"{name}.edtm"


@pytest.fixture(params=["sqlite", "postgresql"])
def either_store(request, tmp_path):
    if request.param == "sqlite":
        yield lambda name: tmp_path / f"{name}.edtm"
    else:
        team = request.getfixturevalue("team")
        yield partial(team.url, "mia")
        team.check_copies()


@pytest.fixture
def new_memory(location):
    with ExitStack() as stack:

        def make(*units, name="memory"):
            memory = stack.enter_context(open_memory(location(name), create=True))
            if units:
                memory.add(units, origin="first.tmx")
            return memory

        yield make


@pytest.fixture
def offers():
    """The score, kind and translation of each match."""

    def look_up(memory, text, languages=("en", "de"), **settings):
        matches = Lookup([memory], *languages, Profile(**settings)).matches(text)
        return [(match.score, match.kind, match.target) for match in matches]

    return look_up
