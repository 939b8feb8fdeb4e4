from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from euramis_desk.errors import DeskError, InputError
from euramis_desk.modernize.book import Book
from euramis_desk.modernize.characters import CharacterModel
from euramis_desk.modernize.corrections import correct_everywhere, correct_here
from euramis_desk.modernize.couples import couple_sentences
from euramis_desk.modernize.experience import Couple
from euramis_desk.modernize.fitting import Examples, Stiffness, fitted
from euramis_desk.modernize.lessons import project_lessons, read_lessons
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.ngrams import EDGE, NGrams
from euramis_desk.modernize.overlap import jaccard, overlapping
from euramis_desk.modernize.ranker import Option, Ranker
from euramis_desk.modernize.training import Lessons, train
from euramis_desk.project.cells import Status
from euramis_desk.project.edit import Edit, Splice

SHOULDER = [
    ("haw von der achsel", "hau von der Schulter"),
    ("auff die achsel nider", "auf die Schulter nieder"),
    ("wiltu die vor rede lesen", "willst du die Vorrede lesen"),
]


def sentence(text):
    return [Couple(*(pair.split(">") * 2)[:2]) for pair in text.split()]


@pytest.mark.parametrize(
    ("old", "modern", "couple"),
    [
        ("so haw lanck eyn", "dann schlag lang auf ihn ein", ("lanck", "lang")),
        ("wiltu vechten", "willst du fechten", ("wiltu", "willst du")),
        ("hie ist die vor rede", "hier ist die Vorrede", ("vor rede", "Vorrede")),
        ("vnd zu mersten haw", "und zum ersten hau", ("zu mersten", "zum ersten")),
        ("das er sol vechten", "dass er fechten soll", ("sol", "soll")),
        ("er ist gar starck", "er ist stark", ("gar", "")),
    ],
)
def test_couples_of_every_shape(german, old, modern, couple):
    [found] = couple_sentences(german.knowledge, [(old, modern)])
    assert couple in [each[:2] for each in found]


def test_a_couple_has_the_precision_of_the_first_rule_set_that_finds_it(german):
    [found] = couple_sentences(german.knowledge, [("der arm vnd syn achsel", "der Arm und sein Schulter")])
    assert [(each.precision, each.cognate) for each in found] == [
        (1, True),
        (0.95, True),
        (0.9, True),
        (0.8, True),
        (0.4, False),
    ]


def test_a_rewording_is_not_learned_as_a_spelling(german):
    pairs = [("er ist komen", "er ist kommen")] * 2 + [("er ist komen", "er ist gekommen")]
    found = couple_sentences(german.knowledge, pairs)
    assert [(row[2].modern, row[2].cognate) for row in found[1:]] == [("kommen", True), ("gekommen", False)]


def test_overlap_finds_the_pairs_of_wubbens_example():
    assert jaccard("claghene", "klagen") == 5 / 8
    found = overlapping(["felle", "metten", "grijsen", "baerde"], ["boos", "met", "zijn", "grijze", "baard"])
    assert list(found) == [(range(1, 2), range(1, 3)), (range(2, 3), range(3, 4)), (range(3, 4), range(4, 5))]


def test_the_language_model_is_a_distribution():
    model = NGrams(["haus", "hau", "aus"], 3)
    seen = sum(np.exp(model.extend("au", letter)[1]) for letter in f"haus{EDGE}")
    unseen = np.exp(model.extend("au", "x")[1])
    assert seen + 10 * unseen == pytest.approx(1)
    assert model.score("haus") > model.score("hsua")


def test_the_character_model_spells_unseen_words_by_their_letters_neighbours():
    pairs = sentence("zhas>čas zherv>červ mazhka>mačka zelo>celo zena>cena konz>konc vezher>večer hiſha>hiša")
    model = CharacterModel(couple[:2] for couple in pairs)
    assert [model.transliterate(word)[0].text for word in ("zhelo", "zesta", "vezh")] == [
        "čelo",
        "cesta",
        "več",
    ]


def test_fitting_finds_the_true_chances():
    examples = Examples()
    choices = [[Option([1], [mark]), Option([0], [])] for mark in "ab"]
    for choice, answers in zip(choices * 2, [(900, 100), (300, 700)] * 2, strict=True):
        examples.add(choice, answers)
    ranker = fitted(Ranker.starting({"first": 0}), examples, Stiffness())
    assert [row[0] for row in ranker.chances(choices)] == pytest.approx([0.9, 0.3], abs=0.01)


def test_sentence_pairs_teach_groups_and_keep_other_words_apart(modern):
    model = train(Lessons(parallel=[*SHOULDER, ("der gnip per", "der Gnipper")] * 2))
    assert modern("die achsel vnd der gnip per", Modernizer(model=model)) == "die Achsel und der Gnipper"
    assert model.counts.replacements == {("achsel", "schulter"): 4}


def test_a_replacement_from_three_sentence_pairs_wins_on_request(modern):
    pairs = [(f"das xqzw ist {word}", f"das Stück ist {word}") for word in ("gut", "lang", "kurz")]
    model = train(Lessons(parallel=pairs))
    assert modern("das xqzw", Modernizer(model=model, replace_words=True)) == "das Stück"
    assert modern("das xqzw", Modernizer(model=model)) == "das Xqzw"


