import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from euramis_desk.modernize.pages import modernize_cells, transcription_rows
from euramis_desk.project.cells import Cell
from euramis_desk.text.tags import Kind, Tag

BOLD, END = Tag(Kind.OPEN, 1, "<b>"), Tag(Kind.CLOSE, 1, "</b>")


def rows(*lines):
    return [(cell.folio, cell.text) for cell in transcription_rows([Cell(line) for line in lines])]


@pytest.mark.parametrize(
    ("mark", "folio"),
    [
        ("[2r]", "2r"),
        ("13 v", "13v"),
        ("01r", "1r"),
        ("(fol. 47va)", "47va"),
        ("[Bl. 3 r]", "3r"),
        ("[p. 12]", "12"),
    ],
)
def test_folio_marks_name_the_rows_and_pass_through(modern, mark, folio):
    assert rows("titel", "", f"{mark} vnd", "mer") == [("", "titel"), (folio, f"{mark} vnd"), (folio, "mer")]
    assert modern(f"{mark} vnd") == f"{mark} und"


def test_a_line_is_cut_at_a_folio_mark_but_not_at_a_number():
    assert rows("[1r] die 4 vnd [1v] die 3 v hut") == [("1r", "[1r] die 4 vnd"), ("1v", "[1v] die 3 v hut")]


@pytest.mark.parametrize(("sentence", "size"), [("vnd haw. ", 1502), ("vnd haw ", 3003)])
def test_an_endless_line_is_cut_into_rows_at_sentence_ends_or_else_between_words(sentence, size):
    texts = [text for _, text in rows(sentence * 1000)]
    assert (" ".join(texts), len(texts[0])) == ((sentence * 1000).strip(), size)


def test_a_broken_word_keeps_its_row():
    assert rows("[1r] die ver¬", "[1v] satzung ist", "gut") == [
        ("1r", "[1r] die ver¬\n[1v] satzung"),
        ("1v", "ist"),
        ("1v", "gut"),
    ]


def test_folios_from_the_document_are_kept_and_links_are_distinct():
    found = transcription_rows([Cell("a\nb", 1, folio="4r"), Cell("c", 2, folio="4v")])
    assert [(cell.folio, cell.paragraph, cell.link) for cell in found] == [
        ("4r", 1, 1),
        ("4r", 1, 2),
        ("4v", 2, 3),
    ]


def test_wiki_markup_leaves_words_folios_and_notes():
    assert rows(
        "== Vom swert ==",
        "{{section|Page:Cod.1 012r.jpg|1|lbl=12r}}"
        " {{red|b=1|Hie merck}} den '''[[Zornhau|zorn haw]]'''<ref>a",
        "blot</ref><br/>vnd <del>ein</del> stich&nbsp;[[File:x.jpg|thumb]]<!-- later -->",
    ) == [("", "Vom swert"), ("12r", "[12r] Hie merck den zorn haw [a blot]"), ("12r", "vnd [ein] stich")]


@pytest.mark.parametrize(
    ("old", "expected"),
    [
        ("der her[r] od(er) das [G?]lid", "der Herr oder das Glied"),
        ("vnd[!] auff[1] [vnd so weiter] [sic]", "und[!] auf[1] [vnd so weiter] [sic]"),
        ("vnd / auff ¶ bey · zw° ~", "und / auf ¶ bei · zu ~"),
        (
            "die ver\u00adsatzung die ver=satzung die ver¬ satzung",
            "die Versatzung die Versatzung die Versatzung",
        ),
        ("die ver-\nsatzung vnd", "die Versatzung\nund"),
        ("die ver¬ [2v] satzung vnd", "die Versatzung [2v] und"),
        ("die ver=\n[2v] satzung vnd", "die Versatzung\n[2v] und"),
        ("auff- vnd ab", "auf- und ab"),
        (f"{BOLD}V{END}nd {BOLD}auff{END}", f"{BOLD}Und{END} {BOLD}auf{END}"),
        ("1561 " + "x" * 200, "1561 " + "x" * 200),
        ("", ""),
    ],
)
def test_transcription_conventions(modern, old, expected):
    assert modern(old) == expected


def test_words_point_into_both_texts(german):
    old = Cell("[2r] wiltu die vor rede od(er) [1]", folio="2r", link=7)
    [cell] = modernize_cells(german, [old])
    assert (cell.folio, cell.link) == ("2r", 7)
    assert [(word.old_start, word.old, cell.text[word.start : word.end]) for word in cell.words] == [
        (5, "wiltu", "willst du"),
        (11, "die", "die"),
        (15, "vor rede", "Vorrede"),
        (24, "od(er)", "oder"),
    ]


def test_corrections_apply_whatever_the_case(modern):
    assert modern("Dür vnd Dür vnd dür", dür="dich") == "Dich und dich und dich"


PIECES = [*"aſßİ~°¬=-[]()?'. \n\t\u0364\u00ad\0", "vor", "rede", "haw", "[2r]", "3v", "[!]", str(BOLD)]


@settings(max_examples=60)
@given(text=st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_any_text_keeps_its_lines_and_tags_and_its_words_stay_in_order(german, text):
    [cell] = modernize_cells(german, [Cell(text)])
    assert [cell.text.count(part) for part in ("\n", str(BOLD))] == [text.count("\n"), text.count(str(BOLD))]
    assert all(text.startswith(word.old, word.old_start) and 0 <= word.precision <= 1 for word in cell.words)
    edges = [edge for word in cell.words for edge in (word.start, word.end)]
    assert edges == sorted(edges)
    assert "".join("".join(row.text for row in transcription_rows([Cell(text)])).split()) == "".join(
        text.split()
    )
