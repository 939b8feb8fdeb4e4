from math import exp

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from euramis_desk.phrases.language_model import SENTENCE_START, LanguageModel, learn

WORDS = 8
sentences = st.lists(st.integers(1, 4), min_size=1, max_size=8)


def model_of(text):
    return LanguageModel(learn(np.array([0, *(word for one in text for word in (*one, 0))]), WORDS))


@given(st.lists(sentences, min_size=1, max_size=12), sentences)
def test_the_probabilities_after_any_history_add_up_to_one(text, history):
    model = model_of(text)
    _, state = model.score(SENTENCE_START, history)
    assert sum(exp(model.score(state, [word])[0]) for word in range(WORDS)) == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize(("between", "remembers"), [([3, 4, 5], True), ([3, 4, 5, 3], False)])
def test_it_looks_back_four_words_and_no_more(between, remembers):
    model = model_of([[1, *between, 6], [2, *between, 7]] * 3)
    _, state = model.score(SENTENCE_START, [1, *between])
    assert (model.score(state, [6])[0] > model.score(state, [7])[0]) == remembers


def test_a_word_seen_after_many_others_is_likelier_in_a_new_place_than_a_more_frequent_one():
    model = model_of([[1, 2]] * 9 + [[3, 6], [4, 6], [5, 6]])
    assert model.score(SENTENCE_START, [7, 6])[0] > model.score(SENTENCE_START, [7, 2])[0]
