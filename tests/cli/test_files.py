"""File arguments in all commands: pipes, wildcards, and names that are not Unicode."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from euramis_desk.cli.files import interpreted
from euramis_desk.cli.main import build_parser
from euramis_desk.errors import InputError
from euramis_desk.file_names import readable, with_home
from euramis_desk.formats.registry import read_units

posix = pytest.mark.skipif(os.name != "posix", reason="uses POSIX pipes")
any_bytes = pytest.mark.skipif(sys.platform != "linux", reason="other systems have Unicode names only")

PAIRS = "en\tde\nThe well is dry.\tDer Brunnen ist trocken.\nThe well is deep.\tDer Brunnen ist tief.\n"
LATIN_1 = b"Br\xfccke".decode(errors="surrogateescape")


@pytest.fixture(autouse=True)
def work(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("pairs.tsv").write_text(PAIRS)
    Path("en.txt").write_text("The well is dry. The well is deep.\n")
    Path("de.txt").write_text("Der Brunnen ist trocken. Der Brunnen ist tief.\n")


@pytest.fixture
def piped():
    """A name for a file's content, as a shell's `<(cat FILE)` gives it."""
    ends = []

    def pipe(name):
        reading, writing = os.pipe()
        ends.append(reading)
        os.write(writing, Path(name).read_bytes())
        os.close(writing)
        return f"/dev/fd/{reading}"

    yield pipe
    for end in ends:
        os.close(end)


@posix
@pytest.mark.parametrize(
    "line",
    [
        "segment <en.txt --langs en",
        "modernize <de.txt",
        "terms <en.txt --langs en --min-words 1",
        "glossary <pairs.tsv --json",
        "analyze <en.txt --tm <pairs.tsv --langs en,de --json",
        "tm list <pairs.tsv",
        "tm lookup pairs.tsv --input <en.txt",
        "convert <pairs.tsv out --format csv",
        "align <en.txt <de.txt --langs en,de --format tsv -o out",
    ],
)
def test_a_pipe_is_read_as_its_file_is(euramis, piped, line):
    def result(arguments):
        Path("out").write_text("")
        outcome = euramis(*arguments)
        return outcome.status, outcome.out, Path("out").read_text("utf-8")

    expected = result(line.replace("<", "").split())
    assert (expected[0], any(expected[1:])) == (0, True)
    assert result(piped(word[1:]) if word[0] == "<" else word for word in line.split()) == expected


@posix
def test_a_message_names_the_pipe_and_not_its_copy(euramis, piped):
    name = piped("en.txt")
    assert euramis("convert", name, "out.tmx").err.startswith(f"euramis: {name}: has only one column")


@posix
def test_a_pipe_is_refused_where_a_copy_will_not_do(euramis):
    os.mkfifo("pipe")
    assert "pipe: is a pipe" in euramis("tm", "delete", "pipe", "1").err
    with pytest.raises(InputError, match="is a pipe"):
        read_units(Path("pipe"))


def test_a_dash_is_standard_input_or_output():
    Path("log").write_text("earlier\n")
    command = [sys.executable, "-m", "euramis_desk.cli", "convert", "-", "/dev/stdout", "--format", "tsv"]
    with Path("log").open("a") as log:
        subprocess.run(command, input=PAIRS, stdout=log, text=True, check=True)
    assert Path("log").read_text() == PAIRS.replace("en\tde", "earlier")


def on_windows(line):
    return " ".join(interpreted(build_parser(line.split()[:1]), line.split(), "win32"))


@pytest.mark.parametrize(
    ("line", "expanded"),
    [
        ("tm import m.edtm *.tsv --langs en,de", "tm import m.edtm pairs.tsv --langs en,de"),
        ("align ??.txt -o *.tsv", "align de.txt en.txt -o *.tsv"),
        ("analyze --segmented e*.txt --tm a *.txt", "analyze --segmented en.txt --tm a de.txt en.txt"),
        ("tm concordance *.tsv --find e*", "tm concordance pairs.tsv --find e*"),
        ("tm replace *.tsv e* d*", "tm replace pairs.tsv e* d*"),
        ("train *.none", "train *.none"),
        (r"train [1]\*.docx", f"train {Path('[1]/a.docx')}"),
    ],
)
def test_wildcards_are_expanded_on_windows_in_the_names_of_inputs(line, expanded):
    Path("[1]").mkdir()
    for name in ("a.docx", "~$a.docx"):
        Path("[1]", name).touch()
    assert on_windows(line) == expanded
    assert interpreted(build_parser(line.split()[:1]), line.split(), "linux") == line.split()


def test_a_wildcard_never_makes_an_input_the_output(capsys):
    with pytest.raises(SystemExit):
        on_windows("convert *.txt")
    assert "*.txt matches 2 files" in capsys.readouterr().err


def test_only_a_tilde_by_itself_is_the_home_folder_on_windows(monkeypatch):
    monkeypatch.setenv("USERPROFILE", r"C:\Users\me")
    monkeypatch.setenv("USERNAME", "me")
    names = ["~draft.docx", "~$x.docx", r"~old\a.txt"]
    assert [with_home(name, "win32") for name in names] == names
    assert [with_home(name, "win32") for name in ("~", r"~\a")] == [r"C:\Users\me", r"C:\Users\me\a"]


def test_bytes_that_are_not_utf_8_are_shown_as_western_letters():
    assert readable(f"{LATIN_1} łódź \udc81\ud83d") == "Brücke łódź \ufffd\ufffd"


@any_bytes
@pytest.mark.parametrize(
    "line",
    [
        "segment %.txt --langs en",
        "convert %.tsv %.xlsx",
        "convert %.tsv %.edesk",
        "convert %.tsv %.edtm",
        "align %.txt de.txt --langs en,de --attr document=% -o %.tmx",
        "translate %.txt --langs en,de -o %.edesk",
        "translate %.txt --langs en,de -o %.docx",
        "modernize %.txt -o %.edesk",
        "modernize %.txt -o %.html",
        "glossary %.tsv -o %.tbx",
        "align %.txt de.txt --langs en,de -o %.edesk",
        "tm lookup %.tsv --input %.txt --json",
        "tm export %.tsv %.edtm",
        "tm profiles %.tsv --save mine",
    ],
)
def test_a_name_in_latin_1_is_read_and_written(euramis, line):
    Path("en.txt").rename(f"{LATIN_1}.txt")
    Path("pairs.tsv").rename(f"{LATIN_1}.tsv")
    outcome = euramis(*line.replace("%", LATIN_1).split())
    assert (outcome.status, "\\udc" in outcome.out + outcome.err) == (0, False), outcome.err


@any_bytes
def test_an_import_is_known_by_the_letters_of_its_name(euramis):
    name = Path("pairs.tsv").rename(f"{LATIN_1}.tsv")
    euramis("tm", "import", "m.edtm", name)
    assert json.loads(euramis("tm", "info", "m.edtm", "--json").out)["imports"][0]["name"] == "Brücke.tsv"
    assert euramis("tm", "remove-import", "m.edtm", name).out == "2 units removed\n"
