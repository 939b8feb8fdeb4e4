import subprocess
import sys

import pytest

import euramis_desk
from euramis_desk import DeskError, Match


def test_split_sentences():
    text = "Es gilt Art. 17 des Vertrags. Er endet am 9. Juni.\r\nEnde"
    expected = ["Es gilt Art. 17 des Vertrags.", "Er endet am 9. Juni.", "Ende"]
    assert euramis_desk.split_sentences(text, "de") == expected


def test_align_sentences():
    english = ["Article 12", "The hut opens in 2026.", "It has 40 beds.", "Article 13"]
    german = ["Artikel 12", "Die Hütte öffnet 2026 und hat 40 Betten.", "Artikel 13"]
    links = euramis_desk.align_sentences(english, german)
    assert [(list(link.source), list(link.target)) for link in links] == [
        ([0], [0]),
        ([1, 2], [1]),
        ([3], [2]),
    ]


@pytest.mark.parametrize("source", [[], ["Alone."], ["", " "]])
def test_align_sentences_without_a_translation(source):
    links = euramis_desk.align_sentences(source, [])
    assert [number for link in links for number in link.source] == list(range(len(source)))


def test_modernize_text():
    assert (
        euramis_desk.modernize_text("[2r] vnd das schwert\nist lanck").lower()
        == "[2r] und das schwert\nist lang"
    )


def test_find_matches(tmp_path):
    memory = tmp_path / "memory.tsv"
    memory.write_text("The hut has 40 beds.\tDie Hütte hat 40 Betten.\n", encoding="utf-8")
    assert euramis_desk.find_matches([memory], ["The hut has 12 beds.", "Nothing alike"], "en", "de") == [
        [Match(100, "The hut has 40 beds.", "Die Hütte hat 12 Betten.", "replacement")],
        [],
    ]
    with pytest.raises(DeskError, match=r"absent\.edtm"):
        euramis_desk.find_matches([tmp_path / "absent.edtm"], ["a"], "en", "de")


def test_the_command_line_never_imports_qt():
    program = (
        "import sys; from euramis_desk.cli.main import COMMANDS, build_parser; build_parser(list(COMMANDS));"
        "print([name for name in sys.modules if 'PySide' in name])"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "[]"
