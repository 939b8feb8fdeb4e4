import pytest

from euramis_desk.memory.lookup import Filter, Lookup, Profile, Side
from euramis_desk.text.tags import Kind, Tag

BREAK = Tag(Kind.EMPTY, 1, "<study/>")
PAIRS = [
    ("A study of feasibility", "Eine Prüfung der Straße"),
    ("Two feasibility  studies", "Zwei PRUFUNGEN"),
    (f"The Feasibility {BREAK}study (a+b)", "Die Machbarkeitsprüfung"),
    ("Who’s there?", "打开文件夹"),
]


@pytest.fixture
def memory(new_memory, unit, either_index):
    return new_memory(*(unit(*pair, document=str(number)) for number, pair in enumerate(PAIRS)))


@pytest.mark.parametrize(
    ("query", "side", "right"),
    [
        (
            "feasibility stud*",
            "source",
            [["feasibility  studies"], [f"Feasibility {BREAK}study"], ["study", "feasibility"]],
        ),
        ('"feasibility study"', "source", [[f"Feasibility {BREAK}study"]]),
        ("stud", "source", []),
        ("t?o", "source", [["Two"]]),
        ("(a+b)", "source", [["(a+b)"]]),
        ("who's there?", "source", [["Who’s there?"]]),
        ("prufung", "target", [["Prüfung"]]),
        ("*PRÜFUNG*", "target", [["Prüfung"], ["PRUFUNGEN"], ["Machbarkeitsprüfung"]]),
        ("STRASSE", "target", [["Straße"]]),
        ("文件", "target", [["文件"]]),
        ("feasibility", "target", []),
        ("* ?", "source", []),
        ('" OR 1=1; --', "source", []),
    ],
)
def test_what_is_found_and_marked(memory, query, side, right):
    hits = Lookup([memory], "en", "de").concordance(query, side=side)
    assert [[getattr(hit, side)[start:end] for start, end in hit.spans] for hit in hits] == right
    assert [Lookup([memory], "en", "de").count(query, Side(side), most) for most in (1, 9)] == [
        bool(right),
        len(right),
    ]


def test_a_few_of_many_hits_come_from_all_parts_of_all_memories(new_memory, unit):
    large = new_memory(*(unit(f"password {n}", "Kennwort" if n < 400 else "Passwort") for n in range(600)))
    small = new_memory(unit("The password", "Losung"), name="small")
    hits = Lookup([large, small], "en", "de").concordance("password", limit=7)
    assert [hit.target for hit in hits] == [*["Kennwort"] * 4, *["Passwort"] * 2, "Losung"]


def test_limit_filter_and_changes(memory):
    lookup = Lookup([memory], "en", "de", Profile(filter=Filter(exclude={"document": ("0",)})))
    assert [hit.unit_id for hit in lookup.concordance("feasibility")] == [2, 3]
    assert len(lookup.concordance("feasibility", limit=1)) == 1
    memory.set_text(2, "en", "Two cost studies")
    memory.delete(3)
    assert lookup.concordance("feasibility") == []
    assert [hit.source for hit in lookup.concordance("studies")] == ["Two cost studies"]
