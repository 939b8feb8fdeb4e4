import time

import pytest

from euramis_desk.memory.server.line import Line


@pytest.fixture
def by_hand(monkeypatch):
    """Nothing is sent or fetched until the test says so."""
    monkeypatch.setattr(Line, "start", lambda _: None)


@pytest.fixture
def ann(team):
    """The group memory `legal`, on ann's computer."""
    team.share()
    return team.open("ann", "legal")


@pytest.fixture
def bob(team, ann):
    return team.open("bob", "legal")


@pytest.fixture
def synchronized():
    """The German texts of the memories, which have to agree once each has sent and fetched."""

    def exchange(*memories):
        for memory in memories * 2:
            memory.store.line.synchronize()
        first, *others = ([unit.variants["de"].text for unit in memory.units()] for memory in memories)
        assert [sorted(other) for other in others] == [sorted(first)] * len(others)
        return first

    return exchange


@pytest.fixture
def eventually():
    def wait(condition):
        deadline = time.monotonic() + 60
        while not (result := condition()) and time.monotonic() < deadline:
            time.sleep(0.02)
        return result

    return wait
