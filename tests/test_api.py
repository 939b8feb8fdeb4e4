import dataclasses
import inspect
import subprocess
import sys

import pytest

import euramis_desk
from euramis_desk import DeskError, Match

# Scripts rely on these. A name, a keyword with a default or a last field may be added, and nothing changed.
RELEASED = {
    "DeskError": None,
    "Link": ["source", "target", "confidence"],
    "Match": ["score", "source", "target", "kind"],
    "align_sentences": "(source, target)",
    "find_matches": "(memories, segments, source_language, target_language, *, threshold=70, limit=5)",
    "modernize_text": "(text, *, profile=None, model=None)",
    "split_sentences": "(text, language)",
}


def shape_of(thing):
    if dataclasses.is_dataclass(thing):
        return [field.name for field in dataclasses.fields(thing)]
    if inspect.isfunction(thing):
        parameters = inspect.signature(thing).parameters.values()
        return str(inspect.Signature([one.replace(annotation=one.empty) for one in parameters]))
    return None


def test_the_released_names_keep_their_shapes():
    assert {name: shape_of(getattr(euramis_desk, name)) for name in euramis_desk.__all__} == RELEASED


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


def test_one_memory_needs_no_list_and_may_be_a_folder(tmp_path):
    (tmp_path / "a.en.txt").write_text("The hut is open.")
    (tmp_path / "a.de.txt").write_text("Das Haus ist offen.")
    ((match,),) = euramis_desk.find_matches(str(tmp_path), ["The hut is open."], "en", "de")
    assert match.target == "Das Haus ist offen."


def test_a_string_is_not_taken_for_a_list_of_its_letters():
    with pytest.raises(TypeError, match="list of sentences"):
        euramis_desk.align_sentences("One. Two.", ["Eins.", "Zwei."])


def test_a_model_brings_its_profile_and_refuses_another(euramis, tmp_path):
    (pairs := tmp_path / "pairs.tsv").write_text("olde\told\n" * 3)
    euramis("train", pairs, "--tokens", "--profile", "generic", "-o", model := tmp_path / "a.edmodel")
    assert euramis_desk.modernize_text("olde", model=model).lower() == "old"
    with pytest.raises(DeskError, match="trained for generic"):
        euramis_desk.modernize_text("olde", profile="de-enhg", model=model)


def test_the_command_line_never_imports_qt():
    program = (
        "import sys; from euramis_desk.cli.main import COMMANDS, build_parser; build_parser(list(COMMANDS));"
        "print([name for name in sys.modules if 'PySide' in name])"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "[]"
