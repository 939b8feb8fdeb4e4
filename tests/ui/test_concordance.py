import pytest
from PySide6.QtCore import QUrl

from euramis_desk.errors import DeskError
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory.lookup import Lookup
from euramis_desk.ui.kit import settings
from euramis_desk.ui.memory.locations import open_stored, personal_memory


@pytest.fixture
def pane(user):
    pairs = [(f"hut {n}", f"Hütte {n}") for n in range(150)] + [(f"hut, {n}", f"Biwak {n}") for n in range(9)]
    with open_stored(personal_memory()) as memory:
        memory.add([Unit({"en": Variant(en), "de": Variant(de)}, "en") for en, de in pairs], origin="huts")
    user.open("The hut.|", view="translate")
    user.press("Ctrl+K")
    return user.window.panes.concordance


def shows(user, pane, text):
    user.wait(lambda: text in pane.results.toPlainText())
    return pane.results.toPlainText()


def test_more_hits_bring_rarer_translations_and_a_group_is_drawn_as_it_is_scrolled(user, pane):
    user.type("hut")
    user.press("Return")
    assert "Biwak" not in shows(user, pane, "100 hits, and there are more")
    pane.results.anchorClicked.emit(QUrl("more:0"))
    assert "Biwak 0" in shows(user, pane, "159 hits")
    pane.results.anchorClicked.emit(QUrl("group:0"))
    user.pause(100)
    assert "Hütte 149" not in shows(user, pane, "Hütte 5")
    bar = pane.results.verticalScrollBar()
    user.wait(lambda: bar.setValue(bar.maximum()) or "Hütte 149" in pane.results.toPlainText())
    assert "Biwak 0" not in pane.results.toPlainText()
    pane.results.anchorClicked.emit(QUrl("all:0"))
    shows(user, pane, "Biwak 0")


def test_a_search_that_fails_says_why_in_the_pane(user, pane, monkeypatch):
    def fail(*_, **__):
        raise DeskError("Use fewer wildcards.")

    monkeypatch.setattr(Lookup, "concordance", fail)
    user.type("h*t")
    user.press("Return")
    shows(user, pane, "Use fewer wildcards.")
    assert not user.window.banner.warnings


def test_emptying_the_field_brings_back_the_hint_with_the_users_keys(user, pane):
    settings.KEYS.set({"memory.search_concordance": "F7"})
    user.window.restyle()
    user.type("tent")
    user.press("Return")
    shows(user, pane, "No unit has “tent”.")
    user.press("Ctrl+A", "Del")
    assert "press F7" in pane.results.toPlainText()
