from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from euramis_desk.errors import InputError
from euramis_desk.folders import rule_files, user_rules_folder
from euramis_desk.phrases.grammar import grammar_of
from euramis_desk.phrases.repeats import Repeats
from euramis_desk.text.tags import Kind, Tag

ARTICLES, STOP_WORDS = {"the", "a"}, {"of", "and"}
TOKENS = ["left", "Left", "foot", "long", "edge", "the", "a", "of", "and", ","]
segments = st.lists(st.lists(st.sampled_from(TOKENS), max_size=25).map(" ".join), max_size=12)


def counts(*texts, language="en", **options):
    return {term.text: term.count for term in Repeats(texts, language, **options).terms}


def brute_force(texts, least, shortest):
    runs = [
        [w for w in run.lower().split() if w not in ARTICLES] for text in texts for run in text.split(",")
    ]
    groups = Counter(
        tuple(run[first:end])
        for run in runs
        for first in range(len(run))
        for end in range(first + shortest, len(run) + 1)
        if not {run[first], run[end - 1]} & STOP_WORDS
    )
    frequent = {group: count for group, count in groups.items() if count >= least}
    return {
        group: count
        for group, count in frequent.items()
        if not any(
            frequent[other] == count and other != group and is_inside(group, other) for other in frequent
        )
    }


def keys(text):
    return tuple(word for word in text.lower().split() if word not in ARTICLES)


def is_inside(part, whole):
    return any(whole[at : at + len(part)] == part for at in range(len(whole)))


@given(segments, st.integers(2, 3), st.integers(1, 3))
def test_counts_equal_a_brute_force_count(texts, least, shortest):
    repeats = Repeats(texts, "en", least=least, shortest=shortest)
    assert {keys(term.text): term.count for term in repeats.terms} == brute_force(texts, least, shortest)


@given(segments)
def test_spots_hold_the_term_and_the_tree_reaches_every_included_term(texts):
    def below(term):
        return {found for part in repeats.parts_of(term) for found in (part, *below(part))}

    repeats = Repeats(texts, "en")
    for term in repeats.terms:
        for segment, start, end in repeats.spots(term):
            assert keys(texts[segment][start:end]) == keys(term.text)
        assert below(term) == {
            one for one in repeats.terms if one is not term and is_inside(keys(one.text), keys(term.text))
        }
        assert all(term in repeats.wholes_of(part) for part in repeats.parts_of(term))
    assert 0 <= repeats.saved_share < 1


def test_stop_words_are_barred_at_the_edges_and_articles_ignored_inside():
    texts = ("Beware of the point of the sword and run.", "Think of the point of a sword and stop.")
    assert counts(*texts, "The point of the sword") == {"point of the sword": 3}


def test_a_possessive_may_begin_a_term_but_not_end_it():
    assert counts(
        "Hau gegen seiner Linken mit deiner Kraft", "Stich zu seiner Linken mit deiner Spitze", language="de"
    ) == {"seiner Linken": 2}


def test_terms_run_across_tags_but_not_across_punctuation():
    bold, plain = Tag(Kind.OPEN, 1, "<b>"), Tag(Kind.CLOSE, 1, "</b>")
    repeats = Repeats([f"Use the {bold}long{plain} edge.", "A lo\u00adng edge", "So long, edge"], "en")
    [term] = repeats.terms
    assert (term.text, term.count) == ("long edge", 2)
    assert repeats.spots(term)[0] == (0, len(f"Use the {bold}"), len(f"Use the {bold}long{plain} edge"))


def test_elided_articles_and_scripts_without_spaces():
    assert counts("Selon l'Union européenne", "Une Union européenne", language="fr") == {
        "Union européenne": 2
    }
    assert counts("欧洲议会通过。", "我们支持欧洲议会", language="zh") == {"欧洲议会": 2}


def test_the_saving_counts_each_term_once_and_reuses_shorter_ones():
    repeats = Repeats(["step left foot forward", "step left foot forward", "raise left foot", "rest"], "en")
    # The second segment is saved whole, and "left foot" is translated in the first or the third only.
    assert (repeats.saved_words, repeats.words) == (6, 12)


def test_a_text_without_words_has_no_terms():
    assert counts() == counts("", "…") == counts("", language="xx") == {}


def test_stop_words_are_derived_for_a_language_without_a_list():
    texts = [f"alpha{'x' * n} ka beta{'y' * n} ka nuru tambo" for n in range(12)]
    repeats = Repeats(texts, "xx")
    assert repeats.grammar.stop_words == {"ka"}
    assert [(term.text, term.count) for term in repeats.terms] == [("nuru tambo", 12)]


def test_each_eu_language_has_stop_words_and_endings():
    codes = [path.stem for path in rule_files("terms")[0].iterdir()]
    assert len(codes) == 24
    assert all(len(grammar.stop_words) > 50 and grammar.endings for grammar in map(grammar_of, codes))


def test_the_users_lists_add_to_the_shipped_ones():
    (folder := user_rules_folder() / "terms").mkdir(parents=True)
    (folder / "en.toml").write_text('stop_words = "Quickly"')
    assert counts("quickly step forward and", "quickly step forward and") == {"step forward": 2}
    (folder / "en.toml").write_text('stopwords = "x"')
    with pytest.raises(InputError, match=r"en\.toml: should hold only words, under articles"):
        grammar_of("en-GB")
    (folder / "en.toml").write_text("stop_words = [1]")
    with pytest.raises(InputError, match="should hold only words"):
        grammar_of("en")
    (folder / "en.toml").write_text("version = 2")
    with pytest.raises(InputError, match="newer version"):
        grammar_of("en")
