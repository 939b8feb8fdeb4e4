from dataclasses import replace

import pytest

from euramis_desk.errors import DeskError
from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.registry import read_units
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory import documents, management, transfer
from euramis_desk.memory.browsing import Scope, browse
from euramis_desk.memory.inventory import inventory
from euramis_desk.memory.lookup import Filter, Lookup
from euramis_desk.memory.store import Conflict
from euramis_desk.project.cells import Cell
from euramis_desk.project.search import Query
from euramis_desk.text.tags import Kind, Tag

TAG = Tag(Kind.EMPTY, 1, "Rat")


@pytest.fixture
def location(either_store):
    return either_store


@pytest.fixture
def memory(new_memory, unit):
    texts = {
        "en": Variant("Hello"),
        "de": Variant("Hallo", {"translator": "ann"}),
        "fr": Variant("Salut", {"translator": "bob"}),
    }
    return new_memory(
        unit("The Council met.", f"Der Rat{TAG} tagte.", document="95/1382", type="Minutes", note="checked"),
        unit("It voted.", "Er stimmte ab.", document="95/1382", type="Minutes"),
        unit("A Rat left.", "Der Rat ging.", document="95/1382", type="minutes", DG="SG"),
        Unit(texts, "en", {"document": "letter"}),
    )


def ids(memory, scope):
    return [record.id for record in browse(memory, scope)]


def pairs(memory):
    return [(unit.variants["en"].text, unit.variants["de"].text) for unit in memory.units()]


def test_browsing(memory):
    assert ids(memory, Scope(text=Query("rat"))) == [1, 3]
    assert ids(memory, Scope(text=Query("rat"), language="en")) == [3]
    assert ids(memory, Scope(Filter(only={"translator": ("ann",)}))) == [4]
    assert ids(memory, Scope(Filter(only={"translator": ("ann",)}), language="fr")) == []
    assert ids(memory, Scope(Filter(exclude={"DG": ("SG",)}), document="95/1382")) == [1, 2]


def test_replacing_has_a_preview_and_an_undo(memory):
    before = list(memory.units())
    preview = list(management.plan_replacement(memory, Query("Rat"), "Beirat", Scope(language="de")))
    assert ([change.before.id for change in preview], list(memory.units())) == ([1, 3], before)
    assert memory.revise(preview, "replace") == 2
    assert pairs(memory)[::2] == [
        ("The Council met.", f"Der Beirat{TAG} tagte."),
        ("A Rat left.", "Der Beirat ging."),
    ]
    assert memory.undo() == ("replace", 2, 0)
    assert list(memory.units()) == before


def test_a_stale_preview_changes_nothing(memory):
    preview = list(management.plan_replacement(memory, Query("Der"), "Ein"))
    memory.set_text(3, "de", "Der Rat kam.")
    before = list(memory.units())
    with pytest.raises(Conflict, match="unit 3"):
        memory.revise(preview, "replace")
    assert list(memory.units()) == before


def test_the_two_views_of_the_inventory(memory):
    upper, lower = inventory(memory), inventory(memory, by_language=True)
    assert upper.total.values == {
        "document": {"95/1382": 3, "letter": 1},
        "type": {"Minutes": 2, "minutes": 1, "": 1},
        "DG": {"SG": 1, "": 3},
    }
    assert upper.documents["letter", ""].languages == {"en": 1, "de": 1, "fr": 1}
    assert lower.documents["letter", "fr"].values["translator"] == {"bob": 1}
    assert lower.documents["95/1382", "de"].units == 3


