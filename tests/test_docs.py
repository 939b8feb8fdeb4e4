"""The manual's examples run, its links lead somewhere, and it leaves no command out."""

import argparse
import re
import shlex
import shutil
from pathlib import Path

import pytest

from euramis_desk.cli.main import COMMANDS, build_parser
from euramis_desk.folders import resource

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return page.read_text("utf-8")


def block(name, language):
    return re.search(f"```{language}\n(.*?)```", text_of(ROOT / "docs" / name), re.DOTALL)[1]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", text_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def subcommands(parser):
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            yield from action.choices.items()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_readme_leads_to_every_page():
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in text_of(PAGES[0])] == []


def test_every_command_is_in_the_manual():
    manual, parser = " ".join(map(text_of, PAGES)), build_parser(list(COMMANDS))
    for name, command in subcommands(parser):
        assert f"euramis {name}" in manual
        assert [sub for sub, _ in subcommands(command) if not re.search(f"(`|{name} ){sub}", manual)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_command_examples_are_well_formed(page):
    parser = build_parser(list(COMMANDS))
    for line in re.findall(r"^ *euramis (.*)", text_of(page).replace("\\\n", ""), re.MULTILINE):
        required = re.sub(r"\[.*?\]| [>#].*", "", line)
        required = re.sub(r"\$\w+", "postgresql://user@host/team", required)
        assert parser.parse_args(shlex.split(required)).run


def test_the_worked_example_runs(euramis, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(resource("samples"), tmp_path / "samples"))
    outcomes = [euramis(*line.split()[1:]) for line in block("commands.md", "sh").splitlines()]
    assert [outcome.status for outcome in outcomes] == [0] * 6
    assert "Diese Verordnung tritt am 1. Mai 2027 in Kraft." in outcomes[3].out


def test_the_python_example_runs(capsys):
    exec(block("api.md", "python"), {})
    assert "['See Art. 5.'] ['Siehe Artikel 5.']" in capsys.readouterr().out
