from hypothesis import given
from hypothesis import strategies as st

from euramis_desk.memory.differences import tracked


def test_neighbouring_changes_make_one_phrase():
    assert tracked("the current weather forecast.", "the current avalanche bulletin.") == [
        ("kept", "the current "),
        ("gone", "avalanche bulletin"),
        ("new", "weather forecast"),
        ("kept", "."),
    ]


def test_scripts_without_spaces_differ_by_character():
    assert tracked("我喜欢猫", "我喜欢狗") == [("kept", "我喜欢"), ("gone", "狗"), ("new", "猫")]


@given(st.text("ab .é猫"), st.text("ab .é猫"))
def test_the_runs_spell_both_texts(query, source):
    runs = tracked(query, source)
    assert "".join(text for change, text in runs if change != "gone") == query
    assert "".join(text for change, text in runs if change != "new") == source


def test_a_number_changes_as_a_whole():
    assert tracked("at 1,500.25.", "at 0.95.") == [
        ("kept", "at "),
        ("gone", "0.95"),
        ("new", "1,500.25"),
        ("kept", "."),
    ]
