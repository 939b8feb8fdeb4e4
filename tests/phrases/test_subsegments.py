from collections import Counter
from math import exp
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euramis_desk.phrases import tables as building
from euramis_desk.phrases.aligned_side import rows
from euramis_desk.phrases.endings import endings_in, other_forms
from euramis_desk.phrases.subsegments import sampled, subsegments
from euramis_desk.phrases.tables import Tables, build_tables


def tables_of(*units):
    """Tables with the links given, in place of learned ones."""

    def given_links(source, target, _):
        starts = zip(source.starts, target.starts, units, strict=False)
        return np.array(sorted((one + a, other + b) for one, other, unit in starts for a, b in unit[2])).T

    with patch.object(building, "align_words", given_links):
        return Tables(build_tables([unit[:2] for unit in units]))


def translations(tables, phrase):
    words = tables.source.words_of(phrase.split())
    sizes = np.array([len(words)])
    first, counts = tables.source.find(rows(words, np.array([0]), sizes))
    found = sampled(tables.source, first, counts, sizes)
    table = subsegments(tables, found, counts, np.ones(len(found.start)))
    spans = map(slice, table.target_start, table.target_start + table.target_size)
    return {"".join(tables.target.written(span)).strip(): table.take(row) for row, span in enumerate(spans)}


def test_the_four_probabilities():
    both = [(0, 0), (1, 1)]
    tables = tables_of(
        ("být větší", "be greater", both),
        ("být větší", "be greater", both),
        ("být větší", "be larger", both),
        ("být vyšší", "be greater", both),
        ("větší", "larger", [(0, 0)]),
    )
    found = {
        text: [exp(value) for value in (one.inverse, one.inverse_lexical, one.direct, one.direct_lexical)]
        for text, one in translations(tables, "být větší").items()
    }
    assert found == {
        "be greater": pytest.approx([2 / 3, 2 / 3, 2 / 3, 1 / 2]),
        "be larger": pytest.approx([1, 1, 1 / 3, 1 / 2]),
    }


def test_an_unlinked_neighbour_may_belong_to_the_translation():
    tables = tables_of(("click here", "klicken Sie hier", [(0, 0), (1, 2)]))
    assert set(translations(tables, "click")) == {"klicken", "klicken Sie"}


def test_a_rare_word_without_a_link_is_not_passed_off_as_translated():
    tables = tables_of(("never click", "nicht klicken", [(1, 1)]))
    assert translations(tables, "never click") == translations(tables, "never") == {}


def test_a_number_that_the_source_lacks_is_never_offered():
    tables = tables_of(("the annex", "Anhang 7", [(0, 0), (1, 0), (1, 1)]))
    assert translations(tables, "the annex") == {}


@st.composite
def linked_units(draw):
    source, target = (draw(st.lists(st.sampled_from(side), min_size=1, max_size=5)) for side in ("ab", "xyz"))
    links = {(one, draw(st.integers(0, len(target) - 1))) for one in range(len(source))}
    links |= {
        (draw(st.integers(0, len(source) - 1)), one)
        for one in set(range(len(target))) - {b for _, b in links}
    }
    return " ".join(source), " ".join(target), links


@settings(max_examples=50)
@given(st.lists(linked_units(), min_size=1, max_size=5), st.sampled_from(["a", "a b", "b b", "a b a"]))
def test_counts_equal_those_of_the_definition(units, phrase):
    size, expected = len(phrase.split()), Counter()
    for source, target, links in units:
        left, right = source.split(), target.split()
        for start in (one for one in range(len(left)) if left[one : one + size] == phrase.split()):
            expected.update(
                " ".join(right[first:end])
                for end in range(len(right) + 1)
                for first in range(end)
                if all((start <= a < start + size) == (first <= b < end) for a, b in links)
            )
    assert {text: one.times for text, one in translations(tables_of(*units), phrase).items()} == expected


def test_endings_are_learned_from_the_vocabulary():
    endings = endings_in([word + end for word in ("print", "insert", "select") for end in ("", "s", "ed")])
    assert endings == ["s", "ed"]
    assert "extends" in other_forms("extended", endings)
    assert "extent" not in other_forms("extend", endings)
