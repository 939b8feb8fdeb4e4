import pytest
from hypothesis import given
from hypothesis import strategies as st

from euramis_desk.errors import DeskError, InputError
from euramis_desk.folders import user_rules_folder
from euramis_desk.memory import classes
from euramis_desk.memory.classes import classes_for
from euramis_desk.memory.lookup import Lookup
from euramis_desk.memory.replacing import Replacer
from euramis_desk.text.tags import Kind, Tag

EU = "bg cs da de el en es et fi fr ga hr hu it lt lv mt nl pl pt ro sk sl sv"


def adapted(query, source, target, languages="en de"):
    result = Replacer(query, *map(classes_for, languages.split())).adapt(source, target)
    return result and result.target


def write_rule(name, text, encoding="utf-8"):
    path = user_rules_folder() / "replacements" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding=encoding)


def test_the_papers_example(new_memory, unit, either_index):
    source = "Le règlement (CE) n° 1626/94 du Conseil du 27 juin 1994 fixant..."
    target = "Council Regulation (EC) No 1626/94 of 27 June 1994 laying down..."
    memory = new_memory(unit(source, target, ("fr", "en")))
    query = "Le règlement (CE) n° 3295/94 du Conseil du 22 décembre 1994 fixant..."
    (match,) = Lookup([memory], "fr", "en").matches(query)
    assert (match.score, match.kind, match.source) == (100, "replacement", source)
    assert match.target == "Council Regulation (EC) No 3295/94 of 22 December 1994 laying down..."
    assert [match.target[start:end] for start, end in match.replaced] == ["3295", "22", "December"]
    assert len(memory) == 1


@pytest.mark.parametrize(
    ("query", "source", "target", "right"),
    [
        ("See Annex XIV.", "See Annex II.", "Siehe Anhang II.", "Siehe Anhang XIV."),
        ("From 6 to 5", "From 5 to 6", "Bis 6, ab 5", "Bis 5, ab 6"),
        ("7 by 7", "5 by 5", "5 mal 5", "7 mal 7"),
        ("up 12.75 %", "up 2.5 %", "um 2,5 %", "um 12,75 %"),
        ("EUR 1,250,000.50", "EUR 3,400.25", "3.400,25 EUR", "1.250.000,50 EUR"),
        ("EUR 12,000", "EUR 3,400", "3\u00a0400 EUR", "12\u00a0000 EUR"),
        ("EUR 12,000", "EUR 900", "900 EUR", "12.000 EUR"),
        ("EUR 900", "EUR 12 000", "12 000 EUR", "900 EUR"),
        ("in 2019", "in 900", "im Jahr 900", "im Jahr 2019"),
        ("See point 4.1.", "See point 3.2.", "Siehe Nummer 3.2.", "Siehe Nummer 4.1."),
        ("of 1.2.2020, p. 3", "of 21.11.2017, p. 47", "vom 21.11.2017, S. 47", "vom 1.2.2020, S. 3"),
        ("point 31e", "point 26e", "Nummer 26e", "Nummer 31e"),
        ("BY 3 MARCH", "BY 1 MAY", "BIS 1. MAI", "BIS 3. MÄRZ"),
        ("closed on Fridays", "closed on Mondays", "montags geschlossen", "freitags geschlossen"),
        (
            "I think that 6 is right",
            "We think that 5 is right",
            "Wir halten 5 für richtig",
            "Wir halten 6 für richtig",
        ),
    ],
)
def test_open_and_closed_classes(query, source, target, right):
    assert adapted(query, source, target) == right


@pytest.mark.parametrize(
    ("query", "source", "target", "languages"),
    [
        pytest.param("within 6 days", "within 5 days", "binnen fünf Tagen", "en de", id="no counterpart"),
        pytest.param(
            "6 days in June", "5 days in May", "fünf Tage im Mai", "en de", id="one of two lacks it"
        ),
        pytest.param("6 by 7", "5 by 5", "5 mal 5", "en de", id="one value becomes two"),
        pytest.param("6 by 5", "5 by 5", "5 mal 5", "en de", id="one of two changes"),
        pytest.param("Article 6", "Article 5", "Artikel 5 Absatz 5", "en de", id="twice in the translation"),
        pytest.param("Articles 6 and 8", "Articles 5 and up", "Artikel 5 ff.", "en de", id="not as many"),
        pytest.param("Annex 4", "Annex II", "Anhang II", "en de", id="another class"),
        pytest.param("Section 5.1", "Section 5", "Abschnitt 5", "en de", id="cardinal and decimal"),
        pytest.param(
            "In 2006 the rate rose", "The rate rose in 2005", "2005 stieg er", "en de", id="elsewhere"
        ),
        pytest.param("on 2 May", "on 1 May", "le 1er mai", "en fr", id="ordinal ending"),
        pytest.param("until May", "until September", "do září", "en cs", id="case unknown"),
        pytest.param("alkaen helmikuusta", "alkaen tammikuussa", "in January", "fi en", id="another case"),
    ],
)
def test_nothing_is_replaced_unless_all_conditions_hold(query, source, target, languages):
    assert adapted(query, source, target, languages) is None


