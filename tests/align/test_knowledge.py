from euramis_desk.align.knowledge import Knowledge, KnownPairs
from euramis_desk.formats.units import Unit, Variant
from euramis_desk.lexical.words import Words


def known(pairs, *texts):
    source, target = (Words([text]) for text in texts)
    found = pairs.words_in(source, target)
    return {(source.stems[left], target.stems[right]) for left, right in zip(*found[:2], strict=True)}


def test_a_translation_learns_from_its_own_language_only():
    units = [{"en-GB": "gift", "de": "gabe"}, {"fr": "don", "en": "gift"}]
    knowledge = Knowledge(Unit({code: Variant(text) for code, text in unit.items()}) for unit in units)
    assert known(knowledge.between("en", "de"), "a gift", "gabe don") == {("gift", "gabe")}
    assert known(knowledge.between("en", "fr"), "a gift", "gabe don") == {("gift", "don")}
    assert not knowledge.between("de", "fr")


def test_a_term_counts_only_if_the_texts_have_all_its_words():
    pairs = KnownPairs([("long sword", "rapir"), ("dagger!", "dolh")])
    assert known(pairs, "a sword, a dagger", "rapir, dolh") == {("dager", "dolh")}
