"""What SQL passes over or counts is what reading every unit would give."""

import sqlite3
from contextlib import closing

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from euramis_desk.errors import InputError
from euramis_desk.formats.attributes import SEPARATOR
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.memory import schema, sifting, sqlite_store
from euramis_desk.memory.browsing import Scope, browse, search
from euramis_desk.memory.inventory import inventory
from euramis_desk.memory.profile import Filter
from euramis_desk.project.search import Query

ALIKE = ["sSſ", "kK\u212a", "iIıİ", "σςΣ", "ßẞ", "жЖ", "ꝛꝚ", "ǆǅǄ", "𐐀𐐨", *'法"\\/*?[]^-\n ']
FOLDING_ALIKE = [["ss", "ß", "ẞ", "Sſ"], ["st", "ﬆ"], ["fi", "ﬁ"], ["İ", "i̇"], "sS", "tT", "fF", "äÄ", '"']


def spellings(groups):
    pairs = st.sampled_from(groups).flatmap(lambda group: st.tuples(*[st.sampled_from(group)] * 2))
    return st.lists(pairs, min_size=1, max_size=5).map(
        lambda some: list(map("".join, zip(*some, strict=True)))
    )


def passes(scope, unit):
    condition, patterns = sifting.containing_any(scope.clues)
    with closing(sqlite3.connect(":memory:")) as connection:
        query = f"SELECT {condition} FROM (SELECT ? AS body)"
        return connection.execute(query, [*patterns, schema.dump(unit, ())]).fetchone()[0]


@given(spellings(ALIKE))
@example(["istanbul", "İSTANBUL"])
def test_no_spelling_of_a_text_is_passed_over(texts):
    assert passes(Scope(text=Query(texts[0])), Unit({"en": Variant(f"a{texts[1]}z")}))


@given(spellings(FOLDING_ALIKE))
@example(["STRASSE", "Straße"])
def test_no_spelling_of_a_value_is_passed_over(values):
    scope, unit = Scope(Filter({"domain": values[:1]})), Unit({"en": Variant("")}, "", {"domain": values[1]})
    assert scope.holds(unit)
    assert passes(scope, unit)


@pytest.mark.parametrize("scope", [Scope(text=Query("ХИЖИНА")), Scope(Filter({"domain": ("Law", "Tax")}))])
def test_other_units_are_passed_over(scope, unit):
    assert not passes(scope, unit("A house", "Дом", domain="Tourism"))


def test_a_search_goes_on_where_it_stopped(new_memory, unit, monkeypatch):
    monkeypatch.setattr(sqlite_store, "_PAGE", 2)
    memory = new_memory(*(unit(f"Line {n}", "Hütte" if n % 3 else "Haus") for n in range(1, 8)))
    found = search(memory, Scope(text=Query("haus")), after=1)
    assert [([record.id for record in one.records], one.last) for one in found] == [
        ([3], 3),
        ([], 5),
        ([6], 7),
    ]


def test_letters_that_another_program_escaped_are_found(new_memory, unit):
    memory = new_memory(unit("Hut", "Hütte"))
    with closing(sqlite3.connect(memory.location)) as connection, connection:
        connection.execute(r"UPDATE units SET body = replace(body, 'ü', '\u00fc')")
    assert [record.id for record in browse(memory, Scope(text=Query("HÜTTE")))] == [1]


@pytest.mark.parametrize("language", ["", "fr"])
@pytest.mark.parametrize("by_language", [False, True])
def test_counting_in_sql_agrees_with_reading(new_memory, monkeypatch, language, by_language):
    def made(number):
        own = {"translator": f"T{number % 2}", "changed": str(number), 'x "y"': "1.0"}
        variants = {"en": Variant(f"Line {number}"), ("de", "fr-CH")[number % 3 == 0]: Variant("…", own)}
        return Unit(
            variants, "en", {"document": "ab"[number // 6], "domain": f"A{SEPARATOR}B" * (number < 4)}
        )

    monkeypatch.setattr(sqlite_store, "_GROUPED", 5)
    memory = new_memory(*map(made, range(12)))
    counted, read = (
        inventory(memory, Scope(language=language, origin=origin), by_language=by_language)
        for origin in (None, 1)
    )
    assert counted == read
    assert counted.total.values["domain"]["B"] == (2 if language else 8 if by_language else 4)


@pytest.mark.parametrize("origin", [None, 1])
@pytest.mark.parametrize("key", ["tuid", "x-{Context} 1.0", 'it\'s "odd"'])
def test_another_tools_attribute_is_not_listed_if_each_unit_has_its_own(new_memory, unit, key, origin):
    def made(number):
        own = {key: str(number), "document": str(number)} if number >= 2000 else {}
        return unit(f"Line {number}", "Zeile", client="AB"[number % 2], **own)

    values = inventory(new_memory(*map(made, range(3100))), Scope(origin=origin)).total.values
    assert (list(values), len(values["document"])) == (["client", "document"], 1101)
    assert values["client"] == {"A": 1550, "B": 1550}


def test_a_damaged_unit_is_named_when_counting(new_memory, unit):
    memory = new_memory(unit("Hut", "Hütte"))
    with closing(sqlite3.connect(memory.location)) as connection, connection:
        connection.execute("UPDATE units SET body = substr(body, 5)")
    with pytest.raises(InputError, match="is damaged"):
        inventory(memory)