@pytest.mark.parametrize(
    ("language", "target", "right"),
    [
        ("cs", "dne 5. září", "dne 5. dubna"),
        ("pl", "we wrześniu", "w kwietniu"),
        ("fi", "Syyskuussa", "Huhtikuussa"),
        ("hu", "szeptemberben", "áprilisban"),
        ("el", "τον Σεπτέμβριο", "τον Απρίλιο"),
        ("lv", "septembrī", "aprīlī"),
        ("fr", "au mois de septembre", "au mois d’avril"),
        ("ga", "5 Meán Fómhair", "5 Aibreán"),
    ],
)
def test_the_new_word_takes_the_form_of_the_old(language, target, right):
    assert adapted("in April", "in September", target, f"en {language}") == right


@pytest.mark.parametrize("language", EU.split())
def test_every_eu_language_has_months_and_weekdays(language):
    from babel import Locale

    months, days = Locale(language).months["format"]["wide"], Locale(language).days["format"]["wide"]
    theirs = f"{days[3]}, 9 {months[1]}"
    assert (
        adapted("Friday, 9 December", "Thursday, 9 January", theirs, f"en {language}")
        == f"{days[4]}, 9 {months[12]}"
    )
    assert (
        adapted(f"{days[4]}, 9 {months[12]}", theirs, "Thursday, 9 January", f"{language} en")
        == "Friday, 9 December"
    )


def test_a_number_in_a_tag_is_not_text():
    tag = Tag(Kind.EMPTY, 5, "<img width='5'/>")
    assert adapted("Figure 6", "Figure 5", f"{tag}Bild 5") == f"{tag}Bild 6"


def test_the_score_is_taken_after_replacement(new_memory, unit, offers, either_index):
    memory = new_memory(unit("Signed on Monday, 3 May 1999", "Am Montag, 3. Mai 1999 unterzeichnet"))
    query = "Sealed on Wednesday, 24 September 2025"
    assert offers(memory, query) == [(92, "replacement", "Am Mittwoch, 24. September 2025 unterzeichnet")]
    assert offers(memory, query, replace=False) == []


def test_a_month_is_still_a_word(new_memory, unit, offers, either_index):
    assert offers(new_memory(unit("March", "März")), "march") == [(95, "fuzzy", "März")]
    assert offers(new_memory(unit("march", "Marsch"), name="other"), "March") == [(95, "fuzzy", "Marsch")]


def test_users_add_classes_and_the_index_follows(new_memory, unit, offers, either_index):
    memory = new_memory(unit("A red AB-x", "Ein roter AB-x"))
    assert offers(memory, "A yellow QRS-z") == []
    write_rule("en.toml", '[colour]\nplain = "red, yellow"')
    write_rule("de.toml", '[colour]\nplain = "rot, gelb"\nmasculine = "roter, gelber"')
    write_rule("open.toml", r"part = '\b\p{Lu}+-\p{Ll}\b'")
    assert offers(memory, "A yellow QRS-z") == [(100, "replacement", "Ein gelber QRS-z")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[colour", "not TOML"),
        ("version = 2", "newer version"),
        ("part = '('", "pattern of 'part' is wrong"),
        ("part = 3", "must be a pattern"),
        ("number = 'x'", "built in"),
        ("month = 'x'", "both"),
        ('[month]\nshort = "Jan, Feb"', "number of members"),
    ],
)
def test_a_wrong_rule_is_named(text, cause):
    write_rule("en.toml", text)
    with pytest.raises(InputError, match=rf"en\.toml: .*{cause}"):
        classes_for("en")


def test_a_rule_file_must_be_unicode():
    write_rule("fr.toml", '[colour]\nplain = "crème"', "utf-16")
    assert classes_for("fr").elements("crème")[0].kind == "colour"
    write_rule("fr.toml", '[colour]\nplain = "crème"', "cp1252")
    with pytest.raises(InputError, match="save it as UTF-8"):
        classes_for("fr")


def test_a_slow_pattern_is_stopped(monkeypatch):
    monkeypatch.setattr(classes, "SECONDS", 0.02)
    write_rule("en.toml", "slow = '(a|aa)+$'")
    with pytest.raises(DeskError, match="'slow' takes too long"):
        classes_for("en").elements("a" * 60 + "!")


@given(
    st.lists(st.sampled_from([*"[]=\"'\n,.(\\ ", "month", "a", "1", "[a]\n", 'b = "x, "', "a = "])).map(
        "".join
    )
)
def test_any_rule_file_works_or_is_refused(text):
    write_rule("en.toml", text)
    try:
        result = adapted("x on 6 June", "x on 5 May", "x am 5. Mai")
    except InputError as error:
        result = error.path.name
    assert result in ("x am 6. Juni", "en.toml")
