"""Control characters from a user's files are shown, and never obeyed."""

import json
import sys
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from euramis_desk.cli.terminal import visible

TEXT = "Der \x1b[2JBrunnen \x9b1m\u202eist tief."
SHOWN = r"Der \x1b[2JBrunnen \x9b1m\u202eist tief."


@given(st.text(st.characters(max_codepoint=0xFF) | st.characters()))
def test_no_control_character_is_left_but_tab_and_line_end(text):
    shown = visible(text)
    assert {each for each in shown if unicodedata.category(each) in ("Cc", "Cs")} <= {"\t", "\n"}
    assert shown == text or not text.isprintable()


def test_right_to_left_marks_stay_unless_they_are_left_open():
    sound = "\u202bשלום\u202c \u2067سلام\u2069\u200f"
    assert visible(sound) == sound
    assert visible("\u202ba\tb\u202c \u2067c") == "\\u202ba\tb\u202c \\u2067c"


def test_a_units_text_is_shown_in_a_list_and_exact_in_json(euramis, tmp_path):
    (tmp_path / "a.tsv").write_text(f"en\tde\nThe well is deep.\t{TEXT}\n", "utf-8")
    assert euramis("tm", "list", tmp_path / "a.tsv").out.endswith(f"de: {SHOWN}\n")
    line = euramis("tm", "list", tmp_path / "a.tsv", "--json").out
    assert (json.loads(line)["texts"]["de"], line.strip().isprintable()) == (TEXT, True)


@pytest.mark.parametrize("line", [["segment"], ["segment", "a.txt"]])
def test_an_error_shows_a_files_name(euramis, line):
    assert SHOWN in euramis(*line, TEXT).err


def test_a_text_is_exact_for_scripts_and_shown_on_a_terminal(euramis, tmp_path, monkeypatch):
    (tmp_path / "a.txt").write_text(TEXT, "utf-8")
    line = ["segment", tmp_path / "a.txt", "--langs", "de"]
    assert euramis(*line).out == f"{TEXT}\n"
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert euramis(*line).out == f"{SHOWN}\n"
