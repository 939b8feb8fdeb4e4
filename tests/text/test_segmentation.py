import pytest
from hypothesis import given
from hypothesis import strategies as st

from euramis_desk import folders, split_sentences
from euramis_desk.errors import InputError
from euramis_desk.text import abbreviations, patterns
from euramis_desk.text.rules import save_own
from euramis_desk.text.segmentation import Segmenter
from euramis_desk.text.tags import TAG, Kind, Tag, labelled

OPEN, CLOSE, NOTE = Tag(Kind.OPEN, 1, "<a title='Mr. X. Y'>"), Tag(Kind.CLOSE, 1), Tag(Kind.EMPTY, 2)

CASES = """
de Es gilt Art. 17 Abs. 4 des Vertrags.|Er endet am 9. Juni 2031.
de Vgl. ABl. Nr. L 12, S. 3.|Das gilt z. B. für den 2. Senat.|Es waren 12.|Das ist ihre Art.|Gut.
de „Komm her!“, rief er.|„Warum?“|Sie wohnt in der Hauptstr. 5 in Bonn.
en Read para. 3 with Art. 18(1).|Cf. p. 240.
en Prices doubled.7|They never came down.
en She knocked . . . but nobody came.
en She knocked . . .|Nobody came.
en 1. Dr. J. R. Smith of the U.S. Army paid 3.50 for it.|He said no.|"Why?" she asked.
en See Annex I.|It lists pens, ink, etc. and more.|(This is all.)|Is it?!|Yes.
en These apply.|a) The first.
fr Relisez l'art. 9, par. 1.|M. Petit s'y oppose.
fr « Viens ! » dit-il.|« Non. »|J.-P. Martin partit.
es ¿Vino el Sr. Ruiz?|¡Sí!|Véase la pág. 4.
it Cfr. l'art. 3.|Il dott. Rossi è qui.
pt O Sr. Silva leu o art. 5.|Depois saiu.
nl Zie blz. 4, bijv. Jan.|Dhr. Smit komt.
da Jf. stk. 2.|Den gælder fra 3. maj.
sv Se t.ex. Lund.|Jfr. s. 4.
fi Ks. s. 4.|Se alkaa 3. toukokuuta.
et Vt. lk. 4.|See algab 3. mail.
lv Sk. Nr. 4.|Tas sākas 3. maijā.
lt Žr. Nr. 4.|Prof. Jonaitis atvyko.
pl Zob. art. 5 ust. 2.|Prof. Nowak przybył.
cs Viz čl. 5 odst. 2.|Platí od 3. 5. 2004.
sk Pozri čl. 5 ods. 2.|Platí od 3. 5. 2004.
sl Gl. str. 5.|Dr. Novak je tu.
hr Vidi čl. 5.|Dr. Horvat je tu.
hu A 2012. V. törvény 5. § szerint.|II. József jött.
ro Vezi art. 5 alin. (2).|Dl. Pop a venit.
bg Вж. чл. 5, ал. 2.|Проф. Иванов дойде.
el Βλ. σελ. 5.|Ποιος ήρθε;|Ο κ. Νίκος.
ga Féach Uimh. 5.|Tá an Dr. Ó Sé anseo.
mt Ara Nru. 5.|Dr. Borg wasal.
zh 他说：“好。”|我走了！|你呢？
ja 「行く。」と言った。|はい。
hi वह आया।|वह गया।
ar هل جاء؟|نعم.
xx One ends.|Another A. Name begins.
"""


@pytest.mark.parametrize("case", CASES.strip().splitlines())
def test_sentences(case):
    language, text = case.split(" ", 1)
    assert split_sentences(
        text.replace("|", "" if language in ("zh", "ja") else " "), language
    ) == text.split("|")


def test_tags_stay_with_their_sentences():
    found = Segmenter("en").split(
        f"{OPEN}One. Two. {CLOSE}{OPEN}Three.{CLOSE}{NOTE} {NOTE}Four. {OPEN}Five.{CLOSE}"
    )
    assert list(map(labelled, found)) == [
        "<1>One.",
        "Two. </1>",
        "<1>Three.</1><2/>",
        "<2/>Four.",
        "<1>Five.</1>",
    ]


@given(st.lists(st.sampled_from([*"Aa1.?。” \n", ". ", "Dr.", *map(str, (OPEN, CLOSE, NOTE))])).map("".join))
def test_only_white_space_is_lost(text):
    found = Segmenter("en").split(text)
    assert "".join("".join(found).split()) == "".join(text.split())
    assert [tag for sentence in found for tag in TAG.findall(sentence)] == TAG.findall(text)


def test_own_abbreviations_can_be_tried_and_saved():
    text = "Ask Mstr. Hans in Main St. He has fasc. 3 and a fasc. Read it."
    entries = ["mstr", "-St.", "fasc. 1"]
    wanted = ["Ask Mstr. Hans in Main St.", "He has fasc. 3 and a fasc.", "Read it."]
    assert Segmenter("en", entries).split(text) == wanted != split_sentences(text, "en")
    abbreviations.save_own("en-GB", [*entries, " "])
    assert (abbreviations.own("en"), split_sentences(text, "en")) == (entries, wanted)
    assert "Dr." in abbreviations.shipped("en")
    assert "mstr" not in abbreviations.shipped("en")


def write_rules(text):
    save_own("segmentation/default.toml", text.encode())
    return folders.user_rules_folder() / "segmentation/default.toml"


def test_own_rules_come_first():
    write_rules("[[rule]]\nbreak = true\nbefore = ' /'")
    assert split_sentences("haw oben / stich vnten", "de") == ["haw oben /", "stich vnten"]


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("[[rule]]\nbefore = 'a'", "needs `break = true`"),
        ("[[rule]]\nbreak = 'no'", "needs `break = true`"),
        ("rule = [1]", "needs `break = true`"),
        ("[[rule]]\nbreak = true\nbefore = '('", "faulty pattern"),
        ("[[rule]]\nbreak = true", "would cut after every letter"),
        ("[[rule]]\nbreak = true\nbefor = 'a'\nafter = 'b'", "may hold only"),
        ("[[rule]\n", "line 1"),
    ],
)
def test_faulty_rules_are_named(rules, cause):
    path = write_rules(rules)
    with pytest.raises(InputError, match=cause) as caught:
        split_sentences("A.", "de")
    assert caught.value.path == path


@pytest.mark.parametrize("breaks", ["true", "false"])
def test_a_rule_that_backtracks_without_end_is_stopped(monkeypatch, breaks):
    monkeypatch.setattr(patterns, "SECONDS", 0.05)
    write_rules(f"[[rule]]\nbreak = {breaks}\nafter = '(?i) (a|aa)+$'")
    with pytest.raises(InputError, match=r"\.toml: the rule .* takes too long"):
        split_sentences(f"Gut. {'A' * 60}!", "de")


def test_rules_in_a_code_page_are_not_guessed_at():
    write_rules("").write_bytes("[[rule]]\nbreak = true\nbefore = 'für'".encode("cp1252"))
    with pytest.raises(InputError, match="line 3: is not Unicode"):
        split_sentences("A.", "de")
