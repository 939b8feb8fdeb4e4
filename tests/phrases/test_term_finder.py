import pytest

from euramis_desk.phrases.glossary import Entry
from euramis_desk.phrases.grammar import grammar_of
from euramis_desk.phrases.repeats import Repeats
from euramis_desk.phrases.term_finder import TermFinder
from euramis_desk.text.tags import Kind, Tag


def finder(*pairs, languages=("en", "de"), **more):
    return TermFinder(*map(grammar_of, languages), [Entry(*pair) for pair in pairs], **more)


def found(finder, text):
    return [(text[each.start : each.end], each.translations) for each in finder.terms_in(text)]


def test_the_longest_term_is_found_in_any_inflection():
    terms = finder(("state", "Staat"), ("member state", "Mitgliedstaat"), ("member state", "Mitgliedsland"))
    assert found(terms, "Member States and other states; statements") == [
        ("Member States", ("Mitgliedstaat", "Mitgliedsland")),
        ("states", ("Staat",)),
    ]


def test_an_entry_for_the_very_form_comes_before_an_inflection():
    terms = finder(("good", "gut"), ("goods", "Waren"))
    assert (terms.translations_of("goods"), terms.translations_of("Good")) == (("Waren",), ("gut",))
    assert terms.translations_of("goods train") == terms.translations_of("") == ()


def test_a_term_crosses_only_punctuation_that_it_has_itself():
    terms = finder(("member state", "Mitgliedstaat"), ("Regulation (EC)", "Verordnung (EG)"))
    assert [each.term for each in terms.terms_in("A member. State the Regulation (EC).")] == [
        "Regulation (EC)"
    ]


def test_offsets_count_the_tags():
    text = f"{Tag(Kind.OPEN, 1, '<b>')}The long{Tag(Kind.CLOSE, 1, '</b>')} edge"
    [each] = finder(("long edge", "lange Schneide")).terms_in(text)
    assert (each.start, each.end) == (text.index("long"), len(text))


def test_repeated_terms_are_told_from_the_glossarys():
    repeats = Repeats(["left foot, long edge", "long edge, left foot"], "en")
    bare = finder(("long edge", "lange Schneide"))
    terms = bare.with_repeats(repeats).terms_in("Left foot and long edge")
    assert [(each.term, each.in_glossary, each.repeats) for each in terms] == [
        ("left foot", False, 2),
        ("long edge", True, 2),
    ]
    assert len(bare.terms_in("Left foot and long edge")) == 1


def test_a_term_in_old_spelling_is_found_in_the_modern_text():
    terms = finder(("zorenhaw", "wrath cut"), languages=("de", "en"), respelled={"zorenhaw": "Zornhau"})
    assert found(terms, "Vom Zornhau") == [("Zornhau", ("wrath cut",))]


@pytest.mark.parametrize(
    ("language", "translation", "target", "holds"),
    [
        ("de", "linker Fuß", "mit den linken Füßen", True),
        ("de", "Gefahr", "Es besteht Lawinengefahr.", True),
        ("de", "linker Fuß", "mit dem rechten Fuß", False),
        ("de", "Rat", "im Ratgeber", False),
        ("cs", "členský stát", "v členských státech", True),
        ("en", "time limit", "within the time-limits", True),
        ("en", "and", "sandy", False),
        ("tr", "sözleşme", "bu sözleşmeyi", True),
        ("zh", "议会", "欧洲议会通过", True),
    ],
)
def test_whether_a_target_holds_a_translation(language, translation, target, holds):
    terms = finder(("term", translation), languages=("en", language))
    assert terms.is_translated(terms.terms_in("term")[0], target) is holds
