import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euramis_desk.memory.scoring import distance, score

BASIC = {"a": "a", "A": "a", "ä": "a", "Ä": "a", "e": "e", "E": "e", "é": "e", "b": "b", " ": " "}
TEXTS = st.text(list(BASIC), max_size=14)


def textbook_distance(one, other):
    def cost(a, b):
        return 0 if a == b else 1 if a.lower() == b.lower() else 2 if BASIC[a] == BASIC[b] else 4

    row = [4 * column for column in range(len(other) + 1)]
    for a in one:
        above, row = row, [row[0] + 4]
        for column, b in enumerate(other):
            row.append(min(above[column] + cost(a, b), above[column + 1] + 4, row[-1] + 4))
    return row[-1]


@pytest.mark.parametrize(
    ("one", "other", "cost"),
    [("loves", "hates", 12), ("Rat", "rat", 1), ("été", "ete", 4), ("État", "etat", 2), ("", "abc", 12)],
)
def test_the_papers_weights(one, other, cost):
    assert distance(one, other) == distance(other, one) == cost


@settings(max_examples=600)
@given(TEXTS, TEXTS, st.integers(0, 100))
def test_the_shortcuts_agree_with_the_full_matrix(one, other, least):
    cost = textbook_distance(one, other)
    assert distance(one, other) == cost
    whole = 4 * max(len(one), len(other))
    right = 100 * (whole - cost) // whole if whole else 100
    assert score(one, other, least) in ((right,) if right >= least else (right, 0))


def test_100_is_never_reached_by_rounding():
    assert score("a" * 5000, "A" + "a" * 4999) == 99
