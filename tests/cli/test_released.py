"""What scripts rely on. To released.toml, things are added, and none is ever changed or taken out."""

import argparse
import json
import shutil
import tomllib
from pathlib import Path

import pytest

from euramis_desk.folders import resource

from .parsers import all_commands, arguments_of

RELEASED = tomllib.loads(Path(__file__).with_name("released.toml").read_text("utf-8"))
COMMANDS = all_commands()


def spelled(action):
    """As released.toml explains."""
    many = action.nargs if action.nargs in ("*", "+") else ""
    values = list(action.choices or [""])
    if not action.option_strings:
        return ["|".join(values) or f"ARG{many}"]
    many += "&" * isinstance(action, argparse._AppendAction)
    tails = [""] if action.nargs == 0 else [f"={value}{many}" for value in values]
    return ["!" * action.required + name + tail for name in action.option_strings for tail in tails]


def expanded(text):
    for word in text.split():
        yield from expanded(RELEASED["groups"][word[1:]]) if word.startswith("@") else [word]


def test_the_commands_are_the_released_ones():
    assert set(COMMANDS) == set(RELEASED["commands"])


@pytest.mark.parametrize("name", RELEASED["commands"])
def test_a_command_takes_what_it_took(name):
    def arranged(words):
        """Only the order of positional arguments counts."""
        return sorted(words, key=lambda word: word if "-" in word[:2] else "")

    present = [word for action in arguments_of(COMMANDS[name]) for word in spelled(action)]
    assert arranged(present) == arranged(expanded(RELEASED["commands"][name]))


def paths_in(value, path=""):
    if isinstance(value, list):
        return {found for item in value for found in paths_in(item, path)}
    if isinstance(value, dict):
        inner = {f"{path}.{key}".lstrip("."): item for key, item in value.items()}
        return {f"{at}:{type(item).__name__}" for at, item in inner.items()}.union(
            *map(paths_in, inner.values(), inner)
        )
    return set()


def assert_fields(euramis, command, fields):
    outcome = euramis(*command.split(), "--json")
    assert outcome.status == 0, outcome.err
    found = paths_in([json.loads(line) for line in outcome.out.splitlines()])
    assert {field for field in fields.split() if field not in found} == set()


@pytest.mark.parametrize("command", RELEASED["json"])
def test_json_keeps_its_fields(euramis, command, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(resource("samples"), tmp_path / "samples"))
    euramis("tm", "import", "m.edtm", "huts-2024.en-de.tsv", "--langs", "en,de", "--attr", "document=huts")
    euramis("tm", "profiles", "m.edtm", "--save", "mine", "--from-year", "2000", "--until-year", "2001")
    assert_fields(euramis, command, RELEASED["json"][command])


def test_a_teams_json_keeps_its_fields(euramis, team):
    for command, fields in RELEASED["team-json"].items():
        assert_fields(euramis, f"{command} {team.url('ann')}", fields)
