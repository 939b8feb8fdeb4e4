import pytest

from euramis_desk.phrases.glossary import Entry
from euramis_desk.phrases.grammar import grammar_of
from euramis_desk.phrases.repeats import Repeats
from euramis_desk.phrases.term_finder import TermFinder
from euramis_desk.project.cells import Cell
from euramis_desk.text.tags import Kind, Tag
from euramis_desk.translate.checks import Check, check_all
from euramis_desk.translate.completion import Completion, candidates, complete

OPEN, CLOSE = Tag(Kind.OPEN, 1), Tag(Kind.CLOSE, 1)


def finder(*sources):
    known = TermFinder(grammar_of("en"), grammar_of("de"), [Entry("warden", "Hüttenwart")])
    return known.with_repeats(Repeats(sources, "en"))


def findings(*lines):
    pairs = [tuple(map(Cell, line.split("|"))) for line in lines]
    return check_all(pairs, finder(*(source.text for source, _ in pairs)))


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("It costs 1,500.25.|Es kostet 1 500,25.", []),
        ("In 2024.|Im Jahr 2042.", ["Numbers missing: 2024.", "Numbers not in the source: 2042."]),
        ("[101r] Cut 2.|Hau.", ["Numbers missing: 2."]),
        ("[101r] Cut.|[101r] Hau.", []),
        ("A hut.|", ["Not translated."]),
        ("|", []),
        (f"{OPEN}a{CLOSE}|{OPEN}b", ["Tags missing: </1>."]),
        (f"a|{OPEN}b{CLOSE}", ["Tags not in the source: <1> </1>."]),
        (f"{OPEN}a{CLOSE}|{CLOSE}b{OPEN}", ["Tags closed before they open: </1>."]),
        ("The wardens sleep.|Die Hüttenwarte schlafen.", []),
        ("The warden sleeps.|Der Wirt schläft.", ["The glossary has “Hüttenwart” for “warden”."]),
    ],
)
def test_one_segment(line, expected):
    assert [finding.message for finding in findings(line)] == expected


def test_the_rarer_translation_of_one_source_is_named():
    assert findings("Go.|Los.", "Go.|Geh.", "Go.|Geh.") == [
        (0, Check.SAME_SOURCE, "Segment 2 has the same source and “Geh.”.")
    ]


HUTS = (
    "The mountain hut is open.|Die Berghütte ist offen.",
    "We sleep in a mountain hut.|Wir schlafen in einer Berghütte.",
    "Who owns this mountain hut?|Wem gehört diese Berghütte?",
)


def test_a_repeated_term_translated_in_another_way():
    assert findings(*HUTS, "A mountain hut burned.|Ein Schutzhaus brannte.") == [
        (3, Check.REPEATED_TERM, "“mountain hut” has “Berghütte” in 3 other segments, but not here.")
    ]


def test_a_compound_is_no_other_translation():
    assert findings(*HUTS, "A mountain hut burned.|Eine Hochberghütte brannte.") == []


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("der hu", "", Completion(2, "Hüttenwart")),
        ("Zu", " x", Completion(2, "Zuständige Stelle")),
        ("die zuständige S", "", Completion(12, "zuständige Stelle")),
        ("laut 20", "", Completion(2, "2004/38/EC")),
        ("H", "", None),
        ("Berghü", "", None),
        ("Hü", "tte", None),
        ("Hüttenwart", "", None),
    ],
)
def test_completion(before, after, expected):
    source = "The warden obeys 2004/38/EC."
    offered = [*candidates(source, finder().terms_in(source)), "zuständige Stelle"]
    assert complete(before, after, offered) == expected
