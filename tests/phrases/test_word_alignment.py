from itertools import product

import numpy as np
import pytest

from euramis_desk.phrases import hmm, word_alignment
from euramis_desk.phrases.word_alignment import Text, align_words, grow_diag_final


def text(sentences):
    stems = np.array([0, *(stem for sentence in sentences for stem in (*sentence, 0))])
    return Text(stems, np.flatnonzero(stems == 0) + 1)


def grid(*links):
    flags = np.zeros((1, 4, 4), bool)
    flags[0, *np.transpose(links)] = True
    return flags


def by_enumeration(emission, empty):
    """Sum over every path. A choice of 0 is the empty word."""
    size = emission.shape[1] - 1
    places = np.arange(1, size + 1)
    linked, total = np.zeros_like(emission), 0
    for path in product(range(size + 1), repeat=len(emission)):
        weight, place = 1.0, 0
        for step, choice in enumerate(path):
            jumps = hmm._jump(places - place)
            moved = (1 - hmm.EMPTY_SHARE) * jumps[choice - 1] / jumps.sum() * emission[step, choice]
            weight *= moved if choice else hmm.EMPTY_SHARE * empty[step]
            place = choice or place
        weight *= hmm._jump(np.array(size + 1 - place))
        total += weight
        linked[range(len(path)), path] += weight
    linked[:, 0] = 0
    return linked / total


def test_posteriors_equal_a_sum_over_all_paths_whatever_the_padding():
    random = np.random.default_rng(1)
    emission, empty = np.pad(random.random((4, 3)), ((0, 0), (1, 0))), random.random(4)
    padded = np.pad(emission, ((1, 2), (0, 2)))[:, None]
    found = hmm.posteriors(padded, np.pad(empty, (1, 2), constant_values=1)[:, None], np.array([3]))
    assert found[1:5, 0, :4] == pytest.approx(by_enumeration(emission, empty), abs=1e-5)


@pytest.mark.parametrize("part_cells", [10**6, 6000])
def test_words_find_their_partners_where_the_first_goes_last(part_cells, monkeypatch):
    monkeypatch.setattr(word_alignment, "_PART_CELLS", part_cells)
    random = np.random.default_rng(0)
    sentences = [random.permutation(30)[: 2 + number % 6] + 1 for number in range(400)]
    source, target = text(sentences), text([np.roll(one, -1) + 100 for one in sentences])
    left, right = align_words(source, target, lambda done: None)
    assert left.tolist() == np.flatnonzero(source.stems).tolist()
    assert (target.stems[right] == source.stems[left] + 100).all()


def test_a_neighbour_is_added_only_if_it_links_a_free_word():
    forth, back = grid((0, 0), (1, 1), (1, 2)), grid((0, 0), (1, 1), (0, 1))
    assert np.argwhere(grow_diag_final(forth, back)[0]).tolist() == [[0, 0], [1, 1], [1, 2]]


def test_neighbours_come_before_distant_links_and_those_before_none():
    forth, back = grid((0, 0), (1, 1), (3, 3)), grid((0, 0), (1, 0))
    assert np.argwhere(grow_diag_final(forth, back)[0]).tolist() == [[0, 0], [1, 0], [1, 1], [3, 3]]