def test_mapping_and_harmonizing(memory, offers):
    memory.revise(management.plan_mapping(memory, "DG", "service"), "map")
    assert offers(memory, "A Rat left.", filter=Filter(only={"service": ("SG",)}))[0][0] == 100
    assert (
        memory.revise(management.plan_harmonizing(memory, "type", ["minutes", ""], "Minutes"), "types") == 2
    )
    memory.revise(management.plan_harmonizing(memory, "translator", ["ann"], "Ann B."), "names")
    memory.revise(
        management.plan_harmonizing(memory, "translator", [""], "Cy", Scope(language="de")), "names"
    )
    values = inventory(memory, Scope(language="de"), by_language=True).total.values
    assert (values["type"], values["translator"], "DG" in values) == (
        {"Minutes": 4},
        {"Cy": 3, "Ann B.": 1},
        False,
    )
    memory.revise(management.plan_mapping(memory, "service", "type"), "merge")
    assert memory.get(3).unit.attributes["type"] == f"Minutes{SEPARATOR}SG"


def test_setting_an_attribute_whatever_it_was(memory):
    for key, value, scope in (("type", "Report", Scope()), ("translator", "Cy", Scope(language="de"))):
        assert memory.revise(management.plan_setting(memory, key, value, scope), "set") == 4
    values = inventory(memory, by_language=True).total.values
    assert (values["type"], values["translator"]) == ({"Report": 9}, {"Cy": 4, "bob": 1, "": 4})
    assert memory.revise(management.plan_setting(memory, "type", "", Scope(document="letter")), "set") == 1
    assert "type" not in memory.get(4).unit.attributes


def test_splitting_overwrites_nothing(memory, unit, tmp_path):
    memory.add([unit("Out", "Aus", document="../NUL"), unit("Loose", "Lose")], origin="more")
    folder = tmp_path / "parts"
    folder.mkdir()
    (folder / "letter.tmx").write_text("mine")
    written = transfer.split(memory, folder, ".tmx", [Scope()])
    names = {path.relative_to(folder).name: count for path, count in written.items()}
    assert names == {"95_1382.tmx": 3, "letter (2).tmx": 1, "_._NUL.tmx": 1, "no document.tmx": 1}
    assert [one.variants["en"].text for one in read_units(folder / "95_1382.tmx")] == [
        en for en, _ in pairs(memory)[:3]
    ]
    assert (folder / "letter.tmx").read_text() == "mine"


def test_harvesting(memory, new_memory):
    group = new_memory(name="group")
    assert transfer.harvest(memory, group, [Scope(document="letter")]) == (1, 0, 0)
    assert transfer.harvest(memory, group, [Scope()]) == (3, 1, 0)
    assert next(group.units()) == memory.get(4).unit


def test_an_untouched_document_is_written_back_unchanged(memory):
    head = memory.store.head()
    for name in ("95/1382", "letter"):
        assert documents.write_back(memory, name, *documents.extract(memory, name)) == 0
    assert memory.store.head() == head


def test_a_corrected_alignment_keeps_order_attributes_and_context(memory):
    before = list(memory.units())
    header, rows, revision = documents.extract(memory, "95/1382")
    rows[0:2] = [(rows[0][0], Cell("Der Rat tagte.")), (Cell("It rained."), Cell("Es regnete."))]
    header = replace(header, attributes={**header.attributes, "year": "1995"})
    documents.write_back(memory, "95/1382", header, rows, revision)
    first, second, third = (record.unit for record in browse(memory, Scope(document="95/1382")))
    assert [one.variants["de"].text for one in (first, second, third)] == [
        "Der Rat tagte.",
        "Es regnete.",
        "Der Rat ging.",
    ]
    assert (first.attributes["note"], third.attributes["DG"], third.attributes["year"]) == (
        "checked",
        "SG",
        "1995",
    )
    assert Lookup([memory], "en", "de").matches("A Rat left.", previous="It rained.")[0].in_context
    with pytest.raises(Conflict):
        documents.write_back(memory, "95/1382", header, rows, revision)
    memory.undo()
    assert list(memory.units()) == before


def test_writing_back_loses_no_language(memory):
    header, rows, _ = documents.extract(memory, "letter")
    with pytest.raises(DeskError, match="also has text in fr"):
        documents.write_back(
            memory, "letter", replace(header, columns=header.columns[:2]), [row[:2] for row in rows]
        )
