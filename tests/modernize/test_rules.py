from pathlib import Path

import pytest

from euramis_desk.errors import DeskError, InputError
from euramis_desk.modernize import rules
from euramis_desk.modernize.modernizer import Modernizer
from euramis_desk.modernize.profiles import load_profile, profiles
from euramis_desk.modernize.rules import Side, cascade
from euramis_desk.modernize.steps import steps


@pytest.fixture
def forms(own_file):
    """Each word's forms after one set of rules, with their numbers of rewrites."""

    def run(written, *words, side=Side.OLD):
        own_file(f'<profile>\n<set name="test">\n{written}\n</set>\n</profile>')
        *_, last = cascade(load_profile("mine").sets, words, side)
        rows = list(zip(last.owners, last.texts, last.rewrites, strict=True))
        return [{text: count for owner, text, count in rows if owner == at} for at in range(len(words))]

    return run


def test_overwriting_changes_every_match_and_counts_once(forms):
    assert forms('<overwrite from="v" to="f"/>', "Vvort", "ort") == [{"ffort": 1}, {"ort": 0}]


def test_populating_keeps_the_word_and_changes_one_place_at_a_time(forms):
    assert forms('<populate from="y" to="i"/>', "syny") == [{"syny": 0, "siny": 1, "syni": 1}]


def test_rules_apply_in_order_and_add_up(forms):
    written = '<populate from="dt" to="t"/><overwrite from="(.)\\1" to="$1"/>'
    assert forms(written, "hanndt") == [{"handt": 1, "hant": 2}]


def test_a_rule_for_one_side_leaves_the_other(forms):
    written = '<overwrite side="old" from="a" to="o"/><overwrite side="modern" from="a" to="e"/>'
    assert forms(written, "ja") + forms(written, "ja", side=Side.MODERN) == [{"jo": 1}, {"je": 1}]


def test_groups_branch_on_their_condition(forms):
    written = """<group if="^z"><overwrite if="w$" from="w" to="u"/>
        <otherwise><overwrite from="w" to="v"/></otherwise></group>"""
    assert forms(written, "zw", "zwei", "wo") == [{"zu": 1}, {"zwei": 0}, {"vo": 1}]


def test_a_negated_class_does_not_reach_into_the_next_word(forms):
    assert forms('<overwrite from="([^aeiou])v" to="$1u"/>', "an", "von", "zv") == [
        {"an": 0},
        {"von": 0},
        {"zu": 1},
    ]


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ('<overwrite from="(" to=""/>', "not a regular expression"),
        ('<overwrite from="a"/>', "needs the attribute 'to'"),
        ('<overwrite from="a" to="$1"/>', "names a bracket"),
        ('<overwrite from="a" to="b" side="new"/>', "must be old, modern or both"),
        ('<overwrite form="a" to="b"/>', "has no attribute 'form'"),
        ('<replace from="a" to="b"/>', "<replace> cannot stand here"),
        ('<overwrite from="a" to=b/>', "not well-formed"),
        ('<overwrite from="(a{9999}){9999}" to=""/>', "repeats more often"),
        ('<overwrite from="\\s" to=""/>', "beyond the end of a word"),
        ('</set><set name="x" capitals="yes">', "must be keep or drop"),
        ('</set><set name="x" precision="high">', "a number from 0 to 1"),
    ],
)
def test_a_broken_rule_is_named_by_file_and_line(forms, written, cause):
    with pytest.raises(InputError, match=rf"profile\.xml, line 3: .*{cause}"):
        forms(written, "ab", "cd")


def test_a_rule_that_backtracks_without_end_is_stopped(forms, monkeypatch):
    monkeypatch.setattr(rules, "_SECONDS", 0.05)
    with pytest.raises(InputError, match="line 3: this rule takes too long"):
        forms('<overwrite from="^(a|aa|a?a)+\\1\\1b$" to=""/>', "a" * 60 + "cb")


def test_rules_cannot_multiply_or_lengthen_forms_without_bound(forms):
    [found] = forms('<populate from="." to="$0x"/><overwrite from="." to="$0$0"/>' * 12, "abcdefgh")
    assert len(found) < 2000
    assert max(map(len, found)) == rules.LONGEST_FORM


def test_profiles_have_distinct_old_and_modern_languages():
    assert [(found.name, found.old_language, found.modern_language) for found in profiles()] == [
        ("de-enhg", "de-x-enhg", "de"),
        ("nl-middle", "nl-x-middle", "nl"),
        ("generic", "und-x-old", "und"),
    ]


def test_a_profile_of_format_1_works(own_file, modern):
    own_file(Path(__file__).with_name("format-1.xml").read_text("utf-8"))
    own_file("hath\thas", name="forms.tsv")
    own_file("he love have sun music upon it", name="vocabulary.txt")
    assert modern("he hath loue vpon ſunne muſicke", Modernizer("mine")) == "he has love upon sun music"


def test_a_profile_from_a_newer_release_is_refused_before_its_novelties(own_file):
    own_file('<profile version="2" novel="yes"/>')
    with pytest.raises(InputError, match="newer version"):
        load_profile("mine")


def test_a_missing_dictionary_is_named(own_file, ears):
    own_file('<profile><dictionary file="froms.tsv" title="forms"/></profile>')
    Modernizer("mine", monitor=ears)
    assert "names the dictionary froms.tsv" in ears.warnings[0]


def test_an_unknown_profile_lists_the_known():
    with pytest.raises(DeskError, match="choose from de-enhg"):
        load_profile("../segmentation")


def test_the_users_rules_add_to_a_shipped_profile(own_file, modern):
    own_file('<profile><set name="case"><overwrite side="old" from="þ" to="sch"/></set></profile>', "de-enhg")
    assert modern("þwert vnd þilt", Modernizer()) == "Schwert und Schild"


def test_a_new_profile_works_on_the_precisions_that_it_gives(own_file, modern):
    own_file(
        '<profile><set name="u" title="u for v" precision=".9"><overwrite from="v" to="u"/></set></profile>'
    )
    own_file("love have", name="vocabulary.txt")
    assert modern("I haue loue", Modernizer("mine")) == "I have love"


def test_steps_show_each_rule_that_fires_and_where_the_word_is_found(german):
    stages = {stage.title: stage for stage in steps(german, "Vechtẽ")}
    assert [(step.rule, step.forms) for step in stages["old letter forms"].steps] == [
        ("[ēẽ] → e~", ["vechte~"])
    ]
    assert "fechten" in stages["consonant rules"].steps[-1].forms
    assert ("fechten", 3) in stages["consonant rules"].matches
