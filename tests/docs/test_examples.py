"""Every example in a block runs on the samples, and every synopsis fits the real parser.

What would install packages or take minutes is followed only as far as its arguments.
"""

import argparse
import io
import os
import re
import runpy
import shlex
import shutil
import sys
import tomllib
from importlib.util import find_spec
from pathlib import Path
from string import Template
from unittest.mock import MagicMock, patch

import pytest

from euramis_desk import launcher
from euramis_desk.cli.main import COMMANDS, build_parser
from euramis_desk.folders import resource
from tests.cli.parsers import all_commands
from tests.local_server import ADMIN

from .manual import PAGES, ROOT, blocks, examples, mentions, text_of

PROJECT = tomllib.loads(text_of(ROOT / "pyproject.toml"))["project"]
PEERS = ("charset_normalizer", "galechurch", "sacrebleu")  # which only the benchmarks install
VALUES = {
    "URL": "postgresql://host/team",
    "LANGUAGE": "en",
    "KEY": "year",
    "KEY=VALUE": "year=1",
    "FORMAT": "tmx",
}


class Parsed(Exception):
    """A program has accepted its arguments."""


def check_pip(action, *arguments):
    (target,) = (word for word in arguments if word not in ("-e", "--editable"))
    name, _, extras = target.removesuffix("]").partition("[")
    assert (action, name) in (("install", "."), ("uninstall", PROJECT["name"]))
    assert set(filter(None, extras.split(","))) <= set(PROJECT["optional-dependencies"])


def check_python(*words):
    """The script or benchmark imports, and its parser takes the arguments."""
    if words[0] == "-m":
        stem, arguments = ROOT / words[1].replace(".", "/"), words[2:]
        if stem.name == "NAME":
            return
        path = stem / "__main__.py" if stem.is_dir() else stem.with_suffix(".py")
    else:
        path, arguments = ROOT / words[0], words[1:]
    absent = {name: MagicMock() for name in PEERS if not find_spec(name)} if words[0] == "-m" else {}
    with pytest.MonkeyPatch.context() as context, patch.dict(os.environ):
        context.syspath_prepend(ROOT / "scripts")
        for name, stand_in in absent.items():
            context.setitem(sys.modules, name, stand_in)
        if re.search("parse_args|run_parts", text_of(path)):
            check_arguments(lambda: runpy.run_path(str(path), run_name="__main__"), arguments)
        else:
            runpy.run_path(str(path))
            assert not arguments or "sys.argv" in text_of(path)


def check_window(*arguments):
    from euramis_desk.ui.app import main

    check_arguments(main, arguments)


def check_arguments(program, arguments):
    def parse_and_stop(parser, *_, parse=argparse.ArgumentParser.parse_args):
        parse(parser, list(arguments))
        raise Parsed

    with patch.object(argparse.ArgumentParser, "parse_args", parse_and_stop), pytest.raises(Parsed):
        program()


CHECKS = {"pip": check_pip, "python": check_python, "euramis-desk": check_window}


def check_synopsis(text):
    """A command's name, perhaps with some options; or, if it has capitals, all that the command needs."""
    words = re.sub(r"[\[\]…]|\.\.\.", "", text).split()[1:]
    commands = all_commands()
    name = next((name for name in (" ".join(words[:2]), *words[:1]) if name in commands), None)
    if not name:
        assert words in (["tm"], ["team"], ["--help"], ["--version"]), f"{text}: there is no such command"
        return
    assert not re.search(r"\b[a-z][\w-]*\.[a-z]", text), (
        f"{text}: an example belongs in a block, where it is run"
    )
    known = commands[name]._option_string_actions
    assert [word for word in words if re.match(r"--?[a-z]", word) and word not in known] == [], text
    if re.search(r"\b[A-Z]{2}", text):
        needed = re.sub(r"\[.*?\]|\.\.\.|\|\S+|#\S+", "", text).split()[1:]
        build_parser(list(COMMANDS)).parse_args([VALUES.get(w, "1") if w[0].isupper() else w for w in needed])


@pytest.fixture
def shell(euramis, request, tmp_path, monkeypatch):
    """Run lines in a copy of the samples, and return what `euramis` printed."""
    monkeypatch.chdir(shutil.copytree(resource("samples"), tmp_path / "samples"))
    monkeypatch.setattr(sys, "stdin", io.StringIO("password\n" * 20))
    monkeypatch.setattr(launcher, "_run", lambda _: None)
    for variable in ("HOME", "APPDATA", "XDG_DATA_HOME"):
        monkeypatch.setenv(variable, str(tmp_path))

    def on_our_server(word):
        if "://" not in word:
            return word
        user, database, name = re.fullmatch(
            r"postgresql://(\w+)@db\.example\.org/(\w+)#?(\w*)", word
        ).groups()
        return request.getfixturevalue("postgres").url(ADMIN if user == "postgres" else user, database, name)

    def run(lines):
        variables, printed = {}, ""
        for line in lines:
            match shlex.split(Template(re.sub(r"(^|\s)#.*", "", line)).substitute(variables)):
                case ["euramis", *arguments]:
                    outcome = euramis(*map(on_our_server, arguments))
                    assert outcome.status == 0, f"{line}\n{outcome.err}"
                    printed += outcome.out
                case [program, *arguments] if program in CHECKS:
                    CHECKS[program](*arguments)
                case ["pg_dump" | "pg_dumpall" | "pg_restore" | "psql", *_]:
                    pass  # tests/memory/server/test_backups.py runs these
                case ["mkdir", *names]:
                    for name in names:
                        Path(name).mkdir()
                case ["cp", source, target]:
                    shutil.copy(source, target)
                case [word] if "=" in word:
                    variables.update([word.split("=", 1)])
                case [_, *_]:
                    raise AssertionError(f"{line}: this test does not know how to run that")
        return printed

    return run


@pytest.mark.parametrize("page", list(filter(examples, PAGES)), ids=lambda page: page.name)
def test_the_examples_run(shell, page):
    printed = shell(examples(page))
    if page.name == "commands.md":
        assert "Diese Verordnung tritt am 1. Mai 2027 in Kraft." in printed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_synopses_fit(page):
    for text in mentions(page):
        program, *arguments = shlex.split(text)
        if program == "euramis":
            check_synopsis(text)
        else:
            CHECKS[program](*(arguments if program == "pip" else (word.strip("[]") for word in arguments)))


@pytest.mark.parametrize(
    "line",
    [
        "euramis segment absent.txt",
        "euramis segment FILE [--langs de]",
        "sudo euramis segment fechtbuch.txt",
        'pip install ".[absent]"',
        "python scripts/absent.py",
        "python -m benchmarks.memory DATA --absent",
    ],
)
def test_a_wrong_example_would_fail(shell, line):
    with pytest.raises((AssertionError, FileNotFoundError, SystemExit)):
        shell([line])


@pytest.mark.parametrize(
    "text",
    ["euramis tm absent TM", "euramis terms FILE [--absent]", "euramis align SRC TGT", "euramis terms a.txt"],
)
def test_a_wrong_synopsis_would_fail(text):
    with pytest.raises((AssertionError, SystemExit)):
        check_synopsis(text)


def test_the_python_example_runs(capsys):
    (code,) = blocks(ROOT / "docs" / "api.md", "python")
    exec(code, {})
    assert "['See Art. 5.'] ['Siehe Artikel 5.']" in capsys.readouterr().out
