import numpy as np
import pytest

from euramis_desk import folders
from euramis_desk.errors import InputError
from euramis_desk.lexical.association import Occurrences, associations
from euramis_desk.lexical.cognates import cognates, identical
from euramis_desk.lexical.pairs import find_matches
from euramis_desk.lexical.words import Words, folded
from euramis_desk.text.tags import Kind, Tag


def stems(words):
    return [[words.stems[word] for word in part] for part in np.split(words.word, words.starts[1:-1])]


def named(source, target, pairs):
    return {(source.stems[left], target.stems[right]) for left, right in zip(*pairs[:2], strict=True)}


def test_tokens():
    words = Words([f"{Tag(Kind.OPEN, 1, '<a b>')}Budgets: 1,500 (05)", "", "漢字。1\u00a0500", "\u200b"])
    assert stems(words) == [["budge", ":", "1500", "(", "5", ")"], [], ["漢", "字", ".", "1500"], []]


@pytest.mark.parametrize(
    "alike",
    ["Philosophy Filosofi φιλοσοφί", "Москва Moskwa", "ſchwertt Schwert", "« “ 「", "٢٠ 20", "Élève eleve"],
)
def test_spellings_that_fold_alike(alike):
    assert len(set(folded(alike.split()))) == 1


def test_the_user_can_add_respellings():
    path = folders.user_rules_folder() / "alignment/letters.txt"
    path.parent.mkdir(parents=True)
    path.write_text("# version 1\nა=a ბ=B", "utf-8")
    assert folded(["აბა"]) == ["aba"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [("ა = a", "“ა” is not of the form written=common"), ("# version 2", "a newer version")],
)
def test_respellings_that_cannot_be_understood_are_refused(text, cause):
    path = folders.user_rules_folder() / "alignment/letters.txt"
    path.parent.mkdir(parents=True)
    path.write_text(text, "utf-8")
    with pytest.raises(InputError, match=cause):
        folded(["აბა"])


def test_cognates_are_sought_within_passages():
    source, target = (
        Words(["the committee of 12", "an expedition"]),
        Words(["Ekspedycja 12", "Kommission", "Comité"]),
    )
    assert named(source, target, identical(source, target)) == {
        ("12", "12"),
        ("komit", "komit"),
        ("ekspe", "ekspe"),
    }
    source, target = Words(["government", "an apricot"]), Words(["gouvernement", "l'abricot"])
    assert named(source, target, cognates(source, target, [(slice(0, 1), slice(0, 2))])) == {
        ("gover", "gouve")
    }


def test_matches_lie_in_the_given_stretches():
    source, target = Words(["7 8 7"]), Words(["7 9 8 7 7"])
    found = find_matches(
        source, target, identical(source, target), np.arange(3), np.array([0, 3, 3]), np.array([4, 5, 5])
    )
    assert sorted(zip(found.source, found.target, strict=True)) == [(0, 0), (0, 3), (2, 3), (2, 4)]


@pytest.mark.parametrize("batch", [1, 5, 1000])
def test_associations(monkeypatch, batch):
    monkeypatch.setattr("euramis_desk.lexical.association._BATCH", batch)
    source, target = (
        Words(["red red door", "red hat", "old door", "old hat"]),
        Words(["rot tor", "rot hut", "alt tor", "alt"]),
    )
    found = associations(
        Occurrences(source.sentence, source.word), Occurrences(target.sentence, target.word), 4
    )
    assert named(source, target, found) == {("red", "rot"), ("dor", "tor"), ("old", "alt")}
    assert found.together.tolist() == [2, 2, 2]
    assert found.strength == pytest.approx(4 * np.log(2))
