"""What holds for all commands."""

import os
import subprocess
import sys

import pytest

from .parsers import all_commands, arguments_of

COMMANDS = all_commands()


@pytest.fixture
def segmenting(tmp_path):
    (tmp_path / "a.txt").write_text("The hut is open.\n\n" * 20)
    return [sys.executable, "-m", "euramis_desk.cli", "segment", tmp_path / "a.txt", "--langs", "en"]


@pytest.mark.parametrize("name", COMMANDS)
def test_help_explains_every_option(name):
    assert COMMANDS[name].format_help().startswith(f"usage: euramis {name}")
    assert [one.dest for one in arguments_of(COMMANDS[name]) if one.option_strings and not one.help] == []


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("", "required: COMMAND"),
        ("tm", "required: COMMAND"),
        ("segment a.txt --lang de", "unrecognized arguments: --lang"),
        ("tm info a.edtm --js", "unrecognized arguments: --js"),
        ("analyze a.txt a.edtm", "unrecognized arguments: a.edtm"),
        ("tm export a.edtm b --format word", "invalid choice"),
        ("terms a.txt --profile latin", "invalid choice"),
        ("glossary a.tmx --format tbx", "euramis glossary: error: --format needs -o"),
        ("tm lookup a.edtm --input a.txt --langs en,de,fr", "euramis tm lookup: error: --langs takes"),
    ],
)
def test_wrong_usage_ends_with_status_2(euramis, line, cause):
    outcome = euramis(*line.split())
    assert (outcome.status, outcome.out, cause in outcome.err) == (2, "", True), outcome.err


def test_a_profiles_memory_is_not_overwritten(euramis, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "m.tsv").write_text("The hut.\tDas Haus.\n")
    (tmp_path / "a.txt").write_text("The door.")
    euramis("tm", "profiles", "m.tsv", "--save", "mine")
    outcome = euramis("translate", "a.txt", "--lookup-profile", "mine", "--langs", "en,de", "-o", "m.tsv")
    assert "is also an input" in outcome.err


@pytest.mark.skipif(os.name != "posix", reason="Windows reports a closed pipe as another error")
def test_a_reader_may_stop_early(segmenting):
    with subprocess.Popen(segmenting, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_an_output_that_cannot_be_written_is_named(segmenting, tmp_path):
    with (tmp_path / "a.txt").open("rb") as read_only:
        result = subprocess.run(segmenting, stdout=read_only, stderr=subprocess.PIPE, text=True)
    assert result.returncode == 1
    assert result.stderr.startswith("euramis: standard output: cannot be written")
    assert len(result.stderr.splitlines()) == 1