def test_learned_replacements_are_used_on_request(modern):
    model = train(Lessons(parallel=[("the olde wight spake", "the old man spake")] * 3), "generic")
    assert modern("olde wight", Modernizer(model=model)) == "old wight"
    assert modern("olde wight", Modernizer(model=model, replace_words=True)) == "old man"


def test_training_learns_which_neighbours_call_for_which_word(modern):
    lessons = [sentence("i loue>love the>thee well"), sentence("in the house")] * 20
    modernizer = Modernizer(model=train(Lessons(lessons), "generic"))
    assert modern("in the house i loue the well", modernizer) == "in the house i love thee well"


def test_a_project_teaches_its_confirmed_rows_and_corrected_words_only(project_of):
    project = project_of("vnd haw / wol", "der ort", "mit sterck", "vnd stich")
    project.apply(correct_here(Book(project), (1, 1), "Punkt"))
    project.apply(correct_everywhere(Book(project), (2, 1), "Kraft", None))
    for row, text in ((0, "und hau / wohl"), (3, "dann also ein Stoß")):
        cell = replace(project.cell(row, 1).with_text(text), status=Status.CONFIRMED)
        project.apply(Edit("test", [Splice(1, row, 1, [cell])], rewrites=[1]))
    assert project_lessons(Book(project)) == (
        [sentence("vnd>und haw>hau / wol>wohl"), sentence("ort>Punkt")],
        [("vnd stich", "dann also ein Stoß")],
        [("sterck", "Kraft")],
    )


def test_a_correction_for_one_place_is_no_lesson_against_the_words_sure_places(project_of):
    book = Book(project_of("der ort", "vnd der ort", "qwrx", "qwrx"))
    for at, text in (((0, 1), "Ende"), ((2, 0), "Stück")):
        book.project.apply(correct_here(book, at, text))
    assert project_lessons(book).coupled == [sentence("qwrx>Stück")]


def test_a_few_examples_leave_a_word_with_two_readings_to_its_neighbours(modern):
    modernizer = Modernizer(model=train(Lessons([sentence("merck>merk das>dass er")])))
    assert modern("vnd nym das swert", modernizer) == "und nimm das Schwert"


def test_a_single_example_is_followed(modern):
    modernizer = Modernizer(model=train(Lessons([sentence("der ort>Spitze")])))
    assert modern("mit dem ort", modernizer) == "mit dem Spitze"


def test_a_correction_for_all_places_outweighs_any_number_of_examples(modern, tmp_path):
    train(Lessons([sentence("the olde>old ort")] * 200, decided=[("ort", "point")]), "generic").save(
        tmp_path / "m"
    )
    assert modern("the olde ort", Modernizer(model=tmp_path / "m")) == "the old point"


def test_nothing_to_learn_is_said():
    with pytest.raises(DeskError, match="nothing to learn"):
        train(Lessons([sentence(". ,")]), "generic")


def test_the_old_side_is_the_source_wherever_it_stands(tmp_path):
    old, new = '<tuv lang="dum"><seg>huys</seg></tuv>', '<tuv lang="nl"><seg>huis</seg></tuv>'
    path = tmp_path / "a.tmx"
    path.write_text(f'<tmx><header srclang="dum"/><body><tu>{new}{old}</tu><tu>{old}{new}</tu></body></tmx>')
    assert read_lessons([path], "generic").parallel == [("huys", "huis")] * 2


def test_word_pairs_whose_second_column_is_empty_are_refused(tmp_path):
    (tmp_path / "a.tsv").write_text("huys\t\thuis\n")
    with pytest.raises(InputError, match="no old text beside a modern one"):
        read_lessons([tmp_path / "a.tsv"], word_pairs=True)


OLD = "vnd haw mit dem schwertt auff seinenn kopff zw der lincken seitten"
NEW = "und hau mit dem Schwert auf seinen Kopf zu der linken Seite"


@pytest.mark.parametrize("word_pairs", [False, True])
def test_a_file_with_the_modern_side_first_is_turned_round(tmp_path, ears, word_pairs):
    pairs = list(zip(OLD.split(), NEW.split(), strict=True)) if word_pairs else [(OLD, NEW)]
    right, wrong = tmp_path / "right.tsv", tmp_path / "wrong.tsv"
    right.write_text("".join(f"{old}\t{new}\n" for old, new in pairs))
    wrong.write_text("".join(f"{new}\t{old}\n" for old, new in pairs))
    both = read_lessons([right, wrong], word_pairs=word_pairs, monitor=ears)
    assert both == read_lessons([right, right], word_pairs=word_pairs)
    assert ears.warnings == [f"{wrong} has the modern text first, so its sides were swapped."]


def test_without_a_word_list_a_more_varied_second_side_is_only_doubted(tmp_path, ears):
    words = ["".join(letters) for letters in product("abcde", repeat=2)]
    (tmp_path / "a.tsv").write_text("".join(f"{word}\t{word}{end}\n" for word in words for end in "ey"))
    lessons = read_lessons([tmp_path / "a.tsv"], "generic", word_pairs=True, monitor=ears)
    assert lessons.coupled[0][0][:2] == ("aa", "aae")
    assert "may have the modern text first" in ears.warnings[0]
